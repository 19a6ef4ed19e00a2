package dev.quilt.service.app.cli.terminal;

import dev.quilt.engine.analysis.Estimate;
import dev.quilt.service.experiments.store.MethodName;
import dev.quilt.service.experiments.store.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An experiment's points for a terminal. */
final class PointTable {
    private static final List<Integer> PERCENTS_DISCARDED = List.of(1, 10, 50);

    private PointTable() {}

    static List<String> lines(List<Point> points, Footnotes notes) {
        Table<Point> table = places(points)
                .ifAny("method", Point::method)
                .always("shots", point -> counted(point, point.shots()))
                .ifAny("trials", point -> point.trials() == point.shots() ? null : point.trials())
                .always("failures", point -> counted(point, point.failures()))
                .always("rate", point -> value(rate(point)))
                .always("95% interval", point -> interval(rate(point)));
        if (points.stream().anyMatch(point -> point.perRound() != null)) {
            table.always("rounds", Point::rounds)
                    .always("per round", point -> value(point.perRound()))
                    .always("95% interval", point -> interval(point.perRound()));
        }
        if (points.stream().anyMatch(point -> Objects.requireNonNullElse(point.discards(), 0L) > 0)) {
            table.always("discarded", Point::discards);
        }
        return table.ifAny("ratio", point -> Table.described(point.ratio()))
                .ifAny("fewest faults", Point::lightestFailure)
                .always("", point -> notes.marks(caveats(point)))
                .lines();
    }

    /** A few cuts of each postselection curve. */
    static List<String> postselection(List<Point> points) {
        Table<Point> table = places(
                points.stream().filter(point -> point.postselection() != null).toList());
        for (int percent : PERCENTS_DISCARDED) {
            table.always("rate, discarding up to " + percent + "%", point -> deepestCut(point, percent / 100.0));
        }
        return table.lines();
    }

    private static Table<Point> places(List<Point> points) {
        return new Table<>(points)
                .always("series", Point::series)
                .always("d", Point::distance)
                .ifAny("p", point -> point.errorRate() == 0 ? null : point.errorRate());
    }

    private static @Nullable String deepestCut(Point point, double share) {
        return Objects.requireNonNull(point.postselection()).stream()
                .filter(cut -> cut.discarded() <= share)
                .reduce((shallower, deeper) -> deeper)
                .map(cut -> new Estimate(cut.rate(), cut.low(), cut.high()).describe() + " at gap " + cut.gap())
                .orElse(null);
    }

    private static List<String> caveats(Point point) {
        List<String> caveats = new ArrayList<>(Objects.requireNonNullElse(point.caveats(), List.of()));
        Integer faults = point.lightestFailure();
        if (faults != null && 2 * faults < point.distance()) {
            caveats.add(
                    "A shot failed with fewer faults than half the distance, so the circuit or the decoder has lost distance.");
        }
        return caveats;
    }

    private static @Nullable Long counted(Point point, long count) {
        return point.method() == MethodName.SPLITTING ? null : count;
    }

    /** A server of an earlier release sends no estimate. */
    private static @Nullable Estimate rate(Point point) {
        return point.shots() > 0 ? new Estimate(point.rate(), point.low(), point.high()) : point.estimate();
    }

    private static @Nullable String value(@Nullable Estimate rate) {
        return rate == null ? null : rate.format(rate.value());
    }

    private static @Nullable String interval(@Nullable Estimate rate) {
        return rate == null ? null : rate.format(rate.low()) + " to " + rate.format(rate.high());
    }
}
