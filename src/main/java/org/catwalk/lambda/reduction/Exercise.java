package org.catwalk.lambda.reduction;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.catwalk.lambda.Normaliser;
import org.catwalk.lambda.Term;
import org.catwalk.lambda.TermPrinter;
import org.catwalk.lambda.TermReader;
import org.catwalk.limit.Budget;
import org.catwalk.source.SyntaxException;

/** A term whose next step a student is to write. It judges the answer, and names the kind of slip. */
public record Exercise(Term term, Set<String> pointwise) {
    /** In the order in which they are tried. */
    public enum Verdict {
        UNREADABLE,
        RIGHT,
        RENAMED,
        CAPTURE,
        SKIPPED,
        ORDER,
        BRACKETS,
        WRONG;

        public String keyword() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** An answer that is right, or only renames, leads to the next exercise. */
    public record Judgement(Verdict verdict, String reason, Optional<Exercise> next) {}

    /** Reads the term, or throws {@link SyntaxException}. */
    public static Exercise of(String text) {
        return new Exercise(TermReader.whole(text).term(), Set.of());
    }

    public String text() {
        return TermPrinter.named(term);
    }

    public boolean isDone() {
        return Redex.in(term, pointwise, 1).isEmpty();
    }

    /** Judges an answer. A term with very many redexes takes long, so the budget can end this. */
    public Judgement judge(String text, Budget budget) {
        Term answer;
        try {
            answer = TermReader.whole(text).term();
        } catch (SyntaxException e) {
            return slip(Verdict.UNREADABLE, "This is not a term: " + e.getMessage() + ".");
        }
        Exercise next = new Exercise(answer, pointwise);
        List<Redex> redexes = Redex.in(term, pointwise, Integer.MAX_VALUE);
        Predicate<Predicate<Redex>> some = test -> redexes.stream().anyMatch(redex -> {
            budget.check();
            return test.test(redex);
        });
        if (some.test(redex -> same(answer, redex.contractIn(term)))) {
            return new Judgement(
                    Verdict.RIGHT, next.isDone() ? "Right, and this is the normal form." : "Right.", Optional.of(next));
        }
        if (same(answer, term)) {
            String rest = redexes.isEmpty() ? "It is in normal form already." : "Now contract a redex.";
            return new Judgement(
                    Verdict.RENAMED,
                    "This is the same term, with at most other names for its bound variables. " + rest,
                    Optional.of(next));
        }
        if (some.test(redex -> redex.rule() == Rule.BETA && same(answer, captured(redex.contractIn(term))))) {
            return slip(
                    Verdict.CAPTURE,
                    "A name in the argument has been captured by a binder of the same name. Rename that binder first.");
        }
        Optional<Term> reached = Normaliser.normalForm(answer, pointwise);
        if (leadsTo(term, reached)) {
            return slip(
                    Verdict.SKIPPED,
                    "This has the right normal form, but it is not one step away. Contract just one redex.");
        }
        if (some.test(
                redex -> swapped(redex).filter(other -> leadsTo(other, reached)).isPresent())) {
            return slip(
                    Verdict.ORDER,
                    "The arguments went to the wrong variables. The outermost λ takes the first argument.");
        }
        String bare = bare(answer);
        if (some.test(redex -> isSmall(redex) && bare.equals(bare(rightResult(redex))))) {
            return slip(
                    Verdict.BRACKETS,
                    "The symbols are right, but they are grouped wrongly. An argument stays one unit where it lands, so check the brackets.");
        }
        return slip(
                Verdict.WRONG,
                redexes.isEmpty()
                        ? "The term is in normal form already, so there is no next step."
                        : "No single step leads to this. Find a λ that has an argument, put the argument in place of its variable, and drop the λ.");
    }

    private static Judgement slip(Verdict verdict, String reason) {
        return new Judgement(verdict, reason, Optional.empty());
    }

    private static boolean same(Term answer, Term other) {
        return answer.size() == other.size() && TermPrinter.formula(answer).equals(TermPrinter.formula(other));
    }

    private boolean leadsTo(Term start, Optional<Term> normalForm) {
        return normalForm.isPresent()
                && Normaliser.normalForm(start, pointwise)
                        .filter(own -> same(normalForm.get(), own))
                        .isPresent();
    }

    private boolean isSmall(Redex redex) {
        return redex.contractIn(term).size() <= Normaliser.MAX_SIZE;
    }

    private Term rightResult(Redex redex) {
        Step step = Step.at(term, redex);
        return step.rule() == Rule.ALPHA
                ? new Redex(Rule.BETA, redex.position(), (Term.Application)
                                Substitution.at(step.after(), redex.position()))
                        .contractIn(step.after())
                : step.after();
    }

    private static String bare(Term term) {
        return TermPrinter.named(term).replaceAll("[(), ]", "");
    }

    /** Returns the term with the first two arguments of a redex's λ swapped, if it has two. */
    private Optional<Term> swapped(Redex redex) {
        int parent = redex.position() - 1;
        return redex.rule() == Rule.BETA
                        && parent >= 0
                        && Substitution.at(term, parent) instanceof Term.Application outer
                ? Optional.of(Substitution.replace(
                        term,
                        parent,
                        redex.subterm()
                                .function()
                                .apply(outer.argument())
                                .apply(redex.subterm().argument())))
                : Optional.empty();
    }

    /** Returns the term that a reader sees in its names: each name belongs to the nearest binder that has it. */
    private static Term captured(Term term) {
        return term.size() > Normaliser.MAX_SIZE ? term : captured(term, new ArrayList<>());
    }

    private static Term captured(Term term, List<String> scope) {
        if (term.size() == 1) {
            String name = TermPrinter.named(term, scope);
            int binder = scope.lastIndexOf(name);
            return binder < 0 ? term : new Term.Bound(scope.size() - 1 - binder);
        }
        if (term instanceof Term.Abstraction abstraction) {
            scope.add(abstraction.name());
            Term body = captured(abstraction.body(), scope);
            return abstraction.with(scope.remove(scope.size() - 1), body);
        }
        return term.withParts(List.of(
                captured(term.parts().get(0), scope), captured(term.parts().get(1), scope)));
    }
}
