package org.catwalk.formalism.cdg;

import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Supplier;
import org.catwalk.formalism.cdg.advice.DependencyProposer;
import org.catwalk.formalism.cdg.calculus.Valencies;
import org.catwalk.formalism.cdg.lexicon.Atom;
import org.catwalk.formalism.cdg.lexicon.Lexicon;
import org.catwalk.formalism.cdg.lexicon.Offer;
import org.catwalk.formalism.cdg.parser.ContextFreeGrammar;
import org.catwalk.formalism.cdg.parser.Options;
import org.catwalk.formalism.cdg.parser.Variant;
import org.catwalk.formalism.cdg.parser.viterbi.Automata;
import org.catwalk.grammar.Algorithm;
import org.catwalk.grammar.Formalism;
import org.catwalk.grammar.Grammar;
import org.catwalk.grammar.Hint;
import org.catwalk.grammar.LexicalEntry;
import org.catwalk.grammar.advice.Proposer;
import org.catwalk.grammar.capability.Guessing;
import org.catwalk.grammar.capability.Listings;
import org.catwalk.grammar.option.Option;
import org.catwalk.grammar.option.OptionException;
import org.catwalk.grammar.option.Settings;
import org.catwalk.limit.Budget;
import org.catwalk.limit.Lazy;
import org.catwalk.text.Words;

/** A lexicon as the rest of Catwalk sees it. */
record CdgGrammar(Formalism formalism, Lexicon lexicon, Supplier<Automata> automata)
        implements Grammar, Listings.Source, Guessing {
    /** A grammar from a treebank gives its words millions of entries through its classes, so it lists the classes' own. */
    private static final int MOST_THROUGH_CLASSES = 200_000;

    CdgGrammar(Formalism formalism, Lexicon lexicon) {
        this(formalism, lexicon, new Lazy<>(() -> new Automata(lexicon.classes())));
    }

    @Override
    public String kind() {
        int pairs = lexicon.pairs().size();
        return "dependency, " + (pairs == 0 ? "projective" : Words.count(pairs, "valency pair"))
                + (lexicon.isWeighted() ? ", weighted" : "");
    }

    @Override
    public String goal() {
        return lexicon.goal().toString();
    }

    @Override
    public List<LexicalEntry> entries() {
        if (lexicon.size() > lexicon.offers().size() + MOST_THROUGH_CLASSES) {
            return lexicon.classes().stream()
                    .flatMap(members ->
                            members.offers().stream().map(offer -> row(members.title(), offer, offer.weight())))
                    .toList();
        }
        return lexicon.entriesAndPatterns(Budget.unlimited()).stream()
                .map(entry -> row(entry.word(), entry.offer(), entry.weight()))
                .toList();
    }

    private LexicalEntry row(String word, Offer offer, long weight) {
        return new LexicalEntry(
                List.of(word),
                offer.written().toString(),
                offer.normal() + " in normal form",
                offer.source(),
                lexicon.isWeighted() ? OptionalLong.of(weight) : OptionalLong.empty());
    }

    @Override
    public List<Hint> hints() {
        return lexicon.hints();
    }

    @Override
    public Set<String> vocabulary() {
        return lexicon.vocabulary();
    }

    @Override
    public boolean guesses(String word) {
        return lexicon.choices(word).size() > 0;
    }

    @Override
    public boolean hasMeanings() {
        return false;
    }

    @Override
    public Proposer proposer() {
        return new DependencyProposer(lexicon);
    }

    @Override
    public Algorithm algorithm(String name, Settings settings) {
        boolean pars = name.equals(Cdg.PARS);
        int best = settings.best().orElse(0);
        Variant variant = new Variant(
                Options.goal(settings, lexicon),
                pars,
                !pars,
                Options.demands(settings),
                best,
                best > 0 || lexicon.isWeighted(),
                pars ? lexicon.pairs() : List.of());
        return new CdgAlgorithm(
                best > 0 && settings.get(Option.ALGORITHM).isEmpty() ? Cdg.ASTAR : name, lexicon, automata, variant);
    }

    @Override
    public String listing(String name, Settings settings, Budget budget) {
        Atom goal = Options.goal(settings, lexicon);
        if (!name.equals(Cdg.CFG)) {
            return TreeGrammar.of(lexicon.entriesInParsing(budget), goal, budget) + omission("%");
        }
        Valencies.Demands demands = Options.demands(settings);
        if (!demands.isBounded() && !lexicon.pairs().isEmpty()) {
            throw new OptionException(
                    "a grammar with valencies is context-free only up to some thickness; set --max-thickness to a number such as 1");
        }
        return ContextFreeGrammar.of(lexicon.entriesInParsing(budget), goal, demands, budget) + omission("#");
    }

    private String omission(String comment) {
        return lexicon.hasPatterns() ? comment + " Words that only a pattern knows are left out.\n" : "";
    }
}
