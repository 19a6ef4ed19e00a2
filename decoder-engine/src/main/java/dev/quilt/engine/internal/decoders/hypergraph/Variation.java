package dev.quilt.engine.internal.decoders.hypergraph;

import dev.quilt.engine.graph.Hashing;
import dev.quilt.engine.graph.IndexList;
import java.util.Arrays;
import java.util.Random;

/** What sets one member of an ensemble apart. It depends on nothing but the member's number. */
record Variation(int number) {

    private static final double SPREAD = 0.45;
    private static final int FACTOR_BITS = 10;
    private static final double[] FACTORS = logNormalFactors();

    /** A fixed factor for the prior of a part. */
    double jitter(int part) {
        return number == 0 ? 1 : FACTORS[(int) (Hashing.mix((long) number << 32 | part) >>> -FACTOR_BITS)];
    }

    void shuffle(IndexList items) {
        long state = Hashing.mix(number);
        for (int i = items.size() - 1; number > 0 && i > 0; i--) {
            state = state * 6364136223846793005L + 1;
            int other = (int) (((state >>> 32) * (i + 1)) >>> 32);
            int item = items.get(other);
            items.set(other, items.get(i));
            items.set(i, item);
        }
    }

    private static double[] logNormalFactors() {
        var random = new Random(1);
        double[] factors = new double[1 << FACTOR_BITS];

        Arrays.setAll(factors, k -> StrictMath.exp(SPREAD * random.nextGaussian()));
        return factors;
    }
}
