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

/**
 * Carries partitions from jobs to workers, and their outcomes back. Each bundle is known by its Batch step execution.
 * Batch's repository cannot ask about, or delete, many of those at once, so its tables are read here too.
 */
@Component
public class PartitionQueue {
    static final String TABLE = "partition_queue";

    private final SchedulerClient queue;
    private final JdbcClient database;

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

    PartitionQueue(Queues queues, JdbcClient database) {
        this.queue = queues.producer(TABLE);
        this.database = database;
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
        return database.sql("""
                        select step_execution_id, coalesce(tallies, '[]') as tallies, failure
                        from partition_outcome join batch_step_execution using (step_execution_id)
                        where step_execution_id = any(?) and (failure is not null or status = 'COMPLETED')
                        """)
                .param(toArray(stepExecutionIds))
                .query((row, number) -> new Outcome(
                        row.getLong("step_execution_id"),
                        List.of(Json.read(row.getString("tallies"), Tally[].class)),
                        row.getString("failure")))
                .list();
    }

    /** Forgets partitions. A worker that holds one finds its step execution gone, and drops it. */
    public void discard(Collection<Long> stepExecutionIds) {
        database.sql("delete from batch_step_execution where step_execution_id = any(?)")
                .param(toArray(stepExecutionIds))
                .update();
    }

    /** Forgets an experiment's earlier jobs. The cascade takes their partitions too. */
    public void discardAttemptsBefore(long experimentId, int attemptNumber) {
        database.sql("""
                        delete from batch_job_instance where job_instance_id in (
                            select job_instance_id
                            from batch_job_execution
                            join batch_job_execution_params experiment using (job_execution_id)
                            join batch_job_execution_params attempt using (job_execution_id)
                            where experiment.parameter_name = 'experiment' and experiment.parameter_value = ?
                              and attempt.parameter_name = 'attempt' and attempt.parameter_value::bigint < ?)
                        """).params(Long.toString(experimentId), attemptNumber).update();
    }

    /** Those that have not been discarded. */
    Set<Long> wanted(Collection<Long> stepExecutionIds) {
        if (stepExecutionIds.isEmpty()) {
            return Set.of();
        }
        return database.sql("select step_execution_id from batch_step_execution where step_execution_id = any(?)")
                .param(toArray(stepExecutionIds))
                .query((row, number) -> row.getLong(1))
                .set();
    }

    boolean isWanted(long stepExecutionId) {
        return !wanted(List.of(stepExecutionId)).isEmpty();
    }

    void report(long stepExecutionId, List<Tally> tallies, @Nullable String failure) {
        database.sql(
                        "insert into partition_outcome (step_execution_id, tallies, failure) values (?, ?::jsonb, ?) on conflict do nothing")
                .params(stepExecutionId, Json.write(tallies))
                .param(failure)
                .update();
    }

    Depth depth() {
        return database.sql("""
                        select count(*) filter (where not picked) as waiting, count(*) filter (where picked) as running
                        from partition_queue join batch_step_execution on task_instance = step_execution_id::text
                        """).query(Depth.class).single();
    }

    private static long[] toArray(Collection<Long> ids) {
        return ids.stream().mapToLong(Long::longValue).toArray();
    }
}
