package org.catwalk;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.catwalk.analysis.Generation;
import org.catwalk.analysis.Suite;
import org.catwalk.deduction.listing.Count;
import org.catwalk.deduction.trace.Step;
import org.catwalk.deduction.trace.Trace;
import org.catwalk.figure.drawing.Box;
import org.catwalk.figure.drawing.Drawing;
import org.catwalk.figure.drawing.Shape;
import org.catwalk.formalism.Formalisms;
import org.catwalk.grammar.Grammar;
import org.catwalk.grammar.Loaded;
import org.catwalk.grammar.Reading;
import org.catwalk.grammar.option.OptionException;
import org.catwalk.grammar.option.Settings;
import org.catwalk.limit.Budget;
import org.catwalk.parsing.Parse;
import org.catwalk.parsing.Parser;
import org.catwalk.parsing.Verdict;
import org.catwalk.source.FileException;
import org.catwalk.source.Resources;
import org.catwalk.source.SourceText;
import org.catwalk.source.Token;
import org.catwalk.text.Words;

/** Grammars and parses for tests, from text or from the samples. */
public final class Examples {
    private Examples() {}

    /** Each diagnostic as {@code LINE:COLUMN: severity: message}. */
    public static List<String> diagnostics(String extension, String text) {
        SourceText source = new SourceText("", text);
        return load(extension, source).diagnostics().stream()
                .map(diagnostic -> diagnostic.headline(source).substring(1))
                .toList();
    }

    public static Grammar grammar(String extension, String text) {
        return load(extension, new SourceText("", text))
                .grammar()
                .orElseThrow(() -> new AssertionError(diagnostics(extension, text) + " in\n" + text));
    }

    public static Stream<String> samples() {
        return Formalisms.ALL.stream()
                .flatMap(formalism -> Resources.text("samples/" + formalism.extension() + "/index.txt")
                        .lines());
    }

    public static Suite suite(String sample) {
        return Suite.read(new SourceText(
                sample, Resources.text("samples/" + extension(sample) + "/" + Suite.nameBeside(sample))));
    }

    public static Optional<Parser> ifUsable(Grammar grammar, Settings settings) {
        try {
            return Optional.of(new Parser(grammar, settings));
        } catch (OptionException unsuited) {
            return Optional.empty();
        }
    }

    /** Fails unless generating gives the strings that parse, in order. */
    public static void assertGenerates(Parser parser, int longest) {
        List<List<String>> accepted = new ArrayList<>();
        List<List<String>> strings = List.of(List.of());
        List<String> words = parser.vocabulary().orElseThrow().stream()
                .sorted(Words.BY_CODE_POINT)
                .toList();
        for (int length = 0; length <= longest; length++) {
            strings.stream()
                    .filter(string -> parser.parse(string).verdict() == Verdict.ACCEPTED)
                    .forEach(accepted::add);
            strings = strings.stream()
                    .limit(length < longest ? Long.MAX_VALUE : 0)
                    .flatMap(start -> words.stream()
                            .map(word -> Stream.concat(start.stream(), Stream.of(word))
                                    .toList()))
                    .toList();
        }
        List<List<String>> generated = new ArrayList<>();
        Generation.run(parser, longest, Budget.unlimited(), generated::add);
        assertThat(generated).isEqualTo(accepted);
    }

    public static String sampleText(String name) {
        return Resources.text("samples/" + extension(name) + "/" + name);
    }

    public static Grammar sample(String name) {
        return grammar(extension(name), sampleText(name));
    }

    /** The options are names and values in turn. */
    public static Parser parser(Grammar grammar, String... options) {
        Settings settings = Settings.DEFAULT;
        for (int i = 0; i < options.length; i += 2) {
            settings = settings.with(options[i], options[i + 1]);
        }
        return new Parser(grammar, settings);
    }

    public static Parse parse(Grammar grammar, String sentence, String... options) {
        return parser(grammar, options).parse(Words.ofSentence(sentence));
    }

    public static List<Step> steps(Grammar grammar, String sentence, String... options) {
        List<Step> steps = new ArrayList<>();
        Parser parser = parser(grammar, options);
        parser.parse(Words.ofSentence(sentence), parser.budget(() -> false), Trace.to(steps::add, true));
        return steps;
    }

    public static List<Reading> readings(Parse parse, int most) {
        List<Reading> readings = new ArrayList<>();
        assertThat(parse.list(most, Budget.unlimited(), readings::add)).isEmpty();
        return readings;
    }

    public static Reading first(Parse parse) {
        return parse.reading(BigInteger.ZERO, Budget.unlimited());
    }

    public static List<Object> field(Parse parse, String name) {
        return readings(parse, 1000).stream()
                .map(reading -> reading.fields().get(name))
                .toList();
    }

    public static Count exactly(long count) {
        return new Count.Finite(BigInteger.valueOf(count));
    }

    public static BigInteger binomial(int n, int k) {
        BigInteger value = BigInteger.ONE;
        for (int i = 1; i <= k; i++) {
            value = value.multiply(BigInteger.valueOf(n - k + i)).divide(BigInteger.valueOf(i));
        }
        return value;
    }

    public static Count catalan(int n) {
        return new Count.Finite(binomial(2 * n, n).divide(BigInteger.valueOf(n + 1)));
    }

    /** Fails if a text of the drawing lies on another, or sticks out. */
    public static void assertLegible(Drawing drawing) {
        List<Shape.Text> texts = drawing.texts();
        assertThat(texts).isNotEmpty();
        Box page = new Box(0, 0, drawing.width(), drawing.height()).grown(0.01, 0.01);
        for (int i = 0; i < texts.size(); i++) {
            Box box = texts.get(i).bounds();
            if (!page.contains(box.x(), box.y()) || !page.contains(box.right(), box.bottom())) {
                throw new AssertionError(texts.get(i) + " sticks out of " + page);
            }
            for (int j = 0; j < i; j++) {
                if (box.grown(-0.1, -2).meets(texts.get(j).bounds().grown(-0.1, -2))) {
                    throw new AssertionError(texts.get(i) + " lies on " + texts.get(j));
                }
            }
        }
    }

    public static List<String> texts(Drawing drawing) {
        return drawing.texts().stream().map(text -> text.caption().text()).toList();
    }

    private static String extension(String name) {
        return name.substring(name.indexOf('.') + 1);
    }

    private static Loaded load(String extension, SourceText source) {
        try {
            return Formalisms.of("." + extension).read(source, Token.IGNORED);
        } catch (FileException e) {
            throw new AssertionError(e);
        }
    }
}
