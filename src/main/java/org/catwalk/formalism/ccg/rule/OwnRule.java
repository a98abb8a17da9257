package org.catwalk.formalism.ccg.rule;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.catwalk.deduction.rule.Schema;
import org.catwalk.formalism.ccg.category.Category;
import org.catwalk.formalism.ccg.category.Category.Functor;
import org.catwalk.formalism.ccg.category.CategoryPrinter;
import org.catwalk.formalism.ccg.category.Slash;
import org.catwalk.lambda.Term;

/** A {@code unary} or {@code binary} rule of the file. In a reading's term it is a constant with the rule's name. */
public interface OwnRule extends Combinator {
    /** Joins a rule's inputs and its output into one functor, which takes the first input first. */
    static Category function(List<Category> sides) {
        Category function = sides.get(sides.size() - 1);
        for (int i = sides.size() - 2; i >= 0; i--) {
            function = new Functor(function, Slash.plain(true), sides.get(i));
        }
        return function;
    }

    /** Returns the rule as a functor from its inputs to its output, which holds the variables that they share. */
    Functor function();

    /** Returns the meaning that the file gives it. */
    Optional<Term> written();

    /** Returns the meaning that the file gives it, or else the usual one. */
    Term term();

    List<Category> inputs();

    Category output();

    /** Completes a schema with this rule's own categories. */
    default Schema schemaOf(String summary) {
        List<String> sides = CategoryPrinter.together(
                Stream.concat(inputs().stream(), Stream.of(output())).toList());
        return Schema.named(title())
                .from(sides.subList(0, inputs().size()).toArray(String[]::new))
                .to(sides.get(inputs().size()))
                .saying(summary)
                .after("this grammar");
    }
}
