package org.catwalk.lambda.reduction;

import java.util.Locale;

/** The kinds of step. */
public enum Rule {
    /** {@code λx.b → λy.b[x:=y]}: bound variables get new names, so that the next step captures nothing. */
    ALPHA("α"),
    /** {@code (λx.b) u → b[x:=u]}. */
    BETA("β"),
    /** {@code fst ⟨a,b⟩ → a} and {@code snd ⟨a,b⟩ → b}. */
    PROJECTION("π"),
    /** {@code c f g x → c (f x) (g x)} and {@code fst (c p q) → c (fst p) (fst q)}, for a pointwise constant c. */
    POINTWISE("p");

    private final String sign;

    Rule(String sign) {
        this.sign = sign;
    }

    public String sign() {
        return sign;
    }

    /** Returns its name in JSON. */
    public String keyword() {
        return name().toLowerCase(Locale.ROOT);
    }
}
