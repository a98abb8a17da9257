package org.catwalk.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** An explanation whose cited words and formulas are kept apart, so that a user's text is never read as markup. */
public record Prose(List<Part> parts) {
    public enum Kind {
        PLAIN,
        WORDS,
        FORMULA,
        /** The part of a formula that is being talked about. */
        MARKED
    }

    public record Part(Kind kind, String text) {}

    public Prose {
        parts = parts.stream().filter(part -> !part.text.isEmpty()).toList();
    }

    /** The template with each {@code {}} replaced by the next filler. */
    public static Prose of(String template, Prose... fillers) {
        List<Part> parts = new ArrayList<>();
        int start = 0;
        for (Prose filler : fillers) {
            int gap = template.indexOf("{}", start);
            parts.add(new Part(Kind.PLAIN, template.substring(start, gap)));
            parts.addAll(filler.parts);
            start = gap + 2;
        }
        parts.add(new Part(Kind.PLAIN, template.substring(start)));
        return new Prose(parts);
    }

    /** Text that is no template. */
    public static Prose plain(String text) {
        return new Prose(List.of(new Part(Kind.PLAIN, text)));
    }

    public static Prose words(List<String> words) {
        return new Prose(List.of(new Part(Kind.WORDS, Words.excerpt(words))));
    }

    public static Prose marking(String formula, int start, int end) {
        return new Prose(List.of(
                new Part(Kind.FORMULA, formula.substring(0, start)),
                new Part(Kind.MARKED, formula.substring(start, end)),
                new Part(Kind.FORMULA, formula.substring(end))));
    }

    public static Prose formula(String text) {
        return new Prose(List.of(new Part(Kind.FORMULA, text)));
    }

    /** "an np", "a pp", "a noun": a short name, or one without vowels, is read out letter by letter. */
    public static Prose oneOf(String formula) {
        String name = formula.replaceFirst("(?s)^[(\\[]*(\\p{L}*).*", "$1").toLowerCase(Locale.ROOT);
        boolean spelt = name.length() < 3 || !name.matches(".*[aeiou].*");
        boolean vowel = !name.isEmpty() && (spelt ? "aefhilmnorsxαεη" : "aeiou").indexOf(name.charAt(0)) >= 0;
        return of(vowel ? "an {}" : "a {}", formula(formula));
    }

    /** "a", "a or b", "a, b or c". */
    public static Prose series(List<Prose> items, String conjunction) {
        return of(Words.series(Collections.nCopies(items.size(), "{}"), conjunction), items.toArray(Prose[]::new));
    }

    /** As plain text, with cited words in quotation marks. */
    @Override
    public String toString() {
        return parts.stream()
                .map(part -> switch (part.kind) {
                    case WORDS -> "“" + part.text + "”";
                    case MARKED -> "«" + part.text + "»";
                    case PLAIN, FORMULA -> part.text;
                })
                .collect(Collectors.joining());
    }
}
