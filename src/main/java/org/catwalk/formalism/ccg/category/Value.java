package org.catwalk.formalism.ccg.category;

/**
 * The value of a feature or the mode of a slash: a constant, or else a variable.
 *
 * @param variable the variable's number in its category, or −1 for a constant
 */
public record Value(String text, int variable) {
    /** This is the mode of a slash that has none written. */
    public static final Value BLANK = constant("");

    public static Value constant(String text) {
        return new Value(text, -1);
    }

    public static Value variable(int number) {
        return new Value("", number);
    }

    public boolean isVariable() {
        return variable >= 0;
    }
}
