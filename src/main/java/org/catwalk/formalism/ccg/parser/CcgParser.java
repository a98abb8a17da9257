package org.catwalk.formalism.ccg.parser;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.catwalk.deduction.listing.Count;
import org.catwalk.deduction.listing.Derivations;
import org.catwalk.deduction.rule.Schema;
import org.catwalk.deduction.trace.Step;
import org.catwalk.deduction.trace.Trace;
import org.catwalk.formalism.ccg.reading.CcgReading;
import org.catwalk.formalism.ccg.reading.Context;
import org.catwalk.formalism.ccg.reading.Tree;
import org.catwalk.formalism.ccg.rule.RuleSet;
import org.catwalk.grammar.Reading;
import org.catwalk.grammar.Search;
import org.catwalk.grammar.capability.PhrasePairs;
import org.catwalk.limit.Budget;

/** The one parser of all three sets of rules, ready for a grammar and its options. It is safe to share between threads. */
public final class CcgParser {
    /** Which derivations are readings, and which one a reading shows. */
    public enum Shown {
        NORMAL,
        ALL,
        LEFT
    }

    private final CcgCalculus calculus;
    private final Shown shown;
    private final OptionalInt best;
    private final boolean aStar;
    private volatile Signs signs;

    /** With a number for {@code best}, that many readings are wanted in the order of their scores. A* needs one. */
    public CcgParser(CcgCalculus calculus, Shown shown, OptionalInt best, boolean aStar) {
        this.calculus = calculus;
        this.shown = shown;
        this.best = best;
        this.aStar = aStar;
        this.signs = new Signs(
                calculus,
                shown == Shown.ALL ? NormalForm.ALL_DERIVATIONS : NormalForm.of(calculus.set()),
                best.isPresent());
    }

    public CcgCalculus calculus() {
        return calculus;
    }

    /** Returns a parser with the same options for another grammar. */
    public CcgParser with(CcgCalculus other) {
        return new CcgParser(other, shown, best, aStar);
    }

    public boolean isAStar() {
        return aStar;
    }

    public List<Schema> rules() {
        return Stream.of(Stream.of(Lookup.SCHEMA), calculus.schemas().stream(), signs.normalForm.schema().stream())
                .flatMap(Function.identity())
                .toList();
    }

    public Search search(Tokens tokens, Budget budget, Trace trace) {
        Signs current = signs.trimmed();
        signs = current;
        CcgChart chart = new CcgChart(current, tokens, budget, trace);
        return best.isPresent()
                ? new BestSearch(this, chart, best.getAsInt(), budget)
                : new ChartSearch(this, chart, budget);
    }

    /** Lists what each rule makes of the phrases of two steps of a trace. */
    public static List<PhrasePairs.Attempt> attempts(Step left, Step right) {
        return Attempts.of(
                ((CcgNarrator) left.narrator()).signs(),
                ((Item) left.inference().conclusion()).sign(),
                ((Item) right.inference().conclusion()).sign());
    }

    /** Whether one reading is one term, which several derivations in the chart may share. */
    boolean readsTerms() {
        return shown != Shown.ALL && calculus.set().name() != RuleSet.Name.BANK;
    }

    /** Makes each derivation a reading, which draws the derivation that the options ask for. */
    Derivations<Reading> readings(Derivations<Tree> trees, CcgChart chart) {
        Tokens tokens = chart.tokens;
        Signs used = chart.signs;
        Context context = new Context(
                calculus.lexicon(),
                calculus.goals(),
                tokens.words(),
                best.isPresent() || calculus.lexicon().hasWeights(),
                position -> readsTerms() ? tokens.bestMark(position) : Optional.empty(),
                (tree, budget) -> Equivalents.leftFirst(calculus, tokens, tree, budget));
        BiFunction<Tree, Budget, Reading> reading = (tree, budget) -> {
            Tree drawn = shown == Shown.LEFT
                    ? context.equivalents().apply(tree, budget).get(BigInteger.ZERO, budget)
                    : best.isPresent() && readsTerms() ? Equivalents.plainest(used, tokens, tree, budget) : tree;
            return new CcgReading(context, drawn, tree);
        };
        return new Derivations<>(
                trees.count(),
                (index, budget) -> reading.apply(trees.get(index, budget), budget),
                trees.packing().map(packing -> packing.map(tree -> reading.apply(tree, Budget.governing()))));
    }

    /** Lists these derivations, which are all the readings or else only the first. */
    Derivations<Reading> listed(List<Tree> trees, boolean all, CcgChart chart) {
        Count count = all ? new Count.Finite(BigInteger.valueOf(trees.size())) : new Count.Unknown(trees.size());
        return readings(
                new Derivations<>(count, (index, later) -> trees.get(index.intValueExact()))
                        .comparedBy(tree -> tree.branchings(calculus.lexicon())),
                chart);
    }
}
