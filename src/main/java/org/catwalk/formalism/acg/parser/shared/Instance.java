package org.catwalk.formalism.acg.parser.shared;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.catwalk.deduction.trace.Place;
import org.catwalk.figure.Table;
import org.catwalk.figure.drawing.Caption;
import org.catwalk.figure.drawing.Ink;
import org.catwalk.formalism.acg.lexicon.Entry;
import org.catwalk.formalism.acg.reading.Presentation;
import org.catwalk.formalism.acg.term.Positions;
import org.catwalk.formalism.acg.term.Printer;
import org.catwalk.lambda.LongForm;
import org.catwalk.lambda.Symbol;
import org.catwalk.lambda.Type;
import org.catwalk.source.Origin;
import org.catwalk.text.Words;

/** One input of a problem, with the entries that a search may use for it. */
public final class Instance {
    private static final int LONGEST = 60;

    private final Problem problem;
    private final Positions input;
    private final List<Entry> entries;
    private final List<String> words;
    private final Map<Type, Integer> widths = new ConcurrentHashMap<>();

    private Instance(Problem problem, Positions input, List<Entry> entries, List<String> words) {
        this.problem = problem;
        this.input = input;
        this.entries = entries;
        this.words = words;
    }

    /** Keeps the entries for which the input has all the object constants. */
    public static Instance of(Problem problem, LongForm input, List<String> words) {
        Set<Symbol> constants = new HashSet<>(input.heads());
        List<Entry> entries = problem.lexicon().entries().stream()
                .filter(entry -> entry.needsOnly(constants))
                .toList();
        return new Instance(problem, new Positions(input), entries, words);
    }

    /** Reads the sentence {@code a b c} as the term {@code λz. a (b (c z))}. */
    public static Instance ofSentence(Problem problem, List<Symbol> words) {
        Type string = problem.lexicon().image(problem.goal());
        Symbol end = Symbol.variable("z", string.result());
        LongForm rest = new LongForm(end.type(), List.of(), end, List.of());
        for (int i = words.size() - 1; i >= 0; i--) {
            rest = new LongForm(end.type(), List.of(), words.get(i), List.of(rest));
        }
        return of(
                problem,
                new LongForm(string, List.of(end), rest.head(), rest.arguments()),
                words.stream().map(Symbol::name).toList());
    }

    public Instance using(List<Entry> others) {
        return new Instance(problem, input, others, words);
    }

    public Problem problem() {
        return problem;
    }

    public Positions input() {
        return input;
    }

    public List<Entry> entries() {
        return entries;
    }

    /** Returns the words of the input, or none if it is not read as a row of words. */
    public List<String> words() {
        return words;
    }

    /** Tells how many positions describe a term of this abstract type. */
    public int width(Type type) {
        return widths.computeIfAbsent(
                type, unseen -> problem.lexicon().image(type).size());
    }

    /** Returns the positions at or below one that have an object atom. */
    public IntStream candidates(int target, Type atom) {
        return input.atOrBelow(target).stream()
                .filter(position -> input.at(position).type().equals(atom));
    }

    /** Binds each variable of a tuple that is −1 so far, and says whether the others agree. */
    public static boolean bind(int[] values, int[] variables, int[] positions) {
        for (int i = 0; i < variables.length; i++) {
            if (values[variables[i]] >= 0 && values[variables[i]] != positions[i]) {
                return false;
            }
            values[variables[i]] = positions[i];
        }
        return true;
    }

    /** Tells whether the input's fact at the target of an entry's fact agrees with the values, which it extends. */
    public boolean scan(int[] values, Symbol constant, int[] variables) {
        int target = values[variables[variables.length - 1]];
        return input.at(target).head().equals(constant) && bind(values, variables, input.tuple(target));
    }

    /** Writes "NP 0…1" for a string, and otherwise "Site(3,1,4,0)". Each position is given as text. */
    public String atom(String name, List<String> tuple) {
        return (problem.readsWords() || !words.isEmpty()) && tuple.size() == 2
                ? name + " " + tuple.get(1) + "…" + tuple.get(0)
                : name + "(" + String.join(",", tuple) + ")";
    }

    public String atom(String name, int[] tuple) {
        return atom(
                name,
                Arrays.stream(tuple)
                        .mapToObj(position -> position < 0 ? "?" : Integer.toString(position))
                        .toList());
    }

    /** Places an item over the words between the least and the greatest of the positions that are known. */
    public Place place(int[] positions, Place.Role role) {
        IntSummaryStatistics known =
                Arrays.stream(positions).filter(position -> position >= 0).summaryStatistics();
        return problem.readsWords() && known.getCount() > 0
                ? new Place.Cell(known.getMin(), known.getMax(), role, false)
                : new Place.Aside();
    }

    /** Prints an object term, as its words if it is a row of them. */
    public String show(LongForm term) {
        return Words.cut(
                Presentation.words(term)
                        .filter(row -> problem.readsWords())
                        .map(Words::join)
                        .orElseGet(() -> Printer.asWritten(problem.lexicon().target(), "y")
                                .print(term)),
                LONGEST);
    }

    public String showAbstract(LongForm term) {
        return problem.presentation().printer().print(term);
    }

    public String show(Type type) {
        return problem.lexicon().source().notation().print(type);
    }

    /** Draws the numbered positions with their facts. */
    public Table facts() {
        List<Table.Row> rows = new ArrayList<>();
        for (int position = 0; position < input.size(); position++) {
            Symbol head = input.at(position).head();
            String fact = head.isConstant()
                    ? atom(head.name(), input.tuple(position))
                    : problem.readsWords() ? "the end" : "a variable";
            rows.add(new Table.Row(
                    List.of(new Caption(Integer.toString(position), Ink.NOTE), new Caption(fact, Ink.VALUE)),
                    position < words.size() ? Origin.ofWords(position, position + 1) : Origin.NONE));
        }
        return new Table(List.of("position", "fact"), rows, List.of());
    }
}
