package org.catwalk.formalism.acg.term;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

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

    /** A constant, or if it has a definition an abbreviation. */
    public record Declared(Symbol symbol, Fixity fixity, Optional<Term> definition) {
        public Value value() {
            return definition.map(Value::of).orElseGet(() -> Value.of(symbol));
        }
    }

    private final String name;
    private final Map<String, Type> types = new LinkedHashMap<>();
    private final Map<String, Declared> terms = new LinkedHashMap<>();

    /** From the loosest to the tightest. */
    private final List<String> infixes = new ArrayList<>();

    public Signature(String name) {
        this.name = name;
    }

    public String name() {
        return name;
    }

    /** Its atoms and its type definitions, by name. */
    public Map<String, Type> types() {
        return Collections.unmodifiableMap(types);
    }

    public Map<String, Declared> terms() {
        return Collections.unmodifiableMap(terms);
    }

    public List<Type.Atom> atoms() {
        return types.keySet().stream()
                .map(Type.Atom::new)
                .filter(atom -> atom.equals(types.get(atom.name())))
                .toList();
    }

    /** Those that are no definitions. */
    public List<Symbol> constants() {
        return terms.values().stream()
                .filter(declared -> declared.definition.isEmpty())
                .map(Declared::symbol)
                .toList();
    }

    /** {@code S}, else {@code s}, else the first atom. */
    public Optional<Type> usualGoal() {
        return Stream.<Type>concat(Stream.of("S", "s").map(Type.Atom::new).filter(atoms()::contains), atoms().stream())
                .findFirst();
    }

    public Fixity fixity(String constant) {
        Declared declared = terms.get(constant);
        return declared == null ? Fixity.PLAIN : declared.fixity;
    }

    /** Higher binds tighter. It is −1 for what is no infix symbol. */
    public int precedence(String infix) {
        return infixes.indexOf(infix);
    }

    public void declare(String type, Type meaning) {
        types.put(type, meaning);
    }

    /** An infix symbol goes just below the one with this precedence, or if that is −1 above them all. */
    public void declare(Declared declared, int below) {
        terms.put(declared.symbol.name(), declared);
        if (declared.fixity.isInfix()) {
            infixes.add(below < 0 ? infixes.size() : below, declared.symbol.name());
        }
    }
}
