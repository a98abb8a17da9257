package org.catwalk.formalism.cdg.calculus;

import java.util.ArrayList;
import java.util.List;
import org.catwalk.deduction.rule.Schema;
import org.catwalk.formalism.cdg.lexicon.Argument;
import org.catwalk.formalism.cdg.lexicon.Atom;
import org.catwalk.formalism.cdg.lexicon.DependencyCategory;
import org.catwalk.formalism.cdg.lexicon.Side;

/**
 * The rules of the paper's Definition 4, with the rule N that it lacks. Each is written for the left side, and L, I, Ω, A,
 * P, C and D have a mirror image. ⟨v⟩ is a valency that has been set free, and Π is a run of those.
 */
public enum CalculusRule {
    S("S", "[C]", "C", "", "A category with no argument left loses its brackets."),
    L(
            "L",
            "C Π [C\\β]",
            "Π [β]",
            "",
            "A word takes its neighbour as a dependent, for an argument that is plain or has ?."),
    I(
            "I",
            "C Π [C*\\β]",
            "Π [C*\\β]",
            "",
            "An argument with * or + takes a dependent, and stays for more as one with *."),
    OMEGA("Ω", "[C*\\β]", "[β]", "", "An argument with * or ? is dropped."),
    A(
            "A",
            "v Π [v\\β]",
            "⟨v⟩ Π [β]",
            "v is anchored",
            "A host takes a phrase whose governor is elsewhere, and sets its valency free."),
    P("P", "[↖d\\β]", "⟨↖d⟩ [β]", "", "A positive valency, or a whole potential, is set free."),
    N("N", "v", "⟨v⟩", "v is loose", "A finished loose phrase leaves only its valencies behind."),
    C("C", "X ⟨↖d⟩", "⟨↖d⟩ X", "X has no valency of that pair", "A free valency moves towards its partner."),
    D("D", "⟨↙d⟩ ⟨↖d⟩", "nothing", "", "Two partners cancel, and their words are joined by a distant arc.");

    private final String title;
    private final String premise;
    private final String conclusion;
    private final String condition;
    private final String summary;

    CalculusRule(String title, String premise, String conclusion, String condition, String summary) {
        this.title = title;
        this.premise = premise;
        this.conclusion = conclusion;
        this.condition = condition;
        this.summary = summary;
    }

    public Schema schema() {
        return new Schema(
                title,
                List.of(premise),
                conclusion,
                condition.isEmpty() ? List.of() : List.of(condition),
                summary,
                (this == N ? "added to " : "") + "Dekhtyar and Dikovsky, Definition 4");
    }

    public String title() {
        return title;
    }

    public String title(Side side) {
        return title + side.superscript();
    }

    /** Returns L, I, Ω or A for one side, as it applies to two phrases in normal form. */
    Schema schema(Side side) {
        boolean left = side == Side.LEFT;
        String argument = this == A ? "#v" : this == L ? "C" : "C*";
        String governor = left ? "[" + argument + "\\β]" : "[β/" + argument + "]";
        String dependent = this == A ? "[#v]" : "[C]";
        List<String> premises =
                this == OMEGA ? List.of(governor) : left ? List.of(dependent, governor) : List.of(governor, dependent);
        return new Schema(title(side), premises, this == I ? governor : "[β]", List.of(), summary, schema().source());
    }

    /** Tells by which of L, I and A an argument takes a dependent with this head. */
    public static CalculusRule taking(Argument argument, Atom head) {
        return head.anchor() ? A : argument.suffix().repeats() ? I : L;
    }

    /** Drops the arguments before the index by Ω, and lets that one take a dependent by L, I or A. */
    public static DependencyCategory take(DependencyCategory category, Side side, int index) {
        Argument used = category.arguments(side).get(index);
        if (!used.suffix().repeats()) {
            return category.without(side, index + 1);
        }
        List<Argument> rest = new ArrayList<>(category.without(side, index).arguments(side));
        rest.set(0, new Argument(used.slot(), Argument.Suffix.ANY));
        return category.with(side, rest);
    }

    /** Tells whether Ω can drop all these arguments. */
    public static boolean erases(List<Argument> arguments) {
        for (Argument argument : arguments) {
            if (!argument.suffix().isErasable()) {
                return false;
            }
        }
        return true;
    }
}
