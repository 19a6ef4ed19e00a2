package dev.quilt.service.experiments.store;

import dev.quilt.engine.code.Code;
import dev.quilt.engine.code.Memory;
import dev.quilt.engine.decoder.Geometry;
import dev.quilt.engine.sampling.Tally;
import dev.quilt.service.decoding.catalogue.BufferCalibration;
import dev.quilt.service.decoding.catalogue.DecoderOptions;
import dev.quilt.service.decoding.catalogue.GeometrySpec;
import dev.quilt.service.experiments.recorded.Recordings;
import dev.quilt.service.experiments.store.ExperimentSpec.LabelledModel;
import dev.quilt.service.experiments.store.ModelScenarios.LabelledScenario;
import dev.quilt.service.models.scenario.CodeSpec;
import dev.quilt.service.models.scenario.CodeType;
import dev.quilt.service.models.scenario.NoiseSpec;
import dev.quilt.service.models.scenario.Scenario;
import dev.quilt.service.models.uploads.Models;
import dev.quilt.service.web.limits.Limits;
import dev.quilt.service.web.problem.Refusal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Expands a spec into its points: every scenario with every decoder or geometry. Refuses what could not run. */
@Component
class Sweep {
    private static final double FINEST_PRECISION = 0.01;
    private static final double COARSEST_PRECISION = 0.5;

    private final Limits limits;
    private final BufferCalibration calibration;
    private final Models models;
    private final DecoderTrials trials;
    private final Recordings recordings;

    /** A spec with what was left to the server filled in, its points without shots, and what to tell the user. */
    record Expansion(ExperimentSpec spec, List<TalliedPoint> points, List<String> notes) {}

    Sweep(Limits limits, BufferCalibration calibration, Models models, DecoderTrials trials, Recordings recordings) {
        this.recordings = recordings;
        this.limits = limits;
        this.calibration = calibration;
        this.models = models;
        this.trials = trials;
    }

    Expansion expand(ExperimentSpec asked) {
        ExperimentSpec spec = asked.with("chooseDecoder", null);
        List<String> notes = List.of();
        if (Boolean.TRUE.equals(asked.chooseDecoder()) && spec.decoders() == null && hasHyperedges(spec)) {
            spec = spec.with("decoders", List.of(DecoderOptions.named("ensemble")));
            notes = List.of(
                    "No decoder was named and the errors include hyperedges, which matching would ignore, so Quilt chose the ensemble decoder.");
        }
        List<TalliedPoint> points = points(spec);
        if (spec.shots() == null) {
            spec = spec.with("shots", defaultShots(spec, points));
            checkLimits(spec, points.size());
        }
        return new Expansion(spec, points, notes);
    }

    private boolean hasHyperedges(ExperimentSpec spec) {
        List<LabelledModel> entries = spec.models();
        return spec.kind().method().countsShots()
                && entries != null
                && IntStream.range(0, entries.size())
                        .anyMatch(i -> Refusal.at(
                                "models[" + i + "].model",
                                () -> models.noiseModel(entries.get(i).model())
                                        .errors()
                                        .hasHyperedges()));
    }

    private long defaultShots(ExperimentSpec spec, List<TalliedPoint> points) {
        long available = points.stream()
                .mapToLong(point -> point.definition().scenario().shotsAvailable())
                .max()
                .orElseThrow();
        if (available < Long.MAX_VALUE) {
            return available;
        }
        if (spec.precision() == null) {
            throw Refusal.invalid("shots", "needs a value, unless `precision` is given");
        }
        return limits.shots() / points.size();
    }

