package org.catwalk.formalism.cdg.lexicon;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.catwalk.text.Words;
import org.jspecify.annotations.Nullable;

/** A name such as {@code np{num=sg}}, a valency such as {@code ↙d}, an anchor such as {@code #↙d}, or ε. */
public final class Atom {
    public static final Atom EMPTY = named(Words.EMPTY);

    /** A potential lists its closers first, and otherwise goes by code point. */
    static final Comparator<Atom> IN_POTENTIAL =
            Comparator.comparing(Atom::opens).thenComparing(Atom::label, Words.BY_CODE_POINT);

    private final boolean anchor;
    private final @Nullable Arrow arrow;
    private final String name;
    private final SortedMap<String, String> features;
    /** Atoms are compared by their text, because a string keeps its hash. */
    private final String text;

    /** Each feature has its value, or as written a {@code ?variable}. */
    public Atom(boolean anchor, @Nullable Arrow arrow, String name, SortedMap<String, String> features) {
        this.anchor = anchor;
        this.arrow = arrow;
        this.name = name;
        this.features = features;
        this.text = arrow == null && features.isEmpty() ? name : print();
    }

    public boolean anchor() {
        return anchor;
    }

    public @Nullable Arrow arrow() {
        return arrow;
    }

    public String name() {
        return name;
    }

    public SortedMap<String, String> features() {
        return features;
    }

    public static Atom named(String name) {
        return new Atom(false, null, name, Collections.emptySortedMap());
    }

    public static Atom valency(Arrow arrow, String name) {
        return new Atom(false, arrow, name, Collections.emptySortedMap());
    }

    /** Returns what an arc shows of it. The features of a valency or an anchor are part of that, and those of a name are not. */
    public String label() {
        return arrow == null ? name : text;
    }

    public boolean isPositive() {
        return arrow != null && arrow.isPositive();
    }

    /** Tells whether it is a negative valency written without {@code #}. */
    public boolean isNegative() {
        return arrow != null && !arrow.isPositive() && !anchor;
    }

    public boolean opens() {
        return arrow != null && arrow.opens();
    }

    /** Returns the other valency of this one's pair. */
    public Atom partner() {
        return new Atom(false, requireNonNull(arrow).partner(), name, features);
    }

    /** Returns the opener of this valency's pair, which stands for the pair. */
    public Atom pair() {
        return opens() ? this : partner();
    }

    public Atom asAnchor() {
        return new Atom(true, arrow, name, features);
    }

    Atom asValency() {
        return new Atom(false, arrow, name, features);
    }

    /** Keeps only the arrow and the name, which decide whether a negative valency is anchored. */
    public Atom bare() {
        return new Atom(false, arrow, name, Collections.emptySortedMap());
    }

    /** Whether this argument takes that head: their labels are equal, and no feature has two values. */
    public boolean fits(Atom head) {
        return arrow == null
                ? head.arrow == null && name.equals(head.name) && clash(head).isEmpty()
                : equals(head);
    }

    /** Finds a feature that has different values in the two. */
    public Optional<String> clash(Atom other) {
        for (Map.Entry<String, String> feature : features.entrySet()) {
            if (!feature.getValue().equals(other.features.getOrDefault(feature.getKey(), feature.getValue()))) {
                return Optional.of(feature.getKey());
            }
        }
        return Optional.empty();
    }

    /** Puts values in place of its variables. */
    Atom with(Map<String, String> values) {
        if (values.isEmpty() || !hasVariable()) {
            return this;
        }
        SortedMap<String, String> filled = new TreeMap<>(features);
        filled.replaceAll((feature, value) -> values.getOrDefault(value, value));
        return new Atom(anchor, arrow, name, filled);
    }

    public boolean hasVariable() {
        return text.indexOf('?') >= 0;
    }

    private String print() {
        StringBuilder out = new StringBuilder(anchor ? "#" : "")
                .append(arrow == null ? "" : arrow.symbol)
                .append(name);
        char separator = '{';
        for (Map.Entry<String, String> feature : features.entrySet()) {
            out.append(separator).append(feature.getKey()).append('=').append(feature.getValue());
            separator = ',';
        }
        return out.append(features.isEmpty() ? "" : "}").toString();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Atom atom && text.equals(atom.text);
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }

    @Override
    public String toString() {
        return text;
    }

    /** Tells whether it is a name, and so neither a valency, an anchor nor ε. */
    public boolean isPlain() {
        return arrow == null && !equals(EMPTY);
    }
}
