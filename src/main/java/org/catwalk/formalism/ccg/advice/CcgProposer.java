package org.catwalk.formalism.ccg.advice;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.catwalk.formalism.ccg.parser.CcgCalculus;
import org.catwalk.grammar.advice.Alternative;
import org.catwalk.grammar.advice.Candidate;
import org.catwalk.grammar.advice.Complaint;
import org.catwalk.grammar.advice.Proposer;
import org.catwalk.grammar.advice.slash.SlashProposer;
import org.catwalk.grammar.option.Option;
import org.catwalk.grammar.option.Settings;
import org.catwalk.limit.Budget;
import org.catwalk.text.Prose;

/**
 * Proposes what suits any slash categories, and also to lift an obstacle that only CCG has.
 *
 * @param calculi gives the grammar's rules under some settings
 * @param rules the option that chooses the rules
 */
public record CcgProposer(Function<Settings, CcgCalculus> calculi, Option rules) implements Proposer {
    private Proposer slashes(Complaint complaint) {
        return new SlashProposer(new CcgForms(calculi.apply(complaint.settings()), complaint));
    }

    private Obstacles obstacles(Complaint complaint, Budget budget) {
        return new Obstacles(calculi.apply(complaint.settings()), complaint, budget);
    }

    @Override
    public List<Candidate> candidates(Complaint complaint, Budget budget) {
        CcgCalculus calculus = calculi.apply(complaint.settings());
        CcgForms forms = new CcgForms(calculus, complaint);
        List<Candidate> all = new ArrayList<>(new SlashProposer(forms).candidates(complaint, budget));
        all.replaceAll(forms::weighed);
        if (complaint.isRejection()) {
            Obstacles obstacles = obstacles(complaint, budget);
            all.addAll(obstacles.ruleEdits(rules));
            all.addAll(obstacles.modeEdits());
            all.addAll(RuleSlips.of(calculus.lexicon(), forms));
            all.addAll(MissingRules.of(calculus, complaint.words(), budget));
        } else {
            all.addAll(new Overreach(calculus, complaint).candidates(rules));
        }
        return all;
    }

    @Override
    public List<Candidate> lastResorts(Complaint complaint, Budget budget) {
        return slashes(complaint).lastResorts(complaint, budget);
    }

    @Override
    public List<Alternative> alternatives(Complaint complaint, Budget budget) {
        return Stream.concat(
                        slashes(complaint).alternatives(complaint, budget).stream(),
                        obstacles(complaint, budget).alternatives(rules).stream())
                .toList();
    }

    @Override
    public Prose reason(Complaint complaint, Budget budget) {
        return slashes(complaint).reason(complaint, budget);
    }
}
