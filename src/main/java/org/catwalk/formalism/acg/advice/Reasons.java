package org.catwalk.formalism.acg.advice;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.catwalk.deduction.trace.Trace;
import org.catwalk.formalism.acg.lexicon.Lexicon;
import org.catwalk.formalism.acg.parser.Setup;
import org.catwalk.formalism.acg.reading.TermReading;
import org.catwalk.formalism.acg.term.Signature;
import org.catwalk.grammar.Algorithm;
import org.catwalk.grammar.Search;
import org.catwalk.grammar.advice.Complaint;
import org.catwalk.grammar.advice.Diagnosis;
import org.catwalk.grammar.advice.Fragment;
import org.catwalk.grammar.capability.OwnInput;
import org.catwalk.lambda.Symbol;
import org.catwalk.limit.Budget;
import org.catwalk.text.Prose;

/** Says what is wrong with a sentence where no guess is known to be right. */
final class Reasons {
    private Reasons() {}

    static Prose plain(Complaint complaint, Setup setup, Budget budget) {
        if (!complaint.isRejection()) {
            return unwanted(complaint);
        }
        Algorithm algorithm = setup.algorithm("auto", complaint.settings());
        Optional<Set<String>> vocabulary =
                algorithm.as(OwnInput.class).flatMap(own -> own.input().vocabulary());
        List<String> unknown = vocabulary.stream()
                .flatMap(known -> complaint.words().stream().filter(word -> !known.contains(word)))
                .distinct()
                .toList();
        if (!unknown.isEmpty()) {
            return unknown(unknown, setup);
        }
        Search search = algorithm.search(complaint.words(), budget, Trace.NONE);
        search.run();
        Diagnosis diagnosis = search.diagnose(budget);
        if (!diagnosis.faults().isEmpty()) {
            return diagnosis.faults().get(0);
        }
        return vocabulary.isPresent()
                ? phrases(complaint.words(), diagnosis.fragments(), setup)
                : Prose.of(
                        "The lexicon {} gives this image to no term of type {}.",
                        name(setup.lexicon().orElseThrow()),
                        Prose.formula(setup.goal().toString()));
    }

    static Prose name(Lexicon lexicon) {
        return Prose.formula(lexicon.name());
    }

    private static Prose unknown(List<String> words, Setup setup) {
        Lexicon lexicon = setup.lexicon().orElseThrow();
        Prose first = Prose.words(words.subList(0, 1));
        Optional<Lexicon> other = Setup.overStrings(setup.blocks()).stream()
                .filter(rival -> rival.strings().orElseThrow().entries().stream()
                        .anyMatch(entry -> entry.words().contains(words.get(0))))
                .flatMap(rival -> rival.lexicon().stream())
                .filter(rival -> !rival.equals(lexicon))
                .findFirst();
        if (other.isPresent()) {
            return Prose.of(
                    "{} is a word of the lexicon {}, not of {}; {} parses with that one.",
                    first,
                    name(other.get()),
                    name(lexicon),
                    Prose.formula("--lexicon " + other.get().name()));
        }
        Optional<Symbol> declared =
                Optional.ofNullable(lexicon.target().terms().get(words.get(0))).map(Signature.Declared::symbol);
        if (declared.filter(lexicon::isEmptyString).isPresent()) {
            return Prose.of(
                    "The lexicon {} reads {} as the empty string, so it can be no word of a sentence.",
                    name(lexicon),
                    first);
        }
        return declared.isPresent()
                ? Prose.of(
                        "{} is declared in {}, but no entry of the lexicon {} has it as a word.",
                        first,
                        Prose.formula(lexicon.target().name()),
                        name(lexicon))
                : Prose.of(
                        "The lexicon {} has no word {}.",
                        name(lexicon),
                        Prose.series(
                                words.stream()
                                        .limit(3)
                                        .map(word -> Prose.words(List.of(word)))
                                        .toList(),
                                "or"));
    }

    /** Sets the first word that is in no phrase against the phrases round it. */
    private static Prose phrases(List<String> words, List<Fragment> fragments, Setup setup) {
        Prose goal = Prose.oneOf(setup.goal().toString());
        if (words.isEmpty()) {
            return Prose.of("No term that is {} is realized as the empty string.", goal);
        }
        List<String> outline = new ArrayList<>();
        List<String> loose = new ArrayList<>();
        Map<Integer, Fragment> starts =
                fragments.stream().collect(Collectors.toMap(Fragment::from, fragment -> fragment));
        for (int at = 0; at < words.size(); ) {
            Fragment fragment = starts.get(at);
            outline.add(fragment == null ? words.get(at) : fragment.categories().get(0));
            loose.addAll(fragment == null ? List.of(words.get(at)) : List.of());
            at = fragment == null ? at + 1 : fragment.to();
        }
        if (loose.isEmpty()) {
            return outline.size() == 1
                    ? Prose.of(
                            "{} is {}, but the goal is {}.",
                            Prose.words(words),
                            Prose.oneOf(outline.get(0)),
                            Prose.formula(setup.goal().toString()))
                    : Prose.of(
                            "{} falls into the phrases {}, and no constant makes {} of them in that order.",
                            Prose.words(words),
                            Prose.words(outline),
                            goal);
        }
        Lexicon strings = setup.strings().orElseThrow();
        Symbol constant = strings.entries().stream()
                .filter(entry -> entry.words().contains(loose.get(0)))
                .findFirst()
                .orElseThrow()
                .constant();
        return Prose.of(
                "{} comes from {}, which has the order {}, but the sentence has {}.",
                Prose.words(loose.subList(0, 1)),
                Use.typed(constant, setup.signature()),
                Use.order(constant, strings),
                Prose.words(outline));
    }

    private static Prose unwanted(Complaint complaint) {
        TermReading reading = (TermReading) complaint.unwanted().get(0);
        return reading.presentation().strings().isEmpty()
                ? Prose.of(
                        "The input is the image of a well-typed term, which starts with {}.",
                        Use.typed(reading.term().head(), reading.presentation().signature()))
                : letsIn(
                        Inquiry.culprits(complaint).get(0),
                        Use.typed(
                                Inquiry.culprits(complaint).get(0).constant(),
                                reading.presentation().signature()),
                        -1,
                        complaint);
    }

    /** Names the part of a constant's type that lets an unwanted reading in: an argument, or with −1 its result. */
    static Prose letsIn(Use use, int argument, Inquiry inquiry) {
        return letsIn(use, inquiry.typed(use.constant()), argument, inquiry.complaint);
    }

    private static Prose letsIn(Use use, Prose typed, int argument, Complaint complaint) {
        Prose part = argument < 0
                ? Prose.of(
                        "{} makes {} {}",
                        typed,
                        use.phrase(),
                        Prose.oneOf(use.constant().type().result().name()))
                : Prose.of(
                        "{} takes any {} as " + Use.argument(use.constant(), argument) + ", and {} is one",
                        typed,
                        Prose.formula(use.strings()
                                .source()
                                .notation()
                                .print(use.constant().type().parameters().get(argument))),
                        use.arguments().get(argument).phrase());
        return Prose.of(
                complaint.wanted().isEmpty() ? "The sentence is accepted because {}." : "In this reading {}.", part);
    }
}
