package org.catwalk.formalism.ccg;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.catwalk.formalism.ccg.lexicon.Entry;
import org.catwalk.formalism.ccg.parser.CcgCalculus;
import org.catwalk.formalism.ccg.reading.Tree;
import org.catwalk.formalism.ccg.rule.Phrase;

/**
 * Builds every derivation under {@code textbook} or {@code bank}, with no chart, sieve or sharing. It tests normal form by
 * rewriting whole trees, where the parser has only notes on items.
 */
final class EveryDerivation {
    private record Made(Tree tree, Phrase phrase) {}

    private final CcgCalculus calculus;
    private final List<String> words;
    private final Map<List<Integer>, List<Made>> cells = new HashMap<>();

    EveryDerivation(CcgCalculus calculus, List<String> words) {
        this.calculus = calculus;
        this.words = words;
    }

    List<Tree> ofTheGoals() {
        return over(0, words.size()).stream()
                .filter(made -> calculus.isGoal(made.phrase))
                .map(Made::tree)
                .toList();
    }

    private List<Made> over(int from, int to) {
        List<Made> all = cells.get(List.of(from, to));
        if (all == null) {
            all = build(from, to);
            cells.put(List.of(from, to), all);
        }
        return all;
    }

    private List<Made> build(int from, int to) {
        List<Made> all = new ArrayList<>();
        if (to == from + 1) {
            for (Entry entry : calculus.lexicon().entriesOf(words.get(from))) {
                all.add(new Made(
                        new Tree.Leaf(entry, from),
                        Phrase.ofWord(entry.category(), calculus.set().name())));
            }
        }
        for (int middle = from + 1; middle < to; middle++) {
            for (Made left : over(from, middle)) {
                over(middle, to).forEach(right -> all.addAll(joined(left, right)));
            }
        }
        for (int i = 0; i < all.size(); i++) {
            all.addAll(changed(all.get(i)));
        }
        return all;
    }

    private List<Made> joined(Made left, Made right) {
        return calculus.ofTwo().stream()
                .flatMap(rule -> rule.apply(left.phrase, right.phrase).made().stream()
                        .map(made -> new Made(Tree.of(rule, made.category(), List.of(left.tree, right.tree)), made)))
                .toList();
    }

    private List<Made> changed(Made only) {
        return calculus.changes(only.phrase).stream()
                .map(result -> new Made(
                        Tree.of(result.rule(), result.phrase().category(), List.of(only.tree)), result.phrase()))
                .toList();
    }

    long score(Tree tree) {
        return tree.leaves().stream().mapToLong(leaf -> leaf.entry().weight()).sum()
                + tree.rules().mapToLong(calculus.lexicon()::weight).sum()
                + calculus.goals().best(tree.category()).orElseThrow().weight();
    }

    boolean isNormal(Tree tree) {
        return tree.parts().stream()
                .allMatch(part -> isLow(part) && !isRedundant(part, true) && !isRedundant(part, false));
    }

    private boolean isLow(Tree step) {
        List<Tree> parts = step.children();
        return switch (name(step)) {
            case "rp" -> isWord(parts.get(0)) && parts.get(1) instanceof Tree.Leaf && isFirstMark(parts.get(1));
            case "lp" -> step.from() == 0 && isWord(parts.get(0)) && isWord(parts.get(1)) && isFirstMark(parts.get(0));
            default -> true;
        };
    }

    private static boolean isWord(Tree tree) {
        return tree instanceof Tree.Leaf
                || (name(tree).equals("rp") && isWord(tree.children().get(0)));
    }

    private boolean isFirstMark(Tree mark) {
        Entry used = mark.leaves().get(0).entry();
        return calculus.lexicon().entriesOf(used.word()).stream()
                .filter(entry -> entry.category().isPunctuation())
                .findFirst()
                .orElseThrow()
                .equals(used);
    }

    private boolean isRedundant(Tree step, boolean forward) {
        int n = degree(step, forward);
        if (n < 0) {
            return false;
        }
        Tree f = functor(step, forward);
        Tree g = functor(step, !forward);
        Stream<Tree> rewritten = Stream.empty();
        if (degree(f, forward) >= 1) {
            rewritten = steps(functor(f, !forward), g, forward, n)
                    .flatMap(inner -> steps(functor(f, forward), inner, forward, degree(f, forward) + n - 1));
        } else if (name(f).equals(forward ? ">T" : "<T")) {
            Tree a = f.children().get(0);
            int m = degree(g, !forward);
            if (n == 0) {
                rewritten = steps(g, a, !forward, 0);
            } else if (m > n) {
                rewritten = changed(plain(a)).stream()
                        .map(Made::tree)
                        .filter(raised -> name(raised).endsWith("T"))
                        .flatMap(raised -> steps(raised, functor(g, forward), forward, n))
                        .flatMap(inner -> steps(functor(g, !forward), inner, !forward, m - 1));
            }
        }
        return rewritten.map(Tree::category).anyMatch(step.category()::equals);
    }

    private Stream<Tree> steps(Tree functor, Tree other, boolean forward, int degree) {
        return joined(plain(forward ? functor : other), plain(forward ? other : functor)).stream()
                .map(Made::tree)
                .filter(step -> degree(step, forward) == degree);
    }

    private static Made plain(Tree tree) {
        return new Made(tree, Phrase.of(tree.category()));
    }

    private static Tree functor(Tree step, boolean forward) {
        return step.children().get(forward ? 0 : 1);
    }

    /** Reads the degree off the rule's name. It is −1 unless the step applies or composes in this direction. */
    private static int degree(Tree step, boolean forward) {
        Matcher name = Pattern.compile((forward ? ">" : "<") + "(Bx?(\\d)?)?").matcher(name(step));
        return !name.matches()
                ? -1
                : name.group(1) == null ? 0 : name.group(2) == null ? 1 : Integer.parseInt(name.group(2));
    }

    private static String name(Tree tree) {
        return tree instanceof Tree.Node node ? node.rule().title() : "";
    }
}
