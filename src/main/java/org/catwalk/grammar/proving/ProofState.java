package org.catwalk.grammar.proving;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.catwalk.deduction.rule.Schema;
import org.catwalk.figure.Figure;
import org.catwalk.limit.Budget;
import org.catwalk.source.Origin;
import org.catwalk.text.Prose;

/** An unfinished proof. It is immutable, so undoing a move is going back to the state before. */
public interface ProofState {
    /**
     * Something that the student can do to a part. After the grammar changes, a proof is made again by the titles of its
     * moves, so the moves of one part should have different titles.
     *
     * @param schema the rule that it uses; a move that picks an entry or draws a link has none
     * @param partner the origin of the part that it joins this one to, if it is made by a click on each
     * @param make gives the next state, or else why the move is wrong
     */
    record Move(
            String title,
            Optional<Schema> schema,
            Origin partner,
            Function<Budget, Calculus.Outcome<ProofState>> make) {
        public Move(String title, Function<Budget, Calculus.Outcome<ProofState>> make) {
            this(title, Optional.empty(), Origin.NONE, make);
        }

        public Move(String title, Schema schema, Function<Budget, Calculus.Outcome<ProofState>> make) {
            this(title, Optional.of(schema), Origin.NONE, make);
        }

        public Move towards(Origin other) {
            return new Move(title, schema, other, make);
        }
    }

    /**
     * Something to act on: a word, a phrase, a goal, or with no title the joint between two phrases.
     *
     * @param origin that of the region of the figure which the student clicks; a part that the figure does not show
     *     gets a button above it
     */
    record Part(String title, String detail, Origin origin, List<Move> moves) {
        public Part(String title, String detail, List<Move> moves) {
            this(title, detail, Origin.NONE, moves);
        }

        public boolean isJoint() {
            return title.isEmpty();
        }
    }

    /** A move, by its place in {@link #parts}. */
    record Hint(int part, int move) {}

    List<Part> parts();

    Figure figure();

    boolean isProved();

    /** Tells whether what has been built can be seen to be wrong. The status then says why. */
    default boolean isWrong() {
        return false;
    }

    /** Says what to do next, or what is wrong with the result. */
    Prose status();

    /** Finds a move from which the proof can be finished, if there is one. */
    Optional<Hint> hint(Budget budget);
}
