package dev.quilt.service.app.cli.terminal;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import dev.quilt.engine.analysis.Estimate;
import dev.quilt.engine.analysis.FitModel;
import dev.quilt.service.experiments.fit.FitResult;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a reader looks for first: each series' threshold, its rate per round, and its Λ. */
final class FitSummary {
    private static final int MOST_LAMBDAS = 30;

    /** The physical error rate at which papers most often quote Λ. */
    private static final double CUSTOMARY_RATE = 0.001;

    private FitSummary() {}

    private record Threshold(FitResult fit, String source) {
        /** A series' collapse, or else the crossing of its largest distances, which has the least finite-size drift. */
        static Optional<Threshold> among(List<FitResult> own) {
            List<FitResult> found = own.stream().filter(fit -> fit.p0() != null).toList();
            return found.stream()
                    .max(Comparator.comparing(FitSummary::isCollapse).thenComparingDouble(FitSummary::size))
                    .map(best -> new Threshold(
                            best,
                            best.model() + " of d = " + distances(best) + beyond(best, own)
                                    + drift(Objects.requireNonNull(best.p0()), found)));
        }
    }

    static List<String> thresholds(List<FitResult> fits, Footnotes notes) {
        List<Threshold> rows = groups(fits.stream(), fit -> fit.series() + " " + fit.unit()).stream()
                .flatMap(own -> Threshold.among(own).stream())
                .toList();
        return new Table<>(rows)
                .always("series", row -> Objects.toString(row.fit().series(), ""))
                .always("rate per", row -> row.fit().unit())
                .always(
                        "threshold [95% interval]",
                        row -> Table.described(row.fit().p0()))
                .always("from", Threshold::source)
                .always("", row -> marks(row.fit(), notes))
                .lines();
    }

    static List<String> lambdas(List<FitResult> fits, Footnotes notes) {
        List<FitResult> all = fits.stream().filter(fit -> fit.lambda() != null).toList();
        Comparator<FitResult> nearest =
                Comparator.comparingDouble(fit -> Math.abs(Math.log(errorRate(fit) / CUSTOMARY_RATE)));
        List<FitResult> shown = groups(all.stream(), fit -> Objects.toString(fit.series())).stream()
                .flatMap(own -> all.size() > MOST_LAMBDAS && own.size() > 1
                        ? Stream.of(Collections.min(own, nearest))
                        : own.stream())
                .toList();
        List<String> lines = new ArrayList<>(table(shown, "Lambda per round", FitResult::lambda, notes));
        if (shown.size() < all.size()) {
            lines.add("Of " + all.size() + " fits of Lambda, these are the nearest to p = " + CUSTOMARY_RATE + ".");
        }
        return lines;
    }

    static List<String> ratesPerRound(List<FitResult> fits, Footnotes notes) {
        List<FitResult> scans = fits.stream()
                .filter(fit -> fit.model().equals(FitModel.ROUND_SCAN.label()) && fit.rate() != null)
                .toList();
        return table(scans, "fitted rate per round", FitResult::rate, notes);
    }

    private static List<String> table(
            List<FitResult> fits, String heading, Function<FitResult, @Nullable Estimate> parameter, Footnotes notes) {
        return new Table<>(fits)
                .always("series", FitResult::series)
                .ifAny(
                        "p",
                        fit -> errorRate(fit) == 0
                                ? null
                                : BigDecimal.valueOf(errorRate(fit))
                                        .round(new MathContext(4))
                                        .stripTrailingZeros()
                                        .toPlainString())
                .always(heading + " [95% interval]", fit -> Table.described(parameter.apply(fit)))
                .always("d", FitSummary::distances)
                .always("", fit -> marks(fit, notes))
                .lines();
    }

    /** Small distances can cross where there is no threshold. */
    private static String beyond(FitResult shown, List<FitResult> ofSeries) {
        int largest = ofSeries.stream().flatMap(fit -> fit.distances().stream()).reduce(0, Math::max);
        return shown.distances().contains(largest) ? "" : ", not up to d = " + largest;
    }

    /** One crossing must not pass for the threshold where other distances cross elsewhere. */
    private static String drift(Estimate shown, List<FitResult> found) {
        List<Estimate> crossings = found.stream()
                .filter(fit -> !isCollapse(fit))
                .map(fit -> Objects.requireNonNull(fit.p0()))
                .toList();
        DoubleSummaryStatistics values =
                crossings.stream().mapToDouble(Estimate::value).summaryStatistics();
        return crossings.stream().allMatch(other -> other.low() <= shown.high() && other.high() >= shown.low())
                ? ""
                : String.format(Locale.ROOT, "; pairs cross from %.3g to %.3g", values.getMin(), values.getMax());
    }

    private static String marks(FitResult fit, Footnotes notes) {
        return notes.marks(Stream.of(Objects.requireNonNullElse(fit.caveats(), List.<String>of()), fit.warnings())
                .flatMap(List::stream)
                .toList());
    }

    private static Collection<List<FitResult>> groups(Stream<FitResult> fits, Function<FitResult, String> key) {
        return fits.collect(groupingBy(key, LinkedHashMap::new, toList())).values();
    }

    private static String distances(FitResult fit) {
        List<Integer> all = fit.distances();
        return all.size() > 3
                ? all.get(0) + " to " + all.get(all.size() - 1)
                : all.stream().map(String::valueOf).collect(joining(", "));
    }

    private static boolean isCollapse(FitResult fit) {
        return fit.model().equals("collapse");
    }

    private static double size(FitResult fit) {
        return fit.distances().stream().mapToDouble(Math::log).sum();
    }

    private static double errorRate(FitResult fit) {
        return Objects.requireNonNull(fit.errorRate());
    }
}
