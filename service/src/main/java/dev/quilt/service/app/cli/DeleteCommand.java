package dev.quilt.service.app.cli;

import dev.quilt.service.app.cli.client.ApiClient;
import dev.quilt.service.app.cli.startup.Cleanup;
import dev.quilt.service.experiments.recorded.Recordings.Deletion;
import dev.quilt.service.web.problem.Refusal;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "delete", description = "Delete experiments, or the stored copies of recorded shots.")
final class DeleteCommand implements Callable<Integer> {
    @Parameters(paramLabel = "ID", description = "An experiment's number, as `list` prints it.")
    private List<Long> ids = List.of();

    @Option(names = "--recordings", description = "Then delete all your recorded shots that no experiment uses.")
    private boolean recordings;

    @Mixin
    private ServerChoice server;

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (ids.isEmpty() && !recordings) {
            throw Refusal.invalid("Give the numbers of the experiments to delete, or --recordings, or both.");
        }
        try (Cleanup cleanup = Cleanup.onExit()) {
            ApiClient api = server.connect(cleanup);
            for (long id : ids) {
                api.delete("/experiments/" + id, String.class);
                System.out.println("Experiment " + id + " is deleted.");
            }
            if (recordings) {
                Deletion freed = api.delete("/recordings", Deletion.class);
                System.out.println("Files of recorded shots deleted: " + freed.deleted() + ", with " + freed.bytes()
                        + " bytes. Those that an experiment uses are kept.");
            }
        }
        return ExitCode.OK;
    }
}
