package org.catwalk.formalism.cdg.lexicon;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import org.catwalk.formalism.cdg.lexicon.Written.Occurrence;
import org.catwalk.formalism.cdg.lexicon.Written.Role;
import org.catwalk.source.Diagnostic;
import org.catwalk.source.Fix;
import org.catwalk.source.Scanner;
import org.catwalk.source.Span;
import org.catwalk.source.SyntaxException;
import org.catwalk.source.Token;
import org.catwalk.weight.Weight;

/**
 * Reads one category.
 *
 * <pre>
 * category = body ["^" "{" {valency} "}"] [weight]
 * body     = {argument "\"} (head | "[" body "]") {"/" argument}
 * argument = (atom | "(" atom [weight] {"|" atom [weight]} ")") ["*" | "+" | "?"]
 * </pre>
 */
final class WrittenReader {
    private static final String NO_BRACKETS = "an argument is a name, never a bracketed category";

    /** This is an argument or a head, and only what follows it tells which. */
    private record Element(Argument argument, List<Span> spans, Span whole, boolean weighted) {}

    private final Scanner in;
    private final AtomReader atoms;
    private final List<Occurrence> occurrences = new ArrayList<>();
    private final List<Written.Part> parts = new ArrayList<>(3);
    private final List<Argument> left = new ArrayList<>();
    private final Deque<Argument> right = new ArrayDeque<>();

    private int weightsWritten;

    private WrittenReader(Scanner in) {
        this.in = in;
        this.atoms = new AtomReader(in);
    }

    static Written read(Scanner in) {
        WrittenReader reader = new WrittenReader(in);
        int start = in.start();
        Atom head = reader.body();
        List<Atom> potential = reader.potential();
        DependencyCategory category =
                new DependencyCategory(List.copyOf(reader.left), head, List.copyOf(reader.right), potential);
        Span span = in.since(start);
        boolean weighted = reader.weightsWritten > 0 || in.sees("@");
        return new Written(
                category, span, reader.parts, reader.occurrences, reader.atoms.features(), Weight.read(in), weighted);
    }

    /** Reads what a {@code let} defines, as the one argument of a category that has nothing else. */
    static Written readAlternatives(Scanner in) {
        if (!in.sees("(")) {
            throw in.expected("alternatives in parentheses, such as (amod | det)");
        }
        WrittenReader reader = new WrittenReader(in);
        Element element = reader.element("an alternative");
        if (element.argument.suffix() != Argument.Suffix.ONCE) {
            throw new SyntaxException(in.last(), "a 'let' has no suffix; put it after the name, where that is used");
        }
        if (element.argument.isPositive()) {
            throw new SyntaxException(
                    element.spans.get(0), "a positive valency takes no dependent, so it is no alternative");
        }
        List<Argument> only = List.of(reader.argument(element, Side.LEFT));
        return new Written(
                new DependencyCategory(only, Atom.EMPTY, List.of(), List.of()),
                element.whole,
                reader.parts,
                reader.occurrences,
                reader.atoms.features(),
                0,
                reader.weightsWritten > 0);
    }

    private Atom body() {
        Atom head = null;
        while (head == null) {
            int start = in.start();
            if (in.accept("[", Token.Kind.OPENING)) {
                head = in.enclosed(this::bracketed, "]");
                if (in.sees("\\")) {
                    throw new SyntaxException(in.since(start), NO_BRACKETS);
                }
            } else {
                Element element = element("a category");
                if (in.accept("\\", Token.Kind.CONNECTIVE)) {
                    left.add(argument(element, Side.LEFT));
                } else {
                    head = head(element);
                }
            }
        }
        while (in.accept("/", Token.Kind.CONNECTIVE)) {
            right.push(argument(element("an argument"), Side.RIGHT));
        }
        if (in.sees("\\")) {
            throw new SyntaxException(
                    in.next(), "'\\' cannot come after '/'; write the left arguments first, as in [a\\H/b]");
        }
        return head;
    }

    private Atom bracketed() {
        Atom head = body();
        if (in.sees("@")) {
            throw new SyntaxException(
                    in.next(),
                    "a weight follows the whole category, or an alternative in parentheses, as in [(a @ -1)\\H] @ -2");
        }
        return head;
    }

    private Element element(String description) {
        int start = in.start();
        List<Span> spans = new ArrayList<>(1);
        List<Long> weights = new ArrayList<>(0);
        int earlier = weightsWritten;
        Slot slot;
        if (in.accept("(", Token.Kind.OPENING)) {
            List<Atom> alternatives = in.enclosed(
                    () -> in.separated("|", () -> {
                        Atom atom = atom(description, spans);
                        if (in.sees("\\") || in.sees("/")) {
                            throw new SyntaxException(
                                    in.next(),
                                    "parentheses hold only alternatives, as in (a|b); write a category in one row, with its head in the middle, as in [subj\\S/obj]");
                        }
                        weightsWritten += in.sees("@") ? 1 : 0;
                        weights.add(Weight.readPenalty(in, "an alternative"));
                        return atom;
                    }),
                    ")");
            slot = new Slot(
                    List.copyOf(alternatives),
                    weights.stream().mapToLong(Long::longValue).toArray());
        } else {
            slot = Slot.of(List.of(atom(description, spans)));
        }
        Argument.Suffix suffix = suffix();
        return new Element(new Argument(slot, suffix), spans, in.since(start), weightsWritten > earlier);
    }

