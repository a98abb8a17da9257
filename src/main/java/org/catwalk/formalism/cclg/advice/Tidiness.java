package org.catwalk.formalism.cclg.advice;

import java.util.ArrayList;
import java.util.Comparator;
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
import org.catwalk.formalism.cclg.description.Formula.Equation;
import org.catwalk.formalism.cclg.lexicon.Lexicon;
import org.catwalk.formalism.cclg.parser.DemandChart;
import org.catwalk.formalism.cclg.parser.Sentence;
import org.catwalk.grammar.advice.Candidate;
import org.catwalk.source.Diagnostic;
import org.catwalk.source.Edit;

/**
 * Judges an edit by the lexicon that it leaves. In a good one, two forms of a word differ in one feature, words of one
 * category constrain the same paths, and there is nothing to warn of. This tells which side of a clash is the wrong one.
 */
final class Tidiness {
    /** The edited file is read once for each candidate, so only this many characters are read in all. */
    private static final int MOST_READ = 2_000_000;

    private static final int MOST_ENTRIES = 500;
    private static final double WARNING = 1.5;
    private static final double TWIN = 2;

    /** What an entry says, as the literals that are its meaning and those that are grammatical. */
    private record Profile(
            String word, String category, Description description, Set<Equation> meaning, Set<Equation> form) {
        Set<FeaturePath> paths() {
            return form.stream().map(Equation::path).collect(Collectors.toSet());
        }
    }

    private final Situation situation;
    private final List<Profile> before;
    private final int warnings;

    Tidiness(Situation situation) {
        this.situation = situation;
        this.before = profiles(situation.lexicon());
        List<Diagnostic> diagnostics = new ArrayList<>();
        situation.after(List.of(), diagnostics::add);
        this.warnings = diagnostics.size();
    }

    /** Returns the candidates with their doubts adjusted, and without those that were seen not to work. */
    List<Candidate> weigh(List<Candidate> candidates) {
        Set<List<Edit>> seen = new HashSet<>();
        List<Candidate> kept = new ArrayList<>();
        for (Candidate candidate : candidates.stream()
                .sorted(Comparator.comparingDouble(Candidate::cost))
                .toList()) {
            if (!seen.add(candidate.edits())) {
                continue;
            }
            if ((long) seen.size() * situation.text().source.text().length() > MOST_READ
                    || before.size() == MOST_ENTRIES) {
                kept.add(candidate);
                continue;
            }
            situation.budget().check();
            List<Diagnostic> diagnostics = new ArrayList<>();
            situation
                    .after(candidate.edits(), diagnostics::add)
                    .filter(this::mayWork)
                    .ifPresent(edited -> kept.add(candidate.doubted(WARNING
                                    * Math.max(-1, Math.min(3, diagnostics.size() - warnings))
                            + change(profiles(edited.lexicon())))));
        }
        return kept;
    }

    private boolean mayWork(Sentence edited) {
        DemandChart chart = new DemandChart(edited, true, situation.budget());
        boolean accepted = chart.goals(1).findAny().isPresent();
        boolean mustParse = situation.complaint().isRejection()
                || !situation.complaint().wanted().isEmpty();
        return mustParse ? (accepted || !chart.isExhaustive()) : !accepted;
    }

    private double change(List<Profile> after) {
        if (after.size() != before.size()) {
            return Math.max(0, Math.min(TWIN, paradigms(after) - paradigms(before)));
        }
        double paths = IntStream.range(0, before.size())
                .filter(i -> before.get(i).category.equals(after.get(i).category)
                        && !before.get(i).form.equals(after.get(i).form))
                .mapToDouble(i -> unusualPaths(before.get(i), after.get(i)))
                .average()
                .orElse(0);
        return paths + Math.max(-TWIN, Math.min(2 * TWIN, paradigms(after) - paradigms(before)));
    }

    /** A path is welcome in an entry if most others of its category have it, and odd if none does. */
    private double unusualPaths(Profile old, Profile changed) {
        List<Profile> siblings = before.stream()
                .filter(other -> other.category.equals(old.category) && !other.equals(old))
                .toList();
        ToDoubleFunction<FeaturePath> oddity = path -> {
            long having = siblings.stream()
                    .filter(other -> other.paths().contains(path))
                    .count();
            return siblings.isEmpty() ? 0 : having == 0 ? 1 : 2 * having >= siblings.size() ? -0.7 : 0;
        };
        return changed.paths().stream()
                        .filter(path -> !old.paths().contains(path))
                        .mapToDouble(oddity)
                        .average()
                        .orElse(0)
                - old.paths().stream()
                        .filter(path -> !changed.paths().contains(path))
                        .mapToDouble(oddity)
                        .average()
                        .orElse(0);
    }

    /** Adds up how badly each entry stands to the nearest other one with its meaning. */
    private static double paradigms(List<Profile> profiles) {
        double sum = 0;
        for (List<Profile> forms : profiles.stream()
                .collect(Collectors.groupingBy(profile -> List.of(profile.category, profile.meaning)))
                .values()) {
            for (Profile one : forms) {
                List<Profile> others = forms.stream()
                        .filter(other -> !other.word.equals(one.word))
                        .toList();
                if (others.stream().anyMatch(other -> other.description.equals(one.description))) {
                    sum += TWIN / 2;
                } else if (!one.meaning.isEmpty()) {
                    sum += others.stream()
                                    .mapToDouble(other -> Math.max(0, contrasts(one, other) - 1))
                                    .min()
                                    .orElse(0)
                            / 2;
                }
            }
        }
        return sum;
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
