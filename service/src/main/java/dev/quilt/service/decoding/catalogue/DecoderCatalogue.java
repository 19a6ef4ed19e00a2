package dev.quilt.service.decoding.catalogue;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.quilt.engine.InvalidInputException;
import dev.quilt.engine.decoder.DecoderSpec;
import dev.quilt.engine.decoder.Schedule;
import dev.quilt.service.decoding.catalogue.DecoderField.Kind;
import dev.quilt.service.web.json.Documents;
import dev.quilt.service.web.problem.Refusal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Every decoder that a user can name. Requests, experiments, commands and the dashboard's forms all go by this list. */
public final class DecoderCatalogue {
    private static final int MAX_JSON_DEPTH = 8;

    private static final DecoderField TARGET = new DecoderField("a", Kind.LENGTH, "Target a");
    private static final DecoderField BUFFER = new DecoderField("b", Kind.LENGTH, "Buffer b");
    private static final DecoderField BUFFER_RULE = new DecoderField("adaptive", Kind.ADAPTIVE, "Adaptive");
    private static final DecoderField ROUND_LIMIT = new DecoderField("maxRounds", Kind.COUNT, "Most passes");
    private static final DecoderField WITH_CORRELATIONS =
            new DecoderField("correlated", Kind.SWITCH, "Correlated", false);

    private static final DecoderField REGULARIZED = new DecoderField("regularized", Kind.SWITCH, "Regularized", false);

    private static final List<DecoderType> BUILT_IN = List.of(
            new DecoderType(
                    "mwpm",
                    1,
                    "Exact minimum-weight matching on the whole graph.",
                    List.of(),
                    Set.of(),
                    (options, lengths) -> new DecoderSpec.Mwpm()),
            new DecoderType(
                    "correlated",
                    1,
                    "Matches twice, the second time knowing which errors come together.",
                    List.of(),
                    Set.of(Trait.CORRELATIONS),
                    (options, lengths) -> new DecoderSpec.Correlated()),
            new DecoderType(
                    "regularized",
                    1,
                    "Correlated matching that loses far less distance and uses heralds. Start here.",
                    List.of(),
                    Set.of(Trait.PROBABILITIES, Trait.CORRELATIONS),
                    (options, lengths) -> new DecoderSpec.Regularized()),
            new DecoderType(
                    "ensemble",
                    3,
                    "The most accurate decoder, for any model, with hyperedges or not. Only hard shots take long.",
                    List.of(new DecoderField("members", Kind.COUNT, "Members", DecoderSpec.Ensemble.DEFAULT_MEMBERS)),
                    Set.of(Trait.PROBABILITIES, Trait.CORRELATIONS),
                    (options, lengths) ->
                            new DecoderSpec.Ensemble(options.get("members", DecoderSpec.Ensemble.DEFAULT_MEMBERS))),
            new DecoderType(
                    "likeliest",
                    1,
                    "Exact maximum likelihood for the torus under dephasing.",
                    List.of(),
                    Set.of(Trait.PROBABILITIES, Trait.DEPHASED_TORUS),
                    (options, lengths) -> new DecoderSpec.Likeliest()),
            new DecoderType(
                    "stitched",
                    1,
                    "Exact matching in tiles without buffers, in which only the defects at a seam wait for larger tiles.",
                    List.of(TARGET, WITH_CORRELATIONS, REGULARIZED),
                    Set.of(Trait.COORDINATES, Trait.TILED),
                    (options, lengths) -> regularizedOnRequest(
                            options, correlatedOnRequest(options, new DecoderSpec.Stitched(lengths.a())))),
            new DecoderType(
                    "sliding",
                    1,
                    "Matching in a window that slides along time, for memories of any length.",
                    List.of(
                            new DecoderField("a", Kind.LENGTH, "Committed rounds a"),
                            new DecoderField("b", Kind.LENGTH, "Buffer rounds b"),
                            WITH_CORRELATIONS,
                            REGULARIZED),
                    Set.of(Trait.TIME_AXIS),
                    (options, lengths) -> regularizedOnRequest(
                            options,
                            new DecoderSpec.Sliding(lengths.a(), lengths.b(), options.has(Trait.CORRELATIONS)))),
            new DecoderType(
                    "patch",
                    1,
                    "The paper's Algorithm 1: the correction inside one target, from its window alone.",
                    List.of(TARGET, BUFFER, BUFFER_RULE, new DecoderField("origin", Kind.POSITION, "Origin x, y")),
                    Set.of(Trait.COORDINATES, Trait.PARTIAL),
                    (options, lengths) ->
                            new DecoderSpec.Patch(lengths.a(), lengths.b(), options.get("origin", List.of()))),
            new DecoderType(
                    "composite",
                    1,
                    "The paper's Algorithm 2: patches commit in turn, and both lengths double each round.",
                    List.of(
                            TARGET,
                            BUFFER,
                            BUFFER_RULE,
                            new DecoderField("schedule", Kind.CHOICE, "Schedule", PatchOrder.CHECKERBOARD),
                            ROUND_LIMIT),
                    Set.of(Trait.COORDINATES, Trait.TILED),
                    (options, lengths) -> new DecoderSpec.Composite(
                            lengths.a(), lengths.b(), schedule(options), roundLimit(options))),
            new DecoderType(
                    "revising",
                    1,
                    "Independent patches, which solve again with doubled lengths where they disagree.",
                    List.of(TARGET, BUFFER, BUFFER_RULE, ROUND_LIMIT),
                    Set.of(Trait.COORDINATES, Trait.TILED),
                    (options, lengths) -> new DecoderSpec.Revising(lengths.a(), lengths.b(), roundLimit(options))));

