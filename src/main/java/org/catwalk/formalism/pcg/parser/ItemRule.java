package org.catwalk.formalism.pcg.parser;

import org.catwalk.deduction.rule.Explanation;
import org.catwalk.deduction.rule.Inference;
import org.catwalk.deduction.rule.Rule;

/** A rule of an algorithm, which can put a use of itself into words. */
public interface ItemRule extends Rule {
    String FIGURE = "Capelletti and Tamburini, Fig. 3";
    String REPAIR = "Catwalk's repair of Capelletti and Tamburini's Fig. 3";
    String OWN = "Catwalk's own, for Capelletti and Tamburini's Fig. 2";

    Explanation explanation(Inference<Item> inference, ItemNarrator narrator);
}
