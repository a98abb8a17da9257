package org.catwalk.export;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.catwalk.figure.drawing.Caption;
import org.catwalk.source.Resources;

/** Turns text into LaTeX that prints just that text, and keeps the characters that pdfLaTeX has no way to set. */
final class TexText {
    private static final Map<Integer, String> COMMANDS = Resources.text("latex-symbols.txt")
            .lines()
            .collect(Collectors.toMap(line -> line.codePointAt(0), line -> line.substring(line.indexOf('\t') + 1)));

    /** Latin letters that the T1 encoding lacks. */
    private static final String UNSETTABLE = "ĦħĸĿŀŉŦŧſ";

    private final Set<Integer> foreign = new TreeSet<>();

    Set<Integer> foreign() {
        return foreign;
    }

    String of(Caption caption) {
        String text = of(caption.text());
        return switch (caption.ink().face()) {
            case BOLD -> "\\textbf{" + text + "}";
            case OBLIQUE -> "\\textit{" + text + "}";
            case MONO -> "\\texttt{" + text + "}";
            case REGULAR -> "\\mbox{" + text + "}";
        };
    }

    /** One over another. */
    String of(List<Caption> lines) {
        return lines.size() == 1
                ? of(lines.get(0))
                : lines.stream().map(this::of).collect(Collectors.joining("\\\\", "\\shortstack{", "}"));
    }

    String of(String text) {
        return text.codePoints().mapToObj(this::character).collect(Collectors.joining());
    }

    /** Inside {@code \avm} brackets and most other signs are commands. */
    String inMatrix(String text) {
        return text.codePoints()
                .mapToObj(c -> "()[]<>{}|+!\\".indexOf(c) >= 0 ? "\\symbol{" + c + "}" : character(c))
                .collect(Collectors.joining());
    }

    private String character(int c) {
        String command = COMMANDS.get(c);
        if (command != null) {
            return command;
        }
        if (Character.isISOControl(c)) {
            return "?";
        }
        if (c > 0x7F && (c < 'À' || c > 'ž' || UNSETTABLE.indexOf(c) >= 0)) {
            foreign.add(c);
        }
        return Character.toString(c);
    }
}
