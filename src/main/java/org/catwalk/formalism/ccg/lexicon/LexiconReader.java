package org.catwalk.formalism.ccg.lexicon;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.catwalk.formalism.ccg.category.Category;
import org.catwalk.formalism.ccg.category.Category.Variable;
import org.catwalk.formalism.ccg.rule.BinaryRule;
import org.catwalk.formalism.ccg.rule.RuleSet;
import org.catwalk.formalism.ccg.rule.UnaryRule;
import org.catwalk.lambda.Logic;
import org.catwalk.lambda.Written;
import org.catwalk.lambda.typing.Declarations;
import org.catwalk.source.Diagnostic;
import org.catwalk.source.Edit;
import org.catwalk.source.Fix;
import org.catwalk.source.Scanner;
import org.catwalk.source.SourceText;
import org.catwalk.source.Span;
import org.catwalk.source.SyntaxException;
import org.catwalk.source.Token;
import org.catwalk.weight.Weight;

/**
 * Reads a file a line at a time. An error costs only its own line.
 *
 * <pre>
 * statement = ":-" NAME {"," NAME} | NAME "::" category | head (ARROW | ":=") category [weight] [meaning]
 *           | "rules" list | a statement of {@link RuleReader}
 * </pre>
 */
public final class LexiconReader {
    static final List<String> KEYWORDS = List.of("rules", "goal", "unary", "binary", "raise", "weight");

    private static final Pattern NAME = Pattern.compile("\\p{L}[\\p{L}\\p{M}\\p{Nd}_]*");

    private final SourceText source;
    private final Consumer<Token> tokens;
    private final List<Diagnostic> diagnostics = new ArrayList<>();
    private final List<Span> lines = new ArrayList<>();
    private final Statements statements = new Statements();
    private final MeaningReader meanings;
    private final Declarations types;
    private final RuleSet rules;
    private final Names names;
    private Optional<Span> rulesList = Optional.empty();
    private Optional<Span> primitivesList = Optional.empty();
    private Optional<Span> goalList = Optional.empty();
    private int rulesLines;

    private LexiconReader(SourceText source, Optional<RuleSet.Name> set, Consumer<Token> tokens) {
        this.source = source;
        this.tokens = tokens;
        Lines.each(source, tokens, lines::add);
        boolean typed = lines.stream().anyMatch(line -> starts(line, "type") || starts(line, "const"));
        this.meanings = new MeaningReader(source, tokens, diagnostics::add, typed);
        this.types = new Declarations(source);
        this.rules = ownRules();
        this.names = new Names(set.orElse(rules.name()), toTextbook());
        types.pointwise(names.isNltk() ? List.of() : List.of("and", "or"));
    }

    /** Returns the lexicon, unless there are errors. */
    public static Optional<Lexicon> read(SourceText source, Consumer<Token> tokens, Consumer<Diagnostic> diagnostics) {
        List<Token> seen = new ArrayList<>();
        Optional<Lexicon> lexicon = read(
                source, Optional.empty(), Set.of(), tokens.equals(Token.IGNORED) ? tokens : seen::add, diagnostics);
        seen.stream()
                .sorted(Comparator.comparingInt(token -> token.span().start()))
                .forEach(tokens);
        return lexicon;
    }

    /**
     * Reads the file as if it had named this set, and had written these categories too.
     *
     * @param more categories whose attributes the file's primitives must have
     */
    static Optional<Lexicon> read(
            SourceText source,
            Optional<RuleSet.Name> set,
            Set<Category> more,
            Consumer<Token> tokens,
            Consumer<Diagnostic> diagnostics) {
        LexiconReader reader = new LexiconReader(source, set, tokens);
        more.forEach(category -> reader.statements.categories.put(category, category));
        Optional<Lexicon> lexicon = reader.lexicon();
        reader.diagnostics.forEach(diagnostics);
        return lexicon;
    }

