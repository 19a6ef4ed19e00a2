package dev.quilt.engine.internal.decoders.hypergraph;

import dev.quilt.engine.graph.IndexList;
import dev.quilt.engine.graph.ParitySet;
import dev.quilt.engine.internal.kernels.table.DisjointSets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The lightest explanation so far of each of a few logical classes. Two explanations differ in connected <em>pieces</em>,
 * each of which can be exchanged by itself, so the best pieces of all members are spliced (as in Libra,
 * arXiv:2408.12135). One thread's scratch state.
 */
final class Explanations {
    private static final int MOST_CLASSES = 4;
    private static final double NEGLIGIBLE = 1e-6;

    static final class Explanation {
        final IndexList parts = new IndexList();

        long logicalClass;

        /** Less that of the first explanation of the shot. */
        double weight;
    }

    private final PartTable table;
    private final Scales scales;
    private final List<Explanation> kept = new ArrayList<>();
    private final Deque<Explanation> spare = new ArrayDeque<>();
    private final List<Explanation> found = new ArrayList<>();
    private final IndexList difference = new IndexList();
    private final IndexList piece = new IndexList();
    private final IndexList leftOver = new IndexList();
    private final ParitySet differs;
    private final int[] firstAtDetector;
    private final int[] positionOf;
    private final DisjointSets pieces;
    private final int[] nextInPiece;
    private long changes;

    Explanations(PartTable table, EventOdds events) {
        this.table = table;
        scales = new Scales(table, events);
        differs = new ParitySet(table.partCount);
        firstAtDetector = new int[table.detectorCount()];
        positionOf = new int[table.partCount];
        pieces = new DisjointSets(table.partCount);
        nextInPiece = new int[table.partCount];
    }

    void start(IndexList parts) {
        spare.addAll(kept);
        kept.clear();
        kept.add(copy(parts, table.classOf(parts)));
        changes++;
    }

    /** Grows whenever an explanation is added or made lighter. */
    long changes() {
        return changes;
    }

    Explanation best() {
        return kept.get(0);
    }

    int size() {
        return kept.size();
    }

    Explanation get(int rank) {
        return kept.get(rank);
    }

    /** How much heavier the runner-up is. */
    double gap() {
        return kept.size() < 2 ? Double.POSITIVE_INFINITY : kept.get(1).weight - kept.get(0).weight;
    }

    /** How much heavier the lightest other class is than this one. One that was crowded out is at least as heavy as the last. */
    double gapOf(long logicalClass) {
        return logicalClass == best().logicalClass
                ? gap()
                : best().weight - Objects.requireNonNullElse(find(logicalClass), kept.get(kept.size() - 1)).weight;
    }

    /** The lightest explanation of a class, or null if none is kept. */
    @Nullable
    Explanation find(long logicalClass) {
        for (Explanation known : kept) {
            if (known.logicalClass == logicalClass) {
                return known;
            }
        }
        return null;
    }

    /** Lists the events that some parts make up. */
    void readEvents(IndexList parts, IndexList into) {
        into.clear();
        scales.toggle(parts);
        scales.readEvents(parts, into);
        scales.toggle(parts);
    }

    /** Takes what is good in a member's proposal. */
    void offer(IndexList proposal) {
        Explanation best = best();
        double weight = best.weight;
        found.clear();
        splice(best, proposal, true);
        if (best.weight < weight) {
            for (int i = 1; i < kept.size(); i++) {
                improve(kept.get(i), best.parts);
            }
        }
        for (int i = 0; i < found.size(); i++) {
            keep(found.get(i), best);
        }
        rank();
    }

    /** Takes what is good for one class from another explanation. {@link #rank} must follow. */
    void improve(Explanation known, IndexList other) {
        splice(known, other, false);
    }

    /** Puts the lightest first, and keeps only the first few. */
    void rank() {
        kept.sort(Comparator.comparingDouble(explanation -> explanation.weight));
        while (kept.size() > MOST_CLASSES) {
            spare.add(kept.remove(kept.size() - 1));
        }
    }

    /** Lists the parts of the best explanation that the runner-up lacks, or all of them if there is no runner-up. */
    void readDisputed(IndexList into) {
        IndexList best = best().parts;
        IndexList rival = kept.size() > 1 ? kept.get(1).parts : new IndexList();
        differs.flipAll(rival);
        into.clear();
        for (int i = 0; i < best.size(); i++) {
            if (!differs.contains(best.get(i))) {
                into.add(best.get(i));
            }
        }
        differs.flipAll(rival);
    }

