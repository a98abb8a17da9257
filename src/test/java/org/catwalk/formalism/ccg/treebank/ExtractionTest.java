package org.catwalk.formalism.ccg.treebank;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.catwalk.Examples;
import org.catwalk.formalism.ccg.Ccg;
import org.catwalk.grammar.Grammar;
import org.catwalk.grammar.bank.Banking;
import org.catwalk.grammar.bank.GoldFit;
import org.catwalk.grammar.bank.GoldTree;
import org.catwalk.grammar.bank.Label;
import org.catwalk.grammar.option.Settings;
import org.catwalk.limit.Budget;
import org.catwalk.source.SourceText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The bank here is model-written. */
class ExtractionTest {
    private static final String DOGS = "(<T NP 0 1> (<L N _ _ dogs N>) )";
    private static final String BARK = "(<L S[dcl]\\NP _ _ bark S[dcl]\\NP>)";
    private static final String CHASE = "(<L (S[dcl]\\NP)/NP _ _ chase X>)";
    private static final List<String> TREES = List.of(
            node("S[dcl]", DOGS, BARK),
            node("S[dcl]", DOGS, node("S[dcl]\\NP", CHASE, DOGS)),
            node("S[dcl]", node("S[dcl]/NP", node("S/(S\\NP)", DOGS), CHASE), "(<L NP _ _ #1 NP>)"),
            node("S[dcl]", node("S[dcl]", DOGS, BARK), "(<L . _ _ . .>)"),
            node("NP", DOGS, node("NP[conj]", "(<L conj _ _ and conj>)", "(<L NP _ _ => NP>)")),
            node("NP", "(<L NP _ _ goal NP>)", "(<L NP _ _ \"a\\ NP>)"));

    private final Ccg ccg = new Ccg();

    private static String node(String category, String... children) {
        return "(<T " + category + " 0 " + children.length + "> " + String.join(" ", children) + " )";
    }

    private List<GoldTree> bank(List<String> trees) {
        Banking.Contents contents =
                ccg.readBank(new SourceText("b.auto", String.join("\n", trees)), fault -> {}, Budget.unlimited());
        assertThat(contents.skipped()).isZero();
        return contents.trees();
    }

    private String extract(List<String> trees, boolean weights) {
        Settings settings = weights ? Settings.DEFAULT.with(Banking.WEIGHTS.name(), "true") : Settings.DEFAULT;
        return ccg.extract(bank(trees), settings, Budget.unlimited(), share -> {})
                .grammar();
    }

    private GoldFit fit(String grammar, String tree) {
        return Examples.parser(Examples.grammar("ccg", grammar))
                .algorithm()
                .as(GoldFit.Source.class)
                .orElseThrow()
                .fit(bank(List.of(tree)).get(0), Budget.unlimited());
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theGrammarMakesEveryTreeOfASmallBank(boolean weights) {
        String text = extract(TREES, weights);
        assertThat(Examples.diagnostics("ccg", text)).isEmpty();
        assertThat(text)
                .contains("\nunary N => NP", "\nraise NP => S/(S\\NP)", "\nbinary NP NP => NP", "\nword \"#1\" => NP")
                .isEqualTo(extract(TREES, weights));
        assertThat(TREES).allSatisfy(tree -> assertThat(fit(text, tree)).isInstanceOf(GoldFit.Made.class));
    }

    @Test
    void aWeightedGrammarPrefersTheCommonerTreeAndGuessesNewWords() {
        List<String> trees = new ArrayList<>(TREES);
        trees.addAll(Collections.nCopies(5, TREES.get(0)));
        trees.add(node("NP", "(<L NP/N _ _ dogs X>)", "(<L N _ _ bark N>)"));
        Grammar grammar = Examples.grammar("ccg", extract(trees, true));
        assertThat(best(grammar, "dogs bark")).containsExactly("N", "S[dcl]\\NP");
        assertThat(best(grammar, "dogs chase wombats")).containsExactly("N", "(S[dcl]\\NP)/NP", "NP");
    }

    private static Stream<String> best(Grammar grammar, String sentence) {
        return ((Label.Source) Examples.first(Examples.parse(grammar, sentence, "best", "1")))
                .labels().stream().map(Label::tag);
    }

    @Test
    void aCategoryOfThousandsOfCharactersIsKept() {
        String category = "NP";
        for (int i = 0; i < 10; i++) {
            category = "(" + category + ")\\(" + category + ")";
        }
        String tree = "(<L " + category + " _ _ very X>)";
        assertThat(fit(extract(List.of(tree), true), tree)).isInstanceOf(GoldFit.Made.class);
    }

    @Test
    void aGoldTreeLacksFirstItsWordsThenItsRulesThenItsGoal() {
        String grammar = "rules bank\n:- NP, S, N\ndogs => N\n";
        assertThat(fit(grammar, TREES.get(0)))
                .isEqualTo(new GoldFit.LacksEntries(List.of(2), List.of("bark => S[dcl]\\NP")));
        grammar += "bark => S[dcl]\\NP\n";
        assertThat(fit(grammar, TREES.get(0)))
                .isInstanceOfSatisfying(
                        GoldFit.LacksRule.class,
                        lack -> assertThat(List.of(lack.from(), lack.to())).containsExactly(0, 1));
        assertThat(fit(grammar + "unary N => NP", TREES.get(0))).isEqualTo(new GoldFit.LacksGoal("S[dcl]"));
    }
}
