package dev.quilt.service.experiments.store;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.context.SmartLifecycle;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * Ties the work of a private server, which a command starts for itself, to the commands that wait for it. A command
 * <em>follows</em> its experiment by asking about it every second. Without that the experiment is put aside and then
 * cancelled, by whichever server is up. A standing server's own experiments need no follower.
 */
@Component
@ConditionalOnWebApplication
public class Followers implements SmartLifecycle {
    private static final Logger LOG = LoggerFactory.getLogger(Followers.class);
    private static final Duration SILENCE = Duration.ofSeconds(5);
    /** Counted in checks, not by the clock, so that a command outlasts a restart of its server or a suspended laptop. */
    private static final int CHECKS_BEFORE_CANCELLING = 5;

    private final ExperimentRepository experiments;
    private final TransactionTemplate transaction;
    private final ApplicationEventPublisher events;
    private final boolean isPrivate;
    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
    private final Map<Long, Integer> silentChecks = new HashMap<>();
    private volatile boolean running;

    Followers(
            ExperimentRepository experiments,
            TransactionTemplate transaction,
            ApplicationEventPublisher events,
            @Value("${quilt.private:false}") boolean isPrivate) {
        this.experiments = experiments;
        this.transaction = transaction;
        this.events = events;
        this.isPrivate = isPrivate;
    }

    /** On a standing server only an explicit request counts, so that a look at the dashboard revives nothing. */
    void noteRequest(long id, boolean follows) {
        if (isPrivate || follows) {
            transaction.executeWithoutResult(status -> experiments.follow(id, isPrivate));
        }
    }

    /** Whether this server should spend time on an experiment now. */
    public boolean isWanted(long id) {
        return experiments.isFollowed(id, SILENCE.toSeconds()).orElse(!isPrivate);
    }

    private void check() {
        try {
            List<Long> silent = experiments.withSilentFollower(SILENCE.toSeconds());
            silentChecks.keySet().retainAll(silent);
            for (long id : silent) {
                boolean cancel = silentChecks.merge(id, 1, Integer::sum) > CHECKS_BEFORE_CANCELLING;
                transaction.executeWithoutResult(
                        status -> experiments.findLockedById(id).ifPresent(row -> stopSampling(row, cancel)));
            }
        } catch (RuntimeException outage) {
            // The followers cannot be heard either.
            silentChecks.clear();
            LOG.debug("Could not ask which experiments are still followed", outage);
        }
    }

    private void stopSampling(ExperimentRow row, boolean cancel) {
        if (row.view().status().isActive()) {
            if (cancel) {
                row.end(Status.CANCELLED, null);
            } else {
                row.putAside();
            }
            events.publishEvent(new ExperimentStopped(row.id()));
        }
    }

    @Override
    public void start() {
        check();
        var unused = timer.scheduleWithFixedDelay(this::check, 1, 1, TimeUnit.SECONDS);
        running = true;
    }

    @Override
    public void stop() {
        timer.shutdownNow();
        running = false;
    }

    @Override
    public boolean isRunning() {
        return running;
    }

    /** Starts before the sampling threads, so that they do not find a dead command's partitions. */
    @Override
    public int getPhase() {
        return DEFAULT_PHASE - 1;
    }
}
