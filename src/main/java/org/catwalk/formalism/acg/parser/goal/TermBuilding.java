package org.catwalk.formalism.acg.parser.goal;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catwalk.deduction.listing.Derivations;
import org.catwalk.figure.Figure;
import org.catwalk.figure.Panels;
import org.catwalk.figure.drawing.Ink;
import org.catwalk.figure.matrix.Matrix;
import org.catwalk.figure.proof.SyntaxTree;
import org.catwalk.formalism.acg.lexicon.Entry;
import org.catwalk.formalism.acg.reading.Presentation;
import org.catwalk.formalism.acg.reading.TermProof;
import org.catwalk.formalism.acg.reading.TermReading;
import org.catwalk.formalism.acg.term.Printer;
import org.catwalk.grammar.Hint;
import org.catwalk.grammar.Reading;
import org.catwalk.grammar.proving.Calculus;
import org.catwalk.grammar.proving.ProofState;
import org.catwalk.lambda.LongForm;
import org.catwalk.lambda.Symbol;
import org.catwalk.lambda.Type;
import org.catwalk.limit.Budget;
import org.catwalk.source.Origin;
import org.catwalk.text.Prose;
import org.catwalk.text.Words;
import org.catwalk.traversal.Trees;

/** A term built from the goal down. Each gap is a free variable of atomic type, and shows as such in the string. */
public final class TermBuilding implements ProofState {
    private static final int MOST_READINGS = 2000;

    /** A gap has a number, and the variables that may fill it. */
    private record Gap(int number, Symbol symbol, List<Symbol> scope) {
        static Gap of(int number, Type type, List<Symbol> scope) {
            return new Gap(number, Symbol.variable("?" + number, type), scope);
        }
    }

    private final Presentation presentation;
    private final List<String> words;
    private final Function<Budget, Derivations<Reading>> parse;
    private final LongForm term;
    private final List<Gap> gaps;
    private final int made;

    public TermBuilding(Presentation presentation, List<String> words, Function<Budget, Derivations<Reading>> parse) {
        Gap gap = Gap.of(1, presentation.goal(), List.of());
        this.presentation = presentation;
        this.words = words;
        this.parse = parse;
        this.term = new LongForm(presentation.goal(), List.of(), gap.symbol, List.of());
        this.gaps = List.of(gap);
        this.made = 1;
    }

    private TermBuilding(TermBuilding earlier, LongForm term, List<Gap> gaps, int made) {
        this.presentation = earlier.presentation;
        this.words = earlier.words;
        this.parse = earlier.parse;
        this.term = term;
        this.gaps = gaps;
        this.made = made;
    }

    @Override
    public List<Part> parts() {
        Printer printer = printer();
        return gaps.stream()
                .map(gap -> new Part(
                        gap.symbol.name(),
                        gap.symbol.type().toString(),
                        Origin.ofMark(gap.number),
                        heads(gap).stream()
                                .map(head -> new ProofState.Move(
                                        printer.name(head) + " : "
                                                + presentation
                                                        .signature()
                                                        .notation()
                                                        .print(head.type()),
                                        head.isConstant() ? Constant.schema(false) : Variable.schema(false),
                                        budget -> fill(gap, head)))
                                .toList()))
                .toList();
    }

    /** A constant with a word that the sentence lacks is not offered. */
    private List<Symbol> heads(Gap gap) {
        Stream<Symbol> constants = presentation.strings().orElseThrow().entries().stream()
                .filter(entry -> words.containsAll(entry.words()))
                .map(Entry::constant);
        return Stream.concat(gap.scope.stream(), constants).toList();
    }

