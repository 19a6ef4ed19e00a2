package dev.quilt.bench;

import dev.quilt.engine.code.Code;
import dev.quilt.engine.decoder.Decoder;
import dev.quilt.engine.decoder.DecoderSpec;
import dev.quilt.engine.graph.IndexList;
import dev.quilt.engine.noise.Sampler;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** One fresh shot at d = 64 and p = 0.06: sampled alone, and sampled and decoded by each decoder. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 400, timeUnit = TimeUnit.MILLISECONDS)
public class ShotBenchmark {
    private final Sampler sampler;
    private final Decoder mwpm;
    private final Decoder composite;
    private final Decoder revising;
    private long shot;

    public ShotBenchmark() {
        var memory = Code.toric(64).dephasing();
        var model = memory.model(0.06);
        sampler = new Sampler(model, memory.stream(1, 0.06));
        mwpm = new DecoderSpec.Mwpm().newDecoder(model.graph());
        composite = new DecoderSpec.Composite(8, 8).newDecoder(model.graph());
        revising = new DecoderSpec.Revising(8, 8).newDecoder(model.graph());
    }

    @Benchmark
    public IndexList sample() {
        sampler.sample(shot++);
        return sampler.defects();
    }

    @Benchmark
    public long[] mwpm() {
        return decodeWith(mwpm);
    }

    @Benchmark
    public long[] composite() {
        return decodeWith(composite);
    }

    @Benchmark
    public long[] revising() {
        return decodeWith(revising);
    }

    private long[] decodeWith(Decoder decoder) {
        decoder.run(sample());
        return decoder.observables();
    }
}
