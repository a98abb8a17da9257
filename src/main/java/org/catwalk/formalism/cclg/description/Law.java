package org.catwalk.formalism.cclg.description;

import java.util.Locale;

/** The rewrite rules of the normaliser and the solver. A group is the paper's; "+" marks a rule that it lacks. */
public enum Law {
    BETA("1", "The argument takes the place of the bound variable."),
    AND_LAMBDA("1", "Functions are conjoined pointwise, under one λ."),
    OR_LAMBDA("1", "Functions are disjoined pointwise, under one λ."),
    NOT_LAMBDA("1", "A function is negated pointwise."),
    AND_SWAP("2", "Variables move to the front of a conjunction."),
    OR_SWAP("2", "Variables move to the front of a disjunction."),
    AND_ASSOC("2", "A conjunction inside a conjunction needs no parentheses."),
    OR_ASSOC("2", "A disjunction inside a disjunction needs no parentheses."),
    APPLY_AND("2", "Each conjunct gets the argument."),
    APPLY_OR("2", "Each disjunct gets the argument."),
    TRUE_APPLY("4", "True holds of any argument."),
    FALSE_APPLY("4", "False holds of no argument."),
    AND_TRUE("4", "A true conjunct says nothing."),
    AND_FALSE("4", "One false conjunct makes the conjunction false."),
    OR_TRUE("4", "One true disjunct makes the disjunction true."),
    OR_FALSE("4", "The disjuncts that are false are dropped."),
    NOT_NOT("+", "Two negations cancel."),
    NOT_TRUE("+", "What is not true is false."),
    NOT_FALSE("+", "What is not false is true."),
    NOT_AND("+", "A conjunction fails if any conjunct does."),
    NOT_OR("+", "A disjunction fails if every disjunct does."),
    APPLY_NOT("+", "The negation moves out over the argument."),
    ETA("+", "A function gets a λ for its next argument."),
    MERGE("+", "A repeated operand is dropped."),
    ABSORB("", "The literal must hold, so it moves into M."),
    FAIL("", "The residue is false: the description cannot be made true."),
    WALK("5", "M says what this path leads to."),
    ATOM_FEATURE("5", "An atom has no features."),
    ATOM_CLASH("5", "Two different atoms are never equal."),
    SAME("5", "Both sides are one node of M already."),
    CONFLICT("5", "Adding this would make M inconsistent."),
    ASSUME("5", "Inside this disjunct the literal is assumed, in a local copy of M."),
    NEQ_FALSE("+", "Both sides are one node of M, so they cannot differ."),
    NEQ_TRUE("+", "M does not let the two sides be equal."),
    CALL_FALSE("+", "M has the opposite call."),
    CALL_TRUE("+", "M has this call already."),
    DISTRIBUTE("6", "Every disjunct depends on the other disjunctions, so each is tried with them in turn.");

    private final String group;
    private final String reason;

    Law(String group, String reason) {
        this.group = group;
        this.reason = reason;
    }

    /** "atom-clash (5)". */
    public String title() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-') + (group.isEmpty() ? "" : " (" + group + ")");
    }

    public String reason() {
        return reason;
    }
}
