package org.catwalk.analysis;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.catwalk.deduction.trace.Trace;
import org.catwalk.grammar.generation.Language;
import org.catwalk.grammar.option.OptionException;
import org.catwalk.limit.Budget;
import org.catwalk.limit.LimitReached;
import org.catwalk.parsing.Parse;
import org.catwalk.parsing.Parser;
import org.catwalk.parsing.Verdict;
import org.catwalk.text.Words;

/** Lists a grammar's sentences, shortest first, each once. */
public final class Generation {
    private final Parser parser;
    private final Budget budget;
    private Optional<String> gap = Optional.empty();

    private Generation(Parser parser, Budget budget) {
        this.parser = parser;
        this.budget = budget;
    }

    /** Returns why the list may lack some, if it may. Throws {@link OptionException} if the inputs are no sentences. */
    public static Optional<String> run(Parser parser, int maxLength, Budget budget, Consumer<List<String>> sentences) {
        Set<String> vocabulary = parser.vocabulary()
                .orElseThrow(() -> new OptionException("only sentences can be generated, and these inputs are terms"));
        Generation generation = new Generation(parser, budget);
        int length = 0;
        try {
            Language language =
                    parser.algorithm().language(budget).orElseGet(() -> Language.everyString(vocabulary, budget));
            for (; length >= 0 && length <= maxLength; length++) {
                budget.check();
                language.sentences(length).forEach(budget, words -> {
                    if (language.isExact() || generation.accepts(words)) {
                        sentences.accept(words);
                    }
                });
            }
            return generation.gap;
        } catch (LimitReached | OutOfMemoryError | StackOverflowError stop) {
            return Optional.of("at sentences of " + Words.count(length, "word") + ", "
                    + LimitReached.of(stop).getMessage());
        }
    }

    private boolean accepts(List<String> words) {
        Parse parse = parser.parse(words, parser.budget(budget::isSpent), Trace.NONE);
        budget.check();
        if (parse.verdict() == Verdict.UNDECIDED && gap.isEmpty()) {
            gap = Optional.of("“" + Words.join(words) + "” is undecided: " + parse.limit());
        }
        return parse.verdict() == Verdict.ACCEPTED;
    }
}
