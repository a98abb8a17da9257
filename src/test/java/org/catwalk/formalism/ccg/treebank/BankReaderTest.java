package org.catwalk.formalism.ccg.treebank;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.catwalk.Examples;
import org.catwalk.figure.Folding;
import org.catwalk.grammar.bank.GoldTree;
import org.catwalk.limit.Budget;
import org.catwalk.source.SourceText;
import org.catwalk.traversal.Trees;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BankReaderTest {
    private final List<String> warnings = new ArrayList<>();

    private List<BankTree> read(String name, String text) {
        SourceText source = new SourceText(name, text);
        return BankReader.read(
                        source,
                        fault -> warnings.add(source.lineOf(fault.span().start()) + ": " + fault.message()),
                        Budget.unlimited(),
                        (left, right, parent) -> Optional.of("<").filter(rule -> right.equals(parent + "\\" + left)))
                .trees()
                .stream()
                .map(BankTree.class::cast)
                .toList();
    }

    private static String shape(BankTree tree) {
        return Trees.<Node, String>fold(
                tree.root(),
                Node::children,
                (node, parts) -> "{" + node.category() + " " + node.word() + String.join("", parts) + "}");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ' ',
            value = {
                "S\\NP/NP (S\\NP)/NP",
                "((NP[nb]/N)) NP/N",
                "S[X]/(S[X]\\NP) S/(S\\NP)",
                "NP\\.,NP NP\\NP",
                "S/.,(S\\NP) S/(S\\NP)",
                "(S\\S)/, (S\\S)/,",
                "S[dcl]\\NP[conj] (S[dcl]\\NP)\\(S[dcl]\\NP)",
                "S[dcl][conj] S[dcl]\\S[dcl]"
            })
    void categoriesGetOneSpelling(String written, String spelt) {
        assertThat(BankCategory.ofAuto(written)).contains(spelt);
    }

    @ParameterizedTest
    @ValueSource(strings = {"S|NP", "", "(S", "S)", "S/", "S[dcl", "NP NP", "var/N"})
    void whatIsNoCategoryIsRefused(String written) {
        assertThat(BankCategory.ofAuto(written)).isEmpty();
    }

    @Test
    void theThreeFormatsGiveOneTree() {
        String auto =
                "ID=1\n(<T S[dcl] 1 2> (<T NP 0 1> (<L N _ _ :-) N>) ) (<L S[dcl]\\NP _ _ isn't S[dcl]\\NP_2>) )\n";
        String prolog = """
                :- op(601, xfx, (/)).
                % ccg(0, t(np, no)).
                ccg(1,
                 ba(s:dcl, % a remark
                  lx(np:nb, n, t(n, ':-)', [lemma:'(', from:0])),
                  t(s:dcl\\ np:_G12, 'isn''t', be))).
                """;
        String xml = """
                <candc><ccg></ccg><ccg><rule type="ba" cat="S[dcl]">
                <rule cat="NP[nb]"><lf word=":-)" cat="N"/></rule><lf word="isn&apos;t" cat="S[dcl]\\NP"/></rule></ccg></candc>
                """;
        assertThat(List.of(read("a.auto", auto), read("a.pl", prolog), read("A.XML", xml)))
                .allSatisfy(trees -> assertThat(trees)
                        .map(BankReaderTest::shape)
                        .containsExactly("{S[dcl] {NP {N :-)}}{S[dcl]\\NP isn't}}"));
        assertThat(warnings).isEmpty();
    }

    @Test
    void aBadTreeIsSkippedWithItsLineAndTheNextIsRead() {
        String leaf = "(<L NP _ _ >) NP>)";
        List<BankTree> trees = read(
                "a.auto",
                String.join(
                        "\n",
                        "(<T S 0 2> " + leaf,
                        "(<T S 0 3> " + (leaf + " ").repeat(3) + ")",
                        "(<T S 0 0> )",
                        "(<L S|NP _ _ a _>)",
                        leaf + " )",
                        leaf));
        assertThat(trees).map(BankTree::words).containsExactly(List.of(">)"));
        assertThat(warnings)
                .containsExactly(
                        "1: the tree is skipped: it is cut short",
                        "2: the tree is skipped: a node has 3 children, not one or two",
                        "3: the tree is skipped: a node has no child, not one or two",
                        "4: the tree is skipped: the category 'S|NP' cannot be read",
                        "5: the tree is skipped: ')' is out of place");
        assertThat(read("a.pl", "ccg(1, fa(np, t(np/n, 'the,\nccg(2, t(comma, ',')).\n"))
                .map(BankReaderTest::shape)
                .containsExactly("{, ,}");
    }

    @Test
    void aNodeThatNoRuleMakesIsUnexplained() {
        BankTree tree = read("a.pl", "ccg(1, x(s,\n tr(s/(s\\np), t(np, a)),\n y(s, t(np, b), t(s\\np, c)))).")
                .get(0);
        assertThat(tree.rules()).containsExactly(">T", "<");
        assertThat(tree.unexplained())
                .containsExactly(new GoldTree.Unexplained(1, 0, 3, List.of("S/(S\\NP)", "S"), "S"));
        Examples.assertLegible(tree.figure().draw(Folding.DEFAULT));
    }

    @Test
    void aVeryDeepTreeOverflowsNoStack() {
        int depth = 5000;
        assertThat(List.of(
                        read(
                                "a.auto",
                                "(<T N 0 2> (<L N/N _ _ a _>) ".repeat(depth) + "(<L N _ _ b _>)" + " )".repeat(depth)),
                        read(
                                "a.pl",
                                "ccg(1," + "fa(n, t(n/n, a), ".repeat(depth) + "t(n, b)" + ")".repeat(depth + 1) + "."),
                        read(
                                "a.xml",
                                "<ccg>" + "<rule cat='N'><lf cat='N/N' word='a'/>".repeat(depth)
                                        + "<lf cat='N' word='b'/>" + "</rule>".repeat(depth) + "</ccg>")))
                .allSatisfy(trees -> assertThat(trees.get(0).unexplained()).hasSize(depth));
    }

    @Test
    void xmlLoadsNothingFromOutsideItsFile(@TempDir Path folder) throws IOException {
        Path outside = Files.writeString(folder.resolve("outside.dtd"), "<!ENTITY word 'leaked'>");
        String doctype = "<!DOCTYPE ccg SYSTEM '" + outside.toUri() + "'>\n";
        assertThat(read("a.xml", doctype + "<ccg><lf cat='N' word='a&word;'/></ccg>"))
                .noneMatch(tree -> tree.words().toString().contains("leaked"));
        Files.writeString(outside, "This would be an error in a DTD.");
        assertThat(read("a.xml", doctype + "<ccg><lf cat='N' word='a'/></ccg>")).hasSize(1);
    }

    @Test
    void brokenXmlGetsOneErrorAndGivesNoTree() {
        assertThat(read("a.xml", "<a><ccg><lf cat='N' word='a'/></ccg>\n<ccg></a>"))
                .isEmpty();
        assertThat(warnings).singleElement().asString().startsWith("2: the XML is broken");
    }
}
