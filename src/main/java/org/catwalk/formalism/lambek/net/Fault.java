package org.catwalk.formalism.lambek.net;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.catwalk.formalism.lambek.sequent.Variant;
import org.catwalk.text.Prose;

/**
 * A condition that a net breaks.
 *
 * @param nodes the part of the net that shows it
 */
public record Fault(Condition condition, Prose detail, Set<Node> nodes) {
    /** They are in the order in which they are checked. Each may take those before it for granted. */
    public enum Condition {
        PLANARITY("planarity"),
        ACYCLICITY("acyclicity"),
        DISCHARGE("the discharge condition"),
        NOT_EMPTY("the ban on empty antecedents"),
        BRACKETING("the bracketing condition");

        private final String title;

        Condition(String title) {
            this.title = title;
        }
    }

    /** Finds the first condition that is broken. The last two are checked only once every atom has its link. */
    public static Optional<Fault> of(Net net) {
        Variant variant = net.problem().variant();
        boolean whole = net.unlinked().isEmpty();
        return crossing(net)
                .or(() -> Paths.cycle(net))
                .or(() -> Paths.escape(net))
                .or(() -> whole && variant != Variant.L_STAR ? Paths.wordless(net) : Optional.empty())
                .or(() -> whole && variant == Variant.NL ? Contraction.fault(net) : Optional.empty());
    }

    private static Optional<Fault> crossing(Net net) {
        Deque<List<Node>> open = new ArrayDeque<>();
        for (List<Node> link : net.links()) {
            open.removeIf(earlier -> earlier.get(1).number() < link.get(0).number());
            List<Node> outer = open.peek();
            if (outer != null && outer.get(1).number() < link.get(1).number()) {
                return Optional.of(new Fault(
                        Condition.PLANARITY,
                        Prose.of("the links " + numbers(outer) + " and " + numbers(link)
                                + " cross, which would change the order of the words"),
                        Set.of(outer.get(0), outer.get(1), link.get(0), link.get(1))));
            }
            open.push(link);
        }
        return Optional.empty();
    }

    private static String numbers(List<Node> link) {
        return link.get(0).number() + "–" + link.get(1).number();
    }

    public Prose sentence() {
        return Prose.of("This breaks " + condition.title + ": {}.", detail);
    }
}
