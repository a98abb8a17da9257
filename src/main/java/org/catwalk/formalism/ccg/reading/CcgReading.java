package org.catwalk.formalism.ccg.reading;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.catwalk.figure.Figure;
import org.catwalk.figure.drawing.Caption;
import org.catwalk.figure.drawing.Ink;
import org.catwalk.figure.proof.Proof;
import org.catwalk.figure.proof.ProofNode;
import org.catwalk.figure.proof.SyntaxTree;
import org.catwalk.figure.proof.Underlining;
import org.catwalk.formalism.ccg.lexicon.Category;
import org.catwalk.formalism.ccg.lexicon.Entry;
import org.catwalk.formalism.ccg.lexicon.Lexicon;
import org.catwalk.formalism.ccg.lexicon.LogicReader;
import org.catwalk.grammar.Reading;
import org.catwalk.grammar.option.Named;
import org.catwalk.lambda.Meaning;
import org.catwalk.lambda.Term;
import org.catwalk.lambda.TermPrinter;
import org.catwalk.source.Origin;
import org.catwalk.source.Scanner;
import org.catwalk.source.Span;
import org.catwalk.source.SyntaxException;
import org.catwalk.traversal.Trees;
import org.jspecify.annotations.Nullable;

/** One term, shown by one of its derivations. */
public final class CcgReading implements Reading {
    private static final Named DERIVATION = new Named("derivation", "Derivation");
    private static final Named PROOF = new Named("proof", "Proof");
    private static final Named TREE = new Named("tree", "Tree");
    public static final List<Named> VIEWS = List.of(DERIVATION, PROOF, TREE);

    private record Drawn(ProofNode node, Terms.Node term) {}

    private final Lexicon lexicon;
    private final List<String> words;
    private final Tree tree;

    public CcgReading(Lexicon lexicon, List<String> words, Tree tree) {
        this.lexicon = lexicon;
        this.words = words;
        this.tree = tree;
    }

    @Override
    public Map<String, @Nullable Object> fields() {
        Terms terms = new Terms();
        Terms.Node term = terms.of(tree);
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        fields.put(
                "term",
                TermPrinter.canonical(terms.spell(
                        term,
                        leaf -> new Term.Constant(leaf.entry().word() + "@" + leaf.to() + "#"
                                + leaf.entry().number()))));
        if (lexicon.hasTerms()) {
            fields.put("semantics", meaning(terms, term).canonical());
        }
        fields.put("derivation", derivation());
        return fields;
    }

    @Override
    public List<Span> statements() {
        return Trees.preorder(tree, Tree::children).stream()
                .filter(Tree.Leaf.class::isInstance)
                .map(leaf -> ((Tree.Leaf) leaf).entry().source())
                .toList();
    }

    @Override
    public String headline() {
        return lexicon.hasTerms() ? composed().display() : "";
    }

    /** It may be written as Catwalk prints it, or in NLTK's logic. */
    @Override
    public boolean means(String expected) {
        Meaning meaning = composed();
        try {
            return meaning.isWritten(expected)
                    || meaning.is(new LogicReader(Scanner.of(expected), warning -> {}).whole());
        } catch (SyntaxException unreadable) {
            return false;
        }
    }

    @Override
    public Figure figure(String view, boolean withTerms) {
        Terms terms = new Terms();
        ProofNode root = Trees.<Tree, Drawn>fold(
                        tree, Tree::children, (node, parts) -> draw(node, parts, terms, withTerms))
                .node;
        return view.equals(TREE.name())
                ? new SyntaxTree(root, words)
                : view.equals(PROOF.name()) ? new Proof(root, words) : new Underlining(root, words);
    }

    private Drawn draw(Tree subtree, List<Drawn> parts, Terms terms, boolean withTerms) {
        BiFunction<Category, Terms.Node, Supplier<List<Caption>>> lines = (category, term) -> () -> {
            Caption first = new Caption(category.toString(), Ink.FORMULA);
            return withTerms && lexicon.hasTerms()
                    ? List.of(first, new Caption(meaning(terms, term).display(), Ink.TERM))
                    : List.of(first);
        };
        Terms.Node term = terms.of(subtree, parts.stream().map(Drawn::term).toList());
        if (!(subtree instanceof Tree.Node node)) {
            Entry entry = ((Tree.Leaf) subtree).entry();
            Origin origin = new Origin(subtree.from(), subtree.to(), entry.source());
            return new Drawn(
                    new ProofNode(
                            lines.apply(entry.category(), term),
                            "",
                            List.of(ProofNode.word(List.of(entry.word()), origin)),
                            origin),
                    term);
        }
        List<ProofNode> premises =
                new ArrayList<>(parts.stream().map(Drawn::node).toList());
        if (node.rule().group() == Combinator.Group.RAISING) {
            int side = node.rule().isForward() ? 0 : 1;
            Drawn low = parts.get(side);
            premises.set(
                    side,
                    new ProofNode(
                            lines.apply(
                                    Tree.raised(node.children().get(1 - side).category()), terms.raise(low.term)),
                            node.rule().raising(),
                            List.of(low.node),
                            low.node.origin()));
        }
        return new Drawn(
                new ProofNode(
                        lines.apply(node.category(), term),
                        node.rule().symbol(),
                        premises,
                        Origin.ofWords(node.from(), node.to())),
                term);
    }

    private Meaning composed() {
        Terms terms = new Terms();
        return meaning(terms, terms.of(tree));
    }

    private static Meaning meaning(Terms terms, Terms.Node term) {
        return Meaning.of(terms.spell(term, leaf -> leaf.entry().meaning()), Set.of());
    }

    private String derivation() {
        StringBuilder out = new StringBuilder();
        Deque<Object> pending = new ArrayDeque<>(List.of(tree));
        while (!pending.isEmpty()) {
            Object next = pending.pop();
            if (next instanceof Tree.Leaf leaf) {
                out.append(org.catwalk.lexicon.Entry.spelling(
                                List.of(leaf.entry().word())))
                        .append('#')
                        .append(leaf.entry().number());
            } else if (next instanceof Tree.Node node) {
                Combinator rule = node.rule();
                String raising = "(" + rule.raising() + " ";
                List<Object> rest = rule.group() != Combinator.Group.RAISING
                        ? List.of(")", node.right(), " ", node.left())
                        : rule.isForward()
                                ? List.of(")", node.right(), ") ", node.left(), raising)
                                : List.of("))", node.right(), raising, " ", node.left());
                rest.forEach(pending::push);
                out.append('(').append(rule.symbol()).append(' ');
            } else {
                out.append(next);
            }
        }
        return out.toString();
    }
}
