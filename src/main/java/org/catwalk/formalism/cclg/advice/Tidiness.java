package org.catwalk.formalism.cclg.advice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catwalk.formalism.cclg.description.Description;
import org.catwalk.formalism.cclg.description.FeaturePath;
import org.catwalk.formalism.cclg.description.Formula;
import org.catwalk.formalism.cclg.description.Formula.Equation;
import org.catwalk.formalism.cclg.lexicon.Lexicon;
import org.catwalk.formalism.cclg.parser.DemandChart;
import org.catwalk.formalism.cclg.parser.Sentence;
import org.catwalk.formalism.cclg.solver.Solver;
import org.catwalk.grammar.advice.Candidate;
import org.catwalk.source.Diagnostic;
import org.catwalk.source.Edit;

/**
 * Judges an edit by the lexicon that it leaves. In a good one, two forms of a word differ in one feature and exclude each other, words of one
 * category constrain the same paths, and there is nothing to warn of. This tells which side of a clash is the wrong one.
 */
final class Tidiness {
    /** The whole file is read again for each candidate that is weighed, so only the likeliest that work are, and none in a large lexicon. */
    private static final int MOST_WEIGHED = 20;

    private static final int MOST_ENTRIES = 500;
    private static final double WARNING = 1.5;
    private static final int MOST_FORMS = 30;
    private static final double OVERLAP = 1.5;

    /** What an entry says, as the literals that are its meaning and those that are grammatical. */
    private record Profile(
            String word, String category, Description description, Set<Equation> meaning, Set<Equation> form) {
        /** Lists the paths that it constrains, and what it does with its arguments. */
        Set<Object> habits() {
            return Stream.<Object>concat(
                            form.stream().map(Equation::path),
                            description.body().literals().filter(Formula.Call.class::isInstance))
                    .collect(Collectors.toSet());
        }

        /** Counts the arguments that go to a feature which holds another argument already. */
        long crowdedRoles() {
            List<FeaturePath> roles = Usage.passed(description.body()).stream()
                    .filter(path -> path.length() > 0)
                    .toList();
            return roles.size() - roles.stream().distinct().count();
        }

        /** Counts the alternatives that the rest of the entry has settled already. */
        long idleAlternatives() {
            List<Formula> conjuncts = description.body().operands(true);
            Set<FeaturePath> settled = conjuncts.stream()
                    .flatMap(conjunct ->
                            conjunct instanceof Equation equation && equation.positive() && equation.givesValue()
                                    ? Stream.of(equation.path())
                                    : Stream.empty())
                    .collect(Collectors.toSet());
            return conjuncts.stream()
                    .filter(Formula.Junction.class::isInstance)
                    .flatMap(Formula::equations)
                    .filter(equation -> settled.contains(equation.path()))
                    .count();
        }
    }

    private final Map<List<Description>, Boolean> overlaps = new HashMap<>();
    private final Situation situation;
    private final List<Profile> before;
    private final int warnings;

    Tidiness(Situation situation) {
        this.situation = situation;
        this.before = profiles(situation.lexicon());
        List<Diagnostic> diagnostics = new ArrayList<>();
        if (before.size() < MOST_ENTRIES) {
            situation.after(List.of(), diagnostics::add);
        }
        this.warnings = diagnostics.size();
    }

    /** Returns the candidates with their doubts adjusted, and without those that were seen not to work. */
    List<Candidate> weigh(List<Candidate> candidates) {
        String excerpt = situation.text().only(situation.sentence().words());
        Set<List<Edit>> seen = new HashSet<>();
        List<Candidate> kept = new ArrayList<>();
        for (Candidate candidate : candidates.stream()
                .sorted(Comparator.comparingDouble(Candidate::cost))
                .toList()) {
            situation.budget().check();
            if (kept.size() >= MOST_WEIGHED) {
                kept.add(candidate.doubted(WARNING));
            } else if (seen.add(candidate.edits())
                    && situation
                            .after(excerpt, candidate.edits(), diagnostic -> {})
                            .filter(this::mayWork)
                            .isPresent()) {
                kept.add(before.size() < MOST_ENTRIES ? weighed(candidate) : candidate);
            }
        }
        return kept;
    }

    private Candidate weighed(Candidate candidate) {
        List<Diagnostic> diagnostics = new ArrayList<>();
        return situation
                .after(candidate.edits(), diagnostics::add)
                .map(edited -> candidate.doubted(WARNING * Math.max(-1.4, Math.min(3, diagnostics.size() - warnings))
                        + change(profiles(edited.lexicon()))))
                .orElse(candidate);
    }

