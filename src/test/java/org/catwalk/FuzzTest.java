package org.catwalk;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.catwalk.analysis.Expectation;
import org.catwalk.analysis.Suite;
import org.catwalk.cli.Run;
import org.catwalk.limit.LimitReached;
import org.catwalk.source.Resources;
import org.catwalk.text.Words;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Damaged inputs of every kind get an answer or a message, and never a fault. {@code -Drounds=2000} tries more. */
class FuzzTest {
    private static final int ROUNDS = Integer.getInteger("rounds", 12);
    private static final String STRAY = "\"“\\/()[]{}<>?%#:;,.*=-|&λεα⊗\n\t\u00A0\u0301";

    @TempDir
    Path folder;

    static String damaged(String text, Random random) {
        StringBuilder damaged = new StringBuilder(text);
        for (int edits = 1 + random.nextInt(3); edits > 0 && damaged.length() > 0; edits--) {
            int at = random.nextInt(damaged.length());
            int from = random.nextInt(text.length());
            String put = switch (random.nextInt(4)) {
                case 0 -> "";
                case 1 -> String.valueOf(STRAY.charAt(random.nextInt(STRAY.length())));
                default -> text.substring(from, Math.min(text.length(), from + 1 + random.nextInt(4)));
            };
            damaged.replace(at, at + random.nextInt(3), put);
        }
        return damaged.toString();
    }

    private String write(String name, String text) throws IOException {
        return Files.write(folder.resolve(name), text.getBytes(UTF_8)).toString();
    }

    private static Run assertAnswers(String input, String... command) {
        Run run = Run.of(command);
        assertThat(run.err()).as("%s on%n%s", List.of(command), input).doesNotContain("fault in Catwalk");
        // These inputs are small, so an overflow of the stack is runaway recursion and no honest limit.
        assertThat(run.out() + run.err())
                .as("%s on%n%s", List.of(command), input)
                .doesNotContain(LimitReached.of(new StackOverflowError()).getMessage());
        assertThat(run.status() == 2 ? run.err() : run.out() + run.err()).isNotBlank();
        return run;
    }

    @ParameterizedTest
    @MethodSource("org.catwalk.Examples#samples")
    void grammarsAndSentences(String name) throws IOException {
        Random random = new Random(name.hashCode());
        List<Expectation> suite = Examples.suite(name).expectations();
        for (int round = 0; round < ROUNDS; round++) {
            String text = round % 4 == 0 ? Examples.sampleText(name) : damaged(Examples.sampleText(name), random);
            String sentence = Words.join(suite.get(random.nextInt(suite.size())).words());
            assertAnswers(
                    text,
                    round % 2 == 0 ? "trace" : "parse",
                    "--max-items",
                    "600",
                    "--timeout",
                    "2",
                    "--terms",
                    "--max-readings",
                    "2",
                    "--",
                    write(name, text),
                    round % 4 == 0 ? damaged(sentence, random) : sentence);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "pcg/english.pcg",
                "cdg/first.cdg",
                "cclg/agreement.cclg",
                "acg/scope.acg",
                "ccg/relatives.ccg",
                "lambek/laws.lambek"
            })
    void suites(String sample) throws IOException {
        Random random = new Random(sample.hashCode());
        for (int round = 0; round < ROUNDS; round++) {
            String text = damaged(Resources.text("samples/" + Suite.nameBeside(sample)), random);
            assertAnswers(text, "test", "--suite", write("task.sentences", text), "sample-grammars/" + sample);
        }
    }

    @Test
    void lessons() throws IOException {
        Random random = new Random(1);
        for (String name : Resources.text("lessons/index.txt").lines().toList()) {
            for (int round = 0; round < ROUNDS; round++) {
                String text = damaged(Resources.text("lessons/" + name), random);
                assertAnswers(text, "check", write(name, text));
            }
        }
    }

