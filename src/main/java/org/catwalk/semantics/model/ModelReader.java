package org.catwalk.semantics.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.catwalk.source.Diagnostic;
import org.catwalk.source.Fix;
import org.catwalk.source.Scanner;
import org.catwalk.source.SourceText;
import org.catwalk.source.Span;
import org.catwalk.source.SyntaxException;
import org.catwalk.source.Token;
import org.catwalk.text.Words;

/**
 * Reads a model in the format of NLTK's {@code Valuation.fromstring}. An error costs only its own line. Values nest at
 * most {@value Scanner#MAX_NESTING} deep.
 *
 * <pre>
 * line  = NAME "=>" value                 the arrow may be longer, and # starts a comment
 * value = INDIVIDUAL | "True" | "False" | "{" [value {"," value}] "}" | "(" value {"," value} ")"
 * </pre>
 */
public final class ModelReader {
    private static final Pattern TRIPLE_QUOTE = Pattern.compile("\"\"\"|(?<![\\p{L}\\p{N}'])'{3}");
    private static final Pattern ARROW = Pattern.compile("=++>");
    private static final Pattern OTHER_ARROW = Pattern.compile("[-:]*+[=>→⇒↦]++|:");

    /** The model has the lines that could be read. */
    public record Read(Model model, List<Diagnostic> diagnostics) {
        public boolean hasErrors() {
            return diagnostics.stream().anyMatch(Diagnostic::isError);
        }
    }

    private final SourceText source;
    private final Consumer<Token> tokens;
    private final Map<String, Datum> values = new LinkedHashMap<>();
    private final Map<String, Integer> lines = new HashMap<>();
    private final List<Diagnostic> diagnostics = new ArrayList<>();

    private ModelReader(SourceText source, Consumer<Token> tokens) {
        this.source = source;
        this.tokens = tokens;
    }

    public static Read read(SourceText source, Consumer<Token> tokens) {
        ModelReader reader = new ModelReader(source, tokens);
        Optional<Span> string = pythonString(source.text());
        Span part = string.orElse(new Span(0, source.text().length()));
        for (int number = source.lineOf(part.start()); number <= source.lineOf(part.end()); number++) {
            Span line = source.line(number);
            reader.line(
                    new Span(Math.max(line.start(), part.start()), Math.min(line.end(), part.end())),
                    string.isPresent());
        }
        return new Read(new Model(reader.values), List.copyOf(reader.diagnostics));
    }

    public static Read read(String text) {
        return read(new SourceText("", text), Token.IGNORED);
    }

    /** Returns the inside of the first string in triple quotes, as a model pasted from NLTK's documents has one. */
    private static Optional<Span> pythonString(String text) {
        Matcher opening = TRIPLE_QUOTE.matcher(text);
        int close = opening.find() ? text.indexOf(opening.group(), opening.end()) : -1;
        return close < 0
                ? Optional.empty()
                : Optional.of(new Span(opening.end() + (text.startsWith("\\\n", opening.end()) ? 1 : 0), close));
    }

    private void line(Span line, boolean pasted) {
        int hash = source.text(line).indexOf('#');
        int end = hash < 0 ? line.end() : line.start() + hash;
        Scanner in = Scanner.uncommented(source, new Span(line.start(), end), tokens);
        try {
            if (pasted) {
                in.accept("...", Token.Kind.COMMENT);
            }
            if (!in.atEnd()) {
                statement(in);
            }
        } catch (SyntaxException e) {
            diagnostics.add(e.diagnostic());
        }
        if (hash >= 0) {
            tokens.accept(new Token(Token.Kind.COMMENT, new Span(end, line.end())));
        }
    }

    private void statement(Scanner in) {
        String first = in.text(new Span(in.start(), in.skip(in.start(), c -> !Words.isSpace(c))));
        int length = first.contains("=>") ? first.indexOf("=>") : first.length();
        while (first.startsWith("=", length) && length > 0 && first.charAt(length - 1) == '=') {
            length--;
        }
        int end = in.start() + length;
        if (end == in.start()) {
            throw in.expected("a name before the arrow");
        }
        String name = in.takeTo(
                end, Model.isDomain(in.text(new Span(in.start(), end))) ? Token.Kind.KEYWORD : Token.Kind.CONSTANT);
        Span place = in.last();
        int arrow = in.matchAt(in.start(), ARROW);
        if (arrow == 0) {
            Diagnostic missing = in.expected("'=>' and a value").diagnostic();
            int other = in.matchAt(in.start(), OTHER_ARROW);
            throw new SyntaxException(
                    other == 0 ? missing : missing.with(Fix.replacing(new Span(in.start(), in.start() + other), "=>")));
        }
        in.takeTo(in.start() + arrow, Token.Kind.PUNCTUATION);
        Integer earlier = lines.putIfAbsent(name, source.lineOf(place.start()));
        Datum value = value(in);
        in.expectEnd("the end of the line; several members go in braces, as in {a, b}");
        if (earlier != null) {
            throw new SyntaxException(place, "'" + name + "' has a value already, on line " + earlier);
        }
        values.put(name, value);
    }

    private static Datum value(Scanner in) {
        if (in.accept("{", Token.Kind.OPENING)) {
            return new Datum.Members(in.enclosed(() -> in.sees("}") || in.atEnd() ? List.of() : parts(in), "}"));
        }
        if (in.accept("(", Token.Kind.OPENING)) {
            return Datum.row(in.enclosed(() -> parts(in), ")"));
        }
        String name = in.ahead(ModelReader::isInName);
        if (name.isEmpty()) {
            throw in.expected("a value: an individual, True, False, a set or a tuple");
        }
        boolean truth = name.equals("True") || name.equals("False");
        in.take(ModelReader::isInName, truth ? Token.Kind.KEYWORD : Token.Kind.VARIABLE);
        return truth ? new Datum.Truth(name.equals("True")) : new Datum.Individual(name);
    }

    private static List<Datum> parts(Scanner in) {
        List<Datum> parts = in.separated(",", () -> value(in));
        if (!in.atEnd() && (isInName(in.peek()) || in.sees("(") || in.sees("{"))) {
            throw in.expected("',' between the members");
        }
        return parts;
    }

    private static boolean isInName(int c) {
        return !Words.isSpace(c) && "{}(),#".indexOf(c) < 0;
    }
}
