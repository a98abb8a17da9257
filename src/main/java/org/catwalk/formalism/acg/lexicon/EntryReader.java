package org.catwalk.formalism.acg.lexicon;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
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
import org.jspecify.annotations.Nullable;

/**
 * Reads a lexicon's entries. A term is checked at once if every atom has its image by then. Entries may come in any
 * order, so any other term is read again at the end, which costs less than keeping the syntax of a large lexicon.
 */
final class EntryReader {
    /** The term starts at an offset. The entry is there if it was checked without a fault. */
    private record Stated(int start, Span source, @Nullable Entry entry) {}

    private record Name(String text, Span span, Signature.@Nullable Declared declared) {}

    private final Scanner in;
    private final Lexicon.Heading heading;
    private final Consumer<Diagnostic> diagnostics;
    private final boolean own;

    /** What is stated of each constant of the source stands at the constant's number. */
    private final @Nullable Stated[] terms;

    private final Map<Type, Type> images = new HashMap<>();
    private boolean hasAllAtoms;

    /** An atom's image has changed since some term was checked. */
    private boolean outdated;

    /** The entries of these names could not be read. One error should not make them missing too. */
    private final Set<String> tried = new HashSet<>();

    /** The entries keep their places only if the file is the user's {@code own}, and not one that is loaded first. */
    EntryReader(Scanner in, Lexicon.Heading heading, boolean own, Consumer<Diagnostic> diagnostics) {
        this.own = own;
        this.terms = new Stated[heading.source().constants().size()];
        this.in = in;
        this.heading = heading;
        this.diagnostics = diagnostics;
    }

    /** Reads {@code entry = (NAME | SYMBOL) {"," (NAME | SYMBOL)} ":=" (type | term)}. */
    void entry() {
        List<Name> names = new ArrayList<>(1);
        try {
            entry(names);
        } catch (SyntaxException e) {
            names.forEach(name -> tried.add(name.text));
            throw e;
        }
    }

    private void entry(List<Name> names) {
        int start = in.start();
        Signature source = heading.source();
        do {
            names.add(name());
        } while (in.accept(",", Token.Kind.PUNCTUATION));
        if (!in.accept(":=", Token.Kind.PUNCTUATION)) {
            Diagnostic fault = in.expected("',' or ':='").diagnostic();
            Span sign = new Span(in.start(), in.skip(in.start(), c -> c == ':' || c == '='));
            throw new SyntaxException(sign.end() > sign.start() ? fault.with(Fix.replacing(sign, ":=")) : fault);
        }
        boolean types = true;
        boolean constants = true;
        for (Name name : names) {
            types &= source.types().containsKey(name.text);
            constants &= name.declared != null;
        }
        if (!types && !constants) {
            throw new SyntaxException(
                    in.since(start), "this entry mixes types and constants; give each kind an entry of its own");
        }
        if (types) {
            atoms(names, new TypeReader(constants ? in.lookahead() : in, heading.target()).type());
        }
        if (constants) {
            constants(names, start);
        }
    }

    private void atoms(List<Name> names, Type image) {
        List<Type.Atom> atoms = heading.source().atoms();
        for (Name name : names) {
            Type.Atom atom = new Type.Atom(name.text);
            note(name, atoms.contains(atom), heading.atoms().put(atom, image) != null);
        }
        outdated |= !images.isEmpty();
        images.clear();
        hasAllAtoms = heading.atoms().keySet().containsAll(atoms);
    }

    private void constants(List<Name> names, int start) {
        int termStart = in.start();
        Written term = new TermReader(in, heading.target(), diagnostics).term();
        Span source = in.since(start);
        for (Name name : names) {
            Signature.Declared declared = requireNonNull(name.declared);
            int number = declared.number();
            note(name, number >= 0, number >= 0 && terms[number] != null);
            if (number < 0) {
                continue;
            }
            Entry entry;
            try {
                entry = hasAllAtoms ? checked(declared.symbol(), term, source) : null;
            } catch (SyntaxException reportedAtTheEndUnlessReplaced) {
                entry = null;
            }
            terms[number] = new Stated(termStart, source, entry);
        }
    }

    private Entry checked(Symbol constant, Written term, Span source) {
        Type type = images.computeIfAbsent(constant.type(), heading::image);
        Term image = new Checker(heading.target(), true).check(term, type);
        return new Entry(constant, Checker.normalForm(image, source), type, own ? source : null);
    }

    /** Reports, at the lexicon's name, the atoms and constants that have no entry. */
    Optional<Diagnostic> omission(Span name) {
        Signature source = heading.source();
        List<String> missing = Stream.concat(
                        source.atoms().stream()
                                .filter(atom -> !heading.atoms().containsKey(atom))
                                .map(Type.Atom::name),
                        IntStream.range(0, terms.length)
                                .filter(number -> terms[number] == null)
                                .mapToObj(
                                        number -> source.constants().get(number).name()))
                .filter(declared -> !tried.contains(declared))
                .distinct()
                .toList();
        return missing.isEmpty()
                ? Optional.empty()
                : Optional.of(Diagnostic.error(
                        name, "the lexicon " + heading.name() + " has no entry for " + Words.series(missing, "and")));
    }

    /** Returns the lexicon, unless an entry is missing or at fault. */
    Optional<Lexicon> finish() {
        if (!heading.atoms().keySet().containsAll(heading.source().atoms())) {
            return Optional.empty();
        }
        List<Symbol> constants = heading.source().constants();
        List<Entry> entries = new ArrayList<>();
        Set<Diagnostic> faults = new LinkedHashSet<>();
        for (int number = 0; number < terms.length; number++) {
            Stated stated = terms[number];
            try {
                if (stated != null) {
                    entries.add(
                            stated.entry != null && !outdated
                                    ? stated.entry
                                    : checked(constants.get(number), again(stated), stated.source));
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

    private Written again(Stated stated) {
        Scanner back = in.lookahead();
        back.passTo(stated.start);
        return new TermReader(back, heading.target(), reportedAlready -> {}).term();
    }

    private Name name() {
        Signature source = heading.source();
        String name = Lexemes.symbol(in).isEmpty()
                ? Lexemes.takeName(
                        in,
                        source.types().containsKey(Lexemes.name(in)) ? Token.Kind.ATOM : Token.Kind.CONSTANT,
                        "an abstract type or constant")
                : Lexemes.takeSymbol(in, "");
        Signature.Declared declared = source.terms().get(name);
        if (declared == null && !source.types().containsKey(name)) {
            List<String> known = Stream.concat(source.types().keySet().stream(), source.terms().keySet().stream())
                    .toList();
            tried.addAll(Spelling.near(name, known));
            throw new SyntaxException(Diagnostic.error(in.last(), "'" + name + "' is not declared in " + source.name())
                    .suggesting(name, known));
        }
        return new Name(declared == null ? name : declared.symbol().name(), in.last(), declared);
    }

    private void note(Name name, boolean needed, boolean repeated) {
        if (!needed || repeated) {
            diagnostics.accept(Diagnostic.warning(
                    name.span,
                    needed
                            ? "this replaces an earlier entry for " + name.text
                            : name.text + " is a definition, so its entry is ignored"));
        }
    }
}
