package dev.quilt.service.experiments.store;

import dev.quilt.engine.analysis.Estimate;
import dev.quilt.engine.decoder.DecoderSpec;
import dev.quilt.engine.decoder.Geometry;
import dev.quilt.engine.internal.splitting.Splitting;
import dev.quilt.engine.noise.ErrorModel;
import dev.quilt.engine.noise.NoiseModel;
import dev.quilt.engine.noise.ShotStream;
import dev.quilt.engine.sampling.Measurement;
import dev.quilt.engine.sampling.Replicates;
import dev.quilt.engine.sampling.Tally;
import dev.quilt.service.decoding.catalogue.DecoderOptions;
import dev.quilt.service.experiments.recorded.Playback;
import dev.quilt.service.experiments.recorded.Recordings;
import dev.quilt.service.models.scenario.Scenario;
import dev.quilt.service.web.problem.Refusal;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * How a point gets its shots, what it counts in them, and where it ends. Jobs and workers know only that a point has
 * numbered units of work, which are fixed by the seed and whose tallies add up.
 */
public enum Method {
    /** Samples shots, and counts those that a decoder fails. */
    DIRECT(MethodName.DIRECT) {
        @Override
        public Units units(NoiseModel model, ShotStream stream, Recordings recordings, List<PointDefinition> points) {
            return Measurement.logicalFailure(
                    model, stream, decoders(points), points.get(0).postselectionOrNone())::run;
        }
    },

    /** Reads uploaded shots, and counts those that a decoder, or a file of predictions, gets wrong. */
    RECORDED(MethodName.RECORDED) {
        @Override
        public Units units(NoiseModel model, ShotStream stream, Recordings recordings, List<PointDefinition> points) {
            PointDefinition first = points.get(0);
            Playback shots =
                    recordings.play(Objects.requireNonNull(first.scenario().recorded()));
            List<DecoderSpec> decoders = points.stream()
                    .map(point -> point.predictions() == null
                            ? resolved(point)
                            : shots.decoderThatPredicted(point.predictions()))
                    .toList();
            return Measurement.logicalFailure(model.errors(), shots, decoders, first.postselectionOrNone())::run;
        }
    },

    /** Runs replicates, each of which estimates the rate. Its budget is one of decodes. */
    SPLITTING(MethodName.SPLITTING) {
        @Override
        public Units units(NoiseModel model, ShotStream stream, Recordings recordings, List<PointDefinition> points) {
            var splitting = new Splitting(model, stream, resolved(points.get(0)));
            return (first, count, budgets) -> {
                Replicates done = Replicates.empty();
                while (done.count() < count && done.decodes() < budgets[0]) {
                    done = done.plus(splitting.run(first + done.count(), 1));
                }
                return List.of(Tally.of(done));
            };
        }

        @Override
        public long spent(Tally tally) {
            Replicates replicates = tally.replicates();
            return replicates == null ? 0 : replicates.decodes();
        }

        @Override
        long budget(StoppingRule rule) {
            return rule.shots();
        }

        /** It moves on when the point gets there and is not yet precise. */
        @Override
        long lastUnit(StoppingRule rule, TalliedPoint point) {
            return rule.precision() == null ? rule.shots() : point.replicates().needed(rule.precision());
        }

        @Override
        long expectedLastUnit(StoppingRule rule, TalliedPoint point) {
            long forPrecision =
                    rule.precision() == null ? 0 : point.replicates().expected(rule.precision());
            long last = Math.max(lastUnit(rule, point), forPrecision);
            return spent(point.tally()) == 0 ? Math.min(last, Replicates.MIN_COUNT) : last;
        }

        @Override
        boolean isPrecise(TalliedPoint point, double precision) {
            return point.units() >= point.replicates().needed(precision);
        }
    },

    /** Finds the cheaper method, in one unit of work. It answers with the empty tally of that method. */
    PILOT(MethodName.DIRECT) {
        @Override
        public Units units(NoiseModel model, ShotStream stream, Recordings recordings, List<PointDefinition> points) {
            var splitting = new Splitting(model, stream, resolved(points.get(0)));
            double precision = Objects.requireNonNull(points.get(0).pilotPrecision());
            return (first, count, budgets) ->
                    List.of(splitting.isCheaperThanSampling(precision) ? Tally.of(Replicates.empty()) : Tally.empty());
        }

        @Override
        long budget(StoppingRule rule) {
            return StoppingRule.UNLIMITED;
        }

        @Override
        long lastUnit(StoppingRule rule, TalliedPoint point) {
            return 1;
        }
    },

