package org.catwalk.grammar.advice.slash;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.catwalk.grammar.advice.slash.SlashLexicon.Entry;

/** A teacher's sense of which entries tend to be wrong, and how. Each figure is a doubt, which adds to a slip's cost. */
final class Likelihood {
    private final Inventory inventory;
    private final Editor editor;
    private final boolean widening;

    /** It is widening if the sentence is to be let in, and not shut out. */
    Likelihood(Inventory inventory, Editor editor, boolean widening) {
        this.widening = widening;
        this.inventory = inventory;
        this.editor = editor;
    }

    /** Says how much less likely it is than its slip alone suggests, that these entries should have these categories. */
    double doubt(Map<Entry, Form> changed) {
        double each = changed.entrySet().stream()
                .mapToDouble(change -> company(change.getKey(), change.getValue())
                        + shape(change.getKey().category(), change.getValue())
                        + (widening ? addition(change.getKey().category(), change.getValue()) : 0)
                        + meaning(change.getKey(), change.getValue()))
                .average()
                .orElse(0);
        return each + 0.25 * Math.log(changed.size()) + inventory.moreStrays(changed.keySet(), changed.values());
    }

    /** A category is probably right if words on other lines have it, or have it but for its features. */
    private double company(Entry entry, Form meant) {
        Form old = entry.category();
        boolean shared = inventory.having(old).size() > editor.fellows(entry).size();
        boolean twinned = !bare(old).equals(bare(meant))
                && inventory.categories().stream()
                        .anyMatch(other -> !other.equals(old) && bare(other).equals(bare(old)));
        double doubt = inventory.having(meant).isEmpty() ? oddity(meant) : meant instanceof Form.Atom ? -0.5 : -1;
        if (widening && bare(old).equals(bare(meant))) {
            // Features are there to tell words apart, so the last word with these should not become just like another.
            doubt = shared ? Math.min(doubt, 0) - 0.5 : inventory.having(meant).isEmpty() ? 0 : 0.3;
        }
        return doubt
                + (twinned ? 1 : shared ? 0.5 : 0)
                + (editor.entriesOf(entry.words()).size() > 1 ? 0.3 : 0);
    }

    private double shape(Form old, Form meant) {
        // Names and nouns are seldom wrong, and seldom turn out to be functors.
        double doubt = old instanceof Form.Atom ? (meant instanceof Form.Atom ? 0.3 : 1.5) : 0;
        doubt += sameBase(old.target(), meant.target()) || sameAtoms(old, meant) ? 0 : 0.8;
        // Students find an argument that has a slash of its own the hardest part to write.
        Difference change = Difference.between(old, meant);
        doubt += widening
                        && change.kind() == Difference.Kind.ARGUMENT
                        && change.was().argument() instanceof Form.Slash
                        && !old.isModifier()
                ? -0.7
                : 0;
        // Hardly any word is a sentence by itself.
        doubt += sameBase(meant, inventory.goal())
                        && old instanceof Form.Slash
                        && inventory.having(meant).isEmpty()
                ? 2
                : 0;
        // A modifier or a raised category is seldom written by accident.
        doubt += isDeliberate(old) && change.index() > 0 && old.size() < meant.size() ? 1 : 0;
        return doubt + (old.isModifier() && !meant.modifies() ? 1 : 0);
    }

    /**
     * A phrase that is left over could be given to either neighbour. It belongs to a verb, if verbs take such phrases. To
     * make some word a modifier of it always works, and so shows little, unless the lexicon modifies such phrases already.
     */
    private double addition(Form old, Form meant) {
        Difference change = Difference.between(old, meant);
        if (change.kind() != Difference.Kind.ADDED) {
            return 0;
        }
        Form argument = bare(change.is().argument());
        if (change.is().isModifier()) {
            return isClausal(argument)
                            || slashes(form -> true)
                                    .anyMatch(slash -> slash.isModifier()
                                            && bare(slash.argument()).equals(argument))
                    ? 0
                    : 1.2;
        }
        if (!isVerb(old) || isDeliberate(old)) {
            return 0;
        }
        return slashes(this::isVerb)
                        .anyMatch(slash -> slash.forward() == change.is().forward()
                                && bare(slash.argument()).equals(argument))
                ? -1
                : 0.3;
    }

    /** A meaning has a λ for each argument, if it has any. */
    private static double meaning(Entry entry, Form meant) {
        int lambdas = entry.meaning().map(SlashLexicon.Meaning::lambdas).orElse(0);
        int misfit = Math.abs(lambdas - meant.spine().size())
                - Math.abs(lambdas - entry.category().spine().size());
        return lambdas == 0 ? 0 : 1.5 * Integer.signum(misfit);
    }

    /** A new category is more likely if it modifies something, or is another word's but for its first argument. */
    double oddity(Form category) {
        if (!(category instanceof Form.Slash slash)) {
            return 0;
        }
        boolean familiar = inventory.categories().stream()
                .anyMatch(other -> other.equals(slash.result())
                        || other.spine().stream().anyMatch(each -> each.result().equals(slash.result())));
        boolean patterned =
                inventory.categories().stream().anyMatch(other -> sides(other).equals(sides(category)));
        long unheardOf = category.spine().stream()
                .filter(each -> !inventory.arguments().contains(each.argument()))
                .count();
        return (category.modifies() ? 0 : 0.3) + (patterned ? 0 : 0.5) + (familiar ? 0 : 0.5) + unheardOf;
    }

    private Stream<Form.Slash> slashes(Predicate<Form> kind) {
        return inventory.categories().stream().filter(kind).flatMap(form -> form.spine().stream());
    }

    private boolean isClausal(Form form) {
        return sameBase(form.target(), inventory.goal().target());
    }

    boolean isVerb(Form form) {
        return form instanceof Form.Slash && isClausal(form) && !form.modifies();
    }

    /** Returns the category without its features. */
    private static Form bare(Form form) {
        List<Form> parts = form.parts();
        if (parts.isEmpty()) {
            return form instanceof Form.Atom atom ? new Form.Atom(atom.base()) : form;
        }
        return form.with(bare(parts.get(0)), bare(parts.get(1)));
    }

    private static boolean sameBase(Form one, Form other) {
        return (one instanceof Form.Atom a && other instanceof Form.Atom b)
                ? a.base().equalsIgnoreCase(b.base())
                : one.equals(other);
    }

    /** Whether the two differ only in how their atoms are arranged. */
    private static boolean sameAtoms(Form one, Form other) {
        Function<Form, List<String>> atoms = form -> form.subforms().stream()
                .filter(Form.Atom.class::isInstance)
                .map(Form::toString)
                .sorted()
                .toList();
        return atoms.apply(one).equals(atoms.apply(other));
    }

    private static List<Boolean> sides(Form form) {
        return form.spine().stream().map(Form.Slash::forward).toList();
    }

    private static boolean isDeliberate(Form form) {
        return form.modifies() || form.spine().stream().anyMatch(slash -> slash.argument() instanceof Form.Slash);
    }
}
