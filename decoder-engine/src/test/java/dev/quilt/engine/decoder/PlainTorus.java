package dev.quilt.engine.decoder;

import dev.quilt.engine.code.Code;
import dev.quilt.engine.graph.DecodingGraph;
import dev.quilt.engine.graph.IndexList;
import dev.quilt.engine.matching.Matcher;
import dev.quilt.engine.matching.Oracle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;

/** The local decoders on a torus, written straight from their definitions, with no lattice, tiling or shortcut. */
final class PlainTorus {
    private record Tile(int x, int y, int width, int height, int colour) {}

    private final int d;
    private final DecodingGraph graph;
    private final Matcher matcher;

    PlainTorus(int d) {
        this.d = d;
        graph = Code.toric(d).dephasing().graph();
        matcher = new Matcher(graph);
    }

    int[] patch(int[] defects, int x, int y, int a, int b) {
        return solve(setOf(defects), new Tile(x, y, a, a, 0), a, b).stream().toArray();
    }

    int[] composite(int[] defects, int a0, int b0, Schedule schedule) {
        var correction = new BitSet();
        for (int a = a0, b = b0; !residual(defects, correction).isEmpty(); a *= 2, b *= 2) {
            List<Tile> tiles = tiles(a);
            boolean sequential = schedule == Schedule.SEQUENTIAL;
            for (int step = 0; step < (sequential ? tiles.size() : 6); step++) {
                BitSet syndrome = residual(defects, correction);
                for (int i = 0; i < tiles.size(); i++) {
                    if (step == (sequential ? i : tiles.get(i).colour())) {
                        correction.xor(solve(syndrome, tiles.get(i), a, b));
                    }
                }
            }
        }
        return correction.stream().toArray();
    }

    int[] revising(int[] defects, int a0, int b0) {
        var correction = new BitSet();
        for (int a = a0, b = b0; !residual(defects, correction).isEmpty(); a *= 2, b *= 2) {
            BitSet residual = residual(defects, correction);
            for (Tile tile : tiles(a)) {
                BitSet owned = edgesOf(tile);
                if (a == a0
                        || a + 2 * b >= d
                        || owned.stream().anyMatch(e -> residual.get(graph.owner(e)) || residual.get(graph.other(e)))) {
                    correction.andNot(owned);
                    correction.or(solve(setOf(defects), tile, a, b));
                }
            }
        }
        return correction.stream().toArray();
    }

    private List<Tile> tiles(int a) {
        int count = (d + a - 1) / a;
        int seam = count > 1 && count % 2 == 1 ? count - 1 : -1;
        var tiles = new ArrayList<Tile>();
        for (int j = 0; j < count; j++) {
            for (int i = 0; i < count; i++) {
                int colour = (i + j) % 2 + (i == seam ? 2 : 0) + (j == seam ? 2 : 0);
                tiles.add(new Tile(i * a, j * a, Math.min(a, d - i * a), Math.min(a, d - j * a), colour));
            }
        }
        return tiles;
    }

    private BitSet solve(BitSet syndrome, Tile tile, int a, int b) {
        IntPredicate window = v -> a + 2 * b >= d || isNear(tile, b, v);
        BitSet edges = setOf(matcher.matchWithin(
                        window, IndexList.of(syndrome.stream().filter(window).toArray()))
                .toArray());
        edges.and(edgesOf(tile));
        return edges;
    }

    private BitSet edgesOf(Tile tile) {
        var edges = new BitSet();
        for (int v = 0; v < d * d; v++) {
            edges.set(2 * v, 2 * v + 2, isNear(tile, 0, v));
        }
        return edges;
    }

    private boolean isNear(Tile tile, int b, int v) {
        return Math.floorMod(v % d - tile.x() + b, d) < tile.width() + 2 * b
                && Math.floorMod(v / d - tile.y() + b, d) < tile.height() + 2 * b;
    }

    private BitSet residual(int[] defects, BitSet correction) {
        BitSet residual = setOf(defects);
        residual.xor(setOf(Oracle.syndromeOf(graph, correction.stream().toArray())));
        return residual;
    }

    private static BitSet setOf(int[] indices) {
        var set = new BitSet();
        Arrays.stream(indices).forEach(set::set);
        return set;
    }
}
