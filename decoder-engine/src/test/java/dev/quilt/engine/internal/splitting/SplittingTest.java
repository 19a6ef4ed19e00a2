package dev.quilt.engine.internal.splitting;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.quilt.engine.InvalidInputException;
import dev.quilt.engine.code.Channel;
import dev.quilt.engine.code.Code;
import dev.quilt.engine.decoder.Decoder;
import dev.quilt.engine.decoder.DecoderSpec;
import dev.quilt.engine.decoder.Predictor;
import dev.quilt.engine.decoder.Solution;
import dev.quilt.engine.graph.IndexList;
import dev.quilt.engine.graph.WeightChanges;
import dev.quilt.engine.noise.NoiseModel;
import dev.quilt.engine.noise.ShotStream;
import dev.quilt.engine.sampling.Measurement;
import dev.quilt.engine.sampling.Replicates;
import dev.quilt.engine.sampling.Tally;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.json.JsonMapper;

class SplittingTest {
    private static final ShotStream STREAM = new ShotStream(1, "test", 0, 0);
    private static final DecoderSpec MWPM = new DecoderSpec.Mwpm();

    @Test
    void aReplicateDependsOnlyOnItsStreamAndNumber() {
        Replicates whole = Case.chain(7, 0.001).splitting(1).run(0, 5).withoutTime();
        Splitting other = Case.chain(7, 0.001).splitting(1);
        Replicates last = other.run(3, 2);
        assertEquals(whole, other.run(0, 1).plus(other.run(1, 2).plus(last)).withoutTime());
        assertNotEquals(
                whole.values(), Case.chain(7, 0.001).splitting(2).run(0, 5).values());
        var json = new JsonMapper();
        assertEquals(whole, json.readValue(json.writeValueAsString(whole), Replicates.class));
    }

    @Test
    void anInterruptedRunLeavesNoTrace() {
        Splitting splitting = Case.chain(7, 0.001).splitting(1);
        Thread.currentThread().interrupt();
        assertThrows(CancellationException.class, () -> splitting.run(0, 1));
        assertTrue(Thread.interrupted());
        assertEquals(
                Case.chain(7, 0.001).splitting(1).run(0, 1).withoutTime(),
                splitting.run(0, 1).withoutTime());
    }

    /** A further error can set this decoder right, so thinning alone would miss failures. */
    @Test
    void agreesWithDirectSamplingOnALargerMemory() {
        NoiseModel noise = Code.rotatedSurface(5).phenomenological(10).model(new Channel(true, 0.007, 0.007, 0));
        var decoder = new DecoderSpec.Regularized();
        var splitting = new Splitting(noise, STREAM, decoder);
        Tally direct = Measurement.logicalFailure(noise, STREAM, List.of(decoder))
                .run(0, 100_000)
                .get(0);
        double failures = (double) direct.failures();
        double rate = splitting.run(0, 12).estimate().rate().value();
        assertEquals(1, rate * (double) direct.shots() / failures, 0.2 + 3 / Math.sqrt(failures));
    }

    /** Each error flips the detectors of its number's binary digits, as in Hamming's code, which corrects one error. */
    @Test
    void agreesWithEnumerationForTheEnsembleOnAHypergraph() {
        var text = new StringBuilder();
        for (int error = 1; error < 8; error++) {
            text.append("error(1e-4) L0");
            BitSet.valueOf(new long[] {error}).stream()
                    .forEach(bit -> text.append(" D").append(bit));
            text.append("\n");
        }
        NoiseModel noise = Case.read(text.toString());
        var ensemble = new DecoderSpec.Ensemble(DecoderSpec.Ensemble.DEFAULT_MEMBERS);
        Replicates tally = new Splitting(noise, STREAM, ensemble).run(0, 12);
        assertEquals(1, tally.estimate().rate().value() / Case.enumerate(noise.errors(), ensemble, 3), 0.3);
        assertEquals(2, tally.lightestFailure().size());
    }

    @Test
    void theLightestFailureFailsAndHasHalfTheDistance() {
        NoiseModel noise = Code.toric(7).dephasing().model(0.01);
        List<Integer> errors = new Splitting(noise, STREAM, MWPM).run(0, 1).lightestFailure();
        assertEquals(4, errors.size());
        assertTrue(new Case.Judge(noise.errors(), MWPM)
                .fails(IndexList.of(errors.stream().mapToInt(error -> error).toArray())));
    }

    @Test
    void isCheaperOnlyForRareFailures() {
        assertTrue(Case.chain(7, 0.003).splitting(1).isCheaperThanSampling(0.1));
        assertFalse(Case.chain(7, 0.1).splitting(1).isCheaperThanSampling(0.1));
    }

    @Test
    void samplesDirectlyWhereFailuresAreCommon() {
        Case common = Case.chain(3, 0.3);
        assertEquals(common.truth(), common.measure(1, 0.02).estimate().rate().value(), 0.006);
    }

    @Test
    void findsErrorsThatFailAlone() {
        for (String model : List.of("error(1e-13) L0", "error(1e-13) D0\nerror(1e-13) D0 L0\nerror(0.01) D1")) {
            Replicates tally = new Case(Case.read(model), MWPM, 1e-13).measure(1, 0.2);
            assertEquals(1e-13, tally.estimate().rate().value(), 3e-14);
            assertEquals(1, tally.lightestFailure().size());
        }
    }

    @Test
    void refusesWhatItCannotTreat() {
        assertRefused("erasures", Code.toric(3).dephasing().model(new Channel(false, 0.01, 0.01, 0.1)));
        assertRefused("exclude each other", Case.read("error[exclusive:0](0.1) D0 L0\nerror[exclusive:0](0.1) D0"));
        assertRefused("one half or more", Case.read("error(0.5) D0 L0\nerror(0.1) D0"));
        assertRefused("hardly fails", Case.read("error(0.001) D0 L0"));
    }

    @Test
    void reportsADisagreementWithDirectSampling() {
        NoiseModel noise = Code.toric(7).dephasing().model(0.02);
        assertEquals(List.of(), new Splitting(noise, STREAM, MWPM).run(0, 32).caveats());
        DecoderSpec.Graphless faulty = (model, executor, threads) -> new Stateful(MWPM.newDecoder(model));
        Replicates misled = new Splitting(noise, STREAM, faulty).run(0, 32);
        assertTrue(misled.caveats().get(0).contains("disagrees with direct sampling"), misled::toString);
    }

    /** Gives up if the last shot had all of these defects, as is common after thinning and rare in direct sampling. */
    private static final class Stateful implements Predictor {
        private final Decoder decoder;
        private int[] last = {};

        Stateful(Decoder decoder) {
            this.decoder = decoder;
        }

        @Override
        public void predict(IndexList defects, WeightChanges changes, Solution solution) {
            int[] now = defects.toArray();
            long shared = Arrays.stream(now)
                    .filter(defect -> Arrays.binarySearch(last, defect) >= 0)
                    .count();
            decoder.predict(defects);
            if (shared >= 6 && shared == now.length) {
                solution.residualDefects().addAll(defects);
            }
            solution.observables()[0] = decoder.observables()[0];
            last = now;
        }
    }

    private static void assertRefused(String cause, NoiseModel noise) {
        String message = assertThrows(InvalidInputException.class, () -> new Splitting(noise, STREAM, MWPM).run(0, 1))
                .getMessage();
        assertTrue(message.contains(cause), message);
    }
}
