package org.catwalk.cli.terminal;

import java.io.Console;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.LongSupplier;

/** Shows on a terminal how much of some long work is done, on one line that it keeps rewriting. */
public final class Meter implements DoubleConsumer, AutoCloseable {
    private static final long QUIET_MILLIS = 2000;
    private static final long MILLIS_BETWEEN = 200;

    private final PrintWriter err;
    private final boolean visible;
    private final LongSupplier millis;
    private final long start;
    private long shownAt;
    private int width;

    public Meter(PrintWriter err, boolean visible, LongSupplier millis) {
        this.err = err;
        this.visible = visible;
        this.millis = millis;
        this.start = millis.getAsLong();
    }

    public static Meter on(Terminal terminal) {
        return new Meter(
                terminal.err(),
                terminal.err() instanceof Output && errorsGoToATerminal(),
                () -> System.nanoTime() / 1_000_000);
    }

    /** Java can only tell whether input and output are both a terminal, but Linux names each stream's device. */
    private static boolean errorsGoToATerminal() {
        try {
            String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
            return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
        } catch (IOException | UnsupportedOperationException otherSystem) {
            return Optional.ofNullable(System.console())
                    .filter(Meter::isTerminal)
                    .isPresent();
        }
    }

    /** Some JDKs from 22 on have a console even when the streams are redirected, and a method that tells. */
    private static boolean isTerminal(Console console) {
        try {
            return (boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException olderJdk) {
            return true;
        }
    }

    /** Takes the share that is done, from 0 to 1. */
    @Override
    public void accept(double share) {
        long spent = millis.getAsLong() - start;
        if (visible && share > 0 && spent >= QUIET_MILLIS && (width == 0 || spent - shownAt >= MILLIS_BETWEEN)) {
            long seconds = Math.round(spent * (1 - share) / share / 1000);
            String line = (int) (100 * share) + "% done, about "
                    + (seconds < 120 ? Math.max(1, seconds) + " s" : seconds / 60 + " min") + " left";
            err.write("\r" + line + " ".repeat(Math.max(0, width - line.length())));
            err.flush();
            width = Math.max(width, line.length());
            shownAt = spent;
        }
    }

    /** Wipes the line, so that other text can be printed. */
    public void wipe() {
        if (width > 0) {
            err.write("\r" + " ".repeat(width) + "\r");
            err.flush();
            width = 0;
        }
    }

    @Override
    public void close() {
        wipe();
    }
}
