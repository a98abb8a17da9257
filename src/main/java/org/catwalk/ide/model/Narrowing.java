package org.catwalk.ide.model;

import java.util.ArrayList;
import java.util.List;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.catwalk.deduction.Constituent;
import org.catwalk.deduction.Count;
import org.catwalk.deduction.Derivations;
import org.catwalk.grammar.Reading;
import org.catwalk.limit.Budget;
import org.catwalk.parsing.Parse;

/** The readings that are left after the user's choices between them. */
public final class Narrowing {
    /** A choice, with the readings that it left. */
    public record Choice(Constituent phrase, boolean present, Derivations<Reading> left) {}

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

    public void choose(Constituent phrase, boolean present) {
        readings.get()
                .packing()
                .ifPresent(packing -> narrowing.submit(
                        0, cancelled -> packing.narrowed(phrase, present, Budget.until(cancelled)), left -> {
                            choices.add(new Choice(phrase, present, left));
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
