package org.catwalk.ide.model;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.catwalk.figure.Figure;
import org.catwalk.figure.Folding;
import org.catwalk.figure.drawing.Drawing;
import org.catwalk.grammar.Algorithm;
import org.catwalk.grammar.option.Named;
import org.catwalk.grammar.proving.Calculus;
import org.catwalk.grammar.proving.ProofState;
import org.catwalk.grammar.proving.ProofStyles;
import org.catwalk.grammar.proving.Replay;
import org.catwalk.limit.Budget;
import org.catwalk.limit.LimitReached;
import org.catwalk.parsing.Parse;
import org.catwalk.text.Prose;

/** The student's own proof of the session's sentence. Its moves are kept, and made again after each new parse. */
public final class Proving {
    private static final Duration PATIENCE = Duration.ofSeconds(5);

    /** What the last move or hint had to say. */
    public record Remark(Prose text, boolean isFault) {}

    /** A proof laid out, with the parts that can be acted on. */
    public record Board(Replay replay, List<ProofState.Part> parts, Figure figure, Drawing drawing) {
        static Board of(Replay replay) {
            ProofState state = replay.state();
            Figure figure = state.figure();
            return new Board(
                    replay,
                    state.isProved() ? List.of() : state.parts(),
                    figure,
                    figure.draw(Folding.NOTHING).keeping(region -> !region.folds()));
        }
    }

    /** The student has a proof of each sentence in each style. */
    private record Exercise(List<String> words, int style) {}

    private final Session session;
    private final Job opening;
    private final Job working;
    private final BooleanProperty active = new SimpleBooleanProperty();
    private final ObjectProperty<Integer> style = new SimpleObjectProperty<>(0);
    private final Map<Exercise, List<Replay.Act>> scripts = new HashMap<>();
    private final ReadOnlyObjectWrapper<Optional<Board>> board = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyObjectWrapper<Optional<ProofState>> state = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyObjectWrapper<Optional<Remark>> remark = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyObjectWrapper<Optional<ProofState.Hint>> hint = new ReadOnlyObjectWrapper<>(Optional.empty());
    private Exercise exercise = new Exercise(List.of(), 0);

    public Proving(Session session) {
        this.session = session;
        this.opening = new Job(session.background());
        this.working = new Job(session.background());
        session.outcome().addListener((outcome, old, now) -> open());
        style.addListener((value, old, now) -> open());
        active.addListener((value, old, now) -> {
            if (state.get().isEmpty()) {
                open();
            }
        });
    }

    public BooleanProperty active() {
        return active;
    }

    /** Holds the way of proving, as an index into {@link #styles}. */
    public ObjectProperty<Integer> style() {
        return style;
    }

    /** Lists the ways to prove, where there is a choice. */
    public List<Named> styles() {
        return session.outcome()
                .get()
                .ifParsed()
                .flatMap(parse -> parse.parser().algorithm().as(ProofStyles.class))
                .map(ProofStyles::styles)
                .orElse(List.of());
    }

    public ReadOnlyObjectProperty<Optional<Board>> board() {
        return board.getReadOnlyProperty();
    }

    public ReadOnlyObjectProperty<Optional<ProofState>> state() {
        return state.getReadOnlyProperty();
    }

    public ReadOnlyObjectProperty<Optional<Remark>> remark() {
        return remark.getReadOnlyProperty();
    }

    public ReadOnlyObjectProperty<Optional<ProofState.Hint>> hint() {
        return hint.getReadOnlyProperty();
    }

    public boolean isProved() {
        return state.get().filter(ProofState::isProved).isPresent();
    }

    public boolean canUndo() {
        return board.get().filter(now -> !now.replay.held().isEmpty()).isPresent();
    }

    public void restart() {
        scripts.remove(exercise);
        open();
    }

