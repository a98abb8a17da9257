package org.catwalk.formalism.ccg;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.catwalk.formalism.ccg.advice.CcgProposer;
import org.catwalk.formalism.ccg.category.Category;
import org.catwalk.formalism.ccg.category.Category.Functor;
import org.catwalk.formalism.ccg.category.CategoryPrinter;
import org.catwalk.formalism.ccg.category.Slash;
import org.catwalk.formalism.ccg.lexicon.Goals;
import org.catwalk.formalism.ccg.lexicon.Lexicon;
import org.catwalk.formalism.ccg.lexicon.RuleListReader;
import org.catwalk.formalism.ccg.parser.CcgCalculus;
import org.catwalk.formalism.ccg.parser.CcgParser;
import org.catwalk.formalism.ccg.rule.RuleSet;
import org.catwalk.grammar.Algorithm;
import org.catwalk.grammar.Formalism;
import org.catwalk.grammar.Grammar;
import org.catwalk.grammar.LexicalEntry;
import org.catwalk.grammar.advice.Proposer;
import org.catwalk.grammar.capability.Guessing;
import org.catwalk.grammar.capability.Interpreted;
import org.catwalk.grammar.capability.SlashOrder;
import org.catwalk.grammar.option.Option;
import org.catwalk.grammar.option.OptionException;
import org.catwalk.grammar.option.Settings;
import org.catwalk.lambda.Logic;

/** A lexicon as the rest of Catwalk sees it. */
record CcgGrammar(Formalism formalism, Lexicon lexicon) implements Grammar, Guessing, Interpreted, SlashOrder {
    /** With more entries than this, the best readings are found by A* unless the user asks for the chart. */
    private static final int LARGE = 500;

    @Override
    public String kind() {
        if (lexicon.set() != RuleSet.Name.NLTK) {
            return "CCG, " + lexicon.set().word() + " rules";
        }
        return lexicon.entries().stream().anyMatch(entry -> entry.category().isOpen()) ? "CCG with variables" : "CCG";
    }

    @Override
    public String goal() {
        return lexicon.goals().toString();
    }

    @Override
    public List<LexicalEntry> entries() {
        Map<Category, List<String>> texts = new HashMap<>();
        return lexicon.everyEntry()
                .sorted(Comparator.comparingInt(entry -> entry.source().start()))
                .map(entry -> {
                    List<String> both = texts.computeIfAbsent(
                            entry.category(), category -> List.of(category.toString(), classify(category)));
                    return new LexicalEntry(
                            List.of(entry.word()),
                            both.get(0),
                            both.get(1),
                            entry.source(),
                            lexicon.hasWeights() ? OptionalLong.of(entry.weight()) : OptionalLong.empty());
                })
                .toList();
    }

    private static String classify(Category category) {
        if (category instanceof Functor functor) {
            List<String> sides = CategoryPrinter.together(List.of(functor.result(), functor.argument()));
            return functor.isModifier() && functor.variables() > 0 && !functor.isOpen()
                    ? "a modifier: it takes " + functor.argument() + " on its "
                            + Slash.side(functor.slash().forward()) + " and gives the same, features and all"
                    : "a functor: it takes " + sides.get(1) + " on its "
                            + Slash.side(functor.slash().forward()) + " and gives " + sides.get(0);
        }
        return category.isOpen() ? "a variable: it is any argument, and no functor" : "a primitive";
    }

    @Override
    public Set<String> vocabulary() {
        return lexicon.vocabulary();
    }

    @Override
    public boolean guesses(String word) {
        return !lexicon.entriesOf(word).isEmpty();
    }

    @Override
    public boolean resultFirst() {
        return true;
    }

    @Override
    public boolean hasMeanings() {
        return lexicon.hasTerms();
    }

    @Override
    public List<String> choices(Option option) {
        if (!option.equals(Ccg.RULES)) {
            return option.choices().stream().skip(1).toList();
        }
        Stream<String> within = lexicon.set() == RuleSet.Name.NLTK
                ? Stream.of("composition", "composition,raising", "composition,substitution")
                : Stream.of(
                        "composition",
                        "composition,raising",
                        "default,no raising",
                        "default,no >Bx,no <Bx",
                        "default,no substitution",
                        "default,composition 1",
                        "default,composition 3");
        Stream<String> sets = Arrays.stream(RuleSet.Name.values())
                .filter(set -> set != lexicon.set())
                .map(RuleSet.Name::word);
        return Stream.of(Stream.of("application"), within, sets)
                .flatMap(Function.identity())
                .toList();
    }

    @Override
    public Algorithm algorithm(String name, Settings settings) {
        OptionalInt best = settings.best();
        boolean aStar = name.equals(Ccg.A_STAR)
                || (best.isPresent()
                        && settings.get(Option.ALGORITHM).isEmpty()
                        && lexicon.everyEntry().skip(LARGE).findAny().isPresent());
        CcgParser.Shown shown =
                CcgParser.Shown.valueOf(settings.choice(Ccg.DERIVATIONS).toUpperCase(Locale.ROOT));
        return new CcgAlgorithm(new CcgParser(calculus(settings), shown, best, aStar), settings);
    }

    @Override
    public Optional<Logic> logic(Settings settings) {
        return Optional.of(lexicon.readAgain(rules(settings).name(), Set.of()).logic());
    }

    @Override
    public Proposer proposer() {
        return new CcgProposer(this::calculus, Ccg.RULES);
    }

    private RuleSet rules(Settings settings) {
        return settings.get(Ccg.RULES)
                .map(text -> OptionException.reading("rules", text, in -> RuleListReader.ofOption(in, lexicon.rules())))
                .orElse(lexicon.rules());
    }

    CcgCalculus calculus(Settings settings) {
        RuleSet set = rules(settings);
        return calculus(lexicon.readAgain(set.name(), Set.of()), set, settings);
    }

    static CcgCalculus calculus(Lexicon lexicon, RuleSet set, Settings settings) {
        Goals goals = settings.get(Option.GOAL)
                .map(text -> OptionException.reading("goal", text, lexicon::readGoals))
                .orElse(lexicon.goals());
        return new CcgCalculus(lexicon, set, goals);
    }
}
