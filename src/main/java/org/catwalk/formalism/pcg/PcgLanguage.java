package org.catwalk.formalism.pcg;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.catwalk.category.Categories;
import org.catwalk.category.Category;
import org.catwalk.category.Compound;
import org.catwalk.category.Connective;
import org.catwalk.category.Unifier;
import org.catwalk.category.Variable;
import org.catwalk.formalism.pcg.rule.Elimination;
import org.catwalk.grammar.generation.FixedPoint;
import org.catwalk.grammar.generation.Language;
import org.catwalk.grammar.generation.StringSet;
import org.catwalk.grammar.generation.StringSets;
import org.catwalk.lexicon.Lexicon;
import org.catwalk.limit.Budget;

/**
 * The strings of each category and length, built from shorter ones. Only what the goal calls for is built: otherwise
 * every string would be a product.
 */
final class PcgLanguage implements Language {
    /** Which instances of the category do strings of this length have? */
    private record Question(Category category, int length) {}

    /** The entries that differ only in their words. */
    private record Head(Category category, int length) {}

    private final Categories categories;
    private final Category goal;
    private final int shortest;
    private final StringSets sets;
    private final Map<Head, StringSet> heads;
    private final FixedPoint<Question, Map<Category, StringSet>> phrases;

    private PcgLanguage(Lexicon lexicon, Categories categories, Category goal, Budget budget) {
        this.categories = categories;
        this.goal = goal;
        this.shortest = lexicon.hasEmptyWords() ? 0 : 1;
        this.sets = new StringSets(budget);
        StringSets.Table<Head> entries = sets.table();
        lexicon.entries().stream()
                .filter(entry -> !entry.isPattern())
                .forEach(entry ->
                        entries.add(new Head(entry.category(), entry.words().size()), sets.of(entry.words())));
        this.heads = entries.united();
        this.phrases = new FixedPoint<>(Map.of(), this::answer, budget);
    }

    /** With both empty words and variables, the categories of one length may be endless. */
    static Optional<Language> of(Lexicon lexicon, Categories categories, Category goal, Budget budget) {
        boolean variables = goal.variables() > 0 || lexicon.hasVariables();
        return variables && lexicon.hasEmptyWords()
                ? Optional.empty()
                : Optional.of(new PcgLanguage(lexicon, categories.extension(), goal, budget));
    }

    @Override
    public StringSet sentences(int length) {
        return sets.union(phrases.solve(new Question(goal, length)).values());
    }

    private Map<Category, StringSet> answer(Question question) {
        StringSets.Table<Category> found = sets.table();
        heads.forEach((head, words) -> {
            if (head.length <= question.length) {
                Category fresh = categories.shift(head.category, question.category.variableBound());
                project(question, head, fresh, List.of(), found);
            }
        });
        Category wanted = question.category instanceof Variable
                ? categories.product(categories.variable(0), categories.variable(1))
                : question.category;
        if (wanted instanceof Compound product && product.isProduct()) {
            // A product is what is left of a wordless functor that takes its two halves.
            Category pairing = categories.functor(
                    Connective.FORWARD,
                    categories.functor(Connective.FORWARD, product, product.right()),
                    product.left());
            saturate(Map.of(new Head(pairing, 0), StringSet.EMPTY_STRING), 2, question.length, found);
        }
        return found.united();
    }

    /** Tries the head with each number of arguments, given the functors that it has been so far. */
    private void project(
            Question question, Head head, Category rest, List<Compound> functors, StringSets.Table<Category> found) {
        Category whole = functors.isEmpty() ? rest : functors.get(0);
        Unifier unifier = new Unifier(categories);
        for (int i = 1; i < functors.size(); i++) {
            unifier.unify(functors.get(i - 1).result(), functors.get(i));
        }
        if (unifier.unify(rest, question.category)) {
            saturate(
                    Map.of(new Head(unifier.apply(whole), head.length), requireNonNull(heads.get(head))),
                    functors.size(),
                    question.length,
                    found);
        }
        if (head.length + (functors.size() + 1) * shortest <= question.length) {
            int unused =
                    Math.max(question.category.variableBound(), Math.max(whole.variableBound(), rest.variableBound()));
            for (Compound functor : asFunctors(rest, unused + 1)) {
                project(
                        question,
                        head,
                        functor.result(),
                        Stream.concat(functors.stream(), Stream.of(functor)).toList(),
                        found);
            }
        }
    }

    private List<Compound> asFunctors(Category category, int unused) {
        return Arrays.stream(Elimination.values())
                .flatMap(rule -> Stream.ofNullable(rule.asFunctor(category, unused, categories)))
                .toList();
    }

    /** Gives the functors this many arguments, so that they come to this length. */
    private void saturate(Map<Head, StringSet> functors, int arguments, int length, StringSets.Table<Category> found) {
        StringSets.Table<Head> applied = sets.table();
        functors.forEach((head, words) -> {
            if (arguments == 0 && head.length == length) {
                found.add(categories.normalise(head.category), words);
            }
            int most = length - head.length - (arguments - 1) * shortest;
            for (int taken = arguments > 1 ? shortest : Math.max(shortest, most);
                    arguments > 0 && taken <= most;
                    taken++) {
                apply(head, words, taken, applied);
            }
        });
        if (arguments > 0) {
            saturate(applied.united(), arguments - 1, length, found);
        }
    }

    private void apply(Head head, StringSet words, int taken, StringSets.Table<Head> applied) {
        Compound functor = (Compound) head.category;
        Elimination rule = Elimination.of(functor.connective());
        phrases.ask(new Question(categories.normalise(functor.argument()), taken))
                .forEach((argument, strings) -> {
                    Category result = rule.applied(functor, argument, categories);
                    if (result != null) {
                        applied.add(
                                new Head(result, head.length + taken),
                                sets.concat(rule.functor(words, strings), rule.argument(words, strings)));
                    }
                });
    }
}
