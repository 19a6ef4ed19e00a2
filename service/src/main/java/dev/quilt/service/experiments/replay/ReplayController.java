package dev.quilt.service.experiments.replay;

import dev.quilt.engine.Engine;
import dev.quilt.engine.decoder.Decoder;
import dev.quilt.engine.decoder.Geometry;
import dev.quilt.engine.graph.IndexList;
import dev.quilt.engine.noise.NoiseModel;
import dev.quilt.engine.noise.Sampler;
import dev.quilt.engine.sampling.Tally;
import dev.quilt.service.decoding.catalogue.DecoderOptions;
import dev.quilt.service.decoding.http.DecodeRequest;
import dev.quilt.service.experiments.store.Experiment;
import dev.quilt.service.experiments.store.ExperimentSpec;
import dev.quilt.service.experiments.store.Experiments;
import dev.quilt.service.experiments.store.PointDefinition;
import dev.quilt.service.experiments.store.Revisions;
import dev.quilt.service.experiments.store.TalliedPoint;
import dev.quilt.service.models.cache.PendingModel;
import dev.quilt.service.models.scenario.Scenario;
import dev.quilt.service.models.uploads.Models;
import dev.quilt.service.web.limits.DecodeSlots;
import dev.quilt.service.web.problem.Refusal;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Experiments")
class ReplayController {
    private final Experiments experiments;
    private final Models models;
    private final DecodeSlots slots;

    record ReplayedShot(
            @Schema(description = "The model's mechanisms that fired")
            List<Integer> errors,

            List<Integer> defects,

            @Schema(description = "0 or 1 for each observable: what the errors did")
            List<Integer> observables,

            @Schema(
                    description =
                            "The body for `POST /decode` that decodes the shot as the point did; absent for an uploaded model")
            @Nullable
            DecodeRequest request,

            @Schema(description = "Warnings to show with the shot; absent if there are none") @Nullable
            List<String> caveats) {}

    ReplayController(Experiments experiments, Models models, DecodeSlots slots) {
        this.experiments = experiments;
        this.models = models;
        this.slots = slots;
    }

    @Operation(summary = "Draw one shot of a point again")
    @GetMapping("/api/v1/experiments/{id}/points/{index}/shots/{shot}")
    ReplayedShot replayShot(@PathVariable long id, @PathVariable int index, @PathVariable long shot) {
        if (shot < 0) {
            throw Refusal.invalid("shot", "shots are numbered from 0, but found " + shot);
        }
        PointDefinition point = experiments.point(id, index).definition();
        if (!point.method().numbersShots()) {
            throw Refusal.conflict("Splitting numbers no shots. Ask for this point's lightest failure.");
        }
        return replay(id, point, sampler -> sampler.sample(shot));
    }

    @Operation(summary = "The failing shot of a point that had the fewest faults")
    @GetMapping("/api/v1/experiments/{id}/points/{index}/lightest-failure")
    ReplayedShot replayLightestFailure(@PathVariable long id, @PathVariable int index) {
        TalliedPoint point = experiments.point(id, index);
        if (point.lightestFailure() == null) {
            throw Refusal.notFound(
                    "Point " + index + " of experiment " + id + " has no failure whose faults are known.");
        }
        Tally.Failure sampled = point.tally().lightestFailure();
        int[] errors = point.replicates().lightestFailure().stream()
                .mapToInt(Integer::intValue)
                .toArray();
        return replay(
                id,
                point.definition(),
                sampled == null
                        ? sampler -> sampler.load(IndexList.of(errors))
                        : sampler -> sampler.sample(sampled.shot()));
    }

    private ReplayedShot replay(long id, PointDefinition point, Consumer<Sampler> draw) {
        Experiment experiment = experiments.get(id);
        ExperimentSpec spec = experiment.spec();
        if (spec == null || !Objects.equals(experiment.engineVersion(), Engine.version())) {
            throw Refusal.conflict(
                    "Experiment " + id + " was not sampled by this engine, so its shots cannot be drawn again.");
        }
        if (!point.method().drawsShots()) {
            throw Refusal.conflict("This point's shots were recorded, so their errors are unknown.");
        }
        Revisions then = Objects.requireNonNull(point.sampledWith());
        Revisions now = point.currentRevisions();
        if (then.sampling() != now.sampling() && point.method().numbersShots()) {
            throw Refusal.conflict(
                    "This point's shots were drawn by revision %d of the sampling, and revision %d would draw others."
                            .formatted(then.sampling(), now.sampling()));
        }
        List<String> caveats = then.decoder() == now.decoder()
                ? null
                : List.of(
                        "Revision %d of the decoder counted this shot. This server has revision %d, which may decode it differently."
                                .formatted(then.decoder(), now.decoder()));
        Scenario scenario = point.scenario();
        PendingModel<NoiseModel> pending = models.of(scenario);
        long scratch = Decoder.estimateBytes(pending.nodes(), scenario.expectedDefectsAtMost());
        try (var unused = slots.take(pending.bytesWith(scratch))) {
            NoiseModel model = pending.get();
            scenario.requireSameSampling(model.errors());
            var sampler = new Sampler(model, scenario.stream(Objects.requireNonNull(spec.seed())));
            draw.accept(sampler);
            long[] flips = sampler.observables();
            return new ReplayedShot(
                    IntStream.of(sampler.errors().toArray()).boxed().toList(),
                    IntStream.of(sampler.defects().toArray()).boxed().toList(),
                    IntStream.range(0, model.errors().observableCount())
                            .mapToObj(k -> (int) (flips[k / Long.SIZE] >>> k) & 1)
                            .toList(),
                    request(point, sampler),
                    caveats);
        }
    }

    private static @Nullable DecodeRequest request(PointDefinition point, Sampler sampled) {
        Scenario scenario = point.scenario();
        return scenario.code() == null
                ? null
                : DecodeRequest.of(
                        scenario,
                        withStoredLengths(point.decoder(), point.lengths()),
                        sampled.flippedEdges(),
                        scenario.hasErasures() ? sampled.erasures().toSortedArray() : null);
    }

    /** An adaptive geometry's calibration may have changed or gone since the point was measured. */
    private static @Nullable DecoderOptions withStoredLengths(
            @Nullable DecoderOptions decoder, @Nullable Geometry lengths) {
        return decoder == null || lengths == null ? decoder : decoder.withLengths(lengths);
    }
}
