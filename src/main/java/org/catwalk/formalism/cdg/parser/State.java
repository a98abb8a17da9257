package org.catwalk.formalism.cdg.parser;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.catwalk.formalism.cdg.lexicon.Argument;
import org.catwalk.formalism.cdg.lexicon.Atom;
import org.catwalk.formalism.cdg.lexicon.DependencyCategory;
import org.catwalk.formalism.cdg.lexicon.Side;
import org.jspecify.annotations.Nullable;

/**
 * How far a word has got, in all the categories of one bundle at once. Following the set, not each member, gives each
 * structure exactly one derivation. {@link States} makes each state once.
 */
final class State {
    /** What it becomes by taking each dependent that it has met. */
    final IdentityHashMap<State, List<State>> moves = new IdentityHashMap<>(4);

    private final @Nullable Side side;
    private final Set<DependencyCategory> members;
    private final String head;
    final int number;

    State(@Nullable Side side, Set<DependencyCategory> members, int number) {
        this.side = side;
        this.members = members;
        this.head = members.iterator().next().head().label();
        this.number = number;
    }

    /** The side on which it takes its next dependent, or null if it is DONE. */
    @Nullable
    Side side() {
        return side;
    }

    /** The local projections that are still possible. Those of a DONE state are bare heads. */
    Set<DependencyCategory> members() {
        return members;
    }

    /** The label that all its heads have. */
    String head() {
        return head;
    }

    /** The arguments that could take the next dependent. */
    Stream<Atom> sought() {
        Side next = side;
        return next == null
                ? Stream.empty()
                : members.stream()
                        .flatMap(member -> member.arguments(next).stream().limit(reach(member.arguments(next))))
                        .flatMap(argument -> argument.alternatives().stream())
                        .distinct();
    }

    /** How many of the nearest arguments could come next, if those before them are erased. */
    static int reach(List<Argument> arguments) {
        int erasable = 0;
        while (erasable < arguments.size() && arguments.get(erasable).suffix().isErasable()) {
            erasable++;
        }
        return Math.min(erasable + 1, arguments.size());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other;
    }

    @Override
    public int hashCode() {
        return number * 0x9E3779B1;
    }
}
