package dev.quilt.engine.internal.splitting;

import dev.quilt.engine.InvalidInputException;
import java.util.ArrayList;
import java.util.List;

/**
 * The noise levels from one at which failures are common down to the true one. A small pilot run chooses them before any
 * replicate starts, since a replicate that chose its own would be biased.
 *
 * @param rungs the levels below the top, in descending order
 * @param checked the level at which splitting is compared with direct sampling
 * @param roughRate the pilot's own estimate
 */
record Ladder(Level top, List<Level> rungs, Level checked, double roughRate) {
    private static final double TOP_RATE = 0.015;
    private static final double CHECKED_RATE = 0.002;
    private static final int PILOT_SHOTS = 600;
    private static final int PILOT_CHAINS = 12;

    /** The share of the shots that should still fail one rung lower. */
    private static final double SURVIVAL = 0.3;

    /** On one rung, the logarithm of the rate of any kind of failure should fall by no more than about this. */
    private static final double LONGEST_FALL = 1.4;

    static Ladder plan(Walker walker) {
        Rates rates = walker.rates();
        for (double lift = 0; ; ) {
            Level top = rates.level(lift, 1);
            Population pilot = Population.sample(walker, top, PILOT_SHOTS);
            if (pilot.rate() >= TOP_RATE) {
                return descend(rates, lift, pilot);
            }
            double higher = lift + (pilot.size() == 0 ? 1.5 : 0.5);
            if (rates.level(higher, 1).isSameAs(top)) {
                return descend(rates, lift, requireFailures(Population.sample(walker, top, 10 * PILOT_SHOTS)));
            }
            lift = higher;
        }
    }

    Level bottom() {
        return rungs.isEmpty() ? top : rungs.get(rungs.size() - 1);
    }

    private static Population requireFailures(Population atHighestLevel) {
        if (atHighestLevel.size() == 0) {
            throw new InvalidInputException(
                    "This decoder hardly fails however high the noise is, so splitting has no failures to start from.");
        }
        return atHighestLevel;
    }

    private static Ladder descend(Rates rates, double lift, Population start) {
        var rungs = new ArrayList<Level>();
        Population pilot = start;
        Level top = start.level();
        Level checked = top;
        double longestStep = LONGEST_FALL / Math.max(lift, top.largestLogFactor());
        double step = 0.7 * longestStep;
        for (double height = top.largestLogFactor() > 0 ? 1 : 0; height > 0; ) {
            double lower = Math.max(0, height - step);
            Population next = pilot.descend(rates.level(lift, lower), PILOT_CHAINS);
            double survival = (double) next.size() / (PILOT_CHAINS * Population.TRIALS_PER_CHAIN);
            step = Math.min(longestStep, step * correction(survival));
            if (survival > SURVIVAL / 3) {
                checked = rungs.isEmpty() || next.rate() > CHECKED_RATE ? next.level() : checked;
                rungs.add(next.level());
                pilot = next;
                height = lower;
            }
        }
        return new Ladder(top, rungs, checked, pilot.rate());
    }

    /** The chance that a shot still fails falls about exponentially with the step. This goes half way to the best one. */
    private static double correction(double survival) {
        return Math.sqrt(StrictMath.log(SURVIVAL) / StrictMath.log(Math.max(0.02, Math.min(0.8, survival))));
    }
}
