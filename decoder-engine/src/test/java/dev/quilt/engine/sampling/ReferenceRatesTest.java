package dev.quilt.engine.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.quilt.engine.code.Code;
import dev.quilt.engine.decoder.DecoderSpec;
import dev.quilt.engine.decoder.Geometry;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/**
 * Rates measured with PyMatching as the solver, pooled over four tie-breaking perturbations. A single perturbation must
 * land within 15% plus three standard errors. The tests take a tenth of the tables' shots; {@code -Dreference.share=1}
 * takes them all.
 */
class ReferenceRatesTest {
    private static final double SHARE = Double.parseDouble(System.getProperty("reference.share", "0.1"));

    @ParameterizedTest
    @CsvFileSource(resources = "logical-failure.csv", numLinesToSkip = 1)
    void logicalFailure(String decoder, int d, Integer a, Integer b, double p, long shots, long failures) {
        var memory = Code.toric(d).dephasing();
        DecoderSpec spec = decoder.equals("mwpm") ? new DecoderSpec.Mwpm() : new DecoderSpec.Composite(a, b);

        var measurement = Measurement.logicalFailure(memory.model(p), memory.stream(1, p), List.of(spec));

        assertAgrees(measurement.run(0, Math.round(SHARE * shots)).get(0), shots, failures);
    }

    @ParameterizedTest
    @CsvFileSource(resources = "matching-ratio.csv", numLinesToSkip = 1)
    void matchingRatio(int d, int a, int b, double p, long patches, long mismatches) {
        var memory = Code.toric(d).dephasing();

        var measurement = Measurement.matchingRatio(memory.model(p), memory.stream(1, p), List.of(new Geometry(a, b)));

        assertAgrees(measurement.run(0, Math.round(SHARE * patches / 16)).get(0), patches, mismatches);
    }

    private static void assertAgrees(Tally tally, long trials, long failures) {
        double expected = (double) failures / trials;
        double standardError = Math.sqrt(expected * (1 - expected) * (1.0 / trials + 1.0 / tally.trials()));
        assertThat((double) tally.failures() / tally.trials())
                .isCloseTo(expected, within(0.15 * expected + 3 * standardError));
    }
}
