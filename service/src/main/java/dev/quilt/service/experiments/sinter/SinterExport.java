package dev.quilt.service.experiments.sinter;

import dev.quilt.engine.analysis.EstimatedRate;
import dev.quilt.engine.decoder.Geometry;
import dev.quilt.engine.sampling.Postselection;
import dev.quilt.service.decoding.catalogue.DecoderOptions;
import dev.quilt.service.experiments.store.Experiment;
import dev.quilt.service.experiments.store.ExperimentSpec;
import dev.quilt.service.experiments.store.Kind;
import dev.quilt.service.experiments.store.Method;
import dev.quilt.service.experiments.store.MethodName;
import dev.quilt.service.experiments.store.PointDefinition;
import dev.quilt.service.experiments.store.PointMetadata;
import dev.quilt.service.experiments.store.Revisions;
import dev.quilt.service.experiments.store.TalliedPoint;
import dev.quilt.service.models.scenario.Scenario;
import dev.quilt.service.web.json.Json;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * Turns experiments into sinter's tasks.
 *
 * <p>sinter adds up all rows that share a {@code strong_id}. Two experiments with one seed hold the same shots, and so
 * does one experiment before and after it grows. An id therefore names a point <em>in one state of one export</em>, and
 * only identical files share any. Independent seeds are pooled here instead, where the seeds are known.
 */
final class SinterExport {
    /** By seed. Shot k is the same in every run of a seed, so the longest run holds all the others. */
    private final Map<Task, Map<Long, TalliedPoint>> runs = new LinkedHashMap<>();

    private final StringBuilder state = new StringBuilder();

    private record Task(
            Scenario scenario,
            String series,
            @Nullable Geometry lengths,
            @Nullable PointMetadata metadata,
            @Nullable Revisions revisions,
            @Nullable String predictions,
            @Nullable Postselection postselection,
            Method method) {}

    void add(Experiment experiment, List<TalliedPoint> points) {
        ExperimentSpec spec = experiment.spec();
        long seed = spec == null || spec.seed() == null ? 0 : spec.seed();
        // The time of creation tells apart the experiments of different servers.
        state.append(experiment.id()).append('@').append(experiment.createdAt()).append(':');
        for (TalliedPoint point : points) {
            PointDefinition definition = point.definition();
            state.append(point.tally().shots())
                    .append(Objects.toString(definition.revisions(), ""))
                    .append(',');
            var task = new Task(
                    definition.scenario(),
                    definition.series(),
                    definition.lengths(),
                    definition.metadata(),
                    definition.revisions(),
                    definition.predictions(),
                    definition.discardsShots() ? definition.postselection() : null,
                    definition.method());
            if (point.estimate() != null || point.discards() > 0) {
                runs.computeIfAbsent(task, absent -> new TreeMap<>())
                        .merge(
                                // Recorded shots are the same under every seed.
                                definition.method().drawsShots() ? seed : 0,
                                point,
                                BinaryOperator.maxBy(Comparator.comparingLong(
                                        run -> run.tally().shots())));
            }
        }
    }

    List<SinterRow> rows() {
        String export = DigestUtils.sha256Hex(state.toString());
        List<SinterRow> rows = new ArrayList<>();
        runs.forEach((task, bySeed) -> {
            TalliedPoint pooled = bySeed.values().stream()
                    .reduce((sum, run) -> sum.plus(run.tally()))
                    .orElseThrow();
            PointDefinition definition = pooled.definition();
            rows.add(new SinterRow(
                    rows.size() + 2L,
                    pooled.tally().trials() + pooled.discards(),
                    pooled.tally().failures(),
                    pooled.discards(),
                    pooled.tally().nanos() / 1e9,
                    decoder(definition),
                    DigestUtils.sha256Hex(export + rows.size()),
                    metadata(definition, bySeed.keySet()),
                    bySeed.values().stream()
                            .flatMap(run -> run.caveats().stream())
                            .distinct()
                            .toList(),
                    pooled.measurement() instanceof EstimatedRate estimated ? estimated.rate() : null));
        });
        return rows;
    }

    /** Where a point has its own metadata, those tell the series of a decoder apart. */
    private static String decoder(PointDefinition point) {
        DecoderOptions decoder = point.decoder();
        if (point.predictions() != null) {
            return withoutMetadata(point);
        }
        if (decoder == null) {
            return "patch " + point.series();
        }
        return point.metadataOrNone().json() == null ? point.series() : decoder.label();
    }

    /** A series' name ends in the words that its metadata add, such as {@code r=3}. */
    private static String withoutMetadata(PointDefinition point) {
        ObjectNode own = point.metadataOrNone().ownKeys();
        return own == null
                ? point.series()
                : own.propertyNames().stream()
                        .reduce(point.series(), (name, key) -> StringUtils.substringBefore(name, " " + key + "="));
    }

    /** The user's own keys win over Quilt's. */
    private static JsonNode metadata(PointDefinition point, Set<Long> seeds) {
        Scenario scenario = point.scenario();
        Map<String, @Nullable Object> known = new LinkedHashMap<>();
        known.put("d", scenario.distance());
        known.put("p", scenario.errorRate() == 0 && scenario.code() == null ? null : scenario.errorRate());
        known.put("method", scenario.recorded() == null ? null : MethodName.RECORDED);
        known.put("r", point.rounds());
        if (point.geometry() != null) {
            known.put("kind", Kind.MATCHING_RATIO);
        }
        if (scenario.code() != null) {
            known.put("code", scenario.code());
            known.put("noise", scenario.noise());
        }
        known.put("model", scenario.model());
        known.put("q", scenario.measurementErrorRate());
        known.put("erasure_rate", scenario.erasureRate());
        Geometry lengths = point.lengths();
        if (lengths != null) {
            known.put("a", lengths.a());
            known.put("b", lengths.b());
        }
        if (scenario.code() != null || scenario.model() != null) {
            known.put("rounds", point.rounds());
            known.put("observables", point.rounds() == null ? null : point.observables());
            known.put("seeds", scenario.recorded() == null ? seeds : Set.of());
            known.put("revisions", point.revisions());
        }
        known.values().removeIf(Objects::isNull);
        ObjectNode metadata = Json.MAPPER.valueToTree(known);
        ObjectNode own = point.metadataOrNone().ownKeys();
        return own == null ? metadata : metadata.setAll(own);
    }
}
