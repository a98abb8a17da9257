package org.catwalk.formalism.cdg.lexicon;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.catwalk.source.Scanner;
import org.catwalk.source.SourceText;
import org.catwalk.source.Span;
import org.catwalk.source.SyntaxException;
import org.catwalk.source.Token;
import org.catwalk.text.Spelling;
import org.catwalk.text.Words;
import org.jspecify.annotations.Nullable;

/** Reads a file a line at a time. It notes the declarations, and keeps the entries until all of those are known. */
final class StatementReader {
    private static final List<String> KEYWORDS = List.of("goal", "class", "anchored", "feature");

    /** A word, or the name of a class. */
    record Member(String text, boolean isClass, Span span) {}

    record Statement(List<Member> members, List<Written> categories) {}

    final Declarations declarations;
    final List<Statement> statements = new ArrayList<>();
    String goal = "S";

    @Nullable
    Span goalSpan;

    private final SourceText source;

    StatementReader(SourceText source) {
        this.source = source;
        this.declarations = new Declarations(source);
    }

    void statement(Scanner in) {
        String keyword = in.ahead(Scanner::isWordCharacter);
        if (!KEYWORDS.contains(keyword) || in.find("::") >= 0) {
            entry(in);
            return;
        }
        in.accept(keyword, Token.Kind.KEYWORD);
        switch (keyword) {
            case "goal" -> goal(in);
            case "class" -> members(in, declarations::declareClass, () -> word(in));
            case "feature" ->
                members(in, declarations::declareFeature, () -> AtomReader.name(in, Token.Kind.CONSTANT, "a value"));
            default -> in.separated(",", () -> anchored(in));
        }
        in.expectEnd(keyword.equals("goal") ? "the end of the line" : "',' or the end of the line");
    }

    private void goal(Scanner in) {
        if (goalSpan != null) {
            throw new SyntaxException(
                    in.last(), "a grammar has one goal, and it was given on line " + source.lineOf(goalSpan.start()));
        }
        goal = AtomReader.name(in, Token.Kind.ATOM, "the goal's name");
        goalSpan = in.last();
    }

    /** Members count as they are read, so that an error further on does not make their uses errors too. */
    private static void members(Scanner in, BiFunction<String, Span, Set<String>> declare, Supplier<String> member) {
        Set<String> members = declare.apply(AtomReader.name(in, Token.Kind.ABBREVIATION, "a name"), in.last());
        in.expect("=", Token.Kind.PUNCTUATION, "'='");
        in.separated(",", () -> members.add(member.get()));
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
        List<Member> members = in.separated(",", () -> member(in));
        if (!in.accept("::", Token.Kind.PUNCTUATION)) {
            String last = in.text(in.last());
            SyntaxException fault = in.expected(in.find("::") >= 0 ? "',' or '::'" : "'::' and a category");
            throw new SyntaxException(fault.diagnostic().span(), fault.getMessage() + Spelling.hint(last, KEYWORDS));
        }
        List<Written> categories = in.separated(",", () -> WrittenReader.read(in));
        in.expectEnd("',' and a further category, or the end of the line");
        statements.add(new Statement(members, categories));
        for (Written written : categories) {
            for (Written.Occurrence occurrence : written.atoms()) {
                if (occurrence.role() == Written.Role.ARGUMENT
                        && occurrence.atom().arrow() != null) {
                    declarations.anchor(occurrence.atom(), "an argument", occurrence.span());
                }
            }
        }
    }

    private static Member member(Scanner in) {
        int start = in.start();
        boolean isClass = in.accept("$", Token.Kind.ABBREVIATION);
        String text = isClass
                ? AtomReader.name(in, Token.Kind.ABBREVIATION, "a class (or quotation marks round a word with '$')")
                : word(in);
        return new Member(text, isClass, in.since(start));
    }

    private static String word(Scanner in) {
        if (in.seesQuotation()) {
            String word = in.quotation();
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
