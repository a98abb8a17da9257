package org.catwalk.formalism.lambek.net;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.catwalk.category.Category;
import org.catwalk.category.Compound;
import org.catwalk.category.Connective;
import org.catwalk.formalism.lambek.sequent.Use;
import org.catwalk.limit.Budget;
import org.jspecify.annotations.Nullable;

/** One occurrence of a category in the trees of a sequent. Two are equal only if they are the same. */
public final class Node {
    private final Category category;
    private final boolean supplied;
    private final @Nullable Node parent;
    private final Optional<Use> word;
    private final List<Node> parts = new ArrayList<>(2);
    private int number;

    /** Unfolds the category, and adds its atoms to the list from left to right. */
    Node(Category category, boolean supplied, @Nullable Node parent, Optional<Use> word, List<Node> atoms) {
        Budget.governing().tick();
        this.category = category;
        this.supplied = supplied;
        this.parent = parent;
        this.word = word;
        if (!(category instanceof Compound compound)) {
            atoms.add(this);
            number = atoms.size();
            return;
        }
        // A sought category is mirrored. That is why the links of a correct net never cross.
        for (int side : supplied ? List.of(0, 1) : List.of(1, 0)) {
            boolean argument = !compound.isProduct() && side == argumentSide();
            parts.add(new Node(compound.parts().get(side), supplied != argument, this, word, atoms));
        }
    }

    private int argumentSide() {
        return ((Compound) category).connective() == Connective.FORWARD ? 1 : 0;
    }

    public Category category() {
        return category;
    }

    /** What is not supplied is sought. */
    public boolean isSupplied() {
        return supplied;
    }

    /** Counts the atoms from 1, from left to right. */
    public int number() {
        return number;
    }

    /** Returns the member of the antecedent whose tree it is in, or nothing in the goal's tree. */
    Optional<Use> word() {
        return word;
    }

    Optional<Node> parent() {
        return Optional.ofNullable(parent);
    }

    /** Lists its parts as they are drawn. */
    List<Node> parts() {
        return parts;
    }

    /** Returns its left (0) or right (1) part as Lambek's notation writes it. */
    Node part(int side) {
        return parts.get(supplied ? side : 1 - side);
    }

    Node argument() {
        return part(argumentSide());
    }

    Node result() {
        return part(1 - argumentSide());
    }

    boolean isAtom() {
        return parts.isEmpty();
    }

    /** A par stands for a rule with one premise: /R, \R or ⊗L. Any other compound is a tensor. */
    boolean isPar() {
        return !isAtom() && supplied == category.isProduct();
    }

    /** Returns the sought slash that supposes this node, if it is a hypothesis. */
    Optional<Node> binder() {
        return parent().filter(above -> supplied && !above.supplied);
    }
}
