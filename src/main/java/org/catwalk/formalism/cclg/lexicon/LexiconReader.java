package org.catwalk.formalism.cclg.lexicon;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.catwalk.category.Categories;
import org.catwalk.category.Category;
import org.catwalk.formalism.cclg.description.Description;
import org.catwalk.formalism.cclg.description.Evaluation;
import org.catwalk.formalism.cclg.description.Expression;
import org.catwalk.formalism.cclg.description.ExpressionPrinter;
import org.catwalk.formalism.cclg.description.Formula;
import org.catwalk.formalism.cclg.description.Type;
import org.catwalk.grammar.Hint;
import org.catwalk.source.Diagnostic;
import org.catwalk.source.Scanner;
import org.catwalk.source.SourceText;
import org.catwalk.source.Span;
import org.catwalk.source.SyntaxException;
import org.catwalk.source.Token;
import org.catwalk.text.Words;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.KosarajuStrongConnectivityInspector;
import org.jgrapht.graph.DirectedPseudograph;

/** Reads a file a statement at a time. After an error it goes on past the next semicolon. */
public final class LexiconReader {
    /** Macros can double a description many times over. */
    private static final int MOST_MOVES = 1_000_000;

    private final SourceText source;
    private final Scanner in;
    private final List<Diagnostic> errors = new ArrayList<>();
    private final List<Diagnostic> warnings = new ArrayList<>();
    private final CategoryTable categories = new CategoryTable(new Categories());
    private final Map<String, Macro> macros = new LinkedHashMap<>();
    private final Set<String> usedMacros = new HashSet<>();
    private final List<Entry> entries = new ArrayList<>();
    private final List<Transformation> transformations = new ArrayList<>();
    private final List<Hint> hints = new ArrayList<>();

    private LexiconReader(SourceText source, Consumer<Token> tokens) {
        this.source = source;
        this.in = Scanner.overLines(source, "%", "\n", tokens);
    }

    /** The lexicon, unless there are errors. */
    public static Optional<Lexicon> read(SourceText source, Consumer<Token> tokens, Consumer<Diagnostic> diagnostics) {
        LexiconReader reader = new LexiconReader(source, tokens);
        boolean declared = reader.attempt(reader::declarations);
        while (!reader.in.atEnd()) {
            reader.attempt(reader::statement);
        }
        // With the declarations in doubt, every use of a category would be reported too.
        reader.errors.stream()
                .filter(error -> declared
                        || error.equals(reader.errors.get(0))
                        || !error.message().startsWith("unknown category"))
                .forEach(diagnostics);
        if (!reader.errors.isEmpty()) {
            return Optional.empty();
        }
        Lexicon lexicon = reader.lexicon();
        reader.warnings.forEach(diagnostics);
        reader.macros.values().stream()
                .filter(macro -> !reader.usedMacros.contains(macro.name()))
                .forEach(macro -> diagnostics.accept(
                        Diagnostic.warning(macro.span(), "the macro '" + macro.name() + "' is never used")));
        new Warnings(lexicon, source, diagnostics).check();
        return Optional.of(lexicon);
    }

    private Lexicon lexicon() {
        Graph<Category, Transformation> graph = new DirectedPseudograph<>(null, null, false);
        for (Transformation rule : transformations) {
            graph.addVertex(rule.from());
            graph.addVertex(rule.to());
            graph.addEdge(rule.from(), rule.to(), rule);
        }
        List<List<Transformation>> cycles = new KosarajuStrongConnectivityInspector<>(graph)
                .getStronglyConnectedComponents().stream()
                        .map(component -> transformations.stream()
                                .filter(component::containsEdge)
                                .toList())
                        .filter(cycle -> !cycle.isEmpty())
                        .toList();
        return new Lexicon(
                categories,
                categories.usualGoal().orElseThrow(),
                List.copyOf(entries),
                Collections.unmodifiableMap(entries.stream().collect(Collectors.groupingBy(Entry::word))),
                List.copyOf(transformations),
                cycles,
                List.copyOf(hints));
    }

    private boolean attempt(Runnable statement) {
        try {
            statement.run();
            in.expect(";", Token.Kind.PUNCTUATION, "';'");
            return true;
        } catch (SyntaxException e) {
            errors.add(e.diagnostic());
            in.skipPast(";");
            return false;
        }
    }

    private void declarations() {
        if (!Syntax.keyword(in, "Base_Categories")) {
            throw in.expected("'Base_Categories' to begin the file");
        }
        in.separated(",", () -> {
            Span name = in.atEnd() ? in.last() : in.next();
            Category category = categories.declare(in);
            return hints.add(new Hint(name, category + " has the type " + categories.typeOf(category)));
        });
        if (!in.sees(";")) {
            throw in.expected("',' and a further category, or ';'");
        }
    }

