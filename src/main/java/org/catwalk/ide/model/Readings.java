package org.catwalk.ide.model;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.catwalk.deduction.Derivations;
import org.catwalk.figure.Figure;
import org.catwalk.figure.Folded;
import org.catwalk.figure.Folding;
import org.catwalk.figure.drawing.Drawing;
import org.catwalk.figure.proof.ProofNode;
import org.catwalk.grammar.Reading;
import org.catwalk.grammar.option.Named;
import org.catwalk.limit.Budget;
import org.catwalk.parsing.Parse;
import org.jspecify.annotations.Nullable;

/** Which reading is being looked at, and how. */
public final class Readings {
    /** A reading laid out. It is {@code fresh} unless only its folding has changed. */
    public record Shown(String headline, Drawing drawing, boolean fresh) {}

    private record Made(Reading reading, String headline, Figure figure, Drawing drawing) {}

    private final Job drawing;
    private final Narrowing narrowing;
    private final ReadOnlyObjectWrapper<BigInteger> index = new ReadOnlyObjectWrapper<>(BigInteger.ZERO);
    private final ObjectProperty<Named> view;
    private final BooleanProperty terms = new SimpleBooleanProperty();
    private final ReadOnlyObjectWrapper<Optional<Shown>> shown = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyObjectWrapper<Optional<Reading>> reading = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ObjectProperty<Optional<ProofNode>> node = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Function<ProofNode, String>> nodeHint = new SimpleObjectProperty<>(any -> "");
    private final ObjectProperty<UnaryOperator<Reading>> restyling =
            new SimpleObjectProperty<>(UnaryOperator.identity());
    private Folding folding = Folding.DEFAULT;
    private List<String> words = List.of();
    private @Nullable Made made;

    public Readings(Session session) {

        this.drawing = new Job(session.background());
        this.view = new SimpleObjectProperty<>(
                session.document().formalism().views().get(0));
        this.narrowing = new Narrowing(session);
        narrowing.readings().addListener((readings, old, now) -> {
            List<String> sentence =
                    session.outcome().get().ifParsed().map(Parse::words).orElse(List.of());
            index.set(sentence.equals(words) && has(index.get()) ? index.get() : BigInteger.ZERO);
            words = sentence;
            draw();
        });
        view.addListener((value, old, now) -> draw());
        restyling.addListener((value, old, now) -> draw());
        terms.addListener((value, old, now) -> draw());
    }

    /** Counts from 0. */
    public ReadOnlyObjectProperty<BigInteger> index() {
        return index.getReadOnlyProperty();
    }

    public ObjectProperty<Named> view() {
        return view;
    }

    public BooleanProperty terms() {
        return terms;
    }

    public ReadOnlyObjectProperty<Optional<Shown>> shown() {
        return shown.getReadOnlyProperty();
    }

    /** The reading that shows. */
    public ReadOnlyObjectProperty<Optional<Reading>> reading() {
        return reading.getReadOnlyProperty();
    }

    /** The node of its figure that the user has selected. */
    public ObjectProperty<Optional<ProofNode>> node() {
        return node;
    }

    /** Gives what hovering over a node says, or nothing. It is asked off the window's thread. */
    public ObjectProperty<Function<ProofNode, String>> nodeHint() {
        return nodeHint;
    }

    /** Turns a reading into one that writes its meanings as the user wants them. It is asked off the window's thread. */
    public ObjectProperty<UnaryOperator<Reading>> restyling() {
        return restyling;
    }

    public Job job() {
        return drawing;
    }

    public boolean has(BigInteger candidate) {
        return candidate.signum() >= 0 && narrowing.readings().get().count().exceeds(candidate);
    }

    public Narrowing narrowing() {
        return narrowing;
    }

    /** The figure that shows, as it is folded. */
    public Optional<Figure> figure() {
        return Optional.ofNullable(made).map(current -> new Folded(current.figure, folding));
    }

    /** Does nothing if there is no such reading. */
    public void show(BigInteger wanted) {
        if (has(wanted) && !wanted.equals(index.get())) {
            index.set(wanted);
            draw();
        }
    }

    public void move(int by) {
        show(index.get().add(BigInteger.valueOf(by)));
    }

    public void toggleFold(Object part) {
        Made current = made;
        if (current != null && !drawing.running().get()) {
            Folding next = folding.toggle(part);
            folding = next;
            drawing.submit(
                    0,
                    cancelled -> current.figure.draw(next),
                    drawn -> shown.set(Optional.of(new Shown(current.headline, drawn, false))));
        }
    }

    private void draw() {
        BigInteger wanted = index.get();
        if (!has(wanted)) {
            drawing.drop();
            made = null;
            node.set(Optional.empty());
            reading.set(Optional.empty());
            shown.set(Optional.empty());
            return;
        }
        Derivations<Reading> readings = narrowing.readings().get();
        String name = view.get().name();
        boolean withTerms = terms.get();
        UnaryOperator<Reading> style = restyling.get();
        drawing.submit(
                0,
                cancelled -> {
                    Reading found = readings.get(wanted, Budget.until(cancelled));
                    Reading styled = style.apply(found);
                    Figure figure = styled.figure(name, withTerms);
                    return new Made(found, styled.headline(), figure, figure.draw(Folding.DEFAULT));
                },
                result -> {
                    made = result;
                    node.set(Optional.empty());
                    reading.set(Optional.of(result.reading));
                    folding = Folding.DEFAULT;
                    shown.set(Optional.of(new Shown(result.headline, result.drawing, true)));
                });
    }
}
