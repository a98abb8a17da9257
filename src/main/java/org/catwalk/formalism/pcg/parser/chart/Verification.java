package org.catwalk.formalism.pcg.parser.chart;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.catwalk.category.Categories;
import org.catwalk.category.Category;
import org.catwalk.category.Compound;
import org.catwalk.category.Connective;
import org.catwalk.category.Unifier;
import org.catwalk.category.Variable;
import org.catwalk.deduction.ChartEntry;
import org.catwalk.deduction.Deduction;
import org.catwalk.deduction.Index;
import org.catwalk.deduction.forest.Forest;
import org.catwalk.deduction.listing.Derivations;
import org.catwalk.deduction.trace.Trace;
import org.catwalk.formalism.pcg.parser.Item;
import org.catwalk.formalism.pcg.parser.LexiconRule;
import org.catwalk.formalism.pcg.parser.chart.Query.Reply;
import org.catwalk.formalism.pcg.reading.Problem;
import org.catwalk.formalism.pcg.rule.Elimination;
import org.catwalk.formalism.pcg.rule.ProductIntroduction;
import org.catwalk.grammar.Reading;
import org.catwalk.lexicon.Entry;
import org.catwalk.limit.Budget;

/** The second sweep of {@code chart}. It builds the real forest from the top down, where the first one guessed. */
final class Verification {
    private final Problem problem;
    private final Categories categories;
    private final FirstSweep first;
    private final Budget budget;
    private final Deduction<Item> deduction;
    private final Query root;
    private final Map<Query, Boolean> worthAsking = new HashMap<>();
    private final Index<Query, ChartEntry<Reply>> replies;

    Verification(Problem problem, FirstSweep first, Budget budget, Trace trace) {
        this.problem = problem;
        this.categories = problem.categories();
        this.first = first;
        this.budget = budget;
        this.deduction =
                new Deduction<>(budget, ChartParser.maxItems(problem), trace, new VerificationNarrator(problem));
        this.root = new Query(0, problem.goal(), problem.words().size());
        this.replies = new Index<>(budget);
    }

    Derivations<Reading> run() {
        worthAsking.put(root, true);
        deduction.conclude(Query.RULE, root);
        deduction.run(known -> {
            if (known.item() instanceof Query query) {
                lookUp(known.as(query));
                eliminate(known.as(query));
                introduce(known.as(query));
            } else if (known.item() instanceof Reply reply) {
                replies.publish(reply.query(), known.as(reply));
            }
        });
        return problem.readings(forest(), LexiconRule::tree, budget);
    }

    Derivations<Reading> salvage() {
        return problem.salvage(forest(), rule -> true, LexiconRule::tree, budget);
    }

    int items() {
        return deduction.items().size();
    }

    private Forest<Item> forest() {
        return deduction.forest(
                item -> item instanceof Reply reply && reply.query().equals(root));
    }

    /** Lexicon: an entry over i…j that unifies with T by θ ⟹ Tθ. */
    private void lookUp(ChartEntry<Query> known) {
        Query query = known.item();
        for (Entry entry : problem.entriesAt(query.from())) {
            if (query.from() + entry.words().size() == query.to()) {
                instantiate(query.category(), query.category(), entry.category())
                        .ifPresent(answer ->
                                deduction.given(known).conclude(new LexiconRule(entry), new Reply(query, answer)));
            }
        }
    }

    /** /E: [T fits at m], ?(i, T/β, m) answers C/A, ?(m, A, j) answers A′, θ = A ≈ A′ ⟹ Cθ. */
    private void eliminate(ChartEntry<Query> known) {
        Query query = known.item();
        Category fresh = categories.variable(query.category().variableBound());
        for (FirstSweep.Split split : first.splits(query.from(), query.category(), query.to())) {
            boolean forward = split.slash() == Connective.FORWARD;
            Category wanted = categories.functor(split.slash(), query.category(), fresh);
            ask(known, query.part(split.position(), forward, wanted, categories), functor -> {
                Compound slash = (Compound) functor.item().category();
                ask(known, query.part(split.position(), !forward, slash.argument(), categories), argument -> {
                    Category result =
                            instantiate(slash, slash.argument(), argument.item().category(), Compound::result);
                    deduction
                            .given(known)
                            .conclude(
                                    Elimination.of(split.slash()),
                                    new Reply(query, result),
                                    forward ? functor : argument,
                                    forward ? argument : functor);
                });
            });
        }
    }

    /** ⊗I: T is A⊗B; ?(i, A, m) answers A′, θ = A ≈ A′; ?(m, Bθ, j) answers B′, θ′ = Bθ ≈ B′ ⟹ (A⊗B)θθ′. */
    private void introduce(ChartEntry<Query> known) {
        Query query = known.item();
        if (!mayBeProduct(query)) {
            return;
        }
        Compound product = query.category() instanceof Compound compound
                ? compound
                : categories.product(categories.variable(0), categories.variable(1));
        int margin = Guessing.narrowest(problem) / 2;
        IntStream.rangeClosed(query.from() + margin, query.to() - margin)
                .forEach(m -> ask(known, query.part(m, true, product.left(), categories), left -> {
                    Compound half = (Compound)
                            instantiate(product, product.left(), left.item().category(), all -> all);
                    ask(known, query.part(m, false, half.right(), categories), right -> {
                        Category whole =
                                instantiate(half, half.right(), right.item().category(), all -> all);
                        deduction.given(known).conclude(ProductIntroduction.RULE, new Reply(query, whole), left, right);
                    });
                }));
    }

    private boolean mayBeProduct(Query query) {
        return (query.category().isProduct() || query.category() instanceof Variable)
                && query.to() - query.from() >= Guessing.narrowest(problem);
    }

    private void ask(ChartEntry<Query> asker, Query query, Consumer<ChartEntry<Reply>> listener) {
        boolean asked = worthAsking.computeIfAbsent(query, unseen -> {
            boolean worth = mayBeProduct(query) || first.found(query.from(), query.category(), query.to());
            if (worth) {
                deduction.given(asker).conclude(Query.RULE, query);
            }
            return worth;
        });
        if (asked) {
            replies.await(query, listener);
        }
    }

    /** Returns the whole, once a part of it has been unified with a fresh copy of another category. */
    private Optional<Category> instantiate(Category whole, Category part, Category other) {
        budget.check();
        Unifier unifier = new Unifier(categories);
        return unifier.unify(part, categories.shift(other, whole.variableBound()))
                ? Optional.of(categories.normalise(unifier.apply(whole)))
                : Optional.empty();
    }

    /** Does the same for a reply, which is an instance of the part and so always unifies with it. */
    private Category instantiate(Compound whole, Category part, Category reply, Function<Compound, Category> kept) {
        return categories.normalise(
                kept.apply((Compound) instantiate(whole, part, reply).orElseThrow()));
    }
}
