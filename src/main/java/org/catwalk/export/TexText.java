package org.catwalk.export;

import java.text.Normalizer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.catwalk.figure.drawing.Caption;
import org.catwalk.figure.drawing.Script;
import org.catwalk.source.Resources;

/** Turns text into LaTeX that prints just that text, and keeps the characters that pdfLaTeX has no way to set. */
final class TexText {
    private static final Map<Integer, String> COMMANDS = Resources.text("latex-symbols.txt")
            .lines()
            .collect(Collectors.toMap(line -> line.codePointAt(0), line -> line.substring(line.indexOf('\t') + 1)));

    /** The T1 encoding lacks these Latin letters. */
    private static final String UNSETTABLE = "ĦħĸĿŀŉŦŧſ";

    /** This gives LaTeX's command for each combining mark that it can put on a Latin letter. */
    private static final Map<Character, String> ACCENTS = Map.ofEntries(
            Map.entry('\u0300', "`"),
            Map.entry('\u0301', "'"),
            Map.entry('\u0302', "^"),
            Map.entry('\u0303', "~"),
            Map.entry('\u0304', "="),
            Map.entry('\u0306', "u"),
            Map.entry('\u0307', "."),
            Map.entry('\u0308', "\""),
            Map.entry('\u030A', "r"),
            Map.entry('\u030B', "H"),
            Map.entry('\u030C', "v"),
            Map.entry('\u0323', "d"),
            Map.entry('\u0326', "textcommabelow"),
            Map.entry('\u0327', "c"),
            Map.entry('\u0328', "k"),
            Map.entry('\u0331', "b"));

    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{M}]+(?: [\\p{L}\\p{M}]+)*|.", Pattern.DOTALL);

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

    /** Sets the lines one over another. */
    String of(List<Caption> lines) {
        return lines.size() == 1
                ? of(lines.get(0))
                : lines.stream().map(this::of).collect(Collectors.joining("\\\\", "\\shortstack{", "}"));
    }

    /** LuaLaTeX has to be told that a word runs from right to left. XeLaTeX sees that by itself. */
    String of(String text) {
        if (!Script.hasRightToLeft(text)) {
            return characters(text);
        }
        return WORD.matcher(text)
                .results()
                .map(MatchResult::group)
                .map(word -> Script.hasRightToLeft(word)
                        ? "\\mbox{\\ifdefined\\textdir\\textdir TRT\\fi{}" + characters(word) + "}"
                        : characters(word))
                .collect(Collectors.joining());
    }

    private String characters(String text) {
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
            Optional<String> built = accented(c);
            if (built.isPresent()) {
                return built.get();
            }
            foreign.add(c);
        }
        return Character.toString(c);
    }

    /** Builds a letter such as ș or ṭ from a plain letter and its accents, if LaTeX has them all. */
    private static Optional<String> accented(int c) {
        String parts = Normalizer.normalize(Character.toString(c), Normalizer.Form.NFD);
        if (parts.charAt(0) > 'z' || !parts.chars().skip(1).allMatch(mark -> ACCENTS.containsKey((char) mark))) {
            return Optional.empty();
        }
        String letter = parts.substring(0, 1);
        for (int i = 1; i < parts.length(); i++) {
            letter = "\\" + ACCENTS.get(parts.charAt(i)) + "{" + letter + "}";
        }
        return Optional.of("{" + letter + "}");
    }
}
