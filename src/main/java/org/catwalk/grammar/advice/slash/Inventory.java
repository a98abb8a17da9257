package org.catwalk.grammar.advice.slash;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.catwalk.grammar.option.Settings;

/** What the lexicon as a whole has and lacks. Without a suite, that is all the evidence of what the student means. */
final class Inventory {
    private static final int MOST_OF_A_KIND = 48;

    private record Role(Form form, boolean supplied) {}

    private final SlashLexicon lexicon;
    private final Form goal;
    private final boolean composes;
    private final Map<Form, List<SlashLexicon.Entry>> byCategory = new LinkedHashMap<>();
    private final List<Form> categories;
    private final List<Form.Atom> atoms;
    private final List<Form> arguments;
    private final Set<Form> strays;

    /** The categories of the sentence's own words count as the commonest, so that a large lexicon cannot hide them. */
    Inventory(SlashLexicon lexicon, Settings settings, List<Form> nearby) {
        this.lexicon = lexicon;
        this.goal = lexicon.goal(settings);
        this.composes = lexicon.composes(settings);
        lexicon.entries()
                .forEach(entry -> byCategory
                        .computeIfAbsent(entry.category(), unseen -> new ArrayList<>())
                        .add(entry));
        List<Form> commonest = Stream.concat(
                        nearby.stream(),
                        byCategory.keySet().stream()
                                .sorted(Comparator.comparingInt(
                                        form -> -having(form).size())))
                .distinct()
                .toList();
        this.categories = commonest.stream().limit(2 * MOST_OF_A_KIND).toList();
        this.atoms = Stream.concat(Stream.of(goal), commonest.stream())
                .flatMap(form -> form.subforms().stream())
                .filter(Form.Atom.class::isInstance)
                .map(Form.Atom.class::cast)
                .distinct()
                .limit(MOST_OF_A_KIND)
                .toList();
        this.arguments = Stream.<Form>concat(
                        atoms.stream(),
                        commonest.stream()
                                .flatMap(form -> form.spine().stream())
                                .flatMap(this::arguments))
                .filter(form -> !form.hasVariable())
                .distinct()
                .limit(2 * MOST_OF_A_KIND)
                .toList();
        this.strays = strays(categories);
    }

    /** A verb phrase is an argument of many kinds of word, even if the lexicon has none of them yet. */
    private Stream<Form> arguments(Form.Slash slash) {
        return slash.result().equals(goal) && slash.argument() instanceof Form.Atom && !slash.isModifier()
                ? Stream.of(slash.argument(), slash)
                : Stream.of(slash.argument());
    }

    Form goal() {
        return goal;
    }

    List<Form> categories() {
        return categories;
    }

    List<Form.Atom> atoms() {
        return atoms;
    }

    /** Lists the atoms, the verb phrases, and the other categories that some entry seeks. */
    List<Form> arguments() {
        return arguments;
    }

    List<SlashLexicon.Entry> having(Form category) {
        return byCategory.getOrDefault(category, List.of());
    }

    /** Whether it is sought and never given, or given and never sought. */
    boolean isStray(Form form) {
        return strays.contains(form);
    }

    boolean isSought(Form form) {
        return categories.stream()
                .flatMap(category -> category.spine().stream())
                .anyMatch(slash -> slash.argument().equals(form));
    }

    /** Says how many more strays there would be without some entries, and with some more categories. */
    int moreStrays(Collection<SlashLexicon.Entry> gone, Collection<Form> added) {
        List<Form> after = new ArrayList<>(added);
        categories.stream()
                .filter(form -> having(form).size() > gone.size() || !gone.containsAll(having(form)))
                .forEach(after::add);
        return strays(after).size() - strays.size();
    }

    private Set<Form> strays(List<Form> forms) {
        Set<Role> roles = new LinkedHashSet<>();
        note(goal, false, roles);
        for (Form form : forms) {
            // A modifier gives only what it was given, so it cures nothing.
            boolean modifier = form.isModifier();
            note(modifier ? form.parts().get(1) : form, !modifier, roles);
            roles.add(new Role(form, true));
        }
        Set<Form> found = new HashSet<>();
        for (Role role : roles) {
            if (role.form instanceof Form.Atom atom) {
                if (roles.stream().noneMatch(other -> meet(atom, role.supplied, other))) {
                    found.add(atom);
                }
            } else if (!role.supplied
                    && !composes
                    && role.form instanceof Form.Slash
                    && !role.form.hasVariable()
                    && !roles.contains(new Role(role.form, true))) {
                found.add(role.form);
            }
        }
        return found;
    }

    private boolean meet(Form.Atom atom, boolean supplied, Role other) {
        return other.supplied != supplied
                && other.form instanceof Form.Atom partner
                && (supplied ? lexicon.fits(partner, atom) : lexicon.fits(atom, partner));
    }

    private static void note(Form form, boolean supplied, Set<Role> roles) {
        if (roles.add(new Role(form, supplied)) && !form.parts().isEmpty()) {
            note(form.parts().get(0), supplied, roles);
            note(form.parts().get(1), supplied == (form instanceof Form.Product), roles);
        }
    }
}
