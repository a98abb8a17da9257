package org.catwalk.formalism.pcg.parser.chart;

import org.catwalk.category.Category;
import org.catwalk.category.Placeholder;

/** ⊠: some product, not yet checked. Without it, {@code and :: (α\α)/α} would build every bracketing of every span. */
final class SomeProduct extends Placeholder {
    static final Category SIGN = new SomeProduct();

    private SomeProduct() {
        super("⊠");
    }

    @Override
    protected boolean standsFor(Category other) {
        return other.isProduct();
    }
}
