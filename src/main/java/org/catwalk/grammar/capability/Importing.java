package org.catwalk.grammar.capability;

/** A formalism whose grammars can be made from files of another kind. */
public interface Importing {
    Importer importer();
}
