package dev.quilt.service.cli;

import java.io.Console;

final class Terminal {
    private Terminal() {}

    /** Whether a person watches. From Java 22 a console can exist without one, and has a method that tells. */
    @SuppressWarnings("SystemConsoleNull")
    static boolean isAttached() {
        Console console = System.console();
        try {
            return console != null
                    && (boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException beforeJava22) {
            return true;
        }
    }
}
