package dev.quilt.service.experiments.worker;

import dev.quilt.service.web.limits.Deadlines;
import dev.quilt.service.web.limits.Interrupter;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;

/** Interrupts the threads whose partitions were discarded, as they are when an experiment is cancelled or deleted. */
@Component
class PartitionWatch implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(PartitionWatch.class);
    private static final long POLL_MILLIS = 400;

    private final PartitionQueue queue;
    private final Map<Interrupter, Long> stepByThread = new ConcurrentHashMap<>();
    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();

    PartitionWatch(PartitionQueue queue) {
        this.queue = queue;
        var unused = timer.scheduleWithFixedDelay(this::poll, POLL_MILLIS, POLL_MILLIS, TimeUnit.MILLISECONDS);
    }

    <T> T whileWanted(long stepExecutionId, Deadlines.Work<T, InterruptedException> work) throws InterruptedException {
        var interruption = new Interrupter();
        stepByThread.put(interruption, stepExecutionId);
        try (interruption) {
            return work.run();
        } finally {
            stepByThread.remove(interruption);
        }
    }

    private void poll() {
        Map<Interrupter, Long> running = Map.copyOf(stepByThread);
        try {
            Set<Long> wanted = queue.wanted(running.values());
            running.forEach((interruption, step) -> {
                if (!wanted.contains(step)) {
                    interruption.fire();
                }
            });
        } catch (RuntimeException outage) {
            // The heartbeat reports an outage, and the partitions go on meanwhile.
            LOG.debug("Could not ask which partitions are still wanted", outage);
        }
    }

    @Override
    public void close() {
        timer.shutdownNow();
    }
}
