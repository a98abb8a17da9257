package org.catwalk.formalism.cdg;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import org.catwalk.deduction.trace.Trace;
import org.catwalk.figure.Figure;
import org.catwalk.formalism.cdg.calculus.Valencies;
import org.catwalk.formalism.cdg.lexicon.Atom;
import org.catwalk.formalism.cdg.lexicon.Entry;
import org.catwalk.formalism.cdg.parser.DependencyParser;
import org.catwalk.formalism.cdg.parser.Variant;
import org.catwalk.formalism.cdg.reading.StructureReading;
import org.catwalk.formalism.cdg.reading.TwoTests;
import org.catwalk.grammar.Reading;
import org.catwalk.grammar.capability.Worksheet;
import org.catwalk.limit.Budget;

/** Runs the two tests on any choice of categories. */
record Choosing(List<List<Entry>> candidates, Atom goal) implements Worksheet {
    @Override
    public List<List<String>> choices() {
        return candidates.stream()
                .map(entries -> entries.stream()
                        .map(entry -> entry.written().toString())
                        .toList())
                .toList();
    }

    @Override
    public List<Integer> choiceOf(Reading reading) {
        List<Entry> chosen = ((StructureReading) reading).entries();
        return IntStream.range(0, chosen.size())
                .mapToObj(word -> candidates.get(word).indexOf(chosen.get(word)))
                .toList();
    }

    @Override
    public Figure figure(List<Integer> choice, Budget budget) {
        List<Entry> chosen = IntStream.range(0, choice.size())
                .mapToObj(word -> candidates.get(word).get(choice.get(word)))
                .toList();
        DependencyParser local = new DependencyParser(
                chosen.stream().map(List::of).toList(),
                Variant.unfiltered(goal, Valencies.Demands.NONE),
                budget,
                Trace.NONE);
        return TwoTests.of(chosen, goal.toString(), local.all().count().exceeds(BigInteger.ZERO));
    }
}
