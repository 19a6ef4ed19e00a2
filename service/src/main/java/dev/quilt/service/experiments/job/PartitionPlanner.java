package dev.quilt.service.experiments.job;

import dev.quilt.engine.sampling.Postselection;
import dev.quilt.engine.sampling.Tally;
import dev.quilt.service.experiments.store.Method;
import dev.quilt.service.experiments.store.PointDefinition;
import dev.quilt.service.experiments.store.StoppingRule;
import dev.quilt.service.experiments.store.TalliedPoint;
import dev.quilt.service.experiments.worker.Partition;
import dev.quilt.service.models.scenario.Scenario;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Chooses which of an experiment's shots to sample next, and how many at once. It never affects a count. */
final class PartitionPlanner {
    /** Long enough to dwarf a partition's overhead, short enough to share workers and to lose little in a crash. */
    private static final double FULL_PARTITION_NANOS = 4e9;

    /** For a group whose cost is still a guess, and at the end, where long partitions would leave threads idle. */
    private static final double SHORT_PARTITION_NANOS = 0.2e9;

    /** Every curve starts early, and all grow together. */
    private static final Comparator<PointGroup> NEEDIEST_FIRST = Comparator.<PointGroup, Boolean>comparing(
                    group -> !group.isCostMeasured() && !group.isStalled())
            .thenComparingDouble(PointGroup::fractionHandedOut);

    private final StoppingRule rule;
    private final Map<Integer, TalliedPoint> points = new LinkedHashMap<>();
    private List<PointGroup> groups = List.of();
    private boolean isChoosingMethods;
    private double nanosSpent;

    /** What one thread samples in one go. Each group has the partition at its own position. */
    record Assignment(List<PointGroup> groups, List<Partition> partitions) {
        /** Zero while that is a guess. */
        double expectedNanos() {
            return IntStream.range(0, groups.size())
                    .filter(i -> groups.get(i).isCostMeasured())
                    .mapToDouble(i -> groups.get(i).nanosOf(partitions.get(i)))
                    .sum();
        }

        boolean isNeedless() {
            return groups.stream().allMatch(PointGroup::isFinished);
        }
    }

    /** Points of one scenario stand at different shots after one of them stopped early and was then extended. */
    private record Start(Scenario scenario, Postselection postselection, Method method, long units, int alone) {
        static Start of(TalliedPoint point) {
            PointDefinition definition = point.definition();
            Method method = definition.method();
            return new Start(
                    definition.scenario(),
                    definition.postselectionOrNone(),
                    method,
                    point.units(),
                    method.sharesUnits() ? -1 : point.index());
        }
    }

    PartitionPlanner(StoppingRule rule, List<TalliedPoint> points) {
        this.rule = rule;
        points.forEach(point -> this.points.put(point.index(), point));
        formGroups();
    }

    /** Pilots go first, so that the decoders which then sample directly do so together. */
    private void formGroups() {
        isChoosingMethods = points.values().stream().anyMatch(PartitionPlanner::needsPilot);
        groups = points.values().stream()
                .filter(point -> isChoosingMethods ? needsPilot(point) : !rule.isReachedBy(point))
                .collect(Collectors.groupingBy(Start::of, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(together -> new PointGroup(rule, together))
                .toList();
    }

    private static boolean needsPilot(TalliedPoint point) {
        return point.definition().method().isProvisional();
    }

    boolean isFinished() {
        return groups.stream().allMatch(PointGroup::isFinished);
    }

    /** Small groups go out together, up to {@code mostPartitions} of them, so that they share the overhead. */
    Optional<Assignment> next(int threads, int mostPartitions) {
        List<PointGroup> waiting = groups.stream()
                .filter(PointGroup::hasShotsToHandOut)
                .sorted(NEEDIEST_FIRST)
                .limit(mostPartitions)
                .toList();
        if (waiting.isEmpty()) {
            return Optional.empty();
        }
        boolean isMeasured = waiting.get(0).isCostMeasured();
        double nanos = isMeasured ? fairNanos(threads) : SHORT_PARTITION_NANOS;
        List<Partition> partitions = new ArrayList<>();
        double left = nanos;
        for (PointGroup group : waiting) {
            if (left < nanos / 3 || group.isCostMeasured() != isMeasured) {
                break;
            }
            Partition partition = group.handOut(left);
            partitions.add(partition);
            left -= group.nanosOf(partition);
        }
        return Optional.of(new Assignment(waiting.subList(0, partitions.size()), partitions));
    }

    /**
     * Returns the points whose tallies grew, in the order that they grew.
     *
     * @param tallies those of each partition in turn, as far as they were sampled
     */
    List<TalliedPoint> takeBack(Assignment assignment, List<Tally> tallies) {
        List<TalliedPoint> grown = new ArrayList<>();
        var corrections = new DoubleSummaryStatistics();
        for (int i = 0, first = 0; first < tallies.size(); i++) {
            PointGroup group = assignment.groups().get(i);
            Partition partition = assignment.partitions().get(i);
            boolean wasGuessed = !group.isCostMeasured();
            int end = first + partition.shares().size();
            grown.addAll(group.takeBack(partition, tallies.subList(first, end)));
            first = end;
            if (wasGuessed && group.isCostMeasured()) {
                corrections.accept(group.costOverGuess());
            }
        }
        if (corrections.getCount() > 0) {
            groups.forEach(group -> group.correctGuess(corrections.getAverage()));
        }
        nanosSpent += (double) tallies.stream().mapToLong(Tally::nanos).sum();
        grown.forEach(point -> points.put(point.index(), point));
        if (isChoosingMethods && isFinished()) {
            formGroups();
        }
        return grown;
    }

    private double fairNanos(int threads) {
        double fairShare =
                groups.stream().mapToDouble(PointGroup::nanosToHandOut).sum() / (2.0 * threads);
        return Math.max(SHORT_PARTITION_NANOS, Math.min(FULL_PARTITION_NANOS, fairShare));
    }

    double nanosSpent() {
        return nanosSpent;
    }

    /** Infinite while it is unknown. */
    double nanosLeft() {
        return isChoosingMethods
                ? Double.POSITIVE_INFINITY
                : groups.stream().mapToDouble(PointGroup::nanosLeft).sum();
    }
}
