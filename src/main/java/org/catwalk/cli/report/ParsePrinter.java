package org.catwalk.cli.report;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicInteger;
import org.catwalk.cli.option.ModelOption;
import org.catwalk.cli.terminal.Json;
import org.catwalk.cli.terminal.Terminal;
import org.catwalk.deduction.listing.Count;
import org.catwalk.grammar.Reading;
import org.catwalk.grammar.capability.Formats;
import org.catwalk.grammar.capability.ResultFields;
import org.catwalk.grammar.capability.Scored;
import org.catwalk.limit.Budget;
import org.catwalk.parsing.Parse;
import org.catwalk.parsing.Verdict;
import org.catwalk.semantics.model.Model;
import org.catwalk.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * Prints parses as text, as JSON or in a formalism's own format.
 *
 * @param figure the view in which text draws a reading
 * @param most how many readings are listed
 * @param model where each reading is judged true or false
 */
public record ParsePrinter(String format, String figure, boolean terms, int most, Optional<Model> model) {
    /** Prints the parse of the sentence with this number, counting from 1, within what is left of its budget. */
    public void print(int sentence, Parse parse, Budget budget, Terminal terminal) {
        switch (format) {
            case "json" -> {
                if (parse.parser().vocabulary().isEmpty()) {
                    parse.explanation().forEach(reason -> terminal.complain(Words.join(parse.words()) + ": " + reason));
                }
                Json.print(json(parse, budget), terminal);
            }
            case "text" -> text(parse, budget, terminal);
            default -> formatted(sentence, parse, budget, terminal);
        }
    }

    /** Only readings go to standard output, which must stay a file of that format. */
    private void formatted(int sentence, Parse parse, Budget budget, Terminal terminal) {
        AtomicInteger listed = new AtomicInteger();
        Object total = requireNonNullElse(count(parse.count()), "?");
        parse.list(
                        most,
                        budget,
                        reading -> terminal.print(reading.as(Formats.Source.class)
                                .orElseThrow()
                                .format(
                                        format,
                                        new Formats.Numbering(sentence, listed.incrementAndGet(), total.toString()))))
                .ifPresent(limit -> terminal.complain("the listing stopped: " + limit));
        if (parse.verdict() != Verdict.ACCEPTED) {
            terminal.complain(parse.verdict().word() + ": " + Words.join(parse.words()));
        }
    }

    public Map<String, @Nullable Object> json(Parse parse, Budget budget) {
        long start = System.nanoTime();
        List<Map<String, @Nullable Object>> readings = new ArrayList<>();
        Budget judging = parse.parser().budget(() -> false);
        Optional<String> cut = parse.list(most, budget, reading -> readings.add(fields(reading, judging, budget)));
        Map<String, @Nullable Object> json = Json.object();
        json.put("sentence", String.join(" ", parse.sentence().typed()));
        json.put("tokens", parse.tokens());
        json.put("verdict", parse.verdict().word());
        json.put("count", count(parse.count()));
        json.put("readings", readings);
        if (!parse.unknownWords().isEmpty()) {
            Map<String, @Nullable Object> near = Json.object();
            parse.unknownWords().forEach(word -> near.put(word, parse.nearSpellings(word)));
            json.put("unknownWords", parse.unknownWords());
            json.put("nearSpellings", near);
        }
        if (!parse.sentence().guessed().isEmpty()) {
            json.put("guessedWords", parse.sentence().guessed());
        }
        Optional.of(parse.limit())
                .filter(limit -> !limit.isEmpty())
                .or(() -> cut)
                .ifPresent(limit -> json.put("limit", limit));
        parse.secondOpinion().ifPresent(opinion -> json.put(opinion.field(), opinion.value()));
        json.put("algorithm", parse.parser().algorithm().name());
        parse.parser().algorithm().as(ResultFields.class).ifPresent(own -> json.putAll(own.resultFields()));
        Map<String, @Nullable Object> stats = Json.object();
        stats.put("items", parse.items());
        double millis = parse.millis() + (System.nanoTime() - start) / 1e6;
        stats.put("millis", BigDecimal.valueOf(millis).setScale(3, RoundingMode.HALF_UP));
        json.put("stats", stats);
        return json;
    }

    private Map<String, @Nullable Object> fields(Reading reading, Budget judging, Budget budget) {
        Map<String, @Nullable Object> json = Scored.withScore(reading);
        ModelOption.evaluate(reading, model, judging, budget).ifPresent(truth -> json.putAll(truth.fields()));
        return json;
    }

    private static @Nullable Object count(Count count) {
        if (count instanceof Count.Finite finite) {
            return finite.value();
        }
        return count instanceof Count.Infinite ? "infinite" : null;
    }

    /** Prints the sentence and its verdict. */
    public static void heading(Parse parse, Terminal terminal) {
        terminal.print(Words.join(parse.words()));
        terminal.print(parse.verdict().word() + ": " + parse.tally() + " ("
                + parse.parser().algorithm().name() + ", " + parse.effort() + ")");
        parse.secondOpinion().ifPresent(opinion -> terminal.print("  " + opinion.text()));
        if (!parse.sentence().guessed().isEmpty()) {
            terminal.print("  Guessed from a pattern: "
                    + String.join(", ", parse.sentence().guessed()));
        }
    }

    private void text(Parse parse, Budget budget, Terminal terminal) {
        heading(parse, terminal);
        parse.explanation().forEach(line -> terminal.print("  " + line));
        AtomicInteger listed = new AtomicInteger();
        Budget judging = parse.parser().budget(() -> false);
        Optional<String> cut = parse.list(most, budget, reading -> {
            String headline = reading.headline();
            OptionalLong score = Scored.of(reading);
            terminal.print("\nReading " + listed.incrementAndGet()
                    + (score.isPresent() ? " (score " + Scored.decimal(score.getAsLong()) + ")" : "")
                    + (headline.isEmpty() ? "" : ": " + headline));
            ModelOption.evaluate(reading, model, judging, budget)
                    .ifPresent(truth -> terminal.print("In the model: " + truth.summary()));
            terminal.print("");
            terminal.print(budget.govern(() -> reading.figure(figure, terms).text(terminal.columns())));
        });
        if (cut.isPresent()) {
            terminal.print("\nThe listing stopped: " + cut.get() + ".");
        } else if (most > 0 && parse.count().exceeds(BigInteger.valueOf(most))) {
            boolean ranked = parse.parser().settings().best().isPresent();
            terminal.print(
                    "\nThere are more readings; " + (ranked ? "a greater --best" : "--max-readings") + " lists them.");
        }
        terminal.print("");
    }
}
