package org.catwalk.grammar.advice.slash;

import java.time.Duration;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Stream;
import org.catwalk.grammar.advice.slash.Phrases.Phrase;
import org.catwalk.grammar.advice.slash.SlashLexicon.Entry;
import org.catwalk.limit.Budget;
import org.catwalk.limit.LimitReached;
import org.catwalk.text.Prose;
import org.catwalk.traversal.Trees;

/** Says what is wrong, in the student's own words and notation. */
final class Wording {
    private static final int LONGEST = 250;
    private static final Duration TIME_TO_QUOTE = Duration.ofSeconds(1);

    /** How a derivation uses a word: the applications that give it its arguments, and the one that then takes it. */
    private record Role(Phrase word, List<Phrase> applications, Optional<Phrase> taker) {
        Phrase phrase() {
            return applications.isEmpty() ? word : applications.get(applications.size() - 1);
        }
    }

    private final Situation situation;
    private final Editor editor;

    Wording(Situation situation) {
        this.situation = situation;
        this.editor = situation.editor;
    }

    private Prose words(Phrase phrase) {
        return Prose.words(situation.words().subList(phrase.from(), phrase.to()));
    }

    /** Says why the sentence is rejected, if the entry should have the category that it has among these leaves. */
    Prose rejection(Entry entry, Form meant, List<Phrase> leaves) {
        Prose word = Prose.words(entry.words());
        Form old = entry.category();
        Difference change = Difference.between(old, meant);
        Optional<Prose> quoting = withinTime(budget -> {
            Phrases before = situation.phrases(situation.leaves(), budget);
            return role(entry.words(), meant, situation.phrases(leaves, budget))
                    .flatMap(role -> quoting(word, old, change, role, before));
        });
        return firstShortEnough(
                Stream.concat(quoting.stream(), Stream.of(withoutQuoting(word, old, meant, change))),
                Prose.of("The category of {} does not fit its neighbours.", word));
    }

    /** A phrase is quoted only if the grammar, as it stands, gives it that category. */
    private Optional<Prose> quoting(Prose word, Form old, Difference change, Role role, Phrases before) {
        if (change.kind() == Difference.Kind.RESULT) {
            Form made = role.applications.size() < old.spine().size()
                    ? old.spine().get(role.applications.size())
                    : old.target();
            Phrase phrase = new Phrase(role.phrase().from(), role.phrase().to(), made);
            Prose need = role.taker
                    .map(taker -> Prose.of(
                            "{} needs {} on its "
                                    + ((Form.Slash) taker.functor().category()).side(),
                            words(taker.functor()),
                            editor.one(sought(taker))))
                    .orElseGet(() -> Prose.of("The goal is {}", editor.formula(situation.inventory.goal())));
            return Optional.of(
                            role.applications.isEmpty()
                                    ? Prose.of("{}, but {} is {}.", need, word, editor.one(made))
                                    : Prose.of("{}, but {} makes {} {}.", need, word, words(phrase), editor.one(made)))
                    .filter(said -> before.has(phrase)
                            && role.taker
                                    .map(taker -> before.has(taker.functor()))
                                    .orElse(true));
        }
        if (change.kind() == Difference.Kind.DROPPED
                || change.index()
                        >= Math.min(role.applications.size(), change.meant().size())) {
            boolean forward =
                    change.index() < change.written().size() && change.was().forward();
            boolean atEdge = forward ? role.word.to() == situation.words().size() : role.word.from() == 0;
            return change.kind() == Difference.Kind.DROPPED && atEdge
                    ? Optional.of(Prose.of(
                            "{} needs {} on its " + change.was().side() + ", but no word "
                                    + (forward ? "follows" : "comes before") + " it.",
                            word,
                            editor.one(change.was().argument())))
                    : Optional.empty();
        }
        Phrase found = role.applications.get(change.index()).argument();
        String side = change.is().side();
        Prose said = switch (change.index() < change.written().size() ? change.kind() : Difference.Kind.ADDED) {
            case ADDED ->
                Prose.of(
                        "{} takes {} on its " + side + ", so the {} {} is left over.",
                        word,
                        taken(change.written(), change.is().forward()),
                        editor.formula(found.category()),
                        words(found));
            case TURNED ->
                Prose.of(
                        "{} needs {} on its " + change.was().side() + ", but the {} {} is on its " + side + ".",
                        word,
                        editor.one(change.was().argument()),
                        editor.formula(found.category()),
                        words(found));
            case SWAPPED ->
                Prose.of(
                        "{} needs {} first on its " + side + ", but {} is {}.",
                        word,
                        editor.one(change.was().argument()),
                        words(found),
                        editor.one(found.category()));
            case ARGUMENT ->
                Prose.of(
                        "{} needs {} on its " + side + ", but {} is {}.",
                        word,
                        editor.one(change.was().argument()),
                        words(found),
                        editor.one(found.category()));
            default ->
                Prose.of(
                        "As {}, {} needs {} on its " + change.was().side() + ", but it has the {} {} on its " + side
                                + ".",
                        editor.one(old),
                        word,
                        editor.one(change.was().argument()),
                        editor.formula(found.category()),
                        words(found));
        };
        return Optional.of(said).filter(quoted -> before.has(found));
    }

