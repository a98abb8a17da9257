package org.catwalk.formalism.cdg;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.catwalk.deduction.rule.Schema;
import org.catwalk.deduction.trace.Trace;
import org.catwalk.formalism.cdg.calculus.DependencyCalculus;
import org.catwalk.formalism.cdg.calculus.Valencies;
import org.catwalk.formalism.cdg.lexicon.Choices;
import org.catwalk.formalism.cdg.lexicon.Lexicon;
import org.catwalk.formalism.cdg.lexicon.Membership;
import org.catwalk.formalism.cdg.lexicon.Offer;
import org.catwalk.formalism.cdg.parser.DeficitTable;
import org.catwalk.formalism.cdg.parser.DependencyParser;
import org.catwalk.formalism.cdg.parser.DependencySearch;
import org.catwalk.formalism.cdg.parser.Variant;
import org.catwalk.formalism.cdg.parser.viterbi.Automata;
import org.catwalk.formalism.cdg.treebank.GoldSearch;
import org.catwalk.grammar.Algorithm;
import org.catwalk.grammar.Search;
import org.catwalk.grammar.StepDisplay;
import org.catwalk.grammar.StepPanel;
import org.catwalk.grammar.bank.GoldFit;
import org.catwalk.grammar.bank.GoldTree;
import org.catwalk.grammar.capability.Supertagging;
import org.catwalk.grammar.capability.Worksheet;
import org.catwalk.grammar.capability.Worksheets;
import org.catwalk.grammar.generation.BottomUp;
import org.catwalk.grammar.generation.Language;
import org.catwalk.grammar.option.OptionException;
import org.catwalk.grammar.proving.Combining;
import org.catwalk.grammar.proving.ProofState;
import org.catwalk.limit.Budget;
import org.catwalk.limit.Lazy;

/** {@code cubic}, {@code pars} or {@code astar}, with its lexicon. */
record CdgAlgorithm(String name, Lexicon lexicon, Supplier<Automata> automata, Variant variant)
        implements Algorithm, Worksheets.Source, Supertagging, GoldFit.Source {
    @Override
    public String reason() {
        if (variant.best() > 0) {
            return "The best readings are sought, so A* takes the item with the highest score first.";
        }
        return variant.tracksHeads()
                ? "The pars algorithm runs: each item names its head word."
                : "The cubic algorithm runs: it drops what cannot be completed.";
    }

    @Override
    public List<Schema> rules() {
        return DependencyParser.rules();
    }

    @Override
    public StepDisplay display() {
        StepDisplay display = StepDisplay.CHART
                .explaining(
                        variant.tracksHeads() ? "(1,3,2)" : "(1,3)",
                        "The item covers words 2 and 3" + (variant.tracksHeads() ? ", and word 2 is its head." : "."))
                .explaining(
                        "LEFT [subj\\S/obj]",
                        "The head word takes its next dependent on the left, as this category says.")
                .explaining("RIGHT [S/obj]", "It has all its left dependents, and takes the next on the right.")
                .explaining("DONE subj", "The phrase is finished, and its incoming arc will be labelled subj.");
        if (!lexicon.pairs().isEmpty()) {
            display = display.with(List.of(new StepPanel("Deficits", false, (steps, step) -> DeficitTable.of(step))))
                    .explaining("rc ↙d:1", "One ↙d in the phrase waits for a partner on the right.")
                    .explaining("lc ↖d:1", "One ↖d in the phrase waits for a partner on the left.")
                    .explaining("#↙d", "The phrase needs a host to stand by, and has its governor elsewhere.")
                    .explaining("ε", "The phrase is loose: it needs no host, and may stand in any gap.");
        }
        if (variant.demands().isBounded()) {
            display = display.explaining("t 2", "So far, up to two distant arcs pass over one gap of the phrase.");
        }
        if (variant.demands().trees()) {
            display = display.explaining(
                    "↖d↑↙e", "The word with this ↖d lies below the word with that ↙e, so it cannot govern it.");
        }
        return variant.tracksHeads()
                ? display.explaining(
                        "(0, [A/b•]^1, 1, (0), (1))",
                        "In the paper's notation the dot marks the next argument, ^1 is the head word, and lc and rc list every pair.")
                : display;
    }

    @Override
    public Search search(List<String> words, Budget budget, Trace trace) {
        return new DependencySearch(lexicon.choices(words), automata, variant, budget, trace);
    }

    @Override
    public Optional<String> tagFault(String tag) {
        try {
            read(new Supertag(tag, 0));
            return Optional.empty();
        } catch (OptionException e) {
            return Optional.of(e.getMessage());
        }
    }

    @Override
    public Search search(List<String> words, Map<Integer, List<Supertag>> tags, Budget budget, Trace trace) {
        List<Choices> choices = new ArrayList<>(lexicon.choices(words));
        tags.forEach((word, given) -> choices.set(
                word,
                Choices.of(
                        words.get(word),
                        given.stream().flatMap(tag -> read(tag).stream()).toList())));
        Supplier<Automata> own = new Lazy<>(() -> new Automata(choices.stream()
                .flatMap(word -> word.memberships().stream())
                .map(Membership::of)
                .distinct()
                .toList()));
        return new DependencySearch(choices, own, variant, budget, trace);
    }

    private List<Offer> read(Supertag tag) {
        return OptionException.reading("category", tag.tag(), in -> lexicon.readCategory(in, tag.score()));
    }

    @Override
    public GoldFit fit(GoldTree tree, Budget budget) {
        return GoldSearch.fit(tree, lexicon, variant.goal(), variant.demands(), budget);
    }

    @Override
    public Optional<Worksheet> worksheet(List<String> words) {
        return words.isEmpty()
                ? Optional.empty()
                : Optional.of(new Choosing(lexicon.candidates(words, Budget.unlimited()), variant.goal()));
    }

    /** The calculus knows nothing of thickness or trees, so under those options each sentence is parsed too. */
    @Override
    public Optional<Language> language(Budget budget) {
        Language all = new BottomUp<>(new DependencyCalculus(lexicon.entries(budget), variant.goal()), budget);
        return Optional.of(variant.demands().equals(Valencies.Demands.PAIRED) ? all : all.unchecked());
    }

    @Override
    public Optional<ProofState> proving(List<String> words, Budget budget) {
        DependencyCalculus calculus = new DependencyCalculus(
                lexicon.candidates(words.stream().distinct().toList(), budget).stream()
                        .flatMap(List::stream)
                        .toList(),
                variant.goal());
        return Combining.of(any -> calculus, words, budget);
    }

    @Override
    public String canonical(String category) {
        return OptionException.reading("category", category, Lexicon::readAsWritten)
                .category()
                .toString();
    }
}
