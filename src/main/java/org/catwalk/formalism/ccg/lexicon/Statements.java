package org.catwalk.formalism.ccg.lexicon;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.catwalk.formalism.ccg.category.Category;
import org.catwalk.grammar.capability.Scored;
import org.catwalk.lambda.Term;
import org.catwalk.lambda.Written;
import org.catwalk.source.Span;
import org.catwalk.weight.WordPattern;

/** The statements of a file as they are written, before their categories are completed and repeats are dropped. */
final class Statements {
    /** An entry for a word, or for a pattern. */
    record Lexical(Entry entry, Optional<WordPattern> pattern, Span head) {}

    /** A {@code unary}, {@code binary} or {@code raise} line. Its categories are the inputs and then the output. */
    record Rule(List<Category> categories, Optional<Written> meaning, long weight, Span source) {
        Optional<Term> term() {
            return meaning.map(Written::term);
        }
    }

    final List<Lexical> entries = new ArrayList<>();
    final List<Rule> unary = new ArrayList<>();
    final List<Rule> binary = new ArrayList<>();
    final List<Rule> raise = new ArrayList<>();
    final List<Goals.Goal> goals = new ArrayList<>();
    final List<Layout.Family> families = new ArrayList<>();
    final Map<String, Scored.Use> weights = new HashMap<>();

    /** These are all the categories that the file writes, each once. Entries that write the same one share it. */
    final Map<Category, Category> categories = new LinkedHashMap<>();

    boolean weighted;
}