    static List<Arguments> banks() {
        return List.of(
                Arguments.of("trees.conllu", """
                # text = What did she see
                1\tWhat\twhat\tPRON\t_\t_\t4\tobj\t_\t_
                2-3\tdidshe\t_\t_\t_\t_\t_\t_\t_\t_
                2\tdid\tdo\tAUX\t_\t_\t0\troot\t_\t_
                3\tshe\tshe\tPRON\t_\tCase=Nom\t2\tnsubj\t_\t_
                4\tsee\tsee\tVERB\t_\t_\t2\txcomp\t_\t_
                """),
                Arguments.of("trees.auto", """
                ID=1
                (<T S[dcl] 0 2> (<T S[dcl] 1 2> (<T NP 0 1> (<L N _ _ cats N>) ) (<L S[dcl]\\NP _ _ fish S[dcl]\\NP>) ) (<L . _ _ . .>) )
                """),
                Arguments.of("trees.pl", """
                % a comment
                ccg(1,
                 ba(s:dcl, lx(np, n, t(n, 'cat''s', [a:b])), t(s:dcl\\np, fish, []))).
                """),
                Arguments.of("trees.xml", """
                <candc><ccg><rule cat="S[dcl]"><lf cat="NP" word="cats"/><lf cat="S[dcl]\\NP" word="fish"/></rule></ccg></candc>
                """));
    }

    /** Whatever grammar comes of a damaged bank must itself be free of errors. */
    @ParameterizedTest
    @MethodSource("banks")
    void treebanks(String name, String treebank) throws IOException {
        Random random = new Random(1);
        int extracted = 0;
        for (int round = 0; round < 5 * ROUNDS; round++) {
            String text = damaged(treebank, random);
            String bank = write(name, text);
            assertAnswers(text, "check", bank);
            Run run = round % 2 == 0
                    ? assertAnswers(text, "extract", bank)
                    : assertAnswers(text, "extract", bank, "--weights");
            if (run.status() == 0) {
                extracted++;
                String grammar = write(name.endsWith("conllu") ? "extracted.cdg" : "extracted.ccg", run.out());
                assertThat(assertAnswers(text, "evaluate", grammar, bank).status())
                        .as("%s%ngave%n%s", text, run.out())
                        .isZero();
                assertAnswers(text, "explain", grammar, "--gold", bank);
            }
        }
        assertThat(extracted).isPositive();
    }

    @ParameterizedTest
    @CsvSource({"g.pcg, fish :: np\\s, np", "g.cdg, fish :: [subj\\S], subj", "g.ccg, ':- S, NP\nfish => S\\NP', NP"})
    void supertags(String name, String text, String tag) throws IOException {
        String grammar = write(name, text);
        String line =
                "[{\"word\":\"cats\",\"supertags\":[{\"tag\":\"" + tag + "\",\"score\":-0.5}]},{\"word\":\"fish\"}]\n";
        assertThat(Run.of("parse", grammar, "--supertags", write("tags.jsonl", line))
                        .status())
                .isZero();
        Random random = new Random(1);
        for (int round = 0; round < 5 * ROUNDS; round++) {
            String tags = damaged(line, random);
            assertAnswers(tags, "parse", grammar, "--best", "2", "--supertags", write("tags.jsonl", tags));
        }
    }

    @Test
    void modelsAndFormulas() throws IOException {
        String grammar = write("pets.pcg", """
                goal s
                Ann :: np : ann
                Rex :: np : rex
                sees :: (np\\s)/np : \\y x. see(x, y) & dog(y)
                """);
        String model = """
                ann => a   # a person
                rex => r
                dog => {r, d}
                see => {(a, r), (r, d)}
                most => {({a}, {a, r})}
                rain => False
                D_e => {a, r, d}
                """;
        String formula = "(\\P. all x. dog(x) -> exists y. P(x, y) | -(x = y))(see)";
        write("pets.model", model);
        assertThat(Run.of("parse", grammar, "Ann sees Rex").out()).contains("In the model: true");
        Random random = new Random(1);
        for (int round = 0; round < 3 * ROUNDS; round++) {
            String text = damaged(model, random);
            assertAnswers(text, "check", write("pets.model", text));
            assertAnswers(text, "parse", grammar, "Ann sees Rex");
            String term = damaged(formula, random);
            assertAnswers(term, "reduce", "--formula", "--", term);
            assertAnswers(term, "reduce", "--answer=" + term, "--formula", formula);
            assertAnswers(term, "entails", "--max-size", "2", "--formula", "--", term, formula);
        }
    }
}
