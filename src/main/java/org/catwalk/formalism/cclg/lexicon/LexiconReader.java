package org.catwalk.formalism.cclg.lexicon;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.catwalk.category.Categories;
import org.catwalk.category.Category;
import org.catwalk.formalism.cclg.description.Description;
import org.catwalk.formalism.cclg.description.Evaluation;
import org.catwalk.formalism.cclg.description.Expression;
import org.catwalk.formalism.cclg.description.Source;
import org.catwalk.formalism.cclg.description.Type;
import org.catwalk.source.Diagnostic;
import org.catwalk.source.Edit;
import org.catwalk.source.Fix;
import org.catwalk.source.Quotes;
import org.catwalk.source.Scanner;
import org.catwalk.source.SourceText;
import org.catwalk.source.Span;
import org.catwalk.source.SyntaxException;
import org.catwalk.source.Token;
import org.catwalk.text.Words;

/**
 * Reads a file a statement at a time. After an error it goes on past the next semicolon.
 *
 * <pre>
 * file      = "Base_Categories" decl {"," decl} ";" {feature ";"} {statement ";"}
 * statement = macro | schema | lex | transformation
 * schema    = "for" NAME "in" category {"," category} ":" (schema | lex | transformation)
 * </pre>
 */
public final class LexiconReader implements ExpressionReader.Listener {
    /** Macros can double a description many times over. */
    private static final int MOST_MOVES = 1_000_000;

    private static final int MOST_INSTANCES = 1000;

    private final SourceText source;
    private final List<Diagnostic> errors = new ArrayList<>();
    private final CategoryTable categories = new CategoryTable(new Categories());
    private final Features features = new Features();
    private final Macros macros;
    private final Warnings warnings;
    private final Precedents precedents;
    private final List<Entry> entries = new ArrayList<>();
    private final List<Transformation> transformations = new ArrayList<>();

    /** A broken macro stands in with no meaning, so nothing can be evaluated after one. */
    private boolean macroIsBroken;

    private boolean headerIsSound;
    private boolean pastFeatures;
    private int statementStart;

    /** This counts the instances of the present statement. Each reads the same text again. */
    private int instances;

    private int moves;

    private LexiconReader(SourceText source, Consumer<Token> tokens) {
        this.source = source;
        this.macros = new Macros(source);
        this.warnings = new Warnings(source);
        this.precedents = new Precedents(source, tokens, macros, this);
    }

    /** Returns the lexicon, unless there are errors. */
    public static Optional<Lexicon> read(SourceText source, Consumer<Token> tokens, Consumer<Diagnostic> diagnostics) {
        LexiconReader reader = new LexiconReader(source, tokens);
        reader.file(Syntax.scanner(source, reader.precedents));
        reader.errors.stream().distinct().forEach(diagnostics);
        if (!reader.errors.isEmpty()) {
            return Optional.empty();
        }
        Lexicon lexicon =
                new Lexicon(reader.categories, reader.features, reader.macros, reader.entries, reader.transformations);
        reader.warnings.of(lexicon).forEach(diagnostics);
        return Optional.of(lexicon);
    }

    @Override
    public void feature(String name, Span span) {
        features.mention(name, span, errors::add);
    }

    @Override
    public void use(Macro macro, Span span) {
        macros.noteUse(span, macro);
    }

    @Override
    public void warning(Diagnostic warning) {
        warnings.add(warning);
    }

    private void file(Scanner in) {
        Optional<Diagnostic> header = attempt(in, this::declarations);
        header.ifPresent(errors::add);
        headerIsSound = header.isEmpty();
        while (!in.atEnd()) {
            // With the declarations in doubt, every use of a category would be reported too.
            attempt(in, this::statement)
                    .filter(error -> headerIsSound || !categories.isUnknownCategory(error))
                    .ifPresent(errors::add);
        }
    }

    private Optional<Diagnostic> attempt(Scanner in, Consumer<Scanner> statement) {
        try {
            statement.accept(in);
            requireSemicolon(in);
            in.accept(";", Token.Kind.PUNCTUATION);
            return Optional.empty();
        } catch (SyntaxException e) {
            in.skipPast(";");
            return Optional.of(e.diagnostic());
        }
    }

