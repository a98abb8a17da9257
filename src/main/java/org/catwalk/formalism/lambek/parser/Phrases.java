package org.catwalk.formalism.lambek.parser;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.catwalk.category.Category;
import org.catwalk.category.Compound;
import org.catwalk.category.Connective;
import org.catwalk.deduction.Index;
import org.catwalk.formalism.lambek.sequent.Problem;
import org.catwalk.grammar.advice.Fragment;
import org.catwalk.limit.Budget;

/** What each stretch of tokens is by the two eliminations alone. That is enough to name a sentence's fragments. */
public final class Phrases {
    private record Phrase(int from, Category category, int to) {}

    private final Problem problem;
    private final Set<Phrase> found = new LinkedHashSet<>();

    public Phrases(Problem problem, Budget budget) {
        this.problem = problem;
        Index<Phrase, Phrase> edges = new Index<>(budget);
        Deque<Phrase> agenda = new ArrayDeque<>();
        problem.uses().forEach(own -> own.forEach(use -> agenda.add(new Phrase(use.from(), use.category(), use.to()))));
        while (!agenda.isEmpty()) {
            Phrase phrase = agenda.remove();
            if (found.add(phrase)) {
                // A key has −1 for the end that is left open.
                edges.publish(new Phrase(phrase.from, phrase.category, -1), phrase);
                edges.publish(new Phrase(-1, phrase.category, phrase.to), phrase);
                if (phrase.category instanceof Compound functor && !functor.isProduct()) {
                    edges.await(
                            functor.connective() == Connective.FORWARD
                                    ? new Phrase(phrase.to, functor.argument(), -1)
                                    : new Phrase(-1, functor.argument(), phrase.from),
                            other -> agenda.add(new Phrase(
                                    Math.min(phrase.from, other.from),
                                    functor.result(),
                                    Math.max(phrase.to, other.to))));
                }
            }
        }
    }

    List<Fragment> fragments() {
        return Fragment.cover(List.copyOf(found), Phrase::from, Phrase::to).stream()
                .map(cell -> new Fragment(
                        cell.get(0).from,
                        cell.get(0).to,
                        cell.stream()
                                .map(phrase -> problem.print(phrase.category))
                                .toList(),
                        List.of()))
                .toList();
    }
}
