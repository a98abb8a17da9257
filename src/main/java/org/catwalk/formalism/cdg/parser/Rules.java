package org.catwalk.formalism.cdg.parser;

import java.util.List;
import org.catwalk.deduction.Rule;
import org.catwalk.formalism.cdg.lexicon.Entry;

enum Rules implements Rule {
    SUBORDINATE_L,
    SUBORDINATE_R,
    ABSORB,
    ACCEPT;

    /** PROPOSE for one bundle: all of a word's categories that have the same head name and potential. */
    static final class Propose implements Rule {
        final List<Entry> bundle;

        Propose(List<Entry> bundle) {
            this.bundle = bundle;
        }

        @Override
        public String title() {
            return "PROPOSE";
        }
    }

    @Override
    public String title() {
        return name();
    }
}
