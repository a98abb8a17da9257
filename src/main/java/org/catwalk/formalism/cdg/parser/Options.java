package org.catwalk.formalism.cdg.parser;

import org.catwalk.formalism.cdg.calculus.Valencies;
import org.catwalk.formalism.cdg.lexicon.Atom;
import org.catwalk.formalism.cdg.lexicon.Lexicon;
import org.catwalk.grammar.option.Option;
import org.catwalk.grammar.option.OptionException;
import org.catwalk.grammar.option.Settings;

/** The options of {@code parse} that say what a reading of a {@code .cdg} grammar must be. */
public final class Options {
    public static final Option MAX_THICKNESS =
            new Option("max-thickness", "K", "Keep only the readings with at most K distant arcs over any gap (.cdg).");
    public static final Option TREES = new Option("trees", "", "Keep only the readings that are trees (.cdg).");

    private Options() {}

    public static Atom goal(Settings settings, Lexicon lexicon) {
        return settings.get(Option.GOAL)
                .map(text -> OptionException.reading("goal", text, lexicon::readGoal))
                .orElse(lexicon.goal());
    }

    public static Valencies.Demands demands(Settings settings) {
        return new Valencies.Demands(
                true, settings.number(MAX_THICKNESS, 0).orElse(Valencies.Demands.ANY_THICKNESS), settings.isOn(TREES));
    }
}
