package dev.quilt.service.experiments.worker;

import com.github.kagkarlsson.scheduler.SchedulerClient;
import com.github.kagkarlsson.scheduler.task.Priority;
import dev.quilt.engine.sampling.Tally;
import dev.quilt.service.web.json.Json;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Carries partitions from jobs to workers, and their outcomes back. Each bundle is known by its Batch step execution. */
@Component
public class PartitionQueue {
    static final String TABLE = "partition_queue";

    private final SchedulerClient queue;
    private final JdbcClient database;
    private final BatchTables steps;

    /**
     * A <em>bundle</em> of partitions, which one thread samples one after another.
     *
     * @param more those after the first, or null, which is all that older workers can read
     * @param faults how often the bundle has thrown; lost leases and outages are not its fault
     */
    record Item(
            long stepExecutionId,
            Partition partition,
            @Nullable List<Partition> more,
            int faults) {
        static Item of(long stepExecutionId, List<Partition> partitions) {
            List<Partition> more = partitions.subList(1, partitions.size());
            return new Item(stepExecutionId, partitions.get(0), more.isEmpty() ? null : more, 0);
        }

        List<Partition> partitions() {
            return Stream.concat(Stream.of(partition), more == null ? Stream.empty() : more.stream())
                    .toList();
        }

        /** The revisions that a worker must have. */
        Set<String> needs() {
            return partitions().stream()
                    .flatMap(each -> each.shares().stream())
                    .flatMap(share -> share.definition().needs().stream())
                    .collect(Collectors.toCollection(TreeSet::new));
        }

        Item afterFault() {
            return new Item(stepExecutionId, partition, more, faults + 1);
        }
    }

    /** One tally for each share of each partition. After a failure, only of the partitions before the failed one. */
    public record Outcome(
            long stepExecutionId,
            List<Tally> tallies,
            @Nullable String failure) {}

    record Depth(long waiting, long running) {}

    PartitionQueue(Queues queues, JdbcClient database, BatchTables steps) {
        this.queue = queues.producer(TABLE);
        this.database = database;
        this.steps = steps;
    }

    public void send(long stepExecutionId, List<Partition> partitions, boolean urgent) {
        Item item = Item.of(stepExecutionId, partitions);
        queue.scheduleIfNotExists(PartitionFormat.of(item)
                .task()
                .instance(Long.toString(stepExecutionId))
                .data(item)
                .priority(urgent ? Priority.HIGH : Priority.MEDIUM)
                .scheduledTo(Instant.now()));
    }

    public List<Outcome> outcomes(Collection<Long> stepExecutionIds) {
        List<Outcome> reported = database.sql("""
                        select step_execution_id, coalesce(tallies, '[]') as tallies, failure
                        from partition_outcome where step_execution_id = any(?)
                        """)
                .param(BatchTables.toArray(stepExecutionIds))
                .query((row, number) -> new Outcome(
                        row.getLong("step_execution_id"),
                        List.of(Json.read(row.getString("tallies"), Tally[].class)),
                        row.getString("failure")))
                .list();
        Set<Long> completed = steps.completedSteps(
                reported.stream().map(Outcome::stepExecutionId).toList());
        return reported.stream()
                .filter(outcome -> outcome.failure() != null || completed.contains(outcome.stepExecutionId()))
                .toList();
    }

    /** Forgets partitions. A worker that holds one finds its step execution gone, and drops it. */
    public void discard(Collection<Long> stepExecutionIds) {
        steps.deleteSteps(stepExecutionIds);
    }

    boolean isWanted(long stepExecutionId) {
        return !steps.existingSteps(List.of(stepExecutionId)).isEmpty();
    }

    void report(long stepExecutionId, List<Tally> tallies, @Nullable String failure) {
        database.sql(
                        "insert into partition_outcome (step_execution_id, tallies, failure) values (?, ?::jsonb, ?) on conflict do nothing")
                .params(stepExecutionId, Json.write(tallies))
                .param(failure)
                .update();
    }

    Depth depth() {
        return new Depth(countWanted(false), countWanted(true));
    }

    private int countWanted(boolean picked) {
        List<Long> queued = database.sql(
                        "select task_instance::bigint from partition_queue where picked = ? and task_instance ~ '^[0-9]+$'")
                .param(picked)
                .query((row, number) -> row.getLong(1))
                .list();
        return steps.existingSteps(queued).size();
    }
}