    /** Loaded only when a name is not built in, because the search opens every jar. */
    private static final class Added {
        static final List<DecoderType> TYPES = ServiceLoader.load(DecoderType.Provider.class).stream()
                .map(provider -> provider.get().type())
                .toList();
    }

    private DecoderCatalogue() {}

    static List<DecoderType> types() {
        return Stream.concat(BUILT_IN.stream(), Added.TYPES.stream()).toList();
    }

    /**
     * Reads a decoder as a command line gives it: a type, or JSON. A type alone loads no JSON parser.
     *
     * @throws InvalidInputException naming what is wrong with it
     */
    public static DecoderOptions parse(String typeOrJson) {
        String text = typeOrJson.strip();
        return withEngineRefusals(() -> (text.startsWith("{")
                        ? Documents.json(MAX_JSON_DEPTH).read(text.getBytes(UTF_8), DecoderOptions.class)
                        : DecoderOptions.named(text))
                .checkedForSweep());
    }

    /**
     * The engine's decoder for a type or JSON, on a model that has neither a distance nor an error rate.
     *
     * @param withCorrelations enables them, as PyMatching's {@code enable_correlations} does
     * @throws InvalidInputException naming what is wrong with it
     */
    public static DecoderSpec spec(String typeOrJson, boolean withCorrelations) {
        DecoderOptions given = parse(typeOrJson);
        return withEngineRefusals(() -> (withCorrelations ? given.withCorrelations() : given).resolveOnModel());
    }

    /** Each type's revision in this build. */
    public static Map<String, Integer> revisions() {
        return types().stream().collect(Collectors.toMap(DecoderType::name, DecoderType::revision));
    }

    /** The types that decode any Stim model with no further field. */
    public static List<String> generalTypes() {
        return types().stream()
                .filter(type -> !type.traits().contains(Trait.DEPHASED_TORUS))
                .filter(type -> type.fields().stream().noneMatch(DecoderField::isRequired))
                .map(DecoderType::name)
                .toList();
    }

    /** One field of each name that any type has. */
    public static Map<String, DecoderField> fields() {
        var byName = new LinkedHashMap<String, DecoderField>();
        types().forEach(type -> type.fields().forEach(field -> byName.putIfAbsent(field.name(), field)));
        return byName;
    }

    static Optional<DecoderType> find(String name) {
        return find(name, BUILT_IN).or(() -> find(name, Added.TYPES));
    }

    private static Optional<DecoderType> find(String name, List<DecoderType> types) {
        return types.stream()
                .filter(type -> type.name().equalsIgnoreCase(name.strip()))
                .findFirst();
    }

    static DecoderType get(String name) {
        return find(name)
                .orElseThrow(() -> Refusal.invalid(
                        "type",
                        types().stream()
                                .map(DecoderType::name)
                                .collect(Collectors.joining(
                                        ", ", "expected one of ", ", but found " + Refusal.quote(name)))));
    }

    private static <T> T withEngineRefusals(Supplier<T> reading) {
        try {
            return reading.get();
        } catch (Refusal refusal) {
            throw new InvalidInputException(String.valueOf(refusal.getMessage()), refusal);
        }
    }

    private static DecoderSpec correlatedOnRequest(DecoderOptions options, DecoderSpec where) {
        return options.has(Trait.CORRELATIONS) ? new DecoderSpec.Correlated(where) : where;
    }

    private static DecoderSpec regularizedOnRequest(DecoderOptions options, DecoderSpec correlated) {
        return options.get("regularized", false) ? new DecoderSpec.Regularized(correlated) : correlated;
    }

    private static Schedule schedule(DecoderOptions options) {
        return options.get("schedule", PatchOrder.CHECKERBOARD) == PatchOrder.SEQUENTIAL
                ? Schedule.SEQUENTIAL
                : Schedule.CHECKERBOARD;
    }

    private static int roundLimit(DecoderOptions options) {
        return options.get("maxRounds", DecoderSpec.NO_ROUND_LIMIT);
    }
}
