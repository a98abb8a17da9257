package org.catwalk.formalism.ccg.parser;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.catwalk.deduction.trace.Trace;
import org.catwalk.formalism.ccg.category.Category;
import org.catwalk.formalism.ccg.lexicon.Entry;
import org.catwalk.formalism.ccg.lexicon.Lexicon;
import org.catwalk.formalism.ccg.rule.Raising;
import org.catwalk.formalism.ccg.rule.RuleSet;
import org.catwalk.limit.Budget;

/** Gives only verdicts, for many choices of categories for the same words. What one trial works out serves the next. */
public final class Recogniser {
    private final CcgCalculus calculus;

    /** A category that the lexicon lacks may call for more raising rules. */
    private final Map<List<Raising>, Signs> byRaising = new HashMap<>();

    public Recogniser(CcgCalculus calculus) {
        this.calculus = calculus;
    }

    /** Lists the categories of the whole, where each word may have any of its own. */
    public List<Category> wholes(List<String> words, List<List<Category>> categories, Budget budget) {
        Lexicon lexicon = calculus.lexicon();
        List<Raising> more = lexicon.hasRaiseLines() || lexicon.set() != RuleSet.Name.TEXTBOOK
                ? List.of()
                : Raising.calledForBy(categories.stream().flatMap(List::stream)).stream()
                        .filter(rule -> !lexicon.raising().contains(rule))
                        .toList();
        Signs signs = byRaising.computeIfAbsent(
                more, unseen -> new Signs(calculus.raisingAlso(more), NormalForm.ALL_DERIVATIONS, false));
        List<List<Entry>> entries = IntStream.range(0, words.size())
                .mapToObj(i -> categories.get(i).stream()
                        .map(category -> Entry.given(words.get(i), 1, category, 0))
                        .toList())
                .toList();
        CcgChart chart = new CcgChart(signs, new Tokens(words, entries), budget, Trace.NONE).fill();
        return chart.deduction.items().stream()
                .filter(chart::isWhole)
                .map(item -> item.sign().category())
                .toList();
    }
}
