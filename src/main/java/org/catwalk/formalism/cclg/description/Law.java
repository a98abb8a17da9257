package org.catwalk.formalism.cclg.description;

import java.util.Locale;
import org.catwalk.text.Prose;

/** The rewrite rules of the normaliser and the solver. A group is the paper's; "+" marks a rule that it lacks. */
public enum Law {
    BETA("1", "(λx. e) a → e[a/x]", "The argument takes the place of the bound variable."),
    AND_LAMBDA("1", "(λx. e) & (λx. e′) → λx. e & e′", "Functions are conjoined pointwise, under one λ."),
    OR_LAMBDA("1", "(λx. e) | (λx. e′) → λx. e | e′", "Functions are disjoined pointwise, under one λ."),
    NOT_LAMBDA("1", "~(λx. e) → λx. ~e", "A function is negated pointwise."),
    AND_SWAP("2", "e & P → P & e", "Variables move to the front of a conjunction."),
    OR_SWAP("2", "e | P → P | e", "Variables move to the front of a disjunction."),
    AND_ASSOC("2", "(e & e′) & e″ → e & e′ & e″", "A conjunction inside a conjunction needs no parentheses."),
    OR_ASSOC("2", "(e | e′) | e″ → e | e′ | e″", "A disjunction inside a disjunction needs no parentheses."),
    APPLY_AND("2", "(e & e′) a → e a & e′ a", "Each conjunct gets the argument."),
    APPLY_OR("2", "(e | e′) a → e a | e′ a", "Each disjunct gets the argument."),
    TRUE_APPLY("4", "true a → true", "True holds of any argument."),
    FALSE_APPLY("4", "false a → false", "False holds of no argument."),
    AND_TRUE("4", "true & e → e", "A true conjunct says nothing."),
    AND_FALSE("4", "false & e → false", "One false conjunct makes the conjunction false."),
    OR_TRUE("4", "true | e → true", "One true disjunct makes the disjunction true."),
    OR_FALSE("4", "false | e → e", "The disjuncts that are false are dropped."),
    NOT_NOT("+", "~~e → e", "Two negations cancel."),
    NOT_TRUE("+", "~true → false", "What is not true is false."),
    NOT_FALSE("+", "~false → true", "What is not false is true."),
    NOT_AND("+", "~(e & e′) → ~e | ~e′", "A conjunction fails if any conjunct does."),
    NOT_OR("+", "~(e | e′) → ~e & ~e′", "A disjunction fails if every disjunct does."),
    APPLY_NOT("+", "(~e) a → ~(e a)", "The negation moves out over the argument."),
    ETA("+", "e → λx. e x", "A function gets a λ for its next argument."),
    MERGE("+", "e & e → e", "A repeated operand is dropped."),
    ABSORB("", "⟨M, l & C⟩ → ⟨M & l, C⟩", "The literal must hold, so it moves into M."),
    FAIL("", "⟨M, false⟩ → ⟨⊥, false⟩", "The residue is false: the description cannot be made true."),
    WALK("5", "x.p → t", "M says what this path leads to."),
    ATOM_FEATURE("5", "a.f=t → false", "An atom has no features."),
    ATOM_CLASH("5", "a=b → false", "Two different atoms are never equal."),
    SAME("5", "t=t → true", "Both sides are one node of M already."),
    CONFLICT("5", "u=v → false", "Adding this would make M inconsistent."),
    ASSUME("5", "l & e → l & e′", "Inside this disjunct the literal is assumed, in a local copy of M."),
    NEQ_FALSE("+", "u≠v → false", "Both sides are one node of M, so they cannot differ."),
    NEQ_TRUE("+", "u≠v → true", "M does not let the two sides be equal."),
    CALL_FALSE("+", "P a → false", "M has the opposite call."),
    CALL_TRUE("+", "P a → true", "M has this call already."),
    DISTRIBUTE(
            "6",
            "(d | d′) & R → d & R | d′ & R",
            "Every disjunct depends on the other disjunctions, so each is tried with them in turn.");

    private final String group;
    private final String pattern;
    private final String reason;

    Law(String group, String pattern, String reason) {
        this.pattern = pattern;
        this.group = group;
        this.reason = reason;
    }

    /** Returns its name and group, as in "atom-clash (5)". */
    public String title() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-') + (group.isEmpty() ? "" : " (" + group + ")");
    }

    /** Says why the rule holds, and shows its pattern. */
    public Prose reason() {
        return Prose.of(reason + " The rule is {}.", Prose.formula(pattern));
    }
}
