package org.catwalk.formalism.pcg.parser.linear;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.catwalk.category.Categories;
import org.catwalk.category.Category;
import org.catwalk.category.Compound;
import org.catwalk.category.Variable;
import org.catwalk.deduction.forest.Derivation;
import org.catwalk.deduction.rule.Rule;
import org.catwalk.formalism.pcg.parser.Goal;
import org.catwalk.formalism.pcg.parser.Item;
import org.catwalk.formalism.pcg.parser.LexiconRule;
import org.catwalk.formalism.pcg.reading.Tree;
import org.catwalk.formalism.pcg.reading.Tree.Hole;

/**
 * Turns a derivation of {@code linear} into its tree, from the leaves up. Each occurrence of a reference has a hole,
 * and the table entry that is read for it fills the hole. A list of holes follows a category's references from left to
 * right.
 */
final class LinearReplay {
    /** What replaying an item gives. Each is used once, by the inference below it. */
    private sealed interface Piece {}

    /** A found item or a table entry gives this. */
    private record Built(Tree tree, List<Hole> holes) implements Piece {}

    /** An active item gives this, and so does an answer, which has no slots left. */
    private record Seeking(Tree tree, Deque<Slot> slots, List<Hole> result, List<Hole> value) implements Piece {}

    /** A match gives this. It fills the holes that it made for its two sides, or hands them on in the value. */
    private record Matched(List<Hole> sought, List<Hole> found, List<Hole> value) implements Piece {}

    /** A member of an active item's list: where its tree goes, and the holes of its references. */
    private record Slot(Hole place, List<Hole> holes) {}

    private final Categories categories;

    private LinearReplay(Categories categories) {
        this.categories = categories;
    }

    static Tree tree(Derivation<Item> derivation, Categories categories) {
        return ((Built) derivation.<Piece>fold(new LinearReplay(categories)::replay)).tree;
    }

    private Piece replay(Derivation<Item> step, List<Piece> premises) {
        Rule rule = step.rule();
        if (rule instanceof LexiconRule lookup) {
            return new Built(new Tree.Leaf(lookup.entry()), List.of());
        } else if (rule instanceof Goal) {
            return seekingOne(List.of(), List.of());
        } else if (rule instanceof Shifting) {
            return shift((Item.Active) step.item(), (Built) premises.get(0));
        } else if (rule instanceof Prediction) {
            return predict((Item.Active) step.item());
        } else if (rule instanceof Dereference) {
            return dereference((Built) premises.get(0));
        } else if (rule instanceof Instantiation) {
            Hole application = new Hole();
            return new Built(application, List.of(application));
        } else if (rule instanceof Unfolding) {
            return unfold((Built) premises.get(0), (Built) premises.get(1));
        } else if (rule instanceof SpanRule) {
            return premises.isEmpty() ? product() : premises.get(0);
        }
        return rule instanceof Match ? match(step, premises) : advance(step, premises);
    }

    private static Built unfold(Built found, Built entry) {
        found.holes.get(0).fill(entry.tree);
        return new Built(found.tree, entry.holes);
    }

    private static Seeking seekingOne(List<Hole> sought, List<Hole> result) {
        Hole place = new Hole();
        return new Seeking(place, new ArrayDeque<>(List.of(new Slot(place, sought))), result, new ArrayList<>());
    }

    private static Seeking shift(Item.Active active, Built functor) {
        int all = functor.holes.size();
        int sought = active.sought().placeholders();
        Seeking argument = active.forward()
                ? seekingOne(functor.holes.subList(all - sought, all), functor.holes.subList(0, all - sought))
                : seekingOne(functor.holes.subList(0, sought), functor.holes.subList(sought, all));
        Tree application = Tree.Node.application(active.direction(), functor.tree, argument.tree);
        return new Seeking(application, argument.slots, argument.result, argument.value);
    }

