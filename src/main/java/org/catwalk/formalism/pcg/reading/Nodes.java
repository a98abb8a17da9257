package org.catwalk.formalism.pcg.reading;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.catwalk.figure.drawing.Caption;
import org.catwalk.figure.drawing.Ink;
import org.catwalk.figure.proof.ProofNode;
import org.catwalk.grammar.capability.Meaningful;
import org.catwalk.lambda.Logic;
import org.catwalk.lambda.Meaning;
import org.catwalk.limit.Lazy;

/**
 * Makes the nodes of a figure, each with the meaning of its phrase.
 *
 * @param terms whether the meanings are shown; a node knows its own either way
 */
record Nodes(Typing typing, Logic logic, boolean terms) {
    ProofNode of(Phrase phrase, Supplier<String> formula, String rule, List<ProofNode> premises) {
        boolean meaningful = typing.problem().lexicon().hasTerms();
        Supplier<Meaning> meaning = new Lazy<>(() -> typing.meaning(phrase, logic));
        Supplier<List<Caption>> lines = () -> Stream.concat(
                        Stream.of(new Caption(formula.get(), Ink.FORMULA)),
                        terms && meaningful ? Meaningful.captions(meaning.get()).stream() : Stream.empty())
                .toList();
        return new ProofNode(lines, rule, premises, phrase.origin())
                .meaning(() -> meaningful ? Optional.of(meaning.get()) : Optional.empty());
    }
}