    private List<TalliedPoint> points(ExperimentSpec spec) {
        List<Function<LabelledScenario, PointDefinition>> series =
                spec.kind().method().countsShots() ? decoderSeries(spec) : geometrySeries(spec);
        List<LabelledScenario> scenarios = spec.models() == null
                ? builtInScenarios(spec, series.size()).stream()
                        .map(scenario -> LabelledScenario.plain(scenario, spec.keepsGaps()))
                        .toList()
                : uploadedScenarios(spec, series.size());
        int count = scenarios.stream()
                .mapToInt(labelled -> series.size() + labelled.predictions().size())
                .sum();
        checkPointCount(count);
        if (spec.shots() != null) {
            checkLimits(spec, count);
        }
        List<TalliedPoint> points = new ArrayList<>();
        Set<DecoderTrials.Trial> tried = new HashSet<>();
        for (int row = 0; row < scenarios.size(); row++) {
            LabelledScenario labelled = scenarios.get(row);
            Set<String> names = new HashSet<>();
            for (int column = 0; column < series.size(); column++) {
                PointDefinition point = series.get(column).apply(labelled);
                List<String> caveats = trials.check(point, "models[" + row + "]", "decoders[" + column + "]", tried);
                points.add(new TalliedPoint(points.size(), withMethod(point, spec), Tally.empty(), caveats)
                        .withCaveats(labelled.caveats()));
                names.add(point.series());
            }
            for (PointDefinition predicted : labelled.predictedPoints()) {
                if (names.contains(predicted.series())) {
                    throw Refusal.invalid(
                            "models[" + row + "].recorded.predictions",
                            Refusal.quote(predicted.series()) + " is also the name of a decoder");
                }
                points.add(new TalliedPoint(points.size(), predicted, Tally.empty(), labelled.caveats()));
            }
        }
        return points;
    }

    private PointDefinition withMethod(PointDefinition point, ExperimentSpec spec) {
        if (spec.method() == MethodName.SPLITTING) {
            trials.splittingRefusal(point).ifPresent(reason -> {
                throw Refusal.invalid("method", reason);
            });
            return point.bySplitting();
        }
        boolean hasChoice = spec.method() == null
                && spec.precision() != null
                && trials.splittingRefusal(point).isEmpty();
        return hasChoice ? point.withMethod(null, spec.precision()) : point;
    }

    void checkLimits(ExperimentSpec spec, int points) {
        long shots = spec.mostShots();
        if (shots < 1) {
            throw Refusal.invalid("shots", "must be at least 1, but is " + shots);
        }
        if (shots > limits.shots() / points) {
            throw Refusal.invalid(
                    "shots",
                    "%d at each of %d points is past the limit of %d for an experiment"
                            .formatted(shots, points, limits.shots()));
        }
        Double precision = spec.precision();
        if (precision != null && !(precision >= FINEST_PRECISION && precision <= COARSEST_PRECISION)) {
            throw Refusal.invalid(
                    "precision",
                    "is a share of the rate from %s to %s, such as 0.1 for ±10%%, but is %s"
                            .formatted(FINEST_PRECISION, COARSEST_PRECISION, precision));
        }
        Long maxFailures = spec.maxFailures();
        if (maxFailures != null && maxFailures < 1) {
            throw Refusal.invalid("maxFailures", "must be at least 1, but is " + maxFailures);
        }
    }

    void checkPointCount(long points) {
        if (points > limits.points()) {
            throw Refusal.invalid(points + " points are past the limit of " + limits.points() + " for an experiment");
        }
    }

    private List<Function<LabelledScenario, PointDefinition>> decoderSeries(ExperimentSpec spec) {
        if (spec.method() == MethodName.RECORDED) {
            throw Refusal.invalid("method", "must be direct or splitting. Recorded shots are named in `models`");
        }
        absent("geometries", spec.geometries(), "applies only to a matching-ratio experiment");
        List<DecoderOptions> given = Objects.requireNonNullElse(spec.decoders(), List.of(DecoderOptions.MWPM));
        List<Function<LabelledScenario, PointDefinition>> series = new ArrayList<>();
        for (DecoderOptions decoder : distinct("decoders", given, DecoderOptions::label)) {
            String field = "decoders[" + series.size() + "]";
            Refusal.at(field, decoder::checkedForSweep);
            series.add(labelled -> Refusal.at(field, () -> {
                Scenario scenario = labelled.scenario();
                Geometry lengths = decoder.lengths(scenario.distance(), scenario, calibration);
                // The engine has limits of its own, which must not wait for a worker to find them.
                decoder.resolve(lengths);
                return labelled.point(decoder.label(), decoder, null, lengths);
            }));
        }
        return series;
    }

