package org.catwalk.formalism.lambek;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.catwalk.category.Categories;
import org.catwalk.category.Category;
import org.catwalk.category.CategoryPrinter;
import org.catwalk.category.Compound;
import org.catwalk.category.Connective;
import org.catwalk.category.Notation;
import org.catwalk.formalism.lambek.advice.LambekProposer;
import org.catwalk.formalism.lambek.sequent.Variant;
import org.catwalk.grammar.Formalism;
import org.catwalk.grammar.Grammar;
import org.catwalk.grammar.LexicalEntry;
import org.catwalk.grammar.advice.Proposer;
import org.catwalk.grammar.capability.Interpreted;
import org.catwalk.grammar.capability.SlashOrder;
import org.catwalk.grammar.option.Option;
import org.catwalk.grammar.option.Settings;
import org.catwalk.lambda.Logic;
import org.catwalk.lexicon.Lexicon;
import org.catwalk.traversal.Trees;

/** A lexicon as the rest of Catwalk sees it. */
record LambekGrammar(Formalism formalism, Lexicon lexicon) implements Grammar, Interpreted, SlashOrder {
    @Override
    public String kind() {
        return "Lambek calculus " + variant(Settings.DEFAULT);
    }

    @Override
    public String goal() {
        return new CategoryPrinter(lexicon.notation()).print(lexicon.goal());
    }

    @Override
    public List<LexicalEntry> entries() {
        return lexicon.describe(entry -> "of order " + order(entry.category()));
    }

    /** From the second order on, an argument may need a hypothesis. */
    private static int order(Category category) {
        return Trees.<Category, Integer>foldShared(
                category,
                Category::parts,
                (node, parts) -> node instanceof Compound compound
                        ? Math.max(
                                parts.get(0) + (compound.connective() == Connective.BACKWARD ? 1 : 0),
                                parts.get(1) + (compound.connective() == Connective.FORWARD ? 1 : 0))
                        : 0);
    }

    @Override
    public Set<String> vocabulary() {
        return lexicon.vocabulary();
    }

    /** A proof's term is worth seeing even where the lexicon gives no meanings. */
    @Override
    public boolean hasMeanings() {
        return true;
    }

    @Override
    public List<String> choices(Option option) {
        return option.choices();
    }

    @Override
    public FocusedAlgorithm algorithm(String name, Settings settings) {
        Categories categories = lexicon.categories().extension();
        Category goal = lexicon.goal(settings, categories);
        return new FocusedAlgorithm(
                lexicon, variant(settings), settings.get(Lambek.SEQUENT).isPresent(), categories, goal);
    }

    private Variant variant(Settings settings) {
        return Variant.named(
                settings.get(Lambek.CALCULUS).isPresent()
                        ? settings.choice(Lambek.CALCULUS)
                        : lexicon.choice(Lambek.CALCULUS.name()).orElse(Variant.L.toString()));
    }

    @Override
    public Proposer proposer() {
        return new LambekProposer(
                lexicon.proposer(settings -> true),
                Lambek.CALCULUS,
                lexicon,
                complaint -> algorithm(Lambek.FOCUSED, complaint.settings()).problem(complaint.words()));
    }

    @Override
    public Optional<Logic> logic(Settings settings) {
        return Optional.of(lexicon.logic());
    }

    @Override
    public boolean resultFirst() {
        return lexicon.notation() == Notation.RESULT_FIRST;
    }
}