    /** Returns what the functor of an application asks for, which may have other features than what it was given. */
    private static Form sought(Phrase application) {
        Form argument = ((Form.Slash) application.functor().category()).argument();
        return argument.hasVariable() ? application.argument().category() : argument;
    }

    private Prose withoutQuoting(Prose word, Form old, Form meant, Difference change) {
        return switch (change.kind()) {
            case ADDED, DROPPED -> {
                Form.Slash slash = change.kind() == Difference.Kind.ADDED ? change.is() : change.was();
                yield Prose.of(
                        "{} takes {} on its " + slash.side() + ", but this sentence has {} for it there.",
                        word,
                        taken(change.written(), slash.forward()),
                        taken(change.meant(), slash.forward()));
            }
            case TURNED ->
                Prose.of(
                        "{} needs {} on its " + change.was().side() + ", but this sentence calls for one on its "
                                + change.is().side() + ".",
                        word,
                        editor.one(change.was().argument()));
            case ARGUMENT, SWAPPED ->
                Prose.of(
                        "{} needs {} next on its " + change.was().side() + ", but this sentence calls for {} there.",
                        word,
                        editor.one(change.was().argument()),
                        editor.one(change.is().argument()));
            case RESULT, OTHER ->
                old instanceof Form.Slash slash
                        ? Prose.of(
                                "{} is {}, which needs {} on its " + slash.side() + ", but this sentence calls for {}.",
                                word,
                                editor.one(old),
                                editor.one(slash.argument()),
                                editor.one(meant))
                        : Prose.of(
                                "{} is {}, but this sentence calls for {}.", word, editor.one(old), editor.one(meant));
        };
    }

    /** Returns "nothing", "one np", or "an np and a pp". */
    private Prose taken(List<Form.Slash> spine, boolean forward) {
        List<Form> arguments = spine.stream()
                .filter(slash -> slash.forward() == forward)
                .map(Form.Slash::argument)
                .toList();
        if (arguments.size() < 2) {
            return arguments.isEmpty() ? Prose.of("nothing") : Prose.of("one {}", editor.formula(arguments.get(0)));
        }
        return Prose.series(arguments.stream().map(editor::one).toList(), "and");
    }

    /** Says why the sentence is rejected, if the word lacks an entry with this category. */
    Prose missing(String word, Form meant, List<Phrase> leaves) {
        List<Entry> own = editor.entriesOf(List.of(word));
        Prose quoted = Prose.words(List.of(word));
        if (own.size() == 1) {
            return rejection(own.get(0), meant, leaves);
        }
        Prose has = own.isEmpty()
                ? Prose.of("The lexicon has no entry for {}", quoted)
                : Prose.of(
                        "{} is {}",
                        quoted,
                        Prose.series(
                                own.stream()
                                        .map(entry -> editor.one(entry.category()))
                                        .toList(),
                                "or"));
        return firstShortEnough(
                Stream.of(Prose.of(
                        own.isEmpty() ? "{}, and this sentence calls for {}." : "{}, but this sentence calls for {}.",
                        has,
                        editor.one(meant))),
                Prose.of("No entry of {} fits this sentence.", quoted));
    }

    /** Says what lets an unwanted sentence or reading in, if the fault is in this entry's argument at this index. */
    Prose admission(Entry entry, int index, List<Phrase> leaves) {
        Prose word = Prose.words(entry.words());
        Prose blame = Prose.of(
                (situation.complaint.wanted().isEmpty()
                                ? "The sentence is accepted because"
                                : "This reading arises because")
                        + " line " + editor.line(entry) + " makes {} {}",
                word,
                editor.one(entry.category()));
        Optional<Prose> quoting = withinTime(budget -> role(
                        entry.words(), entry.category(), situation.phrases(leaves, budget))
                .flatMap(role -> role.applications.isEmpty()
                        ? role.taker.map(taker -> Prose.of(
                                "{}, which {} takes on its "
                                        + ((Form.Slash) taker.functor().category()).side() + ".",
                                blame,
                                words(taker.functor())))
                        : Optional.of(role.applications.get(index < role.applications.size() ? index : 0))
                                .map(step -> Prose.of(
                                        "{}, which takes the {} {} on its "
                                                + ((Form.Slash) step.functor().category()).side() + ".",
                                        blame,
                                        editor.formula(step.argument().category()),
                                        words(step.argument())))));
        return firstShortEnough(
                Stream.concat(quoting.stream(), Stream.of(Prose.of("{}.", blame))),
                Prose.of("It is let in by the entry of {} on line " + editor.line(entry) + ".", word));
    }