    /** Makes one of the moves of the part with this index. */
    public void make(int part, ProofState.Move move) {
        settled()
                .ifPresent(before -> working.<Runnable>submit(
                        0,
                        cancelled -> {
                            Budget budget = Budget.until(cancelled);
                            Calculus.Outcome<ProofState> outcome = move.make().apply(budget);
                            if (outcome.phrase().isEmpty()) {
                                Remark refusal = new Remark(outcome.refusal().get(), true);
                                return () -> remark.set(Optional.of(refusal));
                            }
                            Board after = Board.of(before.replay.then(
                                    Replay.Act.of(before.parts, part, move),
                                    outcome.phrase().get(),
                                    budget));
                            return () -> keep(after);
                        },
                        Runnable::run));
    }

    public void undo() {
        if (canUndo()) {
            change(Replay::undone);
        }
    }

    public void forgetLost() {
        change(Replay::withoutLost);
    }

    /** The first hint says where, and the second what. */
    public void askForHint() {
        settled()
                .ifPresent(now -> hint.get()
                        .ifPresentOrElse(
                                place -> say(Prose.of(
                                        "At the marked place, choose {}.",
                                        Prose.formula(now.parts
                                                .get(place.part())
                                                .moves()
                                                .get(place.move())
                                                .title()))),
                                () -> working.submit(
                                        0,
                                        cancelled -> search(
                                                now.replay.state(),
                                                new Budget(PATIENCE, OptionalInt.empty(), cancelled)),
                                        Runnable::run)));
    }

    public void say(Prose text) {
        remark.set(Optional.of(new Remark(text, false)));
    }

    /** The board is about to be replaced while the moves are being made again. */
    private Optional<Board> settled() {
        return board.get().filter(now -> !opening.running().get());
    }

    private void change(UnaryOperator<Replay> change) {
        settled()
                .ifPresent(before -> working.submit(0, cancelled -> Board.of(change.apply(before.replay)), this::keep));
    }

    private void open() {
        opening.drop();
        working.drop();
        Optional<Parse> parse = session.outcome()
                .get()
                .ifParsed()
                .filter(parsed -> parsed.unknownWords().isEmpty());
        List<Named> styles = styles();
        Exercise next =
                new Exercise(parse.map(Parse::words).orElse(List.of()), style.get() < styles.size() ? style.get() : 0);
        List<Replay.Act> script = scripts.getOrDefault(next, List.of());
        boolean wanted = parse.isPresent() && (active.get() || !script.isEmpty());
        if (!wanted || !next.equals(exercise)) {
            show(Optional.empty());
        }
        exercise = next;
        if (wanted) {
            Algorithm algorithm = parse.orElseThrow().parser().algorithm();
            opening.submit(
                    0,
                    cancelled -> {
                        Budget budget = Budget.until(cancelled);
                        Optional<ProofState> start = next.style == 0
                                ? algorithm.proving(next.words, budget)
                                : algorithm
                                        .as(ProofStyles.class)
                                        .flatMap(all -> all.proving(
                                                styles.get(next.style).name(), next.words, budget));
                        return start.map(first -> Board.of(Replay.of(first, script, budget)));
                    },
                    this::show);
        }
    }

    private Runnable search(ProofState now, Budget budget) {
        try {
            Optional<ProofState.Hint> found = now.hint(budget);
            return () -> {
                hint.set(found);
                say(Prose.of(
                        found.isPresent()
                                ? "Go on at the marked place. Ask again to be told the move."
                                : canUndo()
                                        ? "No way to finish was found from here. Undo a move."
                                        : "No proof of this was found."));
            };
        } catch (LimitReached tooLong) {
            return () -> say(Prose.of("No hint was found in time."));
        }
    }

    private void keep(Board next) {
        scripts.put(exercise, next.replay.acts());
        show(Optional.of(next));
    }

    private void show(Optional<Board> next) {
        hint.set(Optional.empty());
        remark.set(Optional.empty());
        state.set(next.map(now -> now.replay.state()));
        board.set(next);
    }
}
