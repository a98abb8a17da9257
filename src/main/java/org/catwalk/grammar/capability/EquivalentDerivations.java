package org.catwalk.grammar.capability;

import java.math.BigInteger;
import java.util.List;
import org.catwalk.deduction.listing.Derivations;
import org.catwalk.grammar.Reading;
import org.catwalk.limit.Budget;

/** A reading that stands for several derivations with one meaning. */
public interface EquivalentDerivations {
    /** A derivation that is worth a button of its own, such as "Left-branching". The index counts from 0. */
    record Landmark(String title, BigInteger index) {}

    /** The derivations, each as a reading that draws it. The first is the one that the reading itself draws. */
    record Found(Derivations<Reading> all, List<Landmark> landmarks) {}

    /** Finds them. This may be slow, and may reach a limit. */
    Found equivalents(Budget budget);
}
