package dev.quilt.engine.graph;

import dev.quilt.engine.InvalidInputException;

/**
 * Reduces negative weights to positive ones. An error that is likelier than not is presumed to have occurred; the
 * matcher explains what remains, and choosing such an edge takes the presumption back. One thread's scratch state.
 */
public final class Presumption {
    private final DecodingGraph graph;
    private final int[] presumedEdges;
    private final ParitySet detectors;
    private final ParitySet edges;
    private final IndexList remaining = new IndexList();

    public Presumption(DecodingGraph graph) {
        this.graph = graph;
        presumedEdges = graph.presumedEdges();
        detectors = new ParitySet(presumedEdges.length == 0 ? 0 : graph.nodeCount());
        edges = new ParitySet(presumedEdges.length == 0 ? 0 : graph.edgeCount());
    }

    /** The refusal of a syndrome that lists a detector twice. */
    public static InvalidInputException repeated(int detector) {
        return new InvalidInputException("Detector " + detector + " is repeated among the defects");
    }

    /** The defects that the presumed errors leave to explain. Valid until the next call. */
    public IndexList remainingDefects(IndexList defects) {
        if (presumedEdges.length == 0) {
            return defects;
        }
        detectors.clear();
        for (int i = 0; i < defects.size(); i++) {
            graph.requireDetector(defects.get(i));
            if (detectors.contains(defects.get(i))) {
                throw repeated(defects.get(i));
            }
            detectors.flip(defects.get(i));
        }
        for (int edge : presumedEdges) {
            graph.flipEndpoints(edge, detectors);
        }
        detectors.drainTo(remaining);
        return remaining;
    }

    /** Turns a correction of the remaining defects into one of the original defects. */
    public void complete(IndexList correction) {
        if (presumedEdges.length == 0) {
            return;
        }
        edges.flipAll(correction);
        for (int edge : presumedEdges) {
            edges.flip(edge);
        }
        edges.drainTo(correction);
    }
}
