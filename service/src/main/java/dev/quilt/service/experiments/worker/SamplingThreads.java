package dev.quilt.service.experiments.worker;

import com.github.kagkarlsson.scheduler.Scheduler;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.autoconfigure.condition.ConditionalOnExpression;
import org.springframework.context.SmartLifecycle;
import org.springframework.stereotype.Component;

/** This process's sampling threads, and the heartbeat that lists them for others. */
@Component
@ConditionalOnExpression("${quilt.threads} > 0")
class SamplingThreads implements SmartLifecycle {
    private static final Logger LOG = LoggerFactory.getLogger(SamplingThreads.class);

    private final int threads;
    private final String healthFile;
    private final Queues queues;
    private final Workers workers;
    private final PartitionSampler sampler;
    private final Scheduler scheduler;
    private final ScheduledExecutorService heartbeats = Executors.newSingleThreadScheduledExecutor();
    private volatile boolean running;
    private boolean connected = true;

    SamplingThreads(
            @Value("${quilt.threads}") int threads,
            @Value("${quilt.health-file}") String healthFile,
            Queues queues,
            Workers workers,
            PartitionSampler sampler,
            PartitionTask partitions) {
        this.threads = threads;
        this.healthFile = healthFile;
        this.queues = queues;
        this.workers = workers;
        this.sampler = sampler;
        var kinds = Stream.of(PartitionFormat.values()).map(PartitionFormat::task);
        // Looking before claiming is what leaves another engine version's partitions alone.
        this.scheduler = queues.consumer(PartitionQueue.TABLE, kinds, partitions, queues.heartbeatInterval(), threads)
                .pollUsingFetchAndLockOnExecute(1, 4)
                .build();
    }

    @Override
    public void start() {
        running = true;
        beat();
        long interval = queues.heartbeatInterval().toMillis();
        var unused = heartbeats.scheduleWithFixedDelay(this::beat, interval, interval, TimeUnit.MILLISECONDS);
        scheduler.start();
    }

    private synchronized void beat() {
        if (!running) {
            return;
        }
        try {
            workers.announce(threads, scheduler.getCurrentlyExecuting().size(), sampler.shotsSampled());
            if (!healthFile.isEmpty()) {
                Files.writeString(Path.of(healthFile), Instant.now() + "\n");
            }
            if (!connected) {
                LOG.info("The heartbeat is back");
            }
            connected = true;
        } catch (IOException | RuntimeException e) {
            if (connected) {
                LOG.warn("The heartbeat failed, and will be tried again: {}", e.toString());
            }
            connected = false;
        }
    }

    /** Finishes the partitions in hand, or gives back those that take too long. */
    @Override
    public void stop() {
        scheduler.stop();
        heartbeats.shutdown();
        signOff();
    }

    private synchronized void signOff() {
        running = false;
        if (connected) {
            workers.withdraw();
        }
    }

    @Override
    public boolean isRunning() {
        return running;
    }
}
