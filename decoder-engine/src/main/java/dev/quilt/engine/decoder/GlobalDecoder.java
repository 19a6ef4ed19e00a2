package dev.quilt.engine.decoder;

import dev.quilt.engine.graph.DecodingGraph;
import dev.quilt.engine.graph.IndexList;
import dev.quilt.engine.matching.Matcher;
import java.util.List;

/** Exact matching: one round, whose one window is the whole graph. */
final class GlobalDecoder extends Decoder {
    /** Stands for the whole graph, which need not have coordinates. */
    private static final Decoding.Box EVERYTHING = new Decoding.Box(List.of(), List.of());

    private final Matcher matcher;

    GlobalDecoder(DecodingGraph graph) {
        super(graph);
        matcher = new Matcher(graph);
    }

    @Override
    void solve(IndexList defects) {
        correction.addAll(matcher.matchWithin(null, defects));
        ledger.addStep(graph.nodeCount(), graph.nodeCount());
        if (ledger.isTracing()) {
            ledger.traceWindow(EVERYTHING, EVERYTHING, 0, correction.toArray());
        }
        ledger.endRound(0, 0, residualDefects);
    }
}
