package org.catwalk.formalism.cdg;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catwalk.Examples;
import org.catwalk.cli.Run;
import org.catwalk.text.Words;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TreebankTest {
    @TempDir
    Path folder;

    /** Each word is its form, head and relation. */
    static String sentence(String... words) {
        return IntStream.range(0, words.length)
                .mapToObj(
                        i -> (i + 1) + "\t" + words[i].replaceFirst(" (\\S+) (\\S+)$", "\t_\tX\t_\t_\t$1\t$2\t_\t_\n"))
                .collect(Collectors.joining("", "", "\n"));
    }

    private Run extract(String treebank, String... options) throws IOException {
        Path file = Files.writeString(folder.resolve("t.conllu"), treebank);
        return Run.of(Stream.concat(Stream.of("extract", file.toString()), Stream.of(options))
                .toArray(String[]::new));
    }

    @Test
    void crossingArcsOfOneRelationGetTwoNames() throws IOException {
        assertThat(extract(sentence("magnus 4 amod", "parvam 5 amod", "videt 0 root", "canis 3 nsubj", "puellam 3 obj"))
                        .out())
                .isEqualTo("""
                        goal root
                        magnus :: [#↙amod]^{↙amod}
                        parvam :: [#↙amod~2]^{↙amod~2}
                        videt :: [#↙amod~2\\#↙amod\\root/obj/nsubj]
                        canis :: [nsubj]^{↖amod}
                        puellam :: [obj]^{↖amod~2}
                        """);
    }

    @Test
    void optionsChangeTheKeyAndIterate() throws IOException {
        assertThat(extract(sentence("a 3 mod", "b 3 mod", "c 0 root"), "--key", "upos", "--iterate")
                        .out())
                .isEqualTo("goal root\nX :: [mod]\nX :: [mod*\\root]\n");
    }

    @Test
    void everyRandomTreeIsRecovered() throws IOException {
        Random random = new Random(1);
        for (int round = 0; round < 60; round++) {
            List<Integer> order = new ArrayList<>(
                    IntStream.rangeClosed(1, 2 + random.nextInt(10)).boxed().toList());
            Collections.shuffle(order, random);
            String[] words = new String[order.size()];
            for (int i = 0; i < words.length; i++) {
                words[order.get(i) - 1] = "w" + order.get(i)
                        + (i == 0 ? " 0 root" : " " + order.get(random.nextInt(i)) + " r" + random.nextInt(2));
            }
            Path grammar = Files.writeString(
                    folder.resolve("g.cdg"), extract(sentence(words)).out());
            String text =
                    Arrays.stream(words).map(word -> Words.split(word).get(0)).collect(Collectors.joining(" "));
            String readings = Run.of("parse", grammar.toString(), text, "--format", "conllu", "--max-readings", "1000")
                    .out();
            assertThat(readings.replaceAll("\t[^\t\n]*\n", "\t_\n"))
                    .contains(sentence(words).replace("\tX\t", "\t_\t"));
        }
    }

    @Test
    void awkwardWordsSurviveInTheGrammarAndItsSuite() throws IOException {
        String[] words = Stream.concat(
                        Stream.of("* 0 root"),
                        Stream.of(
                                        "%",
                                        "\"", "“a”", "$x", "a::b", ":", "(2)", "=>", "--", "10 000", "\\", "ε", "goal",
                                        "#", ",")
                                .map(word -> word + " 1 dep"))
                .toArray(String[]::new);
        String text = extract(
                        sentence(words),
                        "--suite",
                        folder.resolve("g.sentences").toString())
                .out();
        assertThat(Run.of(
                                "test",
                                Files.writeString(folder.resolve("g.cdg"), text).toString())
                        .out())
                .endsWith("1 of 1 passed\n");
    }

    @Test
    void aMalformedLineGetsItsNumberAndCause() throws IOException {
        Run run = extract(sentence("a 0 root") + "1\tb\t_\n\n" + sentence("c x root"));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains(":3:1: error: expected 10 columns", ":5:1: error: expected a number as HEAD");
    }

    @Test
    void aSentenceThatIsNoTreeIsSkipped() throws IOException {
        Run run = extract(sentence("a 0 root", "b 3 x", "c 2 x")
                + sentence("d 0 root", "e 0 root")
                + sentence("f 0 a/b")
                + sentence("g 0 root"));
        assertThat(run.out()).isEqualTo("goal root\ng :: [root]\n");
        assertThat(run.err()).contains("is in a cycle", "it has 2 roots", "'a/b' cannot be a name");
    }

    private static String bank() {
        StringBuilder bank = new StringBuilder();
        for (String subject : List.of("Ann", "Bob", "Cleo", "Dan")) {
            for (String object : List.of("cats", "dogs", "birds", "boats")) {
                bank.append(tagged(subject + " PROPN 2 nsubj", "sees VERB 0 root", object + " NOUN 2 obj"));
                bank.append(tagged(
                        subject + " PROPN 2 nsubj", "sees VERB 0 root", "old ADJ 4 amod", object + " NOUN 2 obj"));
            }
        }
        return bank.toString();
    }

    private static String tagged(String... words) {
        return IntStream.range(0, words.length)
                .mapToObj(i -> (i + 1) + "\t"
                        + words[i].replaceFirst(" (\\S+) (\\S+) (\\S+)$", "\t_\t$1\t_\t_\t$2\t$3\t_\t_\n"))
                .collect(Collectors.joining("", "", "\n"));
    }

    @Test
    void aWeightedGrammarIsTheSameEachTimeAndParsesWordsThatItNeverSaw() throws IOException {
        String text = extract(bank(), "--weights").out();
        assertThat(extract(bank(), "--weights").out()).isEqualTo(text);
        assertThat(Examples.diagnostics("cdg", text)).isEmpty();
        Path grammar = Files.writeString(folder.resolve("g.cdg"), text);
        Path test = Files.writeString(
                folder.resolve("new.conllu"),
                tagged("Eve PROPN 2 nsubj", "sees VERB 0 root", "old ADJ 4 amod", "goats NOUN 2 obj"));
        assertThat(Run.of("evaluate", grammar.toString(), test.toString(), "--format", "json")
                        .json()
                        .get(0)
                        .get("labelled")
                        .asInt())
                .isEqualTo(4);
    }

    @Test
    void aGoldTreeIsToldWhyItIsNotTheBestReading() throws IOException {
        Path grammar = Files.writeString(folder.resolve("g.cdg"), """
            goal root
            feature f = a, b
            she :: nsubj
            saw :: [nsubj\\root/(obl @ -2)?/obj{f=a}]
            men :: [obj/(nmod @ -1)?]
            him :: obj{f=b}
            dogs :: [obj/obj{f=a}]
            there :: obl, nmod
            """);
        Path bank = Files.writeString(
                folder.resolve("t.conllu"),
                sentence("she 2 nsubj", "saw 0 root", "men 2 obj", "there 3 nmod")
                        + sentence("she 2 nsubj", "saw 0 root", "men 2 obj", "there 2 obl")
                        + sentence("she 2 nsubj", "saw 0 root", "there 2 obj")
                        + sentence("she 2 nsubj", "saw 0 root", "him 2 obj")
                        + sentence("men 0 obj")
                        + sentence("dogs 0 obj", "him 1 obj"));
        assertThat(Run.of("explain", grammar.toString(), "--gold", bank.toString(), "--format", "json")
                        .json())
                .map(result -> result.at("/gold/status").asText() + " " + result.at("/gold/score") + " "
                        + result.at("/gold/rank") + " " + result.at("/gold/words"))
                .containsExactly("best -1 1 ", "outranked -2 2 ", "word   [3]", "rule   ", "goal   ", "rule   ");
    }
}
