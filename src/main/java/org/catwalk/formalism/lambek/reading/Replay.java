package org.catwalk.formalism.lambek.reading;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.catwalk.category.Compound;
import org.catwalk.deduction.Derivation;
import org.catwalk.deduction.Rule;
import org.catwalk.formalism.lambek.sequent.Item;
import org.catwalk.formalism.lambek.sequent.Problem;
import org.catwalk.formalism.lambek.sequent.Rules;
import org.catwalk.formalism.lambek.sequent.Sequent;

/** Follows a derivation of the search from its root, and makes of it a natural deduction and a proof in sequents. */
final class Replay {
    /**
     * A step of the sequent proof.
     *
     * @param deduction the natural deduction of its conclusion
     * @param principal the member of the conclusion that it is about, if there is one
     * @param active the members of its last premise that it does away with
     */
    record Line(Rule rule, Natural deduction, Optional<Natural> principal, List<Natural> active, List<Line> premises) {}

    private int hypotheses;

    private Replay() {}

    static Line of(Problem problem, Derivation<Item> proof) {
        return new Replay().follow(proof, Collections.nCopies(problem.tokens().size(), Optional.empty()));
    }

    /** Each place of the antecedent has its deduction, unless it is still a token. */
    private Line follow(Derivation<Item> step, List<Optional<Natural>> places) {
        Sequent goal = sequent(step);
        List<Derivation<Item>> premises = step.premises().stream()
                .filter(premise -> premise.item() instanceof Item.Proved)
                .toList();
        Rules rule = (Rules) step.rule();
        if (rule == Rules.AXIOM || rule == Rules.FOCUS) {
            return rule == Rules.AXIOM
                    ? new Line(rule, places.get(0).orElseThrow(), places.get(0), List.of(), List.of())
                    : follow(
                            premises.get(0),
                            chosen(step, sequent(premises.get(0)).focus(), places));
        }
        Derivation<Item> first = premises.get(0);
        int width = sequent(first).size();
        if (rule == Rules.PRODUCT_RIGHT) {
            List<Line> halves = List.of(
                    follow(first, places.subList(0, width)),
                    follow(premises.get(1), places.subList(width, places.size())));
            return new Line(
                    rule,
                    Natural.step(
                            Natural.Kind.PAIR,
                            goal.succedent(),
                            "⊗I",
                            0,
                            halves.stream().map(Line::deduction).toList()),
                    Optional.empty(),
                    List.of(),
                    halves);
        }
        if (rule == Rules.FORWARD_RIGHT || rule == Rules.BACKWARD_RIGHT) {
            int index = ++hypotheses;
            int end = rule == Rules.FORWARD_RIGHT ? places.size() : 0;
            Compound slash = (Compound) goal.succedent();
            List<Natural> hypothesis = List.of(Natural.hypothesis(slash.argument(), index));
            Line body = follow(first, replaced(places, end, end, hypothesis));
            Natural made = Natural.step(
                    Natural.Kind.INTRODUCTION,
                    slash,
                    slash.connective().symbol() + "I",
                    index,
                    List.of(body.deduction));
            return new Line(rule, made, Optional.empty(), hypothesis, List.of(body));
        }
        int at = goal.focus();
        Natural focus = places.get(at).orElseThrow();
        if (rule == Rules.PRODUCT_LEFT) {
            int index = ++hypotheses;
            List<Natural> halves = focus.halves(index);
            Line body = follow(first, replaced(places, at, at + 1, halves));
            return new Line(
                    rule,
                    Natural.step(Natural.Kind.OPENING, goal.succedent(), "⊗E", index, List.of(focus, body.deduction)),
                    places.get(at),
                    halves,
                    List.of(body));
        }
        boolean forward = rule == Rules.FORWARD_LEFT;
        int from = forward ? at : at - width;
        Line argument = follow(first, forward ? places.subList(at + 1, at + 1 + width) : places.subList(from, at));
        List<Natural> result = List.of(Natural.step(
                Natural.Kind.ELIMINATION,
                ((Compound) focus.category).result(),
                forward ? "/E" : "\\E",
                0,
                forward ? List.of(focus, argument.deduction) : List.of(argument.deduction, focus)));
        Line rest = follow(premises.get(1), replaced(places, from, from + width + 1, result));
        return new Line(rule, rest.deduction, places.get(at), result, List.of(argument, rest));
    }

    private static List<Optional<Natural>> chosen(Derivation<Item> focus, int at, List<Optional<Natural>> places) {
        for (Derivation<Item> premise : focus.premises()) {
            if (premise.item() instanceof Item.Word word) {
                return replaced(
                        places, at, at + word.use().to() - word.use().from(), List.of(Natural.leaf(word.use())));
            }
        }
        return places;
    }

    private static List<Optional<Natural>> replaced(
            List<Optional<Natural>> places, int from, int to, List<Natural> members) {
        List<Optional<Natural>> next = new ArrayList<>(places.subList(0, from));
        members.forEach(member -> next.add(Optional.of(member)));
        next.addAll(places.subList(to, places.size()));
        return next;
    }

    private static Sequent sequent(Derivation<Item> step) {
        return ((Item.Proved) step.item()).sequent();
    }
}
