package org.catwalk.formalism.cdg.advice;

import static org.catwalk.text.Prose.formula;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.catwalk.formalism.cdg.lexicon.Argument;
import org.catwalk.formalism.cdg.lexicon.Atom;
import org.catwalk.formalism.cdg.lexicon.DependencyCategory;
import org.catwalk.formalism.cdg.lexicon.Lexicon;
import org.catwalk.formalism.cdg.lexicon.Offer;
import org.catwalk.formalism.cdg.parser.Rejection;
import org.catwalk.grammar.advice.Alternative;
import org.catwalk.grammar.advice.Candidate;
import org.catwalk.grammar.advice.Complaint;
import org.catwalk.grammar.advice.Proposer;
import org.catwalk.grammar.advice.Slip;
import org.catwalk.grammar.option.Option;
import org.catwalk.limit.Budget;
import org.catwalk.source.Edit;
import org.catwalk.source.Span;
import org.catwalk.text.Prose;

/** Undoes one slip at a time in the entries of a sentence, and keeps the changes that give it the verdict asked for. */
public record DependencyProposer(Lexicon lexicon) implements Proposer {

    @Override
    public List<Candidate> candidates(Complaint complaint, Budget budget) {
        Situation situation = new Situation(lexicon, complaint, budget);
        Habits habits = new Habits(lexicon, complaint.source(), budget);
        if (!complaint.isRejection()) {
            return new Narrowing(situation, complaint).candidates(habits);
        }
        NewEntries entries = new NewEntries(situation, habits);
        List<String> unknown = situation.unknown();
        if (!unknown.isEmpty()) {
            return switch (unknown.size()) {
                case 1 -> entries.of(unknown.get(0));
                case 2 -> entries.ofBoth(unknown.get(0), unknown.get(1));
                default -> List.of();
            };
        }
        List<Candidate> found = new ArrayList<>(goals(situation, habits, complaint));
        Set<Span> seen = new HashSet<>();
        for (String word : situation.words.stream().distinct().toList()) {
            situation.sitesOf(word).stream()
                    .filter(site -> seen.add(site.span()))
                    .forEach(site -> found.addAll(widenings(situation, habits, site, word)));
            found.addAll(entries.of(word));
        }
        NamedArgument.all(situation).forEach(named -> found.addAll(widenings(situation, habits, named)));
        return found;
    }

    private static List<Candidate> widenings(Situation situation, Habits habits, NamedArgument named) {
        return named.widenings(habits).stream()
                .filter(change -> situation.accepts(named.entriesAfter(change)))
                .map(change -> Candidate.of(
                                change.slip(),
                                named.word(),
                                change.edits(),
                                Prose.of("{}.", change.advice()),
                                () -> situation.reason(change.edits(), named.word(), named::isUsedBy))
                        .doubted(change.doubt()))
                .toList();
    }

    private List<Candidate> widenings(Situation situation, Habits habits, Site site, String word) {
        double shared =
                0.25 * Math.log(Math.max(1, lexicon.wordsOf(site.statement()).size()));
        List<Candidate> found = new ArrayList<>();
        Set<String> seen = new HashSet<>(Set.of(site.text()));
        for (Change change : Slips.all(situation, habits, site, word)) {
            String text = site.after(change.edits());
            List<Offer> offers =
                    change.effect() == Change.Effect.NARROWS || !seen.add(text) ? List.of() : situation.read(text);
            // An argument anchors its valency throughout the file, which only reading the file again can show.
            if (!offers.isEmpty()
                    && (!anchors(offers.get(0).written())
                                    .equals(anchors(site.written().category()))
                            || situation.accepts(situation.replacing(site, offers)))) {
                Supplier<Prose> reason = () -> change.slip() == Slip.NOTATION
                                && !offers.get(0)
                                        .written()
                                        .head()
                                        .name()
                                        .equals(site.written().category().head().name())
                        ? Prose.of(
                                "{} makes {} {}, because here the head comes after the left arguments, and not first as in CCG.",
                                formula(site.text()),
                                Situation.quote(word),
                                Prose.oneOf(site.written().category().head().name()))
                        : situation.reason(
                                change.edits(),
                                word,
                                entry -> entry.offer().span().equals(site.span()));
                found.add(Candidate.of(change.slip(), word, change.edits(), Prose.of("{}.", change.advice()), reason)
                        .doubted(change.doubt() + shared + habits.changing(site, text)));
            }
        }
        return found;
    }

    private static Set<Atom> anchors(DependencyCategory category) {
        return category.allArguments()
                .flatMap(argument -> argument.alternatives().stream())
                .filter(atom -> atom.arrow() != null && !atom.isPositive())
                .map(Atom::bare)
                .collect(Collectors.toSet());
    }

    /** A head that no argument takes was probably meant as the goal, and one that nothing has cannot be. */
    private List<Candidate> goals(Situation situation, Habits habits, Complaint complaint) {
        if (complaint.settings().get(Option.GOAL).isPresent()) {
            return List.of();
        }
        return phrases(situation)
                .map(name -> Candidate.of(
                                name.equalsIgnoreCase(lexicon.goal().name()) && !habits.isGiven(lexicon.goal())
                                        ? Slip.LETTER_CASE
                                        : Slip.GOAL,
                                "",
                                List.of(lexicon.goalSpan()
                                        .map(span -> new Edit(span, name))
                                        .orElseGet(() -> Edit.appending(situation.source, "goal " + name))),
                                Prose.of("Make {} the goal of the grammar.", formula(name)),
                                () -> Alternative.goal(complaint, name, situation.goal.toString())
                                        .reason())
                        .doubted(!habits.isGiven(lexicon.goal()) ? -3 : habits.isTaken(Atom.named(name)) ? 1 : 0))
                .toList();
    }

    private static Stream<String> phrases(Situation situation) {
        return situation.words.isEmpty() || !situation.unknown().isEmpty()
                ? Stream.empty()
                : new Rejection(situation.entries, situation.goal, situation.budget)
                        .wholePhrases().stream().map(Atom::name).distinct();
    }

    @Override
    public List<Candidate> lastResorts(Complaint complaint, Budget budget) {
        Situation situation = new Situation(lexicon, complaint, budget);
        List<String> unknown = situation.unknown();
        if (!complaint.isRejection() || unknown.size() > 1) {
            return List.of();
        }
        NewEntries entries = new NewEntries(situation, new Habits(lexicon, complaint.source(), budget));
        return Stream.concat(
                        unknown.stream().map(entries::inflected),
                        (unknown.isEmpty() ? situation.words : unknown)
                                .stream().distinct().map(entries::inferred))
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public List<Alternative> alternatives(Complaint complaint, Budget budget) {
        Situation situation = new Situation(lexicon, complaint, budget);
        Set<String> sought = lexicon.offers().stream()
                .flatMap(offer -> offer.normal().allArguments())
                .map(Argument::slot)
                .distinct()
                .flatMap(slot -> slot.atoms().stream())
                .map(Atom::label)
                .collect(Collectors.toSet());
        return phrases(situation)
                .map(name -> {
                    Alternative other = Alternative.goal(complaint, name, situation.goal.toString());
                    return new Alternative(
                            other.settings(), sought.contains(name) ? 0 : 2, other.text(), other.reason());
                })
                .toList();
    }

    @Override
    public Prose reason(Complaint complaint, Budget budget) {
        Situation situation = new Situation(lexicon, complaint, budget);
        return complaint.isRejection() ? situation.reason() : new Narrowing(situation, complaint).reason();
    }
}
