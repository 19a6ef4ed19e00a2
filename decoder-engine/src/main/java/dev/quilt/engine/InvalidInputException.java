package dev.quilt.engine;

/** Input that the engine refuses. The message names the cause, quotes the bad value, and is fit to show to a user. */
public class InvalidInputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    public InvalidInputException(String message) {
        super(message);
    }

    public InvalidInputException(String message, Throwable cause) {
        super(message, cause);
    }
}
