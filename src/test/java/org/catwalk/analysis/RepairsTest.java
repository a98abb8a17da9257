package org.catwalk.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import org.catwalk.Examples;
import org.catwalk.cli.Run;
import org.catwalk.formalism.Formalisms;
import org.catwalk.grammar.Formalism;
import org.catwalk.grammar.Grammar;
import org.catwalk.grammar.option.Settings;
import org.catwalk.limit.Budget;
import org.catwalk.parsing.Parse;
import org.catwalk.parsing.Parser;
import org.catwalk.parsing.Verdict;
import org.catwalk.source.Edit;
import org.catwalk.source.Resources;
import org.catwalk.source.SourceText;
import org.catwalk.source.Span;
import org.catwalk.source.Token;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RepairsTest {
    private static final Settings BOUNDED = Settings.DEFAULT.with("max-items", "5000");

    private static boolean passes(Suite suite, Grammar grammar) {
        return suite.expectations().stream()
                .allMatch(line -> line.attempt(grammar, BOUNDED, () -> false).status() == Expectation.Status.PASSED);
    }

    /** One entry with a slash flipped, with an atom changed, and deleted. */
    private static Map<String, String> breaks(EntryRow entry, List<Token> all, Random random) {
        SourceText source = entry.source();
        List<String> atoms = all.stream()
                .filter(token -> token.kind() == Token.Kind.ATOM)
                .map(token -> source.text(token.span()))
                .distinct()
                .toList();
        Span span = entry.statement();
        Map<String, String> breaks =
                new TreeMap<>(Map.of("deleted", entry.delete().applyTo(source.text())));
        List<Token> own = new ArrayList<>(
                all.stream().filter(token -> span.touches(token.span().start())).toList());
        Collections.shuffle(own, random);
        for (Token token : own) {
            String text = source.text(token.span());
            if (token.kind() == Token.Kind.ATOM) {
                breaks.put(
                        "renamed",
                        new Edit(token.span(), atoms.get(random.nextInt(atoms.size()))).applyTo(source.text()));
            } else if (token.kind() == Token.Kind.CONNECTIVE && "/\\".contains(text)) {
                breaks.put("flipped", new Edit(token.span(), text.equals("/") ? "\\" : "/").applyTo(source.text()));
            }
        }
        return breaks;
    }

    /** The tally is printed. */
    @Test
    void mostBrokenEntriesAreRestoredAndEveryRepairWorks() {
        Map<String, List<Boolean>> restored = new TreeMap<>();
        int entries = 0;
        for (Formalism formalism : Formalisms.ALL.subList(0, 2)) {
            for (String name : Resources.text("samples/" + formalism.extension() + "/index.txt")
                    .lines()
                    .toList()) {
                SourceText source = new SourceText(name, Examples.sampleText(name));
                List<Token> tokens = new ArrayList<>();
                Grammar whole = formalism.read(source, tokens::add).grammar().orElseThrow();
                for (EntryRow entry : EntryRow.of(formalism.entryForm(), source, tokens, whole.entries())) {
                    breaks(entry, tokens, new Random(++entries))
                            .forEach((kind, text) -> restores(
                                            formalism, new SourceText(name, text), Examples.suite(name))
                                    .ifPresent(restored.computeIfAbsent(kind, unseen -> new ArrayList<>())::add));
                }
            }
        }
        restored.forEach((kind, results) -> System.out.println(
                kind + ": " + Collections.frequency(results, true) + " of " + results.size() + " restored"));
        assertThat(restored.get("flipped")).containsOnly(true);
        assertThat(restored.get("renamed")).containsOnly(true);
        List<Boolean> all = restored.values().stream().flatMap(List::stream).toList();
        assertThat(10 * Collections.frequency(all, true)).isGreaterThanOrEqualTo(9 * all.size());
    }

    /** Nothing if the break leaves every good sentence accepted. */
    private static Optional<Boolean> restores(Formalism formalism, SourceText broken, Suite suite) {
        Optional<Parse> rejected = formalism.read(broken, Token.IGNORED).grammar().stream()
                .flatMap(grammar -> suite.expectations().stream()
                        .filter(Expectation::grammatical)
                        .map(line -> new Parser(grammar, line.settings().overriddenBy(BOUNDED)).parse(line.words())))
                .filter(parse -> parse.verdict() == Verdict.REJECTED)
                .findFirst();
        return rejected.map(parse -> {
            List<Grammar> mended = Repairs.of(parse, broken, suite, Budget.unlimited()).stream()
                    .map(repair -> Examples.grammar(
                            formalism.extension(), repair.edit(broken).applyTo(broken.text())))
                    .toList();
            assertThat(mended)
                    .allMatch(grammar -> new Parser(grammar, parse.parser().settings())
                                    .parse(parse.words())
                                    .verdict()
                            == Verdict.ACCEPTED);
            return mended.stream().limit(3).anyMatch(grammar -> passes(suite, grammar));
        });
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "pcg/first.pcg | Bob snores | snores :: np\\s",
                "pcg/first.pcg | Bob gives Alice Bob Alice | gives :: ",
                "pcg/first.pcg | Bob sees San Marino | \"San Marino\" :: np",
                "cdg/first.cdg | the old dog runs | old :: [mod]",
                "cclg/agreement.cclg | she snores | lex \"snores\", vp, IV(sleep, "
            })
    void anUnknownWordGetsAnEntry(String sample, String sentence, String entry) throws IOException {
        Run run = Run.of("explain", "sample-grammars/" + sample, sentence, "--format", "json");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.json().get(0).at("/repairs/0/add").asText()).startsWith(entry);
    }

    @Test
    void explainGivesTheFewestFragmentsAndAReason() throws IOException {
        JsonNode json = Run.of("explain", "sample-grammars/pcg/first.pcg", "sleeps the small cat", "--format", "json")
                .json()
                .get(0);
        assertThat(json.get("fragments").findValuesAsText("category")).containsExactly("np\\s", "np");
        assertThat(json.get("reason").asText()).isEqualTo("Nothing over the whole sentence has the category s.");
    }

    @Test
    void oneMacroIsTriedForAnother() {
        SourceText source = new SourceText(
                "",
                Examples.sampleText("agreement.cclg").replace("PRO(female, 3RD_SG, NOM)", "PRO(female, 3RD_SG, ACC)"));
        Parse parse = Examples.parse(Examples.grammar("cclg", source.text()), "she sees these dogs");
        assertThat(Repairs.of(parse, source, Examples.suite("agreement.cclg"), Budget.unlimited()))
                .map(Repair::add)
                .contains("lex she, np, PRO(female, 3RD_SG, NOM);");
    }
}
