package dev.quilt.service.experiments.regression;

import dev.quilt.engine.analysis.Counts;
import dev.quilt.engine.analysis.Estimate;
import dev.quilt.engine.analysis.EstimatedRate;
import dev.quilt.engine.analysis.MeasuredPoint;
import dev.quilt.engine.analysis.MeasuredRate;
import dev.quilt.engine.analysis.ObservedPoint;
import dev.quilt.engine.decoder.Geometry;
import dev.quilt.engine.sampling.Tally;
import dev.quilt.service.experiments.fit.Caveats;
import dev.quilt.service.experiments.store.Experiment;
import dev.quilt.service.experiments.store.ExperimentSpec;
import dev.quilt.service.experiments.store.Kind;
import dev.quilt.service.experiments.store.Point;
import dev.quilt.service.experiments.store.PointDefinition;
import dev.quilt.service.experiments.store.PointMetadata;
import dev.quilt.service.experiments.store.TalliedPoint;
import dev.quilt.service.models.scenario.CodeType;
import dev.quilt.service.models.scenario.Length;
import dev.quilt.service.models.scenario.Noise;
import dev.quilt.service.models.scenario.Scenario;
import dev.quilt.service.web.json.Json;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ObjectNode;

/**
 * The part of a results file that a comparison reads, under the same names. Baselines are stored in this form and live
 * in users' repositories, so a component added later must be nullable.
 */
public record RunCounts(RunHeader experiment, List<RunPoint> points) {

    /** The spec is absent if the counts were imported. */
    public record RunHeader(
            String name, Kind kind, @Nullable RunNoise spec) {}

    /** What the shots were drawn from. */
    public record RunNoise(
            @Nullable CodeType code,
            @Nullable Noise noise,
            @Nullable Length rounds,
            @Nullable Double measurementErrorRate,
            @Nullable Double erasureRate,
            @Nullable List<ExperimentSpec.LabelledModel> models) {

        /** Equal for equal noise, whether its defaults were written or left out. Models may change between runs. */
        String describe() {
            if (models != null) {
                return "uploaded models";
            }
            String onCode = Objects.requireNonNullElse(noise, Noise.DEPHASING) + " noise on the "
                    + Objects.requireNonNullElse(code, CodeType.TORIC) + " code";
            String readings = noise == Noise.PHENOMENOLOGICAL || rounds != null
                    ? " with " + Objects.toString(rounds, "d") + " rounds and q = "
                            + Objects.toString(measurementErrorRate, "p")
                    : "";
            return onCode + readings + (erasureRate == null || erasureRate == 0 ? "" : ", erased at " + erasureRate);
        }
    }

    /** A point has an estimate only if its rate was found without counting. */
    public record RunPoint(
            String series,
            int distance,
            double errorRate,
            @Nullable Integer a,
            @Nullable Integer b,
            long shots,
            long trials,
            long failures,
            @Nullable List<Long> failuresByGroup,
            @Nullable Long discards,
            @Nullable Integer rounds,
            @Nullable Integer observables,
            @Nullable ObjectNode metadata,
            @Nullable List<String> caveats,
            @Nullable Estimate estimate) {

        public RunPoint {
            metadata = TextLabels.of(metadata);
            // A results file has an estimate beside its counts too, and the counts are then the evidence.
            estimate = trials == 0 ? estimate : null;
        }

        static RunPoint of(Point point) {
            return new RunPoint(
                    point.series(),
                    point.distance(),
                    point.errorRate(),
                    point.a(),
                    point.b(),
                    point.shots(),
                    point.trials(),
                    point.failures(),
                    point.failuresByGroup(),
                    point.discards(),
                    point.rounds(),
                    point.observables(),
                    point.metadata(),
                    point.caveats(),
                    point.estimate());
        }

        private Counts counts() {
            return new Counts(shots, trials, failures, Objects.requireNonNullElse(failuresByGroup, List.of()));
        }

        private ObservedPoint observed(boolean sampledByQuilt) {
            MeasuredRate measurement = estimate == null ? counts() : new EstimatedRate(estimate);
            var kept = new MeasuredPoint(
                    series, distance, errorRate, a == null ? 0 : a, b == null ? 0 : b, measurement, 0, 0);
            Long knownDiscards = sampledByQuilt && discards == null ? Long.valueOf(0) : discards;
            // An import that does not state its observables is only taken to have one.
            return new ObservedPoint(kept, knownDiscards, rounds, sampledByQuilt ? observables : null);
        }

        private TalliedPoint tallied(int index, Kind kind) {
            var definition = new PointDefinition(
                    Scenario.imported(distance, errorRate),
                    series,
                    null,
                    null,
                    a == null || b == null ? null : new Geometry(a, b),
                    new PointMetadata(
                            kind.method().countsShots() ? rounds : null, observables, null, discards, estimate));

            var tally =
                    new Tally(shots, trials, failures, 0, List.of(), 0, 0, 0, counts().failuresByGroup(), List.of());
            return new TalliedPoint(index, definition, tally, Objects.requireNonNullElse(caveats, List.of()));
        }
    }

    /** Without their groups, a matching ratio's points count only their shots as independent. */
    public static RunCounts of(Experiment experiment, List<Point> points) {
        ExperimentSpec spec = experiment.spec();
        RunNoise noise = spec == null ? null : Json.read(Json.write(spec), RunNoise.class);
        return of(new RunHeader(experiment.name(), experiment.kind(), noise), points);
    }

    public static RunCounts of(RunHeader header, List<Point> points) {
        return new RunCounts(header, points.stream().map(RunPoint::of).toList());
    }

    /** Each kind once. */
    List<String> caveats() {
        return Caveats.once(points.stream()
                .map(RunPoint::caveats)
                .filter(Objects::nonNull)
                .flatMap(List::stream)
                .toList());
    }

    /** The points as fits take them. */
    public List<TalliedPoint> tallied() {
        return IntStream.range(0, points.size())
                .mapToObj(index -> points.get(index).tallied(index, experiment.kind()))
                .toList();
    }

    /** The points as a verdict takes them. Refuses counts that are not possible. */
    public List<ObservedPoint> observed() {
        return points.stream()
                .map(point -> point.observed(experiment.spec() != null))
                .toList();
    }
}
