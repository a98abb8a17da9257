package org.catwalk.grammar.generation;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.catwalk.limit.Budget;

/**
 * Answers each question once, where answers are built from the answers to other questions. Entries without words can
 * make a question depend on itself; it is then answered again until nothing grows.
 */
public final class FixedPoint<Q, A> {
    private final A nothing;
    private final Function<Q, A> rule;
    private final Budget budget;
    private final Map<Q, A> answers = new HashMap<>();
    private final Set<Q> settled = new HashSet<>();
    private final Set<Q> asked = new HashSet<>();
    private final Set<Q> open = new HashSet<>();
    private boolean circular;
    private boolean grew;

    /** The rule answers one question, and may {@link #ask} others. */
    public FixedPoint(A nothing, Function<Q, A> rule, Budget budget) {
        this.nothing = nothing;
        this.rule = rule;
        this.budget = budget;
    }

    public A solve(Q question) {
        A answer;
        do {
            asked.clear();
            circular = false;
            grew = false;
            answer = ask(question);
        } while (circular && grew);
        settled.addAll(asked);
        return answer;
    }

    public A ask(Q question) {
        budget.tick();
        if (!settled.contains(question) && asked.add(question)) {
            budget.requireRoomFor(answers.size());
            open.add(question);
            A answer = rule.apply(question);
            open.remove(question);
            grew |= !answer.equals(requireNonNullElse(answers.put(question, answer), nothing));
        }
        circular |= open.contains(question);
        return answers.getOrDefault(question, nothing);
    }
}
