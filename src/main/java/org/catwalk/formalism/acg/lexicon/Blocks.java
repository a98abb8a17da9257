package org.catwalk.formalism.acg.lexicon;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.catwalk.formalism.acg.term.Signature;
import org.catwalk.lambda.Type;
import org.catwalk.source.SourceText;

/** The signatures and lexicons of a file and of the files loaded before it, by name and in order. */
public record Blocks(Map<String, Signature> signatures, Map<String, Lexicon> lexicons, List<SourceText> earlier) {
    /** Lists the lexicons that realize the terms of a signature. */
    public List<Lexicon> from(Signature signature) {
        return lexicons.values().stream()
                .filter(lexicon -> lexicon.source().equals(signature))
                .toList();
    }

    /** Returns the last lexicon that realizes the terms of a signature in one that declares the atom t. */
    public Optional<Lexicon> logicOf(Signature signature) {
        return from(signature).stream()
                .filter(lexicon -> lexicon.target().atoms().contains(Type.Atom.T))
                .reduce((earlier, later) -> later);
    }
}
