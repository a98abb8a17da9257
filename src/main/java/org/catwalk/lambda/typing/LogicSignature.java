package org.catwalk.lambda.typing;

import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.catwalk.lambda.Logic;
import org.catwalk.lambda.Logical;
import org.catwalk.lambda.LongForm;
import org.catwalk.lambda.Meaning;
import org.catwalk.lambda.Symbol;
import org.catwalk.lambda.Term;
import org.catwalk.lambda.Type;
import org.catwalk.lambda.TypeUnifier;

/** The logic of an abstract categorial grammar: an object signature that declares the atom t. */
public final class LogicSignature {
    private static final Map<Logical, List<String>> SPELLINGS = Map.of(
            Logical.ALL, List.of("∀", "All"),
            Logical.EXISTS, List.of("∃", "Ex"),
            Logical.IOTA, List.of("ι"),
            Logical.NOT, List.of("¬", "-", "~"),
            Logical.AND, List.of("∧", "&"),
            Logical.OR, List.of("∨", "|"),
            Logical.IMPLIES, List.of("⊃", ">"),
            Logical.IFF, List.of("↔"));

    private final Map<Symbol, Term> logical = new HashMap<>();
    private final Logic logic;

    /** A constant stands for a logical one if it is spelt so and its type is an instance of that one's. */
    public LogicSignature(Collection<Type.Atom> atoms, Collection<Symbol> constants) {
        Map<String, Type> types = new HashMap<>();
        for (Symbol symbol : constants) {
            Optional<Logical> named = Logical.named(symbol.name()).filter(constant -> fits(constant, symbol));
            Optional<Logical> signed = SPELLINGS.entrySet().stream()
                    .filter(entry -> entry.getValue().contains(symbol.name()) && fits(entry.getKey(), symbol))
                    .map(Map.Entry::getKey)
                    .findFirst();
            signed.ifPresent(constant -> logical.put(symbol, constant.constant()));
            if (named.isEmpty() && signed.isEmpty()) {
                types.put(symbol.name(), symbol.type().relaxed());
            }
        }
        // A constant of one's own that is called "and" must not lend its type to the "and" that & stands for.
        for (Symbol symbol : constants) {
            if (logical.containsValue(new Term.Constant(symbol.name())) && types.remove(symbol.name()) != null) {
                logical.put(symbol, symbol);
            }
        }
        Map<String, Type> sorts = new HashMap<>();
        atoms.forEach(atom -> sorts.put(atom.name(), atom));
        this.logic = new Logic(
                true, true, Set.of(), Map.copyOf(sorts), Collections.unmodifiableMap(types), Logic.NONE.subterms());
    }

    private static boolean fits(Logical constant, Symbol symbol) {
        TypeUnifier unifier = new TypeUnifier();
        return unifier.unify(constant.type(unifier.unknown(), unifier.unknown()), symbol.type());
    }

    public Logic logic() {
        return logic;
    }

    /** Returns the meaning of a reading or a subterm, given its image in this signature. */
    public Meaning meaning(LongForm image) {
        Term term = image.term(symbol ->
                symbol.isConstant() ? logical.getOrDefault(symbol, new Term.Constant(symbol.name())) : symbol);
        return logic.meaning(term, image.type());
    }
}