    /** The {@code rules} line governs the whole file, wherever it stands. If it is faulty, the file is a textbook's. */
    private RuleSet ownRules() {
        for (Span line : lines) {
            if (starts(line, "rules")) {
                Scanner in = Scanner.uncommented(source, line, Token.IGNORED);
                in.accept("rules", Token.Kind.KEYWORD);
                int start = in.start();
                try {
                    RuleSet set = RuleListReader.ofFile(in);
                    rulesList = Optional.of(in.since(start));
                    return set;
                } catch (SyntaxException reportedLater) {
                    return RuleSet.Name.TEXTBOOK.usual();
                }
            }
        }
        return RuleSet.Name.NLTK.usual();
    }

    private Fix toTextbook() {
        Edit edit = rulesList
                .map(list -> new Edit(list, "textbook"))
                .orElseGet(() ->
                        Layout.lineBefore(source, lines.isEmpty() ? new Span(0, 0) : lines.get(0), "rules textbook"));
        return new Fix("Use the rules of the textbooks", List.of(edit));
    }

    private Optional<Lexicon> lexicon() {
        Optional<Diagnostic> foreign = Pitfalls.foreignFormat(source, lines);
        if (foreign.isPresent()) {
            diagnostics.add(foreign.get());
            return Optional.empty();
        }
        // A goal may use what is declared below it, so it is read as if it were the last line.
        Map<Boolean, List<Span>> byTurn =
                lines.stream().collect(Collectors.partitioningBy(line -> starts(line, "goal")));
        Stream.of(false, true).map(byTurn::get).flatMap(List::stream).forEach(this::statement);
        Logic logic = types.check(diagnostics::add);
        boolean faulty = diagnostics.stream().anyMatch(Diagnostic::isError);
        if (names.primitives.isEmpty()) {
            diagnostics.add(Diagnostic.error(
                    new Span(0, 0), "the lexicon has no primitives; expected a first line such as :- S, NP, N"));
        } else if (statements.entries.isEmpty() && !faulty) {
            diagnostics.add(
                    Diagnostic.error(new Span(0, 0), "the lexicon has no entries; expected one such as John => NP"));
        }
        if (faulty || statements.entries.isEmpty() || names.primitives.isEmpty()) {
            return Optional.empty();
        }
        Layout layout = new Layout(
                source,
                primitivesList.orElseThrow(),
                rulesList,
                goalList,
                List.copyOf(statements.families),
                lines.get(lines.size() - 1));
        Lexicon lexicon = new Lexicon(rules, names, statements, layout, logic, diagnostics::add);
        diagnostics.addAll(Pitfalls.lambekOrder(lexicon));
        return Optional.of(lexicon);
    }

    private boolean starts(Span line, String keyword) {
        return source.text().startsWith(keyword, line.start())
                && Head.keyword(Scanner.uncommented(source, line, Token.IGNORED))
                        .equals(keyword);
    }

    private void statement(Span line) {
        Scanner in = Scanner.uncommented(source, line, tokens);
        try {
            if (in.accept(":-", Token.Kind.KEYWORD)) {
                primitives(in);
                return;
            }
            String keyword = Head.keyword(in);
            if (KEYWORDS.contains(keyword)) {
                in.accept(keyword, Token.Kind.KEYWORD);
                declaration(keyword, in, line);
            } else if (Declarations.KEYWORDS.contains(keyword)) {
                types.statement(in);
            } else {
                definition(in, line.end());
            }
        } catch (SyntaxException e) {
            diagnostics.add(e.diagnostic());
        }
    }

    private void declaration(String keyword, Scanner in, Span line) {
        RuleReader reader = new RuleReader(in, names, statements, diagnostics::add);
        if (names.isNltk() && List.of("unary", "binary", "raise").contains(keyword)) {
            throw names.needsTextbook(in.last(), "NLTK has no '" + keyword + "' statement; it needs");
        }
        switch (keyword) {
            case "rules" -> {
                requireFirst(rulesLines++ == 0, in);
                RuleListReader.ofFile(in);
            }
            case "goal" -> {
                requireFirst(goalList.isEmpty(), in);
                int start = in.start();
                goalList = Optional.of(line);
                statements.goals.addAll(reader.goals(true));
                in.expectEnd("',' or the end of the line");
                goalList = Optional.of(in.since(start));
            }
            case "unary" -> statements.unary.add(ownRule(reader, 1, line));
            case "binary" -> statements.binary.add(ownRule(reader, 2, line));
            case "raise" -> statements.raise.add(reader.raising(line.start()));
            default -> reader.ruleWeight(line.start());
        }
    }

