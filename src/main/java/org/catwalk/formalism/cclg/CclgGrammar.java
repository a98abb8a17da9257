package org.catwalk.formalism.cclg;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.catwalk.formalism.cclg.advice.ConstraintProposer;
import org.catwalk.formalism.cclg.lexicon.Lexicon;
import org.catwalk.formalism.cclg.parser.Strategy;
import org.catwalk.grammar.Algorithm;
import org.catwalk.grammar.Formalism;
import org.catwalk.grammar.Grammar;
import org.catwalk.grammar.Hint;
import org.catwalk.grammar.LexicalEntry;
import org.catwalk.grammar.advice.Proposer;
import org.catwalk.grammar.capability.Listings;
import org.catwalk.grammar.option.Settings;
import org.catwalk.limit.Budget;
import org.catwalk.text.Words;

/** A lexicon as the rest of Catwalk sees it. */
record CclgGrammar(Formalism formalism, Lexicon lexicon) implements Grammar, Listings.Source {
    private static final int LONGEST_HOVER = 400;
    private static final int LONGEST_LISTED = 20_000;

    @Override
    public String kind() {
        int transformations = lexicon.transformations().size();
        return "constraint" + (transformations == 0 ? "" : ", " + Words.count(transformations, "transformation"));
    }

    @Override
    public String goal() {
        return lexicon.categories().print(lexicon.goal());
    }

    @Override
    public List<LexicalEntry> entries() {
        return lexicon.entries().stream()
                .map(entry -> new LexicalEntry(
                        List.of(entry.word()),
                        lexicon.categories().print(entry.category()),
                        "of type " + entry.definition().type(),
                        entry.definition().source()))
                .toList();
    }

    @Override
    public List<Hint> hints() {
        return Stream.concat(
                        Stream.concat(
                                lexicon.categories().hints().stream(),
                                lexicon.macros().hints()),
                        lexicon.entries().stream()
                                .map(entry -> new Hint(
                                        entry.wordSpan(), entry.definition().describe(LONGEST_HOVER))))
                .toList();
    }

    @Override
    public Set<String> vocabulary() {
        return lexicon.byWord().keySet();
    }

    @Override
    public boolean hasMeanings() {
        return true;
    }

    @Override
    public Algorithm algorithm(String name, Settings settings) {
        return new ConstraintAlgorithm(
                Strategy.valueOf(name.toUpperCase(Locale.ROOT)), lexicon, lexicon.goal(settings));
    }

    @Override
    public String listing(String name, Settings settings, Budget budget) {
        return lexicon.entries().stream()
                .map(entry -> entry.word() + ", " + lexicon.categories().print(entry.category()) + "\n"
                        + entry.definition().describe(LONGEST_LISTED).indent(2))
                .collect(Collectors.joining("\n"));
    }

    @Override
    public Proposer proposer() {
        return new ConstraintProposer(lexicon);
    }
}
