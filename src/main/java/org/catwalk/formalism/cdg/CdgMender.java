package org.catwalk.formalism.cdg;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catwalk.deduction.Derivations;
import org.catwalk.deduction.Trace;
import org.catwalk.formalism.cdg.lexicon.Argument;
import org.catwalk.formalism.cdg.lexicon.Atom;
import org.catwalk.formalism.cdg.lexicon.DependencyCategory;
import org.catwalk.formalism.cdg.lexicon.Entry;
import org.catwalk.formalism.cdg.lexicon.Lexicon;
import org.catwalk.formalism.cdg.lexicon.Side;
import org.catwalk.formalism.cdg.parser.DependencyParser;
import org.catwalk.formalism.cdg.parser.Variant;
import org.catwalk.formalism.cdg.reading.StructureReading;
import org.catwalk.grammar.Reading;
import org.catwalk.grammar.advice.Mender;
import org.catwalk.grammar.advice.Proposal;
import org.catwalk.grammar.option.Option;
import org.catwalk.grammar.option.Settings;
import org.catwalk.limit.Budget;
import org.catwalk.source.SourceText;
import org.catwalk.source.Span;

/** Moves arguments to the other side, borrows categories, and infers one by letting the word govern anything. */
record CdgMender(Lexicon lexicon) implements Mender {
    private static final int MOST_READINGS = 600;
    private static final int MOST_INFERRED = 10;
    private static final int MOST_VALENCIES = 8;

    @Override
    public List<Proposal> variants(String word, SourceText source) {
        List<Proposal> proposals = new ArrayList<>();
        for (Entry entry : lexicon.byWord().getOrDefault(word, List.of())) {
            turned(entry.statement().category())
                    .forEach(turned -> proposals.add(Proposal.replacing(
                            Proposal.Kind.TURNED, entry.statement().span(), turned.toString())));
        }
        lexicon.entries().stream()
                .collect(Collectors.groupingBy(
                        entry -> entry.statement().category(), LinkedHashMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .forEach(used -> proposals.add(adding(Proposal.Kind.BORROWED, word, used.getKey())));
        return proposals;
    }

    @Override
    public List<Proposal> inferred(List<String> words, int index, SourceText source, Settings settings, Budget budget) {
        List<List<Entry>> candidates = new ArrayList<>(lexicon.candidates(words));
        String goal = settings.get(Option.GOAL).orElse(lexicon.goal());
        List<Entry> open = anything(
                words.get(index),
                candidates.stream().flatMap(List::stream).map(Entry::normal).toList(),
                goal);
        candidates.set(index, open);
        candidates.replaceAll(entries -> entries.isEmpty() ? open : entries);
        Derivations<Reading> readings = new DependencyParser(
                        candidates, new Variant(goal, false, true, true, Variant.ANY_THICKNESS), budget, Trace.NONE)
                .run();
        return IntStream.range(0, MOST_READINGS)
                .mapToObj(BigInteger::valueOf)
                .takeWhile(readings.count()::exceeds)
                .map(i -> ((StructureReading) readings.get(i, budget)).exactCategory(index))
                .distinct()
                .sorted(Comparator.comparingInt(category -> category.toString().length()))
                .limit(MOST_INFERRED)
                .map(category -> adding(Proposal.Kind.INFERRED, words.get(index), category))
                .toList();
    }

    /** With any head that another word takes, any dependents, and up to two valencies that keep it in a tree. */
    private static List<Entry> anything(String word, List<DependencyCategory> others, String goal) {
        List<Atom> offered = others.stream()
                .map(DependencyCategory::head)
                .filter(head -> !head.equals(Atom.EMPTY))
                .distinct()
                .toList();
        List<Argument> any = offered.isEmpty() ? List.of() : List.of(new Argument(offered, Argument.Suffix.ANY));
        List<Atom> partners = others.stream()
                .flatMap(other -> other.potential().stream())
                .map(Atom::partner)
                .distinct()
                .limit(MOST_VALENCIES)
                .toList();
        List<List<Atom>> potentials = new ArrayList<>(List.of(List.of()));
        for (int i = 0; i < partners.size(); i++) {
            potentials.add(List.of(partners.get(i)));
            for (Atom earlier : partners.subList(0, i)) {
                potentials.add(List.of(earlier, partners.get(i)));
            }
        }
        Stream<Atom> taken = others.stream()
                .flatMap(DependencyCategory::allArguments)
                .flatMap(argument -> argument.alternatives().stream());
        return Stream.concat(Stream.of(Atom.named(goal), Atom.EMPTY), taken)
                .distinct()
                .flatMap(
                        head -> potentials.stream().map(potential -> new DependencyCategory(any, head, any, potential)))
                .filter(category -> category.governors() == 1)
                .map(category -> new Entry(
                        word, category, category, new Span(0, 0), new Entry.Statement(category, new Span(0, 0))))
                .toList();
    }

    private static Proposal adding(Proposal.Kind kind, String word, DependencyCategory category) {
        return Proposal.adding(kind, Entry.spelling(word) + " :: " + category);
    }

    /** Each way to move one argument to some place on the other side. */
    private static List<DependencyCategory> turned(DependencyCategory category) {
        List<DependencyCategory> turned = new ArrayList<>();
        for (Side side : Side.values()) {
            Side other = side == Side.LEFT ? Side.RIGHT : Side.LEFT;
            for (int from = 0; from < category.arguments(side).size(); from++) {
                for (int to = 0; to <= category.arguments(other).size(); to++) {
                    List<Argument> fewer = new ArrayList<>(category.arguments(side));
                    List<Argument> more = new ArrayList<>(category.arguments(other));
                    more.add(to, fewer.remove(from));
                    turned.add(category.with(side, fewer).with(other, more));
                }
            }
        }
        return turned;
    }
}
