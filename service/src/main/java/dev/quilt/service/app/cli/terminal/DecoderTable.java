package dev.quilt.service.app.cli.terminal;

import dev.quilt.service.experiments.store.DecoderSummary;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Which decoder is better, by how much, and at what cost. */
final class DecoderTable {
    private DecoderTable() {}

    static List<String> lines(List<DecoderSummary> decoders) {
        // Figures that are pooled over different points cannot be compared with one another.
        boolean areAlike = decoders.stream()
                        .map(decoder -> decoder.points().size())
                        .distinct()
                        .count()
                <= 1;
        return new Table<>(decoders.stream()
                        .filter(decoder -> decoder.ratio() != null || decoder.secondsPerShot() != null)
                        .toList())
                .always("series", DecoderSummary::series)
                .ifAny("pooled ratio [95% interval]", decoder -> Table.described(decoder.ratio()))
                .ifAny("to", DecoderSummary::reference)
                .ifAny(
                        "over points",
                        decoder -> areAlike ? null : decoder.points().size())
                .ifAny("time per shot", decoder -> time(decoder.secondsPerShot()))
                .lines();
    }

    private static @Nullable String time(@Nullable Double seconds) {
        if (seconds == null) {
            return null;
        }
        BigDecimal rounded = BigDecimal.valueOf(seconds).round(new MathContext(2));
        return seconds < 1e-3
                ? rounded.movePointRight(6).toPlainString() + " us"
                : rounded.movePointRight(3).toPlainString() + " ms";
    }
}
