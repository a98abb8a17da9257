package org.catwalk.formalism.lambek.advice;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.catwalk.formalism.lambek.sequent.Problem;
import org.catwalk.formalism.lambek.sequent.Pruning;
import org.catwalk.formalism.lambek.sequent.Variant;
import org.catwalk.grammar.advice.Alternative;
import org.catwalk.grammar.advice.Candidate;
import org.catwalk.grammar.advice.Complaint;
import org.catwalk.grammar.advice.Proposer;
import org.catwalk.grammar.advice.Slip;
import org.catwalk.grammar.option.Option;
import org.catwalk.lexicon.Lexicon;
import org.catwalk.limit.Budget;
import org.catwalk.text.Prose;

/**
 * Proposes a looser calculus beside the changes to entries. A bare sequent has no entries to change.
 *
 * @param calculus the option that names the calculus, which is also the keyword of the file's statement
 */
public record LambekProposer(Proposer entries, Option calculus, Lexicon lexicon, Function<Complaint, Problem> problems)
        implements Proposer {
    @Override
    public List<Candidate> candidates(Complaint complaint, Budget budget) {
        Problem problem = problems.apply(complaint);
        List<Candidate> all = new ArrayList<>(problem.bare() ? List.of() : entries.candidates(complaint, budget));
        if (complaint.settings().get(calculus).isEmpty() && !problem.bare()) {
            for (Variant other : Variant.values()) {
                if (other != problem.variant() && other.allows(problem.variant()) == complaint.isRejection()) {
                    lexicon.choosing(calculus.name(), other.toString())
                            .ifPresent(edit -> all.add(new Candidate(
                                    Slip.GOAL,
                                    "",
                                    List.of(edit),
                                    doubt(other) - (complaint.isRejection() ? 0 : 3),
                                    Prose.of("Make the file's calculus " + other + "."),
                                    () -> complaint.isRejection()
                                            ? shutOut(problem, other)
                                            : letIn(problem.variant(), other))));
                }
            }
        }
        return all;
    }

    @Override
    public List<Candidate> lastResorts(Complaint complaint, Budget budget) {
        return problems.apply(complaint).bare() ? List.of() : entries.lastResorts(complaint, budget);
    }

    @Override
    public List<Alternative> alternatives(Complaint complaint, Budget budget) {
        Problem problem = problems.apply(complaint);
        List<Alternative> all = new ArrayList<>(problem.bare() ? List.of() : entries.alternatives(complaint, budget));
        String own = lexicon.choice(calculus.name()).orElse(Variant.L.toString());
        for (Variant other : Variant.values()) {
            if (other != problem.variant() && other.allows(problem.variant())) {
                boolean isOwn = other.toString().equals(own);
                all.add(new Alternative(
                        complaint.settings().with(calculus.name(), isOwn ? "" : other.toString()),
                        isOwn ? -2 : doubt(other),
                        Prose.of("Use the calculus " + other + "."),
                        shutOut(problem, other)));
            }
        }
        return all;
    }

    /** L* accepts so much that it is seldom what a linguist means. */
    private static double doubt(Variant other) {
        return other == Variant.L_STAR ? 4 : 0;
    }

    private static Prose shutOut(Problem problem, Variant looser) {
        return Prose.of(
                "{} needs "
                        + (looser == Variant.L
                                ? "its antecedent regrouped"
                                : problem.variant() == Variant.L
                                        ? "an empty antecedent"
                                        : "more than trees as antecedents")
                        + ", which " + looser + " allows and " + problem.variant() + " does not.",
                problem.bare() ? Prose.of("The sequent") : Prose.words(problem.tokens()));
    }

    private static Prose letIn(Variant variant, Variant stricter) {
        return Prose.of(
                "The proof uses " + (stricter == Variant.L ? "an empty antecedent" : "a regrouped or empty antecedent")
                        + ", which " + variant + " allows and " + stricter + " does not.");
    }

    @Override
    public Prose reason(Complaint complaint, Budget budget) {
        Problem problem = problems.apply(complaint);
        if (!problem.bare()) {
            return entries.reason(complaint, budget);
        }
        if (!complaint.isRejection()) {
            return Prose.of("The sequent is a theorem of " + problem.variant() + ", whatever the lexicon says.");
        }
        Pruning pruning = new Pruning(problem);
        return pruning.obstacle(problem.root())
                .map(obstacle -> Prose.of(
                        "The sequent can have no proof in " + problem.variant() + ": {}.",
                        pruning.reason(obstacle, problem.root())))
                .orElse(Prose.of("The atoms balance, but no order of the rules proves the sequent in "
                        + problem.variant() + "."));
    }
}
