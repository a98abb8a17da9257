package org.catwalk.lexicon;

import org.catwalk.category.Category;
import org.catwalk.category.Compound;

/** Whether a category is linear, and if not the first reason why. */
public enum Linearity {
    CLOSED("linear (F0): it has no variable"),
    LINEAR("linear (F2): its variable occurs once on each side of a slash"),
    SEVERAL_VARIABLES("not linear: it has more than one variable"),
    ONE_OCCURRENCE("not linear: the variable occurs only once (F1)"),
    MANY_OCCURRENCES("not linear: the variable occurs more than twice"),
    MEETS_AT_PRODUCT("not linear: the two occurrences meet at a product, not at a slash"),
    INSIDE_PRODUCT("not linear: the binder lies inside a product");

    private final String description;

    Linearity(String description) {
        this.description = description;
    }

    /** The category's variables must be numbered from 0. */
    static Linearity of(Category category) {
        if (category.variableBound() != 1) {
            return category.variableBound() == 0 ? CLOSED : SEVERAL_VARIABLES;
        }
        if (category.variables() != 2) {
            return category.variables() == 1 ? ONE_OCCURRENCE : MANY_OCCURRENCES;
        }
        boolean insideProduct = false;
        Compound meeting = (Compound) category;
        while (meeting.left().variables() != 1) {
            insideProduct |= meeting.isProduct();
            meeting = (Compound) (meeting.left().variables() == 2 ? meeting.left() : meeting.right());
        }
        if (meeting.isProduct()) {
            return MEETS_AT_PRODUCT;
        }
        return insideProduct ? INSIDE_PRODUCT : LINEAR;
    }

    public boolean isLinear() {
        return this == CLOSED || this == LINEAR;
    }

    public String description() {
        return description;
    }
}
