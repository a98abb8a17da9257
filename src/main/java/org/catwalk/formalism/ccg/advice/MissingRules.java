package org.catwalk.formalism.ccg.advice;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.catwalk.formalism.ccg.category.Category;
import org.catwalk.formalism.ccg.category.Category.Functor;
import org.catwalk.formalism.ccg.category.Category.Primitive;
import org.catwalk.formalism.ccg.category.Feature;
import org.catwalk.formalism.ccg.category.Matching;
import org.catwalk.formalism.ccg.category.Slash;
import org.catwalk.formalism.ccg.lexicon.Entry;
import org.catwalk.formalism.ccg.lexicon.Lexicon;
import org.catwalk.formalism.ccg.parser.CcgCalculus;
import org.catwalk.formalism.ccg.parser.Phrases;
import org.catwalk.formalism.ccg.parser.Phrases.Found;
import org.catwalk.formalism.ccg.parser.Tokens;
import org.catwalk.formalism.ccg.rule.Combinator;
import org.catwalk.formalism.ccg.rule.Phrase;
import org.catwalk.formalism.ccg.rule.Raising;
import org.catwalk.formalism.ccg.rule.RuleSet;
import org.catwalk.grammar.advice.Candidate;
import org.catwalk.grammar.advice.Slip;
import org.catwalk.limit.Budget;
import org.catwalk.source.Span;
import org.catwalk.text.Prose;

/** Proposes a {@code unary} or {@code raise} line that the file lacks. */
final class MissingRules {
    /** The longest phrases suggest the likeliest rules, and each guess costs a parse. */
    private static final int MOST_GUESSES = 16;

    /** A rule changes more sentences than an entry does, so only the suite can speak for it against one. */
    private static final double DOUBT = 2;

    private final CcgCalculus calculus;
    private final Lexicon lexicon;
    private final List<String> words;
    private final Map<String, Candidate> byLine = new LinkedHashMap<>();

    private MissingRules(CcgCalculus calculus, List<String> words) {
        this.calculus = calculus;
        this.lexicon = calculus.lexicon();
        this.words = words;
    }

    static List<Candidate> of(CcgCalculus calculus, List<String> words, Budget budget) {
        Lexicon lexicon = calculus.lexicon();
        if (lexicon.set() == RuleSet.Name.NLTK || lexicon.ownRules().count() > RuleSlips.MOST_RULES) {
            return List.of();
        }
        MissingRules missing = new MissingRules(calculus, words);
        Tokens tokens = Tokens.of(lexicon, words);
        List<Found> phrases = Phrases.of(calculus, tokens, budget).found();
        for (Found left : phrases) {
            budget.tick();
            for (Found right : phrases) {
                if (left.to() == right.from() && missing.byLine.size() < MOST_GUESSES) {
                    missing.asArgument(right, left, true);
                    missing.asArgument(left, right, false);
                    missing.asModifier(left, right);
                }
            }
        }
        if (lexicon.hasRaiseLines() || lexicon.set() == RuleSet.Name.BANK) {
            Raising.calledForBy(tokens.entries().stream().flatMap(List::stream).map(Entry::category)).stream()
                    .limit(MOST_GUESSES)
                    .forEach(missing::raising);
        }
        return List.copyOf(missing.byLine.values());
    }

    /** A phrase may have to become the primitive that its neighbour seeks, as a bare noun becomes a noun phrase. */
    private void asArgument(Found phrase, Found seeker, boolean forward) {
        if (phrase.category() instanceof Primitive found
                && isOrdinary(found)
                && seeker.category() instanceof Functor functor
                && functor.seeks(forward)
                && functor.argument() instanceof Primitive sought
                && !sought.isNamed(found.name())
                && calculus.changes(Phrase.of(found)).stream()
                        .noneMatch(made -> Matching.matches(
                                Matching.Style.UNIFICATION,
                                sought,
                                made.phrase().category()))) {
            // A rule that makes an argument of a whole sentence mends much, and is seldom what was meant.
            double doubt = calculus.isGoal(Phrase.of(found)) ? 2 : 0;
            Prose reason = Prose.of(
                    "{} seeks {} on its " + Slash.side(forward) + ", and no unary rule makes one of {}, which is {}.",
                    cited(seeker),
                    Prose.oneOf(sought.toString()),
                    cited(phrase),
                    Prose.oneOf(found.toString()));
            propose("unary " + found + " => " + new Primitive(sought.name(), passedOn(found, sought)), doubt, reason);
            propose("unary " + found.name() + " => " + sought.name(), doubt + 0.2, reason);
        }
    }

    private static List<Feature> passedOn(Primitive found, Primitive sought) {
        return found.features().stream()
                .filter(feature ->
                        !feature.value().isVariable() && !feature.attribute().isEmpty())
                .filter(feature -> sought.features().stream()
                        .anyMatch(other -> other.attribute().equals(feature.attribute())))
                .toList();
    }

    /** A phrase that lacks one argument may modify what stands before it, as a reduced relative clause does. */
    private void asModifier(Found head, Found phrase) {
        if (head.category() instanceof Primitive modified
                && isOrdinary(modified)
                && phrase.category() instanceof Functor functor
                && functor.size() == 2
                && !functor.isOpen()
                && functor.result() instanceof Primitive result
                && !result.isNamed(modified.name())
                && result.features().stream()
                        .anyMatch(feature -> !feature.value().isVariable())) {
            String modifier = modified.name() + "\\" + modified.name();
            propose(
                    "unary " + functor + " => " + modifier,
                    0.5,
                    Prose.of(
                            "{} is {}, and no unary rule makes of it the {} that would modify {}.",
                            cited(phrase),
                            Prose.oneOf(functor.toString()),
                            Prose.formula(modifier),
                            cited(head)));
        }
    }

    private static boolean isOrdinary(Primitive category) {
        return !Primitive.isBuiltIn(category.name());
    }

    private void raising(Raising rule) {
        Category input = rule.input();
        propose(
                "raise " + input + " => " + rule.raised(),
                -1,
                Prose.of(
                        "This sentence needs {} to be raised to {}, and no raise line allows that.",
                        Prose.oneOf(input.toString()),
                        Prose.formula(rule.raised().toString())));
    }

    /** The line goes under the file's last rule or, if it has none, under its last statement. */
    private void propose(String line, double doubt, Prose reason) {
        Span after = Stream.<Combinator>concat(lexicon.ownRules(), lexicon.raising().stream())
                .flatMap(rule -> rule.source().stream())
                .max(Comparator.comparingInt(Span::start))
                .orElse(lexicon.layout().last());
        byLine.putIfAbsent(
                line,
                new Candidate(
                        Slip.MISSING_ENTRY,
                        "",
                        List.of(lexicon.layout().lineAfter(after, line)),
                        DOUBT + doubt,
                        Prose.of("Add the rule {}.", Prose.formula(line)),
                        () -> reason));
    }

    private Prose cited(Found phrase) {
        return Prose.words(words.subList(phrase.from(), phrase.to()));
    }
}
