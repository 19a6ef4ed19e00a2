package dev.quilt.engine.decoder;

import dev.quilt.engine.graph.IndexList;
import dev.quilt.engine.graph.Lattice;
import java.util.ArrayList;
import java.util.List;

/**
 * The targets of one round. They start at the origin, are numbered with axis 0 running fastest, and own every edge
 * exactly once. Where a does not divide an extent, the last tile is narrower.
 */
final class Tiling {
    /** Two colours each for the tiles on no seam, and on one, two or three. */
    static final int COLOURS = 2 * (Lattice.AXES + 1);

    private final Lattice lattice;
    private final Geometry geometry;
    private final int[] tilesAlong = new int[Lattice.AXES];
    private final List<IndexList> byColour = new ArrayList<>();
    private final boolean seesEverything;

    private Tiling(Lattice lattice, Geometry geometry) {
        this.lattice = lattice;
        this.geometry = geometry;
        for (int axis = 0; axis < Lattice.AXES; axis++) {
            tilesAlong[axis] = (lattice.extent(axis) - 1) / geometry.a() + 1;
        }
        for (int colour = 0; colour < COLOURS; colour++) {
            byColour.add(new IndexList());
        }
        for (int tile = 0; tile < tileCount(); tile++) {
            byColour.get(colourOf(tile)).add(tile);
        }
        var patch = new Patch(lattice);
        place(0, patch);
        boolean firstSeesEverything = patch.window().isEverything();
        place(tileCount() - 1, patch);
        seesEverything = firstSeesEverything && patch.window().isEverything();
    }

    /** The tilings of successive rounds, up to the limit or to the one that is a single tile. */
    static List<Tiling> doubling(Lattice lattice, Geometry first, int maxRounds) {
        var tilings = new ArrayList<Tiling>();
        for (Geometry geometry = first; tilings.size() < maxRounds; geometry = geometry.doubled()) {
            var tiling = new Tiling(lattice, geometry);
            tilings.add(tiling);
            if (tiling.tileCount() == 1) {
                break;
            }
        }
        return List.copyOf(tilings);
    }

    Geometry geometry() {
        return geometry;
    }

    int tileCount() {
        return tilesAlong[0] * tilesAlong[1] * tilesAlong[2];
    }

    /** Whether every tile's window is the whole graph. */
    boolean seesEverything() {
        return seesEverything;
    }

    /** The tiles of a colour, ascending. */
    IndexList tilesOf(int colour) {
        return byColour.get(colour);
    }

    int tileAt(int node) {
        int tile = 0;
        for (int axis = Lattice.AXES - 1; axis >= 0; axis--) {
            tile = tile * tilesAlong[axis] + lattice.layer(node, axis) / geometry.a();
        }
        return tile;
    }

    void place(int tile, Patch patch) {
        int rest = tile;
        for (int axis = 0; axis < Lattice.AXES; axis++) {
            int from = rest % tilesAlong[axis] * geometry.a();
            patch.place(axis, from, Math.min(from + geometry.a(), lattice.extent(axis)), geometry);
            rest /= tilesAlong[axis];
        }
    }

    /** A checkerboard, except at a seam: the last of an odd ring of tiles would match the first. */
    private int colourOf(int tile) {
        int parity = 0;
        int seams = 0;
        int rest = tile;
        for (int axis = 0; axis < Lattice.AXES; axis++) {
            int index = rest % tilesAlong[axis];
            if (lattice.isPeriodic(axis) && index > 0 && index % 2 == 0 && index == tilesAlong[axis] - 1) {
                seams++;
            }
            parity ^= index & 1;
            rest /= tilesAlong[axis];
        }
        return 2 * seams + parity;
    }
}
