package org.catwalk.formalism.cdg.treebank;

import org.catwalk.source.Span;

/** A word of a treebank's sentence. Its governor counts from 1, with 0 for the root and −1 if none is given. */
record GoldWord(String form, String tag, int governor, String relation, Span line) {}
