package org.catwalk.ide.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.catwalk.deduction.trace.AgendaOrder;
import org.catwalk.deduction.trace.Place;
import org.catwalk.deduction.trace.Step;
import org.catwalk.figure.Folding;
import org.catwalk.figure.chart.ChartLayout;
import org.catwalk.figure.drawing.Subject;
import org.catwalk.grammar.Algorithm;
import org.catwalk.parsing.Parse;
import org.catwalk.source.Origin;
import org.jspecify.annotations.Nullable;

/** A place in the trace of the session's sentence. It records only while it is {@linkplain #active active}. */
public final class Stepper {
    /** The parse is asked for more steps when fewer than these lie ahead. */
    private static final int LOOKAHEAD = 500;

    private final Session session;
    private final Job layingOut;
    private final Job scanning;
    private final Prediction prediction;
    private boolean resuming;
    private final BooleanProperty active = new SimpleBooleanProperty();
    private final BooleanProperty showsRepeats = new SimpleBooleanProperty(true);
    private final BooleanProperty showsFailures = new SimpleBooleanProperty();
    private final BooleanProperty showsFolded = new SimpleBooleanProperty();
    private final BooleanProperty inPaperNotation = new SimpleBooleanProperty();
    private final Pairing pairing = new Pairing(this);
    private final BooleanProperty marksUseful = new SimpleBooleanProperty();
    private final ObjectProperty<AgendaOrder> order = new SimpleObjectProperty<>(AgendaOrder.QUEUE);
    private final ReadOnlyBooleanWrapper seekingEnd = new ReadOnlyBooleanWrapper();
    private final ReadOnlyObjectWrapper<Tape> tape = new ReadOnlyObjectWrapper<>(Tape.EMPTY);
    private final ReadOnlyObjectWrapper<Optional<Step>> current = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ObjectProperty<Optional<Step>> selected = new SimpleObjectProperty<>(Optional.empty());
    private final ReadOnlyObjectWrapper<Map<String, ChartLayout>> charts = new ReadOnlyObjectWrapper<>(Map.of());
    private Folding folding = Folding.DEFAULT;
    private List<String> words = List.of();
    private @Nullable Recording recording;
    private Runnable again = () -> {};
    private boolean outdated = true;
    private boolean askedForMore;
    private int position = 1;

    public Stepper(Session session) {
        this.session = session;
        this.prediction = new Prediction(session, this::goTo);
        this.scanning = new Job(session.background());
        this.layingOut = new Job(session.background());
        session.outcome().addListener((outcome, old, now) -> restart());
        current.addListener(
                (step, old, now) -> session.inUse().set(now.map(Step::origin).orElse(Origin.NONE)));
        showsFailures.addListener((value, old, now) -> restart());
        inPaperNotation.addListener((value, old, now) -> layOutAgain());
        prediction.active().addListener((value, old, now) -> layOutAgain());
        order.addListener((value, old, now) -> restart());
        active.addListener((value, old, now) -> {
            session.inUse()
                    .set(current.get().filter(step -> now).map(Step::origin).orElse(Origin.NONE));
            if (now && outdated) {
                restart();
            }
        });
    }

    public BooleanProperty active() {
        return active;
    }

    public Prediction prediction() {
        return prediction;
    }

    public BooleanProperty showsRepeats() {
        return showsRepeats;
    }

    public BooleanProperty showsFailures() {
        return showsFailures;
    }

    /** Tells whether stepping stops at the details that fold under other steps. */
    public BooleanProperty showsFolded() {
        return showsFolded;
    }

    /** Tells whether the chart marks the items that end up in a reading. */
    public BooleanProperty marksUseful() {
        return marksUseful;
    }

    /** Tells whether items are written as the paper writes them, where that differs. */
    public BooleanProperty inPaperNotation() {
        return inPaperNotation;
    }

    /** Returns the item in full, in the notation that the user has chosen. */
    public String text(Step step) {
        return inPaperNotation.get() ? step.paper().orElseGet(step::text) : step.text();
    }

    public Optional<Algorithm> algorithm() {
        return session.outcome().get().ifParsed().map(parse -> parse.parser().algorithm());
    }

    public Pairing pairing() {
        return pairing;
    }

    static boolean isPhrase(Step step) {
        return step.fate() == Step.Fate.NEW
                && step.place() instanceof Place.Cell cell
                && cell.role() == Place.Role.COMPLETE;
    }

    public ObjectProperty<AgendaOrder> order() {
        return order;
    }

    /** Tells whether the parse is being run on to its last step. */
    public ReadOnlyBooleanProperty seekingEnd() {
        return seekingEnd.getReadOnlyProperty();
    }

    public ReadOnlyObjectProperty<Tape> tape() {
        return tape.getReadOnlyProperty();
    }

    public ReadOnlyObjectProperty<Optional<Step>> current() {
        return current.getReadOnlyProperty();
    }

    /** Holds the item whose derivation is being looked at. */
    public ReadOnlyObjectProperty<Optional<Step>> selected() {
        return selected;
    }

    /** Holds the chart of each sweep, by its name. */
    public ReadOnlyObjectProperty<Map<String, ChartLayout>> charts() {
        return charts.getReadOnlyProperty();
    }

    /** Returns the words of the sentence on the tape. */
    public List<String> words() {
        return words;
    }

