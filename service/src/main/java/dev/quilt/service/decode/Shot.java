package dev.quilt.service.decode;

import dev.quilt.engine.decoder.Decoding;
import dev.quilt.engine.graph.DecodingGraph;
import dev.quilt.engine.graph.IndexList;
import dev.quilt.engine.graph.ParitySet;
import dev.quilt.service.problem.Refusal;
import java.util.BitSet;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The defects of a request, whichever field gave them, and the true observables if it gave the errors. */
@SuppressWarnings("ArrayRecordComponent")
record Shot(String field, int[] defects, @Nullable BitSet observables) {

    static Shot of(DecodeRequest request, DecodingGraph graph) {
        long given = Stream.of(request.defects(), request.syndrome(), request.errors())
                .filter(Objects::nonNull)
                .count();
        if (given != 1) {
            throw Refusal.invalid("defects", "give exactly one of defects, syndrome and errors, not " + given);
        }
        if (request.syndrome() != null) {
            return fromSyndrome(request.syndrome(), graph);
        }
        if (request.errors() != null) {
            return fromErrors(request.errors(), graph);
        }
        int[] defects = Objects.requireNonNull(request.defects());
        checkIndices("defects", defects, graph.nodeCount());
        return new Shot("defects", defects, null);
    }

    private static Shot fromSyndrome(int[] syndrome, DecodingGraph graph) {
        if (syndrome.length != graph.nodeCount()) {
            throw Refusal.invalid(
                    "syndrome",
                    "has " + syndrome.length + " entries, but the code has " + graph.nodeCount() + " detectors");
        }
        for (int i = 0; i < syndrome.length; i++) {
            if (syndrome[i] != 0 && syndrome[i] != 1) {
                throw Refusal.invalid("syndrome[" + i + "]", "expected 0 or 1, but found " + syndrome[i]);
            }
        }
        int[] defects = IntStream.range(0, syndrome.length)
                .filter(i -> syndrome[i] == 1)
                .toArray();
        return new Shot("syndrome", defects, null);
    }

    private static Shot fromErrors(int[] errors, DecodingGraph graph) {
        checkIndices("errors", errors, graph.edgeCount());
        var detectors = new ParitySet(graph.nodeCount());
        for (int edge : errors) {
            graph.flipEndpoints(edge, detectors);
        }
        var defects = new IndexList();
        detectors.drainTo(defects);
        long[] observables = new long[graph.observableWords()];
        graph.predict(IndexList.of(errors), observables);
        return new Shot("errors", defects.toArray(), BitSet.valueOf(observables));
    }

    private static void checkIndices(String field, int[] indices, int count) {
        var seen = new BitSet(count);
        for (int i = 0; i < indices.length; i++) {
            if (indices[i] < 0 || indices[i] >= count) {
                throw Refusal.invalid(
                        field + "[" + i + "]", indices[i] + " is out of range; indices run from 0 to " + (count - 1));
            }
            if (seen.get(indices[i])) {
                throw Refusal.invalid(field + "[" + i + "]", indices[i] + " is repeated");
            }
            seen.set(indices[i]);
        }
    }

    DecodeResponse answer(Decoding decoding) {
        return new DecodeResponse(
                decoding.correction(),
                decoding.correction().length,
                decoding.observables(),
                decoding.residualDefects(),
                decoding.rounds(),
                observables == null ? null : defects,
                observables == null ? null : fails(decoding, observables),
                decoding.trace());
    }

    private static boolean fails(Decoding decoding, BitSet truth) {
        int[] predicted = decoding.observables();
        return decoding.residualDefects().length > 0
                || IntStream.range(0, predicted.length).anyMatch(k -> truth.get(k) != (predicted[k] == 1));
    }
}
