package org.catwalk.formalism.lambek.rule;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.catwalk.deduction.forest.Derivation;
import org.catwalk.formalism.lambek.sequent.Problem;
import org.catwalk.formalism.lambek.sequent.Sequent;
import org.catwalk.formalism.lambek.sequent.Use;

/** One step of the search's derivation, on the way from its root, with what each place of the antecedent stands for. */
public final class Translation {
    /**
     * A step of the sequent proof.
     *
     * @param deduction the natural deduction of its conclusion
     * @param principal the member of the conclusion that it is about, if there is one
     * @param active the members of its last premise that it does away with
     */
    public record Line(
            SequentRule rule,
            Natural deduction,
            Optional<Natural> principal,
            List<Natural> active,
            List<Line> premises) {}

    private final Derivation<Item> step;
    private final List<Derivation<Item>> premises;
    private final AtomicInteger hypotheses;

    /** A place is empty while it is still a token. */
    private final List<Optional<Natural>> places;

    private Translation(Derivation<Item> step, List<Optional<Natural>> places, AtomicInteger hypotheses) {
        this.step = step;
        this.premises = step.premises().stream()
                .filter(premise -> premise.item() instanceof Item.Proved)
                .toList();
        this.places = places;
        this.hypotheses = hypotheses;
    }

    public static Line of(Problem problem, Derivation<Item> proof) {
        return new Translation(
                        proof, Collections.nCopies(problem.tokens().size(), Optional.empty()), new AtomicInteger())
                .follow();
    }

    private Line follow() {
        return ((SequentRule) step.rule()).follow(this);
    }

    Sequent goal() {
        return ((Item.Proved) step.item()).sequent();
    }

    Sequent premise(int index) {
        return ((Item.Proved) premises.get(index).item()).sequent();
    }

    /** Returns the entry that this step looks up, if it looks one up. */
    Optional<Use> use() {
        return step.premises().stream()
                .map(Derivation::item)
                .filter(Item.Word.class::isInstance)
                .map(word -> ((Item.Word) word).use())
                .findFirst();
    }

    Natural at(int place) {
        return places.get(place).orElseThrow();
    }

    int nextHypothesis() {
        return hypotheses.incrementAndGet();
    }

    /** Follows a premise whose antecedent is this stretch of the goal's. */
    Line over(int premise, int from, int to) {
        return new Translation(premises.get(premise), places.subList(from, to), hypotheses).follow();
    }

    /** Follows a premise whose antecedent has these members in place of a stretch of the goal's. */
    Line replacing(int premise, int from, int to, List<Natural> members) {
        List<Optional<Natural>> next = new ArrayList<>(places.subList(0, from));
        members.forEach(member -> next.add(Optional.of(member)));
        next.addAll(places.subList(to, places.size()));
        return new Translation(premises.get(premise), next, hypotheses).follow();
    }
}
