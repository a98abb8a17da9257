package org.catwalk.formalism.pcg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.catwalk.category.Atom;
import org.catwalk.category.Categories;
import org.catwalk.category.Category;
import org.catwalk.category.Compound;
import org.catwalk.category.Variable;
import org.catwalk.formalism.pcg.rule.Elimination;
import org.catwalk.formalism.pcg.rule.ProductIntroduction;
import org.catwalk.lexicon.Entry;
import org.catwalk.traversal.Trees;

/** What empty words can do in a proof by hand, where they have no place of their own in the sentence. */
final class EmptyPhrases {
    /** Empty words can make categories without end, and each takes room in a menu. */
    private static final int MOST_DERIVED = 12;

    private static final int DEEPEST = 12;

    private final Categories categories;
    private final List<Entry> entries;

    /** These are the categories that a phrase of the sentence can come to seek. */
    private final List<Category> sought = new ArrayList<>();

    /** These are the categories that entries end in. */
    private final Set<Category> targets = new HashSet<>();

    EmptyPhrases(List<Entry> entries, Category goal, Categories categories) {
        this.categories = categories;
        this.entries = entries;
        sought.add(goal);
        for (Entry entry : entries) {
            Category rest = entry.category();
            for (; rest instanceof Compound slash && !slash.isProduct(); rest = slash.result()) {
                sought.add(slash.argument());
            }
            targets.add(rest);
        }
    }

    /** Lists the categories that several empty words make and no single one has, those of the fewest words first. */
    List<Category> derived() {
        List<Category> known = new ArrayList<>(entries.stream()
                .filter(entry -> entry.words().isEmpty())
                .map(Entry::category)
                .distinct()
                .toList());
        int own = known.size();
        for (int newer = 0; newer < known.size(); newer++) {
            for (Category older : List.copyOf(known.subList(0, newer + 1))) {
                for (Category made : Stream.concat(made(known.get(newer), older), made(older, known.get(newer)))
                        .toList()) {
                    if (known.size() < own + MOST_DERIVED && made.depth() <= DEEPEST && !known.contains(made)) {
                        known.add(made);
                    }
                }
            }
        }
        return known.subList(own, known.size());
    }

    private Stream<Category> made(Category left, Category right) {
        return Stream.concat(
                Arrays.stream(Elimination.values())
                        .flatMap(rule -> Stream.ofNullable(rule.apply(left, right, categories))),
                Stream.of(ProductIntroduction.RULE.apply(left, right, categories))
                        .filter(sought::contains));
    }

    /** Whether a product that is built from two phrases might be of use. If not, ⊗I with an empty word only misleads. */
    boolean mayJoinProducts() {
        return targets.stream().anyMatch(target -> !(target instanceof Atom))
                || sought.stream()
                        .anyMatch(category ->
                                (category instanceof Variable || category.isProduct()) && mayBeFound(category));
    }

    private boolean mayBeFound(Category category) {
        return Trees.<Category, Boolean>foldShared(
                category,
                part -> part.isProduct() ? part.parts() : List.of(),
                (part, halves) -> part instanceof Atom ? targets.contains(part) : !halves.contains(false));
    }
}
