package dev.quilt.service.experiments.job;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.SchedulerClient;
import com.github.kagkarlsson.scheduler.task.CompletionHandler;
import com.github.kagkarlsson.scheduler.task.ExecutionContext;
import com.github.kagkarlsson.scheduler.task.TaskDescriptor;
import com.github.kagkarlsson.scheduler.task.TaskInstance;
import dev.quilt.service.experiments.store.Attempts;
import dev.quilt.service.experiments.store.ExperimentLaunched;
import dev.quilt.service.experiments.store.Followers;
import dev.quilt.service.experiments.worker.Queues;
import dev.quilt.service.web.limits.Limits;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.SmartLifecycle;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/** Gives each launched experiment to one server under a lease, again and again until the experiment has ended. */
@Component
@ConditionalOnWebApplication
class JobQueue implements SmartLifecycle {
    private static final String TABLE = "job_queue";

    /** A server reads stored points leniently, so the name keeps older servers from points whose fields they would drop. */
    private static final String TASK = "manage-3";

    private static final List<String> EARLIER_TASKS = List.of("manage", "manage-2");
    private static final Duration RETRY_DELAY = Duration.ofSeconds(1);

    private final Attempts attempts;
    private final Followers followers;
    private final ExperimentJob job;
    private final SchedulerClient queue;
    private final Scheduler scheduler;
    private volatile boolean running;

    JobQueue(Attempts attempts, Followers followers, ExperimentJob job, Queues queues, Limits limits) {
        this.attempts = attempts;
        this.followers = followers;
        this.job = job;
        this.queue = queues.producer(TABLE);
        var kinds = Stream.concat(Stream.of(TASK), EARLIER_TASKS.stream())
                .map(name -> TaskDescriptor.of(name, ExperimentLaunched.class));
        // Looking before claiming would pile up candidates in memory for as long as all threads are busy.
        this.scheduler = queues.consumer(TABLE, kinds, this::manage, RETRY_DELAY, limits.runningExperiments())
                .pollUsingLockAndFetch(0.5, 1)
                .build();
    }

    @EventListener
    void enqueue(ExperimentLaunched launched) {
        queue.scheduleIfNotExists(TaskDescriptor.of(TASK, ExperimentLaunched.class)
                .instance(launched.experimentId() + "-" + launched.launch())
                .data(launched)
                .scheduledTo(Instant.now()));
    }

    private CompletionHandler<ExperimentLaunched> manage(
            TaskInstance<ExperimentLaunched> claimed, ExecutionContext context) {
        ExperimentLaunched launched = claimed.getData();
        if (followers.isWanted(launched.experimentId())) {
            attempts.begin(launched)
                    .ifPresent(attempt -> job.run(attempt, context.getSchedulerState()::isShuttingDown));
        }
        return attempts.isUnfinished(launched)
                ? (completed, operations) ->
                        operations.reschedule(completed, Instant.now().plus(RETRY_DELAY))
                : new CompletionHandler.OnCompleteRemove<>();
    }

    @Override
    public void start() {
        scheduler.start();
        running = true;
    }

    @Override
    public void stop() {
        scheduler.stop();
        running = false;
    }

    @Override
    public boolean isRunning() {
        return running;
    }
}
