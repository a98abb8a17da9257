package org.catwalk.lambda.typing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import org.catwalk.lambda.Term;
import org.catwalk.lambda.TermPrinter;
import org.catwalk.lambda.TypeMismatch;
import org.catwalk.lambda.Written;
import org.catwalk.source.SourceText;
import org.catwalk.source.Span;
import org.catwalk.text.Words;
import org.catwalk.traversal.Trees;

/** Where a mismatch stands in an entry, and what a message calls its subterm. */
record Citation(Span place, String text) {
    private static final int LONGEST = 60;

    /** A subterm that has no text of its own, such as the inner λ of {@code \\x y.p}, stands where the nearest one round it does. */
    static Citation of(TypeMismatch mismatch, Declarations.Entry entry, Written meaning, SourceText source) {
        Term subterm = mismatch.subterm();
        Span own = meaning.places().get(subterm);
        if (own != null && entry.written()) {
            return new Citation(own, quoted(Written.cite(source, own)));
        }
        Deque<Term> around = around(subterm, meaning.term());
        Span place = entry.place();
        List<String> scope = new ArrayList<>();
        for (Term outer : around) {
            place = meaning.places().getOrDefault(outer, place);
            if (outer instanceof Term.Abstraction abstraction) {
                scope.add(abstraction.name());
            }
        }
        String text = quoted(TermPrinter.named(subterm, scope));
        boolean implied = meaning.places().isEmpty() && !around.isEmpty();
        return new Citation(
                own == null ? place : own,
                implied ? text + " in the implied meaning " + quoted(TermPrinter.named(meaning.term())) : text);
    }

    /** Returns the nodes round a subterm, the outermost first. Equal subterms may stand in several places, so identity counts. */
    private static Deque<Term> around(Term subterm, Term whole) {
        IdentityHashMap<Term, Term> parents = new IdentityHashMap<>();
        for (Term node : Trees.<Term>preorder(whole, Term::parts)) {
            node.parts().forEach(part -> parents.putIfAbsent(part, node));
        }
        Deque<Term> around = new ArrayDeque<>();
        for (Term node = parents.get(subterm); node != null; node = parents.get(node)) {
            around.push(node);
        }
        return around;
    }

    private static String quoted(String text) {
        return "'" + Words.cut(text, LONGEST) + "'";
    }
}
