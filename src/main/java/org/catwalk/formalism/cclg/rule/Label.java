package org.catwalk.formalism.cclg.rule;

import java.util.Set;
import org.catwalk.category.Category;
import org.catwalk.formalism.cclg.lexicon.Transformation;

/**
 * What the rules need to know of a phrase besides its description.
 *
 * @param used the transformations on a cycle that the present chain of transformations has used
 */
public record Label(Category category, Set<Transformation> used) {
    public static Label of(Category category) {
        return new Label(category, Set.of());
    }
}
