package dev.quilt.service.experiments.worker;

import com.github.kagkarlsson.scheduler.task.CompletionHandler;
import com.github.kagkarlsson.scheduler.task.ExecutionContext;
import com.github.kagkarlsson.scheduler.task.ExecutionHandler;
import com.github.kagkarlsson.scheduler.task.TaskInstance;
import dev.quilt.service.experiments.store.Revisions;
import dev.quilt.service.experiments.worker.PartitionQueue.Item;
import dev.quilt.service.models.scenario.Scenario;
import dev.quilt.service.web.problem.Outage;
import dev.quilt.service.web.problem.Refusal;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.locks.LockSupport;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.batch.core.BatchStatus;
import org.springframework.batch.core.job.JobInterruptedException;
import org.springframework.batch.core.repository.JobRepository;
import org.springframework.batch.core.step.StepExecution;
import org.springframework.dao.OptimisticLockingFailureException;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.exc.UnrecognizedPropertyException;

/** Runs a claimed partition, and decides whether it is done, should be tried again, or has failed for good. */
@Component
class PartitionTask implements ExecutionHandler<Item> {
    private static final Logger LOG = LoggerFactory.getLogger(PartitionTask.class);
    private static final int TRIES = 3;
    private static final Duration RETRY_DELAY = Duration.ofSeconds(1);

    private final PartitionSampler sampler;
    private final PartitionWatch watch;
    private final PartitionQueue queue;
    private final Workers workers;
    private final JobRepository repository;
    private final TransactionTemplate transaction;

    PartitionTask(
            PartitionSampler sampler,
            PartitionWatch watch,
            PartitionQueue queue,
            Workers workers,
            JobRepository repository,
            TransactionTemplate transaction) {
        this.sampler = sampler;
        this.watch = watch;
        this.queue = queue;
        this.workers = workers;
        this.repository = repository;
        this.transaction = transaction;
    }

    @Override
    public CompletionHandler<Item> execute(TaskInstance<Item> claimed, ExecutionContext context) {
        Item item;
        try {
            item = claimed.getData();
        } catch (JacksonException | Refusal unreadable) {
            return decline(
                    Long.parseLong(claimed.getId()),
                    workers.anyIsNewer(),
                    "No live worker can read this work: " + describeUnreadable(unreadable));
        }
        Set<String> missing = new TreeSet<>(item.needs());
        missing.removeAll(Revisions.available());
        if (!missing.isEmpty()) {
            return decline(
                    item.stepExecutionId(),
                    workers.anyCanRun(item),
                    "No live worker has " + String.join(" and ", missing));
        }
        var step = new PartitionStep(item.partitions(), sampler, watch, queue, repository, transaction);
        Optional<Throwable> failure = run(step, item.stepExecutionId());
        if (failure.isEmpty()) {
            return new CompletionHandler.OnCompleteRemove<>();
        }
        Throwable cause = failure.get();
        if (context.getSchedulerState().isShuttingDown() || Outage.caused(cause)) {
            return retry(item);
        }
        if (!queue.isWanted(item.stepExecutionId())) {
            return new CompletionHandler.OnCompleteRemove<>();
        }
        if (cause instanceof OptimisticLockingFailureException) {
            LOG.warn("Another worker took over a partition while this one was silent");
            return retry(item);
        }
        return lacksOnlyMemory(item, cause) ? passOn() : afterFault(item.afterFault(), step, cause);
    }

    /** Leaves a bundle to a worker that can run it, or else fails its experiment. */
    private CompletionHandler<Item> decline(long stepExecutionId, boolean anotherMayRunIt, String cause) {
        if (queue.isWanted(stepExecutionId)) {
            if (anotherMayRunIt) {
                return passOn();
            }
            queue.report(
                    stepExecutionId,
                    List.of(),
                    cause + ". Give the workers the server's version of Quilt, and resume.");
        }
        return new CompletionHandler.OnCompleteRemove<>();
    }

    private static String describeUnreadable(RuntimeException cause) {
        if (cause instanceof UnrecognizedPropertyException unknown) {
            return "it has the unknown field " + Refusal.quote(unknown.getPropertyName());
        }
        return Failures.describe(cause);
    }

    /** Whether this worker at another time, or another worker, could run the partition. */
    private boolean lacksOnlyMemory(Item item, Throwable cause) {
        return cause instanceof Refusal refusal
                && (refusal.status() == HttpStatus.TOO_MANY_REQUESTS
                        || (refusal.status() == HttpStatus.CONTENT_TOO_LARGE && workers.anyHasMoreMemory(item)));
    }

    /** Rests first: a thread that is always free would win every partition, and keep them from those that can run. */
    private static CompletionHandler<Item> passOn() {
        LockSupport.parkNanos(RETRY_DELAY.toNanos());
        return (completed, operations) -> operations.reschedule(completed, Instant.now());
    }

    private Optional<Throwable> run(PartitionStep step, long stepExecutionId) {
        try {
            StepExecution execution = repository.getStepExecution(stepExecutionId);
            if (execution == null || execution.getStatus() == BatchStatus.COMPLETED) {
                return Optional.empty();
            }
            step.execute(execution);
            return execution.getFailureExceptions().stream().findFirst();
        } catch (JobInterruptedException | RuntimeException e) {
            return Optional.of(e);
        }
    }

    private CompletionHandler<Item> afterFault(Item item, PartitionStep step, Throwable cause) {
        String reason = Failures.describe(cause);
        LOG.atWarn()
                .setCause(Failures.isExpected(cause) ? null : cause)
                .log("A partition failed, try {} of {}: {}", item.faults(), TRIES, reason);
        if (item.faults() < TRIES) {
            return retry(item);
        }
        Scenario scenario = step.current().scenario();
        queue.report(
                item.stepExecutionId(),
                step.finished(),
                "Sampling at d = %d, p = %s failed %d times: %s"
                        .formatted(scenario.distance(), scenario.errorRate(), TRIES, reason));
        return new CompletionHandler.OnCompleteRemove<>();
    }

    private static CompletionHandler<Item> retry(Item item) {
        return (completed, operations) ->
                operations.reschedule(completed, Instant.now().plus(RETRY_DELAY), item);
    }
}
