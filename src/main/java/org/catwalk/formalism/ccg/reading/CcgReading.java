package org.catwalk.formalism.ccg.reading;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.catwalk.deduction.listing.Derivations;
import org.catwalk.figure.Figure;
import org.catwalk.figure.proof.Proof;
import org.catwalk.figure.proof.ProofNode;
import org.catwalk.figure.proof.SyntaxTree;
import org.catwalk.figure.proof.Underlining;
import org.catwalk.formalism.ccg.category.Category;
import org.catwalk.formalism.ccg.category.CategoryPrinter;
import org.catwalk.formalism.ccg.lexicon.Entry;
import org.catwalk.formalism.ccg.lexicon.Goals;
import org.catwalk.formalism.ccg.lexicon.Lexicon;
import org.catwalk.formalism.ccg.lexicon.LogicReader;
import org.catwalk.formalism.ccg.lexicon.Shapes;
import org.catwalk.formalism.ccg.rule.OwnRule;
import org.catwalk.grammar.Reading;
import org.catwalk.grammar.bank.Label;
import org.catwalk.grammar.capability.EquivalentDerivations;
import org.catwalk.grammar.capability.Formats;
import org.catwalk.grammar.capability.Meaningful;
import org.catwalk.grammar.capability.Scored;
import org.catwalk.grammar.option.Named;
import org.catwalk.lambda.Logic;
import org.catwalk.lambda.Meaning;
import org.catwalk.lambda.Term;
import org.catwalk.lambda.TermPrinter;
import org.catwalk.limit.Budget;
import org.catwalk.limit.Lazy;
import org.catwalk.source.Scanner;
import org.catwalk.source.Span;
import org.catwalk.source.SyntaxException;
import org.catwalk.weight.Weight;
import org.jspecify.annotations.Nullable;

/** One reading, shown by one of its derivations. */
public final class CcgReading implements Meaningful, Scored, EquivalentDerivations, Formats.Source, Label.Source {
    private static final Named DERIVATION = new Named("derivation", "Derivation");
    private static final Named PROOF = new Named("proof", "Proof");
    private static final Named TREE = new Named("tree", "Tree");
    public static final List<Named> VIEWS = List.of(DERIVATION, PROOF, TREE);

    private final Context context;
    private final Lexicon lexicon;
    private final Tree tree;

    /** The score is that of this derivation, for which an equivalent one may be shown. */
    private final Tree scored;

    private final Supplier<Term> term;
    private final Supplier<Map<String, Term>> constants = new Lazy<>(this::constants);

    private final Logic logic;
    private final Supplier<Optional<Meaning>> meaning;

    public CcgReading(Context context, Tree tree, Tree scored) {
        this(context, tree, scored, context.lexicon().logic());
    }

    private CcgReading(Context context, Tree tree, Tree scored, Logic logic) {
        this.logic = logic;
        this.context = context;
        this.lexicon = context.lexicon();
        this.tree = tree;
        this.scored = scored;
        this.term = new Lazy<>(() -> tree.term(Budget.unlimited()));
        this.meaning = new Lazy<>(() -> meaningOf(tree.category(), term));
    }

    public Tree tree() {
        return tree;
    }

    @Override
    public Map<String, @Nullable Object> fields() {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        fields.put("term", TermPrinter.canonical(term.get()));
        composed().ifPresent(whole -> {
            fields.put("semantics", whole.canonical());
            fields.putAll(whole.fields());
        });
        fields.put(
                "derivation",
                tree.write(
                        leaf -> org.catwalk.lexicon.Entry.spelling(
                                        List.of(leaf.entry().word())) + "#"
                                + leaf.entry().number(),
                        node -> "(" + node.rule().title(),
                        ")"));
        fields.put("goal", context.goals().metBy(tree.category()).get(0).text());
        return fields;
    }

    @Override
    public List<Span> statements() {
        return Stream.concat(
                        tree.leaves().stream()
                                .map(Tree.Leaf::entry)
                                .filter(Entry::isInTheFile)
                                .map(Entry::source),
                        tree.rules().flatMap(rule -> rule.source().stream()))
                .toList();
    }

    @Override
    public String headline() {
        return composed().map(Meaning::display).orElse("");
    }

    @Override
    public Optional<Meaning> composed() {
        return meaning.get();
    }

    @Override
    public Reading under(Logic other) {
        return new CcgReading(context, tree, scored, other);
    }

