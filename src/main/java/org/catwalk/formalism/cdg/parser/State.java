package org.catwalk.formalism.cdg.parser;

import java.util.List;
import java.util.stream.Collectors;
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
    private static final int MOST_SHOWN = 4;

    final int number;
    final Subordinate.Moves moves = new Subordinate.Moves();

    private final @Nullable Side side;
    private final List<DependencyCategory> members;
    private final String head;
    private final boolean plain;
    private @Nullable List<String> labelsSought;

    State(@Nullable Side side, List<DependencyCategory> members, int number) {
        this.side = side;
        this.members = members;
        this.head = members.get(0).head().label();
        this.plain = members.get(0).head().isPlain();
        this.number = number;
    }

    /** Returns the side on which it takes its next dependent, or null if it is DONE. */
    @Nullable
    Side side() {
        return side;
    }

    /** Lists the local projections that are still possible. Those of a DONE state are bare heads. */
    List<DependencyCategory> members() {
        return members;
    }

    /** Returns the label that all its heads have. */
    String head() {
        return head;
    }

    /** Tells whether that label is a name, and so neither an anchor nor ε. */
    boolean isPlain() {
        return plain;
    }

    /** Lists the arguments that could take the next dependent. */
    Stream<Atom> sought() {
        Side next = side;
        return next == null
                ? Stream.empty()
                : members.stream()
                        .flatMap(
                                member -> member.arguments(next).stream().limit(Argument.reach(member.arguments(next))))
                        .map(Argument::slot)
                        .distinct()
                        .flatMap(slot -> slot.atoms().stream())
                        .distinct();
    }

    List<String> labelsSought() {
        if (labelsSought == null) {
            labelsSought = sought().map(Atom::label).distinct().toList();
        }
        return labelsSought;
    }

    /** Writes its first few members. */
    String label() {
        return members.stream()
                        .limit(MOST_SHOWN)
                        .map(member -> side == null ? member.head().toString() : member.toString())
                        .collect(Collectors.joining(", "))
                + (members.size() > MOST_SHOWN ? ", …" : "");
    }

    @Override
    public String toString() {
        return (side == null ? "DONE" : side.name()) + " " + label();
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
