package dev.quilt.service.app.cli;

import dev.quilt.service.app.cli.client.ApiClient;
import dev.quilt.service.app.cli.startup.Cleanup;
import dev.quilt.service.app.cli.terminal.ProgressBar;
import dev.quilt.service.app.cli.terminal.Terminal;
import dev.quilt.service.experiments.store.Experiment;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** One experiment from its submission to its end. If the command is interrupted, the experiment is cancelled. */
final class ExperimentRun {
    private static final long POLL_MILLIS = 200;
    private static final long SLOW_POLL_MILLIS = 1000;
    private static final int REPORT_WAIT_SECONDS = 20;
    private static final int NEARLY_DONE_SECONDS = 4;

    private final ApiClient api;
    private final CountDownLatch reported;
    private volatile Experiment experiment;

    private ExperimentRun(ApiClient api, Experiment experiment, CountDownLatch reported) {
        this.reported = reported;
        this.api = api;
        this.experiment = experiment;
    }

    /**
     * Returns the experiment once it has completed, failed or been cancelled.
     *
     * @param reported an interrupted command keeps its server until this says that the results are out
     */
    static Experiment toEnd(
            Experiment submitted, ApiClient api, boolean showLink, Cleanup cleanup, CountDownLatch reported)
            throws IOException, InterruptedException {
        var run = new ExperimentRun(api, submitted, reported);
        cleanup.beforeClosing(run::stop);
        String link = showLink ? "  " + api.server() + "/#/experiments/" + submitted.id() : "";
        System.err.println("Experiment " + submitted.id() + ": " + submitted.name() + link);
        Objects.requireNonNullElse(submitted.notes(), List.<String>of()).forEach(System.err::println);
        return run.follow();
    }

    private Experiment follow() throws IOException, InterruptedException {
        var bar = new ProgressBar(System.err, Terminal.isAttached());
        while (experiment.status().isActive()) {
            Double secondsLeft = experiment.progress().secondsLeft();
            Thread.sleep(secondsLeft != null && secondsLeft > NEARLY_DONE_SECONDS ? SLOW_POLL_MILLIS : POLL_MILLIS);
            experiment = api.get("/experiments/" + experiment.id() + "?follow=true", Experiment.class);
            bar.show(experiment);
        }
        return experiment;
    }

    private void stop() throws IOException, InterruptedException {
        if (experiment.status().isActive()) {
            api.postOnce("/experiments/" + experiment.id() + "/cancel");
        }
        var unused = reported.await(REPORT_WAIT_SECONDS, TimeUnit.SECONDS);
    }
}
