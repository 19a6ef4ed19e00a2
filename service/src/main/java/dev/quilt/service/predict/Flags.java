package dev.quilt.service.predict;

import static dev.quilt.engine.stim.TextInput.quote;

import dev.quilt.engine.InvalidInputException;
import dev.quilt.engine.stim.ShotFormat;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A command line as PyMatching reads it: {@code --flag value} or {@code --flag=value}, and the first of two stands. */
final class Flags {
    private final Map<String, String> values = new HashMap<>();

    /** Reads the arguments after the first, which is the command's name. */
    Flags(Command command, String[] args) {
        int next = 1;
        while (next < args.length) {
            String[] flagAndValue = args[next++].split("=", 2);
            String flag = flagAndValue[0];
            String value = flagAndValue.length == 2 ? flagAndValue[1] : "";
            if (command.valueFlags.contains(flag)) {
                if (flagAndValue.length == 1 && next < args.length && !args[next].startsWith("--")) {
                    value = args[next++];
                }
                if (value.isEmpty()) {
                    throw new InvalidInputException(flag + " needs a value.");
                }
            } else if (!command.switches.contains(flag)) {
                throw new InvalidInputException(quote(flag) + " is not a flag of this command.\n" + command.help);
            } else if (!value.isEmpty()) {
                throw new InvalidInputException(flag + " takes no value, but got " + quote(value) + ".");
            }
            values.putIfAbsent(flag, value);
        }
        if (has("--enable_correlations")) {
            throw new InvalidInputException("--enable_correlations is not supported: Quilt has no correlated matching."
                    + " Leave the flag out to match each part of a decomposed error by itself.");
        }
        if (!has("--dem")) {
            throw new InvalidInputException("--dem is required.\n" + command.help);
        }
    }

    boolean has(String flag) {
        return values.containsKey(flag);
    }

    /** The file that a flag names, or null for the standard stream. */
    @Nullable
    String file(String flag) {
        String name = values.get(flag);
        return "-".equals(name) ? null : name;
    }

    ShotFormat format(String flag, ShotFormat otherwise) {
        String name = values.get(flag);
        try {
            return name == null ? otherwise : ShotFormat.named(name);
        } catch (InvalidInputException e) {
            throw new InvalidInputException(flag + ": " + e.getMessage(), e);
        }
    }
}
