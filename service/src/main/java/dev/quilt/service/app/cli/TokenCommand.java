package dev.quilt.service.app.cli;

import dev.quilt.service.app.cli.startup.Cleanup;
import dev.quilt.service.app.cli.startup.StorageOptions;
import dev.quilt.service.app.cli.terminal.Table;
import dev.quilt.service.app.database.DatabaseAddress;
import dev.quilt.service.app.database.Schema;
import dev.quilt.service.app.spring.QuiltApplication;
import dev.quilt.service.web.access.Role;
import dev.quilt.service.web.access.Tokens;
import java.io.IOException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Works on the database directly, so whoever can reach the data can make the first token. */
@Command(name = "token", description = "Create, list and revoke API tokens.")
final class TokenCommand {
    @Command(description = "Print a new token. It cannot be shown again.")
    void create(
            @Parameters(paramLabel = "NAME", description = "Recorded as the owner of what it submits.") String name,
            @Option(
                            names = "--role",
                            paramLabel = "ROLE",
                            defaultValue = "write",
                            description = "read, write (the default) or admin.")
                    Role role,
            @Mixin StorageOptions storage)
            throws IOException {
        withTokens(storage, tokens -> System.out.println(tokens.create(name, role)));
    }

    @Command(description = "List all tokens, without their secrets.")
    void list(@Mixin StorageOptions storage) throws IOException {
        withTokens(
                storage,
                tokens -> new Table<>(tokens.list())
                        .always("name", token -> token.name())
                        .always("role", token -> token.role())
                        .always("created", token -> time(token.createdAt()))
                        .always("revoked", token -> time(token.revokedAt()))
                        .print());
    }

    @Command(description = "Refuse a token from now on.")
    void revoke(@Parameters(paramLabel = "NAME") String name, @Mixin StorageOptions storage) throws IOException {
        withTokens(storage, tokens -> tokens.revoke(name));
    }

    private static String time(@Nullable Instant instant) {
        return instant == null ? "" : instant.truncatedTo(ChronoUnit.SECONDS).toString();
    }

    private static void withTokens(StorageOptions storage, Consumer<Tokens> action) throws IOException {
        try (Cleanup cleanup = Cleanup.onExit()) {
            Optional<DatabaseAddress> own = storage.open(cleanup);
            DatabaseAddress database =
                    own.isPresent() ? own.get() : storage.join().orElseThrow(storage::inUse);
            new Schema(database).migrate();
            var context = cleanup.open(() -> QuiltApplication.startWithoutWeb(database, Map.of("quilt.threads", 0)));
            action.accept(context.getBean(Tokens.class));
        }
    }
}
