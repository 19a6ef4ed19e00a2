package dev.quilt.engine.decoder;

import dev.quilt.engine.graph.Adjacency;
import dev.quilt.engine.graph.DecodingGraph;
import dev.quilt.engine.graph.IndexList;
import dev.quilt.engine.graph.ParitySet;
import java.util.List;

/**
 * A quasi-local decoder that takes commits back. Every window is solved on the original syndrome, so under canonical
 * ties neighbours nearly always agree. Where they do not, a residual defect remains, and the tiles around it solve again
 * with both lengths doubled and overwrite their edges. It nearly always ends at the global correction, without proof.
 */
final class RevisingDecoder extends Decoder {
    private final List<Tiling> tilings;
    private final Crew crew;
    private final Syndrome original;
    private final Syndrome residual;
    private final ParitySet isActive;
    private final IndexList activeTiles = new IndexList();
    private final Decoding.Box everything;

    RevisingDecoder(DecodingGraph graph, DecoderSpec.Revising spec, Crew crew) {
        super(graph);
        this.crew = crew;
        tilings = Tiling.doubling(graph.lattice(), new Geometry(spec.a(), spec.b()), spec.maxRounds());
        original = new Syndrome(graph);
        residual = new Syndrome(graph);
        isActive = new ParitySet(tilings.get(0).tileCount());
        everything = new Cuboid(graph.lattice()).toBox();
    }

    @Override
    void solve(IndexList defects) {
        original.load(defects);
        residual.copyFrom(original);
        for (int round = 0; !residual.isClear() && round < tilings.size(); round++) {
            Tiling tiling = tilings.get(round);
            if (tiling.seesEverything()) {
                replaceEverything();
            } else if (round == 0) {
                activateAll(tiling);
                solveActive(tiling);
                crew.findDisagreements(residual);
            } else {
                activateAroundResidual(tiling);
                residual.apply(solveActive(tiling));
            }
            residual.list(residualDefects);
            ledger.endRound(tiling.geometry().a(), tiling.geometry().b(), residualDefects);
        }
    }

    /** Returns the edges that the active tiles add to the correction. */
    private IndexList solveActive(Tiling tiling) {
        IndexList edges = crew.solve(original, tiling, activeTiles, 0, ledger);
        correction.addAll(edges);
        return edges;
    }

    private void activateAll(Tiling tiling) {
        activeTiles.clear();
        for (int tile = 0; tile < tiling.tileCount(); tile++) {
            activeTiles.add(tile);
        }
    }

    /** Activates the tiles that own an edge touching a residual defect, and erases what they hold. */
    private void activateAroundResidual(Tiling tiling) {
        Adjacency arcs = graph.adjacency();
        for (int i = 0; i < residualDefects.size(); i++) {
            int defect = residualDefects.get(i);
            for (int arc = arcs.firstArc(defect); arc < arcs.endArc(defect); arc++) {
                int tile = tiling.tileAt(graph.owner(arcs.edge(arc)));
                if (!isActive.contains(tile)) {
                    isActive.flip(tile);
                }
            }
        }
        int kept = 0;
        for (int i = 0; i < correction.size(); i++) {
            int edge = correction.get(i);
            if (isActive.contains(tiling.tileAt(graph.owner(edge)))) {
                residual.apply(edge);
            } else {
                correction.set(kept++, edge);
            }
        }
        correction.truncate(kept);
        isActive.drainTo(activeTiles);
    }

    private void replaceEverything() {
        correction.clear();
        correction.addAll(crew.solveEverything(original, ledger));
        residual.copyFrom(original);
        residual.apply(correction);
        if (ledger.isTracing()) {
            ledger.traceWindow(everything, everything, 0, correction.toArray());
        }
    }
}
