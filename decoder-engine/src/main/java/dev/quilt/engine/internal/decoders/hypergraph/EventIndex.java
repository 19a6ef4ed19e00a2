package dev.quilt.engine.internal.decoders.hypergraph;

import dev.quilt.engine.graph.Hashing;
import dev.quilt.engine.graph.IndexList;
import dev.quilt.engine.internal.Interruption;
import dev.quilt.engine.internal.kernels.table.IndexTable;
import java.util.Arrays;

/**
 * Finds a {@link PartTable}'s events by their symptoms, and by their place. Symptoms are known by a 64-bit
 * <em>signature</em>, and that of several events together is the XOR of theirs. Immutable.
 */
final class EventIndex {
    /** Larger events are given no place, which keeps the lists of neighbours linear in the model. */
    private static final int MOST_DETECTORS = 16;

    final long[] signature;
    final IndexTable detectors;
    final IndexTable atDetector;

    /** For each detector, those with which it shares an event, itself among them. */
    final IndexTable neighbours;

    /** Open addressing, by a signature's low bits. */
    private final int[] buckets;

    /** Nearly every search is in vain. One bit, chosen by a signature's high bits, ends most of them. */
    private final long[] filter;

    private final int filterShift;

    EventIndex(IndexTable partsOf, IndexTable detectorsOfPart, long[] classOfPart, int detectorCount) {
        signature = new long[partsOf.rowCount()];
        buckets = new int[4 * Integer.highestOneBit(signature.length + 1)];
        Arrays.fill(buckets, PartTable.NO_EVENT);
        filter = new long[buckets.length / 4];
        filterShift = Long.numberOfLeadingZeros((long) Long.SIZE * filter.length - 1);
        var rows = new IndexTable.Builder();
        var row = new IndexList();
        for (int event = 0; event < signature.length; event++) {
            row.clear();
            for (int k = partsOf.start(event); k < partsOf.end(event); k++) {
                detectorsOfPart.appendRow(partsOf.at(k), row);
                for (long bits = classOfPart[partsOf.at(k)]; bits != 0; bits &= bits - 1) {
                    signature[event] ^= Hashing.mix(~Long.numberOfTrailingZeros(bits));
                }
            }
            for (int i = 0; i < row.size(); i++) {
                signature[event] ^= Hashing.mix(row.get(i) + 1);
            }
            row.truncate(row.size() > MOST_DETECTORS ? 0 : row.size());
            rows.addRow(row);
            buckets[bucketOf(signature[event])] = event;
            long bit = signature[event] >>> filterShift;
            filter[(int) (bit >>> 6)] |= 1L << bit;
        }
        detectors = rows.build();
        atDetector = detectors.transposed(detectorCount);
        neighbours = findNeighbours();
    }

    /** The event with this signature, or {@link PartTable#NO_EVENT}. */
    int find(long wanted) {
        long bit = wanted >>> filterShift;
        return (filter[(int) (bit >>> 6)] >>> bit & 1) == 0 ? PartTable.NO_EVENT : buckets[bucketOf(wanted)];
    }

    private int bucketOf(long wanted) {
        int bucket = (int) wanted & (buckets.length - 1);
        while (buckets[bucket] != PartTable.NO_EVENT && signature[buckets[bucket]] != wanted) {
            bucket = (bucket + 1) & (buckets.length - 1);
        }
        return bucket;
    }

    private IndexTable findNeighbours() {
        var rows = new IndexTable.Builder();
        int[] lastRowOf = new int[atDetector.rowCount()];
        Arrays.fill(lastRowOf, -1);
        for (int detector = 0; detector < lastRowOf.length; detector++) {
            Interruption.check();
            for (int k = atDetector.start(detector); k < atDetector.end(detector); k++) {
                for (int j = detectors.start(atDetector.at(k)); j < detectors.end(atDetector.at(k)); j++) {
                    if (lastRowOf[detectors.at(j)] < detector) {
                        lastRowOf[detectors.at(j)] = detector;
                        rows.add(detectors.at(j));
                    }
                }
            }
            rows.endRow();
        }
        return rows.build();
    }
}
