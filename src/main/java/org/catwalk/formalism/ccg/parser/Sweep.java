package org.catwalk.formalism.ccg.parser;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.catwalk.deduction.ChartEntry;
import org.catwalk.deduction.Deduction;
import org.catwalk.deduction.Forest;
import org.catwalk.deduction.Trace;
import org.catwalk.formalism.ccg.lexicon.Category;
import org.catwalk.formalism.ccg.lexicon.Entry;
import org.catwalk.formalism.ccg.reading.Combinator;
import org.catwalk.limit.Budget;

/** Fills the chart. Neighbours are grouped by their sign, so the rules are tried once for each pair of signs. */
final class Sweep {
    private final CcgCalculus calculus;
    private final List<String> words;
    private final Budget budget;
    private final Deduction<Item> deduction;
    private final Map<Category, Sign> plain = new HashMap<>();
    private final Map<Category, Sign> starred = new HashMap<>();
    private final List<Map<Sign, List<ChartEntry<Item>>>> starting = new ArrayList<>();
    private final List<Map<Sign, List<ChartEntry<Item>>>> ending = new ArrayList<>();

    Sweep(CcgCalculus calculus, List<String> words, Budget budget, Trace trace) {
        this.calculus = calculus;
        this.words = words;
        this.budget = budget;
        this.deduction = new Deduction<>(budget, Integer.MAX_VALUE, trace, new CcgNarrator(calculus, words));
        for (int i = 0; i <= words.size(); i++) {
            starting.add(new LinkedHashMap<>());
            ending.add(new LinkedHashMap<>());
        }
    }

    Sweep run() {
        for (int i = 0; i < words.size(); i++) {
            for (Entry entry : calculus.lexicon().entriesOf(words.get(i))) {
                deduction.conclude(new Rules.Lookup(entry), new Item(i, sign(entry.category(), false), i + 1));
            }
        }
        deduction.run(this::take);
        return this;
    }

    List<Item> items() {
        return deduction.items();
    }

    Forest<Item> forest() {
        return deduction.forest(
                item -> item.from() == 0 && item.to() == words.size() && calculus.isGoal(item.sign().category));
    }

    private void take(ChartEntry<Item> known) {
        Item item = known.item();
        List<ChartEntry<Item>> alone = List.of(known);
        ending.get(item.from()).values().forEach(lefts -> combine(lefts, alone));
        starting.get(item.to()).values().forEach(rights -> combine(alone, rights));
        starting.get(item.from())
                .computeIfAbsent(item.sign(), unseen -> new ArrayList<>())
                .add(known);
        ending.get(item.to())
                .computeIfAbsent(item.sign(), unseen -> new ArrayList<>())
                .add(known);
    }

    private void combine(List<ChartEntry<Item>> lefts, List<ChartEntry<Item>> rights) {
        budget.tick();
        Sign a = lefts.get(0).item().sign();
        Sign b = rights.get(0).item().sign();
        List<Sign.Product> products = a.products.computeIfAbsent(b, unseen -> products(a, b));
        if (products.isEmpty() && deduction.showsFailures()) {
            lefts.forEach(left -> rights.forEach(right -> deduction.fail(
                    Rules.NONE, spanning(left, sign(new Category.Primitive("?"), false), right), left, right)));
        }
        for (Sign.Product product : products) {
            boolean filtered = product.rule().group() == Combinator.Group.APPLICATION
                    && (product.rule().isForward() ? a : b).starred;
            if (!filtered || deduction.isWatched()) {
                conclude(product, filtered, lefts, rights);
            }
        }
    }

    private void conclude(
            Sign.Product product, boolean filtered, List<ChartEntry<Item>> lefts, List<ChartEntry<Item>> rights) {
        for (int i = 0; i < lefts.size(); i++) {
            for (int j = 0; j < rights.size(); j++) {
                ChartEntry<Item> left = lefts.get(i);
                ChartEntry<Item> right = rights.get(j);
                if (filtered) {
                    deduction.drop(Rules.FILTER, spanning(left, product.sign(), right), List.of(left, right));
                } else {
                    deduction.conclude(product.rule(), spanning(left, product.sign(), right), left, right);
                }
            }
        }
    }

    private static Item spanning(ChartEntry<Item> left, Sign sign, ChartEntry<Item> right) {
        return new Item(left.item().from(), sign, right.item().to());
    }

    private List<Sign.Product> products(Sign left, Sign right) {
        budget.check();
        boolean closed = left.category.variables() == 0 && right.category.variables() == 0;
        List<Sign.Product> products = new ArrayList<>();
        for (Combinator rule : calculus.rules()) {
            boolean star = closed && rule.symbol().endsWith("B");
            new Combination(rule, left.category, right.category)
                    .outcome()
                    .phrase()
                    .ifPresent(made -> products.add(new Sign.Product(rule, sign(made, star))));
        }
        return List.copyOf(products);
    }

    private Sign sign(Category category, boolean star) {
        return (star ? starred : plain)
                .computeIfAbsent(category, unseen -> new Sign(category, star, plain.size() + starred.size()));
    }
}
