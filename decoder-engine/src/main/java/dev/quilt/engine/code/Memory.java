package dev.quilt.engine.code;

import dev.quilt.engine.InvalidInputException;
import dev.quilt.engine.graph.DecodingGraph;
import dev.quilt.engine.noise.NoiseModel;
import dev.quilt.engine.noise.ShotStream;

/**
 * A code whose qubits dephase before each of several rounds of measurement. The last round is read without error, so
 * one round is plain dephasing noise.
 *
 * <p>Detector {@code t·checks + c} compares check c in round t with the round before. Edge {@code t·qubits + k} is an
 * error on qubit k before round t, and edge {@code rounds·qubits + t·checks + c} a wrong reading of check c in round t.
 */
public record Memory(Code code, int rounds) {
    public Memory {
        if (rounds < 1) {
            throw new InvalidInputException("The number of rounds must be at least 1, but got " + rounds);
        }
        if ((long) rounds * code.checkCount() > DecodingGraph.MAX_NODES) {
            throw new InvalidInputException(rounds + " rounds at distance " + code.distance() + " need "
                    + (long) rounds * code.checkCount() + " detectors, and a graph has at most "
                    + DecodingGraph.MAX_NODES);
        }
    }

    public int nodeCount() {
        return rounds * code.checkCount();
    }

    public int edgeCount() {
        return qubitEdgeCount() + (rounds - 1) * code.checkCount();
    }

    /** The graph in which every edge weighs 1. */
    public DecodingGraph graph() {
        return build(1, 1);
    }

    /** The graph for qubit error rate p and measurement error rate q: that of {@link #graph()} if they are equal. */
    public DecodingGraph graph(double p, double q) {
        requireRates(p, q);
        return hasOneRate(p, q) ? graph() : build(DecodingGraph.weightOf(p), DecodingGraph.weightOf(q));
    }

    public NoiseModel model(double p) {
        return model(p, p);
    }

    public NoiseModel model(double p, double q) {
        int qubitEdges = qubitEdgeCount();
        return NoiseModel.onEdges(graph(p, q), edge -> edge < qubitEdges ? p : q);
    }

    /** The shots of {@link #model(double)} under a seed. */
    public ShotStream stream(long seed, double p) {
        return stream(seed, p, p);
    }

    /** The shots of {@link #model(double, double)} under a seed. */
    public ShotStream stream(long seed, double p, double q) {
        String readout = hasOneRate(p, q) ? "" : "/" + Double.toHexString(q);
        return new ShotStream(seed, code.name() + "/" + rounds + readout, code.distance(), p);
    }

    private boolean hasOneRate(double p, double q) {
        return rounds == 1 || p == q;
    }

    private int qubitEdgeCount() {
        return rounds * code.qubitCount();
    }

    private static void requireRates(double p, double q) {
        if (!(p > 0 && p <= 0.5)) {
            throw new InvalidInputException("The error rate must lie in (0, 0.5], but got " + p);
        }
        if (!(q >= 0 && q <= 0.5)) {
            throw new InvalidInputException("The measurement error rate must lie in [0, 0.5], but got " + q);
        }
    }

    private DecodingGraph build(double qubitWeight, double measurementWeight) {
        int checks = code.checkCount();
        var graph = DecodingGraph.builder(nodeCount(), code.observableCount());
        if (code.isPeriodic()) {
            graph.periodic(0).periodic(1);
        }
        for (int node = 0; node < nodeCount(); node++) {
            int check = node % checks;
            int round = node / checks;
            if (rounds == 1) {
                graph.coordinates(node, code.x(check), code.y(check));
            } else {
                graph.coordinates(node, code.x(check), code.y(check), round);
            }
        }
        for (int first = 0; first < nodeCount(); first += checks) {
            for (int qubit = 0; qubit < code.qubitCount(); qubit++) {
                int other = code.other(qubit);
                int otherNode = other == DecodingGraph.BOUNDARY ? other : first + other;
                graph.edge(first + code.owner(qubit), otherNode, qubitWeight, code.observables(qubit));
            }
        }
        for (int node = 0; node + checks < nodeCount(); node++) {
            graph.edge(node, node + checks, measurementWeight);
        }
        return graph.build();
    }
}
