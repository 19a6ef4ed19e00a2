package dev.quilt.engine.sampling;

import java.util.Collections;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What one series counted over a range of shots. Every field but {@code nanos} is fixed by the shots.
 *
 * @param trials patches for a matching ratio, otherwise the shots that postselection kept
 * @param failures mismatched patches, or failed shots
 * @param unresolved shots that ended with residual defects; they count as failures too
 * @param rounds element r is the number of shots that took r rounds; empty for a matching ratio
 * @param work nodes in all windows solved, summed over shots
 * @param depth nodes in the largest window of each parallel step, summed over steps and shots
 * @param nanos time spent on this series, with an equal share of what the series have in common
 * @param failuresByGroup failures by shot number modulo {@link #GROUPS}, for a bootstrap that respects shared shots
 * @param failedShots the first {@link #FAILED_SHOTS_KEPT} shots with a failure
 * @param waiting element r is the number of defects that still waited after r rounds; null unless the decoder is stitched
 * @param lightestFailure the first of the failed shots with the fewest faults; null if none is known
 * @param gaps null unless they were asked for
 * @param replicates null unless the rate is estimated by splitting; {@code shots} then counts the replicates
 */
public record Tally(
        long shots,
        long trials,
        long failures,
        long unresolved,
        List<Long> rounds,
        long work,
        long depth,
        long nanos,
        List<Long> failuresByGroup,
        List<Long> failedShots,
        @Nullable List<Long> waiting,
        @Nullable Failure lightestFailure,
        @Nullable GapCounts gaps,
        @Nullable Replicates replicates) {
    public static final int GROUPS = 128;
    public static final int FAILED_SHOTS_KEPT = 32;

    /** A failed shot, and how many errors and erasures it had. */
    public record Failure(long shot, int faults) {
        Failure lighter(Failure later) {
            return later.faults < faults ? later : this;
        }
    }

    public Tally {
        rounds = List.copyOf(rounds);
        failuresByGroup = List.copyOf(failuresByGroup);
        failedShots = List.copyOf(failedShots);
        waiting = waiting == null || waiting.isEmpty() ? null : List.copyOf(waiting);
        gaps = gaps == null || gaps.shots().isEmpty() ? null : gaps;
    }

    /** The tally of a series of which neither faults nor gaps are known. */
    public Tally(
            long shots,
            long trials,
            long failures,
            long unresolved,
            List<Long> rounds,
            long work,
            long depth,
            long nanos,
            List<Long> failuresByGroup,
            List<Long> failedShots,
            @Nullable List<Long> waiting) {
        this(
                shots,
                trials,
                failures,
                unresolved,
                rounds,
                work,
                depth,
                nanos,
                failuresByGroup,
                failedShots,
                waiting,
                null,
                null,
                null);
    }

    /** The tally of a series in which no defects wait. */
    public Tally(
            long shots,
            long trials,
            long failures,
            long unresolved,
            List<Long> rounds,
            long work,
            long depth,
            long nanos,
            List<Long> failuresByGroup,
            List<Long> failedShots) {
        this(shots, trials, failures, unresolved, rounds, work, depth, nanos, failuresByGroup, failedShots, null);
    }

    public static Tally empty() {
        return new Tally(0, 0, 0, 0, List.of(), 0, 0, 0, Collections.nCopies(GROUPS, 0L), List.of());
    }

    /** The tally of some replicates, which have no trials. */
    public static Tally of(Replicates replicates) {
        return new Tally(
                replicates.count(),
                0,
                0,
                0,
                List.of(),
                0,
                0,
                replicates.nanos(),
                empty().failuresByGroup,
                List.of(),
                null,
                null,
                null,
                replicates);
    }

    /** The tally of this range of shots followed by a later one. Associative. */
    public Tally plus(Tally later) {
        return new Tally(
                shots + later.shots,
                trials + later.trials,
                failures + later.failures,
                unresolved + later.unresolved,
                Histogram.sum(rounds, later.rounds),
                work + later.work,
                depth + later.depth,
                nanos + later.nanos,
                Histogram.sum(failuresByGroup, later.failuresByGroup),
                Stream.concat(failedShots.stream(), later.failedShots.stream())
                        .limit(FAILED_SHOTS_KEPT)
                        .toList(),
                either(waiting, later.waiting, Histogram::sum),
                either(lightestFailure, later.lightestFailure, Failure::lighter),
                either(gaps, later.gaps, GapCounts::plus),
                either(replicates, later.replicates, Replicates::plus));
    }

    /** This tally with {@code nanos} at zero, so that two runs of the same shots are equal. */
    public Tally withoutTime() {
        return new Tally(
                shots,
                trials,
                failures,
                unresolved,
                rounds,
                work,
                depth,
                0,
                failuresByGroup,
                failedShots,
                waiting,
                lightestFailure,
                gaps,
                replicates == null ? null : replicates.withoutTime());
    }

    private static <T> @Nullable T either(@Nullable T first, @Nullable T second, BinaryOperator<T> both) {
        return first == null ? second : second == null ? first : both.apply(first, second);
    }
}
