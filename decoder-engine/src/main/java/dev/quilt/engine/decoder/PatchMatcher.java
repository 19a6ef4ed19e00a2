package dev.quilt.engine.decoder;

import static dev.quilt.engine.graph.DecodingGraph.BOUNDARY;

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
        projectOntoTarget(local, matcher.ends());
        committed.addAll(local);
        return nodeCount;
    }

    /** H·Δc_A of the last window that was solved: both ends of each edge that it committed. */
    IndexList committedEnds() {
        return matcher.ends();
    }

    /** The correction of a window that is the whole graph. The next solve overwrites it. */
    IndexList solveEverything(Syndrome syndrome) {
        syndrome.list(defects);
        return matcher.matchWithin(null, defects);
    }

    /** Drops the edges that the target does not own, and their ends with them. */
    private void projectOntoTarget(IndexList edges, IndexList ends) {
        int kept = 0;
        for (int i = 0; i < edges.size(); i++) {
            int edge = edges.get(i);
            int first = ends.get(2 * i);
            int second = ends.get(2 * i + 1);
            // Asking the graph is a cache miss, and only on the target's rim does it matter which end is the owner.
            if (first == BOUNDARY || second == BOUNDARY || target.test(first) != target.test(second)) {
                first = graph.owner(edge);
                second = graph.other(edge);
            }
            edges.set(kept, edge);
            ends.set(2 * kept, first);
            ends.set(2 * kept + 1, second);
            kept += target.test(first) ? 1 : 0;
        }
        edges.truncate(kept);
        ends.truncate(2 * kept);
    }
}
