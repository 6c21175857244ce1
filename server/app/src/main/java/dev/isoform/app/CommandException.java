package dev.isoform.app;

import dev.isoform.submit.StoreUnavailableException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.function.Supplier;

/** Ends a command with one line that says what to mend. */
final class CommandException extends RuntimeException {
    /** The exit code when the call was right, and the definitions or the data are not. */
    static final int INVALID = 1;
    /** The exit code when the command could not do its work. */
    static final int WRONG_CALL = 2;

    private static final long serialVersionUID = 1L;

    private final int exitCode;

    CommandException(String message) {
        this(message, WRONG_CALL);
    }

    CommandException(String message, int exitCode) {
        super(message);
        this.exitCode = exitCode;
    }

    static CommandException of(Exception failure) {
        return failure instanceof CommandException known
                ? known
                : new CommandException("unexpected failure: " + failure);
    }

    /** Runs a step that may refuse an option's value, and puts the option's name before its reason. */
    static <T> T explaining(String option, Supplier<T> step) {
        try {
            return step.get();
        } catch (IllegalArgumentException | IllegalStateException | StoreUnavailableException e) {
            throw new CommandException(option + ": " + e.getMessage());
        }
    }

    int exitCode() {
        return exitCode;
    }

    /** The cause in words: the message of most file exceptions is only the path. */
    static String reason(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (failure instanceof FileAlreadyExistsException) {
            return "a file is in the way";
        }
        return String.valueOf(failure instanceof FileSystemException file ? file.getReason() : failure.getMessage());
    }
}
