package org.catwalk.formalism.cdg.parser;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.catwalk.formalism.cdg.lexicon.Argument;
import org.catwalk.formalism.cdg.lexicon.Atom;
import org.catwalk.formalism.cdg.lexicon.DependencyCategory;
import org.catwalk.formalism.cdg.lexicon.Side;
import org.jspecify.annotations.Nullable;

/** The states of one parse, and the moves between them, each worked out when first needed. */
final class States {
    private record Key(@Nullable Side side, Set<DependencyCategory> members) {}

    private final Map<Key, State> made = new HashMap<>();

    private final Map<State, List<String>> labels = new HashMap<>();

    /** Those that are not empty of LEFT, RIGHT and DONE. */
    List<State> forms(Collection<DependencyCategory> projections) {
        Set<DependencyCategory> left = new LinkedHashSet<>();
        Set<DependencyCategory> right = new LinkedHashSet<>();
        Set<DependencyCategory> done = new LinkedHashSet<>();
        for (DependencyCategory member : projections) {
            if (!member.left().isEmpty()) {
                left.add(member);
            }
            if (isErasable(member.left())) {
                DependencyCategory rest = member.with(Side.LEFT, List.of());
                if (!rest.right().isEmpty()) {
                    right.add(rest);
                }
                if (isErasable(rest.right())) {
                    done.add(rest.with(Side.RIGHT, List.of()));
                }
            }
        }
        return Stream.of(new Key(Side.LEFT, left), new Key(Side.RIGHT, right), new Key(null, done))
                .filter(key -> !key.members.isEmpty())
                .map(key -> made.computeIfAbsent(key, unseen -> new State(key.side, key.members, made.size())))
                .toList();
    }

    /** forms(take(governor, X)), where X is the heads of the DONE dependent. */
    List<State> take(State governor, State dependent) {
        List<State> known = governor.moves.get(dependent);
        return known != null
                ? known
                : governor.moves.computeIfAbsent(dependent, unseen -> {
                    Side side = requireNonNull(governor.side());
                    List<DependencyCategory> results = new ArrayList<>();
                    for (DependencyCategory member : governor.members()) {
                        List<Argument> arguments = member.arguments(side);
                        for (int i = 0; i < State.reach(arguments); i++) {
                            if (takes(arguments.get(i), dependent)) {
                                results.add(member.after(side, i));
                            }
                        }
                    }
                    return forms(results);
                });
    }

    static boolean takes(Argument argument, State dependent) {
        return dependent.members().stream().anyMatch(done -> argument.takes(done.head()));
    }

    /** The labels of the dependents that it could take next. */
    List<String> labelsSought(State governor) {
        return labels.computeIfAbsent(
                governor,
                unseen -> governor.sought().map(Atom::label).distinct().toList());
    }

    private static boolean isErasable(List<Argument> arguments) {
        return arguments.stream().allMatch(argument -> argument.suffix().isErasable());
    }
}
