package dev.quilt.engine.graph;

import org.jspecify.annotations.Nullable;

/**
 * A graph's weights as one decoder sees them during one shot. One thread's scratch state.
 *
 * <p>An edge's <em>weight</em> is the graph's, or what the caller gave for this shot. Its <em>cost</em> is what the
 * matcher pays for it: at first the weight's absolute value, and then whatever a solver sets between two matches.
 * Every change is logged, so making and undoing k of them takes time in proportion to k. The graph's tables are copied
 * at the first change ever, and a decoder that makes none holds no copy.
 */
public final class ShotWeights {
    /** When the caller changes this share of the edges, fitting the scale to them costs no more than they do. */
    private static final int DENSE = 4;

    private final DecodingGraph graph;
    private final Adjacency arcs;
    private final IndexList givenEdges = new IndexList();
    private final IndexList presumedEdges;
    private final Presumption presumption;
    private CanonicalLengths lengths;
    private double[] weights;
    private @Nullable LengthEditor editor;

    /** Changes that only the arcs know of so far. There are none while the editor has any. */
    private @Nullable AppliedDiscounts applied;

    public ShotWeights(DecodingGraph graph) {
        this.graph = graph;
        arcs = new Adjacency(graph.adjacency());
        lengths = graph.lengths();
        weights = graph.weights();
        presumedEdges = IndexList.of(graph.presumedEdges());
        presumption = new Presumption(graph, presumedEdges);
    }

    /** About how much heap the private copy holds once every edge has changed. */
    public static long estimateBytes(long nodeCount, long edgeCount) {
        return 16 * nodeCount + 140 * edgeCount;
    }

    public DecodingGraph graph() {
        return graph;
    }

    /** The arcs to match on, whose lengths follow the costs. */
    public Adjacency arcs() {
        return arcs;
    }

    /** Presumes the edges whose weight is negative in this shot. */
    public Presumption presumption() {
        return presumption;
    }

    /** Forgets all that the last shot changed, and takes this shot's weights. */
    public void startShot(WeightChanges changes) {
        undoTo(0);
        if (!givenEdges.isEmpty()) {
            forgetGivenWeights();
        }
        if (changes.size() > 0) {
            give(changes);
        }
    }

    public double weight(int edge) {
        return weights[edge];
    }

    /** The total weight of some edges. An edge that is certain to occur adds nothing. */
    public double weight(IndexList edges) {
        return DecodingGraph.total(weights, edges);
    }

    /** The edges that the caller gave a weight for this shot. One may be listed twice. */
    public IndexList givenEdges() {
        return givenEdges;
    }

    /** Infinite for an edge that no correction can take or take back. */
    public double cost(int edge) {
        logDiscounts();
        return editor == null ? Math.abs(weights[edge]) : editor.cost(edge);
    }

    /**
     * Sets what the matcher pays for an edge, unless its weight is infinite. A negative cost counts as zero. One that
     * could overflow a path is capped, never below 1.49 times the heaviest weight.
     */
    public void setCost(int edge, double cost) {
        logDiscounts();
        if (Double.isFinite(weights[edge])) {
            change(edge, cost > 0 ? Math.min(cost, lengths.heaviestAllowed()) : 0);
        }
    }

    /**
     * Lowers the edges in some rows to their costs there, and raises none. As a shot's first change this is several
     * times as fast as {@link #setCost}, as long as only a matcher looks at the result.
     *
     * @return false if nothing has changed
     */
    public boolean lower(Discounts discounts, IndexList rows) {
        int before = mark();
        if (before > 0 || !givenEdges.isEmpty()) {
            lowerOneByOne(discounts, rows);
            return mark() > before;
        }
        if (applied == null) {
            editor();
            applied = new AppliedDiscounts(discounts, arcs);
        }
        applied.apply(discounts, rows);
        return !applied.isEmpty();
    }

    /** The present state, for {@link #undoTo}. */
    public int mark() {
        logDiscounts();
        return editor == null ? 0 : editor.changeCount();
    }

    public void undoTo(int mark) {
        if (applied != null) {
            applied.undo();
        }
        if (editor != null) {
            editor.undoTo(mark);
        }
    }

    /** Appends every edge whose cost may differ from the graph's. One may be listed twice. */
    public void changedEdges(IndexList into) {
        logDiscounts();
        for (int change = 0; editor != null && change < editor.changeCount(); change++) {
            into.add(editor.changedEdge(change));
        }
    }

    private void give(WeightChanges changes) {
        if (weights == graph.weights()) {
            weights = weights.clone();
        }
        double total = 0;
        boolean signsChange = false;
        for (int i = 0; i < changes.size(); i++) {
            int edge = changes.edge(i);
            graph.requireEdge(edge);
            givenEdges.add(edge);
            weights[edge] = changes.weight(i);
            total += Double.isFinite(weights[edge]) ? Math.abs(weights[edge]) : 0;
            signsChange |= (weights[edge] < 0) != (graph.weight(edge) < 0);
        }
        if (signsChange) {
            findPresumedEdges();
        }
        if (total > lengths.spareWeight() || changes.size() > weights.length / DENSE) {
            lengths = new CanonicalLengths(graph.nodeCount(), weights);
            for (int edge = 0; edge < weights.length; edge++) {
                change(edge, Math.abs(weights[edge]));
            }
        } else {
            for (int i = 0; i < givenEdges.size(); i++) {
                change(givenEdges.get(i), Math.abs(weights[givenEdges.get(i)]));
            }
        }
    }

    /** Toggles the edges whose sign has changed. */
    private void findPresumedEdges() {
        int[] given = givenEdges.toSortedArray();
        for (int i = 0; i < given.length; i++) {
            boolean isRepeat = i > 0 && given[i] == given[i - 1];
            if (!isRepeat && (weights[given[i]] < 0) != (graph.weight(given[i]) < 0)) {
                presumedEdges.add(given[i]);
            }
        }
        presumedEdges.cancelPairs();
    }

    private void forgetGivenWeights() {
        for (int i = 0; i < givenEdges.size(); i++) {
            weights[givenEdges.get(i)] = graph.weight(givenEdges.get(i));
        }
        givenEdges.clear();
        lengths = graph.lengths();
        presumedEdges.clear();
        for (int edge : graph.presumedEdges()) {
            presumedEdges.add(edge);
        }
    }

    /** Makes the applied discounts ordinary changes, with costs and a place in the log. */
    private void logDiscounts() {
        if (applied != null && !applied.isEmpty()) {
            applied.undo();
            lowerOneByOne(applied.discounts(), applied.rows());
        }
    }

    private void lowerOneByOne(Discounts discounts, IndexList rows) {
        for (int i = 0; i < rows.size(); i++) {
            for (int entry = discounts.start(rows.get(i)); entry < discounts.end(rows.get(i)); entry++) {
                if (discounts.cost(entry) < cost(discounts.edge(entry))) {
                    setCost(discounts.edge(entry), discounts.cost(entry));
                }
            }
        }
    }

    private void change(int edge, double cost) {
        editor().change(edge, cost, Double.isFinite(cost) ? lengths.ofChanged(edge, cost) : 0);
    }

    CanonicalLengths lengths() {
        return lengths;
    }

    /** Making it gives the arcs tables of their own. */
    LengthEditor editor() {
        if (editor == null) {
            editor = new LengthEditor(graph, arcs);
        }
        return editor;
    }
}
