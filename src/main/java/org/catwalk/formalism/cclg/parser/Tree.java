package org.catwalk.formalism.cclg.parser;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catwalk.deduction.Forest;
import org.catwalk.deduction.Rule;
import org.catwalk.formalism.cclg.lexicon.Entry;
import org.catwalk.formalism.cclg.lexicon.Lexicon;
import org.catwalk.formalism.cclg.lexicon.Transformation;
import org.catwalk.limit.Budget;
import org.catwalk.text.Words;

/** A derivation, with its text and its number of {@code transform} steps, by which derivations are ordered. */
final class Tree {
    static final Comparator<Tree> ORDER =
            Comparator.<Tree>comparingInt(tree -> tree.transforms).thenComparing(Tree::text, Words.BY_CODE_POINT);

    private final Item item;
    private final Rule rule;
    private final List<Tree> daughters;
    private final int transforms;
    private final String text;

    private Tree(Item item, Rule rule, List<Tree> daughters, String text) {
        this.item = item;
        this.rule = rule;
        this.daughters = daughters;
        this.transforms =
                daughters.stream().mapToInt(tree -> tree.transforms).sum() + (rule instanceof Transformation ? 1 : 0);
        this.text = text;
    }

    static Tree of(Item item, Rule rule, List<Tree> daughters, Lexicon lexicon) {
        if (rule instanceof Entry entry) {
            return new Tree(item, rule, daughters, lexicon.leaf(entry));
        }
        String sign = rule instanceof Transformation transformation
                ? transformation.name()
                : rule == Item.Application.FORWARD ? ">" : "<";
        return new Tree(
                item,
                rule,
                daughters,
                daughters.stream().map(Tree::text).collect(Collectors.joining(" ", "(" + sign + " ", ")")));
    }

    /** For each goal item its first derivations in order, at most this many. */
    static List<List<Tree>> first(int most, Forest<Item> forest, Lexicon lexicon, Budget budget) {
        return forest.fold(
                (item, ways) -> ways.stream()
                        .flatMap(way -> choices(way.premises(), most).map(daughters -> {
                            budget.tick();
                            return of(item, way.rule(), daughters, lexicon);
                        }))
                        .sorted(ORDER)
                        .limit(most)
                        .toList(),
                budget);
    }

    /** A pair of the i-th and the j-th comes after i·j − 1 others, so few pairs can be among the first. */
    private static Stream<List<Tree>> choices(List<List<Tree>> premises, int most) {
        if (premises.size() < 2) {
            return premises.isEmpty()
                    ? Stream.of(List.of())
                    : premises.get(0).stream().map(List::of);
        }
        return IntStream.range(0, premises.get(0).size())
                .boxed()
                .flatMap(i -> premises.get(1).stream()
                        .limit(most / (i + 1))
                        .map(right -> List.of(premises.get(0).get(i), right)));
    }

    Item item() {
        return item;
    }

    Rule rule() {
        return rule;
    }

    List<Tree> daughters() {
        return daughters;
    }

    String text() {
        return text;
    }
}
