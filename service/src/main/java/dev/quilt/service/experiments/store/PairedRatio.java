package dev.quilt.service.experiments.store;

import dev.quilt.engine.analysis.Counts;
import dev.quilt.engine.analysis.Estimate;
import dev.quilt.engine.analysis.MeasuredRate;
import dev.quilt.engine.sampling.Tally;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The ratio of two decoders' logical error rates on the same shots, with the hybrid score interval of Bonett and Price
 * (Comput. Stat. Data Anal. 50, 3420, 2006). That needs the number of shots on which they disagree. It is estimated
 * from how their failures scatter over the groups of shots, so the decoders need not have run together, or equally far.
 */
public final class PairedRatio {
    private static final int GROUPS = Tally.GROUPS;
    private static final double Z95 = 1.96;

    /** Two decoders' counts at one point. Both start at shot 0. */
    public record Pair(Counts decoder, Counts reference) {
        /** Two rates can be paired if both were counted, and kept their groups of shots. */
        public static Optional<Pair> of(MeasuredRate decoder, MeasuredRate reference) {
            return decoder instanceof Counts own
                            && own.failuresByGroup().size() == GROUPS
                            && reference instanceof Counts other
                            && other.failuresByGroup().size() == GROUPS
                    ? Optional.of(new Pair(own, other))
                    : Optional.empty();
        }

        /** Scales failures to the shots that both decoders have, as Mantel and Haenszel's pooled ratio does. */
        private double weightOf(Counts counts) {
            return (double) Math.min(decoder.trials(), reference.trials()) / counts.trials();
        }
    }

    /** A weighted sum of failures, and the plain count that has the same relative variance. */
    private record Failures(double sum, double count) {
        static Failures of(List<Pair> pairs, boolean ofReference) {
            double sum = 0;
            double variance = 0;
            double heaviest = 0;
            for (Pair pair : pairs) {
                Counts counts = ofReference ? pair.reference() : pair.decoder();
                double weight = pair.weightOf(counts);
                sum += weight * counts.failures();
                variance += weight * weight * counts.failures();
                heaviest = Math.max(heaviest, weight);
            }
            return sum == 0 ? new Failures(heaviest, 0) : new Failures(sum, sum * sum / variance);
        }

        /** A score limit of the sum, which is the lower one for a negative z. Without failures, `sum` is one's weight. */
        double limit(double z) {
            double scale = count == 0 ? sum : sum / count;
            return scale * Math.max(0, count + z * z / 2 + z * Math.sqrt(count + z * z / 4));
        }
    }

    private PairedRatio() {}

    /** At one point. Rates that cannot be paired are taken as independent. */
    public static @Nullable Estimate of(MeasuredRate decoder, MeasuredRate reference) {
        Optional<Pair> pair = Pair.of(decoder, reference);
        return pair.isPresent() ? of(List.of(pair.get())) : ofIndependent(decoder.rate(), reference.rate());
    }

    /** Pooled over the pairs, or null if the reference never failed. */
    public static @Nullable Estimate of(List<Pair> all) {
        List<Pair> pairs = all.stream()
                .filter(pair -> pair.decoder().trials() > 0 && pair.reference().trials() > 0)
                .toList();
        Failures own = Failures.of(pairs, false);
        Failures reference = Failures.of(pairs, true);
        if (reference.count() == 0) {
            return null;
        }
        double disagreements = own.count() == 0
                ? reference.count()
                : own.count()
                        * reference.count()
                        * pairs.stream()
                                .mapToDouble(pair -> varianceOfLog(pair, own.sum(), reference.sum()))
                                .sum();
        double z = Z95 * Math.sqrt(disagreements + 2) / (Math.sqrt(own.count() + 1) + Math.sqrt(reference.count() + 1));
        return own.count() == 0
                ? new Estimate(0, 0, own.limit(Z95) / reference.limit(-z))
                : new Estimate(
                        own.sum() / reference.sum(),
                        own.limit(-z) / reference.limit(z),
                        own.limit(z) / reference.limit(-z));
    }

    /** Of two estimates that share no shots, or null unless both have an interval. */
    static @Nullable Estimate ofIndependent(Estimate own, Estimate reference) {
        if (own.low() == 0 || reference.low() == 0) {
            return null;
        }
        double value = own.value() / reference.value();
        double down = Math.hypot(Math.log(own.value() / own.low()), Math.log(reference.high() / reference.value()));
        double up = Math.hypot(Math.log(own.high() / own.value()), Math.log(reference.value() / reference.low()));
        return new Estimate(value, value * Math.exp(-down), value * Math.exp(up));
    }

    /** One point's part in the variance of the ratio's logarithm. */
    private static double varianceOfLog(Pair pair, double ownSum, double referenceSum) {
        double squares = 0;
        for (int group = 0; group < GROUPS; group++) {
            double residual = excess(pair.decoder(), group) * pair.weightOf(pair.decoder()) / ownSum
                    - excess(pair.reference(), group) * pair.weightOf(pair.reference()) / referenceSum;
            squares += residual * residual;
        }
        return squares * GROUPS / (GROUPS - 1);
    }

    private static double excess(Counts counts, int group) {
        long shots = counts.shots() / GROUPS + (group < counts.shots() % GROUPS ? 1 : 0);
        return counts.failuresByGroup().get(group) - (double) counts.failures() * shots / counts.shots();
    }
}