    private static Seeking predict(Item.Active active) {
        Compound product = (Compound) active.yields().orElseThrow();
        List<Hole> holes = holes(product);
        int split = product.left().placeholders();
        Slot left = new Slot(new Hole(), holes.subList(0, split));
        Slot right = new Slot(new Hole(), holes.subList(split, holes.size()));
        return new Seeking(
                Tree.Node.product(left.place, right.place),
                new ArrayDeque<>(active.forward() ? List.of(left, right) : List.of(right, left)),
                holes,
                new ArrayList<>());
    }

    private static Seeking dereference(Built entry) {
        return seekingOne(entry.holes, filledBy(entry));
    }

    private static Built product() {
        Hole left = new Hole();
        Hole right = new Hole();
        return new Built(Tree.Node.product(left, right), List.of(left, right));
    }

    private Piece advance(Derivation<Item> step, List<Piece> premises) {
        Seeking active = (Seeking) premises.get(0);
        Slot slot = active.slots.remove();
        if (step.rule() == Binding.RULE) {
            active.value.add(slot.place);
        } else if (premises.get(1) instanceof Seeking answer) {
            slot.place.fill(answer.tree);
            fill(slot.holes.iterator(), answer.result);
            active.value.addAll(answer.value);
        } else if (premises.get(1) instanceof Built found) {
            slot.place.fill(found.tree);
            Matching.Pair pair = new Matching.Pair(
                    ((Item.Active) step.premises().get(0).item()).sought(),
                    ((Item.Found) step.premises().get(1).item()).category());
            active.value.addAll(distribute(pair, slot.holes, found.holes, premises.listIterator(2)));
        }
        if (step.item() instanceof Item.Active || step.item() instanceof LinearItem.Answer) {
            return active;
        }
        return new Built(active.tree, step.item() instanceof LinearItem.TableEntry ? active.value : active.result);
    }

    private Matched match(Derivation<Item> step, List<Piece> premises) {
        LinearItem.Matched match = (LinearItem.Matched) step.item();
        Category read = ((LinearItem.TableEntry) step.premises().get(0).item()).category();
        Built entry = (Built) premises.get(0);
        if (match.sought() instanceof Reference) {
            List<Hole> found = holes(match.found());
            Matching.Pair pair = new Matching.Pair(read, match.found());
            return new Matched(filledBy(entry), found, distribute(pair, entry.holes, found, premises.listIterator(1)));
        }
        List<Hole> sought = holes(match.sought());
        Matching.Pair pair = new Matching.Pair(match.sought(), read);
        return new Matched(sought, filledBy(entry), distribute(pair, sought, entry.holes, premises.listIterator(1)));
    }

    /** Shares the holes of both sides among the matches of their parts, and returns those of the value. */
    private List<Hole> distribute(Matching.Pair whole, List<Hole> sought, List<Hole> found, Iterator<Piece> matches) {
        Iterator<Hole> soughtHoles = sought.iterator();
        Iterator<Hole> foundHoles = found.iterator();
        List<Hole> value = new ArrayList<>();
        for (Matching.Pair part :
                Matching.simplify(whole.sought(), whole.found(), categories).orElseThrow()) {
            if (part.sought() instanceof Variable) {
                for (int i = 0; i < part.found().placeholders(); i++) {
                    value.add(foundHoles.next());
                }
            } else {
                Matched matched = (Matched) matches.next();
                fill(soughtHoles, matched.sought);
                fill(foundHoles, matched.found);
                value.addAll(matched.value);
            }
        }
        return value;
    }

    private static List<Hole> holes(Category category) {
        return Stream.generate(Hole::new).limit(category.placeholders()).toList();
    }

    private static List<Hole> filledBy(Built entry) {
        Hole hole = new Hole();
        hole.fill(entry.tree);
        return List.of(hole);
    }

    private static void fill(Iterator<Hole> holes, List<Hole> fillings) {
        fillings.forEach(filling -> holes.next().fill(filling));
    }
}
