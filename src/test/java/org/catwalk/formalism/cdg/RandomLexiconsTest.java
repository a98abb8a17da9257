package org.catwalk.formalism.cdg;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catwalk.Examples;
import org.catwalk.figure.Folding;
import org.catwalk.formalism.cdg.NaiveStructures.Form;
import org.catwalk.grammar.Reading;
import org.catwalk.parsing.Parse;
import org.junit.jupiter.api.Test;

/** Holds both algorithms to the naive reference. {@code -Drounds=N} runs it for longer. */
class RandomLexiconsTest {
    private static final int ROUNDS = Integer.getInteger("rounds", 150);

    /** A head as written, its code, and the codes of the heads that it fits as an argument. */
    private record Name(String text, char code, String fits) {}

    private static final List<Name> NAMES = List.of(
            new Name("S", 's', "s"),
            new Name("S", 's', "s"),
            new Name("A", 'a', "a12"),
            new Name("A{f=1}", '1', "a1"),
            new Name("A{f=2}", '2', "a2"),
            new Name("#↙d", 'h', "h"));

    private Random random;

    @Test
    void theReadingsAreExactlyTheDistinctStructures() {
        int accepted = 0;
        for (int seed = 0; seed < ROUNDS; seed++) {
            random = new Random(seed * 104_729L);
            List<List<Form>> words = Stream.generate(() -> Stream.generate(this::form)
                            .limit(5 + random.nextInt(3))
                            .toList())
                    .limit(2 + random.nextInt(3))
                    .toList();
            String text = IntStream.range(0, words.size())
                    .mapToObj(i -> words.get(i).stream()
                            .map(Form::text)
                            .collect(Collectors.joining(", ", "w" + i + " :: ", "\n")))
                    .collect(Collectors.joining("", "feature f = 1, 2\n", ""));
            String sentence =
                    IntStream.range(0, words.size()).mapToObj(i -> "w" + i).collect(Collectors.joining(" "));
            if (seed % 10 == 0) {
                Examples.assertGenerates(Examples.parser(Examples.grammar("cdg", text)), 3);
            }
            int bound = pick(List.of(0, 1, 1, 9, 9));
            Set<String> expected = NaiveStructures.of(words, bound);
            accepted += expected.isEmpty() ? 0 : 1;
            for (String algorithm : List.of("pars", "cubic")) {
                Parse parse = Examples.parse(
                        Examples.grammar("cdg", text),
                        sentence,
                        "algorithm",
                        algorithm,
                        "max-thickness",
                        bound == 9 ? "" : "" + bound);
                assertThat(Examples.readings(parse, 10_000).stream()
                                .map(RandomLexiconsTest::structure)
                                .sorted())
                        .as("%s at thickness %s with\n%s", algorithm, bound, text)
                        .containsExactlyElementsOf(expected);
                for (Reading reading : Examples.readings(parse, 3)) {
                    assertThat(reading.figure("forms", false).text(80)).as(text).endsWith("  S");
                    Examples.assertLegible(reading.figure("graph", false).draw(Folding.DEFAULT));
                    Examples.assertLegible(reading.figure("proof", false).draw(Folding.DEFAULT));
                }
            }
        }
        assertThat(accepted).as("cases with a reading").isGreaterThan(ROUNDS / 5);
    }

    private static String structure(Reading reading) {
        return ((List<?>) reading.fields().get("arcs"))
                        .stream().map(Object::toString).sorted().toList() + " "
                + reading.fields().get("thickness");
    }

    private Form form() {
        Name head = random.nextInt(5) == 0 ? new Name("ε", 'e', "") : pick(NAMES);
        StringBuilder text = new StringBuilder(head.text);
        StringBuilder[] patterns = {new StringBuilder(), new StringBuilder()};
        for (int i = random.nextInt(3); i > 0; i--) {
            List<Name> names = Stream.generate(() -> pick(NAMES))
                    .limit(1 + random.nextInt(2))
                    .toList();
            String suffix = pick(List.of("", "?", "*", "*", "+"));
            String argument = names.stream().map(Name::text).collect(Collectors.joining("|", "(", ")" + suffix));
            int side = random.nextInt(2);
            text.insert(side == 0 ? 0 : text.length(), side == 0 ? argument + "\\" : "/" + argument);
            patterns[side].insert(0, names.stream().map(Name::fits).collect(Collectors.joining("", "[", "]" + suffix)));
        }
        List<String> potential = Stream.of("↖d", "↘d", "↖d", "↙d", "↗d", "↙d")
                .filter(valency -> random.nextInt(9) == 0)
                .toList();
        return new Form(
                "[" + text + "]^{" + String.join(" ", potential) + "}",
                Pattern.compile(patterns[0].toString()),
                head.code,
                head.text.replaceAll("\\{.*", ""),
                Pattern.compile(patterns[1].toString()),
                potential);
    }

    private <T> T pick(List<T> all) {
        return all.get(random.nextInt(all.size()));
    }
}
