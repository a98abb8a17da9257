package org.catwalk.formalism.ccg.parser;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.catwalk.deduction.rule.Schema;
import org.catwalk.formalism.ccg.category.Category;
import org.catwalk.formalism.ccg.rule.Application;
import org.catwalk.formalism.ccg.rule.Combinator;
import org.catwalk.formalism.ccg.rule.Composition;
import org.catwalk.formalism.ccg.rule.Punctuation;
import org.catwalk.formalism.ccg.rule.Raising;
import org.catwalk.formalism.ccg.rule.RuleSet;
import org.catwalk.text.Prose;

/**
 * The rule Redundant, which is the normal form of {@code textbook} and {@code bank}. These rewritings and their mirror
 * images keep the term, where &gt;ⁿ is application for n = 0 and otherwise composition of degree n:
 *
 * <pre>
 *   (a &gt;ᵐ b) &gt;ⁿ c        →  a &gt;ᵐ⁺ⁿ⁻¹ (b &gt;ⁿ c)          m ≥ 1
 *   (&gt;T a) &gt;⁰ b          →  a &lt;⁰ b
 *   (&gt;T a) &gt;ⁿ (b &lt;ᵐ c)   →  ((&gt;T a) &gt;ⁿ b) &lt;ᵐ⁻¹ c       m &gt; n ≥ 1
 * </pre>
 *
 * <p>Eisner (1996) and Hockenmaier and Bisk (2010) ban the left sides outright. Here a step is skipped only if the
 * right side really can be built and ends in the same category, because a mode or a bound on degrees may forbid it.
 * Punctuation must also be low: it joins the word before it or, at the start, the word after it.
 */
final class Redundancy implements NormalForm {
    private static final Schema SCHEMA = Schema.named("Redundant")
            .from("X", "Y")
            .to("nothing")
            .when("a plainer derivation gives these words the same category and term")
            .saying(
                    "A step is skipped if the same words can be bracketed with less composition or raising, or with lower punctuation.")
            .after("Eisner 1996; Hockenmaier and Bisk 2010");

    private final RuleSet set;

    Redundancy(RuleSet set) {
        this.set = set;
    }

    @Override
    public Optional<Schema> schema() {
        return Optional.of(SCHEMA);
    }

    @Override
    public Note ofWord(int position, boolean isMark) {
        return Note.of(!isMark ? Note.Kind.WORD : position == 0 ? Note.Kind.OPENING_MARK : Note.Kind.MARK);
    }

    @Override
    public Note after(Combinator rule, Sign first, Sign last, Category result, Signs signs) {
        if (rule instanceof Raising) {
            return new Note(Note.Kind.RAISING, 0, null, signs.of(first.category()));
        }
        if (rule instanceof Punctuation punctuation && !punctuation.onTheLeft()) {
            return first.note.kind() == Note.Kind.OPENING_MARK ? first.note : Note.of(Note.Kind.WORD);
        }
        if (!(rule instanceof Composition composition)) {
            return Note.NONE;
        }
        boolean forward = composition.forward();
        Note.Kind kind = forward ? Note.Kind.FORWARD_COMPOSITION : Note.Kind.BACKWARD_COMPOSITION;
        // Each thing that a note keeps splits an item, so it keeps only what a rewriting can ask for.
        if (result.seeks(forward) || (composition.degree() > 1 && set.has(forward ? "<T" : ">T"))) {
            Sign left = signs.of(first.category());
            Sign right = signs.of(last.category());
            return new Note(kind, composition.degree(), forward ? left : right, forward ? right : left);
        }
        return set.name() == RuleSet.Name.TEXTBOOK ? Note.of(kind) : Note.NONE;
    }

    @Override
    public Optional<Supplier<Prose>> objection(Combinator rule, Sign left, Sign right, Category result, Signs signs) {
        if (rule instanceof Punctuation punctuation) {
            return isLow(punctuation, left.note, right.note)
                    ? Optional.empty()
                    : Optional.of(() -> Prose.of("The step is redundant: a punctuation mark joins the word before it"
                            + " or, at the start of the sentence, the word after it."));
        }
        if (degree(rule) < 0) {
            return Optional.empty();
        }
        boolean forward = ((Combinator.Directed) rule).forward();
        Rewriting step =
                new Rewriting(forward, degree(rule), forward ? left : right, forward ? right : left, result, signs);
        if (step.f.note.isComposition(forward) && step.f.note.degree() > 0) {
            return step.regrouped();
        }
        if (step.f.note.kind() != Note.Kind.RAISING) {
            return Optional.empty();
        }
        return step.n == 0 ? step.unraised() : step.composedFirst();
    }

