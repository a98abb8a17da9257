package org.catwalk.ide.model.bank;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.catwalk.analysis.bank.Standing;
import org.catwalk.figure.Comparison;
import org.catwalk.figure.Figure;
import org.catwalk.grammar.Reading;
import org.catwalk.grammar.bank.GoldFit;
import org.catwalk.grammar.bank.GoldTree;
import org.catwalk.grammar.bank.Label;
import org.catwalk.parsing.Parser;
import org.catwalk.parsing.Verdict;
import org.catwalk.text.Prose;

/**
 * A gold tree beside a grammar's best reading of its words, with the answer of {@code explain --gold}.
 *
 * @param differences a sentence for each word of which the two say different things
 */
public record Explained(Standing standing, Figure figure, List<Prose> differences) {
    public static Explained of(Parser parser, GoldTree tree, BooleanSupplier cancelled) {
        Standing standing = Standing.of(parser, tree, cancelled);
        List<Reading> best = new ArrayList<>();
        standing.parse().list(1, parser.budget(cancelled), best::add);
        if (best.isEmpty()) {
            String none = standing.parse().verdict() == Verdict.REJECTED
                    ? "The grammar gives these words no reading, so only the gold tree is drawn."
                    : "A limit stopped the search for the best reading, so only the gold tree is drawn.";
            return new Explained(standing, tree.figure(), List.of(Prose.plain(none)));
        }
        Figure reading =
                best.get(0).figure(parser.grammar().formalism().views().get(0).name(), false);
        List<Label> gold = tree.labels();
        List<Label> found = best.get(0).as(Label.Source.class).orElseThrow().labels();
        List<Prose> differences = IntStream.range(0, gold.size())
                .filter(i -> !gold.get(i).equals(found.get(i)))
                .mapToObj(i -> Prose.of(
                        "{} should be {}, but is {}.",
                        Prose.words(tree.words().subList(i, i + 1)),
                        told(gold.get(i), tree),
                        told(found.get(i), tree)))
                .toList();
        return new Explained(
                standing, new Comparison("Gold tree", tree.figure(), "Best reading", reading), differences);
    }

    /** Lists the lines that would give the words the entries that they lack. */
    public List<String> missingEntries() {
        return standing.fit().orElse(null) instanceof GoldFit.LacksEntries lacks ? lacks.entries() : List.of();
    }

    private static Prose told(Label label, GoldTree tree) {
        int head = label.head().orElse(0);
        if (head == 0) {
            return Prose.formula(label.tag());
        }
        List<String> word = tree.words().subList(head - 1, head);
        boolean repeated = Collections.frequency(tree.words(), word.get(0)) > 1;
        return Prose.of(
                repeated ? "{} of {} (word " + head + ")" : "{} of {}", Prose.formula(label.tag()), Prose.words(word));
    }
}
