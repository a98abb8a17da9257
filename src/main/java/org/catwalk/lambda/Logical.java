package org.catwalk.lambda;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The logical constants: the names that signs abbreviate, with their types. */
public enum Logical {
    IFF("iff", "↔"),
    IMPLIES("implies", "→"),
    OR("or", "∨"),
    AND("and", "∧"),
    EQ("eq", "="),
    NOT("not", "¬"),
    ALL("all", "∀"),
    EXISTS("exists", "∃"),
    IOTA("iota", "ι"),
    FST("fst", "fst"),
    SND("snd", "snd");

    private static final Map<String, Logical> NAMED = new HashMap<>(Map.of("forall", ALL, "some", EXISTS));

    static {
        for (Logical constant : values()) {
            NAMED.put(constant.word, constant);
        }
    }

    private final String word;
    private final String sign;

    Logical(String word, String sign) {
        this.word = word;
        this.sign = sign;
    }

    public static Optional<Logical> named(String name) {
        return Optional.ofNullable(NAMED.get(name));
    }

    /** Returns the logical constant that a term is, if it is one. */
    public static Optional<Logical> of(Term term) {
        return term instanceof Term.Constant constant ? named(constant.name()) : Optional.empty();
    }

    public String sign() {
        return sign;
    }

    public Term constant() {
        return new Term.Constant(word);
    }

    public boolean isConnective() {
        return this == IFF || this == IMPLIES || this == OR || this == AND;
    }

    public boolean isInfix() {
        return isConnective() || this == EQ;
    }

    public boolean isBinder() {
        return this == ALL || this == EXISTS || this == IOTA;
    }

    /** Returns its type for one choice of the types a and b that it is general in. */
    public Type type(Type a, Type b) {
        return switch (this) {
            case IFF, IMPLIES, OR, AND -> new Type.Arrow(Type.Atom.T, new Type.Arrow(Type.Atom.T, Type.Atom.T));
            case EQ -> new Type.Arrow(a, new Type.Arrow(a, Type.Atom.T));
            case NOT -> new Type.Arrow(Type.Atom.T, Type.Atom.T);
            case ALL, EXISTS -> new Type.Arrow(new Type.Arrow(a, Type.Atom.T), Type.Atom.T);
            case IOTA -> new Type.Arrow(new Type.Arrow(a, Type.Atom.T), a);
            case FST -> new Type.Arrow(new Type.Product(a, b), a);
            case SND -> new Type.Arrow(new Type.Product(a, b), b);
        };
    }
}
