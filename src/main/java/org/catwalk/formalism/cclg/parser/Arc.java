package org.catwalk.formalism.cclg.parser;

import org.catwalk.category.Category;
import org.catwalk.formalism.cclg.rule.Label;

/** The words between two positions with a category. The paper's backbone is made of these. */
public record Arc(int from, int to, Label label) {
    public Category category() {
        return label.category();
    }
}
