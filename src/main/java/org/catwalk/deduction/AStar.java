package org.catwalk.deduction;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import org.catwalk.limit.Budget;

/**
 * Runs a deduction best first, and stops as soon as the best derivations are certain. A derivation can score no more
 * than the total of any of its items. So every derivation that scores more than the agenda's first total is whole in the
 * chart, and the search goes on only until the last one wanted is among those.
 */
public final class AStar<I> {
    private final Deduction<I> deduction;
    private final ScoredAgenda<I> agenda;
    private final Predicate<I> isGoal;
    private final ToLongFunction<I> goalScore;
    private final List<Ranking.Goal> goals = new ArrayList<>();

    private long bestScore = Long.MIN_VALUE;
    /** The total of the item that is being taken, or else of the next. */
    private long bound = Long.MAX_VALUE;

    private int taken;
    private int wanted;

    /**
     * Takes over the agenda of a deduction that has concluded nothing yet.
     *
     * @param outside at least what the rest of any derivation adds to the item's score; no conclusion's total may exceed
     *     that of one of its premises
     * @param goalScore what being the goal adds, which is 0 or less
     */
    public AStar(Deduction<I> deduction, ToLongFunction<I> outside, Predicate<I> isGoal, ToLongFunction<I> goalScore) {
        this.deduction = deduction;
        this.agenda = deduction.orderByScore(outside);
        this.isGoal = isGoal;
        this.goalScore = goalScore;
    }

    /**
     * Finds the best derivations, after the axioms have been concluded. The count is exact if there are fewer than were
     * asked for, and is otherwise unknown. A later call that asks for more goes on from where this one stopped.
     */
    public Derivations<Derivation<I>> run(int most, Consumer<ChartEntry<I>> consequences, Budget budget) {
        wanted = most;
        bound = agenda.bound();
        while (bound > bestScore) {
            step(consequences);
        }
        Ranking ranking = ranking();
        List<Ranking.Ranked> found = ranking.first(most, budget);
        // The first is certain even in a tie, because ties go to the oldest edge. The others must beat the agenda.
        while (most > 1 && !agenda.isEmpty() && bound >= lastScore(found)) {
            long last = lastScore(found);
            for (int enough = taken + taken / 4 + 1; taken < enough && !agenda.isEmpty() && bound >= last; ) {
                step(consequences);
            }
            ranking = ranking();
            found = ranking.first(most, budget);
        }
        deduction.endWith(goals);
        int size = found.size();
        return listed(ranking, size < most ? new Count.Finite(BigInteger.valueOf(size)) : new Count.Unknown(size));
    }

    /** After a limit, returns those of the best derivations whose place is certain. */
    public Derivations<Derivation<I>> certain(Budget budget) {
        Ranking ranking = ranking();
        long above = ranking.first(wanted, budget).stream()
                .filter(derivation -> derivation.score() > bound)
                .count();
        boolean first = !goals.isEmpty() && bestScore >= bound;
        return listed(ranking, new Count.Unknown((int) Math.max(above, first ? 1 : 0)));
    }

    private long lastScore(List<Ranking.Ranked> found) {
        return found.size() < wanted ? Long.MIN_VALUE : found.get(wanted - 1).score();
    }

    private void step(Consumer<ChartEntry<I>> consequences) {
        int id = agenda.take();
        I item = deduction.item(id);
        taken++;
        if (isGoal.test(item)) {
            Ranking.Goal goal = new Ranking.Goal(id, goalScore.applyAsLong(item));
            goals.add(goal);
            bestScore = Math.max(bestScore, agenda.inside[id] + goal.score());
        }
        deduction.takeInTurn(id, consequences);
        bound = agenda.bound();
    }

    private Ranking ranking() {
        return new Ranking(deduction.edges(), goals, agenda.inside, agenda.bestEdges);
    }

    private Derivations<Derivation<I>> listed(Ranking ranking, Count count) {
        return new Derivations<>(
                count,
                (index, budget) -> Derivation.ranked(ranking, index, deduction::item, deduction.edges(), budget));
    }
}
