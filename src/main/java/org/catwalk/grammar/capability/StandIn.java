package org.catwalk.grammar.capability;

import java.util.Optional;
import org.catwalk.grammar.option.Settings;

/** A formalism that can answer some questions without a grammar file. */
public interface StandIn {
    /** Returns the text of the grammar to use, if these settings make a file needless. */
    Optional<String> standIn(Settings settings);
}
