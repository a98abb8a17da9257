package org.catwalk.formalism.cdg.advice;

import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catwalk.deduction.listing.Count;
import org.catwalk.deduction.listing.Derivations;
import org.catwalk.deduction.trace.Trace;
import org.catwalk.formalism.cdg.calculus.Valencies;
import org.catwalk.formalism.cdg.lexicon.Arrow;
import org.catwalk.formalism.cdg.lexicon.Atom;
import org.catwalk.formalism.cdg.lexicon.Choices;
import org.catwalk.formalism.cdg.lexicon.DependencyCategory;
import org.catwalk.formalism.cdg.lexicon.Entry;
import org.catwalk.formalism.cdg.lexicon.Lexicon;
import org.catwalk.formalism.cdg.lexicon.LexiconReader;
import org.catwalk.formalism.cdg.lexicon.Offer;
import org.catwalk.formalism.cdg.lexicon.Side;
import org.catwalk.formalism.cdg.parser.DependencyParser;
import org.catwalk.formalism.cdg.parser.Options;
import org.catwalk.formalism.cdg.parser.Rejection;
import org.catwalk.formalism.cdg.parser.Variant;
import org.catwalk.formalism.cdg.reading.StructureReading;
import org.catwalk.grammar.Reading;
import org.catwalk.grammar.advice.Complaint;
import org.catwalk.grammar.option.OptionException;
import org.catwalk.limit.Budget;
import org.catwalk.limit.LimitReached;
import org.catwalk.source.Edit;
import org.catwalk.source.SourceText;
import org.catwalk.source.Span;
import org.catwalk.source.Token;
import org.catwalk.text.Prose;

/** The sentence of a complaint with its entries. It tries other entries far more cheaply than reading the file again. */
final class Situation {
    /** Only a grammar from a treebank gives a word more categories, and its faults are no slips. */
    static final int MOST_SITES = 24;

    private static final int MOST_ITEMS = 20_000;

    final Lexicon lexicon;
    final SourceText source;
    final List<String> words;
    final Atom goal;
    final Valencies.Demands demands;
    final List<List<Entry>> entries;
    final Budget budget;
    private final boolean ascii;

    Situation(Lexicon lexicon, Complaint complaint, Budget budget) {
        this.lexicon = lexicon;
        this.source = complaint.source();
        this.words = complaint.words();
        this.goal = Options.goal(complaint.settings(), lexicon);
        this.demands = Options.demands(complaint.settings());
        this.entries = lexicon.candidates(words, budget);
        this.budget = budget;
        this.ascii = Arrow.inAscii(source.text()).length() == source.text().length();
    }

    List<String> unknown() {
        return IntStream.range(0, words.size())
                .filter(i -> entries.get(i).isEmpty())
                .mapToObj(words::get)
                .distinct()
                .toList();
    }

    /** Lists the places where a word of the sentence gets its categories. */
    List<Site> sitesOf(String word) {
        Set<Span> seen = new HashSet<>();
        return entries.get(words.indexOf(word)).stream()
                .map(Entry::offer)
                .filter(offer -> seen.add(offer.span()))
                .limit(MOST_SITES)
                .map(offer -> Site.of(source, offer))
                .toList();
    }

    /** Lists the normal forms that other words have, on this side of some occurrence of the word. */
    Stream<DependencyCategory> beside(String word, Side side) {
        return (side == Side.LEFT
                        ? entries.subList(0, words.lastIndexOf(word))
                        : entries.subList(words.indexOf(word) + 1, words.size()))
                .stream().flatMap(List::stream).map(Entry::normal).distinct();
    }

    /** Returns the entries as they would be if the file had another category at this place. */
    List<List<Entry>> replacing(Site site, List<Offer> offers) {
        return replacing(entries, site, offers);
    }

    static List<List<Entry>> replacing(List<List<Entry>> before, Site site, List<Offer> offers) {
        return before.stream()
                .map(own -> own.stream()
                        .filter(entry -> entry.offer().span().equals(site.span()))
                        .findFirst()
                        .map(old -> Stream.concat(
                                        own.stream()
                                                .filter(entry ->
                                                        !entry.offer().span().equals(site.span())),
                                        Choices.of(old.word(), offers).entries().stream())
                                .toList())
                        .orElse(own))
                .toList();
    }

    /** Returns these entries with more categories for a word. */
    List<List<Entry>> adding(List<List<Entry>> before, String word, List<Offer> offers) {
        List<Entry> more = Choices.of(word, offers).entries();
        return IntStream.range(0, words.size())
                .mapToObj(i -> words.get(i).equals(word)
                        ? Stream.concat(before.get(i).stream(), more.stream()).toList()
                        : before.get(i))
                .toList();
    }

    /** Lists all that a category stands for, or nothing if the file could not have it. */
    List<Offer> read(String category) {
        try {
            return OptionException.reading("category", category, in -> lexicon.readCategory(in, 0));
        } catch (OptionException illegal) {
            return List.of();
        }
    }

    /** Entries that make the chart explode are taken to give no reading, as they are no good advice. */
    Derivations<Reading> readings(List<List<Entry>> tried) {
        budget.check();
        if (tried.isEmpty() || tried.stream().anyMatch(List::isEmpty)) {
            return Derivations.none(Count.none());
        }
        try {
            return new DependencyParser(
                            tried,
                            Variant.cubic(goal, demands),
                            new Budget(null, OptionalInt.of(MOST_ITEMS), budget::isSpent),
                            Trace.NONE)
                    .all();
        } catch (LimitReached large) {
            budget.check();
            return Derivations.none(Count.none());
        }
    }

    boolean accepts(List<List<Entry>> tried) {
        return readings(tried).count().exceeds(BigInteger.ZERO);
    }

    /** Says what the sentence as it would be read after these edits asks of the word as it is now. */
    Prose reason(List<Edit> edits, String word, Predicate<Entry> blamed) {
        return LexiconReader.read(
                        new SourceText(source.name(), Edit.applyAll(edits, source.text())),
                        Token.IGNORED,
                        ignored -> {})
                .map(edited -> readings(edited.candidates(words, budget)))
                .filter(found -> found.count().exceeds(BigInteger.ZERO))
                .flatMap(found ->
                        Mismatch.find(this, (StructureReading) found.get(BigInteger.ZERO, budget), word, blamed))
                .map(this::inNotation)
                .orElseGet(this::reason);
    }

    /** Says why the sentence is rejected, with no mistake in mind. */
    Prose reason() {
        List<Prose> unknown = unknown().stream().limit(3).map(Situation::quote).toList();
        return unknown.isEmpty()
                ? inNotation(new Rejection(entries, goal, budget).reason(demands))
                : Prose.of("The lexicon has no word {}.", Prose.series(unknown, "or"));
    }

    /** Writes arrows in ASCII unless the file has some other arrow. */
    String spell(String formula) {
        return ascii ? Arrow.inAscii(formula) : formula;
    }

    String spell(Atom atom) {
        return spell(atom.toString());
    }

    private Prose inNotation(Prose sentence) {
        return new Prose(sentence.parts().stream()
                .map(part -> part.kind() == Prose.Kind.FORMULA ? new Prose.Part(part.kind(), spell(part.text())) : part)
                .toList());
    }

    static Prose quote(String word) {
        return Prose.words(List.of(word));
    }
}