    private void keep(Explanation change, Explanation base) {
        scales.toggle(base.parts);
        double cost = scales.costOf(change.parts);
        scales.toggle(base.parts);
        change.weight = base.weight + cost;
        change.logicalClass ^= base.logicalClass;
        apply(base.parts, change.parts);
        Explanation known = find(change.logicalClass);
        if (known == null) {
            kept.add(change);
            changes++;
            return;
        }
        improve(known, change.parts);
        if (change.weight < known.weight - NEGLIGIBLE) {
            known.parts.clear();
            known.parts.addAll(change.parts);
            known.weight = change.weight;
            changes++;
        }
        spare.add(change);
    }

    /** Exchanges the pieces that keep the class and make the explanation lighter. It may note those that change the class. */
    private void splice(Explanation into, IndexList other, boolean notesRivals) {
        difference.clear();
        difference.addAll(other);
        apply(into.parts, difference);

        if (difference.isEmpty()) {
            return;
        }
        scales.toggle(into.parts);
        int count = exchangePieces(into, false, notesRivals);
        // A Y error changes both bases at once, so pieces that lose alone may win together.
        if (count > 1) {
            difference.clear();
            difference.addAll(leftOver);
            exchangePieces(into, true, notesRivals);
        }
        scales.toggle(into.parts);
    }

    private int exchangePieces(Explanation into, boolean joinsPartners, boolean notesRivals) {
        connect(joinsPartners);
        leftOver.clear();
        int count = 0;
        for (int root = 0; root < difference.size(); root++) {
            if (pieces.root(root) != root) {
                continue;
            }
            piece.clear();
            long logicalClass = 0;
            int bases = 0;
            for (int i = root; i >= 0; i = nextInPiece[i]) {
                int part = difference.get(i);
                piece.add(part);
                logicalClass ^= table.logicalClass[part];
                bases |= 1 << table.basisOf(part);
            }
            if (joinsPartners && bases != 3) {
                continue;
            }
            double cost = logicalClass == 0 ? scales.costOf(piece) : 0;
            if (cost < -NEGLIGIBLE) {
                scales.toggle(piece);
                apply(piece, into.parts);
                into.weight += cost;
                changes++;
            } else {
                leftOver.addAll(piece);
                count++;
                if (logicalClass != 0 && notesRivals) {
                    found.add(copy(piece, logicalClass));
                }
            }
        }
        return count;
    }

    /** Joins the difference's parts that share a detector, and lists each piece from its root. */
    private void connect(boolean joinsPartners) {
        for (int i = 0; i < difference.size(); i++) {
            pieces.separate(i);
            nextInPiece[i] = -1;
            positionOf[difference.get(i)] = i + 1;
        }
        for (int i = 0; i < difference.size(); i++) {
            int part = difference.get(i);
            for (int k = table.detectors.start(part); k < table.detectors.end(part); k++) {
                int detector = table.detectors.at(k);
                if (firstAtDetector[detector] == 0) {
                    firstAtDetector[detector] = i + 1;
                } else {
                    pieces.join(firstAtDetector[detector] - 1, i);
                }
            }
            for (int k = table.pairs.start(part);
                    joinsPartners && part < table.firstOfSecondBasis && k < table.pairs.end(part);
                    k++) {
                int partner = table.partner[k];
                if (positionOf[partner] > 0 && scales.holds(part) == scales.holds(partner)) {
                    pieces.join(i, positionOf[partner] - 1);
                }
            }
        }
        for (int i = 0; i < difference.size(); i++) {
            int part = difference.get(i);
            positionOf[part] = 0;
            for (int k = table.detectors.start(part); k < table.detectors.end(part); k++) {
                firstAtDetector[table.detectors.at(k)] = 0;
            }
            int root = pieces.root(i);
            if (root != i) {
                nextInPiece[i] = nextInPiece[root];
                nextInPiece[root] = i;
            }
        }
    }

    /** Toggles some parts in a list. */
    private void apply(IndexList change, IndexList parts) {
        differs.flipAll(parts);
        differs.flipAll(change);
        parts.addAll(change);
        int size = 0;
        for (int i = 0; i < parts.size(); i++) {
            int part = parts.get(i);
            parts.set(size, part);
            size += differs.contains(part) ? 1 : 0;
        }
        parts.truncate(size);
        differs.flipAll(parts);
    }

    private Explanation copy(IndexList parts, long logicalClass) {
        Explanation copy = spare.isEmpty() ? new Explanation() : spare.pop();
        copy.parts.clear();
        copy.parts.addAll(parts);
        copy.logicalClass = logicalClass;
        copy.weight = 0;
        return copy;
    }
}
