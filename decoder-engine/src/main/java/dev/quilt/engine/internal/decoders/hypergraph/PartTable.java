package dev.quilt.engine.internal.decoders.hypergraph;

import dev.quilt.engine.graph.Hashing;
import dev.quilt.engine.graph.IndexList;
import dev.quilt.engine.internal.Interruption;
import dev.quilt.engine.internal.kernels.parts.Bases;
import dev.quilt.engine.internal.kernels.table.IndexTable;
import dev.quilt.engine.internal.kernels.trellis.Events;
import dev.quilt.engine.noise.ErrorModel;
import dev.quilt.engine.noise.Symptoms;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A model as <em>parts</em>, which may be hyperedges. Each error is one part, or a pair of parts in different bases. An
 * <em>event</em> is all the errors with the same symptoms. Event p is part p alone, and the pairs follow. A part is only
 * split off if it also occurs alone, so any set of parts can be read as a set of errors. Immutable.
 */
final class PartTable {
    static final int NO_EVENT = -1;

    final int partCount;

    /** The parts below this number are in basis 0. */
    final int firstOfSecondBasis;

    /** Whether each part lies within one basis. */
    final boolean areBasesApart;

    final Bases bases;
    final IndexTable detectors;
    final IndexTable atDetector;

    /** A code for the observables that a part flips. That of two parts together is the XOR of theirs. */
    final long[] logicalClass;

    /** For each event, its one or two parts. */
    final IndexTable partsOf;

    /** For each part, the events that pair it with another. */
    final IndexTable pairs;

    /** In the order of {@link #pairs}: the other part. */
    final int[] partner;

    /** By mechanism; {@link #NO_EVENT} for one that no detector sees. */
    final int[] eventOf;

    final IndexTable mechanismsOf;

    /** A row for each mechanism. */
    final IndexTable observablesOf;

    final EventIndex events;

    /** By basis. */
    private final boolean[] flipsObservables = new boolean[2];

    /** @param hasPairs if false, every error is one part */
    PartTable(ErrorModel model, boolean hasPairs) {
        Symptoms[] symptoms = new Symptoms[model.mechanismCount()];
        Arrays.setAll(symptoms, model::symptoms);
        Set<Symptoms> uncertain = new LinkedHashSet<>();
        Map<Symptoms, List<Symptoms>> splits = new LinkedHashMap<>();
        for (int mechanism = 0; mechanism < symptoms.length; mechanism++) {
            if (hasPairs && model.probability(mechanism) > 0 && model.probability(mechanism) < 1) {
                uncertain.add(symptoms[mechanism]);
            }
        }
        bases = new Bases(model.detectorCount(), uncertain);
        Map<Symptoms, List<Symptoms>> occurring = Bases.byDetectors(uncertain);
        for (Symptoms error : symptoms) {
            Interruption.check();
            if (error.detectorCount() > 0) {
                splits.computeIfAbsent(error, whole -> bases.split(whole, occurring));
            }
        }
        List<Symptoms> parts = splits.keySet().stream()
                .filter(error -> splits.getOrDefault(error, List.of()).size() == 1)
                .sorted(Comparator.<Symptoms>comparingInt(part -> bases.of(part.detector(0)))
                        .thenComparing(Comparator.naturalOrder()))
                .toList();
        partCount = parts.size();
        firstOfSecondBasis = (int)
                parts.stream().filter(part -> bases.of(part.detector(0)) == 0).count();
        Map<Symptoms, Integer> numbers = new HashMap<>();
        var pairRows = new IndexTable.Builder();
        for (Symptoms part : parts) {
            numbers.put(part, numbers.size());
            pairRows.endRow();
        }
        splits.forEach((error, two) -> {
            if (two.size() == 2) {
                numbers.put(error, numbers.size());
                two.forEach(part -> pairRows.add(Objects.requireNonNull(numbers.get(part))));
                pairRows.endRow();
            }
        });
        IndexTable partsOfPair = pairRows.build();
        pairs = partsOfPair.transposed(partCount);
        var eventParts = new IndexTable.Builder();
        for (int event = 0; event < numbers.size(); event++) {
            if (event < partCount) {
                eventParts.add(event);
            }
            for (int k = partsOfPair.start(event); k < partsOfPair.end(event); k++) {
                eventParts.add(partsOfPair.at(k));
            }
            eventParts.endRow();
        }
        partsOf = eventParts.build();
        partner = new int[pairs.entryCount()];
        for (int part = 0; part < partCount; part++) {
            for (int k = pairs.start(part); k < pairs.end(part); k++) {
                int first = partsOfPair.start(pairs.at(k));
                partner[k] = partsOfPair.at(first) ^ partsOfPair.at(first + 1) ^ part;
            }
        }
        detectors = Events.detectorRows(parts);
        atDetector = detectors.transposed(model.detectorCount());
        areBasesApart = parts.stream()
                .allMatch(part -> IntStream.range(1, part.detectorCount())
                        .allMatch(i -> bases.of(part.detector(i)) == bases.of(part.detector(0))));
        logicalClass = parts.stream().mapToLong(PartTable::logicalClass).toArray();
        eventOf = Arrays.stream(symptoms)
                .mapToInt(error -> numbers.getOrDefault(error, NO_EVENT))
                .toArray();
        var observableRows = new IndexTable.Builder();
        for (Symptoms error : symptoms) {
            IntStream.range(0, error.observableCount()).map(error::observable).forEach(observableRows::add);
            observableRows.endRow();
        }
        observablesOf = observableRows.build();
        var eventRows = new IndexTable.Builder();
        for (int event : eventOf) {
            if (event != NO_EVENT) {
                eventRows.add(event);
            }
            eventRows.endRow();
        }
        mechanismsOf = eventRows.build().transposed(numbers.size());
        for (int part = 0; part < partCount; part++) {
            flipsObservables[basisOf(part)] |= logicalClass[part] != 0;
        }
        events = new EventIndex(partsOf, detectors, logicalClass, model.detectorCount());
    }

    int eventCount() {
        return mechanismsOf.rowCount();
    }

    int basisOf(int part) {
        return part < firstOfSecondBasis ? 0 : 1;
    }

    boolean flipsObservables(int basis) {
        return !areBasesApart || flipsObservables[basis];
    }

    long classOf(IndexList parts) {
        long code = 0;
        for (int i = 0; i < parts.size(); i++) {
            code ^= logicalClass[parts.get(i)];
        }
        return code;
    }

    int detectorCount() {
        return atDetector.rowCount();
    }

    /** Observables beyond the 64th share the bits at random. */
    private static long logicalClass(Symptoms part) {
        long code = 0;
        for (int i = 0; i < part.observableCount(); i++) {
            code ^= part.observable(i) < Long.SIZE ? 1L << part.observable(i) : Hashing.mix(part.observable(i));
        }
        return code;
    }
}
