package dev.quilt.engine.decoder;

import dev.quilt.engine.code.Memory;
import dev.quilt.engine.noise.Sampler;
import java.util.List;
import java.util.stream.IntStream;

final class Shots {
    private Shots() {}

    /** The defects of the first shots under a fixed seed. */
    static List<int[]> of(Memory memory, double p, int count) {
        var sampler = new Sampler(memory.model(p), memory.stream(7, p));
        return IntStream.range(0, count)
                .mapToObj(shot -> {
                    sampler.sample(shot);
                    return sampler.defects().toArray();
                })
                .toList();
    }
}