    private void statement() {
        int start = in.start();
        if (Syntax.keyword(in, "let")) {
            macro();
        } else if (Syntax.keyword(in, "lex")) {
            String word = word();
            Span span = in.last();
            in.expect(",", Token.Kind.PUNCTUATION, "',' and a category");
            Category category = categories.read(in);
            in.expect(",", Token.Kind.PUNCTUATION, "',' and a description");
            entries.add(new Entry(
                    word,
                    span,
                    category,
                    definition(
                            categories.typeOf(category), "the category " + categories.print(category), word, start)));
        } else if (Syntax.keyword(in, "transformation")) {
            Category from = categories.read(in);
            in.expect("=", Token.Kind.PUNCTUATION, "'=' and the category that it gives");
            Category to = categories.read(in);
            in.expect(":", Token.Kind.PUNCTUATION, "':' and a description");
            int number = transformations.size() + 1;
            Type type = Type.function(categories.typeOf(from), categories.typeOf(to));
            transformations.add(
                    new Transformation(number, from, to, definition(type, "the transformation", "t" + number, start)));
        } else {
            throw in.expected("'lex', 'let' or 'transformation'");
        }
    }

    private String word() {
        if (!in.seesQuotation()) {
            return Syntax.name(in, Token.Kind.WORD, "a word, in quotation marks or as a name");
        }
        int closer = in.peek() == '"' ? '"' : '”';
        int start = in.start();
        int end = in.skip(start + 1, c -> c != closer && !Words.isSpace(c));
        if (in.at(end) != closer || end == start + 1) {
            in.takeTo(end, Token.Kind.WORD);
            throw new SyntaxException(in.last(), "expected one word with no white space, and then '\"'");
        }
        String quoted = in.takeTo(end + 1, Token.Kind.WORD);
        return quoted.substring(1, quoted.length() - 1);
    }

    private Definition definition(Type type, String owner, String name, int start) {
        ExpressionReader reader = new ExpressionReader(in, macros, warnings::add);
        Expression written = reader.read(type, owner);
        note(reader);
        if (!in.sees(";")) {
            throw in.expected("';'");
        }
        Span span = in.since(start);
        AtomicInteger moves = new AtomicInteger();
        Runnable tick = () -> {
            if (moves.incrementAndGet() > MOST_MOVES) {
                throw new SyntaxException(span, "with its macros expanded, this description is too large");
            }
        };
        // A broken macro stands in with no meaning, so nothing can be evaluated once there is an error.
        return new Definition(
                written,
                errors.isEmpty()
                        ? Evaluation.normalForm(written, type, name, tick)
                        : new Description(type, Formula.of(true)),
                span);
    }

    private void macro() {
        String name = Syntax.name(in, Token.Kind.ABBREVIATION, "a name for the macro");
        Span span = in.last();
        Macro earlier = macros.get(name);
        if (earlier != null) {
            throw new SyntaxException(span, "the macro '" + name + "' is already defined, on line " + earlier.line());
        }
        Map<String, Span> parameters = new LinkedHashMap<>();
        if (in.accept("(", Token.Kind.OPENING)) {
            Syntax.parenthesised(in, () -> in.separated(",", () -> parameter(parameters)));
        }
        ExpressionReader reader = new ExpressionReader(in, Map.copyOf(macros), warnings::add);
        int line = source.lineOf(span.start());
        macros.put(
                name,
                new Macro(name, span, line, parameters.size(), new Expression.Truth(true), Inferred.description()));
        in.expect("=", Token.Kind.PUNCTUATION, "'='");
        ExpressionReader.Typed body = reader.macro(parameters);
        Macro macro = new Macro(name, span, line, parameters.size(), body.expression(), body.type());
        macros.put(name, macro);
        hints.add(new Hint(span, macro.describe()));
        note(reader);
    }

    private String parameter(Map<String, Span> parameters) {
        String name = Syntax.name(in, Token.Kind.VARIABLE, "a parameter");
        if (parameters.putIfAbsent(name, in.last()) != null) {
            throw new SyntaxException(in.last(), "the parameter '" + name + "' is given twice");
        }
        return name;
    }

    private void note(ExpressionReader reader) {
        reader.uses.forEach((span, macro) -> {
            usedMacros.add(macro.name());
            hints.add(new Hint(span, macro.describe() + "\n" + ExpressionPrinter.print(macro.expression(), 300)));
        });
    }
}
