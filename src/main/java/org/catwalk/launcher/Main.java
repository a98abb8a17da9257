package org.catwalk.launcher;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.catwalk.cli.Cli;
import org.catwalk.cli.terminal.Terminal;
import org.catwalk.ide.Ide;
import org.catwalk.limit.DeepStack;
import org.catwalk.text.Words;

/** Starts the command line, or the window when no command is given. */
public final class Main {
    private static final int LEAST_GLIBC_ON_ARM = 38;

    private Main() {}

    public static void main(String[] args) {
        // Exports draw with AWT, which must not look for a display.
        System.setProperty("java.awt.headless", "true");
        DeepStack.thread("catwalk", () -> run(WindowsArguments.restore(args, System.getenv(WindowsArguments.VARIABLE))))
                .start();
    }

    private static void run(String[] args) {
        Terminal terminal = Terminal.ofProcess();
        int status = opensWindow(args) ? openWindow(args, terminal) : Cli.run(terminal, args);
        terminal.out().flush();
        System.exit(status);
    }

    /** No command has a dot or a slash in its name, and every grammar file has one. */
    static boolean opensWindow(String... args) {
        return args.length == 0 || (!args[0].startsWith("-") && (args[0].contains(".") || args[0].contains("/")));
    }

    private static int openWindow(String[] files, Terminal terminal) {
        try {
            Ide.open(files);
            return 0;
        } catch (RuntimeException | LinkageError e) {
            terminal.complain(whyNoWindow(e, glibcOnArm()));
            return 2;
        }
    }

    /** Returns a text such as "glibc 2.36" on Linux for ARM, and an empty one elsewhere. */
    private static String glibcOnArm() {
        if (!"Linux".equals(System.getProperty("os.name")) || !"aarch64".equals(System.getProperty("os.arch"))) {
            return "";
        }
        try (InputStream said =
                new ProcessBuilder("getconf", "GNU_LIBC_VERSION").start().getInputStream()) {
            return new String(said.readAllBytes(), StandardCharsets.US_ASCII).strip();
        } catch (IOException unknown) {
            return "";
        }
    }

    /** With a C library that is too old for it, JavaFX only says that it could not load its GTK part. */
    static String whyNoWindow(Throwable failure, String glibcOnArm) {
        Matcher glibc = Pattern.compile("glibc 2\\.([0-9]{1,4}).*").matcher(glibcOnArm);
        StringBuilder causes = new StringBuilder();
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            causes.append(cause).append(' ');
        }
        String said = causes.toString().toLowerCase(Locale.ROOT);
        String reason;
        if (glibc.matches() && Integer.parseInt(glibc.group(1)) < LEAST_GLIBC_ON_ARM) {
            reason = "on ARM the window needs glibc 2." + LEAST_GLIBC_ON_ARM + " or later, and this system has "
                    + glibcOnArm + ". Debian 13 and Ubuntu 24.04 are new enough.";
        } else if (said.contains("gtk")) {
            reason =
                    "the window needs GTK 3. Install it: on Debian and Ubuntu the package is libgtk-3-0, on Fedora gtk3.";
        } else if (said.contains("display")) {
            reason = "there is no display to open the window on. Run Catwalk on a desktop, over ssh -X, or under"
                    + " xvfb-run (package xvfb).";
        } else {
            reason = "the window could not be opened: " + causes.toString().strip();
        }
        return reason + "\nThese commands work without a window: " + Words.series(Cli.commands(), "and")
                + ". See catwalk --help.";
    }
}
