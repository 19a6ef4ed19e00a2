package dev.quilt.service.model;

import dev.quilt.engine.graph.DecodingGraph;
import dev.quilt.engine.noise.NoiseModel;
import dev.quilt.engine.stim.DetectorErrorModel;
import dev.quilt.service.problem.Refusal;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** A model as a parity check matrix: row i is detector i, and column j is edge j. */
@SuppressWarnings("ArrayRecordComponent") // A matrix can have a million columns.
record CheckMatrix(
        BinaryMatrix checkMatrix,

        @Schema(description = "One for each column; 1 by default")
        double @Nullable [] weights,

        @Schema(description = "In place of `weights`. Experiments need them to sample")
        double @Nullable [] probabilities,

        @Schema(description = "Row k has the columns that flip observable k") @Nullable
        BinaryMatrix observables,

        @Schema(description = "One position for each row, to cut windows by")
        double @Nullable [][] coordinates) {

    private static final int[] NONE = {};

    Model build(DetectorErrorModel.Limits limits, LongConsumer reserve) {
        check(limits);
        int columns = checkMatrix.columns().length;
        reserve.accept(3 * DecodingGraph.estimateBytes(checkMatrix.rows(), columns));
        var builder = DecodingGraph.builder(checkMatrix.rows(), observables == null ? 0 : observables.rows());
        for (int column = 0; column < columns; column++) {
            addEdge(column, builder);
        }
        for (int row = 0; coordinates != null && row < coordinates.length; row++) {
            builder.coordinates(row, coordinates[row]);
        }
        DecodingGraph graph = builder.build();
        if (probabilities == null) {
            return new Model(graph, null);
        }
        NoiseModel.Builder noise = NoiseModel.builder();
        for (int column = 0; column < columns; column++) {
            noise.mechanism(probabilities[column], checkMatrix.columns()[column], observablesOf(column));
        }
        return new Model(graph, noise.build(graph));
    }

    private void check(DetectorErrorModel.Limits limits) {
        Refusal.at("checkMatrix", () -> checkMatrix.checked(limits.detectors()));
        if (checkMatrix.rows() == 0) {
            throw Refusal.invalid("checkMatrix", "has no rows");
        }
        int columns = checkMatrix.columns().length;
        if (weights != null && probabilities != null) {
            throw Refusal.invalid("probabilities", "stands in place of weights; give one or the other");
        }
        if (weights != null) {
            checkCount("weights", weights.length, columns, "columns");
        }
        if (probabilities != null) {
            checkCount("probabilities", probabilities.length, columns, "columns");
        }
        if (coordinates != null) {
            checkCount("coordinates", coordinates.length, checkMatrix.rows(), "rows");
        }
        BinaryMatrix flips = observables;
        if (flips != null) {
            Refusal.at("observables", () -> flips.checked(limits.observables()));
            checkCount("observables", flips.columns().length, columns, "columns");
        }
    }

    private void addEdge(int column, DecodingGraph.Builder graph) {
        int[] rows = checkMatrix.columns()[column];
        double weight = weight(column);
        if (rows.length > 2) {
            throw Refusal.invalid(
                    "checkMatrix",
                    "column %d has %d ones (a hyperedge), and matching needs at most 2. Rows are detectors and columns errors"
                            .formatted(column, rows.length));
        }
        if (rows.length == 0 && weight < 0) {
            throw Refusal.invalid(
                    "checkMatrix",
                    "column " + column + " is empty but likelier than not, so no syndrome can tell of it");
        }
        if (rows.length == 0) {
            // No correction takes this edge. It keeps the later edges' numbers equal to their columns'.
            graph.edge(0, DecodingGraph.BOUNDARY, Double.POSITIVE_INFINITY);
        } else {
            graph.edge(rows[0], rows.length == 2 ? rows[1] : DecodingGraph.BOUNDARY, weight, observablesOf(column));
        }
    }

    private double weight(int column) {
        if (probabilities != null) {
            double probability = probabilities[column];
            if (!(probability >= 0 && probability <= 1)) {
                throw Refusal.invalid("probabilities[" + column + "]", probability + " is outside [0, 1]");
            }
            return DecodingGraph.weightOf(probability);
        }
        if (weights != null && !Double.isFinite(weights[column])) {
            throw Refusal.invalid("weights[" + column + "]", weights[column] + " is not a finite number");
        }
        return weights == null ? 1 : weights[column];
    }

    private int[] observablesOf(int column) {
        return observables == null ? NONE : observables.columns()[column];
    }

    private static void checkCount(String field, int given, int expected, String things) {
        if (given != expected) {
            throw Refusal.invalid(field, "covers " + given + " " + things + ", but checkMatrix has " + expected);
        }
    }
}
