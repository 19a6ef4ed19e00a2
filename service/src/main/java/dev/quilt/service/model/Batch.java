package dev.quilt.service.model;

import dev.quilt.engine.InvalidInputException;
import dev.quilt.engine.decoder.Decoder;
import dev.quilt.engine.graph.DecodingGraph;
import dev.quilt.engine.graph.IndexList;
import dev.quilt.engine.stim.ShotFormat;
import dev.quilt.engine.stim.ShotReader;
import dev.quilt.engine.stim.ShotWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * Decodes a stream of shots as it arrives. The answers wait for the last shot: a bad one can then still be refused, and
 * most clients read nothing until they have sent everything.
 */
final class Batch {
    /** A growing array, its copy as it grows, and the copy that is answered. */
    private static final int COPIES = 4;

    private final DecodingGraph graph;
    private final Decoder decoder;
    private final LongConsumer reserve;
    private final IndexList unresolved = new IndexList();
    private final DoubleStream.@Nullable Builder weights;
    private final @Nullable List<int[]> corrections;
    private int mostDefects;

    Batch(DecodingGraph graph, Decoder decoder, BatchQuery query, LongConsumer reserve) {
        this.graph = graph;
        this.decoder = decoder;
        this.reserve = reserve;
        weights = Boolean.TRUE.equals(query.weights()) ? DoubleStream.builder() : null;
        corrections = Boolean.TRUE.equals(query.corrections()) ? new ArrayList<>() : null;
    }

    BatchResult decode(ShotReader shots) throws IOException {
        var packed = new ByteArrayOutputStream();
        ShotWriter predictions = ShotFormat.B8.writer(packed, 0, graph.observableCount());
        var noDefects = new IndexList();
        long predictionBytes = COPIES * ((graph.observableCount() + 7L) / 8);
        while (shots.next()) {
            run(shots);
            reserve.accept(predictionBytes);
            predictions.write(noDefects, decoder.observables());
            keepDetails(Math.toIntExact(shots.shot()));
        }
        predictions.finish();
        return new BatchResult(
                shots.shot(),
                graph.nodeCount(),
                graph.observableCount(),
                packed.toByteArray(),
                unresolved.toArray(),
                weights == null ? null : weights.build().toArray(),
                corrections);
    }

    private void run(ShotReader shots) {
        IndexList defects = shots.defects();
        if (defects.size() > mostDefects) {
            reserve.accept(Decoder.estimateBytes(0, defects.size()) - Decoder.estimateBytes(0, mostDefects));
            mostDefects = defects.size();
        }
        try {
            decoder.run(defects);
        } catch (InvalidInputException e) {
            throw shots.blame(e);
        }
    }

    private void keepDetails(int shot) {
        if (!decoder.isResolved()) {
            reserve.accept(COPIES * Integer.BYTES);
            unresolved.add(shot);
        }
        if (weights != null) {
            reserve.accept(COPIES * Double.BYTES);
            weights.add(decoder.weight());
        }
        if (corrections != null) {
            reserve.accept(Integer.BYTES * (8L + decoder.correction().size()));
            corrections.add(decoder.correction().toSortedArray());
        }
    }
}
