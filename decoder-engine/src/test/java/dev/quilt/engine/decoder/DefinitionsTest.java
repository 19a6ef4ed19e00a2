package dev.quilt.engine.decoder;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quilt.engine.code.Code;
import dev.quilt.engine.graph.IndexList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** Random sizes bring narrow last tiles, odd rings of tiles, no buffer, and windows that wrap or close up. */
class DefinitionsTest {
    private final SplittableRandom random = new SplittableRandom(31);

    @Test
    void theTilingDecodersFollowTheirDefinitions() {
        for (int trial = 0; trial < 250; trial++) {
            int d = random.nextInt(2, 20);
            int a = random.nextInt(1, 7);
            int b = random.nextInt(4);
            var memory = Code.toric(d).dephasing();
            var graph = memory.graph();
            var plain = new PlainTorus(d);
            var revising = new DecoderSpec.Revising(a, b).newDecoder(graph);
            var schedule = trial % 2 == 0 ? Schedule.CHECKERBOARD : Schedule.SEQUENTIAL;
            var composite = new DecoderSpec.Composite(a, b, schedule, DecoderSpec.NO_ROUND_LIMIT).newDecoder(graph);
            for (int[] defects : Shots.of(memory, random.nextDouble(0.01, 0.15), 4)) {
                assertThat(composite.decode(defects).correction()).isEqualTo(plain.composite(defects, a, b, schedule));
                assertThat(revising.decode(defects).correction()).isEqualTo(plain.revising(defects, a, b));
            }
        }
    }

    @Test
    void aPatchAndItsComparisonFollowTheirDefinitions() {
        int mismatches = 0;
        for (int trial = 0; trial < 500; trial++) {
            int d = random.nextInt(2, 20);
            int a = random.nextInt(1, 7);
            int b = random.nextInt(4);
            int x = random.nextInt(d);
            int y = random.nextInt(d);
            var memory = Code.toric(d).dephasing();
            var graph = memory.graph();
            var plain = new PlainTorus(d);
            var decoder = new DecoderSpec.Patch(a, b, List.of(x, y)).newDecoder(graph);
            var comparison = new PatchComparison(graph);
            for (int[] defects : Shots.of(memory, random.nextDouble(0.01, 0.15), 4)) {
                int[] expected = plain.patch(defects, x, y, a, b);
                boolean agrees = Arrays.equals(expected, plain.patch(defects, x, y, a, d));
                mismatches += agrees ? 0 : 1;

                assertThat(decoder.decode(defects).correction()).isEqualTo(expected);
                comparison.load(IndexList.of(defects));
                assertThat(comparison.agrees(new Geometry(a, b), new double[] {(x + 0.5) / d, (y + 0.5) / d, 0}))
                        .isEqualTo(agrees);
            }
        }
        assertThat(mismatches).isGreaterThan(100);
    }
}
