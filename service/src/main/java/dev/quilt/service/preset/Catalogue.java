package dev.quilt.service.preset;

import dev.quilt.service.json.Documents;
import dev.quilt.service.problem.Refusal;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import org.springframework.core.io.ClassPathResource;

/** The presets that ship with Quilt: the paper's figures in order, then its open questions. */
public final class Catalogue {
    private static final int MAX_DEPTH = 16;
    private static final List<Recipe> RECIPES = load();

    private Catalogue() {}

    public static List<Preset> presets() {
        return RECIPES.stream().map(Recipe::listed).toList();
    }

    public static List<String> names() {
        return RECIPES.stream().map(Recipe::name).toList();
    }

    /** Finds a preset by its name in any letter case. */
    public static Optional<Preset> find(String name) {
        return findRecipe(name).map(Recipe::listed);
    }

    static Recipe recipe(String name) {
        return findRecipe(name)
                .orElseThrow(() -> Refusal.notFound("There is no preset named " + Refusal.quote(name)
                        + ". The presets are " + String.join(", ", names()) + "."));
    }

    private static Optional<Recipe> findRecipe(String name) {
        return RECIPES.stream()
                .filter(recipe -> recipe.name().equalsIgnoreCase(name))
                .findFirst();
    }

    private static List<Recipe> load() {
        try {
            byte[] yaml =
                    new ClassPathResource("presets.yaml", Catalogue.class.getClassLoader()).getContentAsByteArray();
            return List.of(Documents.yaml(MAX_DEPTH).read(yaml, Recipe[].class));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
