package dev.quilt.service.app.cli;

import dev.quilt.service.app.cli.client.ApiClient;
import dev.quilt.service.app.cli.client.Query;
import dev.quilt.service.experiments.store.Experiment;
import dev.quilt.service.experiments.store.ExperimentSpec;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Option;

/** Whether `run` starts an experiment or continues one. */
final class Resumption {
    private static final String OPTION = "--resume";

    @Option(
            names = OPTION,
            description = "Continue the newest experiment of this name, and sample only the shots, points and decoders"
                    + " that it lacks.")
    private boolean resumes;

    Experiment launch(ExperimentSpec spec, ApiClient api) throws IOException, InterruptedException {
        if (resumes) {
            String name = Objects.requireNonNullElse(spec.name(), spec.kind().toString());
            Optional<Experiment> earlier = newest(name, api);
            if (earlier.isPresent()) {
                System.err.println("Continuing experiment " + earlier.get().id() + " from its counts.");
                return api.post("/experiments/" + earlier.get().id() + "/grow", spec, Experiment.class);
            }
            System.err.println("No experiment is named " + name + " yet, so this one starts from nothing.");
        }
        return api.post("/experiments", spec, Experiment.class);
    }

    /** The command with these arguments that continues the run, as a POSIX shell takes it. */
    String command(List<String> arguments) {
        Stream<String> rest = arguments.stream().skip(1);
        return Stream.concat(Stream.of("quilt", "run"), resumes ? rest : Stream.concat(Stream.of(OPTION), rest))
                .map(word -> word.matches("[\\w./=,:+@%-]+") ? word : "'" + word.replace("'", "'\\''") + "'")
                .collect(Collectors.joining(" "));
    }

    /** The server also finds names that merely contain this one. */
    private static Optional<Experiment> newest(String name, ApiClient api) throws IOException, InterruptedException {
        for (int page = 0; ; page++) {
            var query = new Query().with("name", name).with("page", page);
            List<Experiment> found =
                    api.get("/experiments" + query, ListCommand.Page.class).experiments();
            Optional<Experiment> named = found.stream()
                    .filter(experiment -> experiment.name().equals(name) && experiment.spec() != null)
                    .findFirst();
            if (named.isPresent() || found.isEmpty()) {
                return named;
            }
        }
    }
}
