package org.catwalk.formalism.pcg.reading;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.catwalk.category.CategoryPrinter;
import org.catwalk.figure.Figure;
import org.catwalk.figure.proof.Proof;
import org.catwalk.figure.proof.SyntaxTree;
import org.catwalk.grammar.Reading;
import org.catwalk.grammar.capability.Meaningful;
import org.catwalk.grammar.capability.Scored;
import org.catwalk.grammar.option.Named;
import org.catwalk.lambda.Logic;
import org.catwalk.lambda.Meaning;
import org.catwalk.lexicon.Lexicon;
import org.catwalk.limit.Lazy;
import org.catwalk.source.Origin;
import org.catwalk.source.Span;
import org.catwalk.traversal.Trees;
import org.jspecify.annotations.Nullable;

/** One typable tree. */
public final class TreeReading implements Meaningful, Scored {
    private static final Named PROOF = new Named("proof", "Natural deduction");
    private static final Named SEQUENT = new Named("sequent", "Sequents");
    private static final Named TREE = new Named("tree", "Tree");

    public static final List<Named> VIEWS = List.of(PROOF, SEQUENT, TREE);

    private final Typing typing;
    private final Lexicon lexicon;

    private final Logic logic;
    private final Supplier<Meaning> meaning;

    TreeReading(Problem problem, Tree tree) {
        this(new Typing(problem, tree), problem.lexicon().logic());
    }

    private TreeReading(Typing typing, Logic logic) {
        this.typing = typing;
        this.lexicon = typing.problem().lexicon();
        this.logic = logic;
        this.meaning = new Lazy<>(() -> typing.meaning(typing.root(), logic));
    }

    @Override
    public Reading under(Logic other) {
        return new TreeReading(typing, other);
    }

    @Override
    public Optional<Meaning> composed() {
        return lexicon.hasTerms() ? Optional.of(meaning.get()) : Optional.empty();
    }

    @Override
    public OptionalLong score() {
        return typing.problem().isScored()
                ? OptionalLong.of(
                        leaves().mapToLong(leaf -> leaf.entry().weight()).sum())
                : OptionalLong.empty();
    }

    @Override
    public List<Scored.Use> weights() {
        return leaves().map(Phrase::entry)
                .map(entry -> new Scored.Use(
                        entry.spelling() + " :: " + lexicon.print(entry), entry.weight(), entry.source()))
                .toList();
    }

    /** Lists the stretches of words that are its phrases. */
    public List<Origin> phrases() {
        return Trees.preorder(typing.root(), Phrase::children).stream()
                .map(Phrase::origin)
                .toList();
    }

    @Override
    public Map<String, @Nullable Object> fields() {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        fields.put("derivation", derivation());
        fields.put(
                "category",
                CategoryPrinter.canonical(typing.resolved(typing.root().category()), lexicon.notation()));
        if (lexicon.hasTerms()) {
            fields.put("semantics", meaning.get().canonical());
            fields.putAll(meaning.get().fields());
        }
        return fields;
    }

    @Override
    public String headline() {
        return composed().map(Meaning::display).orElse("");
    }

    @Override
    public boolean means(String expected) {
        return meaning.get().isWritten(expected);
    }

    @Override
    public Figure figure(String view, boolean terms) {
        Nodes nodes = new Nodes(typing, logic, terms);
        List<String> words = typing.problem().words();
        if (view.equals(SEQUENT.name())) {
            return new Proof(new SequentProof(nodes).proof(), words);
        }
        NaturalDeduction deduction = new NaturalDeduction(nodes);
        return view.equals(TREE.name()) ? new SyntaxTree(deduction.tree(), words) : new Proof(deduction.proof(), words);
    }

    @Override
    public List<Span> statements() {
        return leaves().map(leaf -> leaf.entry().source()).toList();
    }

    private Stream<Phrase> leaves() {
        return Trees.preorder(typing.root(), Phrase::children).stream().filter(Phrase::isLeaf);
    }

    private String derivation() {
        StringBuilder out = new StringBuilder();
        Deque<Object> pending = new ArrayDeque<>(List.of(typing.root()));
        while (!pending.isEmpty()) {
            Object next = pending.pop();
            if (!(next instanceof Phrase phrase)) {
                out.append(next);
            } else if (phrase.isLeaf()) {
                out.append(phrase.entry().spelling())
                        .append('#')
                        .append(phrase.entry().number());
            } else {
                out.append('(').append(phrase.rule().sign()).append(' ');
                List.of(")", phrase.children().get(1), " ", phrase.children().get(0))
                        .forEach(pending::push);
            }
        }
        return out.toString();
    }
}
