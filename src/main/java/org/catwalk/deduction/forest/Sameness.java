package org.catwalk.deduction.forest;

import java.util.List;
import org.catwalk.deduction.rule.Rule;

/**
 * Tells which derivations are one reading, where a reading may have several. A list of the best then keeps only the
 * best derivation of each.
 *
 * @param <K> a key that is equal for the derivations of one reading, and quick to compare
 */
public interface Sameness<K> {
    K key(Rule rule, List<K> premises);
}
