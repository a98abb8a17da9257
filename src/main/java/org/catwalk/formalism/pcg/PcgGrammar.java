package org.catwalk.formalism.pcg;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.catwalk.category.Categories;
import org.catwalk.category.Category;
import org.catwalk.category.CategoryPrinter;
import org.catwalk.category.Notation;
import org.catwalk.grammar.Algorithm;
import org.catwalk.grammar.Formalism;
import org.catwalk.grammar.Grammar;
import org.catwalk.grammar.LexicalEntry;
import org.catwalk.grammar.advice.Proposer;
import org.catwalk.grammar.capability.Guessing;
import org.catwalk.grammar.capability.Interpreted;
import org.catwalk.grammar.capability.Multiword;
import org.catwalk.grammar.capability.SlashOrder;
import org.catwalk.grammar.option.OptionException;
import org.catwalk.grammar.option.Settings;
import org.catwalk.lambda.Logic;
import org.catwalk.lexicon.Entry;
import org.catwalk.lexicon.Lexicon;

/** A lexicon as the rest of Catwalk sees it, and the choice of an algorithm for it. */
record PcgGrammar(Formalism formalism, Lexicon lexicon)
        implements Grammar, Interpreted, Guessing, Multiword, SlashOrder {

    @Override
    public String kind() {
        if (!lexicon.hasVariables()) {
            return "AB with product, no variables";
        }
        return lexicon.firstNotLinear().isEmpty() ? "polymorphic, linear" : "polymorphic, not linear";
    }

    @Override
    public String goal() {
        return new CategoryPrinter(lexicon.notation()).print(lexicon.goal());
    }

    @Override
    public List<LexicalEntry> entries() {
        return lexicon.describe(entry -> entry.linearity().description());
    }

    @Override
    public Set<String> vocabulary() {
        return lexicon.vocabulary();
    }

    @Override
    public boolean hasMeanings() {
        return lexicon.hasTerms();
    }

    @Override
    public Algorithm algorithm(String name, Settings settings) {
        Categories categories = lexicon.categories().extension();
        Category goal = lexicon.goal(settings, categories);
        boolean auto = name.equals(Pcg.AUTO);
        Method asked = auto ? Method.LINEAR : Method.valueOf(name.toUpperCase(Locale.ROOT));
        Optional<String> obstacle = obstacle(asked, goal);
        if (!auto && obstacle.isPresent()) {
            throw new OptionException("the " + name + " algorithm cannot run, because " + obstacle.get() + "; choose "
                    + (asked == Method.CKY ? Pcg.AUTO : "chart"));
        }
        Optional<String> chosen = auto ? obstacle.or(() -> Optional.of("every entry is linear")) : Optional.empty();
        return new PcgAlgorithm(
                obstacle.isPresent() ? Method.CHART : asked,
                chosen,
                lexicon,
                categories,
                goal,
                settings.best().isPresent());
    }

    private Optional<String> obstacle(Method method, Category goal) {
        Stream<Entry> suspects = method == Method.CKY ? lexicon.entries().stream() : lexicon.firstNotLinear().stream();
        return suspects.flatMap(entry -> method.obstacle(entry).stream()
                        .map(fault -> "the entry " + entry.spelling() + " :: " + lexicon.print(entry) + " on line "
                                + entry.line() + " " + fault))
                .findFirst()
                .or(() -> method.obstacle(goal).map(fault -> "the goal " + fault));
    }

    @Override
    public Optional<Logic> logic(Settings settings) {
        return Optional.of(lexicon.logic());
    }

    @Override
    public boolean guesses(String word) {
        return !lexicon.guessed(word).isEmpty();
    }

    @Override
    public Proposer proposer() {
        return lexicon.proposer(settings -> false);
    }

    @Override
    public boolean resultFirst() {
        return lexicon.notation() == Notation.RESULT_FIRST;
    }

    @Override
    public boolean spells(List<String> words, int position) {
        return lexicon.spells(words, position);
    }
}
