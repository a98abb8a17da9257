package org.catwalk.grammar.proving;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.catwalk.figure.Figure;
import org.catwalk.limit.Budget;
import org.catwalk.text.Prose;

/** An unfinished proof. It is immutable, so undoing a move is going back to the state before. */
public interface ProofState {
    /** The next state, or else why the move is wrong. */
    record Move(String title, Function<Budget, Calculus.Outcome<ProofState>> make) {}

    /** Something to act on: a word, a phrase, a goal, or with no title the joint between two phrases. */
    record Part(String title, String detail, List<Move> moves) {}

    /** A move, by its place in {@link #parts}. */
    record Hint(int part, int move) {}

    List<Part> parts();

    Figure figure();

    boolean isProved();

    /** What to do next, or what is wrong with the result. */
    Prose status();

    /** A move from which the proof can be finished, if there is one. */
    Optional<Hint> hint(Budget budget);
}
