package org.catwalk.formalism.ccg.treebank;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.catwalk.formalism.ccg.category.Category;
import org.catwalk.formalism.ccg.category.Category.Functor;
import org.catwalk.formalism.ccg.category.CategoryPrinter;
import org.catwalk.formalism.ccg.lexicon.Entry;
import org.catwalk.formalism.ccg.lexicon.Goals;
import org.catwalk.formalism.ccg.lexicon.Lexicon;
import org.catwalk.formalism.ccg.parser.CcgCalculus;
import org.catwalk.formalism.ccg.rule.Combinator;
import org.catwalk.formalism.ccg.rule.Phrase;
import org.catwalk.formalism.ccg.rule.Raising;
import org.catwalk.formalism.ccg.rule.RuleSet;
import org.catwalk.grammar.bank.GoldFit;
import org.catwalk.grammar.capability.Scored;
import org.catwalk.limit.Budget;
import org.catwalk.source.Scanner;
import org.catwalk.source.SyntaxException;
import org.catwalk.text.Prose;

/** Holds a grammar to a bank's tree: first its words, then its nodes from the narrowest up, then its root. */
public final class GoldFitting {
    private final CcgCalculus calculus;
    private final Lexicon lexicon;
    private final BankTree tree;
    private final List<Scored.Use> weights = new ArrayList<>();

    private GoldFitting(CcgCalculus calculus, BankTree tree) {
        this.calculus = calculus;
        this.lexicon = calculus.lexicon();
        this.tree = tree;
    }

    public static GoldFit fit(CcgCalculus calculus, BankTree tree, Budget budget) {
        GoldFitting fitting = new GoldFitting(calculus, tree);
        return fitting.words().or(() -> fitting.nodes(budget)).orElseGet(fitting::root);
    }

    private Optional<GoldFit> words() {
        List<Node> lacking = new ArrayList<>();
        for (Node leaf : tree.leaves()) {
            lexicon.entriesOf(leaf.word()).stream()
                    .filter(entry -> CategoryPrinter.bare(entry.category()).equals(leaf.category()))
                    .max(Comparator.comparingLong(Entry::weight))
                    .ifPresentOrElse(entry -> weights.add(entry.use()), () -> lacking.add(leaf));
        }
        return lacking.isEmpty()
                ? Optional.empty()
                : Optional.of(new GoldFit.LacksEntries(
                        lacking.stream().map(Node::to).toList(),
                        lacking.stream()
                                .map(leaf -> Entry.headOf(leaf.word()) + " => " + leaf.category())
                                .toList()));
    }

    private Optional<GoldFit> nodes(Budget budget) {
        // Of two nodes over the same words the lower comes first.
        List<Node> inner = new ArrayList<>(
                tree.nodes().stream().filter(node -> !node.children().isEmpty()).toList());
        Collections.reverse(inner);
        inner.sort(
                Comparator.<Node>comparingInt(node -> node.to() - node.from()).thenComparingInt(Node::from));
        for (Node node : inner) {
            budget.tick();
            Optional<Combinator> best = makers(node).max(Comparator.comparingLong(lexicon::weight));
            if (best.isEmpty()) {
                return Optional.of(new GoldFit.LacksRule(node.from(), node.to(), reason(node)));
            }
            lexicon.weighing(best.get()).ifPresent(weights::add);
        }
        return Optional.empty();
    }

    private Stream<Combinator> makers(Node node) {
        List<Category> all = Stream.concat(node.children().stream(), Stream.of(node))
                .flatMap(each -> read(each).stream())
                .toList();
        RuleSet.Name set = lexicon.set();
        if (all.size() <= node.children().size()) {
            return Stream.empty();
        }
        if (all.size() == 3) {
            return NodeRules.joining(calculus.ofTwo(Phrase.of(all.get(0))), all.get(0), all.get(1), all.get(2), set);
        }
        if (set == RuleSet.Name.NLTK && calculus.set().has(">T") && NodeRules.isRaising(all.get(0), all.get(1))) {
            Functor raised = (Functor) all.get(1);
            return raised.size() == 3 ? Stream.of(new Raising(raised, 0, Optional.empty())) : Stream.empty();
        }
        return calculus.changes(Phrase.of(all.get(0))).stream()
                .filter(result -> NodeRules.fits(result.phrase(), all.get(1), set))
                .map(CcgCalculus.Result::rule);
    }

    /** A category with a name that the grammar does not declare is made by no rule. */
    private Optional<Category> read(Node node) {
        try {
            return Optional.of(lexicon.readCategory(Scanner.of(node.category())));
        } catch (SyntaxException undeclared) {
            return Optional.empty();
        }
    }

    private Prose reason(Node node) {
        return Prose.of(
                "No rule makes {} {} out of {}.",
                Prose.words(tree.words().subList(node.from(), node.to())),
                Prose.oneOf(node.category()),
                Prose.series(
                        node.children().stream()
                                .map(child -> Prose.oneOf(child.category()))
                                .toList(),
                        "and"));
    }

    private GoldFit root() {
        Optional<Goals.Goal> goal = read(tree.root()).flatMap(calculus.goals()::best);
        goal.ifPresent(met -> weights.add(met.use()));
        return goal.isPresent()
                ? new GoldFit.Made(List.copyOf(weights))
                : new GoldFit.LacksGoal(tree.root().category());
    }
}