    private List<Function<LabelledScenario, PointDefinition>> geometrySeries(ExperimentSpec spec) {
        String reason = "applies only to a logical-failure experiment";
        absent("precision", spec.precision(), reason);
        absent("method", spec.method(), reason);
        absent("gaps", spec.gaps(), reason);
        absent("decoders", spec.decoders(), reason);
        List<Function<LabelledScenario, PointDefinition>> series = new ArrayList<>();
        for (GeometrySpec geometry : distinct("geometries", spec.geometries(), GeometrySpec::label)) {
            String field = "geometries[" + series.size() + "]";
            series.add(labelled -> Refusal.at(
                    field,
                    () -> labelled.point(
                            geometry.label(),
                            null,
                            geometry,
                            geometry.at(labelled.scenario().distance()))));
        }
        return series;
    }

    private List<Scenario> builtInScenarios(ExperimentSpec spec, int seriesCount) {
        List<Integer> distances = distinct("distances", spec.distances(), String::valueOf);
        List<Double> rates = distinct("errorRates", spec.errorRates(), String::valueOf);
        checkPointCount((long) distances.size() * rates.size() * seriesCount);
        var noise = new NoiseSpec(spec.noise(), spec.rounds(), spec.measurementErrorRate(), spec.erasureRate());
        IntStream.range(0, rates.size()).forEach(i -> noise.checkErrorRate("errorRates[" + i + "]", rates.get(i)));
        CodeType type = Objects.requireNonNullElse(spec.code(), CodeType.TORIC);
        List<Scenario> scenarios = new ArrayList<>();
        for (int i = 0; i < distances.size(); i++) {
            var codeSpec = new CodeSpec(type, distances.get(i));
            Code code = Refusal.at("distances[" + i + "]", () -> codeSpec.within(limits));
            Memory memory = noise.memory(code, limits);
            rates.forEach(rate -> scenarios.add(Scenario.builtIn(type, memory, noise, rate)));
        }
        return scenarios;
    }

    private List<LabelledScenario> uploadedScenarios(ExperimentSpec spec, int seriesCount) {
        String reason = "cannot stand beside models, which bring their own";
        absent("code", spec.code(), reason);
        absent("noise", spec.noise(), reason);
        absent("distances", spec.distances(), reason);
        absent("errorRates", spec.errorRates(), reason);
        absent("rounds", spec.rounds(), reason);
        absent("measurementErrorRate", spec.measurementErrorRate(), reason);
        absent("erasureRate", spec.erasureRate(), reason);
        List<LabelledModel> labelled = nonEmpty("models", spec.models());
        checkPointCount((long) labelled.size() * seriesCount);
        return ModelScenarios.of(spec, labelled, id -> models.noiseModel(id).errors(), recordings);
    }

    /** A repeated entry would be the same shots twice, which a fit would take for independent ones. */
    private <T> List<T> distinct(String field, @Nullable List<T> given, Function<T, String> label) {
        List<T> entries = nonEmpty(field, given);
        var seen = new HashSet<String>();
        for (T entry : entries) {
            if (!seen.add(label.apply(entry))) {
                throw Refusal.invalid(field + "[" + seen.size() + "]", label.apply(entry) + " is repeated");
            }
        }
        return entries;
    }

    private <T> List<T> nonEmpty(String field, @Nullable List<T> entries) {
        if (entries == null || entries.isEmpty()) {
            throw Refusal.invalid(field, "needs at least one entry");
        }
        checkPointCount(entries.size());
        return entries;
    }

    private static void absent(String field, @Nullable Object value, String reason) {
        if (value != null) {
            throw Refusal.invalid(field, reason);
        }
    }
}
