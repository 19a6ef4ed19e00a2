package dev.quilt.engine.analysis;

import dev.quilt.engine.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** The points that a fit may use. Bounds are inclusive, and one that is left out does not bind. */
public record FitWindow(
        @Nullable Integer minDistance,
        @Nullable Integer maxDistance,
        @Nullable Double minErrorRate,
        @Nullable Double maxErrorRate,
        @Nullable Integer minA,
        @Nullable Integer maxA,
        @Nullable Integer minB,
        @Nullable Integer maxB) {

    public static final FitWindow ALL = new FitWindow(null, null, null, null, null, null, null, null);

    public FitWindow {
        requireOrdered("Distance", minDistance, maxDistance);
        requireOrdered("ErrorRate", minErrorRate, maxErrorRate);
        requireOrdered("A", minA, maxA);
        requireOrdered("B", minB, maxB);
    }

    public boolean includes(MeasuredPoint point) {
        return within(point.distance(), minDistance, maxDistance)
                && within(point.errorRate(), minErrorRate, maxErrorRate)
                && (point.a() == 0 || (within(point.a(), minA, maxA) && within(point.b(), minB, maxB)));
    }

    private static boolean within(double value, @Nullable Number min, @Nullable Number max) {
        return (min == null || value >= min.doubleValue()) && (max == null || value <= max.doubleValue());
    }

    private static void requireOrdered(String name, @Nullable Number min, @Nullable Number max) {
        requireFinite("min" + name, min);
        requireFinite("max" + name, max);
        if (min != null && max != null && min.doubleValue() > max.doubleValue()) {
            throw new InvalidInputException("min" + name + " " + min + " is above max" + name + " " + max);
        }
    }

    private static void requireFinite(String name, @Nullable Number bound) {
        if (bound != null && !Double.isFinite(bound.doubleValue())) {
            throw new InvalidInputException(name + " must be a number, not " + bound);
        }
    }
}
