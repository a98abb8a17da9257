package org.catwalk.ide.model;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.catwalk.deduction.listing.Constituent;
import org.catwalk.deduction.listing.Count;
import org.catwalk.deduction.listing.Derivations;
import org.catwalk.deduction.listing.Packing;
import org.catwalk.grammar.Reading;
import org.catwalk.limit.Budget;
import org.catwalk.parsing.Parse;
import org.catwalk.text.Words;

/** The readings that are left after the user's choices between them. */
public final class Narrowing {
    /** A phrase that tells the readings apart, with how many have it and how many do not. */
    public record Question(Constituent phrase, BigInteger yes, BigInteger no) {}

    /** An answer to a question, with the readings that it left. */
    public record Choice(Question question, boolean present, Derivations<Reading> left) {}

    private final Session session;
    private final Job narrowing;
    private final List<Choice> choices = new ArrayList<>();
    private final ReadOnlyObjectWrapper<Derivations<Reading>> readings =
            new ReadOnlyObjectWrapper<>(Derivations.none(Count.none()));

    public Narrowing(Session session) {
        this.session = session;
        this.narrowing = new Job(session.background());
        session.outcome().addListener((outcome, old, now) -> keep(0));
    }

    public ReadOnlyObjectProperty<Derivations<Reading>> readings() {
        return readings.getReadOnlyProperty();
    }

    public List<Choice> choices() {
        return List.copyOf(choices);
    }

    /** Works out the questions that come nearest to halving some readings. Both answers are counted, as a total may be unknown. */
    public static List<Question> questions(Packing<Reading> readings, int most, Budget budget) {
        return readings.distinctions(most, budget).stream()
                .flatMap(distinction ->
                        readings.narrowed(distinction.phrase(), false, budget).count() instanceof Count.Finite others
                                ? Stream.of(new Question(distinction.phrase(), distinction.readings(), others.value()))
                                : Stream.empty())
                .toList();
    }

    /** Tells whether the choices are made among all the readings, and not just among the first few. */
    public boolean isExhaustive() {
        return session.outcome()
                .get()
                .ifParsed()
                .map(Parse::readings)
                .filter(all -> all.count() instanceof Count.Finite
                        && all.packing()
                                .filter(packing -> packing.sample().isPresent())
                                .isEmpty())
                .isPresent();
    }

    /** Says how many readings the choices have left, such as "2 of 5 readings", if any choice was made. */
    public Optional<String> tally() {
        if (choices.isEmpty()) {
            return Optional.empty();
        }
        Question first = choices.get(0).question;
        Choice last = choices.get(choices.size() - 1);
        return Optional.of(Words.grouped(last.present ? last.question.yes : last.question.no)
                + (isExhaustive() ? " of " : " of the first ") + Words.grouped(first.yes.add(first.no)) + " readings");
    }

    public void choose(Question question, boolean present) {
        readings.get()
                .packing()
                .ifPresent(packing -> narrowing.submit(
                        0, cancelled -> packing.narrowed(question.phrase, present, Budget.until(cancelled)), left -> {
                            choices.add(new Choice(question, present, left));
                            readings.set(left);
                        }));
    }

    /** Takes back all but the first choices. */
    public void keep(int count) {
        narrowing.drop();
        choices.subList(count, choices.size()).clear();
        readings.set(
                count > 0
                        ? choices.get(count - 1).left
                        : session.outcome()
                                .get()
                                .ifParsed()
                                .map(Parse::readings)
                                .orElseGet(() -> Derivations.none(Count.none())));
    }
}
