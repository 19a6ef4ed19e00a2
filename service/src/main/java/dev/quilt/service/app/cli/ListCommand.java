package dev.quilt.service.app.cli;

import dev.quilt.service.app.cli.client.Query;
import dev.quilt.service.app.cli.startup.Cleanup;
import dev.quilt.service.app.cli.terminal.Table;
import dev.quilt.service.experiments.store.Experiment;
import dev.quilt.service.experiments.store.Status;
import dev.quilt.service.web.problem.Refusal;
import java.io.IOException;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "list", description = "List the experiments, newest first.")
final class ListCommand implements Callable<Integer> {
    private static final int PAGE_SIZE = 500;

    @Option(names = "--name", paramLabel = "TEXT", description = "Only those with this text in their name.")
    private @Nullable String name;

    @Option(names = "--tag", paramLabel = "TAG", description = "Only those with this tag.")
    private @Nullable String tag;

    @Option(
            names = "--status",
            paramLabel = "STATUS",
            description = "Only those that are queued, running, completed, failed or cancelled.")
    private @Nullable Status status;

    @Option(names = "--limit", paramLabel = "N", description = "The most to list, up to 500. Default: 50.")
    private int limit = 50;

    @Mixin
    private ServerChoice server;

    record Page(List<Experiment> experiments, int page, int size, long total) {}

    @Override
    public Integer call() throws IOException, InterruptedException {
        Query query = new Query()
                .with("name", name)
                .with("tag", tag)
                .with("status", status)
                .with("size", Refusal.requireWithin("--limit", limit, 1, PAGE_SIZE));
        try (Cleanup cleanup = Cleanup.onExit()) {
            print(server.connect(cleanup).get("/experiments" + query, Page.class));
        }
        return ExitCode.OK;
    }

    private static void print(Page page) {
        new Table<>(page.experiments())
                .always("id", Experiment::id)
                .always("status", Experiment::status)
                .always("points", experiment -> experiment.progress().points())
                .always("shots", experiment -> experiment.progress().shotsDone())
                .always("created", experiment -> experiment.createdAt().truncatedTo(ChronoUnit.SECONDS))
                .always("owner", Experiment::owner)
                .always("name", Experiment::name)
                .print();
        if (page.total() > page.experiments().size()) {
            System.err.println("These are the newest " + page.experiments().size() + " of " + page.total()
                    + " experiments. Raise --limit, or choose with --name, --tag or --status.");
        }
    }
}
