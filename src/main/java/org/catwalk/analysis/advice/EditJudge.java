package org.catwalk.analysis.advice;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.catwalk.deduction.listing.Count;
import org.catwalk.grammar.Grammar;
import org.catwalk.grammar.Reading;
import org.catwalk.grammar.advice.Candidate;
import org.catwalk.grammar.advice.Complaint;
import org.catwalk.grammar.option.Settings;
import org.catwalk.limit.LimitReached;
import org.catwalk.parsing.Parse;
import org.catwalk.parsing.Verdict;
import org.catwalk.source.Edit;
import org.catwalk.source.SourceText;

/** Tries a formalism's candidate: makes its edits, reads the grammar again, and parses the sentence and the suite. */
final class EditJudge {
    private static final double VOUCHED_FOR = 1;
    private static final double OPEN_LINE = 2;
    static final int MOST_READINGS = 40;

    private final Question question;
    private final Complaint complaint;
    private final Trials trials;
    private final Evidence evidence;
    private final Neighbours neighbours;

    EditJudge(Question question, Complaint complaint, Trials trials, Evidence evidence, Neighbours neighbours) {
        this.question = question;
        this.complaint = complaint;
        this.trials = trials;
        this.evidence = evidence;
        this.neighbours = neighbours;
    }

    /** Returns nothing unless the file then has no errors and the sentence has the verdict that was asked for. */
    Optional<Finding> judge(Candidate candidate) {
        try {
            return question.reader()
                    .apply(new SourceText(
                            question.source().name(),
                            Edit.applyAll(candidate.edits(), question.source().text())))
                    .grammar()
                    .flatMap(grammar -> trials.parser(grammar, question.settings()))
                    .flatMap(parser ->
                            trials.parse(parser, question.parse().sentence().typed()))
                    .filter(this::satisfies)
                    .map(parse -> finding(candidate, parse));
        } catch (LimitReached tooLarge) {
            return Optional.empty();
        }
    }

    private boolean satisfies(Parse parse) {
        if (question.isRejection()) {
            return parse.verdict() == Verdict.ACCEPTED;
        }
        if (!parse.parser()
                .vocabulary()
                .orElse(Set.of())
                .containsAll(question.parse().parser().vocabulary().orElse(Set.of()))) {
            return false;
        }
        if (question.wish() instanceof Question.Wish.Rejected) {
            return parse.verdict() == Verdict.REJECTED;
        }
        return parse.verdict() == Verdict.ACCEPTED
                && hasFewerReadings(parse)
                && readings(parse).stream()
                        .allMatch(reading ->
                                Likeness.isWanted(reading, complaint.unwanted().get(0), complaint.wanted()));
    }

    private boolean hasFewerReadings(Parse parse) {
        return parse.count() instanceof Count.Finite now
                && question.parse().count().exceeds(now.value());
    }

    private List<Reading> readings(Parse parse) {
        List<Reading> readings = new ArrayList<>();
        parse.list(MOST_READINGS, trials.budget(), readings::add).ifPresent(limit -> {
            throw LimitReached.size(limit);
        });
        return readings;
    }

    private Finding finding(Candidate candidate, Parse parse) {
        Grammar grammar = parse.parser().grammar();
        Evidence.Effect effect = evidence.effect(grammar, Settings.DEFAULT);
        double cost = candidate.cost()
                + neighbours.doubt(candidate.word(), parse.parser())
                + (question.isRejection() && evidence.vouchesFor(candidate.word()) ? VOUCHED_FOR : 0)
                + OPEN_LINE * effect.open();
        return new Finding(
                new Advice.Editing(
                        candidate.text(), candidate.word(), candidate.edits(), effect.mended(), effect.broken()),
                candidate.reason(),
                effect.mended().size(),
                effect.broken().size(),
                cost,
                fingerprint(candidate, parse, effect));
    }

    /** Two edits may spell the same entries, one with an abbreviation and one without. */
    private List<String> fingerprint(Candidate candidate, Parse parse, Evidence.Effect effect) {
        Grammar grammar = parse.parser().grammar();
        List<String> entries = entries(grammar);
        List<String> readings = readings(parse).stream()
                .map(reading -> reading.fields().toString())
                .toList();
        // A category alone may not show an edit, such as one to a constraint, so the text of the entry then tells them
        // apart.
        boolean visible = !entries.equals(entries(question.grammar()));
        return List.of(
                grammar.goal(),
                entries.toString(),
                readings.toString(),
                effect.toString(),
                visible
                        ? ""
                        : Edit.applyAll(candidate.edits(), question.source().text()));
    }

    private static List<String> entries(Grammar grammar) {
        return grammar.entries().stream()
                .flatMap(entry -> entry.words().stream().map(word -> word + " " + entry.category()))
                .sorted()
                .toList();
    }
}
