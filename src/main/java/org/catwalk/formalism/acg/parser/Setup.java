package org.catwalk.formalism.acg.parser;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.catwalk.formalism.acg.lexicon.Blocks;
import org.catwalk.formalism.acg.lexicon.Lexicon;
import org.catwalk.formalism.acg.lexicon.TypeReader;
import org.catwalk.formalism.acg.parser.shared.Bounds;
import org.catwalk.formalism.acg.parser.shared.Problem;
import org.catwalk.formalism.acg.reading.Presentation;
import org.catwalk.formalism.acg.term.Signature;
import org.catwalk.grammar.Algorithm;
import org.catwalk.grammar.option.Option;
import org.catwalk.grammar.option.OptionException;
import org.catwalk.grammar.option.Settings;
import org.catwalk.lambda.Type;
import org.catwalk.text.Words;

/** The abstract signature, goal and lexicon that some settings pick from a file. */
public record Setup(Blocks blocks, Signature signature, Type goal, Optional<Lexicon> lexicon) {
    public static final Option LEXICON = new Option("lexicon", "NAME", "The lexicon to parse with (.acg).");
    public static final Option TERM = new Option("term", "", "Each input is an object term, such as a meaning (.acg).");
    public static final Option ABSTRACT =
            new Option("abstract", "", "Each input is an abstract term, to be realized (.acg).");
    public static final Option REALIZE = new Option("realize", "A,B", "The lexicons to show with each reading (.acg).");
    public static final Option MAX_COMPLEXITY = new Option(
            "max-complexity", "K", "Keep only the readings with at most K open offers after any word (.acg).");
    public static final Option MAX_PEAK =
            new Option("max-peak", "K", "Keep only the readings with at most K open offers at any moment (.acg).");
    public static final List<Option> OPTIONS = List.of(LEXICON, TERM, ABSTRACT, REALIZE, MAX_COMPLEXITY, MAX_PEAK);

    public static Optional<Setup> ifUsable(Blocks blocks, Settings settings) {
        try {
            return Optional.of(of(blocks, settings));
        } catch (OptionException none) {
            return Optional.empty();
        }
    }

    /** Among the lexicons that have the goal, picks the last whose goal is a string, or else the last. */
    public static Setup of(Blocks blocks, Settings settings) {
        List<Lexicon> lexicons = settings.get(LEXICON)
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
        if (all.isEmpty() && settings.get(LEXICON).isEmpty()) {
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

    /** Lists the setups in which each lexicon reads sentences of its usual goal, if it can. */
    public static List<Setup> overStrings(Blocks blocks) {
        return blocks.lexicons().keySet().stream()
                .flatMap(name -> ifUsable(blocks, Settings.DEFAULT.with(LEXICON.name(), name)).stream())
                .filter(setup -> setup.strings().isPresent())
                .toList();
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

    public Algorithm algorithm(String name, Settings settings) {
        boolean term = settings.get(TERM).isPresent();
        Presentation presentation =
                new Presentation(signature, goal, shown(settings), strings(), blocks.logicOf(signature), true);
        Bounds bounds = new Bounds(settings.number(MAX_COMPLEXITY, 0), settings.number(MAX_PEAK, 0));
        Optional<String> bound = bounds.flags().stream().findFirst();
        if (settings.get(ABSTRACT).isPresent()) {
            if (term || bound.isPresent()) {
                throw new OptionException(
                        "--abstract parses nothing, so it cannot go with " + (term ? "--term" : bound.get()));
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
                method(name, bound, parsing, term), new Problem(parsing, goal, !term, bounds, presentation));
    }

    private Method method(String name, Optional<String> bound, Lexicon lexicon, boolean term) {
        Method method = name.equals("auto")
                ? bound.isPresent()
                        ? Method.INCREMENTAL
                        : Method.usual(lexicon.classification()).orElse(Method.SEQUENT)
                : Method.valueOf(name.toUpperCase(Locale.ROOT));
        if (bound.isPresent() && !method.isWordByWord()) {
            throw new OptionException(bound.get() + " goes only with the algorithms incremental and slides");
        }
        if (term && method.isWordByWord() && strings().filter(lexicon::equals).isEmpty()) {
            throw new OptionException("the " + method.named().name()
                    + " algorithm reads words, so it takes a term only where the goal is realized as o -> o");
        }
        method.obstacle(lexicon.classification()).ifPresent(reason -> {
            throw new OptionException((name.equals("auto") && bound.isEmpty()
                            ? "no algorithm can"
                            : method.named().name() + " cannot")
                    + " parse with the lexicon " + lexicon.name() + ": " + reason);
        });
        return method;
    }

    /** Returns the lexicon over plain strings, if the goal is realized as a string. */
    public Optional<Lexicon> strings() {
        return lexicon.flatMap(written -> written.overStrings(goal));
    }

    private List<Lexicon> shown(Settings settings) {
        List<Lexicon> shown = settings.get(REALIZE)
                .map(names -> Arrays.stream(names.split(",", -1))
                        .map(name -> named(blocks, name))
                        .distinct()
                        .toList())
                .orElseGet(() -> blocks.from(signature));
        for (Lexicon other : shown) {
            if (!other.source().equals(signature)) {
                throw new OptionException("the lexicon " + other.name() + " realizes terms of "
                        + other.source().name() + ", not of " + signature.name());
            }
        }
        return shown;
    }
}
