package org.catwalk.formalism.ccg.parser;

import java.util.List;
import org.catwalk.figure.Figure;
import org.catwalk.figure.proof.ProofNode;
import org.catwalk.figure.proof.Underlining;
import org.catwalk.formalism.ccg.lexicon.Category;
import org.catwalk.formalism.ccg.lexicon.Lexicon;
import org.catwalk.formalism.ccg.reading.Combinator;
import org.catwalk.grammar.proving.Calculus;

/** A lexicon with the combinators that are switched on, and a goal. */
public record CcgCalculus(Lexicon lexicon, List<Combinator> rules, Category sought) implements Calculus<Category> {
    @Override
    public List<Axiom<Category>> axioms() {
        return lexicon.entries().stream()
                .map(entry -> new Axiom<>(List.of(entry.word()), entry.category(), entry.source()))
                .toList();
    }

    @Override
    public List<Binary<Category>> binary() {
        return rules.stream()
                .map(rule -> new Binary<Category>(
                        rule.title(), (left, right) -> new Combination(rule, left, right).outcome()))
                .toList();
    }

    @Override
    public String print(Category phrase) {
        return phrase.toString();
    }

    @Override
    public boolean isGoal(Category phrase) {
        return Matching.meets(sought, phrase);
    }

    @Override
    public String goal() {
        return sought.toString();
    }

    @Override
    public Figure figure(ProofNode root, List<String> words) {
        return new Underlining(root, words);
    }
}