    private Statements.Rule ownRule(RuleReader reader, int inputs, Span line) {
        Statements.Rule rule = reader.rule(inputs, line.start(), () -> meanings.read(reader.in(), line.end(), false));
        if (inputs == 1 && rule.meaning().isEmpty() && meanings.typed()) {
            Written identity = new Written(UnaryRule.IDENTITY, Map.of(), false);
            Shapes.note(types, names, rule.source(), rule.categories(), Optional.of(identity), Optional.empty());
        } else {
            Optional<String> constant = Optional.of(BinaryRule.CONSTANT).filter(name -> inputs == 2);
            Shapes.note(types, names, rule.source(), rule.categories(), rule.meaning(), constant);
        }
        return rule;
    }

    private static void requireFirst(boolean first, Scanner in) {
        if (!first) {
            throw new SyntaxException(
                    in.last(), "a file has one '" + in.text(in.last()) + "' line; join the two lists with a comma");
        }
    }

    private void primitives(Scanner in) {
        int start = in.start();
        do {
            String name = Names.nameAhead(in, "the name of a primitive");
            in.take(Scanner::isWordCharacter, Token.Kind.ATOM);
            names.primitives.add(notReserved(name, in.last()));
        } while (in.accept(",", Token.Kind.PUNCTUATION) && !in.atEnd());
        primitivesList = primitivesList.or(() -> Optional.of(in.since(start)));
        in.expectEnd("',' or the end of the line");
    }

    private static String notReserved(String name, Span span) {
        if (name.equals(Variable.KEYWORD)) {
            throw new SyntaxException(span, "'var' is the category variable, and cannot be declared");
        }
        return name;
    }

    private void definition(Scanner in, int end) {
        int start = in.start();
        Head head = Head.read(source, in, end, diagnostics::add);
        if (head.isFamily()
                && !NAME.matcher(notReserved(head.word(), head.span())).matches()) {
            throw new SyntaxException(
                    head.span(), "expected a family's name before '::'; the entry of a word has '=>'");
        }
        int from = in.start();
        Category category = statements.categories.computeIfAbsent(
                new CategoryReader(in, names, diagnostics::add).category(), first -> first);
        Span categorySpan = in.since(from);
        if (head.isFamily()) {
            if (in.sees("{")) {
                diagnostics.add(
                        Diagnostic.warning(new Span(in.start(), end), "a family has no meaning, so this is dropped"));
            } else {
                in.expectEnd("a slash or the end of the line");
            }
            names.families.put(head.word(), category);
            statements.families.add(new Layout.Family(head.word(), in.since(start), categorySpan));
            return;
        }
        statements.weighted |= in.sees("@");
        long weight = Weight.read(in);
        Optional<Written> meaning = meanings.read(in, end, head.separator().equals(":="));
        // A meaning after a colon is read by a scanner of its own, and runs to the end of the line.
        Span statement = in.text(in.last()).equals(":") && in.last().start() >= categorySpan.end()
                ? new Span(
                        start,
                        start
                                + source.text(new Span(start, end))
                                        .stripTrailing()
                                        .length())
                : in.since(start);
        Optional<String> constant =
                Optional.of(head.word()).filter(word -> head.pattern().isEmpty());
        Shapes.note(types, names, statement, List.of(category), meaning, constant);
        String written = head.pattern().isPresent() ? head.word() : Entry.headOf(head.word());
        statements.entries.add(new Statements.Lexical(
                new Entry(
                        head.word(), 0, category, meaning.map(Written::term), weight, written, statement, categorySpan),
                head.pattern(),
                head.span()));
    }
}
