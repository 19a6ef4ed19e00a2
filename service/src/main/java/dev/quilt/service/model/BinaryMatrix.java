package dev.quilt.service.model;

import com.fasterxml.jackson.annotation.JsonCreator;
import dev.quilt.service.problem.Refusal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A matrix over GF(2), by the rows that are set in each column. JSON may also give it as a list of rows. */
@SuppressWarnings("ArrayRecordComponent") // A matrix can have a million columns.
record BinaryMatrix(int rows, int[][] columns) {
    @JsonCreator(mode = JsonCreator.Mode.PROPERTIES)
    BinaryMatrix {}

    /** Takes 1.0 for 1, as NumPy's default arrays have it. */
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    static BinaryMatrix ofRows(List<double[]> list) {
        double[][] rows = list.toArray(double[][]::new);
        int width = rows.length == 0 ? 0 : rows[0].length;
        for (int row = 0; row < rows.length; row++) {
            if (rows[row].length != width) {
                throw Refusal.invalid(
                        "row %d has %d entries, but row 0 has %d".formatted(row, rows[row].length, width));
            }
            for (double entry : rows[row]) {
                if (entry != 0 && entry != 1) {
                    throw Refusal.invalid("row %d has the entry %s, which is not 0 or 1".formatted(row, entry));
                }
            }
        }
        return new BinaryMatrix(
                rows.length,
                IntStream.range(0, width)
                        .mapToObj(column -> IntStream.range(0, rows.length)
                                .filter(row -> rows[row][column] == 1)
                                .toArray())
                        .toArray(int[][]::new));
    }

    /** Refuses too many rows, and a column that lists a row twice or one that is not there. */
    BinaryMatrix checked(int maxRows) {
        Refusal.requireWithin("rows", rows, 0, maxRows);
        for (int column = 0; column < columns.length; column++) {
            int[] sorted = columns[column].clone();
            Arrays.sort(sorted);
            for (int i = 0; i < sorted.length; i++) {
                if (sorted[i] < 0 || sorted[i] >= rows) {
                    throw Refusal.invalid(
                            "columns[" + column + "]", "row " + sorted[i] + " is not among the " + rows + " rows");
                }
                if (i > 0 && sorted[i] == sorted[i - 1]) {
                    throw Refusal.invalid("columns[" + column + "]", "row " + sorted[i] + " is repeated");
                }
            }
        }
        return this;
    }
}