    /** It may be written as Catwalk prints it, or in NLTK's logic. Without meanings, each word means itself. */
    @Override
    public boolean means(String expected) {
        Meaning whole = composed().orElseGet(() -> compose(tree.category(), term.get()));
        try {
            return whole.isWritten(expected)
                    || whole.is(new LogicReader(Scanner.of(expected), warning -> {})
                            .whole()
                            .term());
        } catch (SyntaxException unreadable) {
            return false;
        }
    }

    @Override
    public Figure figure(String view, boolean withTerms) {
        ProofNode root = DerivationFigure.of(tree, this::meaningOf, withTerms);
        List<String> words = context.words();
        return view.equals(TREE.name())
                ? new SyntaxTree(root, words)
                : view.equals(PROOF.name()) ? new Proof(root, words) : new Underlining(root, words);
    }

    private Optional<Meaning> meaningOf(Category category, Supplier<Term> opaque) {
        return lexicon.hasTerms() ? Optional.of(compose(category, opaque.get())) : Optional.empty();
    }

    private Meaning compose(Category category, Term opaque) {
        Map<String, Term> meanings = constants.get();
        return logic.meaning(opaque, constant -> requireNonNull(meanings.get(constant.name())), Shapes.of(category));
    }

    /** Gives each opaque constant of the term the meaning of its entry or rule. */
    private Map<String, Term> constants() {
        Map<String, Term> meanings = new HashMap<>();
        tree.leaves().forEach(leaf -> meanings.put(leaf.name(), leaf.entry().meaning()));
        tree.rules().forEach(rule -> {
            if (rule instanceof OwnRule own) {
                meanings.put(own.title(), own.term());
            }
        });
        return meanings;
    }

    @Override
    public OptionalLong score() {
        return context.scored() ? OptionalLong.of(sum()) : OptionalLong.empty();
    }

    private long sum() {
        return weights().stream().mapToLong(Use::weight).sum();
    }

    @Override
    public List<Use> weights() {
        return Stream.of(
                        scored.leaves().stream().map(leaf -> weighed(leaf).use()),
                        scored.rules().flatMap(rule -> lexicon.weighing(rule).stream()),
                        context.goals().best(scored.category()).stream().map(Goals.Goal::use))
                .flatMap(Function.identity())
                .toList();
    }

    /** Punctuation that a phrase has taken in is no part of the term. */
    private Entry weighed(Tree.Leaf leaf) {
        return context.bestMark()
                .apply(leaf.from())
                .filter(best ->
                        !best.equals(leaf.entry()) && !term.get().constants().contains(leaf.name()))
                .orElse(leaf.entry());
    }

    /** The derivation that the reading draws comes first, and the others follow from left-branching to right. */
    @Override
    public Found equivalents(Budget budget) {
        Derivations<Tree> all = context.equivalents().apply(tree, budget);
        Derivations<Tree> ownFirst = new Derivations<>(all.count(), (index, later) -> {
            boolean passed = false;
            for (BigInteger i = BigInteger.ZERO; !passed && i.compareTo(index) < 0; i = i.add(BigInteger.ONE)) {
                passed = all.get(i, later).equals(tree);
            }
            return index.signum() == 0 ? tree : all.get(passed ? index : index.subtract(BigInteger.ONE), later);
        });
        BigInteger leftmost = all.get(BigInteger.ZERO, budget).equals(tree) ? BigInteger.ZERO : BigInteger.ONE;
        return new Found(
                ownFirst.map(other -> new CcgReading(context, other, scored, logic)),
                List.of(new Landmark("Left-branching", leftmost)));
    }

    @Override
    public List<Label> labels() {
        return tree.leaves().stream()
                .map(leaf -> Label.category(CategoryPrinter.bare(leaf.category())))
                .toList();
    }

    /** Writes the derivation in CCGbank's AUTO format, with no tags and no heads. */
    @Override
    public String format(String name, Formats.Numbering place) {
        return "ID=" + place.sentence() + " PARSER=CATWALK NUMPARSE=" + place.reading() + " SCORE="
                + Weight.print(sum()) + "\n" + auto() + "\n";
    }

    private String auto() {
        return tree.write(
                leaf -> {
                    String category = CategoryPrinter.bare(leaf.category());
                    return "(<L " + category + " _ _ " + leaf.entry().word() + " " + category + ">)";
                },
                node -> "(<T " + CategoryPrinter.bare(node.category()) + " 0 "
                        + node.children().size() + ">",
                " )");
    }
}
