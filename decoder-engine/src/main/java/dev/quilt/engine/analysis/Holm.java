package dev.quilt.engine.analysis;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Holm's correction for many tests. It bounds the chance of any false alarm, however the tests are correlated. */
final class Holm {
    private Holm() {}

    static double[] adjust(double[] pValues) {
        List<Integer> smallestFirst = IntStream.range(0, pValues.length)
                .boxed()
                .sorted(Comparator.comparingDouble(test -> pValues[test]))
                .toList();
        double[] adjusted = new double[pValues.length];
        double floor = 0;
        for (int rank = 0; rank < pValues.length; rank++) {
            int test = smallestFirst.get(rank);
            floor = Math.max(floor, Math.min(1, (pValues.length - rank) * pValues[test]));
            adjusted[test] = floor;
        }
        return adjusted;
    }
}
