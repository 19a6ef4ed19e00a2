package dev.quilt.service.worker;

import com.github.kagkarlsson.scheduler.SchedulerClient;
import com.github.kagkarlsson.scheduler.task.Priority;
import com.github.kagkarlsson.scheduler.task.TaskDescriptor;
import dev.quilt.engine.Engine;
import dev.quilt.engine.sampling.Tally;
import dev.quilt.service.json.Json;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Carries partitions from jobs to workers, and their outcomes back. Each is known by its Batch step execution. */
@Component
public class PartitionQueue {
    static final String TABLE = "partition_queue";

    /** The name holds the engine's version, so a worker whose engine would give other counts passes the work by. */
    static final TaskDescriptor<Item> TASK = TaskDescriptor.of("sample-engine-" + Engine.version(), Item.class);

    private final SchedulerClient queue;
    private final JdbcClient database;

    /** @param faults how often the partition has thrown; lost leases and outages are not its fault */
    record Item(long stepExecutionId, Partition partition, int faults) {}

    /** One tally for each of the partition's shares, or why there are none. */
    public record Outcome(
            long stepExecutionId,
            List<Tally> tallies,
            @Nullable String failure) {}

    record Depth(long waiting, long running) {}

    PartitionQueue(Queues queues, JdbcClient database) {
        this.queue = queues.producer(TABLE);
        this.database = database;
    }

    public void send(long stepExecutionId, Partition partition, boolean urgent) {
        queue.scheduleIfNotExists(TASK.instance(Long.toString(stepExecutionId))
                .data(new Item(stepExecutionId, partition, 0))
                .priority(urgent ? Priority.HIGH : Priority.MEDIUM)
                .scheduledTo(Instant.now()));
    }

    public List<Outcome> outcomes(Collection<Long> stepExecutionIds) {
        return database.sql("""
                        select step_execution_id, coalesce(tallies, '[]') as tallies, failure
                        from partition_outcome join batch_step_execution using (step_execution_id)
                        where step_execution_id = any(?) and (status = 'COMPLETED' or failure is not null)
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

    boolean isWanted(long stepExecutionId) {
        return database.sql("select exists (select from batch_step_execution where step_execution_id = ?)")
                .param(stepExecutionId)
                .query(Boolean.class)
                .single();
    }

    void reportTallies(long stepExecutionId, List<Tally> tallies) {
        database.sql(
                        "insert into partition_outcome (step_execution_id, tallies) values (?, ?::jsonb) on conflict do nothing")
                .params(stepExecutionId, Json.write(tallies))
                .update();
    }

    void reportFailure(long stepExecutionId, String cause) {
        database.sql("insert into partition_outcome (step_execution_id, failure) values (?, ?) on conflict do nothing")
                .params(stepExecutionId, cause)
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
