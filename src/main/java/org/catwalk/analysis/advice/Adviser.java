package org.catwalk.analysis.advice;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.catwalk.grammar.Reading;
import org.catwalk.grammar.advice.Alternative;
import org.catwalk.grammar.advice.Candidate;
import org.catwalk.grammar.advice.Complaint;
import org.catwalk.grammar.advice.Proposer;
import org.catwalk.grammar.advice.Slip;
import org.catwalk.grammar.option.OptionException;
import org.catwalk.limit.Budget;
import org.catwalk.limit.LimitReached;
import org.catwalk.limit.Workers;
import org.catwalk.parsing.Parse;
import org.catwalk.parsing.Verdict;
import org.catwalk.text.Prose;

/**
 * Finds the mistake behind a verdict that the user did not expect. It looks in the sentence, in the options and in the
 * grammar, where the formalism's {@link Proposer} makes the guesses. It tries each guess, and ranks those that work.
 */
public final class Adviser {
    private static final int LONGEST_REASON = 250;

    /** Once an edit satisfies the whole suite, guesses that cost this much more are not worth trying. */
    private static final double MARGIN = 3.5;

    private final Question question;
    private final Budget budget;
    private final Consumer<Counsel> progress;
    private final Trials trials;
    private final Proposer proposer;
    private final List<Finding> found = new ArrayList<>();
    private final Set<String> triedTexts = new HashSet<>();
    private Prose reason;

    /** This is true whatever the advice, so it serves when the best finding has no reason of its own to give. */
    private Prose plainReason;

    private Adviser(Question question, Budget budget, Consumer<Counsel> progress) {
        this.question = question;
        this.budget = budget;
        this.progress = progress;
        this.trials = new Trials(question, budget::isSpent);
        this.proposer = question.grammar().proposer();
        this.reason = Prose.of(
                question.isRejection() ? "The grammar gives {} no reading." : "The entries of {} fit together.",
                Prose.words(question.words()));
        this.plainReason = reason;
    }

    /**
     * Answers the question, with the best advice so far if the budget is spent first.
     *
     * @param progress is given the answer so far, on the calling thread, each time that it gets better
     * @throws OptionException if the question is about a reading that the sentence does not have
     */
    public static Counsel advise(Question question, Budget budget, Consumer<Counsel> progress) {
        Parse parse = question.parse();
        if (question.wish() instanceof Question.Wish.Without without
                && parse.verdict() == Verdict.ACCEPTED
                && (without.reading().signum() < 0 || !parse.count().exceeds(without.reading()))) {
            throw new OptionException("there is no reading " + without.reading().add(BigInteger.ONE)
                    + "; the sentence has " + parse.tally());
        }
        if (!question.isOpen()) {
            Prose reason = parse.verdict() == Verdict.REJECTED
                    ? Prose.of("{} is rejected already.", Prose.words(parse.words()))
                    : Prose.plain(parse.reason());
            return new Counsel(reason, List.of(), Counsel.State.FINISHED);
        }
        return new Adviser(question, budget, progress).run();
    }

    private Counsel run() {
        try {
            search();
            return counsel(trials.timedOut() ? Counsel.State.CUT_SHORT : Counsel.State.FINISHED);
        } catch (LimitReached | OutOfMemoryError stop) {
            return counsel(Counsel.State.CUT_SHORT);
        }
    }

    private Counsel counsel(Counsel.State state) {
        return new Counsel(reason, found.stream().map(Finding::advice).toList(), state);
    }