    /** Samples shots, and counts the patches whose correction differs from the global one. */
    PATCHES(null) {
        @Override
        public DecoderOptions decoder(PointDefinition point) {
            return DecoderOptions.named("patch");
        }

        /** One solves the whole graph, and one the patches of every geometry. */
        @Override
        public List<DecoderSpec> decoders(List<PointDefinition> points) {
            return List.of(new DecoderSpec.Mwpm(), new DecoderSpec.Mwpm());
        }

        @Override
        public Units units(NoiseModel model, ShotStream stream, Recordings recordings, List<PointDefinition> points) {
            List<Geometry> geometries = points.stream()
                    .map(point -> Objects.requireNonNull(point.lengths()))
                    .toList();
            return Measurement.matchingRatio(model, stream, geometries)::run;
        }

        @Override
        void requireSuitable(Scenario scenario) {
            if (scenario.hasErasures()) {
                throw Refusal.invalid(
                        "kind", "a matching ratio compares patches under fixed weights, so it takes no erasures");
            }
        }

        @Override
        void requireSuitable(ErrorModel model) {}

        @Override
        public boolean countsShots() {
            return false;
        }
    };

    /** What users call the method of a point's counts. A pilot's are those that it had before, which were sampled. */
    final @Nullable MethodName shownAs;

    Method(@Nullable MethodName shownAs) {
        this.shownAs = shownAs;
    }

    /** The work of some points that share a scenario. */
    public interface Units {
        /** A tally for each point, which stops after the unit that brings what it has {@link #spent} to its budget. */
        List<Tally> run(long first, long count, long[] budgets);
    }

    /** The catalogue's entry whose needs and revision a point has. */
    public DecoderOptions decoder(PointDefinition point) {
        return Objects.requireNonNull(point.decoder());
    }

    /** The decoders that a thread holds while it measures these points together. */
    public List<DecoderSpec> decoders(List<PointDefinition> points) {
        return points.stream()
                .filter(point -> point.predictions() == null)
                .map(this::resolved)
                .toList();
    }

    public abstract Units units(
            NoiseModel model, ShotStream stream, Recordings recordings, List<PointDefinition> points);

    /** How much of a point's budget a tally has used. */
    public long spent(Tally tally) {
        return tally.failures();
    }

    /** What a point may have {@link #spent} in all. */
    long budget(StoppingRule rule) {
        return rule.maxFailures();
    }

    long lastUnit(StoppingRule rule, TalliedPoint point) {
        return Math.min(rule.shots(), point.definition().scenario().shotsAvailable());
    }

    /** Where {@link #lastUnit} is likely to come to rest. */
    long expectedLastUnit(StoppingRule rule, TalliedPoint point) {
        return lastUnit(rule, point);
    }

    boolean isPrecise(TalliedPoint point, double precision) {
        Estimate rate = point.estimate();
        return point.tally().failures() >= StoppingRule.failuresFor(precision)
                || (rate != null && rate.low() > 0 && (rate.high() - rate.low()) / (2 * rate.value()) <= precision);
    }

    /** Whether its one unit of work counts nothing, and only settles which method the point takes from then on. */
    public boolean isProvisional() {
        return this == PILOT;
    }

    /** Whether a point's tally counts numbered shots. Otherwise it holds replicates. */
    public boolean numbersShots() {
        return this != SPLITTING;
    }

    /** Whether the seed decides the shots, whose errors are then known. */
    public boolean drawsShots() {
        return this != RECORDED;
    }

    /** Whether several points can go through the same units together. */
    public boolean sharesUnits() {
        return numbersShots() && !isProvisional();
    }

    /** Whether the rate is a logical error rate per shot. */
    public boolean countsShots() {
        return true;
    }

    DecoderSpec resolved(PointDefinition point) {
        return decoder(point).resolve(point.lengths());
    }

    void requireSuitable(Scenario scenario) {}

    /** A sweep in which nothing can fail would look like a perfect decoder. */
    void requireSuitable(ErrorModel model) {
        if (model.observableCount() == 0) {
            throw Refusal.invalid("has no observable, so no shot could fail");
        }
        if (IntStream.range(0, model.mechanismCount())
                .noneMatch(k -> model.probability(k) > 0 && model.symptoms(k).observableCount() > 0)) {
            throw Refusal.invalid("has no error that flips an observable, so no shot could fail");
        }
    }
}
