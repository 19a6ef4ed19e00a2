package dev.quilt.engine.decoder;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quilt.engine.code.Code;
import dev.quilt.engine.code.Memory;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RevisingTest {
    @ParameterizedTest
    @CsvSource({"32, 0.06, 2000", "32, 0.08, 2000", "32, 0.10, 1000", "64, 0.06, 600", "64, 0.08, 600", "64, 0.10, 400"
    })
    void nearlyAlwaysReturnsTheGlobalCorrection(int d, double p, int shots) {
        assertThat(agreement(Code.toric(d).dephasing(), p, d / 8, shots)).isGreaterThanOrEqualTo(0.995);
    }

    @Test
    void doesSoInSpaceAndTime() {
        assertThat(agreement(Code.toric(12).phenomenological(12), 0.015, 3, 300))
                .isGreaterThanOrEqualTo(0.99);
        assertThat(agreement(Code.rotatedSurface(13).phenomenological(13), 0.015, 3, 300))
                .isGreaterThanOrEqualTo(0.99);
    }

    @Test
    void doesSoFromLocalWindowsAtALowErrorRate() {
        var memory = Code.toric(128).dephasing();
        var graph = memory.graph();
        var global = new DecoderSpec.Mwpm().newDecoder(graph);
        var revising = new DecoderSpec.Revising(8, 3).newDecoder(graph);
        int revised = 0;
        for (int[] defects : Shots.of(memory, 0.03, 100)) {
            var decoding = revising.trace(defects, Long.MAX_VALUE);

            assertThat(decoding.correction()).isEqualTo(global.decode(defects).correction());
            assertThat(decoding.trace())
                    .flatMap(Decoding.Round::windows)
                    .allMatch(window -> window.window().size().get(0) < 64);
            revised += decoding.rounds() > 1 ? 1 : 0;
        }
        assertThat(revised).isGreaterThan(5);
    }

    private static double agreement(Memory memory, double p, int length, int count) {
        var graph = memory.graph();
        var global = new DecoderSpec.Mwpm().newDecoder(graph);
        var revising = new DecoderSpec.Revising(length, length).newDecoder(graph);
        List<int[]> shots = Shots.of(memory, p, count);
        long same = shots.stream()
                .filter(defects -> Arrays.equals(
                        revising.decode(defects).correction(),
                        global.decode(defects).correction()))
                .count();
        return (double) same / count;
    }
}
