package org.catwalk.formalism.lambek.reading;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.catwalk.deduction.Derivation;
import org.catwalk.figure.Figure;
import org.catwalk.figure.drawing.Caption;
import org.catwalk.figure.drawing.Ink;
import org.catwalk.figure.proof.Proof;
import org.catwalk.formalism.lambek.sequent.Item;
import org.catwalk.formalism.lambek.sequent.Problem;
import org.catwalk.grammar.Reading;
import org.catwalk.grammar.option.Named;
import org.catwalk.lambda.Meaning;
import org.catwalk.lambda.Term;
import org.catwalk.lambda.TermPrinter;
import org.catwalk.lexicon.Entry;
import org.catwalk.source.Span;
import org.jspecify.annotations.Nullable;

/** One normal proof. */
public final class ProofReading implements Reading {
    private static final Named PROOF = new Named("proof", "Natural deduction");
    private static final Named SEQUENT = new Named("sequent", "Sequents");
    public static final List<Named> VIEWS = List.of(PROOF, SEQUENT);

    private final Problem problem;
    private final Replay.Line root;

    public ProofReading(Problem problem, Derivation<Item> derivation) {
        this.problem = problem;
        this.root = Replay.of(problem, derivation);
    }

    @Override
    public Map<String, @Nullable Object> fields() {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        fields.put("proof", TermPrinter.canonical(root.deduction().term(use -> new Term.Constant(use.name()))));
        if (!problem.bare() && problem.lexicon().hasTerms()) {
            fields.put("semantics", meaning(root.deduction()).canonical());
        }
        return fields;
    }

    @Override
    public List<Span> statements() {
        return root.deduction().uses().stream()
                .flatMap(use -> use.entry().stream())
                .map(Entry::source)
                .toList();
    }

    /** With no meanings in the lexicon, it is the proof's term over the words. */
    @Override
    public String headline() {
        return meaning(root.deduction()).display();
    }

    @Override
    public boolean means(String expected) {
        return meaning(root.deduction()).isWritten(expected);
    }

    @Override
    public Figure figure(String view, boolean terms) {
        BiFunction<Natural, String, List<Caption>> lines = (deduction, formula) -> terms
                ? List.of(
                        new Caption(formula, Ink.FORMULA),
                        new Caption(meaning(deduction).display(), Ink.TERM))
                : List.of(new Caption(formula, Ink.FORMULA));
        return new Proof(
                view.equals(SEQUENT.name())
                        ? new SequentProof(problem, lines).draw(root)
                        : root.deduction().draw(problem, lines),
                problem.tokens());
    }

    private Meaning meaning(Natural deduction) {
        return Meaning.of(
                deduction.term(use -> use.entry().map(Entry::meaning).orElseGet(() -> new Term.Constant(use.name()))),
                problem.lexicon().pointwise());
    }
}
