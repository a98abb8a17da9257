package org.catwalk.formalism.lambek.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catwalk.figure.proof.ProofNode;
import org.catwalk.formalism.lambek.rule.Natural;
import org.catwalk.formalism.lambek.rule.ProductLeft;
import org.catwalk.formalism.lambek.rule.SlashLeft;
import org.catwalk.formalism.lambek.rule.Translation;
import org.catwalk.formalism.lambek.sequent.Problem;
import org.catwalk.formalism.lambek.sequent.SequentPrinter;
import org.catwalk.formalism.lambek.sequent.Variant;
import org.catwalk.traversal.Trees;

/** A proof in sequents. Each antecedent is put together from those above it, which in NL gives its tree. */
final class SequentProof {
    /** A member, under the braces that open before it and close after it. */
    private record Braced(int opened, Natural member, int closed) {
        Braced with(int before, int after) {
            return new Braced(opened + before, member, closed + after);
        }
    }

    private record Drawn(List<Braced> antecedent, ProofNode node) {}

    private final Problem problem;
    private final Nodes nodes;

    SequentProof(Problem problem, Nodes nodes) {
        this.problem = problem;
        this.nodes = nodes;
    }

    ProofNode draw(Translation.Line root) {
        return Trees.<Translation.Line, Drawn>fold(root, Translation.Line::premises, this::draw).node;
    }

    private Drawn draw(Translation.Line line, List<Drawn> above) {
        List<Braced> antecedent =
                antecedent(line, above.stream().map(Drawn::antecedent).toList());
        String sequent =
                (print(antecedent) + " ⇒ " + problem.print(line.deduction().category())).strip();
        return new Drawn(
                antecedent,
                nodes.of(
                        line.deduction(),
                        () -> sequent,
                        line.rule().title(),
                        above.stream().map(Drawn::node).toList()));
    }

    private static List<Braced> antecedent(Translation.Line line, List<List<Braced>> above) {
        List<Braced> principal = line.principal().stream()
                .map(member -> new Braced(0, member, 0))
                .toList();
        if (line.active().isEmpty()) {
            return above.isEmpty() ? principal : pair(above.get(0), above.get(1));
        }
        List<Braced> all = new ArrayList<>(above.get(above.size() - 1));
        int at = all.stream().map(Braced::member).toList().indexOf(line.active().get(0));
        List<Braced> gone = all.subList(at, at + line.active().size());
        int opened = gone.get(0).opened;
        int closed = gone.get(gone.size() - 1).closed;
        gone.clear();
        if (principal.isEmpty()) {
            return braced(all, opened > 0 ? 0 : -1, closed > 0 ? 0 : -1);
        }
        all.addAll(
                at,
                line.rule() == ProductLeft.RULE
                        ? braced(principal, opened - 1, closed - 1)
                        : braced(
                                line.rule() == SlashLeft.FORWARD
                                        ? pair(principal, above.get(0))
                                        : pair(above.get(0), principal),
                                opened,
                                closed));
        return all;
    }

    private static List<Braced> pair(List<Braced> left, List<Braced> right) {
        return braced(Stream.concat(left.stream(), right.stream()).toList(), 1, 1);
    }

    private static List<Braced> braced(List<Braced> members, int before, int after) {
        int last = members.size() - 1;
        return IntStream.rangeClosed(0, last)
                .mapToObj(i -> members.get(i).with(i == 0 ? before : 0, i == last ? after : 0))
                .toList();
    }

    /** Outside NL the braces need not match, and are left out. */
    private String print(List<Braced> antecedent) {
        boolean tree = problem.variant() == Variant.NL && antecedent.size() > 1;
        List<Braced> inner = braced(antecedent, -1, -1);
        return SequentPrinter.abridged(inner.size(), i -> {
            Braced part = inner.get(i);
            String category = problem.print(part.member.category());
            return tree ? "{".repeat(part.opened) + category + "}".repeat(part.closed) : category;
        });
    }
}