    private void search() {
        // The reason that needs no advice comes first, so that there is one however soon time runs out.
        Complaint bare = complaint(List.of());
        if (question.isRejection()) {
            explain(() -> Prose.plain(question.parse().reason()));
        }
        explain(() -> proposer.reason(bare, trials.budget()));
        plainReason = reason;
        progress.accept(counsel(Counsel.State.SEARCHING));
        Evidence evidence = new Evidence(question, trials, budget);
        Complaint complaint = complaint(evidence.examples());
        OtherWording wording = new OtherWording(question, evidence);
        if (question.isRejection()) {
            wording.nearMiss().ifPresent(miss -> explain(() -> miss));
            wording.find(trials, budget).forEach(this::keep);
            List<Alternative> alternatives = proposer.alternatives(complaint, budget);
            new OtherOptions(question, trials, evidence)
                    .find(alternatives, budget)
                    .forEach(this::keep);
        }
        Predicate<Candidate> sensible = candidate -> !wording.isPunctuated(candidate.word());
        EditJudge judge =
                new EditJudge(question, complaint, trials, evidence, new Neighbours(question, trials, budget));
        attempt(proposer.candidates(complaint, budget), sensible, judge, evidence);
        if (found.stream()
                .noneMatch(finding -> convinces(finding, evidence) && finding.cost() < Slip.NEW_CATEGORY.cost())) {
            attempt(proposer.lastResorts(complaint, budget), sensible, judge, evidence);
        }
    }

    private Complaint complaint(List<Complaint.Example> examples) {
        List<Reading> unwanted = new ArrayList<>();
        List<Reading> wanted = new ArrayList<>();
        Parse parse = question.parse();
        Optional<BigInteger> chosen = question.wish() instanceof Question.Wish.Without without
                ? Optional.of(without.reading())
                : Optional.empty();
        chosen.ifPresent(index -> unwanted.add(parse.reading(index, budget)));
        for (int i = 0; i < EditJudge.MOST_READINGS && parse.count().exceeds(BigInteger.valueOf(i)); i++) {
            if (!chosen.equals(Optional.of(BigInteger.valueOf(i)))) {
                (chosen.isPresent() ? wanted : unwanted).add(parse.reading(BigInteger.valueOf(i), budget));
            }
        }
        return new Complaint(question.source(), question.words(), question.settings(), unwanted, wanted, examples);
    }

    /** Tries the cheapest first, on every core. Results are taken in order, so that each run gives the same advice. */
    private void attempt(
            List<Candidate> candidates, Predicate<Candidate> sensible, EditJudge judge, Evidence evidence) {
        record Tried(Candidate candidate, Optional<Finding> finding) {}
        List<Candidate> ordered = candidates.stream()
                .filter(sensible)
                .sorted(Comparator.comparingDouble(Candidate::cost))
                .filter(candidate -> triedTexts.add(candidate.edits().toString()))
                .toList();
        Workers.inOrder(
                ordered,
                (candidate, abandoned) ->
                        new Tried(candidate, budget.isSpent() ? Optional.empty() : judge.judge(candidate)),
                tried -> {
                    budget.check();
                    tried.finding.ifPresent(this::keep);
                    return found.stream()
                            .noneMatch(finding -> finding.advice() instanceof Advice.Editing
                                    && convinces(finding, evidence)
                                    && tried.candidate.cost() > finding.cost() + MARGIN);
                });
    }

    private static boolean convinces(Finding finding, Evidence evidence) {
        return finding.breaks() == 0 && finding.mends() == evidence.failing().size();
    }

    private void keep(Finding finding) {
        // A trial that was stopped halfway may have counted the suite's lines wrongly.
        budget.check();
        if (found.stream()
                .anyMatch(other ->
                        other.effect().equals(finding.effect()) && Finding.BEST_FIRST.compare(other, finding) <= 0)) {
            return;
        }
        found.removeIf(other -> other.effect().equals(finding.effect()));
        int place = (int) found.stream()
                .filter(other -> Finding.BEST_FIRST.compare(other, finding) <= 0)
                .count();
        found.add(place, finding);
        if (place == 0) {
            reason = plainReason;
            explain(finding.reason());
        }
        progress.accept(counsel(Counsel.State.SEARCHING));
    }

    /** Takes a better reason, unless it cannot be had in time or is too long to read. */
    private void explain(Supplier<Prose> better) {
        try {
            Prose said = better.get();
            String text = said.toString();
            if (text.codePointCount(0, text.length()) <= LONGEST_REASON) {
                reason = said;
            }
        } catch (LimitReached spent) {
            // The reason that we have is true too.
        }
    }
}
