package org.tortrix.core.result;

/** A run that could not finish although its input was valid, for example because it diverged. Exit status 1. */
public final class RunFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public RunFailure(String message) {
        super(message);
    }

    public RunFailure(String message, Throwable cause) {
        super(message, cause);
    }
}
