package dev.quilt.engine.analysis;

import dev.quilt.engine.InvalidInputException;
import java.util.List;

/**
 * What was counted at one point.
 *
 * @param trials patches for a matching ratio, otherwise equal to {@code shots}
 * @param failuresByGroup the failures of the shots whose number is g modulo the list's size, for each g; empty when
 *     only the totals are known
 */
public record Counts(long shots, long trials, long failures, List<Long> failuresByGroup) implements MeasuredRate {
    /** With fewer groups than this, their scatter says too little about the variance. */
    private static final int MIN_GROUPS = 30;

    public Counts {
        failuresByGroup = List.copyOf(failuresByGroup);
        if (shots < 0 || trials < shots || (shots == 0 && trials > 0) || failures < 0 || failures > trials) {
            throw new InvalidInputException(
                    "%d failures in %d trials of %d shots is not a possible count".formatted(failures, trials, shots));
        }
        long grouped = failuresByGroup.stream().mapToLong(Long::longValue).sum();
        if (!failuresByGroup.isEmpty() && grouped != failures) {
            throw new InvalidInputException("the groups hold %d failures, not %d".formatted(grouped, failures));
        }
    }

    /** Independent shots, of which only the totals are known. */
    public static Counts of(long shots, long failures) {
        return new Counts(shots, shots, failures, List.of());
    }

    /** The rate with Wilson's score interval, on the effective number of trials. No shots give [0, 1]. */
    @Override
    public Estimate rate() {
        if (trials == 0) {
            return new Estimate(0, 0, 1);
        }
        double rate = fraction();
        double n = effectiveTrials();
        double pull = Estimate.Z95 * Estimate.Z95 / n;
        double centre = (rate + pull / 2) / (1 + pull);
        double halfWidth = Estimate.Z95 * Math.sqrt((rate * (1 - rate) + pull / 4) / n) / (1 + pull);
        return new Estimate(rate, failures == 0 ? 0 : centre - halfWidth, failures == trials ? 1 : centre + halfWidth);
    }

    double fraction() {
        return (double) failures / trials;
    }

    /**
     * How many independent trials would give the same variance. Patches of one shot are correlated, so this lies
     * between the shots and the patches, and the scatter of the groups says where.
     */
    double effectiveTrials() {
        long rarer = Math.min(failures, trials - failures);
        if (trials == shots || rarer == 0 || !hasGroups()) {
            return (double) shots;
        }
        double patchesPerShot = (double) trials / shots;
        double measured = Math.min(Math.max(varianceOverBinomial(), 1), patchesPerShot);
        // A few failures cannot show how they cluster, so one more is imagined to cluster as badly as possible.
        return trials / ((rarer * measured + patchesPerShot) / (rarer + 1));
    }

    boolean hasGroups() {
        return Math.min(shots, failuresByGroup.size()) >= MIN_GROUPS;
    }

    double trialsInGroup(int group) {
        int groups = failuresByGroup.size();
        long shotsInGroup = shots / groups + (group < shots % groups ? 1 : 0);
        return shotsInGroup * ((double) trials / shots);
    }

    private double varianceOverBinomial() {
        int groups = (int) Math.min(shots, failuresByGroup.size());
        double rate = fraction();
        double squares = 0;
        for (int group = 0; group < groups; group++) {
            double excess = failuresByGroup.get(group) - rate * trialsInGroup(group);
            squares += excess * excess;
        }
        return squares * groups / (groups - 1) / (trials * rate * (1 - rate));
    }
}
