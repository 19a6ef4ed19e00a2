package dev.quilt.service.experiments.worker;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.SchedulerBuilder;
import com.github.kagkarlsson.scheduler.SchedulerClient;
import com.github.kagkarlsson.scheduler.SchedulerName;
import com.github.kagkarlsson.scheduler.jdbc.PostgreSqlJdbcCustomization;
import com.github.kagkarlsson.scheduler.serializer.Serializer;
import com.github.kagkarlsson.scheduler.task.ExecutionHandler;
import com.github.kagkarlsson.scheduler.task.FailureHandler;
import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.TaskDescriptor;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import dev.quilt.service.web.json.Json;
import dev.quilt.service.web.problem.Refusal;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.convert.DurationUnit;
import org.springframework.jdbc.datasource.TransactionAwareDataSourceProxy;
import org.springframework.stereotype.Component;

/** Opens db-scheduler queues in PostgreSQL. It supplies the claims, the heartbeats and the revival of dead work. */
@Component
public class Queues {
    private static final int HEARTBEATS_PER_LEASE = 5;
    private static final Duration SHUTDOWN_WAIT = Duration.ofSeconds(10);

    private final String processId = UUID.randomUUID().toString().substring(0, 8);
    private final DataSource database;
    private final Duration lease;
    private final Duration poll;

    Queues(
            DataSource database,
            @Value("${quilt.lease}") @DurationUnit(ChronoUnit.SECONDS) Duration lease,
            @Value("${quilt.poll}") Duration poll) {
        if (lease.toSeconds() < 1) {
            throw Refusal.invalid("QUILT_LEASE", "must be at least a second, but is " + lease.toMillis() + " ms");
        }
        this.database = database;
        this.lease = lease;
        this.poll = poll;
    }

    /** Adds to a queue inside the caller's transaction, if there is one. */
    public SchedulerClient producer(String table) {
        return SchedulerClient.Builder.create(new TransactionAwareDataSourceProxy(database))
                .tableName(table)
                .serializer(new JsonSerializer())
                .jdbcCustomization(new PostgreSqlJdbcCustomization(false, false))
                .enablePriority()
                .build();
    }

    /** Runs some kinds of task, each again after a failure or a lost lease. The caller chooses how it polls. */
    public <T> SchedulerBuilder consumer(
            String table, Stream<TaskDescriptor<T>> kinds, ExecutionHandler<T> handler, Duration retry, int threads) {
        List<Task<?>> tasks = kinds.<Task<?>>map(kind -> Tasks.custom(kind)
                        .onFailure(new FailureHandler.OnFailureRetryLater<>(retry))
                        .onDeadExecutionRevive()
                        .execute(handler))
                .toList();
        return Scheduler.create(database, tasks)
                .tableName(table)
                .serializer(new JsonSerializer())
                .jdbcCustomization(new PostgreSqlJdbcCustomization(false, false))
                .enablePriority()
                .schedulerName(new SchedulerName.Fixed(processId))
                .threads(threads)
                // By default it would in time delete items that it does not know: another engine version's work.
                .deleteUnresolvedAfter(ChronoUnit.MILLENNIA.getDuration())
                .pollingInterval(poll)
                .heartbeatInterval(heartbeatInterval())
                .missedHeartbeatsLimit(HEARTBEATS_PER_LEASE)
                .shutdownMaxWait(SHUTDOWN_WAIT);
    }

    String processId() {
        return processId;
    }

    /** How long a silent process keeps its work. */
    Duration lease() {
        return lease;
    }

    Duration heartbeatInterval() {
        return lease.dividedBy(HEARTBEATS_PER_LEASE);
    }

    private static final class JsonSerializer implements Serializer {
        @Override
        public byte[] serialize(Object data) {
            return Json.MAPPER.writeValueAsBytes(data);
        }

        @Override
        public <T> T deserialize(Class<T> type, byte[] json) {
            // Unlike stored data, work is read strictly: a field passed over could change what is counted.
            return Json.MAPPER.readValue(json, type);
        }
    }
}
