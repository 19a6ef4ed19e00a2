package dev.quilt.service.cli;

import dev.quilt.service.experiment.Experiment;
import dev.quilt.service.experiment.ExperimentSpec;
import dev.quilt.service.experiment.Point;
import dev.quilt.service.experiment.PointList;
import dev.quilt.service.experiment.Status;
import dev.quilt.service.json.Json;
import dev.quilt.service.problem.Refusal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "run", description = "Run an experiment, wait for it, and print its points.")
final class RunCommand implements Callable<Integer> {
    @Parameters(paramLabel = "SPEC", description = "A JSON or YAML spec file.")
    private String specName = "";

    @Option(names = "--out", paramLabel = "FILE", description = "Write the results here as JSON.")
    private @Nullable Path out;

    @Mixin
    private ServerChoice server;

    record Results(Experiment experiment, List<Point> points) {}

    @Override
    public Integer call() throws IOException, InterruptedException {
        ExperimentSpec spec = SpecFile.read(Path.of(specName));
        if (out != null) {
            requireWritable("--out", out);
        }
        try (Cleanup cleanup = Cleanup.onExit()) {
            ApiClient api = server.connect(cleanup);
            Experiment experiment = ExperimentRun.toEnd(spec, api, server.isStanding(), cleanup);
            List<Point> points = api.get("/experiments/" + experiment.id() + "/points?groups=true", PointList.class)
                    .points();
            System.out.print(table(points));
            if (out != null) {
                Json.MAPPER.writerWithDefaultPrettyPrinter().writeValue(out, new Results(experiment, points));
            }
            if (experiment.status() != Status.COMPLETED) {
                String cause = experiment.cause() == null ? "" : ": " + experiment.cause();
                System.err.println("quilt: Experiment " + experiment.id() + " " + experiment.status() + cause);
                return ExitCode.SOFTWARE;
            }
            return ExitCode.OK;
        }
    }

    /** Before the run, so that an hour's results do not meet a mistyped path. */
    private static void requireWritable(String option, Path file) throws IOException {
        Path folder = file.toAbsolutePath().getParent();
        if (folder == null || Files.isDirectory(file)) {
            throw Refusal.invalid(option, file + " is a folder");
        }
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        if (!Files.isWritable(Files.exists(file) ? file : folder)) {
            throw Refusal.invalid(option, file + " cannot be written");
        }
    }

    private static Table table(List<Point> points) {
        var table = new Table("series", "d", "p", "shots", "trials", "failures", "rate", "95% interval");
        for (Point point : points) {
            table.add(
                    point.series(),
                    point.distance(),
                    point.errorRate(),
                    point.shots(),
                    point.trials(),
                    point.failures(),
                    String.format(Locale.ROOT, "%.4g", point.rate()),
                    String.format(Locale.ROOT, "%.4g to %.4g", point.low(), point.high()));
        }
        return table;
    }
}
