package org.catwalk.formalism.acg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import org.catwalk.formalism.acg.lexicon.Blocks;
import org.catwalk.formalism.acg.lexicon.Lexicon;
import org.catwalk.formalism.acg.lexicon.TypeReader;
import org.catwalk.formalism.acg.parser.AcgAlgorithm;
import org.catwalk.formalism.acg.parser.Method;
import org.catwalk.formalism.acg.parser.Problem;
import org.catwalk.formalism.acg.parser.Realizer;
import org.catwalk.formalism.acg.reading.Presentation;
import org.catwalk.formalism.acg.term.Signature;
import org.catwalk.formalism.acg.term.Type;
import org.catwalk.grammar.Algorithm;
import org.catwalk.grammar.option.Option;
import org.catwalk.grammar.option.OptionException;
import org.catwalk.grammar.option.Settings;
import org.catwalk.text.Words;

/** The abstract signature, goal and lexicon that some settings pick from a file. */
record Setup(Blocks blocks, Signature signature, Type goal, Optional<Lexicon> lexicon) {
    static Optional<Setup> usual(Blocks blocks) {
        try {
            return Optional.of(of(blocks, Settings.DEFAULT));
        } catch (OptionException none) {
            return Optional.empty();
        }
    }

    /** Among the lexicons that have the goal, the last whose goal is a string, or else the last. */
    static Setup of(Blocks blocks, Settings settings) {
        List<Lexicon> lexicons = settings.get(Acg.LEXICON)
                .map(name -> List.of(named(blocks, name)))
                .orElseGet(() -> List.copyOf(blocks.lexicons().values()));
        List<Setup> all = new ArrayList<>();
        List<OptionException> refusals = new ArrayList<>();
        BiConsumer<Signature, Optional<Lexicon>> consider = (signature, lexicon) -> {
            try {
                settings.get(Option.GOAL)
                        .map(text -> OptionException.reading("goal", text, in -> new TypeReader(in, signature).type()))
                        .or(signature::usualGoal)
                        .ifPresent(goal -> all.add(new Setup(blocks, signature, goal, lexicon)));
            } catch (OptionException e) {
                refusals.add(e);
            }
        };
        lexicons.forEach(lexicon -> consider.accept(lexicon.source(), Optional.of(lexicon)));
        if (all.isEmpty() && settings.get(Acg.LEXICON).isEmpty()) {
            blocks.signatures().values().forEach(signature -> consider.accept(signature, Optional.empty()));
        }
        Comparator<Setup> preference = Comparator.<Setup>comparingInt(
                        setup -> List.of("s", "S").indexOf(setup.goal.toString()))
                .thenComparing(setup -> setup.strings().isPresent());
        return all.stream()
                .reduce((earlier, later) -> preference.compare(earlier, later) > 0 ? earlier : later)
                .orElseThrow(() -> refusals.isEmpty()
                        ? new OptionException("this file declares no type to be the goal")
                        : refusals.get(0));
    }

    private static Lexicon named(Blocks blocks, String name) {
        Lexicon lexicon = blocks.lexicons().get(name.strip());
        if (lexicon == null) {
            throw new OptionException("there is no lexicon '" + name + "'"
                    + (blocks.lexicons().isEmpty()
                            ? ""
                            : "; choose "
                                    + Words.series(List.copyOf(blocks.lexicons().keySet()), "or")));
        }
        return lexicon;
    }

    Algorithm algorithm(String name, Settings settings) {
        boolean term = settings.get(Acg.TERM).isPresent();
        Presentation presentation = new Presentation(signature, goal, shown(settings), strings());
        OptionalInt bound = settings.number(Acg.MAX_COMPLEXITY, 0);
        if (settings.get(Acg.ABSTRACT).isPresent()) {
            if (term || bound.isPresent()) {
                throw new OptionException(
                        "--abstract parses nothing, so it cannot go with " + (term ? "--term" : "--max-complexity"));
            }
            return new Realizer(presentation);
        }
        Lexicon written = lexicon.orElseThrow(
                () -> new OptionException("no lexicon has the goal " + goal + ", so only --abstract can be used"));
        if (!(goal instanceof Type.Atom)) {
            throw new OptionException("the goal of a parse must be an atomic type, not " + goal);
        }
        Lexicon parsing = term
                ? written
                : strings()
                        .orElseThrow(() -> new OptionException("the lexicon " + written.name() + " maps " + goal
                                + " to " + written.image(goal) + ", which is no string; give a term with --term"));
        return new AcgAlgorithm(
                method(name, bound, parsing, term),
                new Problem(parsing, goal, !term, bound.orElse(Integer.MAX_VALUE), presentation));
    }

    private static Method method(String name, OptionalInt bound, Lexicon lexicon, boolean term) {
        Method method = name.equals("auto")
                ? bound.isPresent()
                        ? Method.INCREMENTAL
                        : Method.usual(lexicon.classification()).orElse(Method.SEQUENT)
                : Method.valueOf(name.toUpperCase(Locale.ROOT));
        if (bound.isPresent() && method != Method.INCREMENTAL) {
            throw new OptionException("--max-complexity goes only with the incremental algorithm");
        }
        if (term && method == Method.INCREMENTAL) {
            throw new OptionException("the incremental algorithm reads words, not terms");
        }
        method.obstacle(lexicon.classification()).ifPresent(reason -> {
            throw new OptionException((name.equals("auto") && bound.isEmpty()
                            ? "no algorithm can"
                            : method.named().name() + " cannot")
                    + " parse with the lexicon " + lexicon.name() + ": " + reason);
        });
        return method;
    }

    private Optional<Lexicon> strings() {
        return lexicon.flatMap(written -> written.overStrings(goal));
    }

    private List<Lexicon> shown(Settings settings) {
        List<Lexicon> shown = settings.get(Acg.REALIZE)
                .map(names -> Arrays.stream(names.split(",", -1))
                        .map(name -> named(blocks, name))
                        .distinct()
                        .toList())
                .orElseGet(() -> blocks.lexicons().values().stream()
                        .filter(other -> other.source().equals(signature))
                        .toList());
        for (Lexicon other : shown) {
            if (!other.source().equals(signature)) {
                throw new OptionException("the lexicon " + other.name() + " realizes terms of "
                        + other.source().name() + ", not of " + signature.name());
            }
        }
        return shown;
    }
}
