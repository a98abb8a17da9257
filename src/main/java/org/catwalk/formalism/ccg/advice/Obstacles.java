package org.catwalk.formalism.ccg.advice;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catwalk.formalism.ccg.lexicon.Entry;
import org.catwalk.formalism.ccg.lexicon.Layout;
import org.catwalk.formalism.ccg.lexicon.RuleListReader;
import org.catwalk.formalism.ccg.parser.CcgCalculus;
import org.catwalk.formalism.ccg.parser.Phrases;
import org.catwalk.formalism.ccg.parser.Tokens;
import org.catwalk.formalism.ccg.reading.Tree;
import org.catwalk.formalism.ccg.rule.Combinator;
import org.catwalk.formalism.ccg.rule.Composition;
import org.catwalk.formalism.ccg.rule.Raising;
import org.catwalk.formalism.ccg.rule.RuleSet;
import org.catwalk.formalism.ccg.rule.Substitution;
import org.catwalk.grammar.advice.Alternative;
import org.catwalk.grammar.advice.Candidate;
import org.catwalk.grammar.advice.Complaint;
import org.catwalk.grammar.advice.Slip;
import org.catwalk.grammar.option.Option;
import org.catwalk.limit.Budget;
import org.catwalk.source.Edit;
import org.catwalk.source.SourceText;
import org.catwalk.source.Span;
import org.catwalk.text.Prose;

/** Finds the one rule that is off, degree that is too low or mode that keeps a sentence from being accepted. */
final class Obstacles {
    private static final Pattern MODE = Pattern.compile("(?<=[/\\\\])\\h*([⋄◇^×+⋆★*]|[.,]+(?=\\h*[\\p{L}(]))");

    /** Rules that a set lacks, and the item of a {@code rules} line that turns them on. */
    private record Lack(String item, RuleSet wider) {}

    private final CcgCalculus calculus;
    private final Layout layout;
    private final Complaint complaint;
    private final Budget budget;

    Obstacles(CcgCalculus calculus, Complaint complaint, Budget budget) {
        this.calculus = calculus;
        this.layout = calculus.lexicon().layout();
        this.complaint = complaint;
        this.budget = budget;
    }

    /** Proposes to edit the {@code rules} line, unless an option stands in for it. */
    List<Candidate> ruleEdits(Option option) {
        if (layout.rules().isEmpty() || complaint.settings().get(option).isPresent()) {
            return List.of();
        }
        List<Candidate> candidates = new ArrayList<>();
        for (Lack lack : lacks()) {
            used(lack.wider)
                    .ifPresent(reason -> candidates.add(new Candidate(
                            Slip.FEATURE,
                            "",
                            List.of(turningOn(lack)),
                            calculus.set()
                                            .name()
                                            .usual()
                                            .degrees()
                                            .keySet()
                                            .containsAll(lack.wider.degrees().keySet())
                                    ? 0.5
                                    : 1.5,
                            Prose.of("Turn on {} in the rules line.", Prose.formula(lack.item)),
                            () -> reason)));
        }
        return candidates;
    }

    /** Proposes a wider list for the option, or else the rules of the textbooks in place of NLTK's. */
    List<Alternative> alternatives(Option option) {
        Optional<String> given = complaint.settings().get(option);
        List<Alternative> alternatives = new ArrayList<>();
        for (Lack lack : given.isPresent() ? lacks() : List.<Lack>of()) {
            Matcher off = turningOff(lack, given.orElseThrow());
            String list = off.find() ? off.replaceFirst("") : given.orElseThrow() + "," + lack.item;
            // The adviser tries leaving the option out, which comes to the same.
            if (list.strip().equals(RuleListReader.DEFAULT)) {
                continue;
            }
            used(lack.wider)
                    .ifPresent(reason -> alternatives.add(new Alternative(
                            complaint.settings().with(option.name(), list),
                            0,
                            Prose.of("Use the rules {}.", Prose.formula(list)),
                            reason)));
        }
        if (given.isEmpty() && calculus.set().name() == RuleSet.Name.NLTK) {
            alternatives.add(
                    new Alternative(
                            complaint.settings().with(option.name(), "textbook"),
                            6,
                            Prose.of("Use the rules {}.", Prose.formula("textbook")),
                            Prose.of(
                                    "NLTK's rules cannot join these words, but the textbooks' can: they raise and compose more freely, and take a missing tag as open.")));
        }
        return alternatives;
    }

