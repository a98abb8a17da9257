package org.catwalk.formalism.acg.lexicon;

import java.util.Map;
import org.catwalk.formalism.acg.term.Signature;

/** The signatures and lexicons of a file and of those loaded before it, by name and in order. */
public record Blocks(Map<String, Signature> signatures, Map<String, Lexicon> lexicons) {}