    private Atom atom(String description, List<Span> spans) {
        if (in.sees("[")) {
            throw new SyntaxException(in.next(), NO_BRACKETS);
        }
        int start = in.start();
        Atom atom = atoms.atom(description);
        spans.add(in.since(start));
        return atom;
    }

    private Argument.Suffix suffix() {
        for (Argument.Suffix suffix : Argument.Suffix.values()) {
            if (suffix != Argument.Suffix.ONCE && in.accept(suffix.symbol, Token.Kind.KEYWORD)) {
                return suffix;
            }
        }
        return Argument.Suffix.ONCE;
    }

    private Argument argument(Element element, Side side) {
        List<Atom> alternatives = element.argument.alternatives();
        for (int i = 0; i < alternatives.size(); i++) {
            Atom atom = alternatives.get(i);
            Span span = element.spans.get(i);
            if (atom.equals(Atom.EMPTY)) {
                throw new SyntaxException(span, "ε cannot be an argument; a loose phrase needs no governor to take it");
            }
            if (atom.isPositive() && (alternatives.size() > 1 || element.argument.suffix() != Argument.Suffix.ONCE)) {
                throw new SyntaxException(element.whole, "a positive valency has no suffix and no alternatives");
            }
            if (atom.isPositive() && element.weighted) {
                throw new SyntaxException(element.whole, "a positive valency has no weight; give it to the category");
            }
            if (atom.isPositive() && requireNonNull(atom.arrow()).side() != side) {
                throw new SyntaxException(
                        span,
                        atom + " cannot be a " + side.word() + " argument; write "
                                + (side == Side.LEFT ? "/" + atom : atom + "\\"));
            }
            Role role = alternatives.size() > 1 || element.weighted ? Role.ALTERNATIVE : Role.ARGUMENT;
            occurrences.add(new Occurrence(atom, atom.isPositive() ? Role.POTENTIAL : role, span));
        }
        parts.add(new Written.Part(side, element.argument, element.whole));
        return element.argument;
    }

    private Atom head(Element element) {
        Atom head = element.argument.alternatives().get(0);
        if (element.argument.alternatives().size() > 1 || element.argument.suffix() != Argument.Suffix.ONCE) {
            Diagnostic error =
                    Diagnostic.error(element.whole, "a head has no suffix and no alternatives; only an argument may");
            throw new SyntaxException(left.isEmpty() ? error : error.with(headLast(element.whole)));
        }
        if (head.isPositive()) {
            throw new SyntaxException(
                    element.whole,
                    "a positive valency cannot be the head; put it in the potential, as in [H]^{" + head + "}");
        }
        if (element.weighted) {
            throw new SyntaxException(element.whole, "a head has no weight; put it after the whole category");
        }
        parts.add(new Written.Part(null, element.argument, element.whole));
        occurrences.add(new Occurrence(head, Role.HEAD, element.spans.get(0)));
        return head;
    }

    /** CCG writes the head before the left arguments, so such a category is probably back to front. */
    private Fix headLast(Span last) {
        List<String> texts =
                new ArrayList<>(parts.stream().map(part -> in.text(part.span())).toList());
        texts.add(in.text(last));
        Collections.reverse(texts);
        return Fix.replacing(parts.get(0).span().through(last), String.join("\\", texts));
    }

    private List<Atom> potential() {
        if (!in.accept("^", Token.Kind.PUNCTUATION)) {
            return List.of();
        }
        in.expect("{", Token.Kind.OPENING, "'{' and a potential");
        return in.enclosed(this::valencies, "}");
    }

    private List<Atom> valencies() {
        List<Atom> valencies = new ArrayList<>();
        while (!in.atEnd() && !in.sees("}")) {
            int start = in.start();
            Atom valency = atoms.atom("a valency such as ↙d, or '}'");
            if (valency.arrow() == null || valency.anchor()) {
                throw new SyntaxException(in.since(start), "a potential holds only valencies, such as ↙d or ↖d");
            }
            if (!valency.opens() && valencies.contains(valency.partner())) {
                throw new SyntaxException(
                        in.since(start),
                        "a word never pairs with itself; write " + valency + " before " + valency.partner());
            }
            valencies.add(valency);
            occurrences.add(new Occurrence(valency, Role.POTENTIAL, in.since(start)));
        }
        return valencies;
    }
}
