package org.catwalk.formalism.acg.lexicon;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.catwalk.formalism.acg.term.Signature;
import org.catwalk.lambda.LongForm;
import org.catwalk.lambda.Normaliser;
import org.catwalk.lambda.Symbol;
import org.catwalk.lambda.Term;
import org.catwalk.lambda.Type;
import org.catwalk.lambda.typing.LogicSignature;
import org.catwalk.limit.Lazy;

/** A translation from an abstract signature, its source, to an object signature, its target. */
public final class Lexicon {
    /** Where {@code +} is only declared, a string with one of these names is the empty one. */
    private static final Set<String> EMPTY_WORDS = Set.of("e", "E", "epsilon", "ε");

    private static final Term IDENTITY = new Term.Abstraction("z", new Term.Bound(0));
    private static final Term COMPOSITION = new Term.Abstraction(
            "x",
            new Term.Abstraction(
                    "y",
                    new Term.Abstraction("z", new Term.Bound(2).apply(new Term.Bound(1).apply(new Term.Bound(0))))));

    /** All that a lexicon has besides its entries. A relaxed one is an {@code nl_lexicon}. */
    record Heading(String name, Signature source, Signature target, boolean relaxed, Map<Type.Atom, Type> atoms) {
        Type image(Type type) {
            return type.map(atom -> requireNonNull(atoms.get(atom)), relaxed);
        }
    }

    private final Heading heading;

    /** The entries stand in the order of their constants in the source. */
    private final List<Entry> entries;

    /** These are the written lexicons that it is composed of, in the order in which they apply. */
    private final List<Lexicon> parts;

    private final Supplier<Classification> classification = new Lazy<>(() -> Classification.of(this));
    private final Supplier<LogicSignature> logic =
            new Lazy<>(() -> new LogicSignature(target().atoms(), target().constants()));
    private final Supplier<Lexicon> flattened = new Lazy<>(this::flatten);

    Lexicon(Heading heading, List<Entry> entries, List<Lexicon> parts) {
        this.heading = heading;
        this.parts = parts;
        this.entries = List.copyOf(entries);
    }

    public String name() {
        return heading.name;
    }

    public Signature source() {
        return heading.source;
    }

    public Signature target() {
        return heading.target;
    }

    /** Tells whether it turns every arrow into {@code =>}. */
    public boolean isRelaxed() {
        return heading.relaxed;
    }

    public boolean isComposed() {
        return !parts.isEmpty();
    }

    /** Lists the lexicons with written entries that make it up, in the order in which they apply. */
    public List<Lexicon> parts() {
        return isComposed() ? parts : List.of(this);
    }

    public List<Entry> entries() {
        return entries;
    }

    public Entry entry(Symbol constant) {
        return entries.get(requireNonNull(source().terms().get(constant.name())).number());
    }

    public Classification classification() {
        return classification.get();
    }

    /** Reads its object signature as a logic. That makes sense only if the signature has the truth values, t. */
    public LogicSignature logic() {
        return logic.get();
    }

    public Type image(Type type) {
        return heading.image(type);
    }

    /** Realizes a term. Each free variable stays a variable, under the name that it is given. */
    public LongForm image(LongForm term, Function<Symbol, String> names, Runnable tick) {
        Map<Symbol, Symbol> free = new HashMap<>();
        Term replaced = term.term(symbol -> symbol.isConstant()
                ? entry(symbol).term()
                : free.computeIfAbsent(symbol, unseen -> Symbol.variable(names.apply(symbol), image(symbol.type()))));
        return LongForm.of(replaced, image(term.type()), tick);
    }

    Lexicon renamed(String name) {
        return new Lexicon(new Heading(name, source(), target(), heading.relaxed, heading.atoms), entries, parts());
    }

    /** Returns {@code second << this}. The last argument takes a term to its β-normal form. */
    Lexicon then(Lexicon second, String name, UnaryOperator<Term> normaliser) {
        Map<Type.Atom, Type> atoms = new HashMap<>(heading.atoms);
        atoms.replaceAll((atom, type) -> second.image(type));
        Heading both = new Heading(name, source(), second.target(), heading.relaxed || second.heading.relaxed, atoms);
        Map<Type, Type> images = new HashMap<>();
        return new Lexicon(
                both,
                entries.stream()
                        .map(entry -> new Entry(
                                entry.constant(),
                                normaliser.apply(second.translated(entry.term())),
                                images.computeIfAbsent(entry.constant().type(), both::image),
                                entry.source().orElse(null)))
                        .toList(),
                Stream.concat(parts().stream(), second.parts().stream()).toList());
    }

    private Term translated(Term term) {
        return term instanceof Symbol constant
                ? entry(constant).term()
                : term.withParts(term.parts().stream().map(this::translated).toList());
    }

    /** If the goal is a string, returns a lexicon that maps it to {@code o -> o}, so that a sentence has no bracketing. */
    public Optional<Lexicon> overStrings(Type goal) {
        Type image = image(goal);
        if (image instanceof Type.Arrow arrow) {
            return Optional.of(this)
                    .filter(same ->
                            arrow.from() instanceof Type.Atom && arrow.from().equals(arrow.to()));
        }
        return concatenated().filter(image::equals).map(string -> flattened.get());
    }

    /** Returns the atom σ for which the object signature declares {@code + : σ -> σ -> σ} and does not define it. */
    Optional<Type> concatenated() {
        return Optional.ofNullable(target().terms().get("+"))
                .filter(plus -> plus.definition().isEmpty())
                .map(plus -> plus.symbol().type())
                .filter(type -> type.parameters().equals(List.of(type.result(), type.result())))
                .map(Type::result);
    }

    /** Tells whether an object constant is read as the empty string, and so can be no word of a sentence. */
    public boolean isEmptyString(Symbol constant) {
        return EMPTY_WORDS.contains(constant.name())
                && concatenated().filter(constant.type()::equals).isPresent();
    }

    /** Maps σ to {@code σ -> σ}, {@code +} to composition, the empty word to the identity, and all else to itself. */
    private Lexicon flatten() {
        Type string = concatenated().orElseThrow();
        Map<Type.Atom, Type> atoms = new HashMap<>();
        target().atoms()
                .forEach(atom -> atoms.put(atom, atom.equals(string) ? new Type.Arrow(atom, atom, true) : atom));
        Signature flat = new Signature(target().name(), target()::notation);
        Heading mapping = new Heading("", target(), flat, false, atoms);
        List<Entry> images = new ArrayList<>();
        for (Symbol constant : target().constants()) {
            Symbol same = Symbol.constant(constant.name(), mapping.image(constant.type()));
            Term image = constant.name().equals("+") ? COMPOSITION : isEmptyString(constant) ? IDENTITY : same;
            if (image instanceof Symbol) {
                flat.declare(same, Signature.Fixity.PLAIN, Optional.empty(), -1);
            }
            images.add(new Entry(constant, image, same.type(), null));
        }
        return then(new Lexicon(mapping, images, List.of()), name(), term -> Normaliser.ofTyped(term, () -> {}));
    }
}
