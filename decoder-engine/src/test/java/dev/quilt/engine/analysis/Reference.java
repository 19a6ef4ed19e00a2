package dev.quilt.engine.analysis;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Rates that were measured with an independent exact matcher. */
final class Reference {
    private Reference() {}

    /** The a = b = d/8 family around its crossing. */
    static List<MeasuredPoint> scaledFamily() {
        return rows("matching-ratio.csv").stream()
                .map(row -> point("d/8", row, 0))
                .filter(point -> point.errorRate() >= 0.08)
                .toList();
    }

    /** The scans of a and b at d = 64. */
    static List<MeasuredPoint> scans() {
        return rows("matching-ratio.csv").stream()
                .map(row -> point(row[1] + "," + row[2], row, 0))
                .filter(point -> point.errorRate() < 0.08)
                .toList();
    }

    static List<MeasuredPoint> failures(String decoder) {
        return rows("logical-failure.csv").stream()
                .filter(row -> row[0].equals(decoder))
                .map(row -> point(decoder, row, 1))
                .toList();
    }

    private static MeasuredPoint point(String series, String[] row, int first) {
        return new MeasuredPoint(
                series,
                Integer.parseInt(row[first]),
                Double.parseDouble(row[first + 3]),
                Integer.parseInt("0" + row[first + 1]),
                Integer.parseInt("0" + row[first + 2]),
                Counts.of(Long.parseLong(row[first + 4]), Long.parseLong(row[first + 5])));
    }

    private static List<String[]> rows(String table) {
        try (var in = Reference.class.getResourceAsStream(table)) {
            String text = new String(in.readAllBytes(), StandardCharsets.UTF_8);
            return text.lines().skip(1).map(line -> line.split(",", -1)).toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
