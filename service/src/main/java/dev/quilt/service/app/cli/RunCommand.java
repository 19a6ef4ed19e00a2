package dev.quilt.service.app.cli;

import dev.quilt.service.app.cli.client.ApiClient;
import dev.quilt.service.app.cli.startup.ClassArchive;
import dev.quilt.service.app.cli.startup.Cleanup;
import dev.quilt.service.app.cli.terminal.Report;
import dev.quilt.service.experiments.fit.FitList;
import dev.quilt.service.experiments.fit.FitResult;
import dev.quilt.service.experiments.regression.RunCounts;
import dev.quilt.service.experiments.store.DecoderSummary;
import dev.quilt.service.experiments.store.Experiment;
import dev.quilt.service.experiments.store.Point;
import dev.quilt.service.experiments.store.PointList;
import dev.quilt.service.experiments.store.Status;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(name = "run", description = "Run an experiment, wait for it, and print its points and fits.")
final class RunCommand implements Callable<Integer> {
    @Mixin
    private SpecChoice spec;

    @Mixin
    private Resumption resumption;

    @Mixin
    private ResultsOutput out;

    @Mixin
    private BaselineOptions regression;

    @Mixin
    private ServerChoice server;

    @Spec
    private CommandSpec command;

    record Results(Experiment experiment, List<Point> points, List<DecoderSummary> decoders, List<FitResult> fits) {}

    @Override
    public Integer call() throws IOException, InterruptedException {
        Optional<ClassArchive> archive = ClassArchive.ofThisProcess();
        SpecChoice.Plan plan = spec.plan();
        regression.prepare();
        out.prepare();
        try (Cleanup cleanup = Cleanup.onExit()) {
            ApiClient api = server.connect(cleanup);
            regression.fetchNamedBaseline(api);
            Results results = runAndReport(plan, api, cleanup);
            Experiment experiment = results.experiment();
            if (experiment.status() != Status.COMPLETED) {
                return ExitCode.SOFTWARE;
            }
            if (!server.isStanding()) {
                archive.ifPresent(ClassArchive::buildInBackground);
            }
            if (!regression.passes(RunCounts.of(experiment, results.points()))) {
                return ExitCode.SOFTWARE;
            }
            regression.pin(experiment.id(), api);
            return ExitCode.OK;
        }
    }

    private Results runAndReport(SpecChoice.Plan plan, ApiClient api, Cleanup cleanup)
            throws IOException, InterruptedException {
        var reported = new CountDownLatch(1);
        try {
            Experiment experiment = plan.carryOut(
                    api,
                    next -> ExperimentRun.toEnd(
                            resumption.launch(next, api), api, server.isStanding(), cleanup, reported));
            Results results = fetch(experiment, api);
            System.out.println(Report.ofRun(results.points(), results.decoders(), results.fits()));
            out.write(results, api);
            if (experiment.status() != Status.COMPLETED) {
                explainEnd(experiment);
            }
            return results;
        } finally {
            reported.countDown();
        }
    }

    private void explainEnd(Experiment experiment) {
        if (experiment.status() == Status.FAILED) {
            System.err.println("quilt: Experiment " + experiment.id() + " failed: " + experiment.cause());
            return;
        }
        System.err.println(
                "\nExperiment " + experiment.id() + " is cancelled. It keeps its counts and can be resumed:");
        System.err.println(
                "  " + resumption.command(command.commandLine().getParseResult().originalArgs()));
    }

    private static Results fetch(Experiment experiment, ApiClient api) throws IOException, InterruptedException {
        String route = "/experiments/" + experiment.id();
        return new Results(
                experiment,
                api.get(route + "/points?groups=true", PointList.class).points(),
                api.get(route + "/decoders", DecoderSummary.DecoderSummaryList.class)
                        .decoders(),
                api.get(route + "/fits", FitList.class).fits());
    }
}
