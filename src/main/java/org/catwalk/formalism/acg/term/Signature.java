package org.catwalk.formalism.acg.term;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.catwalk.lambda.Symbol;
import org.catwalk.lambda.Term;
import org.catwalk.lambda.Type;

/** Types and typed constants, with how each constant is written. It grows only while its block is being read. */
public final class Signature {
    public static final Set<String> RESERVED = Set.of("end", "type", "prefix", "infix", "binder", "lambda", "Lambda");

    public enum Fixity {
        PLAIN,
        PREFIX,
        BINDER,
        LEFT,
        RIGHT,
        NON_ASSOCIATIVE;

        public boolean isInfix() {
            return this == LEFT || this == RIGHT || this == NON_ASSOCIATIVE;
        }
    }

    /** A constant, or an abbreviation if it has a definition. The number is a constant's place in {@link #constants}. */
    public record Declared(Symbol symbol, Fixity fixity, Optional<Term> definition, int number) {
        public Term value() {
            return definition.orElse(symbol);
        }
    }

    private final String name;
    private final Map<String, Type> types = new LinkedHashMap<>();
    private final Map<String, Declared> terms = new LinkedHashMap<>();
    private final List<Symbol> constants = new ArrayList<>();
    private final Map<String, Type> typesView = Collections.unmodifiableMap(types);
    private final Map<String, Declared> termsView = Collections.unmodifiableMap(terms);

    /** The infix symbols stand here from the loosest to the tightest. */
    private final List<String> infixes = new ArrayList<>();

    private final Supplier<Notation> notation;

    public Signature(String name, Supplier<Notation> notation) {
        this.notation = notation;
        this.name = name;
    }

    public String name() {
        return name;
    }

    /** Returns the spellings of the file that declares it. */
    public Notation notation() {
        return notation.get();
    }

    /** Returns its atoms and its type definitions, by name. */
    public Map<String, Type> types() {
        return typesView;
    }

    public Map<String, Declared> terms() {
        return termsView;
    }

    public List<Type.Atom> atoms() {
        return types.keySet().stream()
                .map(Type.Atom::new)
                .filter(atom -> atom.equals(types.get(atom.name())))
                .toList();
    }

    /** Returns the constants that are no definitions. */
    public List<Symbol> constants() {
        return Collections.unmodifiableList(constants);
    }

    /** Returns {@code S}, or else {@code s}, or else the first atom. */
    public Optional<Type> usualGoal() {
        return Stream.<Type>concat(Stream.of("S", "s").map(Type.Atom::new).filter(atoms()::contains), atoms().stream())
                .findFirst();
    }

    public Fixity fixity(String constant) {
        Declared declared = terms.get(constant);
        return declared == null ? Fixity.PLAIN : declared.fixity;
    }

    /** A higher precedence binds tighter. What is no infix symbol has −1. */
    public int precedence(String infix) {
        return infixes.indexOf(infix);
    }

    public void declare(String type, Type meaning) {
        types.put(type, meaning);
    }

    /** An infix symbol goes just below the one with this precedence, or if that is −1 above them all. */
    public void declare(Symbol symbol, Fixity fixity, Optional<Term> definition, int below) {
        terms.put(
                symbol.name(), new Declared(symbol, fixity, definition, definition.isEmpty() ? constants.size() : -1));
        if (definition.isEmpty()) {
            constants.add(symbol);
        }
        if (fixity.isInfix()) {
            infixes.add(below < 0 ? infixes.size() : below, symbol.name());
        }
    }
}
