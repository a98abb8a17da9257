package org.catwalk.analysis.advice;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.catwalk.grammar.advice.Alternative;
import org.catwalk.grammar.option.Option;
import org.catwalk.grammar.option.Settings;
import org.catwalk.limit.Budget;
import org.catwalk.parsing.Parser;
import org.catwalk.text.Prose;

/** Finds the options under which a rejected sentence is accepted. */
final class OtherOptions {
    private static final double LEAVING_OUT = 1.5;
    private static final double CHANGING = 2.5;

    /** If the whole suite needs other options, then it is better to change the statement that sets them. */
    private static final double WHOLE_SUITE = 4;

    /** These bound the work or order its results, and so shut no sentence out. */
    private static final List<Option> HARMLESS = List.of(Option.TIMEOUT, Option.MAX_ITEMS, Option.BEST);

    private final Question question;
    private final Trials trials;
    private final Evidence evidence;

    OtherOptions(Question question, Trials trials, Evidence evidence) {
        this.question = question;
        this.trials = trials;
        this.evidence = evidence;
    }

    /** Returns the settings that can change a verdict. */
    static Settings choices(Settings settings) {
        Settings choices = settings;
        for (Option option : HARMLESS) {
            choices = choices.with(option.name(), "");
        }
        return choices;
    }

    /** Tries a formalism's proposals, and then leaving out the options that were given. */
    List<Finding> find(List<Alternative> proposed, Budget budget) {
        Settings given = question.settings();
        Set<String> names = choices(given).values().keySet();
        List<Alternative> omissions =
                names.stream().map(name -> without(List.of(name))).toList();
        Set<Settings> tried = new HashSet<>(Set.of(choices(given)));
        List<Finding> found = new ArrayList<>();
        for (Alternative alternative :
                Stream.concat(proposed.stream(), omissions.stream()).toList()) {
            budget.check();
            if (tried.add(choices(alternative.settings()))) {
                attempt(alternative).ifPresent(found::add);
            }
        }
        if (found.isEmpty() && names.size() > 1) {
            attempt(without(List.copyOf(names))).ifPresent(found::add);
        }
        return found;
    }

    private Alternative without(List<String> names) {
        Settings rest = question.settings();
        Settings omitted = Settings.DEFAULT;
        for (String name : names) {
            omitted = omitted.with(name, rest.values().getOrDefault(name, ""));
            rest = rest.with(name, "");
        }
        Prose flags = Prose.formula(
                String.join(" ", omitted.arguments(question.grammar().formalism())));
        return new Alternative(
                rest,
                0,
                Prose.of("Leave out {}.", flags),
                Prose.of("The grammar accepts {}, but {} shuts it out.", Prose.words(question.words()), flags));
    }

    private Optional<Finding> attempt(Alternative alternative) {
        Settings settings = alternative.settings();
        Optional<Parser> parser = trials.parser(question.grammar(), settings)
                .filter(other ->
                        trials.accepts(other, question.parse().sentence().typed()));
        if (parser.isEmpty()) {
            return Optional.empty();
        }
        boolean fewer = question.settings()
                .values()
                .entrySet()
                .containsAll(settings.values().entrySet());
        double cost = (fewer ? LEAVING_OUT : CHANGING) + alternative.doubt();
        int mends = 0;
        if (evidence.lists(question.words(), settings)) {
            cost = 0;
        } else if (evidence.lists(question.words(), question.settings())) {
            Evidence.Effect effect = evidence.effect(question.grammar(), choices(settings));
            if (!effect.broken().isEmpty()
                    || effect.mended().size() < evidence.failing().size()) {
                return Optional.empty();
            }
            mends = effect.mended().size();
            cost += WHOLE_SUITE;
        }
        // Naming the goal that applies anyway comes to the same as naming none.
        Settings spelt = choices(settings).with(Option.GOAL.name(), parser.get().goal());
        return Optional.of(new Finding(
                new Advice.Resetting(alternative.text(), settings),
                alternative::reason,
                mends,
                0,
                cost,
                List.of("option", spelt.toString())));
    }
}
