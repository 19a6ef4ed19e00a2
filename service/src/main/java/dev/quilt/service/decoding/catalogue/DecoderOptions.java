package dev.quilt.service.decoding.catalogue;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.quilt.engine.decoder.DecoderSpec;
import dev.quilt.engine.decoder.Geometry;
import dev.quilt.service.models.scenario.Length;
import dev.quilt.service.models.scenario.Scenario;
import dev.quilt.service.web.problem.Refusal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.annotation.JsonDeserialize;

/**
 * A decoder as a user describes it. Its lengths may still depend on the distance or on the error rate.
 *
 * @param fields the values of the {@link DecoderField}s that were given, by name
 */
@JsonDeserialize(using = DecoderOptionsReader.class)
public record DecoderOptions(String type, Map<String, Object> fields) {
    /** What a type without lengths is handed, and does not read. */
    private static final Geometry NO_LENGTHS = new Geometry(1, 0);

    public static final DecoderOptions MWPM = named("mwpm");

    public DecoderOptions {
        Optional<DecoderType> entry = DecoderCatalogue.find(type);
        type = entry.map(DecoderType::name).orElse(type);
        var ordered = new LinkedHashMap<String, Object>();
        for (DecoderField field : entry.map(DecoderType::fields).orElse(List.of())) {
            ordered.put(field.name(), fields.get(field.name()));
        }
        ordered.putAll(fields);
        ordered.values().removeIf(Objects::isNull);
        fields = Collections.unmodifiableMap(ordered);
    }

    public static DecoderOptions named(String type) {
        return new DecoderOptions(type, Map.of());
    }

    @JsonValue
    Map<String, Object> asJson() {
        var json = new LinkedHashMap<String, Object>(Map.of("type", type));
        json.putAll(fields);
        return json;
    }

    /** A field's value, which has the class of its kind. */
    @SuppressWarnings("unchecked")
    public <T> T get(String field, T ifLeftOut) {
        return (T) fields.getOrDefault(field, ifLeftOut);
    }

    public @Nullable AdaptiveSpec adaptive() {
        return (AdaptiveSpec) fields.get("adaptive");
    }

    /** Refuses an unknown type, a field that the type does not have, and lengths that are missing or given twice. */
    public DecoderOptions checked() {
        DecoderType entry = DecoderCatalogue.get(type);
        fields.forEach((name, value) -> {
            if (!entry.has(name)) {
                throw Refusal.invalid(name, "is not a field of the " + type + " decoder");
            }
            if (value instanceof Integer count && count < 1) {
                throw Refusal.invalid(name, "must be at least 1, but is " + count);
            }
        });
        for (DecoderField field : entry.fields()) {
            boolean isGiven = fields.containsKey(field.name());
            if (field.isRequired() && isGiven && adaptive() != null) {
                throw Refusal.invalid("adaptive", "stands in place of a and b; give one or the other");
            }
            if (field.isRequired() && !isGiven && adaptive() == null) {
                String lengths = entry.has("b") ? "a and b" : "a";
                String alternative = entry.has("adaptive") ? ", or adaptive" : "";
                throw Refusal.invalid(field.name(), "the " + type + " decoder needs " + lengths + alternative);
            }
        }
        return this;
    }

    /** Also refuses a type that corrects a part of each shot only. */
    public DecoderOptions checkedForSweep() {
        if (has(Trait.PARTIAL)) {
            throw Refusal.invalid(
                    "type", Refusal.quote(type) + " is for single decodes; a matching-ratio experiment measures it");
        }
        return checked();
    }

    /** The revision of this type of decoder in this build. Refuses an unknown type. */
    public int revision() {
        return DecoderCatalogue.get(type).revision();
    }

    public boolean has(Trait trait) {
        return DecoderCatalogue.get(type).traits().contains(trait)
                || (trait == Trait.CORRELATIONS && get("correlated", false))
                || ((trait == Trait.CORRELATIONS || trait == Trait.PROBABILITIES) && get("regularized", false));
    }

    /**
     * The lengths at a distance, or null for a decoder that has none. A decoder without a buffer has b = 0.
     *
     * @param scenario absent if the error rate is not known
     */
    public @Nullable Geometry lengths(int distance, @Nullable Scenario scenario, BufferCalibration calibration) {
        AdaptiveSpec rule = adaptive();
        if (rule == null) {
            return fixedLengths(distance);
        }
        if (scenario == null) {
            throw Refusal.invalid("adaptive", "needs the request's errorRate");
        }
        return Refusal.at("adaptive", () -> calibration.geometry(rule, scenario));
    }

    private @Nullable Geometry fixedLengths(int distance) {
        return fields.get("a") instanceof Length a ? new GeometrySpec(a, get("b", Length.of(0))).at(distance) : null;
    }

    /** The engine's decoder, given what {@link #lengths} returned. */
    public DecoderSpec resolve(@Nullable Geometry lengths) {
        DecoderType entry = DecoderCatalogue.get(type);
        return entry.factory().create(this, entry.has("a") ? Objects.requireNonNull(lengths) : NO_LENGTHS);
    }

    /** The engine's decoder where there is neither a distance nor an error rate. */
    public DecoderSpec resolveOnModel() {
        if (adaptive() != null
                || fields.values().stream()
                        .anyMatch(value -> value instanceof Length length && length.scalesWithDistance())) {
            throw Refusal.invalid("a model has no distance or error rate here, so give the lengths as whole numbers");
        }
        return resolve(fixedLengths(0));
    }

    /** The same decoder with the lengths that it came to at one point, in place of fractions or the buffer rule. */
    public DecoderOptions withLengths(Geometry lengths) {
        Length buffer = DecoderCatalogue.get(type).has("b") ? Length.of(lengths.b()) : null;
        return with("a", Length.of(lengths.a())).with("b", buffer).with("adaptive", null);
    }

    private DecoderOptions with(String field, @Nullable Object value) {
        var changed = new LinkedHashMap<>(fields);
        changed.put(field, value);
        return new DecoderOptions(type, changed);
    }

    DecoderOptions withCorrelations() {
        if (has(Trait.CORRELATIONS)) {
            return this;
        }
        if (equals(MWPM)) {
            return named("correlated");
        }
        if (!DecoderCatalogue.get(type).has("correlated") || !get("correlated", true)) {
            throw Refusal.invalid(Refusal.quote(label()) + " does not use correlations, so they cannot be enabled");
        }
        return with("correlated", true);
    }

    /** Such as {@code composite a=d/8 b=d/8}. Options that decode alike have the same label. */
    public String label() {
        var label = new StringJoiner(" ").add(type);
        fields.forEach((name, value) -> {
            if (value instanceof AdaptiveSpec rule) {
                label.add(rule.label());
            } else if (!isDefault(name, value)) {
                label.add(name + "=" + value);
            }
        });
        return label.toString();
    }

    private boolean isDefault(String name, Object value) {
        return DecoderCatalogue.find(type)
                .flatMap(entry -> entry.field(name))
                .filter(field -> value.equals(field.byDefault()))
                .isPresent();
    }
}