    /** Says where application stops, for a sentence that no single change mends. */
    Prose standstill() {
        List<String> unknown = situation.unknownWords();
        Form goal = situation.inventory.goal();
        Prose bare = Prose.of("The words do not combine into the goal.");
        if (!unknown.isEmpty()) {
            return firstShortEnough(
                    Stream.of(Prose.of(
                            "The lexicon has no entry for {}.",
                            Prose.series(
                                    unknown.stream()
                                            .limit(3)
                                            .map(word -> Prose.words(List.of(word)))
                                            .toList(),
                                    "or"))),
                    bare);
        }
        List<List<Phrase>> cover = withinTime(budget -> Optional.of(
                        situation.phrases(situation.leaves(), budget).cover()))
                .orElse(List.of());
        List<Prose> said = new ArrayList<>();
        if (cover.size() == 1) {
            said.add(Prose.of(
                    "{} is {}, but the goal is {}.",
                    words(cover.get(0).get(0)),
                    editor.one(cover.get(0).get(0).category()),
                    editor.formula(goal)));
        }
        for (int i = 0; i < cover.size(); i++) {
            Phrase phrase = cover.get(i).get(0);
            if (phrase.category() instanceof Form.Slash slash) {
                int beside = i + (slash.forward() ? 1 : -1);
                Prose found = beside < 0 || beside == cover.size()
                        ? Prose.of("there is no word there")
                        : Prose.of(
                                "{} is {}",
                                words(cover.get(beside).get(0)),
                                editor.one(cover.get(beside).get(0).category()));
                said.add(Prose.of(
                        "{} needs {} on its " + slash.side() + ", but {}.",
                        words(phrase),
                        editor.one(slash.argument()),
                        found));
            }
        }
        if (cover.size() > 1) {
            Phrase first = cover.get(0).get(0);
            Phrase second = cover.get(1).get(0);
            said.add(Prose.of(
                    "{} is {} and {} is {}, and neither takes the other.",
                    words(first),
                    editor.one(first.category()),
                    words(second),
                    editor.one(second.category())));
        }
        if (situation.words().isEmpty()) {
            said.add(Prose.of("The sentence has no words, but the goal is {}.", editor.formula(goal)));
        }
        return firstShortEnough(said.stream(), bare);
    }

    private Optional<Role> role(List<String> words, Form category, Phrases phrases) {
        List<Phrase> all = phrases.whole(situation.inventory.goal())
                .map(root -> Trees.preorder(root, Phrase::parts))
                .orElse(List.of());
        IdentityHashMap<Phrase, Phrase> mothers = new IdentityHashMap<>();
        all.forEach(mother -> mother.parts().forEach(part -> mothers.put(part, mother)));
        return all.stream()
                .filter(leaf -> !leaf.isApplication()
                        && leaf.category().equals(category)
                        && situation.words().subList(leaf.from(), leaf.to()).equals(words))
                .findFirst()
                .map(leaf -> {
                    List<Phrase> applications = new ArrayList<>();
                    Phrase mother = mothers.get(leaf);
                    for (int from = leaf.from(); mother != null && heads(mother, from); mother = mothers.get(mother)) {
                        applications.add(mother);
                    }
                    return new Role(leaf, applications, Optional.ofNullable(mother));
                });
    }

    private static boolean heads(Phrase application, int position) {
        return application.functor().from() <= position
                && position < application.functor().to();
    }

    private static <T> Optional<T> withinTime(Function<Budget, Optional<T>> work) {
        try {
            return work.apply(new Budget(TIME_TO_QUOTE, OptionalInt.empty(), () -> false));
        } catch (LimitReached tooLong) {
            return Optional.empty();
        }
    }

    /** Picks the first sentence that is short enough. */
    private static Prose firstShortEnough(Stream<Prose> sentences, Prose last) {
        return sentences
                .filter(sentence -> sentence.toString().length() <= LONGEST)
                .findFirst()
                .orElse(last);
    }
}
