package dev.quilt.service.experiments.job;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quilt.engine.sampling.Tally;
import dev.quilt.service.experiments.job.PartitionPlanner.Assignment;
import dev.quilt.service.experiments.store.PointDefinition;
import dev.quilt.service.experiments.store.StoppingRule;
import dev.quilt.service.experiments.store.TalliedPoint;
import dev.quilt.service.models.scenario.Scenario;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Plays the workers, with made-up shots and costs, against the plain loop that a planner must add up to. */
class PartitionPlannerTest {
    private static Scenario model(int distance, double errorRate, int nodes) {
        return new Scenario(null, "model", distance, errorRate, null, null, nodes, null, null, null, null, null);
    }

    private static final double[] FAILURE_CHANCES = {0, 0.002, 0.05, 0.3, 1, 0.01};

    private static List<TalliedPoint> unsampled(int nodes) {
        return IntStream.range(0, FAILURE_CHANCES.length)
                .mapToObj(i -> new TalliedPoint(
                        i,
                        new PointDefinition(model(3 + i / 3, 0.1, nodes), "series " + i, null, null, null, null),
                        Tally.empty(),
                        List.of()))
                .toList();
    }

    /** A shot can bring several failures at once, as a matching ratio's patches do. */
    private static Tally count(int point, long firstShot, long shots, long budget, long nanosPerShot) {
        long done = 0;
        long failures = 0;
        for (; done < shots && failures < budget; done++) {
            var shot = new SplittableRandom((firstShot + done) * 31 + point);
            failures += shot.nextDouble() < FAILURE_CHANCES[point % FAILURE_CHANCES.length] ? shot.nextInt(1, 4) : 0;
        }
        return new Tally(done, 3 * done, failures, 0, List.of(), 0, 0, done * nanosPerShot, List.of(), List.of());
    }

    private static List<Tally> sample(Assignment assignment, long nanosPerShot) {
        return assignment.partitions().stream()
                .flatMap(partition -> partition.shares().stream()
                        .map(share -> count(
                                share.point(),
                                partition.firstShot(),
                                partition.shots(),
                                share.failureBudget(),
                                nanosPerShot)))
                .toList();
    }

    /** Returns partitions in random order, and now and then loses all that is out, as a crash does. */
    private static List<TalliedPoint> runToEnd(StoppingRule rule, List<TalliedPoint> start, Random random) {
        List<TalliedPoint> stored = new ArrayList<>(start);
        var planner = new PartitionPlanner(rule, stored);
        List<Assignment> out = new ArrayList<>();
        while (!planner.isFinished()) {
            int threads = 1 + random.nextInt(4);
            while (out.size() < 3 * threads) {
                Optional<Assignment> next = planner.next(threads, 1 + random.nextInt(3));
                if (next.isEmpty()) {
                    break;
                }
                out.add(next.get());
            }
            assertThat(out).as("an unfinished planner has work out").isNotEmpty();
            Assignment back = out.remove(random.nextInt(out.size()));
            planner.takeBack(back, sample(back, 1 + random.nextInt(random.nextBoolean() ? 1000 : 10_000_000)))
                    .forEach(point -> stored.set(point.index(), point));
            if (random.nextInt(40) == 0) {
                planner = new PartitionPlanner(rule, stored);
                out.clear();
            }
        }
        return stored;
    }

    private static void assertCountsOfOneLoop(List<TalliedPoint> points, StoppingRule rule) {
        for (TalliedPoint point : points) {
            Tally expected = count(point.index(), 0, rule.shots(), rule.maxFailures(), 0);
            assertThat(List.of(point.tally().shots(), point.tally().failures()))
                    .as("point %d under %s", point.index(), rule)
                    .containsExactly(expected.shots(), expected.failures());
        }
    }

    @Test
    void countsDependOnNeitherOrderNorSizeNorCrashesNorExtensions() {
        for (int seed = 0; seed < 300; seed++) {
            var random = new Random(seed);
            boolean limited = seed % 3 != 0;
            var first = new StoppingRule(
                    1, 1 + random.nextInt(3000), limited ? 1 + random.nextInt(100) : StoppingRule.UNLIMITED);
            var longer = new StoppingRule(
                    1,
                    first.shots() + random.nextInt(3000),
                    limited ? first.maxFailures() + random.nextInt(100) : StoppingRule.UNLIMITED);

            List<TalliedPoint> points = runToEnd(first, unsampled(seed % 2 == 0 ? 20_000 : 20), random);
            assertCountsOfOneLoop(points, first);
            assertCountsOfOneLoop(runToEnd(longer, points, random), longer);
        }
    }

    @Test
    void smallPointsGoOutTogetherInBundlesThatFollowTheirMeasuredCost() {
        List<TalliedPoint> points = IntStream.range(0, 300)
                .mapToObj(i -> new TalliedPoint(
                        i,
                        new PointDefinition(model(12, i * 1e-4, 144), "s", null, null, null, null),
                        Tally.empty(),
                        List.of()))
                .toList();
        var planner = new PartitionPlanner(new StoppingRule(1, 2000, StoppingRule.UNLIMITED), points);

        Assignment guessed = planner.next(2, 200).orElseThrow();
        planner.takeBack(guessed, sample(guessed, 5000));

        assertThat(guessed.partitions()).hasSizeBetween(2, 5);
        assertThat(planner.next(2, 200).orElseThrow().partitions()).hasSizeBetween(12, 20);
        assertThat(planner.next(2, 1).orElseThrow().partitions()).hasSize(1);
    }

    @Test
    void onePointSpreadsOverEveryThread() {
        var planner = new PartitionPlanner(
                new StoppingRule(1, 1_000_000_000, StoppingRule.UNLIMITED),
                unsampled(20_000).subList(0, 1));

        assertThat(IntStream.range(0, 64)
                        .mapToObj(i -> planner.next(64, 10)
                                .orElseThrow()
                                .partitions()
                                .get(0)
                                .firstShot()))
                .doesNotHaveDuplicates()
                .isSorted();
    }
}
