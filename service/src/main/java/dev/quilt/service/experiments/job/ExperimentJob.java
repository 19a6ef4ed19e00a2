package dev.quilt.service.experiments.job;

import dev.quilt.engine.Engine;
import dev.quilt.service.experiments.store.Attempts;
import dev.quilt.service.experiments.store.Attempts.Attempt;
import dev.quilt.service.experiments.store.ExperimentStopped;
import dev.quilt.service.experiments.store.Experiments;
import dev.quilt.service.experiments.worker.Failures;
import dev.quilt.service.experiments.worker.PartitionQueue;
import dev.quilt.service.experiments.worker.Workers;
import dev.quilt.service.web.problem.Outage;
import dev.quilt.service.web.problem.Refusal;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.batch.core.BatchStatus;
import org.springframework.batch.core.job.Job;
import org.springframework.batch.core.job.JobExecution;
import org.springframework.batch.core.job.JobExecutionException;
import org.springframework.batch.core.job.JobInterruptedException;
import org.springframework.batch.core.job.builder.JobBuilder;
import org.springframework.batch.core.job.parameters.JobParametersBuilder;
import org.springframework.batch.core.launch.JobOperator;
import org.springframework.batch.core.repository.JobRepository;
import org.springframework.batch.core.step.Step;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.context.event.EventListener;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;

/**
 * The Batch job of an experiment: sampling, then fitting. All that it needs to continue is in the points, so each
 * attempt is a new job instance and no Batch state is ever recovered.
 */
@Component
class ExperimentJob {
    private static final Logger LOG = LoggerFactory.getLogger(ExperimentJob.class);

    private final Experiments experiments;
    private final Attempts attempts;
    private final PartitionQueue queue;
    private final Workers workers;
    private final JobRepository repository;
    private final JobOperator operator;
    private final ApplicationEventPublisher events;

    ExperimentJob(
            Experiments experiments,
            Attempts attempts,
            PartitionQueue queue,
            Workers workers,
            JobRepository repository,
            JobOperator operator,
            ApplicationEventPublisher events) {
        this.experiments = experiments;
        this.attempts = attempts;
        this.queue = queue;
        this.workers = workers;
        this.repository = repository;
        this.operator = operator;
        this.events = events;
    }

    /** Returns when the attempt is over. It leaves the experiment running if another attempt should follow. */
    void run(Attempt attempt, BooleanSupplier shuttingDown) {
        long id = attempt.experiment().id();
        Integer version = attempt.experiment().engineVersion();
        if (!Objects.equals(version, Engine.version())) {
            attempts.fail(
                    attempt,
                    "It was begun with engine version %d, and version %d would give other counts. Submit its spec again."
                            .formatted(version, Engine.version()));
            return;
        }
        try {
            queue.discardAttemptsBefore(id, attempt.number());
            JobExecution execution = operator.start(
                    job(attempts.withCurrentRevisions(attempt), shuttingDown),
                    new JobParametersBuilder()
                            .addLong("experiment", id)
                            .addLong("attempt", (long) attempt.number())
                            .toJobParameters());
            if (execution.getStatus() == BatchStatus.COMPLETED) {
                attempts.complete(attempt);
            } else {
                failUnlessInterrupted(attempt, execution.getAllFailureExceptions());
            }
        } catch (JobExecutionException | RuntimeException e) {
            failUnlessInterrupted(attempt, List.of(e));
        }
    }

    private Job job(Attempt attempt, BooleanSupplier shuttingDown) {
        long id = attempt.experiment().id();
        Step sampling =
                new SamplingStep(attempt, experiments.points(id), attempts, queue, workers, repository, shuttingDown);
        Step fitting = new FittingStep(id, events, repository);
        return new JobBuilder("experiment", repository)
                .start(sampling)
                .next(fitting)
                .build();
    }

    private void failUnlessInterrupted(Attempt attempt, List<Throwable> failures) {
        boolean interrupted = failures.stream()
                .anyMatch(failure -> failure instanceof JobInterruptedException
                        || failure instanceof InterruptedException
                        || Outage.caused(failure)
                        || (failure instanceof Refusal refusal && refusal.status() == HttpStatus.TOO_MANY_REQUESTS));
        if (interrupted || failures.isEmpty() || !attempts.isCurrent(attempt)) {
            return;
        }
        Throwable cause = failures.get(0);
        String reason = Failures.describe(cause);
        LOG.atWarn()
                .setCause(Failures.isExpected(cause) ? null : cause)
                .log("Experiment {} failed: {}", attempt.experiment().id(), reason);
        attempts.fail(attempt, reason);
    }

    @EventListener
    void forget(ExperimentStopped stopped) {
        queue.discardAttemptsBefore(stopped.experimentId(), Integer.MAX_VALUE);
    }
}
