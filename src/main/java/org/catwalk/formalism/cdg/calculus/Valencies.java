package org.catwalk.formalism.cdg.calculus;

import java.util.List;
import org.catwalk.formalism.cdg.lexicon.Atom;
import org.catwalk.formalism.cdg.lexicon.DependencyCategory;
import org.catwalk.formalism.cdg.lexicon.Side;

/**
 * Works out the balance of each phrase, as far as a parse asks for it. Adding deficits does the work of the rules P, C
 * and D, as the paper's Lemma 1 shows.
 */
public record Valencies(Pairs pairs, Demands demands) {
    /**
     * What the valencies of a reading must do.
     *
     * @param paired whether they count at all; if not, only the local projections are parsed
     * @param trees whether they must leave the arcs a tree
     */
    public record Demands(boolean paired, int maxThickness, boolean trees) {
        public static final int ANY_THICKNESS = Integer.MAX_VALUE;
        public static final Demands NONE = new Demands(false, ANY_THICKNESS, false);
        public static final Demands PAIRED = new Demands(true, ANY_THICKNESS, false);

        public boolean isBounded() {
            return maxThickness != ANY_THICKNESS;
        }

        public boolean admits(DependencyCategory category) {
            return !trees || category.governors() == 1;
        }

        public boolean admits(Balance balance) {
            return balance.thickness() <= maxThickness && !balance.hasCycle();
        }
    }

    public Balance of(List<Atom> potential) {
        if (!demands.paired || potential.isEmpty()) {
            return Balance.NONE;
        }
        Deficits deficits = pairs.of(potential);
        return new Balance(
                deficits,
                demands.isBounded() ? Math.max(deficits.closers(), deficits.openers()) : 0,
                demands.trees ? Tops.ofWord(pairs.unpaired(deficits)) : Tops.PLAIN);
    }

    /**
     * Returns the balance of two neighbouring phrases together.
     *
     * @param governor the side on which the phrase stands whose head word heads both
     * @param localArc whether that word governs the other head word
     */
    public Balance join(Balance left, Balance right, Side governor, boolean localArc) {
        return left.isEmpty() && right.isEmpty() ? Balance.NONE : joinValencies(left, right, governor, localArc);
    }

    private Balance joinValencies(Balance left, Balance right, Side governor, boolean localArc) {
        Deficits both = left.deficits().then(right.deficits());
        // Closers that the right part leaves unmatched pass over every gap of the left part, and openers likewise.
        int thickness = demands.isBounded()
                ? Math.max(
                        left.thickness() + both.closers() - left.deficits().closers(),
                        right.thickness() + both.openers() - right.deficits().openers())
                : 0;
        Tops tops = demands.trees
                ? left.tops().then(right.tops(), left.deficits().sums(right.deficits()), governor, localArc)
                : Tops.PLAIN;
        return new Balance(both, thickness, tops);
    }

    /** Writes a balance, as in {@code " lc ↖d:1 rc ↙e:2 t 2"}. */
    public String describe(Balance balance) {
        Deficits deficits = balance.deficits();
        StringBuilder closers = new StringBuilder();
        StringBuilder openers = new StringBuilder();
        for (int row = 0; row < deficits.size(); row++) {
            Atom opener = pairs.opener(deficits.pair(row));
            closers.append(deficits.closers(row) > 0 ? " " + opener.partner() + ":" + deficits.closers(row) : "");
            openers.append(deficits.openers(row) > 0 ? " " + opener + ":" + deficits.openers(row) : "");
        }
        return (closers.isEmpty() ? "" : " lc" + closers)
                + (openers.isEmpty() ? "" : " rc" + openers)
                + (balance.thickness() > 0 ? " t " + balance.thickness() : "")
                + balance.tops().describe(pairs.unpaired(deficits));
    }
}
