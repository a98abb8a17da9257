package org.catwalk.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.catwalk.grammar.EntryForm;
import org.catwalk.grammar.LexicalEntry;
import org.catwalk.source.Edit;
import org.catwalk.source.SourceText;
import org.catwalk.source.Span;
import org.catwalk.source.Token;

/**
 * One word of a statement, as a row of a table. Each change is an edit of the text that keeps its comments and layout.
 *
 * @param words all the words of the statement, of which this is the one at the index
 * @param rest the other columns, as far as the statement has them
 * @param weightAt where in the second column its weight starts or would start, or −1 if it lists several categories
 */
public record EntryRow(
        EntryForm form, SourceText source, Span statement, List<Span> words, int index, List<Span> rest, int weightAt) {
    private static final Pattern WEIGHT = Pattern.compile("\\h+@\\h*[-−+]?[0-9.]+");

    /** The tokens are those of the whole text, in order. Each statement is read in the form that finds most columns in it. */
    public static List<EntryRow> of(
            List<EntryForm> forms, SourceText source, List<Token> tokens, List<LexicalEntry> entries) {
        List<Token> code = tokens.stream()
                .filter(token -> token.kind() != Token.Kind.COMMENT)
                .toList();
        List<EntryRow> rows = new ArrayList<>();
        int next = 0;
        for (Span span : statements(source, entries)) {
            while (code.get(next).span().start() < span.start()) {
                next++;
            }
            int end = next;
            while (end < code.size() && code.get(end).span().end() <= span.end()) {
                end++;
            }
            List<EntryRow> best = List.of();
            for (EntryForm form : forms) {
                boolean opened = next > 0
                        && source.text(code.get(next - 1).span())
                                .equals(form.glue().get(0).strip());
                boolean closed = end < code.size() && isCloser(form, source, code.get(end));
                List<EntryRow> read =
                        split(form, source, code.subList(opened ? next - 1 : next, closed ? end + 1 : end));
                best = columns(read) > columns(best) ? read : best;
            }
            rows.addAll(best);
        }
        return rows;
    }

    private static int columns(List<EntryRow> rows) {
        return rows.isEmpty() ? 0 : 1 + rows.get(0).rest.size();
    }

    /** A statement may list several categories, with a comma between those entries. */
    private static List<Span> statements(SourceText source, List<LexicalEntry> entries) {
        List<Span> statements = new ArrayList<>();
        for (Span span : entries.stream()
                .map(entry -> withWeight(entry.source(), source))
                .distinct()
                .sorted(Comparator.comparingInt(Span::start))
                .toList()) {
            int last = statements.size() - 1;
            if (last >= 0
                    && source.text(new Span(
                                    Math.min(span.start(), statements.get(last).end()), span.start()))
                            .strip()
                            .equals(",")) {
                statements.set(last, statements.get(last).through(span));
            } else {
                statements.add(span);
            }
        }
        return statements;
    }

    private static Span withWeight(Span entry, SourceText source) {
        Matcher weight =
                WEIGHT.matcher(source.text()).region(entry.end(), source.text().length());
        return weight.lookingAt() ? new Span(entry.start(), weight.end()) : entry;
    }

    private static boolean isCloser(EntryForm form, SourceText source, Token token) {
        return source.text(token.span()).equals(form.glue().get(form.columns().size()));
    }

    /** A separator is known by its last character, as an arrow may have any length. */
    private static List<EntryRow> split(EntryForm form, SourceText source, List<Token> tokens) {
        Token last = tokens.get(tokens.size() - 1);
        List<List<Token>> cells = new ArrayList<>(List.of(new ArrayList<>()));
        for (Token token : tokens.subList(
                form.glue().get(0).isEmpty() ? 0 : 1, tokens.size() - (isCloser(form, source, last) ? 1 : 0))) {
            String glue = cells.size() < form.columns().size()
                    ? form.glue().get(cells.size()).strip()
                    : "";
            if (!glue.isEmpty()
                    && token.kind() == Token.Kind.PUNCTUATION
                    && source.text(token.span()).endsWith(glue.substring(glue.length() - 1))) {
                cells.add(new ArrayList<>());
            } else {
                cells.get(cells.size() - 1).add(token);
            }
        }
        List<Span> words = new ArrayList<>();
        boolean continues = false;
        for (Token token : cells.get(0)) {
            boolean comma = token.kind() == Token.Kind.PUNCTUATION
                    && source.text(token.span()).equals(",");
            if (!comma) {
                words.add(continues ? words.remove(words.size() - 1).through(token.span()) : token.span());
            }
            continues = !comma;
        }
        List<Span> rest = cells.stream()
                .skip(1)
                .filter(cell -> !cell.isEmpty())
                .map(cell ->
                        cell.get(0).span().through(cell.get(cell.size() - 1).span()))
                .toList();
        Span statement = tokens.get(0).span().through(last.span());
        int weightAt = cells.size() < 2 ? -1 : weightAt(source, cells.get(1));
        return IntStream.range(0, words.size())
                .mapToObj(index -> new EntryRow(form, source, statement, words, index, rest, weightAt))
                .toList();
    }

    private static int weightAt(SourceText source, List<Token> category) {
        int depth = 0;
        int end = 0;
        boolean weighed = false;
        for (Token token : category) {
            depth += token.kind() == Token.Kind.OPENING ? 1 : token.kind() == Token.Kind.CLOSING ? -1 : 0;
            String sign = depth == 0 && token.kind() == Token.Kind.PUNCTUATION ? source.text(token.span()) : "";
            if (sign.equals(",")) {
                return -1;
            }
            weighed |= sign.equals("@");
            end = weighed ? end : token.span().end() - category.get(0).span().start();
        }
        return end;
    }

    /** Returns the second column without its weight. A list of categories keeps its weights among them. */
    public String category() {
        return weightAt < 0 ? cell(1) : cell(1).substring(0, weightAt);
    }

    /** Returns the number as it is written, which is empty if there is none. */
    public String weight() {
        return cell(1).substring(category().length()).replace("@", "").strip();
    }

    /** Writes a second column that has this weight, unless that is blank. */
    public static String weighed(String category, String weight) {
        return category.strip() + (weight.isBlank() ? "" : " @ " + weight.strip());
    }

    public String cell(int column) {
        return column == 0
                ? source.text(words.get(index))
                : column > rest.size() ? "" : source.text(rest.get(column - 1));
    }

    public List<String> cells() {
        return IntStream.range(0, form.columns().size()).mapToObj(this::cell).toList();
    }

    /** A word that shares its statement gets one of its own, so that the others keep their entries. */
    public Edit change(int column, String text) {
        if (column == 0) {
            return new Edit(words.get(index), text.strip());
        }
        if (words.size() == 1 && column <= rest.size() && !text.isBlank()) {
            return new Edit(rest.get(column - 1), text.strip());
        }
        List<String> cells = new ArrayList<>(cells());
        cells.set(column, text);
        return new Edit(statement, form.statement(cells) + (words.size() == 1 ? "" : lineBreak() + withoutWord()));
    }

    public Edit delete() {
        if (words.size() > 1) {
            return new Edit(statement, withoutWord());
        }
        return Edit.deleting(source, statement);
    }

    /** Adds a statement after all the others, so that it may use any macro. Only comments stay below it. */
    public static Edit append(EntryForm form, SourceText source, List<Token> tokens, List<String> cells) {
        return tokens.stream()
                .filter(token -> token.kind() != Token.Kind.COMMENT)
                .reduce((earlier, later) -> later)
                .map(last -> source.line(source.lineOf(last.span().end())).end())
                .filter(end -> end < source.text().length())
                .map(end -> new Edit(new Span(end + 1, end + 1), form.statement(cells) + "\n"))
                .orElseGet(() -> Edit.appending(source, form.statement(cells)));
    }

    /** Adds a statement just before this one, in a file whose entries stand in blocks. */
    public Edit insert(List<String> cells) {
        return new Edit(new Span(statement.start(), statement.start()), form.statement(cells) + lineBreak());
    }

    private String lineBreak() {
        String line = source.text(source.line(source.lineOf(statement.start())));
        return "\n" + line.substring(0, line.length() - line.stripLeading().length());
    }

    private String withoutWord() {
        Span gone = index == 0
                ? new Span(words.get(0).start(), words.get(1).start())
                : new Span(words.get(index - 1).end(), words.get(index).end());
        return source.text(new Span(statement.start(), gone.start()))
                + source.text(new Span(gone.end(), statement.end()));
    }
}
