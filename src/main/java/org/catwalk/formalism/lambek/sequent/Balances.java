package org.catwalk.formalism.lambek.sequent;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.catwalk.category.Atom;
import org.catwalk.category.Category;
import org.catwalk.category.Compound;
import org.catwalk.traversal.Trees;

/** How often each atom is supplied, less how often it is sought. It may be used from several threads. */
public final class Balances {
    private final List<Category> atoms;
    private final Map<Category, long[]> balances = new ConcurrentHashMap<>();

    /** For these categories and their parts. */
    public Balances(Stream<Category> categories) {
        Set<Category> seen = new LinkedHashSet<>();
        categories.forEach(category -> Trees.preorder(category, part -> seen.add(part) ? part.parts() : List.of()));
        this.atoms = seen.stream().filter(Atom.class::isInstance).toList();
    }

    public List<Category> atoms() {
        return atoms;
    }

    /** By the atoms' indexes. The array must not be changed. */
    public long[] of(Category category) {
        long[] known = balances.get(category);
        if (known != null) {
            return known;
        }
        long[] balance = new long[atoms.size()];
        if (category instanceof Compound compound) {
            long[] result = of(compound.result());
            long[] argument = of(compound.argument());
            Arrays.setAll(balance, i -> compound.isProduct() ? result[i] + argument[i] : result[i] - argument[i]);
        } else {
            balance[atoms.indexOf(category)] = 1;
        }
        balances.put(category, balance);
        return balance;
    }
}
