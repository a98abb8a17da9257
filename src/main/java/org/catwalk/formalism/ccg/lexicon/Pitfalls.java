package org.catwalk.formalism.ccg.lexicon;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.catwalk.formalism.ccg.category.Category;
import org.catwalk.formalism.ccg.category.Category.Functor;
import org.catwalk.formalism.ccg.category.Category.Primitive;
import org.catwalk.formalism.ccg.rule.OwnRule;
import org.catwalk.source.Diagnostic;
import org.catwalk.source.Fix;
import org.catwalk.source.SourceText;
import org.catwalk.source.Span;

/** Recognises a file that was written for another tool, or in another notation. */
final class Pitfalls {
    private static final Pattern OPEN_CCG = Pattern.compile(
            "word\\h+[^\\h=]+\\h*[:{(;].*|(?:family|def)\\h+\\S.*\\{.*|(?:feature|rule|testbed)\\h*\\{.*|<(?:ccg-lexicon|morph|grammar)\\b.*");

    private Pitfalls() {}

    /** An OpenCCG file has the same extension. One error that says so is more use than one for each line. */
    static Optional<Diagnostic> foreignFormat(SourceText source, List<Span> statements) {
        if (statements.stream().anyMatch(line -> source.text().startsWith(":-", line.start()))) {
            return Optional.empty();
        }
        return statements.stream()
                .filter(line -> OPEN_CCG.matcher(source.text(line)).matches())
                .findFirst()
                .map(line -> Diagnostic.error(
                        line,
                        "this looks like a grammar for OpenCCG, which Catwalk does not read; a .ccg file here starts"
                                + " with a line such as :- S, NP, N and has entries such as cat => N"));
    }

    /**
     * Lambek writes {@code NP\S} for {@code S\NP}. That is a good category here too, so it is blamed only where no entry
     * or rule can give the goal as things stand.
     */
    static List<Diagnostic> lambekOrder(Lexicon lexicon) {
        String goal = lexicon.goals().all().get(0).category().target() instanceof Primitive first ? first.name() : "";
        boolean given = Stream.concat(
                        lexicon.everyEntry().map(Entry::category),
                        lexicon.ownRules().map(OwnRule::function))
                .anyMatch(category -> gives(category, goal));
        return given
                ? List.of()
                : lexicon.entries().stream()
                        .filter(entry -> gives(turned(entry.category()), goal))
                        .map(Pitfalls::otherOrder)
                        .toList();
    }

    private static boolean gives(Category category, String goal) {
        return category instanceof Functor functor
                ? !functor.argument().target().isNamed(goal) && gives(functor.result(), goal)
                : category.isNamed(goal);
    }

    private static Diagnostic otherOrder(Entry entry) {
        String meant = turned(entry.category()).toString();
        return Diagnostic.warning(
                        entry.categorySpan(),
                        "no entry gives the goal, and this looks like Lambek's notation; CCG puts the result on the left"
                                + " of both slashes, as in " + meant)
                .with(Fix.replacing(entry.categorySpan(), meant));
    }

    private static Category turned(Category category) {
        if (!(category instanceof Functor functor)) {
            return category;
        }
        Category left = turned(functor.result());
        Category right = turned(functor.argument());
        return functor.seeks(true)
                ? new Functor(left, functor.slash(), right)
                : new Functor(right, functor.slash(), left);
    }
}
