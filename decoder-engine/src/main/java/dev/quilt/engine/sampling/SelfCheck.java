package dev.quilt.engine.sampling;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Splitting against direct sampling, at a raised noise level that both reach.
 *
 * @param values each replicate's estimate of the rate at that level
 * @param shots sampled directly at that level
 * @param failures among those shots
 */
public record SelfCheck(List<Double> values, long shots, long failures) {
    static final SelfCheck NONE = new SelfCheck(List.of(), 0, 0);

    /** A sweep has many points, and a sound one should be accused about once in ten thousand. */
    private static final double STANDARD_ERRORS = 4.2;

    public SelfCheck {
        values = List.copyOf(values);
    }

    /** The rate by splitting. */
    public double split() {
        return values.stream().mapToDouble(value -> value).average().orElse(0);
    }

    /** The rate by direct sampling. */
    public double sampled() {
        return shots == 0 ? 0 : (double) failures / shots;
    }

    /** Whether the two rates agree within their errors, as they do while there are too few replicates to tell. */
    public boolean agrees() {
        int count = values.size();
        if (count < Replicates.MIN_COUNT) {
            return true;
        }
        double split = split();
        double squares = values.stream()
                .mapToDouble(value -> (value - split) * (value - split))
                .sum();
        double variance = squares / count / (count - 1) + Math.max(split, sampled()) / shots;
        return Math.abs(split - sampled()) <= STANDARD_ERRORS * Math.sqrt(variance);
    }

    SelfCheck plus(SelfCheck later) {
        return new SelfCheck(
                Stream.concat(values.stream(), later.values.stream()).toList(),
                shots + later.shots,
                failures + later.failures);
    }

    Optional<String> disagreement() {
        return agrees()
                ? Optional.empty()
                : Optional.of(String.format(
                        Locale.ROOT,
                        "Splitting disagrees with direct sampling at a raised noise level, where they give %.3g and"
                                + " %.3g. Do not rely on this estimate.",
                        split(),
                        sampled()));
    }
}
