package org.catwalk.grammar.bank;

import java.util.List;
import org.catwalk.figure.Figure;

/** A tree of a bank. It is called gold because it is taken to be right. */
public interface GoldTree extends Label.Source {
    /** A node with two children from whose categories no rule makes its own. */
    record Unexplained(int line, int from, int to, List<String> children, String parent) {}

    List<String> words();

    /** Returns the line of the bank on which it starts. */
    int line();

    /** Names the rule of each inner node that one explains. A dependency tree has none. */
    List<String> rules();

    List<Unexplained> unexplained();

    Figure figure();
}
