package org.catwalk.formalism.cdg.lexicon;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import org.catwalk.source.Quotes;
import org.catwalk.source.Scanner;
import org.catwalk.source.SourceText;
import org.catwalk.source.Span;
import org.catwalk.source.SyntaxException;
import org.catwalk.source.Token;
import org.catwalk.text.Words;
import org.catwalk.weight.Weight;
import org.catwalk.weight.WordPattern;
import org.jspecify.annotations.Nullable;

/** Reads a file a line at a time. It notes the declarations, and keeps the entries until all of those are known. */
final class StatementReader {

    record Line(Statement statement, List<Written> categories) {}

    /** The span is null if the file names no goal. */
    record Goal(Atom atom, @Nullable Span span, List<Written.FeatureUse> features) {}

    final Declarations declarations;
    final List<Line> lines = new ArrayList<>();
    /** It has the patterns that stand before {@code ::}, by their printed text. */
    final Map<String, WordPattern> patterns = new HashMap<>();

    Goal goal = new Goal(Atom.named("S"), null, List.of());
    boolean weighted;

    private final SourceText source;

    StatementReader(SourceText source) {
        this.source = source;
        this.declarations = new Declarations(source);
    }

    void statement(Scanner in) {
        String keyword = in.word();
        if (!LexiconReader.KEYWORDS.contains(keyword) || Quotes.findOutside(in, "::") >= 0) {
            entry(in);
            return;
        }
        in.accept(keyword, Token.Kind.KEYWORD);
        switch (keyword) {
            case "goal" -> goal(in);
            case "class" -> members(in);
            case "feature" -> values(in);
            case "let" -> let(in);
            default -> in.separated(",", () -> anchored(in));
        }
        in.expectEnd(
                keyword.equals("goal") || keyword.equals("let") ? "the end of the line" : "',' or the end of the line");
    }

    private void goal(Scanner in) {
        if (goal.span != null) {
            throw new SyntaxException(
                    in.last(), "a grammar has one goal, and it was given on line " + source.lineOf(goal.span.start()));
        }
        int start = in.start();
        AtomReader reader = new AtomReader(in);
        goal = new Goal(reader.goal(), in.since(start), reader.features());
    }

    /** Members count as they are read, so that an error further on does not make their uses errors too. */
    private void members(Scanner in) {
        Declarations.Members members =
                declarations.declareClass(AtomReader.name(in, Token.Kind.ABBREVIATION, "a name"), in.last());
        in.expect("=", Token.Kind.PUNCTUATION, "'='");
        BinaryOperator<Membership> better = (first, later) -> later.weight() > first.weight() ? later : first;
        in.separated(",", () -> {
            int start = in.start();
            Optional<WordPattern> pattern = WordPattern.read(in);
            String word = pattern.isPresent() ? "" : word(in);
            Span span = in.since(start);
            weighted |= in.sees("@");
            Membership membership = new Membership(members.of(), Weight.read(in), span);
            return pattern.isPresent()
                    ? members.patterns().merge(pattern.get(), membership, better)
                    : members.words().merge(word, membership, better);
        });
    }

    private void values(Scanner in) {
        Set<String> values =
                declarations.declareFeature(AtomReader.name(in, Token.Kind.ABBREVIATION, "a name"), in.last());
        in.expect("=", Token.Kind.PUNCTUATION, "'='");
        in.separated(",", () -> values.add(AtomReader.name(in, Token.Kind.CONSTANT, "a value")));
    }

    private void let(Scanner in) {
        String name = AtomReader.name(in, Token.Kind.ATOM, "a name");
        Span span = in.last();
        in.expect("=", Token.Kind.PUNCTUATION, "'='");
        Written written = WrittenReader.readAlternatives(in);
        declarations.declareLet(name, span, written);
        note(written);
    }

    private Atom anchored(Scanner in) {
        String expected = "a negative valency such as ↙d";
        Arrow arrow = AtomReader.arrow(in).orElseThrow(() -> in.expected(expected));
        if (arrow.isPositive()) {
            throw new SyntaxException(in.last(), "a positive valency has no anchor; expected " + expected);
        }
        Atom valency = Atom.valency(arrow, AtomReader.name(in, Token.Kind.VARIABLE, "the valency's name"));
        declarations.anchor(valency, "declared so", in.last());
        return valency;
    }

    private void entry(Scanner in) {
        List<Statement.Member> members = in.separated(",", () -> member(in));
        if (in.sees("@")) {
            throw new SyntaxException(in.next(), "a weight follows a category, or a word in a 'class' line");
        }
        if (!in.accept("::", Token.Kind.PUNCTUATION)) {
            Span last = in.last();
            SyntaxException fault =
                    in.expected(Quotes.findOutside(in, "::") >= 0 ? "',' or '::'" : "'::' and a category");
            throw new SyntaxException(fault.diagnostic().suggesting(in.text(last), last, LexiconReader.KEYWORDS));
        }
        List<Span> spans = new ArrayList<>(1);
        List<Written> categories = in.separated(",", () -> {
            Written written = WrittenReader.read(in);
            spans.add(in.since(written.span().start()));
            return written;
        });
        in.expectEnd("',' and a further category, or the end of the line");
        lines.add(new Line(new Statement(members, spans), categories));
        categories.forEach(this::note);
    }

    private void note(Written written) {
        weighted |= written.weighted();
        for (Written.Occurrence occurrence : written.atoms()) {
            if (occurrence.isArgument() && occurrence.atom().arrow() != null) {
                declarations.anchor(occurrence.atom(), "an argument", occurrence.span());
            }
        }
    }

    private Statement.Member member(Scanner in) {
        int start = in.start();
        Optional<WordPattern> pattern = WordPattern.read(in);
        if (pattern.isPresent()) {
            patterns.put(pattern.get().toString(), pattern.get());
            return new Statement.Member(Statement.Kind.PATTERN, pattern.get().toString(), in.since(start));
        }
        if (in.accept("$", Token.Kind.ABBREVIATION)) {
            String name =
                    AtomReader.name(in, Token.Kind.ABBREVIATION, "a class (or quotation marks round a word with '$')");
            return new Statement.Member(Statement.Kind.CLASS, name, in.since(start));
        }
        return new Statement.Member(Statement.Kind.WORD, word(in), in.since(start));
    }

    private static String word(Scanner in) {
        if (Quotes.comesNext(in)) {
            String word = Quotes.read(in);
            if (!Words.split(word).equals(List.of(word))) {
                throw new SyntaxException(
                        in.last(), "a word of a dependency grammar is one token, with no white space");
            }
            return word;
        }
        int start = in.start();
        int end = start;
        while (in.at(end) >= 0 && isBare(in.at(end)) && !(in.at(end) == ':' && in.at(end + 1) == ':')) {
            end++;
        }
        if (end == start || in.sees("$")) {
            throw in.expected(end == start ? "a word" : "quotation marks round a word that starts with '$'");
        }
        return in.takeTo(end, Token.Kind.WORD);
    }

    private static boolean isBare(int c) {
        return !Words.isSpace(c) && c != ',' && c != '%' && c != '"';
    }
}
