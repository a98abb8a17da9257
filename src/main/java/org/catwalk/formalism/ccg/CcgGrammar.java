package org.catwalk.formalism.ccg;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.catwalk.formalism.ccg.lexicon.Category;
import org.catwalk.formalism.ccg.lexicon.Lexicon;
import org.catwalk.formalism.ccg.parser.CcgCalculus;
import org.catwalk.formalism.ccg.reading.Combinator;
import org.catwalk.grammar.Algorithm;
import org.catwalk.grammar.Formalism;
import org.catwalk.grammar.Grammar;
import org.catwalk.grammar.LexicalEntry;
import org.catwalk.grammar.advice.Mender;
import org.catwalk.grammar.option.Named;
import org.catwalk.grammar.option.Option;
import org.catwalk.grammar.option.OptionException;
import org.catwalk.grammar.option.Settings;

/** A lexicon as the rest of Catwalk sees it. */
record CcgGrammar(Formalism formalism, Lexicon lexicon) implements Grammar {
    private static final String ALL = "default";

    @Override
    public String kind() {
        return lexicon.entries().stream().anyMatch(entry -> entry.category().variables() > 0)
                ? "CCG with variables"
                : "CCG";
    }

    @Override
    public String goal() {
        return lexicon.primitives().get(0).toString();
    }

    @Override
    public List<LexicalEntry> entries() {
        return lexicon.entries().stream()
                .map(entry -> new LexicalEntry(
                        List.of(entry.word()), entry.category().toString(), classify(entry.category()), entry.source()))
                .toList();
    }

    private static String classify(Category category) {
        if (category instanceof Category.Functor functor) {
            return "a functor: it takes " + functor.argument() + " on its "
                    + (functor.slash().forward() ? "right" : "left") + " and gives " + functor.result();
        }
        return category.variables() > 0 ? "a variable: it is any argument, and no functor" : "a primitive";
    }

    @Override
    public Set<String> vocabulary() {
        return lexicon.vocabulary();
    }

    @Override
    public boolean hasMeanings() {
        return lexicon.hasTerms();
    }

    @Override
    public List<String> choices(Option option) {
        return List.of("application", "composition", "composition,raising", "composition,substitution");
    }

    @Override
    public Algorithm algorithm(String name, Settings settings) {
        return new CcgAlgorithm(calculus(settings));
    }

    @Override
    public Optional<Mender> mender() {
        return Optional.of(new CcgMender(this));
    }

    CcgCalculus calculus(Settings settings) {
        Category goal = settings.get(Option.GOAL)
                .map(text -> OptionException.reading("goal", text, lexicon::readCategory))
                .orElse(lexicon.primitives().get(0));
        if (goal.variables() > 0) {
            throw new OptionException("a goal cannot hold 'var'");
        }
        List<Named> known = Stream.concat(
                        Stream.of(ALL), Arrays.stream(Combinator.Group.values()).map(Combinator.Group::keyword))
                .map(group -> new Named(group, ""))
                .toList();
        List<String> chosen = Arrays.stream(settings.get(Ccg.RULES).orElse(ALL).split(",", -1))
                .map(group -> Named.pick(known, group.strip(), "set of rules").name())
                .toList();
        return new CcgCalculus(
                lexicon,
                Arrays.stream(Combinator.values())
                        .filter(rule -> rule.group() == Combinator.Group.APPLICATION
                                || chosen.contains(ALL)
                                || chosen.contains(rule.group().keyword()))
                        .toList(),
                goal);
    }
}
