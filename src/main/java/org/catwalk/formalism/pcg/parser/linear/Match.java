package org.catwalk.formalism.pcg.parser.linear;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.catwalk.category.Categories;
import org.catwalk.category.Category;
import org.catwalk.category.Variable;
import org.catwalk.deduction.ChartEntry;
import org.catwalk.deduction.Deduction;
import org.catwalk.deduction.Index;
import org.catwalk.deduction.rule.Explanation;
import org.catwalk.deduction.rule.Inference;
import org.catwalk.deduction.rule.Schema;
import org.catwalk.formalism.pcg.parser.Item;
import org.catwalk.formalism.pcg.parser.ItemNarrator;
import org.catwalk.formalism.pcg.parser.ItemRule;
import org.catwalk.formalism.pcg.parser.linear.LinearItem.Matched;
import org.catwalk.formalism.pcg.parser.linear.LinearItem.TableEntry;
import org.catwalk.formalism.pcg.parser.linear.Matching.Pair;
import org.catwalk.limit.Budget;
import org.catwalk.text.Prose;
import org.jspecify.annotations.Nullable;

/**
 * The rule Match compares two categories through the table. It is derived on demand, and gains edges when a cell grows.
 * {@link Matching} has the cases that need no table.
 */
enum Match implements ItemRule {
    RULE;

    @Override
    public Schema schema() {
        return Schema.named("Match")
                .from("A ∈ I(r)", "A ≈ B")
                .to("r ≈ B")
                .saying("A reference matches whatever one of its values matches, on either side.")
                .after(REPAIR);
    }

    @Override
    public Explanation explanation(Inference<Item> inference, ItemNarrator narrator) {
        return new Explanation(
                this,
                Prose.of(
                        "The table says that {}, and with that the two match.",
                        TableEntry.readBy(inference).claim(narrator)));
    }

    /** Receives the premises of one way to match, and the value that the open variable took. */
    interface Receiver {
        void accept(List<ChartEntry<? extends Item>> premises, @Nullable Category value);
    }

    /** The matches that one parse has asked for. */
    static final class Demands {
        private final Deduction<Item> deduction;
        private final Categories categories;
        private final InstantiationTable table;
        private final Index<Pair, ChartEntry<Matched>> matches;
        private final Set<Pair> demanded = new HashSet<>();

        /** One match demands the next through as many cells as the sentence has words, so demands wait here. */
        private final Deque<Pair> waiting = new ArrayDeque<>();

        Demands(Deduction<Item> deduction, Categories categories, InstantiationTable table, Budget budget) {
            this.deduction = deduction;
            this.categories = categories;
            this.table = table;
            this.matches = new Index<>(budget);
        }

        void file(ChartEntry<Matched> match) {
            matches.publish(new Pair(match.item().sought(), match.item().found()), match);
        }

        /** Calls back once for each way in which the two match, now or later, with the matches added to the premises. */
        void match(Category sought, Category found, List<ChartEntry<? extends Item>> premises, Receiver receiver) {
            Matching.simplify(sought, found, categories).ifPresent(pairs -> join(pairs, premises, null, receiver));
        }

        /** Starts to derive the matches that have been asked for. The sought side is looked up first. */
        void meet() {
            while (!waiting.isEmpty()) {
                Pair pair = waiting.remove();
                Receiver conclude = (premises, value) ->
                        deduction.conclude(RULE, new Matched(pair.sought(), pair.found(), value), premises);
                if (pair.sought() instanceof Reference cell) {
                    table.read(cell, entry -> match(entry.item().category(), pair.found(), List.of(entry), conclude));
                } else if (pair.found() instanceof Reference cell) {
                    table.read(cell, entry -> match(pair.sought(), entry.item().category(), List.of(entry), conclude));
                }
            }
        }

        private void join(
                List<Pair> pairs,
                List<ChartEntry<? extends Item>> premises,
                @Nullable Category value,
                Receiver receiver) {
            if (pairs.isEmpty()) {
                receiver.accept(premises, value);
                return;
            }
            Pair pair = pairs.get(0);
            List<Pair> rest = pairs.subList(1, pairs.size());
            if (pair.sought() instanceof Variable) {
                join(rest, premises, pair.found(), receiver);
                return;
            }
            if (demanded.add(pair)) {
                waiting.add(pair);
            }
            matches.await(pair, match -> {
                List<ChartEntry<? extends Item>> more = new ArrayList<>(premises);
                more.add(match);
                join(rest, more, value != null ? value : match.item().value(), receiver);
            });
        }
    }
}
