package org.catwalk.formalism.acg.lexicon;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.catwalk.formalism.acg.term.Signature;
import org.catwalk.lambda.Symbol;
import org.catwalk.lambda.Term;
import org.catwalk.lambda.Type;
import org.catwalk.source.Diagnostic;
import org.catwalk.source.Fix;
import org.catwalk.source.Scanner;
import org.catwalk.source.Span;
import org.catwalk.source.SyntaxException;
import org.catwalk.source.Token;
import org.catwalk.text.Spelling;
import org.catwalk.text.Words;

/** Reads a lexicon's entries. They may come in any order, so their terms are checked only at the end. */
final class EntryReader {
    private record Pending(Written term, Span source) {}

    private final Scanner in;
    private final Lexicon.Heading heading;
    private final Consumer<Diagnostic> diagnostics;
    private final Map<String, Pending> terms = new HashMap<>();

    /** The entries of these names were tried. One error should not make them missing too. */
    private final Set<String> mentioned = new HashSet<>();

    EntryReader(Scanner in, Lexicon.Heading heading, Consumer<Diagnostic> diagnostics) {
        this.in = in;
        this.heading = heading;
        this.diagnostics = diagnostics;
    }

    /** Reads {@code entry = (NAME | SYMBOL) {"," (NAME | SYMBOL)} ":=" (type | term)}. */
    void entry() {
        int start = in.start();
        Signature source = heading.source();
        Map<String, Span> names = new LinkedHashMap<>();
        in.separated(",", () -> name(names));
        if (!in.accept(":=", Token.Kind.PUNCTUATION)) {
            Diagnostic fault = in.expected("',' or ':='").diagnostic();
            Span sign = new Span(in.start(), in.skip(in.start(), c -> c == ':' || c == '='));
            throw new SyntaxException(sign.end() > sign.start() ? fault.with(Fix.replacing(sign, ":=")) : fault);
        }
        boolean types = source.types().keySet().containsAll(names.keySet());
        boolean constants = source.terms().keySet().containsAll(names.keySet());
        if (!types && !constants) {
            throw new SyntaxException(
                    in.since(start), "this entry mixes types and constants; give each kind an entry of its own");
        }
        if (types) {
            Type type = new TypeReader(constants ? in.lookahead() : in, heading.target()).type();
            names.forEach((name, span) -> note(
                    name,
                    span,
                    source.atoms().contains(new Type.Atom(name)),
                    heading.atoms().put(new Type.Atom(name), type) != null));
        }
        if (constants) {
            Pending pending = new Pending(new TermReader(in, heading.target(), diagnostics).term(), in.since(start));
            names.forEach((name, span) -> note(
                    name,
                    span,
                    requireNonNull(source.terms().get(name)).definition().isEmpty(),
                    terms.put(name, pending) != null));
        }
    }

    /** Reports, at the lexicon's name, the atoms and constants that have no entry. */
    Optional<Diagnostic> omission(Span name) {
        Signature source = heading.source();
        List<Symbol> constants = source.constants();
        List<String> missing = Stream.concat(
                        source.atoms().stream().map(Type.Atom::name),
                        constants.stream().map(Symbol::name))
                .filter(declared -> !mentioned.contains(declared)
                        || (source.types().containsKey(declared)
                                && source.terms().containsKey(declared)
                                && !(terms.containsKey(declared)
                                        && heading.atoms().containsKey(new Type.Atom(declared)))))
                .distinct()
                .toList();
        return missing.isEmpty()
                ? Optional.empty()
                : Optional.of(Diagnostic.error(
                        name, "the lexicon " + heading.name() + " has no entry for " + Words.series(missing, "and")));
    }

    /** Returns the lexicon, unless an entry is missing or at fault. Its entries keep their places only if {@code own}. */
    Optional<Lexicon> finish(boolean own) {
        Signature source = heading.source();
        List<Symbol> constants = source.constants();
        if (!heading.atoms().keySet().containsAll(source.atoms())) {
            return Optional.empty();
        }
        List<Entry> entries = new ArrayList<>();
        Set<Diagnostic> faults = new LinkedHashSet<>();
        Map<Type, Type> images = new HashMap<>();
        for (Symbol constant : constants) {
            Pending pending = terms.get(constant.name());
            try {
                if (pending != null) {
                    Type type = images.computeIfAbsent(constant.type(), heading::image);
                    Term image = new Checker(heading.target(), true).check(pending.term, type);
                    entries.add(new Entry(
                            constant, Checker.normalForm(image, pending.source), type, own ? pending.source : null));
                }
            } catch (SyntaxException e) {
                faults.add(e.diagnostic());
            }
        }
        faults.forEach(diagnostics);
        return entries.size() == constants.size()
                ? Optional.of(new Lexicon(heading, entries, List.of()))
                : Optional.empty();
    }

    private String name(Map<String, Span> names) {
        Signature source = heading.source();
        String name = Lexemes.symbol(in).isEmpty()
                ? Lexemes.takeName(
                        in,
                        source.types().containsKey(Lexemes.name(in)) ? Token.Kind.ATOM : Token.Kind.CONSTANT,
                        "an abstract type or constant")
                : Lexemes.takeSymbol(in, "");
        if (!source.types().containsKey(name) && !source.terms().containsKey(name)) {
            List<String> known = Stream.concat(source.types().keySet().stream(), source.terms().keySet().stream())
                    .toList();
            mentioned.addAll(Spelling.near(name, known));
            throw new SyntaxException(Diagnostic.error(in.last(), "'" + name + "' is not declared in " + source.name())
                    .suggesting(name, known));
        }
        mentioned.add(name);
        names.put(name, in.last());
        return name;
    }

    private void note(String name, Span span, boolean needed, boolean repeated) {
        if (!needed || repeated) {
            diagnostics.accept(Diagnostic.warning(
                    span,
                    needed
                            ? "this replaces an earlier entry for " + name
                            : name + " is a definition, so its entry is ignored"));
        }
    }
}
