package org.catwalk.lambda;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.catwalk.source.Span;

/**
 * What a grammar says about its meanings as a whole. It knows a category only by its <em>shape</em>: a type with an
 * arrow for each slash, whose atoms and variables are the category's own.
 *
 * @param typed whether the file declares types
 * @param signs whether its meanings are shown in logic notation
 * @param atoms the type of each atomic category
 * @param constants the type of each constant that is neither logical nor pointwise, in a typed file
 * @param subterms gives the smallest written subterm at an offset with its type, in a typed file
 */
public record Logic(
        boolean typed,
        boolean signs,
        Set<String> pointwise,
        Map<String, Type> atoms,
        Map<String, Type> constants,
        IntFunction<Optional<Subterm>> subterms) {
    /** That of a formula that stands in no file. */
    public static final Logic NONE = new Logic(false, true, Set.of(), Map.of(), Map.of(), offset -> Optional.empty());

    public record Subterm(Span place, Type type) {}

    /** Returns the meaning that a closed term has at a category of this shape. */
    public Meaning meaning(Term start, Type shape) {
        return new Meaning(this, start, () -> start, shape);
    }

    /**
     * Does the same for a derivation that binds variables of its own. In the steps of reduction those are x1, x2, ….
     *
     * @param proof its term, with a constant for each entry
     * @param entries gives the meaning of each of those constants
     */
    public Meaning meaning(Term proof, Function<Term.Constant, Term> entries, Type shape) {
        return new Meaning(
                this, proof.replacing(entries), () -> Binders.numbered(proof).replacing(entries), shape);
    }

    /** Returns the same logic, shown with signs or in prefix form. */
    public Logic withSigns(boolean shown) {
        return new Logic(typed, shown, pointwise, atoms, constants, subterms);
    }

    /** Returns the logical constant that a term is. An abstract categorial grammar can use such a name otherwise. */
    public Optional<Logical> logical(Term term) {
        return term instanceof Term.Constant constant && constants.containsKey(constant.name())
                ? Optional.empty()
                : Logical.of(term);
    }

    /** Returns the type of an atomic category. {@code S[dcl]} has that of {@code S} unless it has its own. */
    public Optional<Type> typeOfAtom(String atom) {
        int tag = atom.indexOf('[');
        return Optional.ofNullable(
                atoms.containsKey(atom) || tag < 0 ? atoms.get(atom) : atoms.get(atom.substring(0, tag)));
    }

    /** Returns the type that a typed file gives a category. An atom with no type, or a variable, stays as it is. */
    public Type declaredType(Type shape) {
        return new TypeUnifier()
                .resolve(
                        shape,
                        leaf -> leaf instanceof Type.Atom atom
                                ? typeOfAtom(atom.name()).orElse(leaf)
                                : leaf);
    }

    /** Returns the type of a category, in which what the file leaves open is unknown. */
    Type typeOf(Type shape, TypeUnifier unifier) {
        Map<Type, Type> open = new HashMap<>();
        return unifier.resolve(shape, leaf -> {
            Optional<Type> known = leaf instanceof Type.Atom atom
                    ? typed ? typeOfAtom(atom.name()) : sentenceType(atom.name())
                    : Optional.empty();
            return known.orElseGet(() -> open.computeIfAbsent(leaf, unseen -> unifier.unknown()));
        });
    }

    private static Optional<Type> sentenceType(String atom) {
        return atom.matches("[sS](\\[.*)?") ? Optional.of(Type.Atom.T) : Optional.empty();
    }

    /** Types closed terms together as truth values, sharing their constants, or throws {@link TypeMismatch}. */
    public List<Typed> propositions(List<Term> terms) {
        return infer(terms, new TypeUnifier(), Type.Atom.T);
    }

    /** Types closed terms together, and applies the defaults. */
    List<Typed> infer(List<Term> terms, TypeUnifier unifier, Type goal) {
        Map<String, Type> inferred = new LinkedHashMap<>();
        TypeInference inference = new TypeInference(
                unifier,
                pointwise,
                name -> Optional.ofNullable(constants.get(name)),
                name -> inferred.computeIfAbsent(name, unseen -> unifier.unknown()));
        List<Typed> open =
                terms.stream().map(term -> inference.check(term, goal)).toList();
        inferred.values().forEach(type -> unifier.resolve(type).parameters().forEach(unifier::preferPredicate));
        unifier.preferPredicate(goal);
        return open.stream().map(unifier::completed).toList();
    }
}
