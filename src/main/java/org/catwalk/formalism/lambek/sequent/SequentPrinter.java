package org.catwalk.formalism.lambek.sequent;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.catwalk.text.Words;

/** Prints sequents for people: the focus in ⟦ ⟧, hypotheses in [ ], brackets in { }, and old members with °. */
public record SequentPrinter(Problem problem, boolean marksAge) {
    private static final int LONGEST = 9;

    public String print(Sequent sequent) {
        return (antecedent(sequent) + " ⇒ " + problem.print(sequent.succedent())).strip();
    }

    public String antecedent(Sequent sequent) {
        Antecedent antecedent = sequent.antecedent();
        SortedSet<Integer> cuts = new TreeSet<>(List.of(0));
        antecedent.members().forEach(member -> cuts.add(cuts.last() + member.width()));
        antecedent.brackets().forEach(bracket -> cuts.addAll(List.of(bracket.from(), bracket.to())));
        List<String> parts = new ArrayList<>();
        int from = 0;
        for (int to : cuts.tailSet(1)) {
            int start = from;
            String text = member(antecedent.slice(from, to).members().get(0));
            parts.add("{".repeat((int) antecedent.brackets().stream()
                            .filter(bracket -> bracket.from() == start)
                            .count())
                    + (from == sequent.focus() ? "⟦" + text + "⟧" : text)
                    + "}".repeat((int) antecedent.brackets().stream()
                            .filter(bracket -> bracket.to() == to)
                            .count()));
            from = to;
        }
        return abridged(parts.size(), parts::get);
    }

    /** With commas, and the middle of a long list left out. */
    public static String abridged(int size, IntFunction<String> part) {
        return size <= LONGEST
                ? IntStream.range(0, size).mapToObj(part).collect(Collectors.joining(", "))
                : abridged(3, part) + ", …, " + abridged(3, i -> part.apply(size - 3 + i));
    }

    private String member(Member member) {
        String age = marksAge && !member.fresh() ? "°" : "";
        if (member instanceof Member.Formula formula) {
            String category = problem.print(formula.category());
            return (formula.hypothesis() == 0
                            ? category
                            : "[" + category + "]" + Words.superscript(formula.hypothesis()))
                    + age;
        }
        Member.Tokens run = (Member.Tokens) member;
        List<String> tokens = problem.tokens().subList(run.from(), run.to());
        return problem.bare()
                ? abridged(tokens.size(), i -> tokens.get(i).replace('*', '⊗') + age)
                : Words.excerpt(tokens) + age;
    }
}