    private static boolean isLow(Punctuation rule, Note left, Note right) {
        return rule.onTheLeft()
                ? left.kind() == Note.Kind.OPENING_MARK && right.isWord()
                : left.isWord() && right.kind() == Note.Kind.MARK;
    }

    /** Returns 0 for application, and −1 for a rule that is neither that nor composition. */
    private static int degree(Combinator rule) {
        return rule instanceof Composition composition ? composition.degree() : rule instanceof Application ? 0 : -1;
    }

    /** The step f >ⁿ g, or its mirror image, which gives this result. */
    private record Rewriting(boolean forward, int n, Sign f, Sign g, Category result, Signs signs) {
        /** (a >ᵐ b) >ⁿ g → a >ᵐ⁺ⁿ⁻¹ (b >ⁿ g). */
        Optional<Supplier<Prose>> regrouped() {
            Sign a = requireNonNull(f.note.functor());
            Sign b = requireNonNull(f.note.other());
            for (Move inner : steps(forward, b, g, n)) {
                for (Move outer : steps(forward, a, inner.result, f.note.degree() + n - 1)) {
                    if (outer.result.category().equals(result)) {
                        return Optional.of(() -> Prose.of(
                                "The step is redundant: {} was composed of {} and {}, and the same comes of joining {} to {} first, by {}, and then using {}.",
                                formula(f),
                                formula(forward ? a : b),
                                formula(forward ? b : a),
                                formula(b),
                                formula(g),
                                name(inner),
                                name(outer)));
                    }
                }
            }
            return Optional.empty();
        }

        /** (>T a) >⁰ g → a <⁰ g. */
        Optional<Supplier<Prose>> unraised() {
            Sign a = requireNonNull(f.note.other());
            return steps(!forward, g, a, 0).stream()
                    .filter(direct -> direct.result.category().equals(result))
                    .findFirst()
                    .map(direct -> () -> Prose.of(
                            "The step is redundant: {} takes the {} by {} without raising, and gives the same.",
                            formula(g),
                            formula(a),
                            name(direct)));
        }

        /** (>T a) >ⁿ (b <ᵐ c) → ((>T a) >ⁿ b) <ᵐ⁻¹ c, for any raising of a. */
        Optional<Supplier<Prose>> composedFirst() {
            int m = g.note.degree();
            if (!g.note.isComposition(!forward) || m <= n) {
                return Optional.empty();
            }
            Sign b = requireNonNull(g.note.other());
            Sign c = requireNonNull(g.note.functor());
            for (Move raising : signs.changes(requireNonNull(f.note.other()))) {
                for (Move inner :
                        raising.rule instanceof Raising ? steps(forward, raising.result, b, n) : List.<Move>of()) {
                    for (Move outer : steps(!forward, c, inner.result, m - 1)) {
                        if (outer.result.category().equals(result)) {
                            return Optional.of(() -> Prose.of(
                                    "The step is redundant: the same comes of joining the raised phrase to {} first, by {}, and then to {} by {}.",
                                    formula(b),
                                    name(inner),
                                    formula(c),
                                    name(outer)));
                        }
                    }
                }
            }
            return Optional.empty();
        }

        /** Finds the steps of this direction and degree that the grammar allows, whether they are normal or not. */
        private List<Move> steps(boolean direction, Sign functor, Sign other, int degree) {
            List<Move> steps = new ArrayList<>(1);
            for (Move move :
                    direction ? signs.moves(functor.plain, other.plain) : signs.moves(other.plain, functor.plain)) {
                if (degree(move.rule) == degree && ((Combinator.Directed) move.rule).forward() == direction) {
                    steps.add(move);
                }
            }
            return steps;
        }

        private static Prose formula(Sign sign) {
            return Prose.formula(sign.category().toString());
        }

        private static Prose name(Move move) {
            return Prose.formula(move.title());
        }
    }
}
