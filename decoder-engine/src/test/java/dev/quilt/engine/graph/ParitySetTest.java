package dev.quilt.engine.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ParitySetTest {
    private final SplittableRandom random = new SplittableRandom(64);

    @Test
    void listsItsMembersAsABitSetDoesAtEveryDensity() {
        for (int trial = 0; trial <= 500; trial++) {
            int capacity = random.nextInt(1, 400);
            double density = trial / 500.0;
            var set = new ParitySet(capacity);
            var expected = new BitSet();
            IntStream.range(0, capacity)
                    .filter(i -> random.nextDouble() < density)
                    .forEach(i -> {
                        set.flip(i);
                        expected.set(i);
                    });
            int from = random.nextInt(capacity);
            int to = random.nextInt(from, capacity + 1);
            var list = IndexList.of(-7);

            set.collect(from, to, list);

            var inRange = expected.stream().filter(i -> from <= i && i < to);
            assertThat(list.toArray())
                    .isEqualTo(IntStream.concat(IntStream.of(-7), inRange).toArray());

            set.drainTo(list);

            assertThat(list.toArray()).isEqualTo(expected.stream().toArray());
            assertThat(set.isEmpty()).isTrue();
        }
    }
}
