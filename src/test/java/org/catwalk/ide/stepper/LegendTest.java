package org.catwalk.ide.stepper;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.catwalk.Examples;
import org.catwalk.formalism.Formalisms;
import org.catwalk.grammar.Algorithm;
import org.catwalk.grammar.Grammar;
import org.catwalk.grammar.option.Named;
import org.catwalk.grammar.option.OptionException;
import org.catwalk.grammar.option.Settings;
import org.catwalk.parsing.Parser;
import org.junit.jupiter.api.Test;

class LegendTest {
    @Test
    void everyAlgorithmExplainsItsNotationAndItsRules() {
        Set<String> tried = new TreeSet<>();
        Examples.samples().forEach(sample -> {
            Grammar grammar = Examples.sample(sample);
            for (Named named : grammar.formalism().algorithms()) {
                usable(grammar, named).ifPresent(algorithm -> {
                    String name = grammar.formalism().extension() + " " + named.name();
                    tried.add(name);
                    assertThat(algorithm.display().legend())
                            .as("the legend of %s", name)
                            .isNotEmpty();
                    assertThat(algorithm.rules())
                            .as("the rules of %s", name)
                            .isNotEmpty()
                            .allMatch(rule -> !rule.summary().isEmpty());
                });
            }
        });
        assertThat(tried)
                .containsExactlyInAnyOrderElementsOf(Formalisms.ALL.stream()
                        .flatMap(formalism -> formalism.algorithms().stream()
                                .map(named -> formalism.extension() + " " + named.name()))
                        .toList());
    }

    private static Optional<Algorithm> usable(Grammar grammar, Named algorithm) {
        try {
            return Optional.of(new Parser(grammar, Settings.DEFAULT.with("algorithm", algorithm.name())).algorithm());
        } catch (OptionException unsuited) {
            return Optional.empty();
        }
    }
}
