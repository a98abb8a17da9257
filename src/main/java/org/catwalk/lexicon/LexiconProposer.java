package org.catwalk.lexicon;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.catwalk.category.Notation;
import org.catwalk.grammar.advice.Alternative;
import org.catwalk.grammar.advice.Candidate;
import org.catwalk.grammar.advice.Complaint;
import org.catwalk.grammar.advice.Proposer;
import org.catwalk.grammar.advice.Slip;
import org.catwalk.grammar.advice.slash.SlashProposer;
import org.catwalk.grammar.option.Settings;
import org.catwalk.limit.Budget;
import org.catwalk.source.SourceText;
import org.catwalk.text.Prose;

/** Proposes what suits any slash categories, and also that the file names the wrong notation. */
final class LexiconProposer implements Proposer {
    private final Lexicon lexicon;
    private final SlashProposer slashes;

    LexiconProposer(Lexicon lexicon, Predicate<Settings> composes) {
        this.lexicon = lexicon;
        this.slashes = new SlashProposer(new LexiconForms(lexicon, composes));
    }

    @Override
    public List<Candidate> candidates(Complaint complaint, Budget budget) {
        List<Candidate> all = new ArrayList<>(slashes.candidates(complaint, budget));
        if (complaint.isRejection()) {
            all.add(otherNotation(complaint.source()));
        }
        return all;
    }

    /** That is likely where the backslashes of the whole file would give the goal only in the other notation. */
    private Candidate otherNotation(SourceText source) {
        Notation other = lexicon.notation().other();
        long lines = lexicon.entries().stream()
                .map(entry -> entry.written().category())
                .distinct()
                .filter(written -> source.text(written).contains("\\"))
                .count();
        boolean reachable = Warnings.reachesGoal(lexicon);
        String reads = other == Notation.RESULT_FIRST ? "argument" : "result";
        String written = other == Notation.RESULT_FIRST ? "result" : "argument";
        return new Candidate(
                Slip.NOTATION,
                "",
                List.of(lexicon.header().naming(other)),
                reachable ? 1 + Math.log(1.0 + lines) : lines > 1 ? -6 : -1,
                Prose.of("Begin the file with {}.", Prose.formula("notation " + other.keyword())),
                () -> Prose.of("This file is read with the " + reads
                        + " before each backslash, but the sentence needs the " + written + " there."));
    }

    @Override
    public List<Candidate> lastResorts(Complaint complaint, Budget budget) {
        return slashes.lastResorts(complaint, budget);
    }

    @Override
    public List<Alternative> alternatives(Complaint complaint, Budget budget) {
        return slashes.alternatives(complaint, budget);
    }

    @Override
    public Prose reason(Complaint complaint, Budget budget) {
        return slashes.reason(complaint, budget);
    }
}
