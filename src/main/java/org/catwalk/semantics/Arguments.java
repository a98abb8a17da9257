package org.catwalk.semantics;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.catwalk.grammar.Grammar;
import org.catwalk.grammar.Reading;
import org.catwalk.grammar.capability.Interpreted;
import org.catwalk.grammar.capability.Meaningful;
import org.catwalk.grammar.option.Option;
import org.catwalk.grammar.option.OptionException;
import org.catwalk.grammar.option.Settings;
import org.catwalk.lambda.Logic;
import org.catwalk.lambda.Meaning;
import org.catwalk.lambda.Term;
import org.catwalk.lambda.TermPrinter;
import org.catwalk.lambda.TypeMismatch;
import org.catwalk.limit.Budget;
import org.catwalk.limit.LimitReached;
import org.catwalk.parsing.Parse;
import org.catwalk.parsing.Verdict;
import org.catwalk.semantics.countermodel.Argument;
import org.catwalk.semantics.truth.NoValue;
import org.catwalk.text.Words;

/** Makes the arguments that {@code entails} and {@code distinguish} look at. What is unusable throws {@link OptionException}. */
public final class Arguments {
    public static final Option MAX_SIZE = new Option("max-size", "N", "Try models of up to N individuals (default 4).");

    private static final int USUAL_SIZE = 4;
    private static final int MOST_CHOICES = 100;
    private static final int MOST_POOLED = 10;
    private static final int MOST_READINGS = 100_000;

    private Arguments() {}

    public static int maxSize(Settings settings) {
        return settings.number(MAX_SIZE, 1).orElse(USUAL_SIZE);
    }

    /** Returns a grammar's logic, which whatever is named needs. */
    public static Logic logic(Grammar grammar, Settings settings, String needer) {
        if (grammar.as(Interpreted.class).isEmpty()) {
            throw new OptionException(
                    needer + " does not apply to a ." + grammar.formalism().extension() + " grammar");
        }
        return Interpreted.of(grammar, settings)
                .orElseThrow(() -> new OptionException(
                        needer + " needs formulas, and this grammar has no lexicon into a signature with the type t"));
    }

    /** Returns the distinct formulas of a sentence's readings, or throws {@link LimitReached} if some are out of reach. */
    public static List<Term> formulas(Parse parse, Budget budget) {
        String sentence = "“" + Words.excerpt(parse.words()) + "”";
        if (!parse.limit().isEmpty()) {
            throw LimitReached.size(sentence + " is undecided: " + parse.limit());
        }
        if (parse.verdict() == Verdict.REJECTED) {
            throw new OptionException(sentence + " is rejected, so it has no formula. " + parse.reason());
        }
        Map<String, Term> distinct = new LinkedHashMap<>();
        eachReading(parse, budget, reading -> {
            Meaning meaning = Meaningful.of(reading)
                    .orElseThrow(
                            () -> new OptionException(sentence + " has no formula, as the grammar gives no meanings"));
            Term formula = normalForm(meaning, sentence);
            distinct.putIfAbsent(TermPrinter.formula(formula), formula);
            if (distinct.size() > MOST_CHOICES) {
                throw new OptionException(sentence + " has more than " + MOST_CHOICES + " formulas");
            }
        });
        return List.copyOf(distinct.values());
    }

    /** Visits every reading, or throws {@link LimitReached} if they are too many. */
    public static void eachReading(Parse parse, Budget budget, Consumer<Reading> visitor) {
        for (int i = 0; parse.count().exceeds(BigInteger.valueOf(i)); i++) {
            budget.check();
            if (i == MOST_READINGS) {
                throw LimitReached.size("“" + Words.excerpt(parse.words()) + "” has more than "
                        + Words.count(MOST_READINGS, "reading"));
            }
            visitor.accept(parse.reading(BigInteger.valueOf(i), budget));
        }
    }

    public static Term normalForm(Meaning meaning, String input) {
        return meaning.normalForm()
                .orElseThrow(() -> new OptionException(input + " reaches no normal form, so it has no formula"));
    }

    /** Returns one argument for each way to choose one formula of each input. The last input is the conclusion. */
    public static List<Argument> choices(List<List<Term>> inputs, Logic logic) {
        List<List<Term>> chosen = List.of(List.of());
        for (List<Term> formulas : inputs) {
            if (chosen.size() * formulas.size() > MOST_CHOICES) {
                throw new OptionException(
                        "there are more than " + MOST_CHOICES + " ways to choose a reading of each sentence");
            }
            chosen = chosen.stream()
                    .flatMap(earlier -> formulas.stream()
                            .map(next -> Stream.concat(earlier.stream(), Stream.of(next))
                                    .toList()))
                    .toList();
        }
        return chosen.stream().map(terms -> argument(terms, logic)).toList();
    }

    /** Returns the distinct formulas of all the inputs. */
    public static List<Term> pooled(List<List<Term>> inputs) {
        Map<String, Term> distinct = new LinkedHashMap<>();
        inputs.forEach(
                formulas -> formulas.forEach(formula -> distinct.putIfAbsent(TermPrinter.formula(formula), formula)));
        if (distinct.size() > MOST_POOLED) {
            throw new OptionException(
                    "there are " + distinct.size() + " formulas, and at most " + MOST_POOLED + " can be compared");
        }
        return List.copyOf(distinct.values());
    }

    /** Returns one argument for each ordered pair of the formulas. */
    public static List<Argument> pairs(List<Term> formulas, Logic logic) {
        formulas.forEach(formula -> argument(List.of(formula), logic));
        return formulas.stream()
                .flatMap(premise -> formulas.stream()
                        .filter(conclusion -> !conclusion.equals(premise))
                        .map(conclusion -> argument(List.of(premise, conclusion), logic)))
                .toList();
    }

    private static Argument argument(List<Term> terms, Logic logic) {
        try {
            return new Argument(terms, logic);
        } catch (TypeMismatch mismatch) {
            throw new OptionException(
                    "each formula must have the type t, with one type for each constant; here " + mismatch.describe());
        } catch (NoValue none) {
            throw new OptionException(none.getMessage());
        }
    }
}
