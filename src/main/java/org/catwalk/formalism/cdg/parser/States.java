package org.catwalk.formalism.cdg.parser;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.catwalk.formalism.cdg.calculus.CalculusRule;
import org.catwalk.formalism.cdg.lexicon.DependencyCategory;
import org.catwalk.formalism.cdg.lexicon.Side;
import org.jspecify.annotations.Nullable;

/** Makes each state of one parse once, when it is first needed. */
final class States {
    private record Key(@Nullable Side side, Set<DependencyCategory> members) {}

    /**
     * Whether a state follows one category, with its weights, and not a bundle. The members of a bundle differ in score,
     * so a search for the best readings follows them apart and drops the readings that come twice.
     */
    final boolean single;

    private final Map<Key, State> made = new HashMap<>();

    private final List<State> all = new ArrayList<>();

    States(boolean single) {
        this.single = single;
    }

    State numbered(int number) {
        return all.get(number);
    }

    /** Returns those of LEFT, RIGHT and DONE that some of these local projections can be, using Ω where they must. */
    List<State> forms(Collection<DependencyCategory> projections) {
        List<State> forms = new ArrayList<>(3);
        for (Side side : Arrays.asList(Side.LEFT, Side.RIGHT, null)) {
            Set<DependencyCategory> members = new LinkedHashSet<>();
            projections.forEach(projection -> form(projection, side).ifPresent(members::add));
            if (!members.isEmpty()) {
                forms.add(made.computeIfAbsent(new Key(side, members), unseen -> {
                    all.add(new State(side, List.copyOf(members), all.size()));
                    return all.get(all.size() - 1);
                }));
            }
        }
        return forms;
    }

    /** Returns the projection as a member of a state that seeks on this side, or of a DONE one for null. */
    static Optional<DependencyCategory> form(DependencyCategory projection, @Nullable Side side) {
        if (side == Side.LEFT) {
            return Optional.of(projection).filter(member -> !member.left().isEmpty());
        }
        boolean possible = CalculusRule.erases(projection.left())
                && (side == null
                        ? CalculusRule.erases(projection.right())
                        : !projection.right().isEmpty());
        return possible
                ? Optional.of(new DependencyCategory(
                        List.of(), projection.head(), side == null ? List.of() : projection.right(), List.of()))
                : Optional.empty();
    }
}