    public void select(Step step) {
        pairing.clear();
        selected.set(Optional.of(step));
        session.selection().set(step.origin());
    }

    public void deselect() {
        pairing.clear();
        if (selected.get()
                .filter(step -> step.origin().equals(session.selection().get()))
                .isPresent()) {
            session.selection().set(Origin.NONE);
        }
        selected.set(Optional.empty());
    }

    public void goTo(int number) {
        seekingEnd.set(false);
        scanning.drop();
        resuming = false;
        moveTo(number);
    }

    /** Goes to the next step that is not hidden, forwards for 1 and back for −1. Returns whether there may be more. */
    public boolean step(int direction) {
        Tape known = tape.get();
        int number = position + direction;
        while (number > 1 && number < known.taken() && isHidden(known.step(number))) {
            number += direction;
        }
        if (direction > 0 && number <= known.taken() && prediction.holds(known.step(number))) {
            return false;
        }
        goTo(number);
        return number < known.taken() || !known.finished();
    }

    /** Runs to the next breakpoint, forwards for 1 and back for −1, or to the end if there is none. */
    public void resume(int direction) {
        Tape known = tape.get();
        Predicate<Step> stops =
                session.breakpoints().snapshot(session.checked().get().source());
        int start = position + direction;
        scanning.submit(
                0,
                cancelled -> IntStream.iterate(
                                start,
                                number -> number >= 1 && number <= known.taken() && !cancelled.getAsBoolean(),
                                number -> number + direction)
                        .filter(number -> stops.test(known.step(number)))
                        .findFirst(),
                hit -> {
                    resuming = hit.isEmpty() && direction > 0 && !known.finished();
                    seekingEnd.set(resuming);
                    moveTo(hit.orElse(direction > 0 ? known.taken() : 1));
                    if (resuming && tape.get().taken() > known.taken()) {
                        resume(1);
                    }
                });
    }

    public void goToEnd() {
        resuming = false;
        seekingEnd.set(!tape.get().finished());
        moveTo(tape.get().taken());
    }

    public void toggleFold(Subject cell) {
        folding = folding.toggle(cell);
        layOutAgain();
    }

    private void layOutAgain() {
        if (recording != null) {
            again.run();
        }
    }

    private boolean isHidden(Step step) {
        return (prediction.active().get()
                        && (step.fate() != Step.Fate.NEW || step.constituent().isEmpty()))
                || (step.fate() == Step.Fate.REPEAT && !showsRepeats.get())
                || (step.place() instanceof Place.Folded && !showsFolded.get());
    }

    private void moveTo(int number) {
        prediction.withdraw();
        Tape known = tape.get();
        position = Math.max(1, Math.min(number, known.taken()));
        deselect();
        current.set(known.taken() == 0 ? Optional.empty() : Optional.of(known.step(position)));
        if (recording != null && !known.finished() && !askedForMore && position + LOOKAHEAD > known.taken()) {
            askedForMore = true;
            recording.goOn();
        }
    }

    private void restart() {
        if (recording != null) {
            recording.stop();
            recording = null;
        }
        again = () -> {};
        prediction.withdraw();
        layingOut.drop();
        scanning.drop();
        resuming = false;
        seekingEnd.set(false);
        outdated = !active.get();
        Optional<Parse> parse = session.outcome().get().ifParsed();
        if (outdated || parse.isEmpty()) {
            current.set(Optional.empty());
            deselect();
            tape.set(Tape.EMPTY);
            return;
        }
        List<String> sentence = parse.get().words();
        List<String> typed = parse.get().sentence().typed();
        if (!sentence.equals(words)) {
            position = 1;
            folding = Folding.DEFAULT;
        }
        Background background = session.background();
        Recording next = new Recording((source, recorded) -> background.back(() -> {
            if (source.equals(recording)) {
                askedForMore = false;
                receive(recorded, sentence);
            }
        }));
        recording = next;
        boolean failures = showsFailures.get();
        AgendaOrder taking = order.get();
        background.run(0, () -> next.run(parse.get().parser(), typed, failures, taking), () -> {});
    }

    private void receive(Tape recorded, List<String> sentence) {
        again = () -> receive(recorded, sentence);
        Function<Step, String> label =
                inPaperNotation.get() ? step -> step.paper().orElseGet(step::label) : Step::label;
        // An item that is still being built names what it will become, which is what Predict asks.
        Predicate<Step> shown = prediction.active().get() ? Stepper::isPhrase : step -> true;
        Folding unfolded = folding;
        layingOut.submit(0, cancelled -> layOut(recorded, sentence, unfolded, shown, label), layouts -> {
            current.set(Optional.empty());
            words = sentence;
            charts.set(layouts);
            tape.set(recorded);
            if (resuming) {
                moveTo(position);
                resume(1);
            } else if (seekingEnd.get()) {
                goToEnd();
            } else {
                moveTo(position);
            }
        });
    }

    private static Map<String, ChartLayout> layOut(
            Tape tape, List<String> words, Folding folding, Predicate<Step> shown, Function<Step, String> label) {
        return tape.steps().subList(0, tape.taken()).stream()
                .collect(Collectors.groupingBy(
                        Step::sweep,
                        Collectors.collectingAndThen(
                                Collectors.toList(),
                                steps -> new ChartLayout(
                                        words, steps.stream().filter(shown).toList(), folding, label))));
    }
}
