package org.catwalk.formalism.acg.term;

import java.util.Comparator;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.catwalk.lambda.Type;

/** How the two λs and the two arrows are spelt. A λ's spelling includes the space after it. */
public record Notation(String linearLambda, String freeLambda, String linearArrow, String freeArrow) {
    /** ACGtk's spelling, which JSON always has. */
    public static final Notation ASCII = new Notation("lambda ", "Lambda ", "->", "=>");

    /** The spelling of Salvati's slides. */
    public static final Notation SLIDES = new Notation("λ", "λ", "⊸", "⇒");

    private static final Pattern SIGNS = Pattern.compile("(?s)\\(\\*.*?\\*\\)|\\b[lL]ambda\\b|λ⁰?|[-=]>|[→⊸⇒]");

    /** Takes the spellings that a file uses most. */
    public static Notation of(String text) {
        if (Stream.of("λ", "→", "⊸", "⇒").noneMatch(text::contains)) {
            return ASCII;
        }
        Map<String, Long> uses =
                SIGNS.matcher(text).results().collect(Collectors.groupingBy(MatchResult::group, Collectors.counting()));
        String linear = uses.containsKey("λ⁰") ? commonest(uses, "lambda", "λ⁰") : commonest(uses, "lambda", "λ");
        String free = linear.equals("lambda") ? commonest(uses, "Lambda", "λ") : commonest(uses, "λ", "Lambda");
        String arrow = commonest(uses, "->", "→", "⊸");
        return new Notation(
                spaced(linear),
                spaced(free),
                arrow,
                arrow.equals("->") ? commonest(uses, "=>", "⇒") : commonest(uses, "⇒", "=>"));
    }

    private static String commonest(Map<String, Long> uses, String... spellings) {
        return Stream.of(spellings)
                .max(Comparator.comparing(spelling -> uses.getOrDefault(spelling, 0L)))
                .orElseThrow();
    }

    private static String spaced(String lambda) {
        return lambda.equals("λ") ? lambda : lambda + " ";
    }

    public String lambda(boolean linear) {
        return linear ? linearLambda : freeLambda;
    }

    public String print(Type type) {
        return type.toString().replace("->", linearArrow).replace("=>", freeArrow);
    }
}
