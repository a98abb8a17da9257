package org.catwalk.formalism.cdg.parser;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.catwalk.deduction.rule.Inference;
import org.catwalk.formalism.cdg.calculus.CalculusRule;
import org.catwalk.formalism.cdg.calculus.Deficits;
import org.catwalk.formalism.cdg.calculus.Pairs;
import org.catwalk.formalism.cdg.lexicon.Atom;
import org.catwalk.formalism.cdg.lexicon.DependencyCategory;
import org.catwalk.formalism.cdg.lexicon.Side;
import org.jspecify.annotations.Nullable;

/** Writes the items of {@code pars} as the paper does, with a dotted category: {@code (0, [A/#↙d•]^1, 1, (0), (0))}. */
final class Dotted {
    /** A local projection, and what is left of it. */
    private record Progress(DependencyCategory whole, DependencyCategory rest) {}

    private final Pairs pairs;
    private final List<Atom> columns;
    /** It has each item's first inference. The parser only adds to it, so it can be read while the parse goes on. */
    private final Map<Item, Inference<Item>> first = new ConcurrentHashMap<>();

    Dotted(Pairs pairs, List<Atom> allPairs) {
        this.pairs = pairs;
        this.columns = Stream.concat(allPairs.stream(), pairs.openers().stream())
                .distinct()
                .toList();
    }

    void note(Inference<Item> inference) {
        first.putIfAbsent(inference.conclusion(), inference);
    }

    String of(Item.Phrase phrase) {
        Deficits deficits = phrase.balance().deficits();
        return "(" + phrase.from() + ", "
                + dotted(progress(phrase).get(0), phrase.state().side()) + "^" + phrase.head() + ", " + phrase.to()
                + ", " + vector(deficits, deficits::closers) + ", " + vector(deficits, deficits::openers) + ")";
    }

    /** Replays the item's first derivation on each category of its word's bundle, in file order. */
    private List<Progress> progress(Item.Phrase phrase) {
        Deque<Inference<Item>> steps = new ArrayDeque<>(List.of(requireNonNull(first.get(phrase))));
        while (!(steps.element().rule() instanceof Propose)) {
            Inference<Item> step = steps.element();
            Item governor = step.rule() instanceof Subordinate rule
                    ? rule.governor(step.premises())
                    : step.premises().get(1);
            steps.push(requireNonNull(first.get(governor)));
        }
        List<Progress> all = ((Propose) steps.element().rule())
                .bundle.stream()
                        .map(entry -> new Progress(
                                entry.normal().local(), entry.normal().local()))
                        .toList();
        for (Inference<Item> step : steps) {
            Side side = ((Item.Phrase) step.conclusion()).state().side();
            all = all.stream()
                    .flatMap(before -> after(before.rest, step)
                            .flatMap(rest -> States.form(rest, side).stream())
                            .map(rest -> new Progress(before.whole, rest)))
                    .distinct()
                    .toList();
        }
        return all;
    }

    private static Stream<DependencyCategory> after(DependencyCategory rest, Inference<Item> step) {
        if (!(step.rule() instanceof Subordinate rule)) {
            return Stream.of(rest);
        }
        State dependent = ((Item.Phrase) rule.dependent(step.premises())).state();
        return Subordinate.takers(rest, rule.side(), dependent).stream()
                .map(index -> CalculusRule.take(rest, rule.side(), index));
    }

    /** The dot stands on the outer side of the next argument, or after the bracket when none is sought. */
    private static String dotted(Progress progress, @Nullable Side side) {
        DependencyCategory whole = progress.whole;
        int next = side == null
                ? -1
                : whole.arguments(side).size() - progress.rest.arguments(side).size();
        StringBuilder text = new StringBuilder("[");
        for (int i = 0; i < whole.left().size(); i++) {
            text.append(side == Side.LEFT && i == next ? "•" : "")
                    .append(whole.left().get(i))
                    .append('\\');
        }
        text.append(whole.head());
        for (int i = whole.right().size() - 1; i >= 0; i--) {
            text.append('/').append(whole.right().get(i)).append(side == Side.RIGHT && i == next ? "•" : "");
        }
        return text.append(side == null ? "]•" : "]").toString();
    }

    private String vector(Deficits deficits, IntUnaryOperator count) {
        int[] vector = new int[columns.size()];
        for (int row = 0; row < deficits.size(); row++) {
            vector[columns.indexOf(pairs.opener(deficits.pair(row)))] = count.applyAsInt(row);
        }
        return Arrays.stream(vector).mapToObj(Integer::toString).collect(Collectors.joining(", ", "(", ")"));
    }
}
