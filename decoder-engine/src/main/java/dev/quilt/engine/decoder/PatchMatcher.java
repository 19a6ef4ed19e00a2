package dev.quilt.engine.decoder;

import dev.quilt.engine.graph.DecodingGraph;
import dev.quilt.engine.graph.IndexList;
import dev.quilt.engine.graph.Lattice;
import dev.quilt.engine.matching.Matcher;

/** The paper's Algorithm 1, PatchMWPM. One thread's scratch state. */
final class PatchMatcher {
    private final DecodingGraph graph;
    private final Lattice lattice;
    private final Matcher matcher;
    private final IndexList defects = new IndexList();
    private final IndexList cells = new IndexList();

    PatchMatcher(DecodingGraph graph) {
        this.graph = graph;
        lattice = graph.lattice();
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
        // Nodes outside the window act as the virtual boundary.
        IndexList local = matcher.matchWithin(patch.window(), defects);
        project(local, patch.target(), committed);
        return nodeCount;
    }

    /** The correction of a window that is the whole graph. The next solve overwrites it. */
    IndexList solveEverything(Syndrome syndrome) {
        syndrome.list(defects);
        return matcher.matchWithin(null, defects);
    }

    private void project(IndexList edges, Cuboid target, IndexList into) {
        // Looking the cells up in a loop of their own lets the cache misses overlap.
        cells.clear();
        cells.addAll(edges);
        for (int i = 0; i < edges.size(); i++) {
            cells.set(i, lattice.cell(graph.owner(edges.get(i))));
        }
        int kept = 0;
        for (int i = 0; i < edges.size(); i++) {
            edges.set(kept, edges.get(i));
            kept += target.holds(cells.get(i)) ? 1 : 0;
        }
        edges.truncate(kept);
        into.addAll(edges);
    }
}
