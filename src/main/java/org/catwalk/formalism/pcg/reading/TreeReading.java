package org.catwalk.formalism.pcg.reading;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.catwalk.category.CategoryPrinter;
import org.catwalk.figure.Figure;
import org.catwalk.figure.proof.Proof;
import org.catwalk.figure.proof.SyntaxTree;
import org.catwalk.grammar.Reading;
import org.catwalk.grammar.option.Named;
import org.catwalk.lambda.Meaning;
import org.catwalk.lexicon.Lexicon;
import org.catwalk.source.Span;
import org.catwalk.traversal.Trees;
import org.jspecify.annotations.Nullable;

/** One typable tree. */
public final class TreeReading implements Reading {
    private static final Named PROOF = new Named("proof", "Natural deduction");
    private static final Named SEQUENT = new Named("sequent", "Sequents");
    private static final Named TREE = new Named("tree", "Tree");

    public static final List<Named> VIEWS = List.of(PROOF, SEQUENT, TREE);

    private final Typing typing;
    private final Lexicon lexicon;

    public TreeReading(Task task, Tree tree) {
        this.typing = new Typing(task, tree);
        this.lexicon = task.lexicon();
    }

    @Override
    public Map<String, @Nullable Object> fields() {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        fields.put("derivation", derivation());
        fields.put(
                "category",
                CategoryPrinter.canonical(typing.resolved(typing.root().category()), lexicon.notation()));
        if (lexicon.hasTerms()) {
            fields.put("semantics", composed().canonical());
        }
        return fields;
    }

    @Override
    public String headline() {
        return lexicon.hasTerms() ? composed().display() : "";
    }

    @Override
    public boolean means(String expected) {
        return composed().isWritten(expected);
    }

    @Override
    public Figure figure(String view, boolean terms) {
        boolean meanings = terms && lexicon.hasTerms();
        List<String> words = typing.task().words();
        if (view.equals(SEQUENT.name())) {
            return new Proof(new SequentProof(typing, meanings).proof(), words);
        }
        NaturalDeduction deduction = new NaturalDeduction(typing, meanings);
        return view.equals(TREE.name()) ? new SyntaxTree(deduction.tree(), words) : new Proof(deduction.proof(), words);
    }

    @Override
    public List<Span> statements() {
        return leaves().map(leaf -> leaf.entry().source()).toList();
    }

    private Stream<Phrase> leaves() {
        return Trees.preorder(typing.root(), Phrase::children).stream().filter(Phrase::isLeaf);
    }

    private Meaning composed() {
        return typing.meaning(typing.root());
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
                out.append(
                        switch (phrase.connective()) {
                            case FORWARD -> "(> ";
                            case BACKWARD -> "(< ";
                            case PRODUCT -> "(* ";
                        });
                List.of(")", phrase.children().get(1), " ", phrase.children().get(0))
                        .forEach(pending::push);
            }
        }
        return out.toString();
    }
}
