package dev.quilt.engine.internal.splitting;

import dev.quilt.engine.code.Code;
import dev.quilt.engine.decoder.Decoder;
import dev.quilt.engine.decoder.DecoderSpec;
import dev.quilt.engine.graph.IndexList;
import dev.quilt.engine.noise.ErrorModel;
import dev.quilt.engine.noise.NoiseModel;
import dev.quilt.engine.noise.ShotStream;
import dev.quilt.engine.noise.Symptoms;
import dev.quilt.engine.sampling.Replicates;
import dev.quilt.engine.stim.DetectorErrorModel;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.sampling.distribution.AliasMethodDiscreteSampler;

/** A model and a decoder whose logical error rate is known without splitting. */
record Case(NoiseModel noise, DecoderSpec decoder, double truth) {
    private static final DecoderSpec MWPM = new DecoderSpec.Mwpm();

    /** An odd number of edges from boundary to boundary. Matching fails if most of them flip. */
    static Case chain(int edges, double p) {
        return new Case(read(chainText(0, 0, repeated(edges, p))), MWPM, atLeast(edges / 2 + 1, edges, p));
    }

    /** Two chains side by side. If all rates rose alike, the short one would cause one failure in 10^10 at the top. */
    static Case longAndShortChain() {
        return new Case(
                read(chainText(0, 0, repeated(25, 0.02)) + chainText(24, 1, repeated(3, 2e-8))),
                MWPM,
                atLeast(13, 25, 0.02) + atLeast(2, 3, 2e-8));
    }

    /** One chain, which fails by 14 of its 15 ordinary edges, or by its very rare edge and two others. */
    static Case chainWithRareEdge() {
        double p = 0.05;
        double rare = 1 / (1 + Math.pow((1 - p) / p, 12));
        double[] probabilities = repeated(16, p);
        probabilities[5] = rare;
        return new Case(
                read(chainText(0, 0, probabilities)), MWPM, (1 - rare) * atLeast(14, 15, p) + rare * atLeast(2, 15, p));
    }

    /** A chain, an error that no detector sees, and a hyperedge, which keeps logical operators from being searched. */
    static Case chainWithUndetectableError() {
        return new Case(
                read(
                        chainText(0, 0, repeated(15, 0.01))
                                + "error(1e-12) L1\nerror(0.01) D14 D15 D16\nerror(0.01) D14\nerror(0.01) D15\nerror(0.01) D16"),
                MWPM,
                atLeast(8, 15, 0.01) + 1e-12);
    }

    /** The noise must be so low that shots with more than the given number of errors do not count. */
    static Case torus(int distance, double p, int mostErrors) {
        NoiseModel noise = Code.toric(distance).dephasing().model(p);
        return new Case(noise, MWPM, enumerate(noise.errors(), MWPM, mostErrors));
    }

    /**
     * Stim's rotated memory at d = 5 and p = 1e-4. Pairs of errors are enumerated. Shots of three to five errors are
     * sampled directly, and those of more make up about one failure in a thousand.
     */
    static Case circuit(DecoderSpec decoder, int triples) {
        NoiseModel noise = read(Case.class.getResourceAsStream("memory,d=5,p=0.0001.dem"));
        ErrorModel model = noise.errors();
        double[] odds = IntStream.range(0, model.mechanismCount())
                .mapToDouble(error -> model.probability(error) / (1 - model.probability(error)))
                .toArray();
        var draw = AliasMethodDiscreteSampler.of(new SplitMix64(1), odds);
        var judge = new Judge(model, decoder);
        double truth = enumerate(model, decoder, 2);
        for (int size = 3, shots = triples; size <= 5; size++, shots /= 10) {
            int failures = 0;
            for (int shot = 0; shot < shots; shot++) {
                var errors = IndexList.of(draw.samples(size).toArray());
                errors.cancelPairs();
                failures += errors.size() == size && judge.fails(errors) ? 1 : 0;
            }
            truth += quiet(model)
                    * Math.pow(Arrays.stream(odds).sum(), size)
                    / CombinatoricsUtils.factorialDouble(size)
                    * failures
                    / shots;
        }
        return new Case(noise, decoder, truth);
    }

    /** The exact probability of a failing shot with at most this many errors. */
    static double enumerate(ErrorModel model, DecoderSpec spec, int mostErrors) {
        return quiet(model) * failingOdds(new Judge(model, spec), new IndexList(), 0, mostErrors);
    }

    private static double quiet(ErrorModel model) {
        return IntStream.range(0, model.mechanismCount())
                .mapToDouble(error -> 1 - model.probability(error))
                .reduce(1, (a, b) -> a * b);
    }

    static NoiseModel read(String text) {
        return read(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)));
    }

    static NoiseModel read(InputStream file) {
        try (file) {
            return NoiseModel.of(DetectorErrorModel.readModel(file, DetectorErrorModel.Limits.DEFAULT));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Splitting splitting(long seed) {
        return new Splitting(noise, new ShotStream(seed, "case", 0, 0), decoder);
    }

    Replicates measure(long seed, double precision) {
        Splitting splitting = splitting(seed);
        Replicates tally = Replicates.empty();
        for (int needed; (needed = tally.needed(precision)) > tally.count(); ) {
            tally = tally.plus(splitting.run(tally.count(), needed - tally.count()));
        }
        return tally;
    }

    /** Decodes chosen errors, and shares no code with splitting. */
    static final class Judge {
        private final ErrorModel model;
        private final Decoder decoder;
        private final List<Symptoms> symptoms;

        Judge(ErrorModel model, DecoderSpec spec) {
            this.model = model;
            decoder = spec.newDecoder(model);
            symptoms = IntStream.range(0, model.mechanismCount())
                    .mapToObj(model::symptoms)
                    .toList();
        }

        boolean fails(IndexList errors) {
            var defects = new IndexList();
            long[] observables = {0};
            for (int error : errors.toArray()) {
                Symptoms flipped = symptoms.get(error);
                for (int i = 0; i < flipped.detectorCount(); i++) {
                    defects.add(flipped.detector(i));
                }
                for (int i = 0; i < flipped.observableCount(); i++) {
                    observables[0] ^= 1L << flipped.observable(i);
                }
            }
            defects.cancelPairs();
            decoder.predict(defects);
            return decoder.fails(observables);
        }
    }

    private static double failingOdds(Judge judge, IndexList chosen, int from, int room) {
        double odds = judge.fails(chosen) ? 1 : 0;
        for (int error = from; room > 0 && error < judge.model.mechanismCount(); error++) {
            double p = judge.model.probability(error);
            chosen.add(error);
            odds += p / (1 - p) * failingOdds(judge, chosen, error + 1, room - 1);
            chosen.removeLast();
        }
        return odds;
    }

    private static double atLeast(int flips, int edges, double p) {
        var binomial = new BinomialDistribution(edges, p);
        return IntStream.rangeClosed(flips, edges)
                .mapToDouble(binomial::probability)
                .sum();
    }

    private static double[] repeated(int edges, double p) {
        double[] probabilities = new double[edges];
        Arrays.fill(probabilities, p);
        return probabilities;
    }

    private static String chainText(int firstDetector, int observable, double[] probabilities) {
        var text = new StringBuilder();
        for (int edge = 0; edge < probabilities.length; edge++) {
            text.append("error(").append(probabilities[edge]).append(")");
            text.append(edge == 0 ? " L" + observable : " D" + (firstDetector + edge - 1));
            text.append(edge == probabilities.length - 1 ? "" : " D" + (firstDetector + edge))
                    .append("\n");
        }
        return text.toString();
    }
}
