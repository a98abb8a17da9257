package org.catwalk.formalism.pcg;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.catwalk.category.Categories;
import org.catwalk.category.Category;
import org.catwalk.category.CategoryPrinter;
import org.catwalk.grammar.Algorithm;
import org.catwalk.grammar.Formalism;
import org.catwalk.grammar.Grammar;
import org.catwalk.grammar.LexicalEntry;
import org.catwalk.grammar.advice.Proposer;
import org.catwalk.grammar.option.OptionException;
import org.catwalk.grammar.option.Settings;
import org.catwalk.lexicon.Lexicon;
import org.catwalk.lexicon.Linearity;

/** A lexicon as the rest of Catwalk sees it, and the choice of an algorithm for it. */
record PcgGrammar(Formalism formalism, Lexicon lexicon) implements Grammar {

    @Override
    public String kind() {
        if (lexicon.entries().stream().allMatch(entry -> entry.linearity() == Linearity.CLOSED)) {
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
        Optional<String> obstacle = obstacleToLinear(goal);
        if (name.equals(Pcg.LINEAR) && obstacle.isPresent()) {
            throw new OptionException("the linear algorithm cannot run, because " + obstacle.get() + "; choose chart");
        }
        boolean linear = !name.equals(Pcg.CHART) && obstacle.isEmpty();
        String reason = name.equals(Pcg.AUTO) ? obstacle.orElse("every entry is linear") : "it was asked for";
        return new PcgAlgorithm(linear, reason, lexicon, categories, goal);
    }

    private Optional<String> obstacleToLinear(Category goal) {
        return lexicon.firstNotLinear()
                .map(entry -> "the entry " + entry.spelling() + " :: " + lexicon.print(entry) + " on line "
                        + entry.line() + " is " + entry.linearity().description())
                .or(() -> goal.variables() > 0 ? Optional.of("the goal has a variable") : Optional.empty());
    }

    @Override
    public Optional<Proposer> proposer() {
        return Optional.of(lexicon.proposer(settings -> false));
    }
}
