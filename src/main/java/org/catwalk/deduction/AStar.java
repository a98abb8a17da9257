package org.catwalk.deduction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import org.catwalk.deduction.forest.Derivation;
import org.catwalk.deduction.forest.Ranking;
import org.catwalk.deduction.forest.Sameness;
import org.catwalk.deduction.listing.Count;
import org.catwalk.deduction.listing.Derivations;
import org.catwalk.limit.Budget;
import org.jspecify.annotations.Nullable;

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

    private @Nullable Sameness<?> sameness;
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

    /** Makes it list one derivation of each reading. */
    public AStar<I> distinct(Sameness<?> sameness) {
        this.sameness = sameness;
        return this;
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
        Ranking<I> ranking = ranking();
        // The first is certain even in a tie, because ties go to the oldest edge. The others must beat the agenda.
        while (most > 1 && !agenda.isEmpty() && bound >= lastScore(ranking, budget)) {
            long last = lastScore(ranking, budget);
            for (int enough = taken + taken / 4 + 1; taken < enough && !agenda.isEmpty() && bound >= last; ) {
                step(consequences);
            }
            ranking = ranking();
        }
        deduction.endWith(goals);
        return deduction.compared(ranking.first(most, budget));
    }

    /** After a limit, returns those of the best derivations whose place is certain. */
    public Derivations<Derivation<I>> certain(Budget budget) {
        Ranking<I> ranking = ranking();
        long above = Arrays.stream(ranking.scores(wanted, budget))
                .filter(score -> score > bound)
                .count();
        boolean first = !goals.isEmpty() && bestScore >= bound;
        return new Derivations<>(new Count.Unknown((int) Math.max(above, first ? 1 : 0)), ranking::get);
    }

    private long lastScore(Ranking<I> ranking, Budget budget) {
        long[] scores = ranking.scores(wanted, budget);
        return scores.length < wanted ? Long.MIN_VALUE : scores[wanted - 1];
    }

    private void step(Consumer<ChartEntry<I>> consequences) {
        int id = agenda.take();
        I item = deduction.item(id);
        taken++;
        if (isGoal.test(item)) {
            Ranking.Goal goal = new Ranking.Goal(id, goalScore.applyAsLong(item));
            goals.add(goal);
            bestScore = Math.max(bestScore, agenda.best.inside(id) + goal.score());
        }
        deduction.takeInTurn(id, consequences);
        bound = agenda.bound();
    }

    private Ranking<I> ranking() {
        return new Ranking<>(deduction::item, agenda.best, goals, sameness);
    }
}
