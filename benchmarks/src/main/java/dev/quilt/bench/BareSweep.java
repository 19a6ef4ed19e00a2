package dev.quilt.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.quilt.engine.code.Code;
import dev.quilt.engine.code.Memory;
import dev.quilt.engine.decoder.DecoderSpec;
import dev.quilt.engine.sampling.Measurement;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The toric code's failure count from the engine alone, on two threads: what the service is measured against. Each line
 * of input is a distance, an error rate, a seed and a number of shots, and gets the failures in reply.
 */
public final class BareSweep {
    private BareSweep() {}

    public static void main(String[] args) throws IOException {
        var input = new BufferedReader(new InputStreamReader(System.in, UTF_8));
        for (String line = input.readLine(); line != null; line = input.readLine()) {
            String[] words = line.split("\t", -1);
            Memory memory = Code.toric(Integer.parseInt(words[0])).dephasing();
            System.out.println(
                    failures(memory, Double.parseDouble(words[1]), Long.parseLong(words[2]), Long.parseLong(words[3])));
        }
    }

    private static long failures(Memory memory, double errorRate, long seed, long shots) {
        var model = memory.model(errorRate);
        long[] ends = {0, shots / 2, shots};
        return IntStream.range(0, 2)
                .parallel()
                .mapToLong(half -> Measurement.logicalFailure(
                                model, memory.stream(seed, errorRate), List.of(new DecoderSpec.Mwpm()))
                        .run(ends[half], ends[half + 1] - ends[half])
                        .get(0)
                        .failures())
                .sum();
    }
}
