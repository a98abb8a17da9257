package org.catwalk.ide.model;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import org.catwalk.grammar.proving.Calculus;
import org.catwalk.grammar.proving.ProofState;
import org.catwalk.limit.Budget;
import org.catwalk.limit.LimitReached;
import org.catwalk.text.Prose;

/** The student's own proof of the session's sentence. */
public final class Proving {
    private static final Duration PATIENCE = Duration.ofSeconds(5);

    /** What the last move or hint had to say. */
    public record Remark(Prose text, boolean isFault) {}

    private final Session session;
    private final Job working;
    private final BooleanProperty active = new SimpleBooleanProperty();
    private final Deque<ProofState> earlier = new ArrayDeque<>();
    private final ReadOnlyObjectWrapper<Optional<ProofState>> state = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyObjectWrapper<Optional<Remark>> remark = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyObjectWrapper<Optional<ProofState.Hint>> hint = new ReadOnlyObjectWrapper<>(Optional.empty());

    public Proving(Session session) {
        this.session = session;
        this.working = new Job(session.background());
        session.outcome().addListener((outcome, old, now) -> restart());
        active.addListener((value, old, now) -> {
            if (state.get().isEmpty()) {
                restart();
            }
        });
    }

    public BooleanProperty active() {
        return active;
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
        return !earlier.isEmpty();
    }

    public void restart() {
        earlier.clear();
        show(Optional.empty());
        session.outcome()
                .get()
                .ifParsed()
                .filter(parse -> active.get() && parse.unknownWords().isEmpty())
                .ifPresent(parse -> working.submit(
                        0,
                        cancelled -> parse.parser().algorithm().proving(parse.words(), Budget.until(cancelled)),
                        this::show));
    }

    public void make(ProofState.Move move) {
        ProofState before = state.get().orElseThrow();
        working.submit(
                0,
                cancelled -> {
                    Calculus.Outcome<ProofState> outcome = move.make().apply(Budget.until(cancelled));
                    return Map.entry(outcome.phrase(), outcome.refusal().get());
                },
                outcome -> {
                    if (outcome.getKey().isPresent()) {
                        earlier.push(before);
                        show(outcome.getKey());
                    } else {
                        remark.set(Optional.of(new Remark(outcome.getValue(), true)));
                    }
                });
    }

    public void undo() {
        if (canUndo()) {
            show(Optional.of(earlier.pop()));
        }
    }

    /** The first hint says where, and the second what. */
    public void askForHint() {
        ProofState now = state.get().orElseThrow();
        if (hint.get().isPresent()) {
            String move = now.parts()
                    .get(hint.get().get().part())
                    .moves()
                    .get(hint.get().get().move())
                    .title();
            say(Prose.of("At the marked place, choose {}.", Prose.formula(move)));
            return;
        }
        working.submit(
                0, cancelled -> search(now, new Budget(PATIENCE, OptionalInt.empty(), cancelled)), Runnable::run);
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

    private void say(Prose text) {
        remark.set(Optional.of(new Remark(text, false)));
    }

    private void show(Optional<ProofState> next) {
        working.drop();
        hint.set(Optional.empty());
        remark.set(Optional.empty());
        state.set(next);
    }
}
