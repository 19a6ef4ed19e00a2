package dev.quilt.service.experiments.store;

import dev.quilt.engine.decoder.Geometry;
import dev.quilt.engine.sampling.Postselection;
import dev.quilt.service.decoding.catalogue.DecoderOptions;
import dev.quilt.service.decoding.catalogue.GeometrySpec;
import dev.quilt.service.experiments.store.ExperimentSpec.LabelledModel;
import dev.quilt.service.models.scenario.Scenario;
import dev.quilt.service.web.json.Json;
import dev.quilt.service.web.problem.Refusal;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** Joins an experiment with a spec that asks for more, so that it ends as one whole run of both would. */
final class Growth {
    private static final List<String> FIXED_FIELDS =
            List.of("kind", "gaps", "code", "noise", "rounds", "measurementErrorRate", "erasureRate");

    /** A point with fewer has too little to lose by changing to splitting. */
    private static final int FAILURES_WORTH_KEEPING = 10;

    private final ExperimentSpec earlier;
    private final List<TalliedPoint> counted;

    /** What fixes a point's counts. Its index and its series' name also depend on the other points. */
    private record Identity(
            Scenario scenario,
            @Nullable String decoder,
            @Nullable String predictions,
            @Nullable Geometry lengths,
            @Nullable GeometrySpec geometry,
            @Nullable JsonNode metadata,
            Postselection postselection) {
        static Identity of(PointDefinition point) {
            DecoderOptions decoder = point.decoder();
            return new Identity(
                    point.scenario(),
                    decoder == null ? null : decoder.label(),
                    point.predictions(),
                    point.lengths(),
                    point.geometry(),
                    point.metadataOrNone().ownKeys(),
                    point.postselectionOrNone());
        }
    }

    Growth(ExperimentSpec earlier, List<TalliedPoint> counted) {
        this.earlier = earlier;
        this.counted = counted;
    }

    /** The entries of both specs, with the rule for stopping of the one that is asked for now. */
    ExperimentSpec join(ExperimentSpec asked) {
        if (asked.seed() != null && !asked.seed().equals(earlier.seed())) {
            throw Refusal.invalid("seed", "must stay " + earlier.seed() + " for the experiment to grow");
        }
        if ((asked.models() == null) != (earlier.models() == null)) {
            throw Refusal.invalid("models", "cannot be joined with a built-in code in one experiment");
        }
        List<DecoderOptions> decoders = earlier.decoders() == null && asked.decoders() != null
                ? List.of(DecoderOptions.MWPM)
                : earlier.decoders();
        long fewestDecodes =
                counted.stream().mapToLong(TalliedPoint::decodes).min().orElse(0);
        Long shots = asked.shots();
        return asked.with("seed", earlier.seed())
                .with("name", earlier.name())
                .with("tags", earlier.tags())
                .with("gaps", asked.gaps() == null ? earlier.gaps() : asked.gaps())
                .with("shots", shots == null || shots < 1 ? shots : Long.valueOf(Math.max(shots, fewestDecodes)))
                .with("chooseDecoder", null)
                .with("distances", union(earlier.distances(), asked.distances(), distance -> distance))
                .with("errorRates", union(earlier.errorRates(), asked.errorRates(), rate -> rate))
                .with("models", union(earlier.models(), asked.models(), Growth::labels))
                .with("decoders", union(decoders, asked.decoders(), DecoderOptions::label))
                .with("geometries", union(earlier.geometries(), asked.geometries(), GeometrySpec::label));
    }

    /** The joined spec's points, with the counts that they already have. Refuses to lose any point. */
    List<TalliedPoint> carryOver(ExperimentSpec joined, List<TalliedPoint> fresh) {
        Map<Identity, TalliedPoint> left = new LinkedHashMap<>();
        counted.forEach(point -> left.put(Identity.of(point.definition()), point));
        List<TalliedPoint> grown = fresh.stream()
                .map(point -> {
                    TalliedPoint old = left.remove(Identity.of(point.definition()));
                    return old == null || old.decodes() == 0 ? point : continued(old, point, joined);
                })
                .toList();
        if (!left.isEmpty()) {
            throw changed(left.values().iterator().next(), joined);
        }
        return grown;
    }

    private TalliedPoint continued(TalliedPoint old, TalliedPoint fresh, ExperimentSpec joined) {
        PointDefinition had = old.definition();
        MethodName method = had.method().numbersShots() ? MethodName.DIRECT : MethodName.SPLITTING;
        if (joined.method() != null && joined.method() != method) {
            throw Refusal.invalid(
                    "method", "cannot become " + joined.method() + ", because " + name(old) + " has used " + method);
        }
        boolean choosesAgain = method == MethodName.DIRECT
                && (earlier.precision() == null || had.method().isProvisional())
                && old.tally().failures() < FAILURES_WORTH_KEEPING;
        Double pilotPrecision = choosesAgain ? fresh.definition().pilotPrecision() : null;
        PointDefinition definition = fresh.definition().measuredWith(had.revisions(), had.splitting(), pilotPrecision);
        return new TalliedPoint(fresh.index(), definition, old.tally(), fresh.caveats());
    }

    private Refusal changed(TalliedPoint lost, ExperimentSpec joined) {
        JsonNode before = Json.MAPPER.valueToTree(earlier);
        JsonNode after = Json.MAPPER.valueToTree(joined);
        String cause = FIXED_FIELDS.stream()
                .filter(field -> !before.path(field).equals(after.path(field)))
                .findFirst()
                .map(field -> "`" + field + "` has changed")
                .orElse("its model, its files or its decoder's geometry have changed");
        return Refusal.invalid("The experiment cannot grow, because %s would not be the same: %s. Start a new one."
                .formatted(name(lost), cause));
    }

    private static String name(TalliedPoint point) {
        Scenario scenario = point.definition().scenario();
        return "%s at d = %d, p = %s".formatted(point.definition().series(), scenario.distance(), scenario.errorRate());
    }

    private static Object labels(LabelledModel model) {
        return Arrays.asList(model.distance(), model.errorRateOrZero(), model.rounds(), model.metadata());
    }

    /** In the order asked for if that holds all the earlier entries, and otherwise with the new ones last. */
    private static <T> @Nullable List<T> union(
            @Nullable List<T> earlier, @Nullable List<T> asked, Function<T, Object> key) {
        if (earlier == null || asked == null) {
            return asked == null ? earlier : asked;
        }
        Map<Object, T> askedByKey = asked.stream().collect(Collectors.toMap(key, entry -> entry, (a, b) -> a));
        Set<Object> earlierKeys = earlier.stream().map(key).collect(Collectors.toSet());
        if (askedByKey.keySet().containsAll(earlierKeys)) {
            return asked;
        }
        return Stream.concat(
                        earlier.stream()
                                .map(entry -> Objects.requireNonNullElse(askedByKey.get(key.apply(entry)), entry)),
                        asked.stream().filter(entry -> !earlierKeys.contains(key.apply(entry))))
                .toList();
    }
}
