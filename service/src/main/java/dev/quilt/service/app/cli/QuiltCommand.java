package dev.quilt.service.app.cli;

import dev.quilt.engine.Engine;
import dev.quilt.engine.InvalidInputException;
import dev.quilt.service.app.spring.OutOfMemoryExit;
import dev.quilt.service.web.problem.Outage;
import dev.quilt.service.web.problem.Refusal;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import java.time.ZoneOffset;
import java.util.Objects;
import java.util.TimeZone;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.springframework.boot.context.properties.bind.BindException;
import org.springframework.boot.web.server.PortInUseException;
import org.springframework.core.NestedExceptionUtils;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.ScopeType;

/** The command line. It exits with 0 when done, 1 after a failed run or a regression, and 2 on bad usage or input. */
@Command(
        name = "quilt",
        description = "Decodes quantum error-correcting codes, and measures their logical error rates.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        subcommands = {
            ServeCommand.class,
            RunCommand.class,
            FitCommand.class,
            CompareCommand.class,
            ListCommand.class,
            CancelCommand.class,
            DeleteCommand.class,
            ImportCommand.class,
            WorkerCommand.class,
            TokenCommand.class,
            AttachCommand.class
        })
public final class QuiltCommand {
    private QuiltCommand() {}

    public static int execute(String... args) {
        OutOfMemoryExit.install();
        // The JDBC driver sends this zone's name, and PostgreSQL refuses those that it does not know, such as JST.
        TimeZone.setDefault(TimeZone.getTimeZone(ZoneOffset.UTC));
        var commandLine = new CommandLine(new QuiltCommand())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setExecutionExceptionHandler((failure, command, parsed) -> report(failure));
        String release =
                Objects.requireNonNullElse(QuiltCommand.class.getPackage().getImplementationVersion(), "unreleased");
        commandLine.getCommandSpec().version("Quilt " + release + ", engine version " + Engine.version());
        commandLine
                .getCommandSpec()
                .usageMessage()
                .footer(
                        "  predict, count_mistakes  Decode shots of a Stim model, as PyMatching does.",
                        "  test, bench, wheel       Test, measure or package Quilt (./quilt only).");
        commandLine
                .getSubcommands()
                .values()
                .forEach(command -> command.getCommandSpec().usageMessage().footer(""));
        return commandLine.execute(args);
    }

    /** One line for whatever the user can mend, and a stack trace only for a fault in Quilt. */
    private static int report(Exception failure) {
        for (Throwable cause : ExceptionUtils.getThrowableList(failure)) {
            if (cause instanceof Refusal || cause instanceof InvalidInputException) {
                return fail(ExitCode.USAGE, String.valueOf(cause.getMessage()));
            }
            if (cause instanceof InvalidPathException path) {
                return fail(
                        ExitCode.USAGE,
                        "Java cannot use the path " + path.getInput() + " in this locale. Set LC_ALL=C.UTF-8.");
            }
            if (cause instanceof BindException setting) {
                return fail(
                        ExitCode.USAGE, "The setting " + setting.getName() + " is not valid: " + rootMessage(failure));
            }
            if (cause instanceof PortInUseException inUse) {
                return fail(ExitCode.USAGE, "Port " + inUse.getPort() + " is in use. Choose another with --port.");
            }
            if (cause instanceof java.net.BindException) {
                return fail(ExitCode.USAGE, "Cannot listen on that address: " + cause.getMessage());
            }
        }
        if (failure instanceof FileSystemException file) {
            return fail(ExitCode.USAGE, "Cannot use " + file.getFile() + ": " + FileErrors.reason(file));
        }
        if (failure instanceof IOException) {
            return fail(ExitCode.SOFTWARE, String.valueOf(failure.getMessage()));
        }
        if (Outage.caused(failure)) {
            return fail(ExitCode.SOFTWARE, Outage.describe(failure) + ": " + rootMessage(failure));
        }
        failure.printStackTrace(System.err);
        return ExitCode.SOFTWARE;
    }

    private static String rootMessage(Throwable failure) {
        return String.valueOf(NestedExceptionUtils.getMostSpecificCause(failure).getMessage());
    }

    private static int fail(int exitCode, String message) {
        System.err.println("quilt: " + message);
        return exitCode;
    }
}
