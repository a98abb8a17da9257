package org.catwalk.lesson;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.catwalk.analysis.Expectation;
import org.catwalk.analysis.Suite;
import org.catwalk.analysis.SuiteLine;
import org.catwalk.deduction.listing.Count;
import org.catwalk.deduction.trace.Trace;
import org.catwalk.grammar.Grammar;
import org.catwalk.grammar.LexicalEntry;
import org.catwalk.limit.Budget;
import org.catwalk.parsing.Parse;
import org.catwalk.parsing.Parser;
import org.catwalk.parsing.Verdict;
import org.catwalk.source.SourceText;
import org.catwalk.text.Prose;

/** Marks a grammar that must pass some lines of a suite, and says what is wrong at the first that fails. */
record SuiteCheck(Material material, Parser parser, String solution) {
    private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}]+");

    Mark mark(String lines, BooleanSupplier cancelled) {
        for (SuiteLine line : Suite.read(new SourceText("", lines)).lines()) {
            Expectation.Outcome outcome =
                    line.attempt(parser.grammar(), parser.settings(), material.models(), cancelled);
            if (outcome.status() == Expectation.Status.FAILED && line instanceof Expectation sentence) {
                return meaning(sentence, cancelled)
                        .orElseGet(() -> Mark.wrong(
                                "{} {}{}",
                                Prose.words(line.words()),
                                Prose.plain(outcome.reason()),
                                entry(line.words())
                                        .map(fault -> Prose.of(" {}", fault))
                                        .orElse(Prose.of(""))));
            }
            if (outcome.status() != Expectation.Status.PASSED) {
                return Mark.wrong("{}: {}", Prose.words(List.of(line.toString())), Task.sentence(outcome.reason()));
            }
        }
        return Mark.RIGHT;
    }

    /** Says so if the sentence is accepted and only its meaning is wrong. */
    private Optional<Mark> meaning(Expectation line, BooleanSupplier cancelled) {
        if (line.meaning().isEmpty()) {
            return Optional.empty();
        }
        Parser own = new Parser(parser.grammar(), parser.settings().overriddenBy(Suite.forParsing(line.settings())));
        Budget budget = own.budget(cancelled);
        Parse parse = own.parse(line.words(), budget, Trace.NONE);
        if (parse.verdict() != Verdict.ACCEPTED
                || line.count()
                        .filter(count -> !parse.count().equals(new Count.Finite(count)))
                        .isPresent()) {
            return Optional.empty();
        }
        String wanted = line.meaning().get();
        String found = parse.reading(BigInteger.ZERO, budget).headline();
        return Optional.of(
                found.isEmpty()
                        ? Mark.wrong(
                                "{} is accepted, but has no meaning. It should mean {}.",
                                Prose.words(line.words()),
                                Prose.formula(wanted))
                        : Mark.wrong(
                                "{} is accepted, but it means {} and should mean {}."
                                        + (names(found).equals(names(wanted))
                                                ? " The parts are right, but in the wrong places. A word's first λ takes the argument that it combines with first."
                                                : ""),
                                Prose.words(line.words()),
                                Prose.formula(found),
                                Prose.formula(wanted)));
    }

    private static List<String> names(String term) {
        return NAME.matcher(term).results().map(MatchResult::group).sorted().toList();
    }

    /** Sets the student's newest entry for a word of the sentence against the one that the solution adds. */
    private Optional<Prose> entry(List<String> words) {
        CategoryMistakes mistakes = new CategoryMistakes(parser);
        List<LexicalEntry> entries = parser.grammar().entries();
        Set<String> known = Set.copyOf(names(material.text()));
        for (LexicalEntry added :
                material.adding(solution).read().grammar().map(Grammar::entries).orElse(List.of())) {
            // An entry with a new category is passed over, as the student may have given that another name.
            if (added.source().start() < material.text().length()
                    || !words.containsAll(added.words())
                    || !known.containsAll(names(added.category()))) {
                continue;
            }
            List<String> own = entries.stream()
                    .filter(entry -> entry.words().equals(added.words()))
                    .map(LexicalEntry::category)
                    .toList();
            if (!own.isEmpty() && own.stream().noneMatch(category -> mistakes.same(category, added.category()))) {
                return Optional.of(Prose.of(
                        "Look at your entry for {}. {}",
                        Prose.words(added.words()),
                        mistakes.describe(own.get(own.size() - 1), added.category())));
            }
        }
        return Optional.empty();
    }
}
