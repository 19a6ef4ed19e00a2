package dev.quilt.engine.decoder;

import dev.quilt.engine.InvalidInputException;
import dev.quilt.engine.graph.DecodingGraph;
import dev.quilt.engine.graph.IndexList;
import dev.quilt.engine.graph.Lattice;
import java.util.List;

/** Algorithm 1 on one fixed patch. Whatever lies outside its target stays in the residual. */
final class PatchDecoder extends Decoder {
    private final Geometry geometry;
    private final Patch patch;
    private final Syndrome syndrome;
    private final PatchMatcher matcher;

    PatchDecoder(DecodingGraph graph, DecoderSpec.Patch spec) {
        super(graph);
        geometry = new Geometry(spec.a(), spec.b());
        patch = placeAt(spec.origin(), geometry, graph.lattice());
        syndrome = new Syndrome(graph);
        matcher = new PatchMatcher(graph);
    }

    private static Patch placeAt(List<Integer> origin, Geometry geometry, Lattice lattice) {
        if (origin.size() > lattice.dimensions()) {
            throw new InvalidInputException(
                    "The origin " + origin + " has more entries than the graph's " + lattice.dimensions() + " axes");
        }
        var patch = new Patch(lattice);
        for (int axis = 0; axis < Lattice.AXES; axis++) {
            int from = axis < origin.size() ? origin.get(axis) : 0;
            if (from < 0 || from >= lattice.extent(axis)) {
                throw new InvalidInputException("The origin " + origin + " is out of range: entry " + axis
                        + " must lie in [0, " + (lattice.extent(axis) - 1) + "]");
            }
            patch.place(axis, from, geometry);
        }
        return patch;
    }

    @Override
    void solve(IndexList defects) {
        syndrome.load(defects);
        int nodeCount = matcher.solve(syndrome, patch, correction);
        syndrome.apply(correction);
        syndrome.list(residualDefects);

        ledger.addStep(nodeCount, nodeCount);
        if (ledger.isTracing()) {
            ledger.traceWindow(patch.target().toBox(), patch.window().toBox(), 0, correction.toArray());
        }
        ledger.endRound(geometry.a(), geometry.b(), residualDefects);
    }
}