    private boolean mayWork(Sentence edited) {
        DemandChart chart = new DemandChart(edited, true, situation.budget());
        boolean accepted = chart.goals(1).findAny().isPresent();
        boolean mustParse = situation.complaint().isRejection()
                || !situation.complaint().wanted().isEmpty();
        return mustParse ? (accepted || !chart.isExhaustive()) : !accepted;
    }

    private double change(List<Profile> after) {
        double paradigms = paradigms(after) - paradigms(before);
        if (after.size() != before.size()) {
            return Math.max(0, Math.min(OVERLAP, paradigms));
        }
        double habits = IntStream.range(0, before.size())
                .filter(i -> before.get(i).category.equals(after.get(i).category)
                        && !before.get(i).description.equals(after.get(i).description))
                .mapToDouble(i -> strangeness(before.get(i), after.get(i)))
                .average()
                .orElse(0);
        return habits + Math.max(-2.5, Math.min(4, paradigms));
    }

    /** A habit is welcome in an entry if most others of its category have it, and odd if none does. */
    private double strangeness(Profile old, Profile changed) {
        List<Set<Object>> siblings = before.stream()
                .filter(other -> other.category.equals(old.category) && !other.equals(old))
                .map(Profile::habits)
                .toList();
        ToDoubleFunction<Object> oddity = habit -> {
            long having =
                    siblings.stream().filter(other -> other.contains(habit)).count();
            return siblings.isEmpty() ? 0 : having == 0 ? 1 : 2 * having >= siblings.size() ? -0.7 : 0;
        };
        Set<Object> had = old.habits();
        Set<Object> has = changed.habits();
        return has.stream()
                        .filter(habit -> !had.contains(habit))
                        .mapToDouble(oddity)
                        .average()
                        .orElse(0)
                - had.stream()
                        .filter(habit -> !has.contains(habit))
                        .mapToDouble(oddity)
                        .average()
                        .orElse(0)
                + (changed.idleAlternatives() > old.idleAlternatives() ? 1.5 : 0)
                + (changed.crowdedRoles() > old.crowdedRoles() ? 3 : 0);
    }

    /** Adds up how badly each entry stands to the others that have its category and its meaning. */
    private double paradigms(List<Profile> profiles) {
        double sum = 0;
        for (List<Profile> forms : profiles.stream()
                .collect(Collectors.groupingBy(profile -> List.of(profile.category, profile.meaning)))
                .values()) {
            for (Profile one : forms.size() > MOST_FORMS ? List.<Profile>of() : forms) {
                List<Profile> others = forms.stream()
                        .filter(other -> !other.word.equals(one.word))
                        .toList();
                // Words with no meaning of their own, such as articles, need not be forms of one word.
                double weight = one.meaning.isEmpty() ? 0.4 : 0.5;
                sum += weight
                        * OVERLAP
                        * others.stream().filter(other -> overlap(one, other)).count();
                sum += others.stream().anyMatch(other -> other.description.equals(one.description)) ? 1 : 0;
                if (!one.meaning.isEmpty()) {
                    sum += others.stream()
                                    .mapToDouble(other -> Math.min(1, Math.max(0, contrasts(one, other) - 1)))
                                    .min()
                                    .orElse(0)
                            / 2;
                }
            }
        }
        return sum;
    }

    /** Whether some sentence could have either word in one place. */
    private boolean overlap(Profile one, Profile other) {
        return overlaps.computeIfAbsent(
                List.of(one.description, other.description),
                pair -> Solver.solve(
                                Formula.join(
                                        true,
                                        pair.stream().map(Description::body).toList()),
                                true,
                                situation.budget())
                        != Solver.Answer.UNSATISFIABLE);
    }

    /** Counts the paths on which two entries differ. */
    private static long contrasts(Profile one, Profile other) {
        return Stream.concat(one.form.stream(), other.form.stream())
                .filter(literal -> one.form.contains(literal) != other.form.contains(literal))
                .map(Equation::path)
                .distinct()
                .count();
    }

    private List<Profile> profiles(Lexicon lexicon) {
        return lexicon.entries().stream()
                .limit(MOST_ENTRIES)
                .map(entry -> {
                    Description normal = entry.definition().normal();
                    Map<Boolean, Set<Equation>> parts = Usage.valued(normal.body()).stream()
                            .collect(Collectors.partitioningBy(
                                    equation -> situation
                                            .usage()
                                            .isGrammatical(equation.path().name()),
                                    Collectors.toSet()));
                    return new Profile(
                            entry.word(),
                            entry.category().toString(),
                            normal,
                            parts.getOrDefault(false, Set.of()),
                            parts.getOrDefault(true, Set.of()));
                })
                .toList();
    }
}
