package org.catwalk.cli;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.catwalk.formalism.Formalisms;
import org.catwalk.grammar.Named;
import org.catwalk.grammar.Option;
import org.catwalk.grammar.OptionException;
import org.catwalk.grammar.Settings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;

/** Gives a command the options that the formalisms declare, and reads them back. */
@Command
final class ParserOptions {
    private final Map<Option, OptionSpec> specs = new LinkedHashMap<>();

    Settings given() {
        Settings settings = Settings.DEFAULT;
        for (Option option : all()) {
            String value = requireNonNull(specs.get(option)).getValue();
            if (value != null && value.isBlank()) {
                throw new OptionException(option.flag() + " needs a value");
            }
            settings = value == null ? settings : settings.with(option.name(), value);
        }
        return settings;
    }

    @Spec(Spec.Target.MIXEE)
    void addTo(CommandSpec command) {
        for (Option option : all()) {
            OptionSpec spec = OptionSpec.builder(option.flag())
                    .paramLabel(option.valueLabel())
                    .type(String.class)
                    .description(describe(option))
                    .build();
            specs.put(option, spec);
            command.addOption(spec);
        }
    }

    private static String[] describe(Option option) {
        Stream<String> choices = option.equals(Option.ALGORITHM)
                ? Formalisms.ALL.stream()
                        .map(formalism -> "." + formalism.extension() + ": "
                                + formalism.algorithms().stream()
                                        .map(Named::name)
                                        .collect(Collectors.joining(", ")))
                : Stream.empty();
        return Stream.concat(Stream.of(option.description()), choices).toArray(String[]::new);
    }

    private static List<Option> all() {
        return Stream.concat(Option.COMMON.stream(), Formalisms.ALL.stream().flatMap(f -> f.options().stream()))
                .distinct()
                .toList();
    }
}
