package dev.quilt.engine.internal.splitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Weighted failing shots of one noise level, and an unbiased estimate of that level's logical error rate.
 *
 * <p>A shot goes down a level by <em>thinning</em>: it loses errors at random, and survives if it still fails. Weighing
 * it by its likelihood ratio would save that decode, but then every error would add variance, however far it is from
 * the failure. Some shots fail only without the lost errors, and thinning reaches those too seldom. So a survivor is
 * <em>thickened</em> with fresh errors until it fails again, and weighs as much as that takes tries.
 */
final class Population {
    static final int TRIALS_PER_CHAIN = 12;

    /** A trial shifts and thins its shot, and sometimes thickens it. */
    static final double DECODES_PER_CHAIN = 2.5 * TRIALS_PER_CHAIN;

    /** A shifted error often serves the failure as well as before, so more are shifted than thinned out. */
    private static final double SHIFTED_PER_THINNED = 1.5;

    private static final double MOST_SHIFTED = 0.5;
    private static final int PRUNED_SHOTS = 4;

    private final Walker walker;
    private final Level level;
    private final List<Member> members = new ArrayList<>();

    /** The rate that a unit of weight stands for. */
    private final double unit;

    private long totalWeight;

    @SuppressWarnings("ArrayRecordComponent") // Members are never compared.
    private record Member(int[] shot, long cumulativeWeight) {}

    private Population(Walker walker, Level level, double unit) {
        this.walker = walker;
        this.level = level;
        this.unit = unit;
    }

    /** The failures among some fresh shots. */
    static Population sample(Walker walker, Level level, int shots) {
        var failures = new Population(walker, level, 1.0 / shots);
        for (int i = 0; i < shots; i++) {
            int[] shot = walker.sample(level);
            if (shot != null) {
                failures.add(shot, 1);
            }
        }
        return failures;
    }

    Level level() {
        return level;
    }

    int size() {
        return members.size();
    }

    double rate() {
        return unit * (double) totalWeight;
    }

    /** The population of a lower level, from Markov chains that start at a systematic resample of this one. */
    Population descend(Level lower, int chains) {
        var next = new Population(walker, lower, rate() / (chains * TRIALS_PER_CHAIN));
        double offset = walker.uniform();
        int member = 0;
        for (int chain = 0; chain < chains && !members.isEmpty(); chain++) {
            long drawn = (long) ((chain + offset) / chains * (double) totalWeight);
            while (member < size() - 1 && members.get(member).cumulativeWeight <= drawn) {
                member++;
            }
            wander(members.get(member).shot, next);
        }
        return next;
    }

    /** The fewest errors that fail, among what is left of a few shots once they are pruned. */
    List<Integer> lightestFailure() {
        return members.stream()
                .map(Member::shot)
                .distinct()
                .sorted(Comparator.comparingInt(shot -> shot.length))
                .limit(PRUNED_SHOTS)
                .map(walker::prune)
                .min(Comparator.comparingInt(shot -> shot.length))
                .map(shot -> Arrays.stream(shot).boxed().toList())
                .orElse(List.of());
    }

    /** A thickened shot is as typical a failure of this level as the one that was thinned, so the chain moves on to it. */
    private void wander(int[] start, Population next) {
        double thinnedShare = 1 - next.level.expectedErrors() / level.expectedErrors();
        double shiftedShare = Math.min(MOST_SHIFTED, SHIFTED_PER_THINNED * thinnedShare);
        int[] shot = start;
        for (int trial = 0; trial < TRIALS_PER_CHAIN; trial++) {
            shot = walker.shift(shot, level, shiftedShare);
            int[] thinned = walker.thin(shot, level, next.level);
            if (thinned != null) {
                long tries = 0;
                do {
                    shot = walker.thicken(thinned, next.level, level);
                    tries++;
                } while (shot == null);
                next.add(thinned, tries);
            }
        }
    }

    private void add(int[] shot, long weight) {
        totalWeight += weight;
        members.add(new Member(shot, totalWeight));
    }
}
