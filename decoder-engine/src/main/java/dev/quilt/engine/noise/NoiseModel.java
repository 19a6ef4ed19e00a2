package dev.quilt.engine.noise;

import dev.quilt.engine.InvalidInputException;
import dev.quilt.engine.graph.DecodingGraph;
import dev.quilt.engine.graph.IndexList;
import dev.quilt.engine.graph.ParitySet;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A decoding graph and the errors to sample on it: independent <em>mechanisms</em>, each of which flips some detectors
 * and observables. Immutable, so threads share it.
 */
public final class NoiseModel {
    private final DecodingGraph graph;
    private final Hazards hazards;

    /** Where each mechanism's flips start. Empty when mechanism k is simply edge k. */
    private final int[] firstFlip;

    /** A detector's index, or the complement of an observable's. */
    private final int[] flips;

    private NoiseModel(DecodingGraph graph, double[] probabilities, int[] firstFlip, int[] flips) {
        this.graph = graph;
        this.firstFlip = firstFlip;
        this.flips = flips;
        hazards = Hazards.of(probabilities);
    }

    /** The model whose mechanism k is edge k. */
    public static NoiseModel onEdges(DecodingGraph graph, IntToDoubleFunction probabilityOfEdge) {
        double[] probabilities = IntStream.range(0, graph.edgeCount())
                .mapToDouble(edge -> requireProbability(probabilityOfEdge.applyAsDouble(edge)))
                .toArray();
        return new NoiseModel(graph, probabilities, new int[0], new int[0]);
    }

    public static Builder builder() {
        return new Builder();
    }

    public DecodingGraph graph() {
        return graph;
    }

    /** About how much heap the model holds, with its graph. */
    public long bytes() {
        return graph.bytes() + hazards.bytes() + 4L * (firstFlip.length + flips.length);
    }

    Hazards hazards() {
        return hazards;
    }

    /** Flips the detectors of these mechanisms, and overwrites {@code observables} with their effect. */
    void apply(IndexList mechanisms, ParitySet detectors, long[] observables) {
        if (firstFlip.length == 0) {
            for (int i = 0; i < mechanisms.size(); i++) {
                graph.flipEndpoints(mechanisms.get(i), detectors);
            }
            graph.observables(mechanisms, observables);
            return;
        }
        Arrays.fill(observables, 0);
        for (int i = 0; i < mechanisms.size(); i++) {
            int mechanism = mechanisms.get(i);
            for (int k = firstFlip[mechanism]; k < firstFlip[mechanism + 1]; k++) {
                if (flips[k] >= 0) {
                    detectors.flip(flips[k]);
                } else {
                    observables[~flips[k] >>> 6] ^= 1L << ~flips[k];
                }
            }
        }
    }

    private static double requireProbability(double probability) {
        if (!(probability >= 0 && probability <= 1)) {
            throw new InvalidInputException("A probability must lie in [0, 1], but got " + probability);
        }
        return probability;
    }

    /** Collects mechanisms, which are numbered in the order of insertion. It builds one model. */
    public static final class Builder {
        private final DoubleStream.Builder probabilities = DoubleStream.builder();
        private final IndexList firstFlip = IndexList.of(0);
        private final IndexList flips = new IndexList();

        private Builder() {}

        /** Adds a mechanism. It may flip any number of detectors, and an index given twice cancels. */
        public Builder mechanism(double probability, int[] detectors, int[] observables) {
            probabilities.add(requireProbability(probability));
            for (int detector : detectors) {
                flips.add(requireNonNegative(detector));
            }
            for (int observable : observables) {
                flips.add(~requireNonNegative(observable));
            }
            firstFlip.add(flips.size());
            return this;
        }

        public NoiseModel build(DecodingGraph graph) {
            int[] allFlips = flips.toArray();
            for (int flip : allFlips) {
                if (flip >= 0) {
                    graph.requireDetector(flip);
                } else if (~flip >= graph.observableCount()) {
                    throw new InvalidInputException(
                            "Observable " + ~flip + " is out of range: the graph has " + graph.observableCount());
                }
            }
            return new NoiseModel(graph, probabilities.build().toArray(), firstFlip.toArray(), allFlips);
        }

        private static int requireNonNegative(int index) {
            if (index < 0) {
                throw new InvalidInputException("A mechanism flips the negative index " + index);
            }
            return index;
        }
    }
}
