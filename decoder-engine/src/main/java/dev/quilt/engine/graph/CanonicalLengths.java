package dev.quilt.engine.graph;

import dev.quilt.engine.InvalidInputException;

/**
 * Turns weights into the integer lengths that the matcher works with, and breaks their ties canonically.
 *
 * <p>Each length is stretched by a pseudo-random factor in [1, 1 + 2^-24) that depends only on the edge's index, so
 * every window, thread and solver meets the same, almost surely unique, optimum. Among equal weights, k edges then
 * weigh less than k (1 + 2^-24) units, which is less than k + 1 for k up to 2^24. An optimal correction is a forest and
 * has no more edges than the graph has nodes, so the stretch never costs minimum cardinality.
 */
final class CanonicalLengths {
    private static final int STRETCH_BITS = 24;
    private static final int FINEST_RESOLUTION_BITS = 44;

    /** A path through every node stays below 2^61, so sums of two radii and a length fit a long. */
    private static final int LONGEST_PATH_BITS = 59;

    /** Beside a weight above this, one that is so many times lighter is refused, not rounded away. */
    private static final double WIDEST_RANGE = 0x1p24;

    private final double heaviest;
    private final double lightest;
    private final double unitsOfHeaviest;
    private final double spareWeight;
    private final double heaviestAllowed;
    private final double unitsPerWeight;
    private final double longestAllowed;

    CanonicalLengths(int nodeCount, double[] weights) {
        double largest = Double.MIN_VALUE;
        double smallest = Double.MAX_VALUE;
        for (double weight : weights) {
            if (Double.isFinite(weight) && weight != 0) {
                largest = Math.max(largest, Math.abs(weight));
                smallest = Math.min(smallest, Math.abs(weight));
            }
        }
        if (largest > WIDEST_RANGE && largest / smallest > WIDEST_RANGE) {
            throw new InvalidInputException("The weights range from " + smallest + " to " + largest
                    + ", too widely for the light ones to count. To forbid an edge, leave it out, or give it an"
                    + " infinite weight.");
        }
        int nodeBits = 32 - Integer.numberOfLeadingZeros(Math.max(nodeCount, 1) - 1);
        heaviest = largest;
        unitsOfHeaviest = 1L << Math.min(FINEST_RESOLUTION_BITS, LONGEST_PATH_BITS - nodeBits);
        lightest = Math.min(smallest, largest);
        // The graph's own weights fill half of the longest path. The next two share the other half.
        spareWeight = heaviest * (Math.scalb(1.0, LONGEST_PATH_BITS - 1) / unitsOfHeaviest);
        heaviestAllowed = heaviest * (Math.scalb(1.49, LONGEST_PATH_BITS - nodeBits) / unitsOfHeaviest);
        unitsPerWeight = Math.min(unitsOfHeaviest / heaviest, Double.MAX_VALUE);
        longestAllowed = 2 * Math.scalb(1.49, LONGEST_PATH_BITS - nodeBits);
    }

    /** A weight that every edge may have at once without any path overflowing. */
    double heaviestAllowed() {
        return heaviestAllowed;
    }

    /** What some edges may weigh together on top of that. */
    double spareWeight() {
        return spareWeight;
    }

    /** Positive, so that no cycle is free, and even, so that two growing regions meet at a whole time. */
    long of(int edge, double weight) {
        long units = units(weight);
        return stretched(edge, units, units);
    }

    /** The same, but a zero weight is stretched as far as the lightest edge is, so that erased edges do not tie. */
    long ofChanged(int edge, double weight) {
        long units = units(weight);
        return stretched(edge, units, weight == 0 ? units(lightest) : units);
    }

    /** A length with a weight added, up to that of {@link #heaviestAllowed}. It keeps its stretch. */
    long plus(long length, double weight) {
        double room = longestAllowed - (double) length;
        double extra = 2 * (weight * unitsPerWeight);
        return room > 0 ? length + ((long) (extra < room ? extra : room) & ~1L) : length;
    }

    private long units(double weight) {
        return Math.max(1, Math.round(Math.abs(weight) / heaviest * unitsOfHeaviest));
    }

    private static long stretched(int edge, long units, long stretchedUnits) {
        double fraction = (Hashing.mix(Hashing.GOLDEN_GAMMA * (edge + 1L)) >>> 11) * 0x1p-53;
        return 2 * (units + (long) (fraction * (stretchedUnits >>> STRETCH_BITS)));
    }
}
