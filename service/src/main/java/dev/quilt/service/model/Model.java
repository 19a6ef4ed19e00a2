package dev.quilt.service.model;

import dev.quilt.engine.graph.DecodingGraph;
import dev.quilt.engine.noise.NoiseModel;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * An uploaded model, ready to use.
 *
 * @param noise absent for a check matrix that came without probabilities
 */
record Model(DecodingGraph graph, @Nullable NoiseModel noise) {
    long bytes() {
        return noise == null ? graph.bytes() : noise.bytes();
    }

    /** How many coordinates every detector with an edge has. */
    int dimensions() {
        var connected = new BitSet();
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            connected.set(graph.owner(edge));
            if (graph.other(edge) != DecodingGraph.BOUNDARY) {
                connected.set(graph.other(edge));
            }
        }
        return connected.stream()
                .map(node -> graph.coordinates(node).length)
                .min()
                .orElse(0);
    }
}
