package org.catwalk.cli.terminal;

import static java.util.Objects.requireNonNullElse;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.util.Optional;

/**
 * The streams of a command. Results go to {@code out} and all else to {@code err}, always in UTF-8.
 *
 * @param columns how wide a figure may be
 */
public record Terminal(InputStream in, PrintWriter out, PrintWriter err, int columns) {
    private static final int USUAL_COLUMNS = 160;

    public static Terminal ofProcess() {
        return of(System.in, new FileOutputStream(FileDescriptor.out), new FileOutputStream(FileDescriptor.err));
    }

    public static Terminal of(InputStream in, OutputStream out, OutputStream err) {
        String columns = requireNonNullElse(System.getenv("COLUMNS"), "");
        return new Terminal(
                in,
                new Output(out),
                new Output(err),
                columns.matches("[1-9][0-9]{1,5}") ? Integer.parseInt(columns) : USUAL_COLUMNS);
    }

    /** Returns why some results were lost, as they are on a full disk. */
    public Optional<IOException> fault() {
        return out instanceof Output output ? output.fault() : Optional.empty();
    }

    public void print(String line) {
        out.write(line);
        out.write('\n');
    }

    /** Flushes, and says whether the reader has gone away, as {@code head} does. */
    public boolean isClosed() {
        return out.checkError();
    }

    public void report(String line) {
        out.flush();
        err.write(line + "\n");
        err.flush();
    }

    public void complain(String message) {
        report("catwalk: " + message);
    }
}