    private void requireSemicolon(Scanner in) {
        if (in.sees(";")) {
            return;
        }
        Span end = new Span(in.last().end(), in.last().end());
        Diagnostic error = in.expected("';'").diagnostic();
        boolean lineIsOver = in.atEnd() || source.lineOf(in.start()) > source.lineOf(end.start());
        throw new SyntaxException(lineIsOver ? error.with(new Fix("Add ';'", List.of(new Edit(end, ";")))) : error);
    }

    private void declarations(Scanner in) {
        if (!Syntax.keyword(in, "Base_Categories")) {
            throw in.expected("'Base_Categories' to begin the file");
        }
        do {
            categories.declare(in);
        } while (in.accept(",", Token.Kind.PUNCTUATION));
        if (!in.sees(";")) {
            throw in.expected("',' and a further category, or ';'");
        }
    }

    private void statement(Scanner in) {
        statementStart = in.start();
        instances = 0;
        precedents.startStatement();
        if (Syntax.keyword(in, "feature")) {
            if (pastFeatures) {
                throw new SyntaxException(
                        in.last(), "features are declared right after Base_Categories, before all other statements");
            }
            features.declare(in, source, errors::add);
            precedents.noteDeclaration();
            return;
        }
        pastFeatures = true;
        if (Syntax.keyword(in, "let")) {
            macro(in);
        } else {
            instance(in, "'lex', 'let', 'transformation', 'feature' or 'for'");
        }
    }

    private void instance(Scanner in, String expected) {
        int start = in.start();
        if (Syntax.keyword(in, "lex")) {
            entry(in, start);
        } else if (Syntax.keyword(in, "transformation")) {
            transformation(in, start);
        } else if (Syntax.keyword(in, "for")) {
            in.nested(() -> schema(in));
        } else {
            throw in.expected(expected);
        }
    }

    /** Reads the rest of the statement once for each category, and returns how many those are. */
    private int schema(Scanner in) {
        String variable = Syntax.name(in, Token.Kind.VARIABLE, "a variable, as in 'for X in np, pp:'");
        if (categories.knows(variable)) {
            throw new SyntaxException(
                    in.last(), "'" + variable + "' stands for a category already; give the variable another name");
        }
        if (!Syntax.keyword(in, "in")) {
            throw in.expected("'in' and the categories that " + variable + " stands for");
        }
        List<Category> values = in.separated(",", () -> categories.read(in));
        in.expect(":", Token.Kind.PUNCTUATION, "',' and a further category, or ':'");
        Scanner rest = in.lookahead();
        for (int i = 0; i < values.size(); i++) {
            Scanner own = i == 0 ? in : rest.lookahead();
            categories.binding(
                    variable, values.get(i), () -> instance(own, "'lex', 'transformation' or a further 'for'"));
        }
        return values.size();
    }

    private void entry(Scanner in, int start) {
        String word = word(in);
        Span span = in.last();
        in.expect(",", Token.Kind.PUNCTUATION, "',' and a category");
        int rest = in.last().end();
        boolean inSchema = start != statementStart;
        if (!inSchema
                && precedents.repeat(in, word, span, start).map(entries::add).isPresent()) {
            return;
        }
        int faults = errors.size() + warnings.count();
        WrittenCategory written = categories.readWritten(in);
        in.expect(",", Token.Kind.PUNCTUATION, "',' and a description");
        Category category = written.category();
        entries.add(new Entry(
                span,
                written,
                definition(
                        in,
                        categories.typeOf(category),
                        () -> "the category " + categories.print(category),
                        word,
                        true,
                        start)));
        if (!inSchema && faults == errors.size() + warnings.count()) {
            precedents.keep(entries.get(entries.size() - 1), rest);
        }
    }

    private void transformation(Scanner in, int start) {
        WrittenCategory from = transformed(in);
        in.expect("=", Token.Kind.PUNCTUATION, "'=' and the category that it gives");
        WrittenCategory to = transformed(in);
        in.expect(":", Token.Kind.PUNCTUATION, "':' and a description");
        Type type = Type.function(categories.typeOf(from.category()), categories.typeOf(to.category()));
        String name = "t" + (transformations.size() + 1);
        transformations.add(
                new Transformation(from, to, definition(in, type, () -> "the transformation", name, false, start)));
    }

