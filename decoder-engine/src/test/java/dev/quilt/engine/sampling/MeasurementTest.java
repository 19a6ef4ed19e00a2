package dev.quilt.engine.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.quilt.engine.Engine;
import dev.quilt.engine.code.Code;
import dev.quilt.engine.code.Memory;
import dev.quilt.engine.decoder.DecoderSpec;
import dev.quilt.engine.decoder.Geometry;
import dev.quilt.engine.decoder.Schedule;
import dev.quilt.engine.noise.NoiseModel;
import dev.quilt.engine.noise.Sampler;
import dev.quilt.engine.noise.ShotStream;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.json.JsonMapper;

class MeasurementTest {
    private static final Memory MEMORY = Code.toric(12).dephasing();
    private static final NoiseModel MODEL = MEMORY.model(0.09);
    private static final ShotStream STREAM = MEMORY.stream(5, 0.09);
    private static final List<DecoderSpec> DECODERS =
            List.of(new DecoderSpec.Mwpm(), new DecoderSpec.Composite(2, 2), new DecoderSpec.Revising(2, 2));
    private static final List<Geometry> GEOMETRIES =
            List.of(new Geometry(2, 1), new Geometry(2, 2), new Geometry(4, 3));

    static List<Supplier<Measurement>> bothKinds() {
        return List.of(MeasurementTest::logicalFailure, () -> Measurement.matchingRatio(MODEL, STREAM, GEOMETRIES));
    }

    private static Measurement logicalFailure() {
        return Measurement.logicalFailure(MODEL, STREAM, DECODERS);
    }

    @ParameterizedTest
    @MethodSource("bothKinds")
    void countsDependOnNeitherBatchesNorThreads(Supplier<Measurement> kind) {
        List<Tally> whole = kind.get().run(0, 600);
        for (int batch : new int[] {1, 75, 200}) {
            var perThread = ThreadLocal.withInitial(kind);
            var parts = LongStream.range(0, 600 / batch)
                    .parallel()
                    .mapToObj(k -> perThread.get().run(k * batch, batch))
                    .toList();
            for (int series = 0; series < 3; series++) {
                Tally sum = Tally.empty();
                for (var part : parts) {
                    sum = sum.plus(part.get(series));
                }
                assertThat(sum.withoutTime()).isEqualTo(whole.get(series).withoutTime());
            }
        }
    }

    @ParameterizedTest
    @MethodSource("bothKinds")
    void aSeriesStopsAtTheShotThatSpendsItsBudgetWhateverTheOthersDo(Supplier<Measurement> kind) {
        var measurement = kind.get();

        List<Tally> stopped = measurement.run(10, 500, new long[] {0, 7, Measurement.NO_BUDGET});

        long shots = stopped.get(1).shots();
        assertThat(stopped.get(0)).isEqualTo(Tally.empty());
        assertThat(stopped.get(1).failures()).isGreaterThanOrEqualTo(7);
        assertThat(measurement.run(10, shots - 1).get(1).failures()).isLessThan(7);
        assertThat(stopped.get(1).withoutTime())
                .isEqualTo(measurement.run(10, shots).get(1).withoutTime());
        assertThat(stopped.get(2).withoutTime())
                .isEqualTo(measurement.run(10, 500).get(2).withoutTime());
    }

    @Test
    void failedShotsFailAgainWhenReplayed() {
        Tally tally = logicalFailure().run(1000, 150).get(0);
        var sampler = new Sampler(MODEL, STREAM);
        var decoder = DECODERS.get(0).newDecoder(MODEL.graph());

        List<Long> failed = LongStream.range(1000, 1150)
                .filter(shot -> {
                    sampler.sample(shot);
                    decoder.run(sampler.defects());
                    return !Arrays.equals(decoder.observables(), sampler.observables());
                })
                .boxed()
                .toList();

        assertThat(tally.failedShots()).isNotEmpty().isEqualTo(failed);
        for (int group = 0; group < Tally.GROUPS; group++) {
            long remainder = group;
            assertThat(tally.failuresByGroup().get(group))
                    .isEqualTo(failed.stream()
                            .filter(shot -> shot % Tally.GROUPS == remainder)
                            .count());
        }
    }

    @Test
    void anUnresolvedShotFails() {
        var capped = new DecoderSpec.Composite(2, 0, Schedule.CHECKERBOARD, 1);

        Tally tally = Measurement.logicalFailure(MODEL, STREAM, List.of(capped))
                .run(0, 100)
                .get(0);

        assertThat(tally.unresolved()).isBetween(90L, tally.failures());
        assertThat(tally.rounds()).containsExactly(0L, 100L);
    }

    /** If this fails, stored tallies can no longer be extended: raise the engine's version with the new counts. */
    @Test
    void seededCountsBelongToTheEngineVersion() {
        var history = Code.rotatedSurface(5).phenomenological(5);
        var unequalRates =
                Measurement.logicalFailure(history.model(0.03, 0.02), history.stream(5, 0.03, 0.02), DECODERS);

        assertThat(Engine.version()).isEqualTo(1);
        assertThat(List.of(logicalFailure(), Measurement.matchingRatio(MODEL, STREAM, GEOMETRIES), unequalRates))
                .flatMap(measurement -> measurement.run(0, 1000))
                .map(Tally::failures)
                .containsExactly(158L, 249L, 158L, 2737L, 1790L, 2331L, 78L, 87L, 78L);
    }

    @Test
    void anInterruptEndsARun() {
        var measurement = logicalFailure();
        Thread.currentThread().interrupt();

        assertThatThrownBy(() -> measurement.run(0, Long.MAX_VALUE)).isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
    }

    @Test
    void aTallySurvivesJson() {
        Tally tally = logicalFailure().run(0, 100).get(1);
        var json = new JsonMapper();

        assertThat(json.readValue(json.writeValueAsString(tally), Tally.class)).isEqualTo(tally);
    }
}
