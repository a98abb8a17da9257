package org.catwalk.formalism.cclg.advice;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.catwalk.category.Compound;
import org.catwalk.formalism.cclg.lexicon.Definition;
import org.catwalk.formalism.cclg.lexicon.Entry;
import org.catwalk.formalism.cclg.lexicon.Lexicon;
import org.catwalk.formalism.cclg.parser.Sentence;
import org.catwalk.grammar.advice.Alternative;
import org.catwalk.grammar.advice.Candidate;
import org.catwalk.grammar.advice.Complaint;
import org.catwalk.grammar.advice.Proposer;
import org.catwalk.limit.Budget;
import org.catwalk.source.Edit;
import org.catwalk.source.Span;
import org.catwalk.text.Prose;

/** Guesses at the mistake in a {@code .cclg} file. */
public record ConstraintProposer(Lexicon lexicon) implements Proposer {
    @Override
    public List<Candidate> candidates(Complaint complaint, Budget budget) {
        Situation situation = Situation.of(complaint, sentence(complaint), budget);
        return new Tidiness(situation).weigh(complaint.isRejection() ? widenings(situation) : restrictions(situation));
    }

    @Override
    public List<Candidate> lastResorts(Complaint complaint, Budget budget) {
        if (!complaint.isRejection()) {
            return List.of();
        }
        Situation situation = Situation.of(complaint, sentence(complaint), budget);
        Rejection rejection = new Rejection(situation.sentence(), budget);
        Function<List<Edit>, Prose> reason = new CategoryReason(situation, rejection::reason)::of;
        List<Candidate> found = new ArrayList<>(new Analogies(situation, reason).variations(rejection));
        if (situation.unknownWords().size() == 1) {
            found.addAll(new CategorySlips(situation, reason)
                    .functionWord(situation.unknownWords().get(0)));
        }
        return new Tidiness(situation).weigh(found);
    }

    private static List<Candidate> widenings(Situation situation) {
        Rejection rejection = new Rejection(situation.sentence(), situation.budget());
        Function<List<Edit>, Prose> reason = new CategoryReason(situation, rejection::reason)::of;
        List<Candidate> found = new ArrayList<>(new Analogies(situation, reason).candidates());
        if (rejection.categoriesFit()) {
            rejection
                    .failures()
                    .forEach(failure -> found.addAll(
                            new ValueSlips(situation, failure, () -> rejection.describe(failure)).candidates()));
        }
        CategorySlips slips = new CategorySlips(situation, reason);
        found.addAll(slips.inEntries());
        found.addAll(new ArgumentSlips(situation, reason).candidates());
        if (situation.unknownWords().isEmpty()) {
            found.addAll(slips.elsewhere());
        }
        return found;
    }

    private List<Candidate> restrictions(Situation situation) {
        List<Candidate> found = new ArrayList<>(new Restrictions(situation).candidates());
        // Almost any change of category makes a sentence fail, so these are much doubted.
        new CategorySlips(situation, edits -> admission(situation, edits.get(0).span()))
                .inEntries()
                .forEach(candidate -> found.add(candidate.doubted(2.5)));
        return found;
    }

    private Prose admission(Situation situation, Span category) {
        Entry entry = situation.entries().stream()
                .filter(one -> one.written().span().equals(category))
                .findFirst()
                .orElseThrow();
        return Prose.of(
                "It is accepted because the entry of {} makes that word {}.",
                Prose.words(List.of(entry.word())),
                Prose.oneOf(lexicon.categories().print(entry.category())));
    }

    @Override
    public List<Alternative> alternatives(Complaint complaint, Budget budget) {
        Sentence sentence = sentence(complaint);
        return new Rejection(sentence, budget)
                .wholes().stream()
                        .map(category -> {
                            Alternative other = Alternative.goal(
                                    complaint,
                                    lexicon.categories().print(category),
                                    lexicon.categories().print(sentence.goal()));
                            // A sentence that a faulty entry leaves wanting an argument is a functor too.
                            double doubt = category instanceof Compound
                                    ? (lexicon.categories().declared().contains(category) ? 1.5 : 3)
                                    : 0;
                            return new Alternative(other.settings(), doubt, other.text(), other.reason());
                        })
                        .toList();
    }

    @Override
    public Prose reason(Complaint complaint, Budget budget) {
        if (!complaint.isRejection()) {
            List<Definition> own = new ArrayList<>(Restrictions.definitions(complaint.unwanted()));
            own.removeAll(Restrictions.definitions(complaint.wanted()));
            if (complaint.wanted().isEmpty()) {
                return Prose.of(
                        "The categories of {} fit together, and no two of its words give a feature different values.",
                        Prose.words(complaint.words()));
            }
            return own.isEmpty()
                    ? Prose.of("This reading uses the same entries as others, and only groups the words differently.")
                    : Prose.of(
                            "Only this reading uses {} as line "
                                    + complaint
                                            .source()
                                            .lineOf(own.get(0).source().start()) + " has it.",
                            own.get(0).owner().cited());
        }
        List<Prose> unknown = complaint.words().stream()
                .distinct()
                .filter(word -> lexicon.entriesOf(word).isEmpty())
                .limit(3)
                .map(word -> Prose.words(List.of(word)))
                .toList();
        return unknown.isEmpty()
                ? new Rejection(sentence(complaint), budget).reason()
                : Prose.of("The lexicon has no entry for {}.", Prose.series(unknown, "or"));
    }

    private Sentence sentence(Complaint complaint) {
        return Sentence.of(lexicon, lexicon.goal(complaint.settings()), complaint.words());
    }
}
