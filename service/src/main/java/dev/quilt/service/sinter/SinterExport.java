package dev.quilt.service.sinter;

import dev.quilt.engine.decoder.Geometry;
import dev.quilt.engine.sampling.Tally;
import dev.quilt.service.code.Noise;
import dev.quilt.service.code.Scenario;
import dev.quilt.service.experiment.Experiment;
import dev.quilt.service.experiment.ExperimentSpec;
import dev.quilt.service.experiment.Kind;
import dev.quilt.service.experiment.PointDefinition;
import dev.quilt.service.experiment.TalliedPoint;
import dev.quilt.service.json.Json;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.apache.commons.codec.digest.DigestUtils;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * Turns experiments into sinter's tasks.
 *
 * <p>sinter adds up all rows that share a {@code strong_id}. Two experiments with one seed hold the same shots, and so
 * does one experiment before and after it grows. An id therefore names a point <em>in one state of one export</em>, and
 * only identical files share any. Independent seeds are pooled here instead, where the seeds are known.
 */
final class SinterExport {
    /** By seed. Shot k is the same in every run of a seed, so the longest run holds all the others. */
    private final Map<Task, Map<Long, Tally>> runs = new LinkedHashMap<>();

    private final StringBuilder state = new StringBuilder();

    private record Task(
            Kind kind,
            Scenario scenario,
            String series,
            @Nullable Geometry lengths) {}

    void add(Experiment experiment, List<TalliedPoint> points) {
        ExperimentSpec spec = experiment.spec();
        long seed = spec == null || spec.seed() == null ? 0 : spec.seed();
        // The time of creation tells apart the experiments of different servers.
        state.append(experiment.id()).append('@').append(experiment.createdAt()).append(':');
        for (TalliedPoint point : points) {
            state.append(point.tally().shots()).append(',');
            PointDefinition definition = point.definition();
            var task = new Task(experiment.kind(), definition.scenario(), definition.series(), definition.lengths());
            if (point.tally().shots() > 0) {
                runs.computeIfAbsent(task, absent -> new TreeMap<>())
                        .merge(seed, point.tally(), (first, second) -> second.shots() > first.shots() ? second : first);
            }
        }
    }

    List<SinterRow> rows() {
        String export = DigestUtils.sha256Hex(state.toString());
        List<SinterRow> rows = new ArrayList<>();
        runs.forEach((task, bySeed) -> {
            Collection<Tally> tallies = bySeed.values();
            rows.add(new SinterRow(
                    rows.size() + 2L,
                    tallies.stream().mapToLong(Tally::trials).sum(),
                    tallies.stream().mapToLong(Tally::failures).sum(),
                    0,
                    tallies.stream().mapToDouble(Tally::nanos).sum() / 1e9,
                    task.kind() == Kind.MATCHING_RATIO ? "patch " + task.series() : task.series(),
                    DigestUtils.sha256Hex(export + rows.size()),
                    metadata(task, bySeed.keySet())));
        });
        return rows;
    }

    private static JsonNode metadata(Task task, Set<Long> seeds) {
        Scenario scenario = task.scenario();
        Map<String, @Nullable Object> metadata = new LinkedHashMap<>();
        metadata.put("d", scenario.distance());
        metadata.put("p", scenario.errorRate());
        if (task.kind() == Kind.MATCHING_RATIO) {
            metadata.put("kind", task.kind());
        }
        if (scenario.code() != null) {
            metadata.put("code", scenario.code());
            metadata.put("noise", scenario.rounds() == null ? Noise.DEPHASING : Noise.PHENOMENOLOGICAL);
        }
        metadata.put("model", scenario.model());
        metadata.put("rounds", scenario.rounds());
        metadata.put("q", scenario.measurementErrorRate());
        if (task.lengths() != null) {
            metadata.put("a", task.lengths().a());
            metadata.put("b", task.lengths().b());
        }
        if (scenario.code() != null || scenario.model() != null) {
            metadata.put("seeds", seeds);
        }
        metadata.values().removeIf(Objects::isNull);
        return Json.MAPPER.valueToTree(metadata);
    }
}
