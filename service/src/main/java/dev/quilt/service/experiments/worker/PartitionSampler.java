package dev.quilt.service.experiments.worker;

import dev.quilt.engine.internal.splitting.Splitting;
import dev.quilt.engine.noise.NoiseModel;
import dev.quilt.engine.sampling.Tally;
import dev.quilt.service.experiments.recorded.Recordings;
import dev.quilt.service.experiments.store.Method;
import dev.quilt.service.experiments.store.PointDefinition;
import dev.quilt.service.experiments.worker.Partition.Share;
import dev.quilt.service.models.cache.PendingModel;
import dev.quilt.service.models.scenario.Scenario;
import dev.quilt.service.models.uploads.Models;
import dev.quilt.service.web.limits.WorkingMemory;
import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import org.springframework.stereotype.Component;

/** Runs the engine on a partition. */
@Component
class PartitionSampler {
    private final Models models;
    private final WorkingMemory memory;
    private final Recordings recordings;
    private final LongAdder shotsSampled = new LongAdder();

    PartitionSampler(Models models, WorkingMemory memory, Recordings recordings) {
        this.recordings = recordings;
        this.models = models;
        this.memory = memory;
    }

    List<Tally> sample(Partition partition) throws InterruptedException {
        List<PointDefinition> points =
                partition.shares().stream().map(Share::definition).toList();
        long[] budgets =
                partition.shares().stream().mapToLong(Share::failureBudget).toArray();
        Method method = points.get(0).method();
        Scenario scenario = partition.scenario();

        PendingModel<NoiseModel> pending = models.of(scenario);
        long defects = method.sharesUnits() ? scenario.expectedDefectsAtMost() : scenario.nodes() / 2;
        long gapBytes = points.get(0).postselectionOrNone().gaps() ? pending.gapBytes(defects) : 0;
        long scratch = method.decoders(points).stream()
                .mapToLong(decoder -> pending.decoderBytes(decoder, defects)
                        + gapBytes
                        + (scenario.hasErasures() ? pending.shotWeightBytes() : 0))
                .sum();
        if (!method.sharesUnits()) {
            scratch += Splitting.estimateBytes(Math.max(pending.parts(), pending.edges()));
        }
        try (var unused = memory.await(pending.bytesWith(scratch))) {
            NoiseModel model = pending.get();
            scenario.requireSameSampling(model.errors());
            List<Tally> tallies = method.units(model, scenario.stream(partition.seed()), recordings, points)
                    .run(partition.firstShot(), partition.shots(), budgets);
            tallies.forEach(
                    tally -> shotsSampled.add(tally.replicates() == null ? tally.shots() : method.spent(tally)));
            return tallies;
        }
    }

    long shotsSampled() {
        return shotsSampled.sum();
    }
}
