package org.catwalk.formalism.acg;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.catwalk.figure.Figure;
import org.catwalk.figure.Network;
import org.catwalk.formalism.acg.advice.AcgProposer;
import org.catwalk.formalism.acg.lexicon.Blocks;
import org.catwalk.formalism.acg.lexicon.Entry;
import org.catwalk.formalism.acg.lexicon.Lexicon;
import org.catwalk.formalism.acg.parser.Method;
import org.catwalk.formalism.acg.parser.Setup;
import org.catwalk.grammar.Algorithm;
import org.catwalk.grammar.Formalism;
import org.catwalk.grammar.Grammar;
import org.catwalk.grammar.LexicalEntry;
import org.catwalk.grammar.advice.Proposer;
import org.catwalk.grammar.capability.Interpreted;
import org.catwalk.grammar.capability.Overview;
import org.catwalk.grammar.option.Option;
import org.catwalk.grammar.option.Settings;
import org.catwalk.lambda.Logic;
import org.catwalk.lambda.Symbol;
import org.catwalk.lambda.Type;
import org.catwalk.text.Words;
import org.jgrapht.Graph;
import org.jgrapht.graph.DirectedPseudograph;

/** A file's signatures and lexicons as the rest of Catwalk sees them. */
record AcgGrammar(Formalism formalism, Blocks blocks) implements Grammar, Overview.Source, Interpreted {
    @Override
    public String kind() {
        return "abstract, " + Words.count(blocks.signatures().size(), "signature") + ", "
                + Words.count(blocks.lexicons().size(), "lexicon");
    }

    @Override
    public List<String> classification() {
        return blocks.lexicons().values().stream()
                .map(lexicon -> "lexicon " + lexicon.name() + " ("
                        + lexicon.source().name() + ") : " + lexicon.target().name() + ": "
                        + lexicon.classification() + ", "
                        + Method.usual(lexicon.classification())
                                .map(method -> "default " + method.named().name())
                                .orElse("cannot parse"))
                .toList();
    }

    @Override
    public String goal() {
        return Setup.ifUsable(blocks, Settings.DEFAULT)
                .map(setup -> setup.goal().toString())
                .orElse("");
    }

    @Override
    public List<LexicalEntry> entries() {
        List<LexicalEntry> entries = new ArrayList<>();
        for (Lexicon lexicon : blocks.lexicons().values()) {
            Map<Type, String> types = new HashMap<>();
            // The constants of a formula are no words, even where they are spelt like some.
            boolean spoken = !lexicon.target().atoms().contains(Type.Atom.T)
                    || lexicon.source()
                            .usualGoal()
                            .flatMap(lexicon::overStrings)
                            .isPresent();
            for (Entry entry : lexicon.isComposed() ? List.<Entry>of() : lexicon.entries()) {
                Symbol constant = entry.constant();
                String type = types.computeIfAbsent(
                        constant.type(), own -> lexicon.source().notation().print(own));
                entry.source()
                        .ifPresent(span -> entries.add(new LexicalEntry(
                                spoken ? entry.words() : List.of(),
                                constant.name() + " : " + type,
                                entry.linearity(),
                                span)));
            }
        }
        return entries;
    }

    @Override
    public Set<String> vocabulary() {
        return Set.of();
    }

    @Override
    public boolean hasMeanings() {
        return true;
    }

    @Override
    public List<String> choices(Option option) {
        return option.equals(Setup.LEXICON) ? List.copyOf(blocks.lexicons().keySet()) : List.of();
    }

    @Override
    public Optional<Figure> overview(Settings settings) {
        Optional<String> chosen = settings.get(Setup.LEXICON)
                .or(() -> Setup.ifUsable(blocks, Settings.DEFAULT)
                        .flatMap(Setup::lexicon)
                        .map(Lexicon::name));
        Graph<String, Network.Link> graph = new DirectedPseudograph<>(null, null, false);
        blocks.signatures().keySet().forEach(graph::addVertex);
        blocks.lexicons()
                .forEach((name, lexicon) -> graph.addEdge(
                        lexicon.source().name(),
                        lexicon.target().name(),
                        new Network.Link(
                                name,
                                chosen.filter(name::equals).isPresent(),
                                Settings.DEFAULT.with(Setup.LEXICON.name(), name))));
        return Optional.of(new Network(graph));
    }

    @Override
    public Algorithm algorithm(String name, Settings settings) {
        return Setup.of(blocks, settings).algorithm(name, settings);
    }

    @Override
    public Optional<Logic> logic(Settings settings) {
        return Setup.ifUsable(blocks, settings)
                .flatMap(setup -> blocks.logicOf(setup.signature()))
                .map(lexicon -> lexicon.logic().logic());
    }

    @Override
    public boolean reduces() {
        return false;
    }

    @Override
    public Proposer proposer() {
        return new AcgProposer(blocks);
    }
}
