package dev.quilt.engine.internal.decoders.hypergraph;

import dev.quilt.engine.graph.IndexList;
import dev.quilt.engine.graph.ParitySet;
import dev.quilt.engine.internal.Interruption;
import dev.quilt.engine.internal.kernels.table.IndexTable;
import java.util.Arrays;

/**
 * Compares two explanations by exchanging two of their events for one or two others with the same symptoms. An exchange
 * that makes an explanation lighter is made. The others are further explanations of its class, and add to its
 * probability. Only events that the two do not share are looked at. One thread's scratch state.
 */
final class Exchanges {
    private static final double LEAST_GAIN = 1 + 1e-6;
    private static final int REMEMBERED = 1 << 10;

    private final EventIndex index;
    private final EventOdds odds;
    private final ParitySet isInOther;

    /** By detector: a bit for each detector of the event in hand that it neighbours. */
    private final int[] nearness;

    // By a signature's low bits: the odds of all its forms in one or two events, and the likeliest form.
    private final long[] known = new long[REMEMBERED];
    private final double[] oddsOfAll = new double[REMEMBERED];
    private final double[] oddsOfBest = new double[REMEMBERED];
    private final int[] firstOfBest = new int[REMEMBERED];
    private boolean isStale;
    private long made;

    Exchanges(EventIndex index, EventOdds odds) {
        this.index = index;
        this.odds = odds;
        isInOther = new ParitySet(index.signature.length);
        nearness = new int[index.atDetector.rowCount()];
    }

    void startShot() {
        isStale = true;
    }

    /** How many exchanges have been made. */
    long made() {
        return made;
    }

    /** Lightens both, and returns the log-odds by which the first one's class is the likelier. */
    double compare(IndexList first, IndexList second) {
        if (isStale) {
            Arrays.fill(known, 0);
            isStale = false;
        }
        while (true) {
            Interruption.check();
            long before = made;
            double ofSecond = weighAndLighten(second, first);
            if (made == before) {
                double ofFirst = weighAndLighten(first, second);
                if (made == before) {
                    return ofSecond - ofFirst;
                }
            }
        }
    }

    /** Weighs the events that the other lacks, in all their forms, and then makes the best exchange, if any gains. */
    private double weighAndLighten(IndexList events, IndexList other) {
        isInOther.flipAll(other);
        double weight = 0;
        double bestGain = LEAST_GAIN;
        int bestOne = -1;
        int bestTwo = -1;
        for (int i = 0; i < events.size(); i++) {
            int one = events.get(i);
            if (isInOther.contains(one)) {
                continue;
            }
            double oddsOfForms = odds.alone(one);
            markNeighbours(one);
            for (int j = 0; j < events.size(); j++) {
                int two = events.get(j);
                if (isNear(one, two) && (j < i || isInOther.contains(two))) {
                    int place = lookUp(one, two);
                    double present = odds.alone(one) * odds.alone(two);
                    oddsOfForms *= Math.max(1, oddsOfAll[place] / present);
                    if (oddsOfBest[place] > bestGain * present) {
                        bestGain = oddsOfBest[place] / present;
                        bestOne = one;
                        bestTwo = two;
                    }
                }
            }
            markNeighbours(one);
            weight -= StrictMath.log(oddsOfForms);
        }
        isInOther.flipAll(other);
        if (bestOne >= 0) {
            exchange(bestOne, bestTwo, events);
        }
        return weight;
    }

    private void exchange(int one, int two, IndexList events) {
        int first = firstOfBest[lookUp(one, two)];
        int second = index.find(index.signature[one] ^ index.signature[two] ^ index.signature[first]);
        made++;
        events.add(one);
        events.add(two);
        events.add(first);
        if (second != PartTable.NO_EVENT) {
            events.add(second);
        }
        events.cancelPairs();
    }

    /** Marks them, or takes the marks away again. */
    private void markNeighbours(int event) {
        IndexTable neighbours = index.neighbours;
        for (int i = 0, start = index.detectors.start(event); i < index.detectors.size(event); i++) {
            int detector = index.detectors.at(start + i);
            for (int k = neighbours.start(detector), end = neighbours.end(detector); k < end; k++) {
                nearness[neighbours.at(k)] ^= 1 << i;
            }
        }
    }

    /** Two events seldom have another form unless each detector of one of them neighbours the other. */
    private boolean isNear(int marked, int event) {
        int reached = 0;
        int least = Integer.MAX_VALUE;
        for (int k = index.detectors.start(event), end = index.detectors.end(event); k < end; k++) {
            reached |= nearness[index.detectors.at(k)];
            least = Math.min(least, nearness[index.detectors.at(k)]);
        }
        return reached != 0 && (least != 0 || Integer.bitCount(reached) == index.detectors.size(marked));
    }

    /** The place at which the forms of two events are remembered. */
    private int lookUp(int one, int two) {
        long together = index.signature[one] ^ index.signature[two];
        int place = (int) together & (REMEMBERED - 1);
        if (known[place] == together) {
            return place;
        }
        known[place] = together;
        oddsOfAll[place] = 0;
        oddsOfBest[place] = 0;
        int whole = index.find(together);
        if (whole != PartTable.NO_EVENT) {
            addForm(place, whole, odds.odds[whole]);
        }
        // Every form has exactly one event at a detector that the two flip together.
        int detector = sparserOf(ownDetector(one, two), ownDetector(two, one));
        if (detector >= 0) {
            for (int k = index.atDetector.start(detector), end = index.atDetector.end(detector); k < end; k++) {
                int first = index.atDetector.at(k);
                int second = index.find(together ^ index.signature[first]);
                if (second != PartTable.NO_EVENT) {
                    addForm(place, first, odds.odds[first] * odds.odds[second]);
                }
            }
        }
        return place;
    }

    private void addForm(int place, int first, double oddsOfForm) {
        oddsOfAll[place] += oddsOfForm;
        if (oddsOfForm > oddsOfBest[place]) {
            oddsOfBest[place] = oddsOfForm;
            firstOfBest[place] = first;
        }
    }

    /** Of an event's detectors that the other lacks, the one with the fewest events, or −1. */
    private int ownDetector(int event, int other) {
        int own = -1;
        for (int k = index.detectors.start(event); k < index.detectors.end(event); k++) {
            boolean isShared = false;
            for (int j = index.detectors.start(other); j < index.detectors.end(other); j++) {
                isShared |= index.detectors.at(j) == index.detectors.at(k);
            }
            own = isShared ? own : sparserOf(own, index.detectors.at(k));
        }
        return own;
    }

    private int sparserOf(int one, int two) {
        return one < 0 || (two >= 0 && index.atDetector.size(two) < index.atDetector.size(one)) ? two : one;
    }
}