    /** An unknown category in a transformation is often meant as a variable. */
    private WrittenCategory transformed(Scanner in) {
        try {
            return categories.readWritten(in);
        } catch (SyntaxException e) {
            Diagnostic error = e.diagnostic();
            if (headerIsSound && categories.isUnknownCategory(error)) {
                String advice = (error.fixes().isEmpty() ? "; to" : " To")
                        + " let it stand for several categories, begin with 'for " + source.text(error.span())
                        + " in …:'";
                throw new SyntaxException(
                        new Diagnostic(error.severity(), error.span(), error.message() + advice, error.fixes()));
            }
            throw e;
        }
    }

    private String word(Scanner in) {
        int start = in.start();
        if (!Quotes.comesNext(in)) {
            int end = in.skip(start, c -> c != ',' && c != ';' && c != '%' && !Words.isSpace(c));
            Span whole = new Span(start, end);
            if (in.at(end) == ','
                    && end > start
                    && !Syntax.isName(in.text(whole))
                    && !in.text(whole).contains("\"")) {
                throw new SyntaxException(Diagnostic.error(
                                whole,
                                "this word is reserved or has more than letters and digits, so it needs quotation marks")
                        .with(Fix.replacing(whole, '"' + in.text(whole) + '"')));
            }
            return Syntax.name(in, Token.Kind.WORD, "a word, in quotation marks or as a name");
        }
        int closer = in.peek() == '"' ? '"' : '”';
        int end = in.skip(start + 1, c -> c != closer && !Words.isSpace(c));
        if (in.at(end) != closer || end == start + 1) {
            in.takeTo(end, Token.Kind.WORD);
            throw new SyntaxException(in.last(), "expected one word with no white space, and then '\"'");
        }
        String quoted = in.takeTo(end + 1, Token.Kind.WORD);
        return quoted.substring(1, quoted.length() - 1);
    }

    private Definition definition(
            Scanner in, Type type, Supplier<String> needer, String name, boolean isWord, int start) {
        if (++instances > MOST_INSTANCES) {
            throw new SyntaxException(
                    in.since(statementStart), "this schema has more than " + Words.count(MOST_INSTANCES, "instance"));
        }
        int textStart = in.start();
        Expression written = new ExpressionReader(in, macros, "", instances == 1 ? this : DEAF)
                .read(type, () -> needer.get() + categories.instance());
        requireSemicolon(in);
        Source.Owner owner = new Source.Owner(name, isWord, in.since(start));
        if (!macroIsBroken) {
            moves = 0;
            Description normal = Evaluation.normalForm(written, type, owner, () -> {
                if (++moves > MOST_MOVES) {
                    throw new SyntaxException(
                            owner.statement(), "with its macros expanded, this description is too large");
                }
            });
            features.check(normal, in.since(statementStart), source).ifPresent(errors::add);
            warnings.checkSatisfiable(normal, owner.statement());
        }
        return new Definition(owner, type, in.since(textStart), macros);
    }

    private void macro(Scanner in) {
        String name = Syntax.name(in, Token.Kind.ABBREVIATION, "a name for the macro");
        Span span = in.last();
        macros.named(name).ifPresent(earlier -> {
            throw new SyntaxException(span, "the macro '" + name + "' is already defined, on line " + earlier.line());
        });
        Map<String, Span> parameters = new LinkedHashMap<>();
        if (Syntax.opening(in)) {
            Syntax.parenthesised(in, () -> in.separated(",", () -> parameter(in, parameters)));
        }
        ExpressionReader.Typed body =
                new ExpressionReader.Typed(new Expression.Truth(true), Inferred.description(), span);
        try {
            in.expect("=", Token.Kind.PUNCTUATION, "'='");
            body = new ExpressionReader(in, macros, name, this).macro(parameters);
        } catch (SyntaxException e) {
            macroIsBroken = true;
            throw e;
        } finally {
            macros.define(new Macro(name, span, source.lineOf(span.start()), parameters.size(), body));
            precedents.noteDeclaration();
        }
    }

    private static String parameter(Scanner in, Map<String, Span> parameters) {
        String name = Syntax.name(in, Token.Kind.VARIABLE, "a parameter");
        if (parameters.putIfAbsent(name, in.last()) != null) {
            throw new SyntaxException(in.last(), "the parameter '" + name + "' is given twice");
        }
        return name;
    }
}
