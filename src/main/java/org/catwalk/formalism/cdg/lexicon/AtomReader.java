package org.catwalk.formalism.cdg.lexicon;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.catwalk.source.Scanner;
import org.catwalk.source.Span;
import org.catwalk.source.SyntaxException;
import org.catwalk.source.Token;
import org.catwalk.text.Words;

/**
 * Reads names and atoms.
 *
 * <pre>
 * atom  = label | arrow label | "#" negative label | "ε" | "eps"
 * label = NAME ["{" NAME "=" ["?"] NAME {"," NAME "=" ["?"] NAME} "}"]
 * NAME  = PART {("-" | ":" | "." | "~") PART}
 * </pre>
 */
public final class AtomReader {
    private final Scanner in;
    private final List<Written.FeatureUse> features = new ArrayList<>();

    AtomReader(Scanner in) {
        this.in = in;
    }

    public static boolean isName(String text) {
        Scanner in = Scanner.of(text);
        return !text.isEmpty() && nameEnd(in, 0) == text.length() && !isEmptyWord(text);
    }

    static String name(Scanner in, Token.Kind kind, String description) {
        if (!isPart(in.peek())) {
            throw in.expected(description);
        }
        String name = nameOrEmpty(in, kind);
        if (isEmptyWord(name)) {
            throw new SyntaxException(in.last(), "expected " + description + ", which '" + name + "' cannot be");
        }
        return name;
    }

    static Optional<Arrow> arrow(Scanner in) {
        if (isPart(in.peek())) {
            return Optional.empty();
        }
        for (Arrow arrow : Arrow.values()) {
            if (in.acceptAny(Token.Kind.VARIABLE, arrow.symbol, arrow.ascii)) {
                return Optional.of(arrow);
            }
        }
        return Optional.empty();
    }

    /** Lists the features of the atoms read so far. */
    List<Written.FeatureUse> features() {
        return features;
    }

    /** Reads a goal, which is a name that may have features, but no variables. */
    Atom goal() {
        Atom goal = new Atom(false, null, name(in, Token.Kind.ATOM, "the goal's name"), featureList());
        for (Written.FeatureUse use : features) {
            if (use.value().startsWith("?")) {
                throw new SyntaxException(
                        use.valueSpan(),
                        "a goal has no variable; give '" + use.feature() + "' a value, or leave it out");
            }
        }
        return goal;
    }

    Atom atom(String description) {
        int start = in.start();
        boolean anchor = in.accept("#", Token.Kind.VARIABLE);
        Arrow arrow = arrow(in).orElse(null);
        if (anchor && (arrow == null || arrow.isPositive())) {
            throw arrow == null
                    ? in.expected("'↙' or '↘' after '#'")
                    : new SyntaxException(
                            in.since(start), "a positive valency has no anchor; expected '↙' or '↘' after '#'");
        }
        if (arrow != null) {
            return new Atom(anchor, arrow, name(in, Token.Kind.VARIABLE, "the valency's name"), featureList());
        }
        if (!isPart(in.peek())) {
            throw in.expected(description);
        }
        String name = nameOrEmpty(in, Token.Kind.ATOM);
        return isEmptyWord(name) ? Atom.EMPTY : new Atom(false, null, name, featureList());
    }

    private SortedMap<String, String> featureList() {
        if (!in.accept("{", Token.Kind.OPENING)) {
            return Collections.emptySortedMap();
        }
        return in.enclosed(
                () -> {
                    SortedMap<String, String> values = new TreeMap<>(Words.BY_CODE_POINT);
                    do {
                        feature(values);
                    } while (in.accept(",", Token.Kind.PUNCTUATION));
                    return values;
                },
                "}");
    }

    private void feature(Map<String, String> values) {
        String feature = name(in, Token.Kind.ABBREVIATION, "a feature");
        Span span = in.last();
        in.expect("=", Token.Kind.PUNCTUATION, "'=' and a value");
        int start = in.start();
        String value = in.accept("?", Token.Kind.VARIABLE)
                ? "?" + name(in, Token.Kind.VARIABLE, "a variable's name")
                : name(in, Token.Kind.CONSTANT, "a value");
        if (values.put(feature, value) != null) {
            throw new SyntaxException(span, "the feature '" + feature + "' is given twice");
        }
        features.add(new Written.FeatureUse(feature, span, value, in.since(start)));
    }

    private static String nameOrEmpty(Scanner in, Token.Kind kind) {
        return in.takeTo(nameEnd(in, in.start()), kind).replace("\uFE0E", "").replace("\uFE0F", "");
    }

    private static int nameEnd(Scanner in, int start) {
        int end = in.skip(start, AtomReader::isPart);
        while (end > start && "-:.~".indexOf(in.at(end)) >= 0 && isPart(in.at(end + 1))) {
            end = in.skip(end + 1, AtomReader::isPart);
        }
        return end;
    }

    private static boolean isPart(int c) {
        return Scanner.isWordCharacter(c) || c == '@' || c == '\'';
    }

    private static boolean isEmptyWord(String name) {
        return name.equals(Words.EMPTY) || name.equals("eps");
    }
}
