package org.catwalk.grammar.proving;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catwalk.limit.Budget;
import org.catwalk.text.Prose;

/**
 * A student's moves, made again from the start of a proof. That is how a proof outlives an edit of the grammar.
 *
 * @param states the start, and then the state after each move that held
 * @param lost the moves that can no longer be made, because an entry or a rule has changed or an earlier move is lost
 */
public record Replay(List<ProofState> states, List<Act> held, List<Act> lost) {
    /**
     * A move, named so that it can be found in the states of another grammar.
     *
     * @param place what tells its part from the others, whatever their categories
     * @param index where that part stood, for when several are alike
     */
    public record Act(String place, int index, String move, Prose description) {
        public static Act of(List<ProofState.Part> parts, int index, ProofState.Move move) {
            ProofState.Part part = parts.get(index);
            Prose title = Prose.formula(move.title());
            Prose description = move.schema().isEmpty()
                    ? title
                    : part.isJoint()
                            ? Prose.of(
                                    "{} on {} and {}", title, words(parts.get(index - 1)), words(parts.get(index + 1)))
                            : Prose.of("{} on {}", title, words(part));
            return new Act(placeOf(parts, index), index, move.title(), description);
        }

        private static Prose words(ProofState.Part part) {
            return Prose.words(List.of(part.title()));
        }

        private Optional<ProofState> makeIn(ProofState state, Budget budget) {
            List<ProofState.Part> parts = state.parts();
            return IntStream.range(0, parts.size())
                    .filter(i -> placeOf(parts, i).equals(place))
                    .boxed()
                    .sorted(Comparator.comparingInt(i -> Math.abs(i - index)))
                    .flatMap(i -> parts.get(i).moves().stream())
                    .filter(offered -> offered.title().equals(move))
                    .findFirst()
                    .flatMap(offered -> offered.make().apply(budget).phrase());
        }
    }

    public static Replay of(ProofState start, List<Act> acts, Budget budget) {
        List<ProofState> states = new ArrayList<>(List.of(start));
        List<Act> held = new ArrayList<>();
        List<Act> lost = new ArrayList<>();
        for (Act act : acts) {
            budget.check();
            Optional<ProofState> next = act.makeIn(states.get(states.size() - 1), budget);
            next.ifPresent(states::add);
            (next.isPresent() ? held : lost).add(act);
        }
        return new Replay(states, held, lost);
    }

    public ProofState state() {
        return states.get(states.size() - 1);
    }

    /** Lists every move, with the lost ones last, so that they come back once they can be made. */
    public List<Act> acts() {
        return Stream.concat(held.stream(), lost.stream()).toList();
    }

    /** Adds a move that led to this state. It takes the place of a lost move on the same part, and the other lost ones are tried again. */
    public Replay then(Act act, ProofState next, Budget budget) {
        Replay rest = of(
                next, lost.stream().filter(old -> !old.place.equals(act.place)).toList(), budget);
        return new Replay(
                Stream.concat(states.stream(), rest.states.stream()).toList(),
                Stream.of(held, List.of(act), rest.held).flatMap(List::stream).toList(),
                rest.lost);
    }

    public Replay undone() {
        return new Replay(states.subList(0, held.size()), held.subList(0, held.size() - 1), lost);
    }

    public Replay withoutLost() {
        return new Replay(states, held, List.of());
    }

    private static String placeOf(List<ProofState.Part> parts, int index) {
        ProofState.Part part = parts.get(index);
        if (part.isJoint()) {
            return placeOf(parts, index - 1) + "\n" + placeOf(parts, index + 1);
        }
        return part.origin().hasWords()
                ? part.origin().from() + "…" + part.origin().to()
                : part.title();
    }
}
