package dev.quilt.service.experiments.worker;

import dev.quilt.engine.sampling.Tally;
import java.util.ArrayList;
import java.util.List;
import org.springframework.batch.core.ExitStatus;
import org.springframework.batch.core.repository.JobRepository;
import org.springframework.batch.core.step.AbstractStep;
import org.springframework.batch.core.step.StepExecution;
import org.springframework.transaction.support.TransactionTemplate;

/** The Batch step that a worker runs for one bundle of partitions. It holds no database connection while it samples. */
final class PartitionStep extends AbstractStep {
    private final List<Partition> partitions;
    private final PartitionSampler sampler;
    private final PartitionWatch watch;
    private final PartitionQueue queue;
    private final TransactionTemplate transaction;
    private final List<Tally> finished = new ArrayList<>();
    private Partition current;

    PartitionStep(
            List<Partition> partitions,
            PartitionSampler sampler,
            PartitionWatch watch,
            PartitionQueue queue,
            JobRepository repository,
            TransactionTemplate transaction) {
        super(repository);
        setName("partition");
        this.partitions = partitions;
        current = partitions.get(0);
        this.sampler = sampler;
        this.watch = watch;
        this.queue = queue;
        this.transaction = transaction;
    }

    @Override
    protected void doExecute(StepExecution execution) throws InterruptedException {
        List<Tally> tallies = watch.whileWanted(execution.getId(), this::sampleAll);
        execution.setReadCount(partitions.stream().mapToLong(Partition::shots).sum());
        transaction.executeWithoutResult(status -> {
            // Batch's version check rolls this back if another worker has taken the step over.
            getJobRepository().update(execution);
            queue.report(execution.getId(), tallies, null);
        });
        execution.setExitStatus(ExitStatus.COMPLETED);
    }

    /** The partition that was begun last, and so the one to blame for a failure. */
    Partition current() {
        return current;
    }

    /** The tallies of the partitions that were sampled to their end. */
    List<Tally> finished() {
        return finished;
    }

    private List<Tally> sampleAll() throws InterruptedException {

        for (Partition partition : partitions) {
            current = partition;
            finished.addAll(sampler.sample(partition));
        }
        return finished;
    }
}
