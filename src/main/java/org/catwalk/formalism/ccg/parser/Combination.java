package org.catwalk.formalism.ccg.parser;

import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.catwalk.formalism.ccg.lexicon.Category;
import org.catwalk.formalism.ccg.lexicon.Category.Functor;
import org.catwalk.formalism.ccg.lexicon.Category.Primitive;
import org.catwalk.formalism.ccg.lexicon.Slash;
import org.catwalk.formalism.ccg.reading.Combinator;
import org.catwalk.formalism.ccg.reading.Tree;
import org.catwalk.grammar.proving.Calculus.Outcome;
import org.catwalk.grammar.proving.Refusals;
import org.catwalk.text.Prose;

/** One use of a combinator on two neighbours. The functor is f, and the other g. */
final class Combination {
    private final Combinator rule;
    private final Category f;
    private final Category g;
    private final Category written;
    private final Matching matching = Matching.ofArguments();

    Combination(Combinator rule, Category left, Category right) {
        this.rule = rule;
        this.f = rule.isForward() ? left : right;
        this.written = rule.isForward() ? right : left;
        this.g = Matching.shifted(written, f.variables());
    }

    Outcome<Category> outcome() {
        return switch (rule.group()) {
            case APPLICATION -> application();
            case COMPOSITION -> composition(f);
            case SUBSTITUTION -> substitution();
            case RAISING -> raising();
        };
    }

    /** What the variables have become, once there is an outcome. */
    String bindings() {
        return matching.bindings();
    }

    /** X/Y Y ⟹ X. */
    private Outcome<Category> application() {
        if (!seeks(f, rule.isForward())) {
            return noFunctor();
        }
        Functor functor = (Functor) f;
        return matching.match(functor.argument(), g)
                ? Outcome.of(matching.result(functor.result()))
                : mismatch(
                        () -> Refusals.mismatch(f.toString(), functor.argument().toString(), written.toString()));
    }

    /** X/Y Y/Z ⟹ X/Z. */
    private Outcome<Category> composition(Category outer) {
        if (!seeks(outer, rule.isForward())) {
            return noFunctor();
        }
        if (!seeks(g, passesForward())) {
            return nothingToPass();
        }
        Functor functor = (Functor) outer;
        Functor inner = (Functor) g;
        return forbidden(functor, inner)
                .orElseGet(() -> matching.match(functor.argument(), inner.result())
                        ? Outcome.of(matching.result(new Functor(functor.result(), inner.slash(), inner.argument())))
                        : mismatch(() -> Prose.of(
                                "{} seeks {}, but its neighbour would give {}.",
                                formula(outer),
                                one(functor.argument()),
                                one(inner.result()))));
    }

    /** (X/Y)/Z Y/Z ⟹ X/Z, and Y/Z (X\Y)/Z ⟹ X/Z. */
    private Outcome<Category> substitution() {
        if (!(f instanceof Functor outer
                && seeks(f, true)
                && outer.result() instanceof Functor functor
                && seeks(functor, rule.isForward()))) {
            return Outcome.refused(() -> Prose.of(
                    "This rule needs a functor of the shape {}, and {} is none.",
                    Prose.formula(rule.isForward() ? "(X/Y)/Z" : "(X\\Y)/Z"),
                    formula(f)));
        }
        Category wanted = new Functor(
                functor.argument(),
                g instanceof Functor inner && seeks(g, true) ? inner.slash() : Slash.plain(true),
                outer.argument());
        if (!(outer.argument() instanceof Primitive) || wanted.variables() > 0) {
            return Outcome.refused(
                    () -> Prose.of("Substitution shares only a primitive argument, and binds no variable."));
        }
        if (!wanted.equals(g)) {
            return Outcome.refused(
                    () -> Prose.of("{} needs exactly {} beside it, not {}.", formula(f), one(wanted), one(written)));
        }
        Functor inner = (Functor) g;
        return forbidden(outer, inner)
                .orElseGet(() ->
                        Outcome.of(matching.result(new Functor(functor.result(), inner.slash(), inner.argument()))));
    }

    /** X ⟹ T/(T\X), which composes with its neighbour (T\X)/Z. */
    private Outcome<Category> raising() {
        if (!(f instanceof Primitive)) {
            return Outcome.refused(() -> Prose.of("Only a primitive is raised, and {} is none.", formula(f)));
        }
        if (!(g instanceof Functor inner
                && inner.result() instanceof Functor verb
                && seeks(verb, !rule.isForward())
                && verb.result() instanceof Primitive
                && verb.argument() instanceof Primitive)) {
            return Outcome.refused(() -> Prose.of(
                    "Raising needs a neighbour that would give {}, with primitives for T and X, and {} is none.",
                    Prose.formula(rule.isForward() ? "T\\X" : "T/X"),
                    formula(written)));
        }
        return matching.match(verb.argument(), f)
                ? composition(Tree.raised(inner))
                : mismatch(() -> Prose.of("{} will seek {}, not {}.", formula(written), one(verb.argument()), one(f)));
    }

    private boolean passesForward() {
        return rule.isForward() != rule.isCrossed();
    }

    private static boolean seeks(Category category, boolean forward) {
        return category instanceof Functor functor && functor.slash().forward() == forward;
    }

    private Optional<Outcome<Category>> forbidden(Functor one, Functor other) {
        return Stream.of(one, other)
                .filter(functor -> functor.slash().comma()
                        || (rule.isCrossed() && functor.slash().dot()))
                .findFirst()
                .map(marked -> Outcome.refused(() -> Prose.of(
                        marked.slash().comma()
                                ? "The comma on the slash of {} allows only application."
                                : "The dot on the slash of {} forbids crossing.",
                        formula(marked))));
    }

    private Outcome<Category> noFunctor() {
        return Outcome.refused(() -> Refusals.noFunctor(f.toString(), rule.isForward()));
    }

    private Outcome<Category> nothingToPass() {
        return Outcome.refused(() -> Prose.of(
                "This rule passes on an argument that is sought on the " + (passesForward() ? "right" : "left")
                        + ", and {} seeks none there.",
                formula(written)));
    }

    private Outcome<Category> mismatch(Supplier<Prose> sentence) {
        return Outcome.refused(() -> matching.detail()
                .map(detail -> Prose.of("{} {}", sentence.get(), detail))
                .orElseGet(sentence));
    }

    private static Prose formula(Category category) {
        return Prose.formula(category.toString());
    }

    private static Prose one(Category category) {
        return Prose.oneOf(category.toString());
    }
}
