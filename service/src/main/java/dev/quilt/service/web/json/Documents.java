package dev.quilt.service.web.json;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import dev.quilt.engine.stim.TextInput;
import dev.quilt.service.web.problem.Refusal;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import tools.jackson.core.JacksonException;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.databind.cfg.MapperBuilder;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.dataformat.yaml.YAMLAnchorReplayingFactory;
import tools.jackson.dataformat.yaml.YAMLMapper;
import tools.jackson.dataformat.yaml.YAMLReadFeature;

/** Reads JSON or YAML as people save it. Whatever is wrong becomes a {@link Refusal} with the field and the line. */
public final class Documents {
    /** Bounds what a small document can expand to through YAML's aliases, or through millions of tiny values. */
    private static final long MAX_TOKENS = 4_500_000;

    /** A new mapper inspects every type again, which takes far longer than reading a file. */
    private static final Map<List<Object>, Documents> BUILT = new ConcurrentHashMap<>();

    private final ObjectMapper mapper;

    private Documents(ObjectMapper mapper) {
        this.mapper = mapper;
    }

    public static Documents json(int maxDepth) {
        return once(
                List.of("json", maxDepth),
                () -> Json.withRules(JsonMapper.builder(JsonFactory.builder()
                        .streamReadConstraints(constraints(maxDepth))
                        .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
                        .build())));
    }

    public static Documents yaml(int maxDepth) {
        return once(
                List.of("yaml", maxDepth),
                () -> Json.withRules(
                        YAMLMapper.builder(new YAMLAnchorReplayingFactory(YAMLAnchorReplayingFactory.builder()
                                .streamReadConstraints(constraints(maxDepth))
                                .enable(YAMLReadFeature.EMPTY_STRING_AS_NULL)
                                .build()))));
    }

    /** For a file. Its content decides, since names mislead. Only a YAML name makes an opening brace YAML's. */
    public static Documents forFile(String name, byte[] content, int maxDepth) {
        String text = TextInput.decode(content).stripLeading();
        boolean isJson = (text.startsWith("{") || text.startsWith("/"))
                && !name.toLowerCase(Locale.ROOT).matches("(?s).*\\.ya?ml");
        return isJson ? json(maxDepth) : yaml(maxDepth);
    }

    /** Reads only the fields that a type has, and passes over the others. */
    public Documents ignoringUnknownFields() {
        return once(List.of(this), () -> mapper.rebuild().disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES));
    }

    /** Passes over one field of a type, which the caller reads in another way. */
    public Documents ignoring(Class<?> type, String field) {
        var ignored = JsonIgnoreProperties.Value.forIgnoredProperties(field);
        return once(
                List.of(this, type, field),
                () -> mapper.rebuild().withConfigOverride(type, rules -> rules.setIgnorals(ignored)));
    }

    private static Documents once(List<Object> key, Supplier<MapperBuilder<?, ?>> builder) {
        return BUILT.computeIfAbsent(key, absent -> new Documents(builder.get().build()));
    }

    private static StreamReadConstraints constraints(int maxDepth) {
        return StreamReadConstraints.builder()
                .maxNestingDepth(maxDepth)
                .maxTokenCount(MAX_TOKENS)
                .build();
    }

    public <T> T read(byte[] document, Class<T> type) {
        return type.cast(read(document, (Type) type));
    }

    public Object read(byte[] document, Type type) {
        String text = TextInput.decode(document);
        if (text.isBlank()) {
            throw Refusal.invalid("the document is empty");
        }
        try {
            return parse(text, type);
        } catch (Refusal refusal) {
            throw OddSpaces.blame(refusal, text, plain -> parse(plain, type));
        }
    }

    private Object parse(String text, Type type) {
        try {
            Object value = mapper.readValue(text, mapper.constructType(type));
            if (value == null) {
                throw Refusal.invalid("expected an object, but found null");
            }
            return value;
        } catch (JacksonException failure) {
            throw new ParseFailure(failure, mapper, text).explain();
        }
    }
}
