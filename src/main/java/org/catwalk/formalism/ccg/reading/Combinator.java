package org.catwalk.formalism.ccg.reading;

import java.util.Locale;
import org.catwalk.deduction.Rule;

/** The binary rules. Type raising only serves a composition, so the two are one rule here. */
public enum Combinator implements Rule {
    FORWARD(">", Group.APPLICATION),
    BACKWARD("<", Group.APPLICATION),
    FORWARD_COMPOSITION(">B", Group.COMPOSITION),
    BACKWARD_COMPOSITION("<B", Group.COMPOSITION),
    FORWARD_CROSSED(">Bx", Group.COMPOSITION),
    BACKWARD_CROSSED("<Bx", Group.COMPOSITION),
    FORWARD_SUBSTITUTION(">S", Group.SUBSTITUTION),
    BACKWARD_SUBSTITUTION("<Sx", Group.SUBSTITUTION),
    RAISED_FORWARD(">B", Group.RAISING),
    RAISED_BACKWARD("<B", Group.RAISING),
    RAISED_FORWARD_CROSSED(">Bx", Group.RAISING),
    RAISED_BACKWARD_CROSSED("<Bx", Group.RAISING);

    /** NLTK's rule sets. */
    public enum Group {
        APPLICATION,
        COMPOSITION,
        SUBSTITUTION,
        RAISING;

        public String keyword() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private final String symbol;
    private final Group group;

    Combinator(String symbol, Group group) {
        this.symbol = symbol;
        this.group = group;
    }

    public String symbol() {
        return symbol;
    }

    public Group group() {
        return group;
    }

    /** Whether the functor is on the left. */
    public boolean isForward() {
        return symbol.startsWith(">");
    }

    public boolean isCrossed() {
        return symbol.endsWith("x");
    }

    /** The name of the raising in this direction. */
    public String raising() {
        return isForward() ? ">T" : "<T";
    }

    /** How many steps other than application it is drawn as. */
    int cost() {
        return group == Group.APPLICATION ? 0 : group == Group.RAISING ? 2 : 1;
    }

    @Override
    public String title() {
        return group == Group.RAISING ? raising() + " " + symbol : symbol;
    }
}
