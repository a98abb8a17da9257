package org.catwalk.formalism.lambek;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.catwalk.Examples;
import org.catwalk.cli.Run;
import org.catwalk.figure.Difference;
import org.catwalk.figure.Figure;
import org.catwalk.figure.Folding;
import org.catwalk.figure.drawing.Drawing;
import org.catwalk.figure.drawing.Shape;
import org.catwalk.figure.drawing.Tone;
import org.catwalk.formalism.lambek.net.Fault;
import org.catwalk.formalism.lambek.net.Net;
import org.catwalk.formalism.lambek.net.Node;
import org.catwalk.formalism.lambek.reading.ProofReading;
import org.catwalk.formalism.lambek.sequent.Problem;
import org.catwalk.grammar.Grammar;
import org.catwalk.grammar.proving.Calculus;
import org.catwalk.grammar.proving.ProofState;
import org.catwalk.limit.Budget;
import org.catwalk.parsing.Parser;
import org.catwalk.source.Origin;
import org.catwalk.text.Words;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProofNetTest {
    private static final Grammar GRAMMAR = Examples.grammar("lambek", """
        everyone :: s/(np\\s)
        everyone, someone :: (s/np)\\s
        likes :: (np\\s)/np
        "New York", John, York :: np
        New :: np/np
        """);

    private static FocusedAlgorithm algorithm(String calculus) {
        return (FocusedAlgorithm) Examples.parser(GRAMMAR, "calculus", calculus).algorithm();
    }

    private static ProofState start(String input, String calculus) {
        return algorithm(calculus)
                .proving("net", Words.split(input), Budget.unlimited())
                .orElseThrow();
    }

    private static Calculus.Outcome<ProofState> link(ProofState state, int one, int other) {
        return state.parts().get(one - 1).moves().stream()
                .filter(move -> move.partner().equals(Origin.ofMark(other)))
                .findFirst()
                .orElseThrow()
                .make()
                .apply(Budget.unlimited());
    }

    /** The links are written as in "1-4 2-3". */
    private static ProofState drawn(String input, String calculus, String links) {
        ProofState state = start(input, calculus);
        for (String link : links.split(" ", -1)) {
            String[] ends = link.split("-", -1);
            state = link(state, Integer.parseInt(ends[0]), Integer.parseInt(ends[1]))
                    .phrase()
                    .orElseThrow();
        }
        return state;
    }

    private static String links(Net net) {
        return net.links().stream()
                .map(link -> link.get(0).number() + "-" + link.get(1).number())
                .collect(Collectors.joining(" "));
    }

    /** Lists every way to link all atoms, crossing or not. */
    private static Stream<Net> linkings(Net net) {
        List<Node> left = net.unlinked();
        return left.isEmpty()
                ? Stream.of(net)
                : left.stream()
                        .filter(other -> Net.mayLink(left.get(0), other))
                        .flatMap(other -> linkings(net.linking(left.get(0), other)));
    }

    private static String randomSequent(Random random) {
        List<String> types = RandomSequentsTest.sequent(random).stream()
                .map(Object::toString)
                .collect(Collectors.toCollection(ArrayList::new));
        String goal = types.remove(types.size() - 1);
        if (types.size() > 2 && random.nextBoolean()) {
            int first = random.nextInt(types.size() - 1);
            types.set(first, "{" + types.get(first));
            types.set(first + 1, types.get(first + 1) + "}");
        }
        return String.join(", ", types) + " => " + goal;
    }

    @ParameterizedTest
    @CsvSource({"L*, 3", "L, 4", "NL, 5"})
    void theCorrectLinkingsAreExactlyTheNetsOfTheReadings(String calculus, int conditions) {
        Parser parser = Examples.parser(GRAMMAR, "calculus", calculus, "sequent", "true");
        Set<Fault.Condition> broken = EnumSet.noneOf(Fault.Condition.class);
        int provable = 0;
        for (int seed = 0; seed < 3 * Integer.getInteger("rounds", 500); seed++) {
            List<String> words = Words.split(seed == 0 ? "a/a, a/a, a, a\\a => a" : randomSequent(new Random(seed)));
            Problem problem = ((FocusedAlgorithm) parser.algorithm()).problem(words);
            List<String> correct = new ArrayList<>();
            linkings(Net.frame(problem, problem.allUses()))
                    .forEach(net -> Fault.of(net)
                            .ifPresentOrElse(fault -> broken.add(fault.condition()), () -> correct.add(links(net))));
            assertThat(Examples.readings(parser.parse(words), 1000))
                    .map(reading -> links(((ProofReading) reading).net()))
                    .as("%s", words)
                    .containsExactlyInAnyOrderElementsOf(correct);
            provable += correct.isEmpty() ? 0 : 1;
        }
        assertThat(provable).isGreaterThan(50);
        assertThat(broken).containsExactly(Arrays.copyOf(Fault.Condition.values(), conditions));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "b, a/b => a | L | 1-3 2-4 | planarity: the links 1–3 and 2–4 cross",
                "a, a/a => a | L | 2-3 | acyclicity: the red path is a circle, so the a⁺ 3 that a/a seeks would be made from itself",
                "c/(a/b), a => c*b | L* | 2-5 | discharge condition: b⁻ 2 is supposed only in order to prove (a/b)⁺ for c/(a/b)",
                "a/(b/b) => a | L | 1-4 2-3 | empty antecedents: the (b/b)⁺ of a/(b/b) is proved from nothing at all",
                "a/b, b/c => a/c | NL | 1-6 2-3 4-5 | bracketing condition: the hypothesis of (a/c)⁺ lies deep in a phrase",
                "a/b, b*c => a*c | NL | 1-6 2-3 4-5 | bracketing condition: the halves of (b⊗c)⁻ are not used side by side",
                "{a/b, b/c}, c => a | NL | 1-6 2-3 4-5 | bracketing condition: the links group the antecedent so that {a/b, b/c} is no subtree",
                "a, a => a | L | 2-3 | count check: no partner is left for a⁻ 1, as a is supplied twice and sought once"
            })
    void aWrongNetIsToldWhichConditionItBreaks(String sequent, String calculus, String links, String says) {
        ProofState state = drawn(sequent, calculus, links);
        assertThat(state.isProved()).isFalse();
        assertThat(state.isWrong()).isTrue();
        assertThat(state.status().toString()).startsWith("This breaks ").contains(says);
        assertThat(state.hint(Budget.unlimited())).isEmpty();
        Examples.assertLegible(state.figure().draw(Folding.DEFAULT));
    }

    @Test
    void aLinkJoinsOneAtomSuppliedAndSought() {
        ProofState state = start("a/b, b, a\\a => a", "L");
        assertThat(link(state, 1, 2).refusal().get())
                .hasToString("A link joins an atom to the same atom, but a⁻ 1 and b⁺ 2 differ.");
        assertThat(link(state, 1, 5).refusal().get().toString()).endsWith("a⁻ 1 and a⁻ 5 are both supplied.");
    }

    @Test
    void aWrongLinkIsRedAndCanBeRemoved() {
        ProofState wrong = drawn("a, a/a => a", "L", "2-3");
        assertThat(redLines(wrong)).isEqualTo(3);
        ProofState mended = wrong.parts()
                .get(2)
                .moves()
                .get(0)
                .make()
                .apply(Budget.unlimited())
                .phrase()
                .orElseThrow();
        assertThat(redLines(mended)).isZero();
        assertThat(mended.status().toString()).startsWith("Click two atoms");
    }

    private static long redLines(ProofState state) {
        return state.figure().draw(Folding.DEFAULT).shapes().stream()
                .filter(shape -> shape instanceof Shape.Line line && line.pen().tone() == Tone.ALERT)
                .count();
    }

    @ParameterizedTest
    @CsvSource({
        "net, everyone likes someone",
        "net, everyone likes New York",
        "sequent, everyone likes everyone",
        "sequent, New York likes John"
    })
    void hintsLeadToAProof(String style, String sentence) {
        List<String> words = Words.split(sentence);
        ProofState state = (style.equals("net")
                        ? algorithm("L").proving(style, words, Budget.unlimited())
                        : algorithm("L").proving(words, Budget.unlimited()))
                .orElseThrow();
        assertThat(state.status().toString()).startsWith("Some words have several entries.");
        for (int moves = 0; moves < 30 && !state.isProved(); moves++) {
            ProofState.Hint hint = state.hint(Budget.unlimited()).orElseThrow();
            state = state.parts()
                    .get(hint.part())
                    .moves()
                    .get(hint.move())
                    .make()
                    .apply(Budget.unlimited())
                    .phrase()
                    .orElseThrow();
        }
        assertThat(state.status().toString()).startsWith("Proved");
    }

    @Test
    void aNetPrintsAsArcsOrElseAsAList() {
        Figure net = Examples.first(Examples.parse(GRAMMAR, "John likes John")).figure("net", false);
        assertThat(net.text(80)).isEqualTo("""
                       ┌─────────────────┐
            ┌──────┐   │  ┌───────┐      │
            np⁻    np⁺ s⁻ np⁺     np⁻    s⁺
                   ((np\\s)/np)⁻
            John   likes          John   goal""");
        assertThat(net.text(30))
                .contains("likes  ((np\\s)/np)⁻  np⁺ 2, s⁻ 3, np⁺ 4")
                .endsWith("Links: 1–2, 3–6, 4–5");
    }

    @Test
    void twoScopesDifferInTheirLinks() {
        List<Drawing> nets = Examples.readings(Examples.parse(GRAMMAR, "everyone likes someone"), 2).stream()
                .map(reading -> reading.figure("net", false).draw(Folding.DEFAULT))
                .toList();
        assertThat(Difference.between(nets.get(0), nets.get(1)).first().shapes())
                .filteredOn(Shape.Panel.class::isInstance)
                .hasSize(3);
    }

    @Test
    void aNetTooLargeToDrawByHandSaysSo() {
        assertThat(start("a/a, ".repeat(74) + "a => a", "L").parts()).hasSize(150);
        assertThat(start("a/a, ".repeat(75) + "a => a", "L").status().toString())
                .contains("more than 150 atoms");
    }

    @ParameterizedTest
    @CsvSource({"svg, np⁺", "latex, tikzpicture", "dot, style=dashed"})
    void aNetIsExportedLikeAnyFigure(String format, String part) {
        assertThat(Run.of("export", "--sequent", "np, np\\s => s", "--view", "net", "--format", format)
                        .out())
                .contains(part);
    }
}