    /** Lists each way to turn on one rule or one more degree, and then each whole group. */
    private List<Lack> lacks() {
        RuleSet set = calculus.set();
        List<Lack> lacks = new ArrayList<>();
        RuleSet.GROUPS.forEach((group, rules) -> {
            if (rules.stream().noneMatch(set::has)) {
                lacks.add(new Lack(group, set.with(rules, 1)));
            }
            for (String rule : set.name() == RuleSet.Name.NLTK ? List.<String>of() : rules) {
                int highest =
                        RuleSet.COMPOSITION.contains(rule) ? Math.min(RuleSet.HIGHEST_DEGREE, set.degree(rule) + 2) : 1;
                IntStream.rangeClosed(set.degree(rule) + 1, highest)
                        .mapToObj(degree ->
                                new Lack(rule + (degree > 1 ? " " + degree : ""), set.with(List.of(rule), degree)))
                        .filter(lack -> used(lack.wider).isPresent())
                        .findFirst()
                        .ifPresent(lacks::add);
            }
        });
        return lacks;
    }

    /** Takes out the item that turned the rule off if there is one, and otherwise adds an item. */
    private Edit turningOn(Lack lack) {
        Span list = layout.rules().orElseThrow();
        Matcher off = turningOff(lack, layout.source().text(list));
        return off.find()
                ? new Edit(new Span(list.start() + off.start(), list.start() + off.end()), "")
                : new Edit(new Span(list.end(), list.end()), ", " + lack.item);
    }

    private static Matcher turningOff(Lack lack, String list) {
        return Pattern.compile("\\h*,\\h*no\\h+" + Pattern.quote(lack.item) + "(?=\\h*(,|$))")
                .matcher(list);
    }

    /** If these rules accept the sentence, says which step of its plainest derivation the present ones lack. */
    private Optional<Prose> used(RuleSet wider) {
        RuleSet set = calculus.set();
        return Phrases.of(calculus.with(wider), Tokens.of(calculus.lexicon(), complaint.words()), budget)
                .plainest(budget)
                .stream()
                .flatMap(tree -> tree.parts().stream())
                .filter(Tree.Node.class::isInstance)
                .map(Tree.Node.class::cast)
                .filter(node -> isOff(node.rule(), set))
                .findFirst()
                .map(node -> reason(node, set));
    }

    private static boolean isOff(Combinator rule, RuleSet set) {
        return rule instanceof Composition composition
                ? composition.degree() > set.degree(composition.family())
                : (rule instanceof Raising || rule instanceof Substitution) && !set.has(rule.title());
    }

    private Prose reason(Tree.Node node, RuleSet set) {
        Prose rule = Prose.formula(node.rule().title());
        Prose need = node.children().size() == 1
                ? Prose.of("{} must be raised by {}", words(node), rule)
                : Prose.of(
                        "{} and {} must be joined by {}",
                        words(node.children().get(0)),
                        words(node.children().get(1)),
                        rule);
        return node.rule() instanceof Composition composition && set.has(composition.family())
                ? Prose.of(
                        "{}, but its degree is too high: the rules allow only " + set.degree(composition.family())
                                + ".",
                        need)
                : Prose.of("{}, but that rule is turned off.", need);
    }

    private Prose words(Tree tree) {
        return Prose.words(complaint.words().subList(tree.from(), tree.to()));
    }

    /** Proposes to take each mode or mark off a slash that the sentence uses. */
    List<Candidate> modeEdits() {
        List<Candidate> candidates = new ArrayList<>();
        complaint.words().stream().distinct().forEach(word -> {
            for (Entry entry : calculus.lexicon().entriesOf(word)) {
                for (Span written : texts(entry)) {
                    MODE.matcher(layout.source().text(written))
                            .results()
                            .forEach(mode -> candidates.add(withoutMode(
                                    word,
                                    written,
                                    new Span(written.start() + mode.start(1), written.start() + mode.end(1)))));
                }
            }
        });
        return candidates;
    }

    /** Lists where the entry's category is written, with the families that it names. */
    private List<Span> texts(Entry entry) {
        List<String> names = List.of(layout.source().text(entry.categorySpan()).split("[^\\p{L}\\p{N}_]+", -1));
        return Stream.concat(
                        Stream.of(entry.categorySpan()),
                        layout.families().stream()
                                .filter(family -> names.contains(family.name())
                                        && family.source().start()
                                                < entry.source().start())
                                .map(Layout.Family::categorySpan))
                .toList();
    }

    private Candidate withoutMode(String word, Span written, Span mode) {
        SourceText source = layout.source();
        Prose sign = Prose.formula(source.text(mode));
        Prose category = Prose.formula(source.text(written));
        String effect = "^⋄◇.".contains(source.text(mode))
                ? "forbids crossing"
                : "×+".contains(source.text(mode)) ? "forbids harmonic composition" : "forbids composition";
        Prose cited = Prose.words(List.of(word));
        return new Candidate(
                Slip.FEATURE,
                word,
                List.of(new Edit(mode, "")),
                0.45,
                Prose.of("Take the {} off that slash of {}, in {}.", sign, cited, category),
                () -> Prose.of(
                        "The {} on a slash of {}, in {}, " + effect + ", which this sentence needs.",
                        sign,
                        cited,
                        category));
    }
}
