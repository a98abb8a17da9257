package org.catwalk.analysis.advice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.catwalk.limit.Budget;
import org.catwalk.parsing.Parser;
import org.catwalk.text.Prose;
import org.catwalk.text.Words;

/** Finds the sentence that was meant, where the one that was typed has a slip. */
final class OtherWording {
    /** The lexicon has the word as it was typed, so it is more likely that its entry is at fault. */
    private static final double KNOWN_WORD = 2.5;

    private static final double KNOWN_WORD_MISTYPED = 6;
    private static final double SPACING = 1.5;
    private static final int MOST_SENTENCES = 60;

    private final Question question;
    private final Evidence evidence;
    private final List<String> words;
    private final Set<String> vocabulary;

    /** Other words for those between two gaps. */
    private record Change(int from, int to, TypingSlip slip) {}

    OtherWording(Question question, Evidence evidence) {
        this.question = question;
        this.evidence = evidence;
        this.words = question.words();
        this.vocabulary = question.parse().parser().vocabulary().orElse(Set.of());
    }

    List<Finding> find(Trials trials, Budget budget) {
        Optional<Parser> parser = trials.parser(question.grammar(), question.settings());
        if (parser.isEmpty() || !question.isSentence() || evidence.lists(words, question.settings())) {
            return List.of();
        }
        List<Finding> found = new ArrayList<>();
        for (List<Change> changes : likeliest(Stream.concat(forUnknownWords(budget).stream(), singly(budget)))) {
            budget.check();
            List<String> meant = applied(changes);
            if (!meant.isEmpty() && trials.accepts(parser.get(), meant)) {
                found.add(finding(changes, meant));
            }
        }
        return found;
    }

    /** Tells whether the word is a known one with punctuation stuck to it, and so deserves no entry. */
    boolean isPunctuated(String word) {
        return question.parse().unknownWords().contains(word)
                && (Words.isPunctuation(word.charAt(0)) || Words.isPunctuation(word.charAt(word.length() - 1)))
                && harmlessSlip(word).filter(slip -> !slip.meant().isEmpty()).isPresent();
    }

    /** Says that an unknown word is a known one but for its capitals, accents or punctuation, if it is. */
    Optional<Prose> nearMiss() {
        return question.parse().unknownWords().stream()
                .flatMap(word ->
                        harmlessSlip(word)
                                .map(slip -> reason(new Change(words.indexOf(word), words.indexOf(word) + 1, slip)))
                                .stream())
                .findFirst();
    }

    private Optional<TypingSlip> harmlessSlip(String word) {
        return guesses(word).stream()
                .filter(slip -> slip.cost() <= TypingSlip.HARMLESS)
                .findFirst();
    }

    private List<TypingSlip> guesses(String word) {
        return evidence.uses(word) ? List.of() : TypingSlip.guesses(word, vocabulary);
    }

    private static List<List<Change>> likeliest(Stream<List<Change>> sentences) {
        return sentences
                .filter(changes -> !changes.isEmpty())
                .sorted(Comparator.comparingDouble(OtherWording::cost))
                .limit(MOST_SENTENCES)
                .toList();
    }

    private static double cost(List<Change> changes) {
        return changes.stream().mapToDouble(change -> change.slip.cost()).sum();
    }

    /** Every unknown word must change, so these are the likeliest combinations of a guess for each. */
    private List<List<Change>> forUnknownWords(Budget budget) {
        List<List<Change>> sentences = List.of(List.of());
        for (int i = 0; i < words.size() && !sentences.isEmpty(); i++) {
            if (question.parse().unknownWords().contains(words.get(i))) {
                budget.check();
                int at = i;
                List<TypingSlip> slips = guesses(words.get(i));
                sentences = likeliest(sentences.stream()
                        .flatMap(earlier -> slips.stream()
                                .map(slip -> Stream.concat(earlier.stream(), Stream.of(new Change(at, at + 1, slip)))
                                        .toList())));
            }
        }
        return sentences;
    }

    /** These slips need no unknown word: a space too many, a word typed twice, a lost full stop, one word for another. */
    private Stream<List<Change>> singly(Budget budget) {
        List<Change> changes = new ArrayList<>();
        boolean known = question.parse().unknownWords().isEmpty();
        for (int i = 0; i < words.size(); i++) {
            budget.check();
            String word = words.get(i);
            if (i > 0 && vocabulary.contains(words.get(i - 1) + word)) {
                changes.add(new Change(
                        i - 1, i + 1, new TypingSlip(List.of(words.get(i - 1) + word), SPACING, "as one word")));
            }
            if (known && i > 0 && word.equals(words.get(i - 1))) {
                changes.add(new Change(i - 1, i + 1, new TypingSlip(List.of(word), KNOWN_WORD, "")));
            }
            for (TypingSlip slip : known ? guesses(word) : List.<TypingSlip>of()) {
                double doubt = slip.cost() <= TypingSlip.HARMLESS ? KNOWN_WORD : KNOWN_WORD_MISTYPED;
                changes.add(new Change(i, i + 1, new TypingSlip(slip.meant(), slip.cost() + doubt, slip.difference())));
            }
        }
        Stream.of(".", "?", "!", "。")
                .filter(mark -> known && vocabulary.contains(mark))
                .forEach(mark -> changes.add(
                        new Change(words.size(), words.size(), new TypingSlip(List.of(mark), SPACING, ""))));
        return changes.stream().map(List::of);
    }

    private List<String> applied(List<Change> changes) {
        List<String> meant = new ArrayList<>();
        int done = 0;
        for (Change change : changes) {
            meant.addAll(words.subList(done, change.from));
            meant.addAll(change.slip.meant());
            done = change.to;
        }
        meant.addAll(words.subList(done, words.size()));
        return meant;
    }

    private Finding finding(List<Change> changes, List<String> meant) {
        Change first = changes.get(0);
        boolean single = changes.size() == 1;
        Prose text = !single
                ? Prose.of("Write {}.", Prose.words(meant))
                : first.slip.meant().isEmpty()
                        ? Prose.of("Leave out {}.", typed(first))
                        : first.from == first.to
                                ? Prose.of("End the sentence with {}.", Prose.words(first.slip.meant()))
                                : Prose.of("Write {} for {}.", Prose.words(first.slip.meant()), typed(first));
        String word = single && first.to == first.from + 1 ? words.get(first.from) : "";
        return new Finding(
                new Advice.Rewording(text, word, meant),
                () -> reason(first),
                0,
                0,
                cost(changes),
                List.of("sentence", Words.join(meant)));
    }

    private Prose typed(Change change) {
        return Prose.words(words.subList(change.from, change.to));
    }

    private Prose reason(Change change) {
        List<String> typed = words.subList(change.from, change.to);
        Prose meant = Prose.words(change.slip.meant());
        if (typed.isEmpty()) {
            return Prose.of("The grammar wants {} after {}, but the sentence ends there.", meant, Prose.words(words));
        }
        if (vocabulary.containsAll(typed)) {
            return change.slip.meant().isEmpty()
                    ? Prose.of("The grammar has no place for {} in this sentence.", typed(change))
                    : Prose.of("The grammar accepts the sentence with {}, but it has {} there.", meant, typed(change));
        }
        if (change.slip.meant().isEmpty()) {
            return Prose.of(
                    "The lexicon has no word {}, and accepts no punctuation that it does not list.", typed(change));
        }
        String difference = change.slip.difference();
        return Prose.of(
                "The lexicon has no word {}, but it has {}{}.",
                typed(change),
                meant,
                Prose.plain(difference.isEmpty() ? "" : ", " + difference));
    }
}
