package org.catwalk.lesson.worksheet;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import org.catwalk.analysis.Expectation;
import org.catwalk.analysis.Suite;
import org.catwalk.export.Paper;
import org.catwalk.grammar.Grammar;
import org.catwalk.grammar.option.OptionException;
import org.catwalk.grammar.option.Settings;
import org.catwalk.limit.Budget;
import org.catwalk.parsing.Parser;
import org.catwalk.source.SourceText;

/**
 * A worksheet and its answer key.
 *
 * @param remarks what the teacher should know, such as a sentence that was expected to have a reading and has none
 * @param status {@code FAILED} if a verdict was not the expected one, and {@code UNDECIDED} if a sentence is left out
 */
public record ExerciseSheet(Paper questions, Paper key, List<String> remarks, Expectation.Status status) {
    private static final int MOST_SENTENCES = 200;

    /**
     * Parses each sentence under its own options, which override the given ones. A line that the suite repeats is set once.
     *
     * @param progress is told the share of the sentences that is done
     * @throws OptionException if an option is unusable, or there are no sentences or too many
     */
    public static ExerciseSheet of(
            Grammar grammar,
            SourceText source,
            List<Expectation> lines,
            Settings settings,
            SheetStyle style,
            DoubleConsumer progress,
            BooleanSupplier cancelled) {
        if (lines.isEmpty() || lines.size() > MOST_SENTENCES) {
            throw new OptionException(
                    "a worksheet needs from 1 to " + MOST_SENTENCES + " sentences, and there are " + lines.size());
        }
        SheetBuilder builder = new SheetBuilder(grammar, source, style);
        Set<List<Object>> seen = new HashSet<>();
        for (int i = 0; i < lines.size(); i++) {
            Budget.until(cancelled).check();
            Expectation line = lines.get(i);
            Settings own = Suite.forParsing(settings.overriddenBy(line.settings()));
            if (seen.add(List.of(line.words(), own))) {
                Parser parser = new Parser(grammar, own);
                builder.add(line, parser, parser.budget(cancelled));
            }
            progress.accept((i + 1.0) / lines.size());
        }
        return builder.finish();
    }
}
