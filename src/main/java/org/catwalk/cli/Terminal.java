package org.catwalk.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.PrintWriter;

/**
 * The streams of a command. Results go to {@code out} and all else to {@code err}, always in UTF-8.
 *
 * @param columns how wide a figure may be
 */
public record Terminal(InputStream in, PrintWriter out, PrintWriter err, int columns) {
    private static final int USUAL_COLUMNS = 160;

    public static Terminal ofProcess() {
        String columns = requireNonNullElse(System.getenv("COLUMNS"), "");
        return new Terminal(
                System.in,
                writer(FileDescriptor.out),
                writer(FileDescriptor.err),
                columns.matches("[1-9][0-9]{1,5}") ? Integer.parseInt(columns) : USUAL_COLUMNS);
    }

    private static PrintWriter writer(FileDescriptor descriptor) {
        return new PrintWriter(new FileOutputStream(descriptor), false, UTF_8);
    }

    void print(String line) {
        out.write(line);
        out.write('\n');
    }

    /** Flushes, and says whether the reader has gone away, as {@code head} does. */
    boolean isClosed() {
        return out.checkError();
    }

    void report(String line) {
        out.flush();
        err.write(line + "\n");
        err.flush();
    }

    public void complain(String message) {
        report("catwalk: " + message);
    }
}
