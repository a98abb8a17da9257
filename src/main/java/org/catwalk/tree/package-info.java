/**
 * Walks over trees with explicit stacks. Categories, terms, derivations and proofs all get deeper than the call stack.
 * Also threads for the work that does recurse, and a lazy value, as most of a large tree is never looked at.
 *
 * <p>Internal: not part of the Java API.
 */
@NullMarked
package org.catwalk.tree;

import org.jspecify.annotations.NullMarked;
