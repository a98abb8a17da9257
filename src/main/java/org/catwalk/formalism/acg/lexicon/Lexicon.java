package org.catwalk.formalism.acg.lexicon;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.catwalk.deduction.Lazy;
import org.catwalk.formalism.acg.term.Signature;
import org.catwalk.formalism.acg.term.Symbol;
import org.catwalk.formalism.acg.term.Term;
import org.catwalk.formalism.acg.term.Type;
import org.catwalk.formalism.acg.term.Value;

/** A translation from an abstract signature, its source, to an object signature, its target. */
public final class Lexicon {
    private static final Set<String> EMPTY_WORDS = Set.of("e", "E", "epsilon", "ε");

    /** What a lexicon is besides its entries. A relaxed one is an {@code nl_lexicon}. */
    record Heading(String name, Signature source, Signature target, boolean relaxed, Map<Type.Atom, Type> atoms) {
        Type image(Type type) {
            return type.map(atom -> requireNonNull(atoms.get(atom)), relaxed);
        }
    }

    private final Heading heading;
    private final List<Entry> entries;
    private final Supplier<Map<Symbol, Entry>> byConstant;
    private final boolean composed;
    private final Supplier<Classification> classification = new Lazy<>(() -> Classification.of(this));
    private final Map<Type, Lexicon> flattened = new ConcurrentHashMap<>();

    Lexicon(Heading heading, List<Entry> entries, boolean composed) {
        this.heading = heading;
        this.composed = composed;
        this.entries = List.copyOf(entries);
        this.byConstant =
                new Lazy<>(() -> this.entries.stream().collect(Collectors.toMap(Entry::constant, entry -> entry)));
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

    public boolean isComposed() {
        return composed;
    }

    public List<Entry> entries() {
        return entries;
    }

    public Entry entry(Symbol constant) {
        return requireNonNull(byConstant.get().get(constant));
    }

    public Classification classification() {
        return classification.get();
    }

    public Type image(Type type) {
        return heading.image(type);
    }

    /** A free variable of the term stays a variable, under the name that it is given. */
    public Term image(Term term, Function<Symbol, String> names, Runnable tick) {
        Map<Symbol, Symbol> free = new HashMap<>();
        Function<Symbol, Value> meaning = symbol -> symbol.isConstant()
                ? Value.of(entry(symbol).image())
                : Value.of(free.computeIfAbsent(
                        symbol, unseen -> Symbol.variable(names.apply(symbol), image(symbol.type()))));
        return Value.of(term, meaning).normalForm(image(term.type()), tick);
    }

    Lexicon renamed(String name) {
        return new Lexicon(new Heading(name, source(), target(), heading.relaxed, heading.atoms), entries(), true);
    }

    /** {@code second << this}. */
    Lexicon then(Lexicon second, String name, Runnable tick) {
        Map<Type.Atom, Type> atoms = new HashMap<>(heading.atoms);
        atoms.replaceAll((atom, type) -> second.image(type));
        Heading both = new Heading(name, source(), second.target(), heading.relaxed || second.heading.relaxed, atoms);
        return new Lexicon(
                both,
                entries().stream()
                        .map(entry -> new Entry(
                                entry.constant(), second.image(entry.image(), Symbol::name, tick), entry.source()))
                        .toList(),
                true);
    }

    /** If the goal is a string: a lexicon that maps it to {@code o -> o}, so that a sentence has no bracketing. */
    public Optional<Lexicon> overStrings(Type goal) {
        Type image = image(goal);
        if (image instanceof Type.Arrow arrow) {
            return arrow.from() instanceof Type.Atom && arrow.from().equals(arrow.to())
                    ? Optional.of(this)
                    : Optional.empty();
        }
        Signature.Declared plus = target().terms().get("+");
        boolean concatenates = plus != null
                && plus.definition().isEmpty()
                && plus.symbol().type().parameters().equals(List.of(image, image))
                && plus.symbol().type().result().equals(image);
        return concatenates
                ? Optional.of(flattened.computeIfAbsent(image, string -> then(flattening(string), name(), () -> {})))
                : Optional.empty();
    }

    /** Maps σ to {@code σ -> σ}, {@code +} to composition, the empty word to the identity, and all else to itself. */
    private Lexicon flattening(Type string) {
        Map<Type.Atom, Type> atoms = new HashMap<>();
        target().atoms()
                .forEach(atom -> atoms.put(atom, atom.equals(string) ? new Type.Arrow(atom, atom, true) : atom));
        Signature flat = new Signature(target().name());
        Heading mapping = new Heading("", target(), flat, false, atoms);
        List<Entry> images = new ArrayList<>();
        for (Symbol constant : target().constants()) {
            Symbol same = Symbol.constant(constant.name(), mapping.image(constant.type()));
            Value value = Value.of(same);
            if (constant.name().equals("+")) {
                value = first -> second -> rest -> first.apply(second.apply(rest));
            } else if (EMPTY_WORDS.contains(constant.name()) && constant.type().equals(string)) {
                value = rest -> rest;
            } else {
                flat.declare(new Signature.Declared(same, Signature.Fixity.PLAIN, Optional.empty()), -1);
            }
            images.add(new Entry(constant, value.normalForm(same.type(), () -> {}), Optional.empty()));
        }
        return new Lexicon(mapping, images, false);
    }
}
