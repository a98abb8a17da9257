package org.catwalk.formalism.ccg.treebank;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.catwalk.grammar.bank.Banking;
import org.catwalk.grammar.bank.GoldTree;
import org.catwalk.limit.Budget;
import org.catwalk.source.Diagnostic;
import org.catwalk.source.SourceText;
import org.catwalk.source.Span;
import org.catwalk.text.Words;

/** Collects a bank's trees from what a reader meets, without recursion. A tree with a fault is skipped with a warning. */
final class TreeBuilder {
    private record Open(String category, int line, List<Node> children) {}

    private final SourceText source;
    private final Consumer<Diagnostic> diagnostics;
    private final BankTree.RuleFinder finder;
    private final Budget budget;
    private final List<GoldTree> trees = new ArrayList<>();
    private final Map<String, Optional<String>> categories = new HashMap<>();
    private final Map<String, String> words = new HashMap<>();
    private final Deque<Open> open = new ArrayDeque<>();
    private final List<Node> leaves = new ArrayList<>();
    private final List<Node> roots = new ArrayList<>();
    private int skipped;
    private String fault = "";

    TreeBuilder(SourceText source, Consumer<Diagnostic> diagnostics, BankTree.RuleFinder finder, Budget budget) {
        this.source = source;
        this.diagnostics = diagnostics;
        this.finder = finder;
        this.budget = budget;
    }

    /** Starts a node, whose category is spelt as in an AUTO file. */
    void open(String category, int line) {
        open.push(new Open(category(category), line, new ArrayList<>()));
    }

    void leaf(String category, String word, int line) {
        String token = String.join("_", Words.split(word));
        if (token.isEmpty()) {
            fail("a leaf has no word");
        }
        Node leaf = Node.leaf(category(category), words.computeIfAbsent(token, same -> same), leaves.size(), line);
        leaves.add(leaf);
        attach(leaf);
    }

    void close() {
        Open node = open.pop();
        if (node.children.isEmpty() || node.children.size() > 2) {
            fail("a node has " + (node.children.isEmpty() ? "no child" : node.children.size() + " children")
                    + ", not one or two");
        } else {
            attach(Node.over(node.category, node.children, node.line));
        }
    }

    /** Returns how many nodes are open. */
    int depth() {
        return open.size();
    }

    /** Notes why the tree cannot be used. The first reason is the one that is told. */
    void fail(String reason) {
        fault = fault.isEmpty() ? reason : fault;
    }

    /** Keeps or skips the tree that started on this line. */
    void endTree(int line) {
        if (!open.isEmpty() || roots.isEmpty()) {
            fail("it is cut short");
        } else if (roots.size() > 1) {
            fail("it has more than one root");
        }
        if (fault.isEmpty()) {
            trees.add(new BankTree(roots.get(0), leaves, line, finder));
        } else {
            skipped++;
            int start = source.line(line).start();
            diagnostics.accept(Diagnostic.warning(new Span(start, start), "the tree is skipped: " + fault));
        }
        fault = "";
        open.clear();
        leaves.clear();
        roots.clear();
    }

    Banking.Contents contents() {
        return new Banking.Contents(trees, skipped);
    }

    private void attach(Node node) {
        (open.isEmpty() ? roots : open.element().children).add(node);
    }

    private String category(String written) {
        budget.tick();
        Optional<String> category = categories.computeIfAbsent(written, BankCategory::ofAuto);
        if (category.isEmpty()) {
            fail("the category '" + Words.cut(written, 60) + "' cannot be read");
        }
        return category.orElse("");
    }
}
