package org.catwalk.formalism.cclg.parser;

import java.util.Locale;
import org.catwalk.grammar.option.Named;

/** The algorithms. The default comes first. */
public enum Strategy {
    CHART("the solver tests each phrase as it is built"),
    BACKBONE("categories come first, and the solver sees only phrases of a whole parse"),
    INCOMPLETE("the solver never distributes, so it is fast but may leave a sentence undecided");

    private final String idea;

    Strategy(String idea) {
        this.idea = idea;
    }

    public Named named() {
        return new Named(name().toLowerCase(Locale.ROOT), idea);
    }

    public boolean distributes() {
        return this != INCOMPLETE;
    }
}
