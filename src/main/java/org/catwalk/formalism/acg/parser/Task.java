package org.catwalk.formalism.acg.parser;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.catwalk.deduction.Place;
import org.catwalk.figure.Table;
import org.catwalk.figure.drawing.Caption;
import org.catwalk.figure.drawing.Ink;
import org.catwalk.formalism.acg.lexicon.Entry;
import org.catwalk.formalism.acg.reading.Presentation;
import org.catwalk.formalism.acg.term.Positions;
import org.catwalk.formalism.acg.term.Printer;
import org.catwalk.formalism.acg.term.Symbol;
import org.catwalk.formalism.acg.term.Term;
import org.catwalk.formalism.acg.term.Type;
import org.catwalk.source.Origin;
import org.catwalk.text.Words;

/** One input, with the entries that it has all the object constants for. */
final class Task {
    private static final int LONGEST = 60;

    final Problem problem;
    final Positions input;
    final List<Entry> entries;

    /** None if the input is a term. */
    final List<String> words;

    private final Map<Type, Integer> widths = new ConcurrentHashMap<>();

    Task(Problem problem, Term input, List<String> words) {
        this.problem = problem;
        this.input = new Positions(input);
        this.words = words;
        Set<Symbol> constants = new HashSet<>(input.heads());
        this.entries = problem.lexicon().entries().stream()
                .filter(entry -> entry.needsOnly(constants))
                .toList();
    }

    /** How many positions describe a term of this abstract type. */
    int width(Type type) {
        return widths.computeIfAbsent(
                type, unseen -> problem.lexicon().image(type).size());
    }

    /** The positions at or below one that have an object atom. */
    IntStream candidates(int target, Type atom) {
        return input.atOrBelow(target).stream()
                .filter(position -> input.at(position).type().equals(atom));
    }

    /** Binds each variable of a tuple that is −1 so far, and says whether the others agree. */
    static boolean bind(int[] values, int[] variables, int[] positions) {
        for (int i = 0; i < variables.length; i++) {
            if (values[variables[i]] >= 0 && values[variables[i]] != positions[i]) {
                return false;
            }
            values[variables[i]] = positions[i];
        }
        return true;
    }

    /** Whether the input's fact at the target of an entry's fact agrees with the values, which it extends. */
    boolean scan(int[] values, Symbol constant, int[] variables) {
        int target = values[variables[variables.length - 1]];
        return input.at(target).head() == constant && bind(values, variables, input.tuple(target));
    }

    /** "NP 0…1" for a string, and otherwise "Site(3,1,4,0)". Each position is given as text. */
    String atom(String name, List<String> tuple) {
        return problem.readsWords() && tuple.size() == 2
                ? name + " " + tuple.get(1) + "…" + tuple.get(0)
                : name + "(" + String.join(",", tuple) + ")";
    }

    String atom(String name, int[] tuple) {
        return atom(
                name,
                Arrays.stream(tuple)
                        .mapToObj(position -> position < 0 ? "?" : Integer.toString(position))
                        .toList());
    }

    /** Over the words between the least and the greatest of the positions that are known. */
    Place place(int[] positions, Place.Role role) {
        IntSummaryStatistics known =
                Arrays.stream(positions).filter(position -> position >= 0).summaryStatistics();
        return problem.readsWords() && known.getCount() > 0
                ? new Place.Cell(known.getMin(), known.getMax(), role, false)
                : new Place.Aside();
    }

    /** An object term, as its words if it is a row of them. */
    String show(Term term) {
        return Words.cut(
                Presentation.words(term)
                        .filter(row -> problem.readsWords())
                        .map(Words::join)
                        .orElseGet(() -> new Printer(problem.lexicon().target(), "y").print(term)),
                LONGEST);
    }

    String showAbstract(Term term) {
        return new Printer(problem.lexicon().source()).print(term);
    }

    /** The numbered positions with their facts. */
    Table facts() {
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