    private Calculus.Outcome<ProofState> fill(Gap gap, Symbol head) {
        Prose name = Prose.formula(printer().name(head));
        if (!Constant.heads(head.type(), gap.symbol.type())) {
            return Calculus.Outcome.refused(() -> Prose.of(
                    "{} makes {}, but this gap needs {}.",
                    name,
                    Prose.oneOf(head.type().result().name()),
                    Prose.oneOf(gap.symbol.type().toString())));
        }
        if (!head.isConstant() && term.heads().contains(head)) {
            return Calculus.Outcome.refused(
                    () -> Prose.of("{} is used already, and a linear variable is used just once.", name));
        }
        List<Gap> fresh = new ArrayList<>();
        List<LongForm> arguments = new ArrayList<>();
        for (Type.Arrow arrow : head.type().arrows()) {
            List<Symbol> binders = arrow.from().parameters().stream()
                    .map(type -> Symbol.variable("x", type))
                    .toList();
            Gap next = Gap.of(
                    made + fresh.size() + 1,
                    arrow.from().result(),
                    Stream.concat(arrow.linear() ? gap.scope.stream() : Stream.empty(), binders.stream())
                            .toList());
            fresh.add(next);
            arguments.add(new LongForm(arrow.from(), binders, next.symbol, List.of()));
        }
        LongForm filled = Trees.<LongForm, LongForm>fold(
                term,
                LongForm::arguments,
                (node, below) -> node.head().equals(gap.symbol)
                        ? new LongForm(node.type(), node.binders(), head, arguments)
                        : new LongForm(node.type(), node.binders(), node.head(), below));
        List<Gap> open = gaps.stream()
                .flatMap(other -> other.equals(gap) ? fresh.stream() : Stream.of(other))
                .toList();
        return Calculus.Outcome.of(new TermBuilding(this, filled, open, made + fresh.size()));
    }

    private Printer printer() {
        Printer printer = presentation.printer();
        printer.print(term);
        return printer;
    }

    private String string() {
        return Presentation.realize(term, presentation.strings().orElseThrow(), Symbol::name, "y");
    }

    @Override
    public Figure figure() {
        return new Panels(List.of(
                new SyntaxTree(TermProof.tree(term, presentation.printer(), this::origin), List.of()),
                Matrix.text(string(), Ink.WORD)));
    }

    private Origin origin(Symbol head) {
        return gaps.stream()
                .filter(gap -> gap.symbol.equals(head))
                .findFirst()
                .map(gap -> Origin.ofMark(gap.number))
                .orElse(Origin.NONE);
    }

    private Optional<Symbol> unused() {
        List<Symbol> heads = term.heads();
        return term.subterms().stream()
                .flatMap(subterm -> subterm.binders().stream())
                .filter(variable -> !heads.contains(variable))
                .findFirst();
    }

    @Override
    public boolean isProved() {
        return gaps.isEmpty() && unused().isEmpty() && string().equals(Words.join(words));
    }

    @Override
    public Prose status() {
        if (!gaps.isEmpty()) {
            return Prose.of("Click each gap to fill it, so that the string becomes {}.", Prose.words(words));
        }
        return unused().map(variable -> Prose.of(
                        "{} is never used, and a linear variable must be.",
                        Prose.formula(printer().name(variable))))
                .orElseGet(() -> isProved()
                        ? Prose.of(
                                "Proved: the string of {} is the sentence.",
                                Prose.formula(printer().print(term)))
                        : Prose.of(
                                "This term's string is {}, not {}.",
                                Prose.words(List.of(string())),
                                Prose.words(words)));
    }

    @Override
    public Optional<Hint> hint(Budget budget) {
        Derivations<Reading> readings = parse.apply(budget);
        for (int i = 0; !gaps.isEmpty() && i < MOST_READINGS && readings.count().exceeds(BigInteger.valueOf(i)); i++) {
            Map<Symbol, Symbol> ours = new HashMap<>();
            Map<Symbol, Symbol> fillings = new HashMap<>();
            if (grows(term, ((TermReading) readings.get(BigInteger.valueOf(i), budget)).term(), ours, fillings)) {
                return Optional.of(new Hint(0, heads(gaps.get(0)).indexOf(fillings.get(gaps.get(0).symbol))));
            }
        }
        return Optional.empty();
    }

    /** Tells whether filling the gaps can give the reading. It notes the head that each gap then gets. */
    private boolean grows(LongForm part, LongForm reading, Map<Symbol, Symbol> ours, Map<Symbol, Symbol> fillings) {
        IntStream.range(0, part.binders().size())
                .forEach(i -> ours.put(reading.binders().get(i), part.binders().get(i)));
        Symbol head = ours.getOrDefault(reading.head(), reading.head());
        if (gaps.stream().anyMatch(gap -> gap.symbol.equals(part.head()))) {
            fillings.put(part.head(), head);
            return true;
        }
        return head.equals(part.head())
                && IntStream.range(0, part.arguments().size())
                        .allMatch(i -> grows(
                                part.arguments().get(i), reading.arguments().get(i), ours, fillings));
    }
}
