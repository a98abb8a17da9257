package org.catwalk.grammar.option;

import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.catwalk.figure.drawing.Subject;
import org.catwalk.grammar.Formalism;
import org.catwalk.limit.Budget;
import org.catwalk.text.Spelling;
import org.catwalk.text.Words;

/** The values given to options, by the options' names. */
public record Settings(Map<String, String> values) implements Subject {
    public static final Settings DEFAULT = new Settings(Map.of());

    private static final int MOST_BEST = 10_000;
    private static final double LONGEST_TIMEOUT = 1e9;

    public Settings {
        values = Collections.unmodifiableMap(new TreeMap<>(values));
    }

    /** A blank value restores the default. */
    public Settings with(String name, String value) {
        Map<String, String> next = new HashMap<>(values);
        next.compute(name, (key, old) -> value.isBlank() ? null : value);
        return new Settings(next);
    }

    /** These, with the other's values in place of their own. */
    public Settings overriddenBy(Settings other) {
        Map<String, String> next = new HashMap<>(values);
        next.putAll(other.values);
        return new Settings(next);
    }

    public Optional<String> get(Option option) {
        return Optional.ofNullable(values.get(option.name()));
    }

    /** One of the option's choices, by default the first. */
    public String choice(Option option) {
        String value = get(option).orElse(option.choices().get(0));
        if (!option.choices().contains(value)) {
            throw new OptionException(
                    option.flag() + " is " + Words.series(option.choices(), "or") + ", not '" + value + "'");
        }
        return value;
    }

    public OptionalInt number(Option option, int least) {
        String text = values.get(option.name());
        if (text == null) {
            return OptionalInt.empty();
        }
        BigInteger number = text.strip().matches("[0-9]+") ? new BigInteger(text.strip()) : BigInteger.valueOf(-1);
        if (number.compareTo(BigInteger.valueOf(least)) < 0) {
            throw new OptionException(
                    option.flag() + " needs a whole number from " + least + " up, not '" + text + "'");
        }
        return OptionalInt.of(number.min(BigInteger.valueOf(Integer.MAX_VALUE)).intValue());
    }

    public boolean isOn(Option option) {
        return get(option).filter(value -> !value.equals("false")).isPresent();
    }

    /** Returns how many of the best readings are wanted, if they are to be ranked. A* ranks without being asked. */
    public OptionalInt best() {
        String text = values.get(Option.BEST.name());
        if (text == null) {
            return get(Option.ALGORITHM).equals(Optional.of("astar")) ? OptionalInt.of(1) : OptionalInt.empty();
        }
        int best = text.strip().matches("[0-9]{1,9}") ? Integer.parseInt(text.strip()) : 0;
        if (best < 1 || best > MOST_BEST) {
            throw new OptionException("--best needs a whole number from 1 to 10000, not '" + text + "'");
        }
        return OptionalInt.of(best);
    }

    /** Writes these settings as the arguments of a command, such as {@code --goal} and {@code np}. */
    public List<String> arguments(Formalism formalism) {
        List<String> arguments = new ArrayList<>();
        Stream.concat(Option.COMMON.stream(), formalism.options().stream()).forEach(option -> {
            if (!option.isSwitch()) {
                get(option).ifPresent(value -> arguments.addAll(List.of(option.flag(), value)));
            } else if (isOn(option)) {
                arguments.add(option.flag());
            }
        });
        return arguments;
    }

    /** A fresh budget, whose time runs from now. */
    public Budget budget(BooleanSupplier cancelled) {
        return new Budget(
                get(Option.TIMEOUT).map(Settings::seconds).orElse(null), number(Option.MAX_ITEMS, 1), cancelled);
    }

    /** Refuses what the formalism has no option for, and limits that make no sense. */
    public void check(Formalism formalism) {
        List<String> known = Stream.concat(Option.COMMON.stream(), formalism.options().stream())
                .map(Option::name)
                .toList();
        for (String name : values.keySet()) {
            if (!known.contains(name)) {
                throw new OptionException("--" + name + " does not apply to a ." + formalism.extension() + " grammar"
                        + Spelling.hint(name, known));
            }
        }
        budget(() -> false);
        best();
    }

    private static Duration seconds(String text) {
        double seconds = text.matches("[0-9]*\\.?[0-9]+([eE]-?[0-9]+)?") ? Double.parseDouble(text) : 0;
        if (seconds <= 0) {
            throw new OptionException("--timeout needs a number of seconds above 0, not '" + text + "'");
        }
        return Duration.ofNanos(Math.round(Math.min(seconds, LONGEST_TIMEOUT) * 1e9));
    }
}
