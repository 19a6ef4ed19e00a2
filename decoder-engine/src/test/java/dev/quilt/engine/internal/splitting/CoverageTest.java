package dev.quilt.engine.internal.splitting;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.quilt.engine.analysis.Estimate;
import dev.quilt.engine.decoder.DecoderSpec;
import dev.quilt.engine.sampling.Replicates;
import org.junit.jupiter.api.Test;

/**
 * Runs that stop at a precision must hold the truth in their intervals. Each case has a few seeded repeats, or 200 with
 * {@code -Dsplitting.repeats=200}, of which 90% must hold it.
 */
class CoverageTest {
    private static final int REPEATS = Integer.getInteger("splitting.repeats", 2);

    @Test
    void chain() {
        assertCovered("chain", Case.chain(15, 0.004), 0.2);
    }

    @Test
    void smallestTorus() {
        assertCovered("torus, d = 3", Case.torus(3, 1e-8, 3), 0.1);
    }

    @Test
    void torus() {
        assertCovered("torus, d = 5", Case.torus(5, 2e-6, 4), 0.2);
    }

    @Test
    void twoKindsOfFailureApart() {
        assertCovered("two chains", Case.longAndShortChain(), 0.2);
    }

    @Test
    void twoKindsOfFailureOnOneOperator() {
        assertCovered("rare edge", Case.chainWithRareEdge(), 0.2);
    }

    @Test
    void undetectableError() {
        assertCovered("undetectable error", Case.chainWithUndetectableError(), 0.25);
    }

    @Test
    void circuit() {
        assertCovered("mwpm", Case.circuit(new DecoderSpec.Mwpm(), REPEATS < 100 ? 400_000 : 4_000_000), 0.2);
    }

    @Test
    void decoderThatLosesDistance() {
        assertCovered(
                "correlated", Case.circuit(new DecoderSpec.Correlated(), REPEATS < 100 ? 200_000 : 2_000_000), 0.3);
    }

    private static void assertCovered(String name, Case known, double precision) {
        int held = 0;
        int accused = 0;
        double ratio = 0;
        for (int seed = 0; seed < REPEATS; seed++) {
            Replicates tally = known.measure(seed, precision);
            Estimate rate = tally.estimate().rate();
            assertTrue(rate.high() - rate.low() <= 2 * precision * rate.value(), rate::describe);
            held += rate.low() <= known.truth() && known.truth() <= rate.high() ? 1 : 0;
            accused += tally.caveats().isEmpty() ? 0 : 1;
            ratio += rate.value() / known.truth() / REPEATS;
        }
        String report = "%s: %d of %d intervals hold %.3g, and the mean is %.3f times that"
                .formatted(name, held, REPEATS, known.truth(), ratio);
        System.out.println(report);
        assertTrue(held >= REPEATS * 9 / 10, report);
        assertTrue(accused <= REPEATS / 100, report);
        assertEquals(1, ratio, precision * (0.2 + 1.5 / Math.sqrt(REPEATS)), report);
    }
}
