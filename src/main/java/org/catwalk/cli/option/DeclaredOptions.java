package org.catwalk.cli.option;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.catwalk.formalism.Formalisms;
import org.catwalk.grammar.option.Named;
import org.catwalk.grammar.option.Option;
import org.catwalk.grammar.option.OptionException;
import org.catwalk.grammar.option.Settings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;

/** Gives a command the options that the formalisms declare, and reads them back. */
@Command
public final class DeclaredOptions {
    private final Map<Option, OptionSpec> specs = new LinkedHashMap<>();

    public DeclaredOptions(List<Option> options) {
        for (Option option : options) {
            specs.put(
                    option,
                    OptionSpec.builder(option.flag())
                            .paramLabel(option.valueLabel())
                            .type(option.isSwitch() ? Boolean.class : String.class)
                            .description(describe(option))
                            .build());
        }
    }

    /** Those of every formalism. A parser refuses the ones that do not apply to its grammar. */
    public static DeclaredOptions ofParsing() {
        Stream<Option> own = Formalisms.ALL.stream().flatMap(formalism -> formalism.options().stream());
        return new DeclaredOptions(
                Stream.concat(Option.COMMON.stream(), own).distinct().toList());
    }

    @Spec(Spec.Target.MIXEE)
    void addTo(CommandSpec command) {
        specs.values().forEach(command::addOption);
    }

    public Settings given() {
        Map<String, String> values = new HashMap<>();
        specs.forEach((option, spec) -> {
            Object value = spec.getValue();
            if (value != null && value.toString().isBlank()) {
                throw new OptionException(option.flag() + " needs a value");
            }
            if (value != null && !value.equals(false)) {
                values.put(option.name(), value.toString());
            }
        });
        return new Settings(values);
    }

    private static String[] describe(Option option) {
        Stream<String> choices = option.equals(Option.ALGORITHM)
                ? Formalisms.ALL.stream()
                        .map(formalism -> "." + formalism.extension() + ": "
                                + formalism.algorithms().stream()
                                        .map(Named::name)
                                        .collect(Collectors.joining(", ")))
                : Stream.empty();
        // The help would break a line between an extension's dot and its letters.
        String description = option.description().replaceAll("(?<=[( ])\\.(?=[a-z])", "");
        return Stream.concat(Stream.of(description), choices).toArray(String[]::new);
    }
}
