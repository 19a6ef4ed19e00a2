package dev.quilt.service.experiments.regression;

import dev.quilt.engine.analysis.Comparison;
import dev.quilt.engine.analysis.Comparison.ComparedParameter;
import dev.quilt.engine.analysis.Comparison.ComparedPoint;
import dev.quilt.engine.analysis.Counts;
import dev.quilt.engine.analysis.Estimate;
import dev.quilt.engine.analysis.MeasuredPoint;
import dev.quilt.engine.analysis.RegressionCheck;
import dev.quilt.service.experiments.regression.RunCounts.RunNoise;
import dev.quilt.service.experiments.store.PairedRatio;
import dev.quilt.service.experiments.store.PairedRatio.Pair;
import dev.quilt.service.web.json.JsonName;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A run judged against a baseline, as the API shows it. */
public record ComparisonReport(
        @Schema(allowableValues = {"passed", "regressed", "inconclusive"})
        String verdict,

        String reason,
        String baseline,
        String candidate,

        @Schema(description = "The relative rise of a rate that the shots had to be able to show")
        double effect,

        double falseAlarmRate,
        List<PointVerdict> points,

        @Schema(description = "For each series whose runs both kept their groups of shots")
        List<SeriesRatio> ratios,

        List<ParameterVerdict> parameters,
        List<String> warnings,

        @Schema(description = "The share of discarded shots, with discards as `failures`, where either run has any")
        List<PointVerdict> discards,

        @Schema(description = "The baseline's points that the candidate lacks")
        List<MissingPoint> missing,

        @Schema(description = "The caveats of either run's points; absent if none") @Nullable
        List<String> caveats) {

    static final String REGRESSED = "regressed";
    static final String INCONCLUSIVE = "inconclusive";

    public record CountedRate(long shots, long trials, long failures, double rate, double low, double high) {
        static CountedRate of(MeasuredPoint point) {
            Counts counts = point.counts();
            Estimate rate = point.measurement().rate();
            return new CountedRate(
                    counts.shots(), counts.trials(), counts.failures(), rate.value(), rate.low(), rate.high());
        }
    }

    public record PointVerdict(
            String series,
            String baselineSeries,
            int distance,
            double errorRate,
            CountedRate baseline,
            CountedRate candidate,

            @Schema(
                    description =
                            "The candidate's rate over the baseline's; absent where failures are too few to give one")
            @Nullable
            Estimate ratio,

            @Schema(description = "Of the rise, corrected for the number of points")
            double pValue,

            @Schema(description = "The relative rise that these shots show four times in five") @Nullable
            Double detectableRise,

            @Schema(allowableValues = {"unchanged", "regressed", "improved", "inconclusive"})
            String finding) {

        static PointVerdict of(ComparedPoint point) {
            return new PointVerdict(
                    point.candidate().series(),
                    point.baseline().series(),
                    point.candidate().distance(),
                    point.candidate().errorRate(),
                    CountedRate.of(point.baseline()),
                    CountedRate.of(point.candidate()),
                    PairedRatio.of(
                            point.candidate().measurement(), point.baseline().measurement()),
                    point.pValue(),
                    point.detectableRise(),
                    JsonName.of(point.finding()));
        }

        String describe() {
            return Figures.place(series, distance, errorRate);
        }

        String evidence() {
            return Figures.rate(candidate) + " against " + Figures.rate(baseline) + ", ratio " + Figures.ratio(ratio)
                    + ", p-value " + Figures.pValue(pValue) + ", detectable rise " + Figures.rise(detectableRise);
        }
    }

    /** The candidate's rate over the baseline's, pooled over some points. */
    public record SeriesRatio(String series, int points, Estimate ratio) {
        /** One for each series, since the series of a run share their shots and could not be pooled as independent. */
        static List<SeriesRatio> of(List<ComparedPoint> points) {
            Map<String, List<Pair>> bySeries = new LinkedHashMap<>();
            for (ComparedPoint point : points) {
                Pair.of(point.candidate().measurement(), point.baseline().measurement())
                        .ifPresent(pair -> bySeries.computeIfAbsent(
                                        point.candidate().series(), series -> new ArrayList<>())
                                .add(pair));
            }
            List<SeriesRatio> ratios = new ArrayList<>();
            bySeries.forEach((series, pairs) -> {
                Estimate ratio = PairedRatio.of(pairs);
                if (ratio != null) {
                    ratios.add(new SeriesRatio(series, pairs.size(), ratio));
                }
            });
            return ratios;
        }
    }

    public record MissingPoint(String series, int distance, double errorRate) {
        String describe() {
            return Figures.place(series, distance, errorRate);
        }
    }

    public record ParameterVerdict(
            String model,
            String subject,
            String parameter,
            Estimate baseline,
            Estimate candidate,
            double pValue,

            @Schema(allowableValues = {"unchanged", "regressed", "improved", "changed"})
            String finding) {

        static ParameterVerdict of(ComparedParameter shift) {
            return new ParameterVerdict(
                    shift.model().label(),
                    shift.scope().describe(),
                    shift.parameter().label(),
                    shift.baseline(),
                    shift.candidate(),
                    shift.pValue(),
                    JsonName.of(shift.finding()));
        }

        String describe() {
            return parameter + " of " + subject;
        }

        String evidence() {
            return candidate.describe() + " against " + baseline.describe() + ", p-value " + Figures.pValue(pValue);
        }
    }

    public static ComparisonReport of(
            String baselineName, RunCounts baseline, RunCounts candidate, double effect, boolean allowSubset) {
        Comparison comparison = compare(baseline, candidate, effect, allowSubset);
        return new ComparisonReport(
                JsonName.of(comparison.verdict()),
                comparison.reason(),
                baselineName,
                candidate.experiment().name(),
                comparison.effect(),
                comparison.falseAlarmRate(),
                comparison.points().stream().map(PointVerdict::of).toList(),
                SeriesRatio.of(comparison.points()),
                comparison.parameters().stream().map(ParameterVerdict::of).toList(),
                Stream.concat(comparison.warnings().stream(), TextLabels.differences(baseline, candidate).stream())
                        .toList(),
                comparison.discards().stream().map(PointVerdict::of).toList(),
                comparison.missing().stream()
                        .map(point -> new MissingPoint(point.series(), point.distance(), point.errorRate()))
                        .toList(),
                caveats(baseline.caveats(), candidate.caveats()));
    }

    /** All that a reader must see beside the verdict. */
    List<String> warningsAndCaveats() {
        return caveats == null
                ? warnings
                : Stream.concat(warnings.stream(), caveats.stream()).toList();
    }

    private static @Nullable List<String> caveats(List<String> before, List<String> after) {
        List<String> all = Stream.concat(
                        after.stream().map(caveat -> (before.contains(caveat) ? "Both runs: " : "This run: ") + caveat),
                        before.stream()
                                .filter(caveat -> !after.contains(caveat))
                                .map(caveat -> "The baseline: " + caveat))
                .toList();
        return all.isEmpty() ? null : all;
    }

    public boolean passed() {
        return !verdict.equals(REGRESSED) && !verdict.equals(INCONCLUSIVE);
    }

    private static Comparison compare(RunCounts baseline, RunCounts candidate, double effect, boolean allowSubset) {
        var before = baseline.experiment();
        var after = candidate.experiment();
        if (before.kind() != after.kind()) {
            return RegressionCheck.incomparable(
                    "the baseline is a " + before.kind() + " experiment, and this a " + after.kind() + " one", effect);
        }
        RunNoise noiseBefore = before.spec();
        RunNoise noiseAfter = after.spec();
        if (noiseBefore != null && noiseAfter != null && !noiseBefore.describe().equals(noiseAfter.describe())) {
            return RegressionCheck.incomparable(
                    "the baseline has " + noiseBefore.describe() + ", and this run " + noiseAfter.describe(), effect);
        }
        return RegressionCheck.compare(
                after.kind().quantity(), baseline.observed(), candidate.observed(), effect, allowSubset);
    }
}
