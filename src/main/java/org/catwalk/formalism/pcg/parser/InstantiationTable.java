package org.catwalk.formalism.pcg.parser;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.catwalk.category.Categories;
import org.catwalk.category.Category;
import org.catwalk.category.Compound;
import org.catwalk.category.Variable;
import org.catwalk.deduction.ChartEntry;
import org.catwalk.deduction.Deduction;
import org.catwalk.deduction.Index;
import org.catwalk.formalism.pcg.parser.LinearItem.Match;
import org.catwalk.formalism.pcg.parser.LinearItem.TableEntry;
import org.catwalk.formalism.pcg.parser.Matching.Pair;
import org.catwalk.limit.Budget;
import org.jspecify.annotations.Nullable;

/**
 * The table I, and the matches that look through it. Its entries are items, so a rule that reads a cell fires again for
 * each value filed later: Fig. 3 misses those.
 */
final class InstantiationTable {
    /** Receives the premises of one way to match, and the value that the open variable took. */
    interface Matched {
        void accept(List<ChartEntry<? extends Item>> premises, @Nullable Category value);
    }

    private record Name(int from, @Nullable Compound binder, int to) {}

    private final Deduction<Item> deduction;
    private final Categories categories;
    private final Map<Name, Reference> references = new HashMap<>();
    private final Index<Reference, ChartEntry<TableEntry>> cells;
    private final Index<Pair, ChartEntry<Match>> matches;
    private final Set<Pair> demanded = new HashSet<>();

    /** One match demands the next through as many cells as the sentence has words, so demands wait here. */
    private final Deque<Pair> demands = new ArrayDeque<>();

    InstantiationTable(Deduction<Item> deduction, Categories categories, Budget budget) {
        this.deduction = deduction;
        this.categories = categories;
        this.cells = new Index<>(budget);
        this.matches = new Index<>(budget);
    }

    Reference alpha(int from, Compound binder, int to) {
        return references.computeIfAbsent(new Name(from, binder, to), name -> new Reference(from, binder, to));
    }

    Reference sigma(int from, int to) {
        return references.computeIfAbsent(new Name(from, null, to), name -> new Reference(from, to));
    }

    /** Returns whether this is the first value in its cell. */
    boolean file(ChartEntry<TableEntry> entry) {
        cells.publish(entry.item().cell(), entry);
        return cells.values(entry.item().cell()).size() == 1;
    }

    void file(Match match, ChartEntry<Item> known) {
        matches.publish(new Pair(match.sought(), match.found()), known.as(match));
    }

    void read(Reference cell, Consumer<ChartEntry<TableEntry>> reader) {
        cells.await(cell, reader);
    }

    /** Calls back once for each way in which the two match, now or later, with the matches added to the premises. */
    void match(Category sought, Category found, List<ChartEntry<? extends Item>> premises, Matched matched) {
        Matching.simplify(sought, found, categories).ifPresent(pairs -> join(pairs, premises, null, matched));
    }

    /** Starts to derive the matches that have been asked for. The sought side is looked up first. */
    void meetDemands() {
        while (!demands.isEmpty()) {
            Pair pair = demands.remove();
            Matched conclude = (premises, value) ->
                    deduction.conclude(Rules.MATCH, new Match(pair.sought(), pair.found(), value), premises);
            if (pair.sought() instanceof Reference cell) {
                read(cell, entry -> match(entry.item().category(), pair.found(), List.of(entry), conclude));
            } else if (pair.found() instanceof Reference cell) {
                read(cell, entry -> match(pair.sought(), entry.item().category(), List.of(entry), conclude));
            }
        }
    }

    private void join(
            List<Pair> pairs, List<ChartEntry<? extends Item>> premises, @Nullable Category value, Matched matched) {
        if (pairs.isEmpty()) {
            matched.accept(premises, value);
            return;
        }
        Pair pair = pairs.get(0);
        List<Pair> rest = pairs.subList(1, pairs.size());
        if (pair.sought() instanceof Variable) {
            join(rest, premises, pair.found(), matched);
            return;
        }
        if (demanded.add(pair)) {
            demands.add(pair);
        }
        matches.await(pair, match -> {
            List<ChartEntry<? extends Item>> more = new ArrayList<>(premises);
            more.add(match);
            join(rest, more, value != null ? value : match.item().value(), matched);
        });
    }
}
