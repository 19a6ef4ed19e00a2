package dev.quilt.service.app.cli.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quilt.engine.analysis.Estimate;
import dev.quilt.engine.analysis.FitWindow;
import dev.quilt.engine.sampling.Replicates;
import dev.quilt.engine.sampling.SelfCheck;
import dev.quilt.engine.sampling.Tally;
import dev.quilt.service.app.cli.files.ResultsFile;
import dev.quilt.service.experiments.fit.FitResults;
import dev.quilt.service.experiments.regression.ComparisonReport;
import dev.quilt.service.experiments.regression.JUnitReport;
import dev.quilt.service.experiments.regression.MarkdownSummary;
import dev.quilt.service.experiments.regression.RunCounts;
import dev.quilt.service.experiments.regression.TextSummary;
import dev.quilt.service.experiments.sinter.ImportOptions;
import dev.quilt.service.experiments.store.Kind;
import dev.quilt.service.experiments.store.Point;
import dev.quilt.service.experiments.store.PointDefinition;
import dev.quilt.service.experiments.store.TalliedPoint;
import dev.quilt.service.models.scenario.Scenario;
import dev.quilt.service.web.json.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReportTest {
    private static final String HEADER = "shots,errors,discards,seconds,decoder,strong_id,json_metadata\n";
    private static final Path BY_QUBITS = Path.of("src/test/resources/sweeps/series-by-q.csv");

    @TempDir
    Path folder;

    @Test
    void patchesNameTheSeriesAndTheSummaryComesFirst() throws IOException {
        List<String> lines = report(read(BY_QUBITS)).lines().toList();

        assertThat(lines.get(1)).containsPattern("x patches=4 +0.001 +4.00 ");
        assertThat(lines).anyMatch(line -> line.matches("x patches=16 .* 0.02940 .*"));
    }

    @Test
    void anAmbiguousFileGetsItsRatesAndTheCandidatesButNoFit() throws IOException {
        String report = report(csv(Files.readString(BY_QUBITS).replace("\"q\"", "\"area\"")));

        assertThat(report)
                .containsOnlyOnce("\"area\" or \"patches\"")
                .contains("--series-keys", "0.00746 ")
                .doesNotContain("Lambda");
    }

    @Test
    void aCaveatIsSaidOnceAndMarksOnlyTheNumbersThatRestOnIt() throws IOException {
        RunCounts counts = csv(HEADER
                + row("a", 3, 0.001, 9000, "It lacks 12 errors.")
                + row("a", 5, 0.001, 3000, "It lacks 1,400 errors.")
                + row("b", 3, 0.001, 9000, null)
                + row("b", 5, 0.001, 3000, null));

        String report = report(Json.read(Json.write(counts), RunCounts.class));

        assertThat(report).containsOnlyOnce("It lacks").contains("[1] It lacks 12–1,400 errors.");
        assertThat(report.lines().skip(1).limit(2).map(line -> line.charAt(0) + " " + line.contains("[1]")))
                .containsExactly("a true", "b false");
    }

    @Test
    void aPointWithoutShotsHasNoRateAndMakesItsFitPartial() throws IOException {
        List<TalliedPoint> points = csv(HEADER
                        + row("a", 3, 0.001, 9000, null)
                        + row("a", 5, 0.001, 3000, null)
                        + row("a", 7, 0.001, 0, null).replace("1000000", "0"))
                .tallied();

        String report =
                Report.ofRun(shown(points), List.of(), FitResults.of(Kind.LOGICAL_FAILURE, points, FitWindow.ALL));

        assertThat(report)
                .containsPattern("a +7 +0.001 +0 +0 +- +- +7 +- +-")
                .contains("[1] The run is partial", "p = 0.001) [1]");
    }

    @Test
    void anEstimateBySplittingShowsNoCountsAndItsLostDistance() {
        var scenario = new Scenario(null, "model", 5, 0.001, null, null, 120, null, null, null, null, null);
        var split = new PointDefinition(scenario, "a", null, null, null, null, null, null, null, true, null);
        List<Double> values =
                IntStream.range(0, 40).mapToObj(k -> 1e-12 * (1 + k % 4)).toList();
        var check = new SelfCheck(List.of(), 0, 0);

        for (List<Integer> lightest : List.of(List.of(1, 2), List.of(1, 2, 3))) {
            var point =
                    new TalliedPoint(0, split, Tally.of(new Replicates(values, 1000, 0, lightest, check)), List.of());
            String report = Report.ofRun(shown(List.of(point)), List.of(), List.of());

            assertThat(report)
                    .containsPattern("splitting +- +- +2.5\\d*e-12 +2.\\d+e-12 to 2.\\d+e-12 +" + lightest.size());
            assertThat(report.contains("has lost distance")).isEqualTo(lightest.size() == 2);
        }
    }

    @Test
    void aLargeFileGetsOneLambdaForEachSeries() throws IOException {
        var file = new StringBuilder(HEADER);
        for (int task = 0; task < 100; task++) {
            file.append(row("s" + task % 10, 3, (1 + task / 10) / 2000.0, 9000, null))
                    .append(row("s" + task % 10, 5, (1 + task / 10) / 2000.0, 3000, null));
        }

        assertThat(report(csv(file.toString()))).hasLineCount(16).contains("Of 100 fits", "--details");
    }

    @Test
    void everyFormOfAVerdictHasTheCaveatsOfBothRuns() throws IOException {
        var verdict = ComparisonReport.of(
                "old",
                csv(HEADER + row("a", 3, 0.001, 9000, "One")),
                csv(HEADER + row("a", 3, 0.001, 9000, "Two")),
                0.5,
                false);

        assertThat(List.of(TextSummary.lines(verdict).toString(), MarkdownSummary.of(verdict), JUnitReport.of(verdict)))
                .allSatisfy(text -> assertThat(text).contains("passed", "The baseline: One", "This run: Two"));
    }

    @Test
    void aComparisonShowsTheRatioThatItSaw() throws IOException {
        var verdict = ComparisonReport.of(
                "old",
                csv(HEADER + row("a", 3, 0.001, 400, null)),
                csv(HEADER + row("a", 3, 0.001, 800, null)),
                0.5,
                false);

        // Katz's interval is 2 exp(±1.96 √(1/400 + 1/800)).
        assertThat(List.of(TextSummary.lines(verdict).toString(), MarkdownSummary.of(verdict), JUnitReport.of(verdict)))
                .allSatisfy(text -> assertThat(text).contains("2.00 [1.77, 2.25]"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        0.0912345 | 0.0887123 | 0.0937456 | 0.0912 [0.0887, 0.0937]
        3.217e-13 | 1.104e-13 | 9.876e-13 | 3.2e-13 [1.1e-13, 9.9e-13]
        0         | 0         | 3.8412e-6 | 0 [0, 3.8e-06]
        123.4     | 99.1      | 1500.2    | 123 [99, 1500]
        2         | 2         | 2         | 2.00000 [2.00000, 2.00000]
        """)
    void aNumberHasTheDigitsThatItsIntervalSupports(double value, double low, double high, String text) {
        assertThat(new Estimate(value, low, high).describe()).isEqualTo(text);
    }

    private static String row(String decoder, int d, double p, int errors, String caveat) {
        String caveats = caveat == null ? "" : ",'quilt_caveats':['" + caveat + "']";
        return "1000000,%d,0,1,%s,%2$s-%d-%s,\"{'d':%3$d,'p':%4$s,'r':%3$d%s}\"\n"
                .formatted(errors, decoder, d, p, caveats)
                .replace("'", "\"\"");
    }

    private RunCounts csv(String text) throws IOException {
        return read(Files.writeString(folder.resolve("stats.csv"), text));
    }

    private static RunCounts read(Path file) throws IOException {
        return ResultsFile.read(file, new ImportOptions(null, null, null, List.of(), false, false))
                .counts();
    }

    private static String report(RunCounts counts) {
        List<TalliedPoint> points = counts.tallied();
        return Report.ofFile(shown(points), FitResults.of(Kind.LOGICAL_FAILURE, points, FitWindow.ALL), false);
    }

    private static List<Point> shown(List<TalliedPoint> points) {
        return points.stream().map(point -> Point.of(point, false)).toList();
    }
}
