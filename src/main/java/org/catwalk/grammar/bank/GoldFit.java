package org.catwalk.grammar.bank;

import java.util.List;
import org.catwalk.grammar.capability.Scored;
import org.catwalk.limit.Budget;
import org.catwalk.text.Prose;

/** How far a grammar gets with a bank's tree. The first of these that applies is the answer. */
public sealed interface GoldFit {
    /**
     * Some words lack an entry that the tree needs.
     *
     * @param positions those words, counting from 1
     * @param entries a line of grammar for each, which would give it that entry
     */
    record LacksEntries(List<Integer> positions, List<String> entries) implements GoldFit {}

    /** No rule makes the node between these gaps, or no reading has all the arcs. The reason is one sentence. */
    record LacksRule(int from, int to, Prose reason) implements GoldFit {}

    /** The root, which has this category or relation, meets no goal. */
    record LacksGoal(String root) implements GoldFit {}

    /** The grammar makes the tree, at best with these weights. Their sum is its score. */
    record Made(List<Scored.Use> weights) implements GoldFit {}

    /** An algorithm that can hold its grammar to a tree of its formalism's banks. */
    interface Source {
        GoldFit fit(GoldTree tree, Budget budget);
    }
}
