package dev.quilt.service.experiments.store;

import dev.quilt.engine.analysis.Counts;
import dev.quilt.engine.analysis.Estimate;
import dev.quilt.engine.analysis.EstimatedRate;
import dev.quilt.engine.analysis.MeasuredPoint;
import dev.quilt.engine.analysis.MeasuredRate;
import dev.quilt.engine.decoder.Geometry;
import dev.quilt.engine.sampling.Replicates;
import dev.quilt.engine.sampling.Tally;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A point of an experiment with the tally of its first {@link #units} of work.
 *
 * @param caveats whole sentences that must be shown wherever the point's numbers are
 */
public record TalliedPoint(int index, PointDefinition definition, Tally tally, List<String> caveats) {

    /** How many shots or replicates are done. A pilot is over as soon as it is done, so it has none. */
    public long units() {
        return definition.method().isProvisional() ? 0 : tally.shots();
    }

    /** Shots with the discarded ones, or the decodes of all replicates. */
    public long decodes() {
        return tally.replicates() == null ? tally.shots() : replicates().decodes();
    }

    /** The shots that postselection removed, here or before an import. */
    public long discards() {
        return definition.discardsShots()
                ? tally.shots() - tally.trials()
                : Objects.requireNonNullElse(definition.metadataOrNone().discards(), 0L);
    }

    /** Of the shots that were kept. Postselection leaves fewer trials than shots, patches make more, and splitting none. */
    public Counts counts() {
        long kept = Math.min(tally.shots(), tally.trials());
        return new Counts(kept, tally.trials(), tally.failures(), tally.failuresByGroup());
    }

    public Replicates replicates() {
        return Objects.requireNonNullElse(tally.replicates(), Replicates.empty());
    }

    public MeasuredRate measurement() {
        Estimate imported = definition.metadataOrNone().estimate();
        if (imported != null) {
            return new EstimatedRate(imported);
        }
        return tally.replicates() == null ? counts() : replicates().estimate();
    }

    /** As fits take it. */
    public MeasuredPoint measured() {
        Geometry lengths = definition.lengths();
        return new MeasuredPoint(
                definition.series(),
                definition.scenario().distance(),
                definition.scenario().errorRate(),
                lengths == null ? 0 : lengths.a(),
                lengths == null ? 0 : lengths.b(),
                measurement(),
                Objects.requireNonNullElse(definition.rounds(), 0),
                definition.observables());
    }

    /** The rate with its 95% interval, or null while nothing has been measured. */
    public @Nullable Estimate estimate() {
        MeasuredRate measured = measurement();
        return measured instanceof Counts counts && counts.trials() == 0 ? null : measured.rate();
    }

    /** The fewest faults in a failing shot, or null if none is known. */
    public @Nullable Integer lightestFailure() {
        Tally.Failure sampled = tally.lightestFailure();
        if (sampled != null) {
            return sampled.faults();
        }
        List<Integer> errors = replicates().lightestFailure();
        return errors.isEmpty() ? null : errors.size();
    }

    /** The point after its next units of work. A pilot's tally is not added, but settles the method. */
    public TalliedPoint plus(Tally next) {
        if (!definition.method().isProvisional()) {
            return new TalliedPoint(index, definition, tally.plus(next), caveats);
        }
        return next.replicates() == null
                ? new TalliedPoint(index, definition.withMethod(null, null), tally, caveats)
                : new TalliedPoint(index, definition.bySplitting(), Tally.empty(), caveats);
    }

    TalliedPoint withCaveats(List<String> more) {
        return new TalliedPoint(
                index,
                definition,
                tally,
                Stream.concat(caveats.stream(), more.stream()).distinct().toList());
    }
}
