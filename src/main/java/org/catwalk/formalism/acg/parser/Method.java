package org.catwalk.formalism.acg.parser;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.catwalk.deduction.rule.Schema;
import org.catwalk.deduction.trace.Trace;
import org.catwalk.formalism.acg.lexicon.Classification;
import org.catwalk.formalism.acg.parser.chart.EarleyParser;
import org.catwalk.formalism.acg.parser.goal.Move;
import org.catwalk.formalism.acg.parser.incremental.IncrementalParser;
import org.catwalk.formalism.acg.parser.matching.TermGoal;
import org.catwalk.formalism.acg.parser.sequent.Sequent;
import org.catwalk.formalism.acg.parser.shared.Instance;
import org.catwalk.formalism.acg.parser.shared.Run;
import org.catwalk.formalism.acg.parser.tabulated.Tabulation;
import org.catwalk.formalism.acg.parser.topdown.Backtracking;
import org.catwalk.grammar.option.Named;
import org.catwalk.limit.Budget;

/** The algorithms, and what each needs of a lexicon. */
public enum Method {
    CHART("Earley parsing over tuples of positions, for second order"),
    TOPDOWN("backtracking from the goal, with linear matching"),
    TABULATED("like topdown, but each item is expanded once"),
    SEQUENT("like tabulated, with tuples of positions in place of matching"),
    INCREMENTAL("word by word, with a complexity profile"),
    SLIDES("like incremental, with the items and the order of Salvati's slides");

    /** A search that may not end stops at this many items, unless the user sets another limit. */
    static final int MAX_ITEMS = 100_000;

    private final String idea;

    Method(String idea) {
        this.idea = idea;
    }

    public static Optional<Method> usual(Classification lexicon) {
        return Stream.of(CHART, TABULATED, SEQUENT)
                .filter(method -> method.obstacle(lexicon).isEmpty())
                .findFirst();
    }

    public Named named() {
        return new Named(name().toLowerCase(Locale.ROOT), idea);
    }

    public Optional<String> obstacle(Classification lexicon) {
        if (lexicon.obstacle().isPresent()) {
            return lexicon.obstacle();
        }
        Optional<String> copying =
                lexicon.copying().map(name -> "it needs a linear lexicon, and the entry of " + name + " copies");
        return switch (this) {
            case CHART ->
                lexicon.abstractOrder() > 2
                        ? Optional.of("it needs second order, not order " + lexicon.abstractOrder())
                        : Optional.empty();
            case SEQUENT -> Optional.empty();
            case TOPDOWN, TABULATED -> copying;
            case INCREMENTAL, SLIDES ->
                copying.or(() ->
                        lexicon.wordless().map(name -> "it needs a word in every entry, and " + name + " has none"));
        };
    }

    boolean isWordByWord() {
        return this == INCREMENTAL || this == SLIDES;
    }

    Run start(Instance instance, Budget budget, Trace trace) {
        Classification lexicon = instance.problem().lexicon().classification();
        int maxItems = (this == TOPDOWN ? lexicon.wordless() : lexicon.wordlessHigherOrder()).isEmpty()
                ? Integer.MAX_VALUE
                : MAX_ITEMS;
        return switch (this) {
            case CHART -> new EarleyParser(instance, budget, trace);
            case TOPDOWN -> new Backtracking(instance, TermGoal.root(instance), maxItems, budget, trace);
            case TABULATED -> new Tabulation(instance, TermGoal.root(instance), maxItems, budget, trace);
            case SEQUENT -> new Tabulation(instance, Sequent.root(instance), maxItems, budget, trace);
            case INCREMENTAL, SLIDES -> new IncrementalParser(instance, this == SLIDES, budget, trace);
        };
    }

    List<Schema> rules() {
        return switch (this) {
            case CHART -> EarleyParser.rules();
            case TOPDOWN, TABULATED ->
                Stream.concat(Move.rules(false).stream(), TermGoal.matchingRules().stream())
                        .toList();
            case SEQUENT -> Move.rules(true);
            case INCREMENTAL, SLIDES -> IncrementalParser.rules(this == SLIDES);
        };
    }
}
