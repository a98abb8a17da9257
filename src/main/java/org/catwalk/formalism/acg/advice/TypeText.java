package org.catwalk.formalism.acg.advice;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.catwalk.source.Edit;
import org.catwalk.source.Span;

/** A type as it is written, cut at its outermost arrows. Changing it in this form keeps its abbreviations and spelling. */
record TypeText(List<String> arguments, String result) {
    private static final Pattern SIGNS = Pattern.compile("(?s)\\(\\*.*?\\*\\)|[()]|\\s*(->|=>|[→⊸⇒])\\s*");
    private static final Pattern NAMES = Pattern.compile("(?s)\\(\\*.*?\\*\\)|(\\p{L}[\\p{L}\\p{N}\\p{M}_]*'*)");

    /** Each argument keeps the arrow that follows it. */
    static TypeText of(String text) {
        List<String> arguments = new ArrayList<>();
        int start = 0;
        int depth = 0;
        for (MatchResult sign : SIGNS.matcher(text).results().toList()) {
            depth += sign.group().equals("(") ? 1 : sign.group().equals(")") ? -1 : 0;
            if (depth == 0 && sign.group(1) != null) {
                arguments.add(text.substring(start, sign.end()));
                start = sign.end();
            }
        }
        return new TypeText(arguments, text.substring(start));
    }

    /** Finds the names in the text of a type. */
    static List<Span> names(String text) {
        return NAMES.matcher(text)
                .results()
                .filter(name -> name.group(1) != null)
                .map(name -> new Span(name.start(), name.end()))
                .toList();
    }

    String changed(Consumer<List<String>> change) {
        List<String> others = new ArrayList<>(arguments);
        change.accept(others);
        return String.join("", others) + result;
    }

    /** Writes it with an atom in place of one argument, or with −1 in place of its result. */
    String withAtom(int argument, String atom) {
        return argument < 0
                ? String.join("", arguments) + atom
                : changed(others -> {
                    String old = others.get(argument);
                    others.set(argument, new Edit(names(old).get(0), atom).applyTo(old));
                });
    }
}
