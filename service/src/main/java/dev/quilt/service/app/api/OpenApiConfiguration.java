package dev.quilt.service.app.api;

import com.fasterxml.jackson.annotation.JsonAutoDetect;
import dev.quilt.service.decoding.catalogue.DecoderCatalogue;
import dev.quilt.service.decoding.catalogue.DecoderOptions;
import dev.quilt.service.models.scenario.Length;
import dev.quilt.service.web.json.RequiredUnlessNullable;
import io.swagger.v3.core.converter.AnnotatedType;
import io.swagger.v3.core.converter.ModelConverter;
import io.swagger.v3.core.converter.ModelConverterContext;
import io.swagger.v3.core.util.Json;
import io.swagger.v3.core.util.Json31;
import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.info.Info;
import io.swagger.v3.oas.models.media.ArraySchema;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.IntegerSchema;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.media.NumberSchema;
import io.swagger.v3.oas.models.media.ObjectSchema;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.media.StringSchema;
import io.swagger.v3.oas.models.responses.ApiResponse;
import io.swagger.v3.oas.models.security.SecurityRequirement;
import io.swagger.v3.oas.models.security.SecurityScheme;
import io.swagger.v3.oas.models.servers.Server;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.springdoc.core.customizers.OpenApiCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import tools.jackson.databind.node.ObjectNode;

/** What the OpenAPI document needs beyond the controllers' signatures. */
@Configuration(proxyBeanMethods = false)
class OpenApiConfiguration {
    @Bean
    OpenAPI openApi() {
        var token = new SecurityScheme()
                .type(SecurityScheme.Type.HTTP)
                .scheme("bearer")
                .description("From `quilt token create`. Not needed on loopback.");
        return new OpenAPI()
                .info(new Info().title("Quilt").version("1").description("Quasi-local decoding of the toric code."))
                // Relative to this document, which a proxy may serve below a path.
                .addServersItem(new Server().url("./"))
                .components(new Components().addSecuritySchemes("token", token))
                .security(List.of(new SecurityRequirement().addList("token"), new SecurityRequirement()));
    }

    @Bean
    OpenApiCustomizer problemAsDefaultResponse() {
        return api -> {
            api.getComponents().addSchemas("Problem", problemSchema());
            var body = new MediaType().schema(new Schema<>().$ref("Problem"));
            var response = new ApiResponse()
                    .description("An RFC 9457 problem detail.")
                    .content(new Content().addMediaType("application/problem+json", body));
            api.getPaths().values().stream()
                    .flatMap(path -> path.readOperations().stream())
                    .forEach(operation -> operation.getResponses().addApiResponse("default", response));
        };
    }

    /** Two fields take either of two forms, and so does a spec, which no Java type says. */
    @Bean
    OpenApiCustomizer alternativeForms() {
        return api -> {
            Components components = api.getComponents();
            components.addSchemas(
                    "Length",
                    new Schema<>()
                            .description("A whole number, or a fraction of the distance such as `d/8`.")
                            .addOneOfItem(new IntegerSchema())
                            .addOneOfItem(new StringSchema()));
            var range = new ObjectSchema();
            List.of("from", "to", "step")
                    .forEach(field ->
                            range.addProperty(field, new NumberSchema()).addRequiredItem(field));
            Schema<?> spec = components.getSchemas().get("ExperimentSpec");
            Objects.requireNonNull(spec)
                    .addProperty(
                            "errorRates",
                            new Schema<>()
                                    .description("A list, or a range that includes both ends. Answers hold the list.")
                                    .addOneOfItem(new ArraySchema().items(new NumberSchema()))
                                    .addOneOfItem(range));
            StoredSpecSchemas.addTo(api);
        };
    }

    private static Schema<?> problemSchema() {
        return new ObjectSchema()
                .addProperty("title", new StringSchema())
                .addProperty("status", new IntegerSchema())
                .addProperty("detail", new StringSchema().description("The cause, with the bad value."))
                .addProperty("instance", new StringSchema())
                .addProperty("field", new StringSchema().description("A path such as `decoders[1].a`."))
                .addRequiredItem("status")
                .addRequiredItem("detail");
    }

    /** The types whose JSON does not follow from their Java members. */
    @Bean
    ModelConverter ownForms() {
        // Swagger takes a tree's overloaded methods for conflicting setters, and then omits every record that has one.
        Json31.mapper().addMixIn(ObjectNode.class, WithoutSetters.class);
        Map<Class<?>, Function<ModelConverterContext, Schema<?>>> forms = Map.of(
                Length.class, context -> new Schema<>().$ref("Length"),
                ObjectNode.class, context -> new ObjectSchema().additionalProperties(true),
                DecoderOptions.class, OpenApiConfiguration::decoderSchema);
        return (type, context, chain) -> {
            var form = forms.get(rawClass(type));
            return form != null
                    ? form.apply(context)
                    : chain.hasNext() ? chain.next().resolve(type, context, chain) : null;
        };
    }

    /** A decoder's fields are those that the catalogue declares. */
    private static Schema<?> decoderSchema(ModelConverterContext context) {
        var type = new StringSchema().description("One of those at `GET /decoders`; imported counts name their own");
        Schema<?> options = new ObjectSchema().addRequiredItem("type").addProperty("type", type);
        DecoderCatalogue.fields()
                .forEach((name, field) -> options.addProperty(
                        name, context.resolve(new AnnotatedType(field.valueType()).resolveAsRef(true))));
        context.defineModel("DecoderOptions", options);
        return new Schema<>().$ref("DecoderOptions");
    }

    @JsonAutoDetect(setterVisibility = JsonAutoDetect.Visibility.NONE)
    private interface WithoutSetters {}

    private static Class<?> rawClass(AnnotatedType type) {
        return Json.mapper().constructType(type.getType()).getRawClass();
    }

    /** Marks as required the fields that the parser requires, and that a response always has. */
    @Bean
    ModelConverter requiredFields() {
        return (type, context, chain) -> {
            Schema<?> resolved = chain.hasNext() ? chain.next().resolve(type, context, chain) : null;
            Class<?> javaType = rawClass(type);
            if (resolved != null && javaType.isRecord()) {
                String reference = resolved.get$ref();
                Schema<?> model = reference == null
                        ? resolved
                        : context.getDefinedModels().get(reference.substring(reference.lastIndexOf('/') + 1));
                if (model != null && model.getProperties() != null) {
                    // The fields of an unwrapped component come marked already.
                    List<String> marked = Objects.requireNonNullElse(model.getRequired(), List.of());
                    model.setRequired(model.getProperties().keySet().stream()
                            .filter(field ->
                                    marked.contains(field) || RequiredUnlessNullable.isRequired(javaType, field))
                            .toList());
                }
            }
            return resolved;
        };
    }
}
