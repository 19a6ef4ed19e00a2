package dev.quilt.engine.decoder;

import dev.quilt.engine.graph.DecodingGraph;
import dev.quilt.engine.graph.IndexList;
import dev.quilt.engine.matching.Matcher;

/** The paper's Algorithm 1, PatchMWPM. One thread's scratch state. */
final class PatchMatcher {
    private final DecodingGraph graph;
    private final Footprint window;
    private final Footprint target;
    private final Matcher matcher;
    private final IndexList defects = new IndexList();
    private final IndexList owners = new IndexList();

    PatchMatcher(DecodingGraph graph) {
        this.graph = graph;
        window = new Footprint(graph);
        target = new Footprint(graph);
        matcher = new Matcher(graph);
    }

    /**
     * Appends Δc_A, the part of the window's correction that the target owns.
     *
     * @return the number of nodes in the window, or 0 if it had no defect and nothing was solved
     */
    int solve(Syndrome syndrome, Patch patch, IndexList committed) {
        int nodeCount = syndrome.restrictTo(patch.window(), defects);
        if (defects.isEmpty()) {
            return 0;
        }
        window.moveTo(patch.window());
        target.moveTo(patch.target());
        // Nodes outside the window act as the virtual boundary.
        IndexList local = matcher.matchWithin(window, defects);
        projectOntoTarget(local, committed);
        return nodeCount;
    }

    /** The correction of a window that is the whole graph. The next solve overwrites it. */
    IndexList solveEverything(Syndrome syndrome) {
        syndrome.list(defects);
        return matcher.matchWithin(null, defects);
    }

    private void projectOntoTarget(IndexList edges, IndexList into) {
        // Looking the owners up in a loop of their own lets the cache misses overlap.
        owners.clear();
        owners.addAll(edges);
        for (int i = 0; i < edges.size(); i++) {
            owners.set(i, graph.owner(edges.get(i)));
        }
        int kept = 0;
        for (int i = 0; i < edges.size(); i++) {
            edges.set(kept, edges.get(i));
            kept += target.test(owners.get(i)) ? 1 : 0;
        }
        edges.truncate(kept);
        into.addAll(edges);
    }
}
