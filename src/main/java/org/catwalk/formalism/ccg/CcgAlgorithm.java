package org.catwalk.formalism.ccg;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.catwalk.deduction.rule.Schema;
import org.catwalk.deduction.trace.Step;
import org.catwalk.deduction.trace.Trace;
import org.catwalk.formalism.ccg.category.Category;
import org.catwalk.formalism.ccg.lexicon.Entry;
import org.catwalk.formalism.ccg.lexicon.Lexicon;
import org.catwalk.formalism.ccg.parser.CcgCalculus;
import org.catwalk.formalism.ccg.parser.CcgParser;
import org.catwalk.formalism.ccg.parser.Tokens;
import org.catwalk.formalism.ccg.rule.Phrase;
import org.catwalk.formalism.ccg.rule.RuleSet;
import org.catwalk.formalism.ccg.treebank.BankTree;
import org.catwalk.formalism.ccg.treebank.GoldFitting;
import org.catwalk.grammar.Algorithm;
import org.catwalk.grammar.Search;
import org.catwalk.grammar.StepDisplay;
import org.catwalk.grammar.bank.GoldFit;
import org.catwalk.grammar.bank.GoldTree;
import org.catwalk.grammar.capability.PhrasePairs;
import org.catwalk.grammar.capability.ResultFields;
import org.catwalk.grammar.capability.Supertagging;
import org.catwalk.grammar.generation.BottomUp;
import org.catwalk.grammar.generation.Language;
import org.catwalk.grammar.option.OptionException;
import org.catwalk.grammar.option.Settings;
import org.catwalk.grammar.proving.Calculus;
import org.catwalk.grammar.proving.Combining;
import org.catwalk.grammar.proving.ProofState;
import org.catwalk.limit.Budget;
import org.catwalk.source.Scanner;
import org.catwalk.text.Words;

/** The chart or A*, with one set of rules and its goals. */
final class CcgAlgorithm implements Algorithm, GoldFit.Source, PhrasePairs, ResultFields, Supertagging {
    private final CcgParser parser;
    private final CcgCalculus calculus;
    private final Settings settings;

    /** A tagger may use attributes that the file never writes. Each set of those needs the file read again. */
    private final Map<Set<Category>, CcgParser> widened = new ConcurrentHashMap<>();

    CcgAlgorithm(CcgParser parser, Settings settings) {
        this.parser = parser;
        this.calculus = parser.calculus();
        this.settings = settings;
    }

    @Override
    public String name() {
        return parser.isAStar() ? Ccg.A_STAR : Ccg.CHART;
    }

    @Override
    public String reason() {
        RuleSet set = calculus.set();
        List<String> rules =
                Stream.concat(Stream.of("application"), set.items().stream()).toList();
        return (parser.isAStar() ? "A* runs" : "The chart algorithm runs")
                + (set.name() == RuleSet.Name.NLTK
                        ? ""
                        : " under the set " + set.name().word())
                + ", with " + Words.series(rules, "and") + ".";
    }

    @Override
    public Map<String, String> resultFields() {
        return Map.of("rules", calculus.set().name().word());
    }

    @Override
    public List<Schema> rules() {
        return parser.rules();
    }

    @Override
    public StepDisplay display() {
        StepDisplay display = StepDisplay.CHART
                .explaining("(i, X, j)", "The words between the gaps i and j form a phrase of the category X.")
                .explaining("X/Y", "This phrase is an X once it has a Y on its right.")
                .explaining("X\\Y", "This phrase is an X once it has a Y on its left.");
        if (calculus.set().name() == RuleSet.Name.NLTK) {
            return display.explaining(
                            "NP[sg]", "The phrase has the tag sg. A functor may ask for some of a phrase's tags.")
                    .explaining("/.  /,", "A dot after a slash forbids crossing, and a comma allows only application.")
                    .explaining("var", "This stands for any category.")
                    .explaining(
                            "★",
                            "Composition made this item. It is never applied, since applying twice gives the same.");
        }
        return display.explaining(
                        "NP[num=?n]", "The feature num has the same value wherever ?n stands in this category.")
                .explaining(
                        "/⋄  /×  /⋆",
                        "These modes allow only harmonic rules, only crossed rules, and only application.")
                .explaining("X/X  X\\X", "A modifier gives back the features of the phrase that it takes.")
                .explaining("X, Y, Z, T", "These stand for any category, unless the file declares them.")
                .explaining(
                        "‹>B›  ‹<B›  ‹T›",
                        "Composition or raising made this item. It remembers its parts, so that redundant steps can be skipped.");
    }

    @Override
    public Search search(List<String> words, Budget budget, Trace trace) {
        return parser.search(Tokens.of(calculus.lexicon(), words), budget, trace);
    }

    @Override
    public Optional<String> tagFault(String tag) {
        try {
            OptionException.reading("tag", tag, calculus.lexicon()::readCategory);
            return Optional.empty();
        } catch (OptionException unreadable) {
            return Optional.of(unreadable.getMessage());
        }
    }

    @Override
    public Search search(List<String> words, Map<Integer, List<Supertag>> tags, Budget budget, Trace trace) {
        Lexicon own = calculus.lexicon();
        Set<Category> attributes = tags.values().stream()
                .flatMap(List::stream)
                .flatMap(tag -> own.newAttributes(Scanner.of(tag.tag())))
                .collect(Collectors.toSet());
        CcgParser able = attributes.isEmpty()
                ? parser
                : widened.computeIfAbsent(
                        attributes,
                        unseen -> parser.with(
                                CcgGrammar.calculus(own.readAgain(own.set(), attributes), calculus.set(), settings)));
        Lexicon lexicon = able.calculus().lexicon();
        List<List<Entry>> entries = new ArrayList<>(Tokens.of(lexicon, words).entries());
        tags.forEach((position, given) -> entries.set(position, entries(lexicon, words.get(position), given)));
        return able.search(new Tokens(words, entries), budget, trace);
    }

    /** A tag that is given twice counts once, with its better score. */
    private static List<Entry> entries(Lexicon lexicon, String word, List<Supertag> tags) {
        Map<Category, Long> scores = new LinkedHashMap<>();
        tags.forEach(tag -> scores.merge(lexicon.readCategory(Scanner.of(tag.tag())), tag.score(), Math::max));
        List<Entry> entries = new ArrayList<>();
        scores.forEach((category, score) -> entries.add(Entry.given(word, entries.size() + 1, category, score)));
        return entries;
    }

    @Override
    public List<Attempt> attempts(Step left, Step right, Budget budget) {
        return CcgParser.attempts(left, right);
    }

    @Override
    public GoldFit fit(GoldTree tree, Budget budget) {
        return GoldFitting.fit(calculus, (BankTree) tree, budget);
    }

    @Override
    public Optional<Language> language(Budget budget) {
        return Optional.of(new BottomUp<>(calculus, budget));
    }

    @Override
    public Optional<ProofState> proving(List<String> words, Budget budget) {
        Calculus<Phrase> rules = calculus.proving(words);
        return Combining.of(any -> rules, words, budget);
    }

    @Override
    public String canonical(String category) {
        return OptionException.reading("category", category, calculus.lexicon()::readCategory)
                .toString();
    }
}
