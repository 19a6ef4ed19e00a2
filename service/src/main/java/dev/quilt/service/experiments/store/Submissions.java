package dev.quilt.service.experiments.store;

import dev.quilt.engine.Engine;
import dev.quilt.service.web.access.Caller;
import dev.quilt.service.web.limits.Limits;
import dev.quilt.service.web.problem.Labels;
import dev.quilt.service.web.problem.Refusal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.transaction.support.TransactionTemplate;

/** What users do to experiments: submit, import, cancel, resume, extend, grow and delete. */
@Service
public class Submissions {
    private static final int MAX_NAME_LENGTH = 200;
    private static final int MAX_TAG_LENGTH = 100;
    private static final int MAX_TAGS = 50;

    /** Drawn seeds stay exact in JavaScript and in a spreadsheet. */
    private static final long SEED_BOUND = 1_000_000_000_000_000L;

    private final ExperimentRepository experiments;
    private final PointRepository points;
    private final Sweep sweep;
    private final Restarts restarts;
    private final Limits limits;
    private final ApplicationEventPublisher events;
    private final TransactionTemplate transaction;

    Submissions(
            ExperimentRepository experiments,
            PointRepository points,
            Sweep sweep,
            Restarts restarts,
            Limits limits,
            ApplicationEventPublisher events,
            TransactionTemplate transaction) {
        this.experiments = experiments;
        this.points = points;
        this.sweep = sweep;
        this.restarts = restarts;
        this.limits = limits;
        this.events = events;
        this.transaction = transaction;
    }

    /** Checks a spec as {@link #submit} would, and returns its points. */
    Sweep.Expansion preview(ExperimentSpec spec) {
        checkLabels(nameOf(spec), tagsOf(spec));
        return sweep.expand(spec);
    }

    /** Queues an experiment. A key that this caller has used before returns the experiment that it made then. */
    public Experiment submit(ExperimentSpec spec, Caller caller, @Nullable String idempotencyKey) {
        Sweep.Expansion expansion = preview(spec);
        List<TalliedPoint> empty = expansion.points();
        long seed = Objects.requireNonNullElseGet(
                spec.seed(), () -> ThreadLocalRandom.current().nextLong(SEED_BOUND));
        var row = new ExperimentRow(nameOf(spec), spec.kind(), tagsOf(spec), caller.name(), empty.size());
        if (!expansion.notes().isEmpty()) {
            row.annotate(expansion.notes());
        }
        if (idempotencyKey != null) {
            row.rememberRequest(Labels.check("Idempotency-Key", idempotencyKey, MAX_NAME_LENGTH), spec);
        }
        return transaction.execute(status -> {
            experiments.lockSubmissions();
            return earlierSubmission(spec, caller, idempotencyKey).orElseGet(() -> {
                checkRoomInQueue();
                store(row, empty);
                return launch(row, expansion.spec().with("seed", seed));
            });
        });
    }

    /** Stores failure counts that were measured elsewhere as a completed experiment, and has them fitted. */
    public Experiment importCounts(
            String name, List<String> tags, List<TalliedPoint> measured, List<String> notes, Caller caller) {
        checkLabels(name, tags);
        sweep.checkPointCount(measured.size());
        var row = new ExperimentRow(name, Kind.LOGICAL_FAILURE, tags, caller.name(), measured.size());
        row.annotate(notes);
        row.advance(measured.stream().mapToLong(point -> point.tally().shots()).sum(), 1, null);
        row.end(Status.COMPLETED, null);
        transaction.executeWithoutResult(status -> store(row, measured));
        events.publishEvent(new ExperimentMeasured(row.id()));
        return row.view();
    }

    @Transactional
    Experiment cancel(long id, Caller caller) {
        ExperimentRow row = lockOwned(id, caller);
        Status status = row.view().status();
        if (status.isActive()) {
            row.end(Status.CANCELLED, null);
            events.publishEvent(new ExperimentStopped(id));
        } else if (status != Status.CANCELLED) {
            throw Refusal.conflict("Experiment " + id + " has already " + status + ".");
        }
        return row.view();
    }

