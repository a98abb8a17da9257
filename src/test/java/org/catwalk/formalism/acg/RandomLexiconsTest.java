package org.catwalk.formalism.acg;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catwalk.Examples;
import org.catwalk.deduction.listing.Count;
import org.catwalk.grammar.Grammar;
import org.catwalk.grammar.Reading;
import org.catwalk.parsing.Parse;
import org.catwalk.text.Words;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds every algorithm to listing all small abstract terms and realizing each. {@code -Drounds=N} runs more. */
class RandomLexiconsTest {
    private static final int ROUNDS = Integer.getInteger("rounds", 150) / 6;
    private static final int MOST_CONSTANTS = 4;

    /** An atom, or its parameters before the atom. */
    private record Shape(List<Shape> parameters, String atom) {
        Shape image(Shape ofA) {
            Shape result = atom.equals("A") ? ofA : new Shape(List.of(), "str");
            return new Shape(
                    Stream.concat(parameters.stream().map(part -> part.image(ofA)), result.parameters.stream())
                            .toList(),
                    "str");
        }

        @Override
        public String toString() {
            return parameters.stream().map(part -> "(" + part + ") -> ").collect(Collectors.joining()) + atom;
        }
    }

    private record Name(String text, Shape type) {}

    private Random random;
    private List<Name> constants;
    private int variables;
    private int runs;
    private int cutShort;

    private static Shape atom(String name) {
        return new Shape(List.of(), name);
    }

    @ParameterizedTest
    @CsvSource({
        "2, true, chart topdown tabulated sequent incremental slides",
        "3, true, topdown tabulated sequent incremental slides",
        "2, false, chart tabulated sequent",
        "3, false, tabulated sequent"
    })
    void theReadingsAreExactlyTheTermsWithThatImage(int order, boolean lexicalized, String algorithms) {
        int compared = 0;
        for (int seed = 0; seed < ROUNDS; seed++) {
            random = new Random(seed * 32_452_843L + order);
            String text = grammar(order, lexicalized);
            Grammar grammar = Examples.grammar("acg", text);
            if (lexicalized || order == 2) {
                Examples.assertGenerates(Examples.parser(grammar), 3);
            }
            Map<String, List<String>> bySentence = new TreeMap<>();
            for (int size = 1; size <= MOST_CONSTANTS; size++) {
                for (String term : terms(atom("S"), List.of(), size)) {
                    Map<String, Object> fields = Examples.first(Examples.parse(grammar, term, "abstract", "true"))
                            .fields();
                    String sentence = (String) ((Map<?, ?>) fields.get("realizations")).get("form");
                    bySentence
                            .computeIfAbsent(sentence, unseen -> new ArrayList<>())
                            .add((String) fields.get("term"));
                }
            }
            compared += bySentence.size();
            Stream.of("a", "b a", "a a b", "b a b").forEach(sentence -> bySentence.putIfAbsent(sentence, List.of()));
            bySentence.forEach((sentence, expected) -> {
                if (lexicalized && Words.split(sentence).size() <= 3) {
                    compareMeasures(grammar, sentence);
                }
                for (String algorithm : Words.split(sentence).size() <= (order > 2 ? 3 : MOST_CONSTANTS)
                        ? Words.split(algorithms)
                        : List.<String>of()) {
                    compare(
                            Examples.parse(grammar, sentence, "algorithm", algorithm, "max-items", "5000"),
                            expected,
                            algorithm + " on " + sentence + " with\n" + text);
                }
            });
        }
        assertThat(compared).as("sentences with a reading").isGreaterThan(ROUNDS);
        assertThat(cutShort).as("runs that a limit cut short").isLessThan(runs / 20);
    }

    /** Merging states and the order of links change no measure, and a bound keeps just the readings within it. */
    private void compareMeasures(Grammar grammar, String sentence) {
        Parse unmerged = Examples.parse(grammar, sentence, "algorithm", "slides", "max-items", "5000");
        List<Map<String, Object>> all = measures(unmerged);
        if (unmerged.limit().isEmpty()) {
            assertThat(measures(Examples.parse(grammar, sentence, "algorithm", "incremental")))
                    .containsExactlyInAnyOrderElementsOf(all);
            for (String measure : List.of("peak", "complexity")) {
                assertThat(measures(Examples.parse(grammar, sentence, "max-" + measure, "2")))
                        .containsExactlyInAnyOrderElementsOf(all.stream()
                                .filter(fields -> (int) fields.get(measure) <= 2)
                                .toList());
            }
        }
    }

    private static List<Map<String, Object>> measures(Parse parse) {
        return Examples.readings(parse, 5000).stream().map(Reading::fields).toList();
    }

    /** Some random lexicons are so ambiguous that no search gets through them quickly. */
    private void compare(Parse parse, List<String> expected, String description) {
        int most = parse.count() instanceof Count.Infinite ? expected.size() + 1 : 500;
        List<String> listed =
                Examples.readings(parse, most).stream().map(Reading::headline).toList();
        runs++;
        cutShort += parse.limit().isEmpty() ? 0 : 1;
        if (parse.limit().isEmpty() && listed.size() < 500) {
            assertThat(listed.stream()
                            .filter(term -> term.chars().filter(c -> c == 'C').count() <= MOST_CONSTANTS))
                    .as(description)
                    .containsExactlyInAnyOrderElementsOf(expected);
        }
    }

