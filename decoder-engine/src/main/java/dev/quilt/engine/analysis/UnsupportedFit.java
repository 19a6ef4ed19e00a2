package dev.quilt.engine.analysis;

/** The data cannot support a fit. The message says why, and becomes the fit's refusal. */
final class UnsupportedFit extends RuntimeException {
    private static final long serialVersionUID = 1L;

    UnsupportedFit(String reason) {
        super(reason);
    }

    String reason() {
        return String.valueOf(getMessage());
    }
}
