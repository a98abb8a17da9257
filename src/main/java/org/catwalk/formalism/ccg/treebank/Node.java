package org.catwalk.formalism.ccg.treebank;

import java.util.List;

/** A phrase of a bank's tree. Nodes are equal by identity, since a tree may be too deep to compare. */
public final class Node {
    private final String category;
    private final String word;
    private final List<Node> children;
    private final int from;
    private final int to;
    private final int line;

    private Node(String category, String word, List<Node> children, int from, int to, int line) {
        this.category = category;
        this.word = word;
        this.children = children;
        this.from = from;
        this.to = to;
        this.line = line;
    }

    static Node leaf(String category, String word, int index, int line) {
        return new Node(category, word, List.of(), index, index + 1, line);
    }

    static Node over(String category, List<Node> children, int line) {
        return new Node(
                category, "", List.copyOf(children), children.get(0).from, children.get(children.size() - 1).to, line);
    }

    /** Returns its category, with parentheses round every compound but the whole. */
    public String category() {
        return category;
    }

    /** Returns the word of a leaf, or else an empty text. */
    public String word() {
        return word;
    }

    /** A leaf has none, and any other node has one or two. */
    public List<Node> children() {
        return children;
    }

    /** Returns the gap before its first word, counting from 0. */
    public int from() {
        return from;
    }

    public int to() {
        return to;
    }

    public int line() {
        return line;
    }
}
