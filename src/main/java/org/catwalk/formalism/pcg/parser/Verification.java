package org.catwalk.formalism.pcg.parser;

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
import org.catwalk.deduction.Derivation;
import org.catwalk.deduction.Derivations;
import org.catwalk.deduction.Forest;
import org.catwalk.deduction.Index;
import org.catwalk.deduction.Trace;
import org.catwalk.formalism.pcg.reading.Task;
import org.catwalk.formalism.pcg.reading.Tree;
import org.catwalk.formalism.pcg.reading.TreeReading;
import org.catwalk.grammar.Reading;
import org.catwalk.lexicon.Entry;
import org.catwalk.limit.Budget;

/** The second sweep of {@code chart}. It builds the real forest from the top down, where the first one guessed. */
final class Verification {
    /** ?(i, T, j): which instances of T do these words have? */
    record Query(int from, Category category, int to) implements Item.Spanning {}

    /** An instance of a query's category. It belongs to that query alone, and is renamed apart when used. */
    record Reply(Query query, Category category) implements Item {}

    private final Task task;
    private final Categories categories;
    private final FirstSweep first;
    private final Budget budget;
    private final Deduction<Item> deduction;
    private final Query root;
    private final Map<Query, Boolean> worthAsking = new HashMap<>();
    private final Index<Query, ChartEntry<Reply>> replies;

    Verification(Task task, FirstSweep first, Budget budget, Trace trace) {
        this.task = task;
        this.categories = task.categories();
        this.first = first;
        this.budget = budget;
        this.deduction = new Deduction<>(budget, ChartParser.maxItems(task), trace, new VerificationNarrator(task));
        this.root = new Query(0, task.goal(), task.words().size());
        this.replies = new Index<>(budget);
    }

    Derivations<Reading> run() {
        worthAsking.put(root, true);
        deduction.conclude(Rules.QUERY, root);
        deduction.run(known -> {
            if (known.item() instanceof Query query) {
                lookUp(known.as(query));
                eliminate(known.as(query));
                introduce(known.as(query));
            } else if (known.item() instanceof Reply reply) {
                replies.publish(reply.query, known.as(reply));
            }
        });
        return forest().derivations(budget).map(this::reading);
    }

    Derivations<Reading> salvage() {
        return forest().witness(rule -> true, budget).map(this::reading);
    }

    int items() {
        return deduction.items().size();
    }

    private Forest<Item> forest() {
        return deduction.forest(item -> item instanceof Reply reply && reply.query.equals(root));
    }

    private Reading reading(Derivation<Item> derivation) {
        return new TreeReading(task, derivation.<Tree>fold((step, parts) -> {
            if (step.rule() instanceof Rules.Lookup lookup) {
                return new Tree.Leaf(lookup.entry());
            }
            Connective connective = step.rule() == Rules.PRODUCT_INTRODUCTION
                    ? Connective.PRODUCT
                    : step.rule() == Rules.FORWARD_ELIMINATION ? Connective.FORWARD : Connective.BACKWARD;
            return new Tree.Node(connective, parts.get(0), parts.get(1));
        }));
    }

    /** Lexicon: an entry over i…j that unifies with T by θ ⟹ Tθ. */
    private void lookUp(ChartEntry<Query> known) {
        Query query = known.item();
        for (Entry entry : task.lexicon().entriesAt(task.words(), query.from)) {
            if (query.from + entry.words().size() == query.to) {
                instantiate(query.category, query.category, entry.category())
                        .ifPresent(answer ->
                                deduction.given(known).conclude(new Rules.Lookup(entry), new Reply(query, answer)));
            }
        }
    }

    /** /E: [T fits at m], ?(i, T/β, m) answers C/A, ?(m, A, j) answers A′, θ = A ≈ A′ ⟹ Cθ. */
    private void eliminate(ChartEntry<Query> known) {
        Query query = known.item();
        Category fresh = categories.variable(query.category.variableBound());
        for (FirstSweep.Split split : first.splits(query.from, query.category, query.to)) {
            boolean forward = split.slash() == Connective.FORWARD;
            Category wanted = categories.functor(split.slash(), query.category, fresh);
            ask(known, part(query, split.position(), forward, wanted), functor -> {
                Compound slash = (Compound) functor.item().category;
                ask(known, part(query, split.position(), !forward, slash.argument()), argument -> {
                    Category result = instantiate(slash, slash.argument(), argument.item().category, Compound::result);
                    deduction
                            .given(known)
                            .conclude(
                                    forward ? Rules.FORWARD_ELIMINATION : Rules.BACKWARD_ELIMINATION,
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
        Compound product = query.category instanceof Compound compound
                ? compound
                : categories.product(categories.variable(0), categories.variable(1));
        int margin = ChartParser.narrowestProduct(task) / 2;
        IntStream.rangeClosed(query.from + margin, query.to - margin)
                .forEach(m -> ask(known, part(query, m, true, product.left()), left -> {
                    Compound half = (Compound) instantiate(product, product.left(), left.item().category, all -> all);
                    ask(known, part(query, m, false, half.right()), right -> {
                        Category whole = instantiate(half, half.right(), right.item().category, all -> all);
                        deduction
                                .given(known)
                                .conclude(Rules.PRODUCT_INTRODUCTION, new Reply(query, whole), left, right);
                    });
                }));
    }

    private boolean mayBeProduct(Query query) {
        return (query.category.isProduct() || query.category instanceof Variable)
                && query.to - query.from >= ChartParser.narrowestProduct(task);
    }

    private Query part(Query whole, int split, boolean left, Category category) {
        return new Query(left ? whole.from : split, categories.normalise(category), left ? split : whole.to);
    }

    private void ask(ChartEntry<Query> asker, Query query, Consumer<ChartEntry<Reply>> listener) {
        boolean asked = worthAsking.computeIfAbsent(query, unseen -> {
            boolean worth = mayBeProduct(query) || first.found(query.from, query.category, query.to);
            if (worth) {
                deduction.given(asker).conclude(Rules.QUERY, query);
            }
            return worth;
        });
        if (asked) {
            replies.await(query, listener);
        }
    }

    /** The whole, once a part of it has been unified with a fresh copy of another category. */
    private Optional<Category> instantiate(Category whole, Category part, Category other) {
        budget.check();
        Unifier unifier = new Unifier(categories);
        return unifier.unify(part, categories.shift(other, whole.variableBound()))
                ? Optional.of(categories.normalise(unifier.apply(whole)))
                : Optional.empty();
    }

    /** The same for a reply, which is an instance of the part and so always unifies with it. */
    private Category instantiate(Compound whole, Category part, Category reply, Function<Compound, Category> kept) {
        return categories.normalise(
                kept.apply((Compound) instantiate(whole, part, reply).orElseThrow()));
    }
}
