package dev.quilt.service.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.quilt.service.problem.Refusal;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BaselineFileTest {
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

        RunCounts counts = BaselineFile.read(file);

        assertThat(counts.experiment().name()).isEqualTo("é");
        assertThat(counts.points().get(0).failures()).isEqualTo(7);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "failures": 7 | "failures": 70  | 70 failures in 50 trials
            "failures": 7 | "mismatches": 7 | line 2: points.failures is missing
            "points"      | "dots"          | points is missing
            {"experiment" | kind: x         | not a JSON object
            7}]}          | 7}              | line 3
            """)
    void aDamagedFileIsRefusedWithItsCause(String good, String bad, String cause) throws IOException {
        Path file = Files.writeString(folder.resolve("b.json"), RESULTS.replace(good, bad));

        assertThatThrownBy(() -> BaselineFile.read(file))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("b.json")
                .hasMessageContaining(cause);
    }
}
