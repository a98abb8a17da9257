package org.catwalk.formalism.cclg;

import java.util.List;
import org.catwalk.formalism.cclg.lexicon.Lexicon;
import org.catwalk.grammar.advice.Mender;
import org.catwalk.grammar.advice.Proposal;
import org.catwalk.source.SourceText;
import org.catwalk.source.Span;

/** A description cannot be inferred, so this only borrows those of other entries. */
record CclgMender(Lexicon lexicon) implements Mender {
    @Override
    public List<Proposal> variants(String word, SourceText source) {
        return lexicon.entries().stream()
                .map(entry -> source.text(new Span(
                        entry.wordSpan().end(), entry.definition().source().end())))
                .distinct()
                .map(rest -> Proposal.adding(Proposal.Kind.BORROWED, "lex \"" + word + "\"" + rest + ";"))
                .toList();
    }
}
