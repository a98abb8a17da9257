package org.catwalk.formalism.ccg.category;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.catwalk.formalism.ccg.category.Category.Functor;
import org.catwalk.formalism.ccg.category.Category.Primitive;
import org.catwalk.formalism.ccg.category.Category.Variable;
import org.catwalk.text.Words;

/**
 * Writes a category as a file would. A variable for a feature or a mode is left out if it says nothing: if it occurs
 * once, or only passes through a modifier, as it does when it is not written. Nor does a mode say anything
 * that only copies of one slash share.
 */
public final class CategoryPrinter {
    private static final int LONGEST = 2000;

    private final boolean bare;
    private final StringBuilder out = new StringBuilder();
    private final Map<Integer, Integer> uses = new HashMap<>();

    /** For each mode, these are the different functors whose slash has it. */
    private final Map<Value, Set<Functor>> slashes = new HashMap<>();

    private final Map<Integer, String> names = new HashMap<>();

    private CategoryPrinter(boolean bare) {
        this.bare = bare;
    }

    /** A category that is too long for anyone to read is cut short with "…". */
    static String print(Category category) {
        return together(List.of(category)).get(0);
    }

    /** Writes categories that share their variables, such as the two sides of a rule. */
    public static List<String> together(List<Category> categories) {
        CategoryPrinter printer = new CategoryPrinter(false);
        categories.forEach(printer::count);
        return categories.stream().map(printer::text).toList();
    }

    /** Writes the category as treebanks do, with no modes and no variables for features. */
    public static String bare(Category category) {
        return new CategoryPrinter(true).text(category);
    }

    private String text(Category category) {
        out.setLength(0);
        write(category, false);
        return isFull() ? out.substring(0, LONGEST) + "…" : out.toString();
    }

    private boolean isFull() {
        return !bare && out.length() > LONGEST;
    }

    private void count(Category category) {
        if (category instanceof Primitive primitive) {
            primitive.features().forEach(feature -> count(feature.value()));
        } else if (category instanceof Functor functor && functor.variables() > 0) {
            slashes.computeIfAbsent(functor.slash().mode(), unseen -> new HashSet<>())
                    .add(functor);
            if (!functor.isModifier() && !functor.isRaised()) {
                count(functor.result());
            }
            count(functor.argument());
        }
    }

    private void count(Value value) {
        uses.merge(value.variable(), 1, Integer::sum);
    }

    private boolean shows(Value value) {
        return !value.isVariable() || uses.getOrDefault(value.variable(), 0) > 1;
    }

    private void write(Category category, boolean nested) {
        if (category instanceof Primitive primitive) {
            write(primitive);
        } else if (category instanceof Variable variable) {
            out.append(name(variable.number(), variable.lettered() ? Variable.LETTERS : List.of(Variable.KEYWORD)));
        } else if (category instanceof Functor functor && !isFull()) {
            out.append(nested ? "(" : "");
            write(functor.result(), true);
            out.append(functor.slash().forward() ? '/' : '\\');
            Value mode = functor.slash().mode();
            if (!bare
                    && (!mode.isVariable()
                            || slashes.getOrDefault(mode, Set.of()).size() > 1)) {
                out.append(mode.isVariable() ? "_" : mode.text());
            }
            write(functor.argument(), true);
            out.append(nested ? ")" : "");
        }
    }

    private void write(Primitive primitive) {
        out.append(primitive.name());
        char before = '[';
        for (Feature feature : primitive.features()) {
            if (shows(feature.value())) {
                out.append(before).append(feature);
                if (feature.value().isVariable()) {
                    String attribute = feature.attribute();
                    String initial = attribute.isEmpty() ? "f" : Character.toString(attribute.codePointAt(0));
                    out.append(name(feature.value().variable(), List.of("?" + initial)));
                }
                before = ',';
            }
        }
        out.append(before == ',' ? "]" : "");
    }

    /** A variable takes the first name that is free, and after those the first name with a number. */
    private String name(int variable, List<String> choices) {
        String name = names.get(variable);
        for (int i = 0; name == null; i++) {
            int number = i - choices.size() + 2;
            String first = choices.get(0);
            String next = i < choices.size()
                    ? choices.get(i)
                    : first + (first.startsWith("?") ? String.valueOf(number) : Words.subscript(number));
            name = names.containsValue(next) ? null : next;
        }
        names.put(variable, name);
        return name;
    }
}
