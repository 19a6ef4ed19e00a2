package dev.quilt.service.app.cli.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.quilt.engine.analysis.Counts;
import dev.quilt.service.experiments.regression.RunCounts;
import dev.quilt.service.experiments.sinter.ImportOptions;
import dev.quilt.service.web.problem.Refusal;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ResultsFileTest {
    private static final String RESULTS = """
            {"experiment": {"name": "é", "kind": "logical-failure", "addedLater": 1},
             "points": [{"series": "mwpm", "distance": 8, "errorRate": 0.1, "shots": 50, "trials": 50, "failures": 7}]}
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void aFileIsReadAsWindowsSavesIt(String charset) throws IOException {
        Path file = Files.writeString(
                folder.resolve("b.json"), "\uFEFF" + RESULTS.replace("\n", "\r\n"), Charset.forName(charset));

        RunCounts counts = read(file);

        assertThat(counts.experiment().name()).isEqualTo("é");
        assertThat(counts.points().get(0).failures()).isEqualTo(7);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "failures": 7 | "failures": 70  | 70 failures in 50 trials
            "failures": 7 | "mismatches": 7 | points[0].failures: needs a value
            "points"      | "dots"          | points: needs a value
            {"experiment" | kind: x         | neither a sinter CSV
            7}]}          | 7}              | line 3
            """)
    void aDamagedFileIsRefusedWithItsCause(String good, String bad, String cause) throws IOException {
        Path file = Files.writeString(folder.resolve("b.json"), RESULTS.replace(good, bad));

        assertThatThrownBy(() -> read(file))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("b.json")
                .hasMessageContaining(cause);
    }

    @Test
    void thePatchesOfAMatchingRatioAreNotTakenForShots() throws IOException {
        Path file = Files.writeString(folder.resolve("b.json"), """
                {"experiment": {"name": "m", "kind": "matching-ratio"},
                 "points": [{"series": "a=2 b=2", "distance": 8, "errorRate": 0.1, "a": 2, "b": 2,
                             "shots": 50, "trials": 800, "failures": 70}]}
                """);

        assertThat(read(file).tallied().get(0).counts()).isEqualTo(new Counts(50, 800, 70, List.of()));
    }

    @Test
    void aFileIsReadAsSpecsAre() throws IOException {
        RunCounts plain = read(Files.writeString(folder.resolve("plain.json"), RESULTS));
        String yaml = """
                # Edited by hand
                experiment: {name: é, kind: Logical-Failure}
                points:
                  - {series: mwpm, distance: 8, errorRate: .1, shots: 5e1, trials: 50, failures: 7}
                """;

        for (String text : List.of("// From v1\n" + RESULTS.replace("7}]", "7, /* seen */},],"), yaml)) {
            assertThat(read(Files.writeString(folder.resolve("baseline"), text)))
                    .isEqualTo(plain);
        }
    }

    @Test
    void aCsvIsKnownByItsHeaderAndItsRefusalsNameFlags() throws IOException {
        String csv = """
                shots,errors,discards,seconds,decoder,strong_id,json_metadata
                50,7,10,1,uf,a,"{""d"":3,""p"":0.1,""r"":9}"
                """;
        Path file = Files.writeString(folder.resolve("stats"), csv);

        assertThat(read(file).points())
                .containsExactly(
                        new RunCounts.RunPoint("uf", 3, 0.1, null, null, 40, 40, 7, null, 10L, 9, 1, null, null, null));
        Files.writeString(file, csv + "1,0,0,0,uf,b,{}");
        assertThatThrownBy(() -> read(file)).hasMessageContainingAll("stats: --distance-key: ", "--skip-incomplete");
    }

    private static RunCounts read(Path file) throws IOException {
        return ResultsFile.read(file, new ImportOptions(null, null, null, List.of(), false, false))
                .counts();
    }
}
