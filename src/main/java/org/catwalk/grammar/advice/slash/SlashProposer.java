package org.catwalk.grammar.advice.slash;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.catwalk.grammar.advice.Alternative;
import org.catwalk.grammar.advice.Candidate;
import org.catwalk.grammar.advice.Complaint;
import org.catwalk.grammar.advice.Proposer;
import org.catwalk.grammar.advice.Slip;
import org.catwalk.grammar.option.Option;
import org.catwalk.limit.Budget;
import org.catwalk.source.Edit;
import org.catwalk.text.Prose;

/** Guesses at the mistake in a lexicon of slash categories. */
public record SlashProposer(SlashLexicon lexicon) implements Proposer {
    /** A category that the whole sentence may have, and how odd it would be to ask for it. */
    private record Goal(Form category, double doubt) {}

    @Override
    public List<Candidate> candidates(Complaint complaint, Budget budget) {
        Situation situation = new Situation(lexicon, complaint, budget);
        if (!complaint.isRejection()) {
            return new Narrowing(situation).candidates();
        }
        List<Candidate> all = new ArrayList<>(new Widening(situation).candidates());
        if (complaint.settings().get(Option.GOAL).isEmpty()) {
            goals(situation).forEach(goal -> settingGoal(situation, goal).ifPresent(all::add));
        }
        return all;
    }

    @Override
    public List<Candidate> lastResorts(Complaint complaint, Budget budget) {
        return complaint.isRejection()
                ? new Widening(new Situation(lexicon, complaint, budget)).lastResorts()
                : List.of();
    }

    @Override
    public List<Alternative> alternatives(Complaint complaint, Budget budget) {
        Situation situation = new Situation(lexicon, complaint, budget);
        String sought = situation.editor.print(situation.inventory.goal());
        return goals(situation).stream()
                .map(goal -> {
                    Alternative other = Alternative.goal(complaint, situation.editor.print(goal.category), sought);
                    return new Alternative(other.settings(), goal.doubt, other.text(), other.reason());
                })
                .toList();
    }

    @Override
    public Prose reason(Complaint complaint, Budget budget) {
        Situation situation = new Situation(lexicon, complaint, budget);
        return complaint.isRejection() ? new Wording(situation).standstill() : new Narrowing(situation).reason();
    }

    private List<Goal> goals(Situation situation) {
        Set<Form> forms = new LinkedHashSet<>();
        situation
                .phrases(situation.leaves(), situation.budget)
                .over(0, situation.words().size())
                .forEach(phrase -> forms.add(phrase.category()));
        forms.addAll(situation.inventory.arguments());
        forms.remove(situation.inventory.goal());
        return forms.stream()
                .filter(form -> !form.hasVariable() && situation.mayProve(situation.leaves(), form))
                // A sentence that a faulty entry leaves wanting an argument is a functor too, so a functor is doubted.
                .map(form -> new Goal(
                        form,
                        (form instanceof Form.Atom
                                        ? 0
                                        : situation.inventory.having(form).isEmpty() ? 3.5 : 2)
                                + (situation.inventory.isSought(form) ? 0 : 3)))
                .toList();
    }

    /** The file's goal is wrong if no entry gives it, and perhaps if no entry wants what the sentence is. */
    private Optional<Candidate> settingGoal(Situation situation, Goal goal) {
        Form sought = situation.inventory.goal();
        String category = situation.editor.print(goal.category);
        List<Edit> edits = lexicon.settingGoal(situation.complaint.source(), category);
        Prose reason = Alternative.goal(situation.complaint, category, situation.editor.print(sought))
                .reason();
        double doubt = situation.inventory.isStray(sought) ? -4 : situation.inventory.isStray(goal.category) ? -2 : 1.5;
        return Optional.of(new Candidate(
                        Slip.GOAL,
                        "",
                        edits,
                        doubt + (goal.category instanceof Form.Atom ? 0 : 5),
                        Prose.of("Make {} the grammar's goal.", Prose.formula(category)),
                        () -> reason))
                .filter(candidate -> !edits.isEmpty());
    }
}
