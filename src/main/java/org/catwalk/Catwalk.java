package org.catwalk;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.catwalk.deduction.trace.Trace;
import org.catwalk.formalism.Formalisms;
import org.catwalk.grammar.Formalism;
import org.catwalk.grammar.Grammar;
import org.catwalk.grammar.Loaded;
import org.catwalk.grammar.option.Settings;
import org.catwalk.limit.DeepStack;
import org.catwalk.parsing.Parser;
import org.catwalk.source.FileException;
import org.catwalk.source.TextFile;
import org.catwalk.text.Words;

/**
 * A grammar, ready to parse with. It is immutable and may be shared between threads.
 *
 * <pre>{@code
 * Result result = Catwalk.load(Path.of("english.pcg")).parse("John sleeps");
 * result.reading(0).get("semantics");
 * }</pre>
 */
public final class Catwalk {
    private final Grammar grammar;
    private final Parser parser;
    private final Settings settings;
    private final List<String> warnings;

    private Catwalk(Grammar grammar, Settings settings, List<String> warnings) {
        this.grammar = grammar;
        this.parser = DeepStack.call(() -> new Parser(grammar, settings));
        this.settings = settings;
        this.warnings = warnings;
    }

    /** Reads a grammar file. Its extension picks the formalism. */
    public static Catwalk load(Path file) throws IOException, GrammarException {
        return read(Formalisms.of(file.toString()), TextFile.read(file));
    }

    /**
     * Reads a grammar from text, as if from a file of this name.
     *
     * @throws IllegalArgumentException if the name's extension is that of no formalism
     */
    public static Catwalk read(String fileName, String text) throws GrammarException {
        try {
            return read(Formalisms.of(fileName), TextFile.decode(fileName, text.getBytes(UTF_8)));
        } catch (FileException e) {
            throw new IllegalArgumentException(e.getMessage(), e);
        }
    }

    private static Catwalk read(Formalism formalism, TextFile file) throws GrammarException {
        Loaded loaded = DeepStack.call(() -> formalism.read(file));
        List<String> messages = loaded.diagnostics().stream()
                .map(diagnostic -> diagnostic.headline(file.source()))
                .toList();
        return new Catwalk(
                loaded.grammar().orElseThrow(() -> new GrammarException(messages)), Settings.DEFAULT, messages);
    }

    /** Each as {@code FILE:LINE:COLUMN: warning: message}. */
    public List<String> warnings() {
        return warnings;
    }

    /**
     * The same grammar with an option of {@code catwalk parse} set, as in {@code with("goal", "np")} or
     * {@code with("timeout", "2.5")}.
     *
     * @throws IllegalArgumentException if the option does not apply to this grammar, or cannot have this value
     */
    public Catwalk with(String option, String value) {
        return new Catwalk(grammar, settings.with(option, value), warnings);
    }

    /** Parses the words between white space. Interrupting the thread ends the search, as a limit does. */
    public Result parse(String sentence) {
        return DeepStack.callInterruptibly(interrupted -> run(sentence, interrupted, Trace.NONE));
    }

    /**
     * Like {@link #parse}, and hands over each step as the parser takes it. The search and the consumer run on the
     * calling thread, so the size of its stack is one more limit.
     */
    public Result trace(String sentence, Consumer<TraceStep> steps) {
        return run(
                sentence,
                Thread.currentThread()::isInterrupted,
                Trace.to(step -> steps.accept(new TraceStep(step)), false));
    }

    private Result run(String sentence, BooleanSupplier cancelled, Trace trace) {
        return new Result(parser.parse(Words.ofSentence(sentence), parser.budget(cancelled), trace));
    }
}