    @Transactional
    Experiment resume(long id, Caller caller) {
        ExperimentRow row = lockOwned(id, caller);
        Experiment experiment = row.view();
        if (experiment.status() == Status.COMPLETED) {
            throw Refusal.conflict("Experiment " + id + " has all its shots. Extend it to get more.");
        }
        return experiment.status().isActive() ? experiment : relaunch(row, specToContinue(experiment));
    }

    @Transactional
    Experiment extend(long id, Extension extension, Caller caller) {
        ExperimentRow row = lockOwned(id, caller);
        Experiment experiment = row.view();
        ExperimentSpec extended = extension.applyTo(specToContinue(experiment));
        sweep.checkLimits(extended, experiment.progress().points());
        return relaunch(row, extended);
    }

    @Transactional
    Experiment grow(long id, ExperimentSpec asked, Caller caller) {
        ExperimentRow row = lockOwned(id, caller);
        var growth = new Growth(specToContinue(row.view()), points.allOf(id));
        Sweep.Expansion joined = sweep.expand(growth.join(asked));
        List<TalliedPoint> grown = growth.carryOver(joined.spec(), joined.points());
        points.deleteAllOf(id);
        row.countPoints(grown.size());
        store(row, grown);
        return relaunch(row, joined.spec());
    }

    @Transactional
    void delete(long id, Caller caller) {
        ExperimentRow row = lockOwned(id, caller);
        events.publishEvent(new ExperimentStopped(id));
        experiments.delete(row);
    }

    private Optional<Experiment> earlierSubmission(ExperimentSpec spec, Caller caller, @Nullable String key) {
        Optional<ExperimentRow> earlier = Optional.ofNullable(key)
                .flatMap(given -> experiments.findByOwnerAndIdempotencyKey(caller.name(), given));
        if (earlier.isPresent() && !earlier.get().wasRequestedAs(spec)) {
            throw Refusal.conflict("This Idempotency-Key made experiment %d from a different spec."
                    .formatted(earlier.get().id()));
        }
        return earlier.map(ExperimentRow::view);
    }

    private void store(ExperimentRow row, List<TalliedPoint> tallied) {
        experiments.save(row);
        points.saveAll(
                tallied.stream().map(point -> new PointRow(row.id(), point)).toList());
    }

    private Experiment relaunch(ExperimentRow row, ExperimentSpec spec) {
        restarts.restartOutdatedPoints(row, spec);
        experiments.lockSubmissions();
        checkRoomInQueue();
        return launch(row, spec);
    }

    private Experiment launch(ExperimentRow row, ExperimentSpec spec) {
        events.publishEvent(row.launch(spec));
        return row.view();
    }

    private void checkRoomInQueue() {
        if (experiments.countByStatusIn(List.of(Status.QUEUED, Status.RUNNING)) >= limits.queuedExperiments()) {
            throw Refusal.busy("The queue is at its limit of " + limits.queuedExperiments() + " experiments.");
        }
    }

    private ExperimentRow lockOwned(long id, Caller caller) {
        ExperimentRow row = experiments.findLockedById(id).orElseThrow(() -> Experiments.missing(id));
        caller.requireOwner(row.view().owner(), "experiment " + id);
        return row;
    }

    private static ExperimentSpec specToContinue(Experiment experiment) {
        ExperimentSpec spec = experiment.spec();
        if (spec == null) {
            throw Refusal.conflict("Experiment " + experiment.id() + " was imported, so Quilt cannot sample it.");
        }
        if (!Objects.equals(experiment.engineVersion(), Engine.version())) {
            throw Refusal.conflict("Experiment %d has counts from engine version %d, which version %d cannot add to."
                    .formatted(experiment.id(), experiment.engineVersion(), Engine.version()));
        }
        return spec;
    }

    private static String nameOf(ExperimentSpec spec) {
        return Objects.requireNonNullElse(spec.name(), spec.kind().toString());
    }

    private static List<String> tagsOf(ExperimentSpec spec) {
        return Objects.requireNonNullElse(spec.tags(), List.of());
    }

    private static void checkLabels(String name, List<String> tags) {
        Labels.check("name", name, MAX_NAME_LENGTH);
        if (tags.size() > MAX_TAGS) {
            throw Refusal.invalid("tags", tags.size() + " tags are more than " + MAX_TAGS);
        }
        IntStream.range(0, tags.size()).forEach(i -> Labels.check("tags[" + i + "]", tags.get(i), MAX_TAG_LENGTH));
    }
}
