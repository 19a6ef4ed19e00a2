package dev.quilt.engine.decoder;

import dev.quilt.engine.graph.DecodingGraph;
import dev.quilt.engine.graph.IndexList;
import dev.quilt.engine.graph.ParitySet;
import java.util.List;

/** The paper's Algorithm 2: commit patch by patch, then double both lengths and go on with what is left. */
final class CompositeDecoder extends Decoder {
    private final Schedule schedule;
    private final List<Tiling> tilings;
    private final Crew crew;
    private final Syndrome syndrome;
    private final ParitySet accumulated;
    private final IndexList singleTile = IndexList.of(0);

    CompositeDecoder(DecodingGraph graph, DecoderSpec.Composite spec, Crew crew) {
        super(graph);
        this.crew = crew;
        schedule = spec.schedule();
        tilings = Tiling.doubling(graph.lattice(), new Geometry(spec.a(), spec.b()), spec.maxRounds());
        syndrome = new Syndrome(graph);
        accumulated = new ParitySet(graph.edgeCount());
    }

    @Override
    void solve(IndexList defects) {
        accumulated.clear();
        syndrome.load(defects);
        for (int round = 0; !syndrome.isClear() && round < tilings.size(); round++) {
            Tiling tiling = tilings.get(round);
            if (schedule == Schedule.CHECKERBOARD) {
                for (int colour = 0; colour < Tiling.COLOURS; colour++) {
                    commit(tiling, tiling.tilesOf(colour), colour);
                }
            } else {
                for (int tile = 0; tile < tiling.tileCount(); tile++) {
                    singleTile.set(0, tile);
                    commit(tiling, singleTile, tile);
                }
            }
            syndrome.list(residualDefects);
            ledger.endRound(tiling.geometry().a(), tiling.geometry().b(), residualDefects);
        }
        accumulated.drainTo(correction);
    }

    /** Δc ← ⊕ PatchMWPM(s, P) over the group; c ← c ⊕ Δc; s ← s ⊕ H·Δc. */
    private void commit(Tiling tiling, IndexList group, int colour) {
        IndexList edges = crew.solve(syndrome, tiling, group, colour, ledger);
        accumulated.flipAll(edges);
        syndrome.apply(edges);
    }
}
