package dev.quilt.engine.sampling;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.quilt.engine.analysis.Estimate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ReplicatesTest {
    @Test
    void ratesWhoseSquaresUnderflowKeepTheirInterval() {
        List<Double> tiny = values(40).stream().map(value -> value * 1e-200).toList();
        Estimate rate = tally(tiny).estimate().rate();
        assertEquals(0.87, rate.low() / 2.5e-212, 0.05);
        assertEquals(1.17, rate.high() / 2.5e-212, 0.05);
    }

    @Test
    void aFewReplicatesGiveNoInterval() {
        var oneLarge = new ArrayList<>(values(100));
        oneLarge.set(40, 1e-10);
        for (List<Double> values : List.of(values(31), oneLarge, Collections.nCopies(40, 0.0))) {
            Replicates tally = tally(values);
            assertEquals(0, tally.estimate().rate().low());
            assertEquals(1, tally.estimate().rate().high());
            assertTrue(tally.caveats().get(0).contains("rests on a few replicates"));
        }
        assertEquals(List.of(), tally(values(32)).caveats());
    }

    @Test
    void laterReplicatesDoNotMoveTheStop() {
        int needed = tally(values(400)).needed(0.08);
        assertTrue(needed > Replicates.MIN_COUNT && needed < 400);
        assertEquals(needed, tally(values(needed)).needed(0.08));
        assertEquals(needed, tally(values(needed - 1)).needed(0.08));
        assertTrue(tally(values(needed)).needed(0.04) > needed);
    }

    @Test
    void theFirstReplicatesForetellWhereTheRunEnds() {
        int needed = tally(values(1000)).needed(0.05);
        assertEquals(needed, (double) tally(values(8)).expected(0.05), 0.2 * needed);
    }

    private static List<Double> values(int count) {
        return IntStream.range(0, count).mapToObj(k -> 1e-12 * (1 + k % 4)).toList();
    }

    private static Replicates tally(List<Double> values) {
        return new Replicates(values, 0, 0, List.of(), SelfCheck.NONE);
    }
}
