package org.catwalk.formalism.cdg.lexicon;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.catwalk.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * A name such as {@code np{num=sg}}, a valency such as {@code ↙d}, an anchor such as {@code #↙d}, or ε.
 *
 * @param features each with its value, or as written with a {@code ?variable}
 */
public record Atom(boolean anchor, @Nullable Arrow arrow, String name, SortedMap<String, String> features) {
    public static final Atom EMPTY = named(Words.EMPTY);

    /** As a potential lists them: closers first, and otherwise by code point. */
    static final Comparator<Atom> IN_POTENTIAL =
            Comparator.comparing(Atom::opens).thenComparing(Atom::label, Words.BY_CODE_POINT);

    public static Atom named(String name) {
        return new Atom(false, null, name, Collections.emptySortedMap());
    }

    public static Atom valency(Arrow arrow, String name) {
        return new Atom(false, arrow, name, Collections.emptySortedMap());
    }

    /** What an arc shows of it. The features of a valency or an anchor are part of that, and those of a name are not. */
    public String label() {
        return arrow == null ? name : toString();
    }

    public boolean isPositive() {
        return arrow != null && arrow.isPositive();
    }

    /** A negative valency written without {@code #}. */
    public boolean isNegative() {
        return arrow != null && !arrow.isPositive() && !anchor;
    }

    public boolean opens() {
        return arrow != null && arrow.opens();
    }

    /** Of a valency: the other of its pair. */
    public Atom partner() {
        return new Atom(false, requireNonNull(arrow).partner(), name, features);
    }

    /** Of a valency: the opener, which stands for the pair. */
    public Atom pair() {
        return opens() ? this : partner();
    }

    public Atom asAnchor() {
        return new Atom(true, arrow, name, features);
    }

    Atom asValency() {
        return new Atom(false, arrow, name, features);
    }

    /** The arrow and the name, which decide whether a negative valency is anchored. */
    Atom bare() {
        return new Atom(false, arrow, name, Collections.emptySortedMap());
    }

    /** Whether this argument takes that head: their labels are equal, and no feature has two values. */
    public boolean fits(Atom head) {
        return arrow == null
                ? head.arrow == null && name.equals(head.name) && clash(head).isEmpty()
                : equals(head);
    }

    /** A feature that has different values in the two. */
    public Optional<String> clash(Atom other) {
        for (Map.Entry<String, String> feature : features.entrySet()) {
            if (!feature.getValue().equals(other.features.getOrDefault(feature.getKey(), feature.getValue()))) {
                return Optional.of(feature.getKey());
            }
        }
        return Optional.empty();
    }

    Atom with(Map<String, String> values) {
        if (features.isEmpty()) {
            return this;
        }
        SortedMap<String, String> filled = new TreeMap<>(features);
        filled.replaceAll((feature, value) -> values.getOrDefault(value, value));
        return new Atom(anchor, arrow, name, filled);
    }

    @Override
    public String toString() {
        String plain = arrow == null ? name : (anchor ? "#" : "") + arrow.symbol + name;
        return features.isEmpty()
                ? plain
                : features.entrySet().stream()
                        .map(feature -> feature.getKey() + "=" + feature.getValue())
                        .collect(Collectors.joining(",", plain + "{", "}"));
    }
}