    /** Every normal term that uses each hypothesis once and has exactly this many constants. */
    private List<String> terms(Shape type, List<Name> hypotheses, int size) {
        if (!type.parameters.isEmpty()) {
            Name bound = new Name("v" + variables++, type.parameters.get(0));
            Shape rest = new Shape(type.parameters.subList(1, type.parameters.size()), type.atom);
            return terms(rest, with(hypotheses, bound), size).stream()
                    .map(body -> "lambda " + bound.text + ". " + body)
                    .toList();
        }
        List<String> terms = new ArrayList<>();
        for (Name head : Stream.concat(hypotheses.stream(), size > 0 ? constants.stream() : Stream.empty())
                .toList()) {
            if (head.type.atom.equals(type.atom)) {
                List<Name> others =
                        hypotheses.stream().filter(other -> !other.equals(head)).toList();
                arguments(head.type.parameters, others, hypotheses.contains(head) ? size : size - 1)
                        .forEach(rest -> terms.add(head.text + rest));
            }
        }
        return terms;
    }

    private List<String> arguments(List<Shape> types, List<Name> hypotheses, int size) {
        if (types.isEmpty()) {
            return hypotheses.isEmpty() && size == 0 ? List.of("") : List.of();
        }
        List<String> all = new ArrayList<>();
        for (int subset = 0; subset < 1 << hypotheses.size(); subset++) {
            int chosen = subset;
            Map<Boolean, List<Name>> split = hypotheses.stream()
                    .collect(Collectors.partitioningBy(name -> (chosen >> hypotheses.indexOf(name) & 1) == 1));
            for (int share = 0; share <= size; share++) {
                List<String> rests = arguments(types.subList(1, types.size()), split.get(false), size - share);
                for (String first : rests.isEmpty() ? List.<String>of() : terms(types.get(0), split.get(true), share)) {
                    rests.forEach(rest -> all.add(" (" + first + ")" + rest));
                }
            }
        }
        return all;
    }

    private String grammar(int order, boolean lexicalized) {
        Shape ofA = new Shape(random.nextBoolean() ? List.of() : List.of(atom("str")), "str");
        constants = new ArrayList<>(List.of(new Name("C0", atom("A"))));
        StringBuilder entries = new StringBuilder();
        for (int i = 1; i < 5; i++) {
            List<Shape> parameters = Stream.generate(() -> order > 2 && random.nextInt(3) == 0
                            ? new Shape(List.of(someAtom()), someAtom().atom)
                            : someAtom())
                    .limit(random.nextInt(3))
                    .toList();
            constants.add(new Name("C" + i, new Shape(parameters, i < 3 ? "S" : someAtom().atom)));
        }
        for (Name constant : constants) {
            boolean secondOrder = constant.type.parameters.stream().allMatch(part -> part.parameters.isEmpty());
            int words = !lexicalized && secondOrder && random.nextInt(3) == 0 ? 0 : 1 + random.nextInt(5) / 4;
            List<Name> material = Stream.generate(() -> new Name(random.nextBoolean() ? "a" : "b", atom("str")))
                    .limit(words)
                    .toList();
            entries.append(constant.text)
                    .append(" := ")
                    .append(image(constant.type.image(ofA), material))
                    .append(";\n");
        }
        return constants.stream()
                        .map(constant -> constant.text + " : " + constant.type + ";\n")
                        .collect(Collectors.joining("", "signature X = S, A : type;\n", "end\n"))
                + "signature W = str : type; infix + : str -> str -> str; E, a, b : str; end\n"
                + "lexicon form (X) : W = S := str; A := " + ofA + ";\n" + entries + "end";
    }

    /** A random linear term that uses all the material. */
    private String image(Shape type, List<Name> given) {
        List<Name> material = new ArrayList<>(given);
        StringBuilder text = new StringBuilder("(");
        for (Shape parameter : type.parameters) {
            material.add(new Name("v" + variables++, parameter));
            text.append("lambda ")
                    .append(material.get(material.size() - 1).text)
                    .append(". ");
        }
        if (material.isEmpty()) {
            return text + "E)";
        }
        Name head = material.remove(random.nextInt(material.size()));
        List<List<Name>> hands = Stream.<List<Name>>generate(ArrayList::new)
                .limit(head.type.parameters.size() + 1L)
                .toList();
        material.forEach(name -> hands.get(random.nextInt(hands.size())).add(name));
        text.append(head.text);
        IntStream.range(1, hands.size())
                .forEach(i -> text.append(' ').append(image(head.type.parameters.get(i - 1), hands.get(i))));
        return text + " + " + image(atom("str"), hands.get(0)) + ")";
    }

    private Shape someAtom() {
        return atom(random.nextBoolean() ? "S" : "A");
    }

    private static List<Name> with(List<Name> names, Name last) {
        return Stream.concat(names.stream(), Stream.of(last)).toList();
    }
}
