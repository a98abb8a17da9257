package org.catwalk.formalism.cdg;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.catwalk.formalism.cdg.lexicon.Atom;
import org.catwalk.formalism.cdg.lexicon.AtomReader;
import org.catwalk.formalism.cdg.lexicon.Lexicon;
import org.catwalk.formalism.cdg.parser.Variant;
import org.catwalk.grammar.Algorithm;
import org.catwalk.grammar.Formalism;
import org.catwalk.grammar.Grammar;
import org.catwalk.grammar.Hint;
import org.catwalk.grammar.LexicalEntry;
import org.catwalk.grammar.advice.Mender;
import org.catwalk.grammar.capability.Listings;
import org.catwalk.grammar.option.Option;
import org.catwalk.grammar.option.OptionException;
import org.catwalk.grammar.option.Settings;
import org.catwalk.limit.Budget;
import org.catwalk.text.Words;

/** A lexicon as the rest of Catwalk sees it. */
record CdgGrammar(Formalism formalism, Lexicon lexicon) implements Grammar, Listings.Source {
    @Override
    public String kind() {
        long pairs = lexicon.entries().stream()
                .flatMap(entry -> entry.normal().potential().stream())
                .map(Atom::pair)
                .distinct()
                .count();
        return "dependency, " + (pairs == 0 ? "projective" : Words.count(pairs, "valency pair"));
    }

    @Override
    public String goal() {
        return lexicon.goal();
    }

    @Override
    public List<LexicalEntry> entries() {
        return lexicon.entries().stream()
                .map(entry -> new LexicalEntry(
                        List.of(entry.word()),
                        entry.written().toString(),
                        entry.normal() + " in normal form",
                        entry.source()))
                .toList();
    }

    @Override
    public List<Hint> hints() {
        return lexicon.hints();
    }

    @Override
    public Set<String> vocabulary() {
        return lexicon.byWord().keySet();
    }

    @Override
    public boolean hasMeanings() {
        return false;
    }

    @Override
    public Algorithm algorithm(String name, Settings settings) {
        String goal =
                Words.compose(settings.get(Option.GOAL).orElse(lexicon.goal()).strip());
        if (!AtomReader.isName(goal)) {
            throw new OptionException("the goal '" + goal + "' is not a name such as S or subj");
        }
        int thickness = settings.number(Cdg.MAX_THICKNESS, 0).orElse(Variant.ANY_THICKNESS);
        boolean cubic = name.equals(Cdg.CUBIC);
        return new CdgAlgorithm(name, lexicon, new Variant(goal, !cubic, cubic, true, thickness));
    }

    @Override
    public String listing(String name, Budget budget) {
        return TreeGrammar.of(lexicon, budget);
    }

    @Override
    public Optional<Mender> mender() {
        return Optional.of(new CdgMender(lexicon));
    }
}
