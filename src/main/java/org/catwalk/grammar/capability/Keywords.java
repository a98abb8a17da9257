package org.catwalk.grammar.capability;

import java.util.List;

/** A formalism whose statements begin with words, which the editor can complete before the file has any of them. */
public interface Keywords {
    List<String> keywords();
}
