package org.catwalk.formalism.ccg;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.catwalk.Examples;
import org.catwalk.formalism.ccg.NaiveDerivations.Cat;
import org.catwalk.grammar.Grammar;
import org.catwalk.grammar.Reading;
import org.catwalk.parsing.Parse;
import org.junit.jupiter.api.Test;

class RandomLexiconsTest {
    private static final List<String> WORDS = List.of("a", "b", "c");
    private static final Cat GOAL = new Cat("S", Set.of(), null, null);

    private static Cat category(Random random, int depth) {
        if (depth > 0 && random.nextInt(4) > 0) {
            return NaiveDerivations.functor(
                    category(random, depth - 1),
                    (random.nextInt(5) < 3 ? "/" : "\\")
                            + List.of("", "", "", "", "", "", ".", ",").get(random.nextInt(8)),
                    category(random, random.nextInt(depth)));
        }
        int kind = random.nextInt(14);
        return new Cat(kind == 0 ? "?" : kind < 9 ? "S" : "N", kind == 13 ? Set.of("x") : Set.of(), null, null);
    }

    @Test
    void theReadingsAreTheTermsOfAllDerivations() {
        Set<String> rulesSeen = new TreeSet<>();
        for (int seed = 0; seed < Integer.getInteger("rounds", 400); seed++) {
            Random random = new Random(seed);
            Map<String, List<Cat>> lexicon = new TreeMap<>();
            WORDS.forEach(word -> lexicon.put(
                    word,
                    Stream.generate(() -> category(random, random.nextInt(3)))
                            .limit(2)
                            .distinct()
                            .toList()));
            StringBuilder text = new StringBuilder(":- S, N\n");
            lexicon.forEach((word, own) -> own.forEach(category -> text.append(word + " => " + category + "\n")));
            Grammar grammar = Examples.grammar("ccg", text.toString());
            for (int round = 0; round < 12; round++) {
                List<String> words = random.ints(1 + random.nextInt(5), 0, WORDS.size())
                        .mapToObj(WORDS::get)
                        .toList();
                Map<String, Integer> expected = new NaiveDerivations(lexicon, words).readings(GOAL);
                Parse parse = Examples.parser(grammar).parse(words);
                Map<String, Integer> found = new HashMap<>();
                for (Reading reading : Examples.readings(parse, 100_000)) {
                    List<String> steps = Pattern.compile("[<>][BST]x?")
                            .matcher((String) reading.fields().get("derivation"))
                            .results()
                            .map(step -> step.group())
                            .toList();
                    rulesSeen.addAll(steps);
                    found.put((String) reading.fields().get("term"), steps.size());
                }
                assertThat(found).as("%s in%n%s", words, text).isEqualTo(expected);
                assertThat(parse.count()).isEqualTo(Examples.exactly(expected.size()));
            }
            if (seed % 10 == 0) {
                Examples.assertGenerates(Examples.parser(grammar), 4);
            }
        }
        assertThat(rulesSeen).containsExactly("<B", "<Bx", "<Sx", "<T", ">B", ">Bx", ">S", ">T");
    }
}
