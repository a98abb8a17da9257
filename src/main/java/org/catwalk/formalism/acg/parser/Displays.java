package org.catwalk.formalism.acg.parser;

import java.util.List;
import java.util.Optional;
import org.catwalk.figure.chart.GoalTree;
import org.catwalk.figure.proof.StepFigure;
import org.catwalk.formalism.acg.parser.shared.Illustrator;
import org.catwalk.formalism.acg.parser.tabulated.Tabulation;
import org.catwalk.grammar.StepDisplay;
import org.catwalk.grammar.StepPanel;

/** How the stepper shows each algorithm: its panels, and the legend of its notation. */
final class Displays {
    private static final StepPanel TREE = new StepPanel(
            "Goal tree",
            true,
            (steps, step) -> Optional.of(GoalTree.of(steps, step, row -> ((Illustrator) row.narrator()).heading(row))));
    private static final StepPanel RULES = panel(Illustrator.RULES, true);
    private static final StepPanel FACTS = panel(Illustrator.FACTS, false);
    private static final StepPanel OPEN = panel(Illustrator.OPEN, true);

    private Displays() {}

    private static StepPanel panel(String title, boolean large) {
        return new StepPanel(title, large, (steps, step) -> ((Illustrator) step.narrator()).figure(title, step));
    }

    static StepDisplay of(Method method, boolean readsWords) {
        StepDisplay plain =
                new StepDisplay(true, method == Method.CHART && readsWords, List.of(), List.of(), StepFigure::of);
        return switch (method) {
            case CHART ->
                positions(plain.with(List.of(RULES, FACTS)))
                        .explaining(
                                "S 0…? ← NP • loves 1…? NP ?…?",
                                "A rule for an S that starts at 0. What is before the dot has been found, and what is after it is still sought.")
                        .explaining(
                                "L.2",
                                "A part of the entry of L, which has a rule of its own because the entry branches there.")
                        .explaining(
                                "x : NP; · ⊢ x : |b| ⊸ |a b|",
                                "In the slides' notation: some NP turns the suffix “b” into the suffix “a b”, so it is “a”.");
            case TOPDOWN ->
                terms(plain.with(List.of(TREE, OPEN))).explaining("?", "A part of the term that is still to be built.");
            case TABULATED -> proved(terms(plain.with(List.of(TREE)).withTables(List.of(Tabulation.TABLE))));
            case SEQUENT ->
                proved(
                        positions(plain.with(List.of(TREE, RULES, FACTS)))
                                .explaining(
                                        "⟨NP 0…1 ⊢ S 0…2⟩",
                                        "A goal: a term of type S over the words from 0 to 2, which uses the hypothesis before ⊢ once."));
            case INCREMENTAL -> signs(plain.with(List.of(TREE, OPEN)));
            case SLIDES ->
                signs(plain.with(List.of(TREE, OPEN)))
                        .explaining(
                                "⟨J, λz. John z, NP⁻⟩",
                                "In the slides' notation: an abstract term, its image, and its type with a sign.")
                        .explaining("Y := J", "A link gives the unknown Y this value, in every item.");
        };
    }

    private static StepDisplay positions(StepDisplay display) {
        return display.explaining(
                        "NP 0…1",
                        "An NP over the words from position 0 to position 1. A ? is a position that is not known yet.")
                .explaining(
                        "Site(3,1,4,0)",
                        "A phrase that is no plain string has a position for each atom of its object type.");
    }

    private static StepDisplay terms(StepDisplay display) {
        return display.explaining(
                "⟨x1:NP; x1 sleeps; S⟩",
                "A goal: a term of type S whose image is “x1 sleeps”, and which uses the hypothesis x1 once.");
    }

    private static StepDisplay proved(StepDisplay display) {
        return display.explaining("✓", "The goal is proved. Without this mark it is only asked for.");
    }

    private static StepDisplay signs(StepDisplay display) {
        return display.explaining(
                        "NP⁺ 2…?", "An NP is wanted from position 2 on. A ? is a position that is not known yet.")
                .explaining("NP⁻ 0…1", "An NP over the first word is on offer.")
                .explaining("NP°", "An offer that has been linked, and so is used up.")
                .explaining(
                        "X, Y, x1", "A capital is an unknown, which stands for a wanted term. An x is a hypothesis.");
    }
}
