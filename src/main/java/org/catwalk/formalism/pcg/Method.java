package org.catwalk.formalism.pcg;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.catwalk.category.Category;
import org.catwalk.deduction.rule.Schema;
import org.catwalk.deduction.trace.Trace;
import org.catwalk.formalism.pcg.parser.chart.ChartParser;
import org.catwalk.formalism.pcg.parser.cky.CkyParser;
import org.catwalk.formalism.pcg.parser.fig3.FigureParser;
import org.catwalk.formalism.pcg.parser.linear.LinearParser;
import org.catwalk.formalism.pcg.reading.Problem;
import org.catwalk.grammar.Search;
import org.catwalk.grammar.StepDisplay;
import org.catwalk.grammar.option.Named;
import org.catwalk.lexicon.Entry;
import org.catwalk.lexicon.Lexicon;
import org.catwalk.limit.Budget;

/** The algorithms that can run, with what each needs of a grammar. */
enum Method {
    LINEAR("polynomial, for linear grammars"),
    CHART("for every grammar"),
    CKY("plain cells by length, for grammars with no variable, product or empty word"),
    FIG3("the paper's Fig. 3 as printed, faults included");

    private final String description;

    Method(String description) {
        this.description = description;
    }

    Named named() {
        return new Named(name().toLowerCase(Locale.ROOT), description);
    }

    /** Says what keeps it from using the entry, as the end of a sentence about that entry. */
    Optional<String> obstacle(Entry entry) {
        if (this != CKY) {
            return this == CHART || entry.linearity().isLinear()
                    ? Optional.empty()
                    : Optional.of("is " + entry.linearity().description());
        }
        return entry.words().isEmpty() ? Optional.of("is for the empty word") : obstacle(entry.category());
    }

    /** Says the same of a goal. */
    Optional<String> obstacle(Category category) {
        if (this != CHART && category.variables() > 0) {
            return Optional.of("has a variable");
        }
        return this == CKY && category.hasProduct() ? Optional.of("has a product") : Optional.empty();
    }

    List<Schema> rules() {
        return switch (this) {
            case LINEAR -> LinearParser.RULES;
            case CHART -> ChartParser.RULES;
            case CKY -> CkyParser.RULES;
            case FIG3 -> FigureParser.RULES;
        };
    }

    StepDisplay display(Lexicon lexicon) {
        return switch (this) {
            case LINEAR -> LinearParser.display(lexicon.hasVariables());
            case CHART -> ChartParser.DISPLAY;
            case CKY -> CkyParser.DISPLAY;
            case FIG3 -> FigureParser.DISPLAY;
        };
    }

    Search search(Problem problem, Budget budget, Trace trace) {
        return switch (this) {
            case LINEAR -> new LinearParser(problem, budget, trace);
            case CHART -> new ChartParser(problem, budget, trace);
            case CKY -> new CkyParser(problem, budget, trace);
            case FIG3 -> new FigureParser(problem, budget, trace);
        };
    }
}
