package org.catwalk.source;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Locale;

/** A file could not be read or written. The message names it and says why, in a user's words. */
public final class FileException extends IOException {
    private static final long serialVersionUID = 1;

    public FileException(String name, String reason) {
        super(name + ": " + reason);
    }

    public FileException(String name, IOException cause) {
        super(name + ": " + reason(cause), cause);
    }

    @Override
    public String getMessage() {
        return requireNonNull(super.getMessage());
    }

    private static String reason(IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (cause instanceof AccessDeniedException) {
            return "permission denied";
        }
        String reason = cause instanceof FileSystemException system ? system.getReason() : cause.getMessage();
        return reason == null ? "the system gave no reason" : reason.toLowerCase(Locale.ROOT);
    }
}
