package org.catwalk.formalism.cdg.treebank;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.catwalk.figure.dependency.Arc;
import org.catwalk.figure.dependency.Dependencies;
import org.catwalk.formalism.cdg.lexicon.AtomReader;
import org.catwalk.limit.Budget;
import org.catwalk.source.Diagnostic;
import org.catwalk.source.SourceText;
import org.catwalk.source.Span;
import org.catwalk.source.SyntaxException;
import org.catwalk.text.Words;

/** Reads the sentences of a treebank. A malformed line is an error; a sentence that cannot be used, a warning. */
final class ConlluReader {
    private static final int COLUMNS = 10;
    private static final Pattern NUMBER = Pattern.compile("[0-9]{1,9}");
    private static final Pattern NO_WORD = Pattern.compile("[0-9]+[-.][0-9]+");

    private final Consumer<Diagnostic> diagnostics;
    private final List<List<GoldWord>> sentences = new ArrayList<>();
    private final List<GoldWord> words = new ArrayList<>();
    private boolean damaged;

    private ConlluReader(Consumer<Diagnostic> diagnostics) {
        this.diagnostics = diagnostics;
    }

    static List<List<GoldWord>> read(SourceText source, Consumer<Diagnostic> diagnostics, Budget budget) {
        ConlluReader reader = new ConlluReader(diagnostics);
        for (int number = 1; number <= source.lineCount(); number++) {
            budget.tick();
            Span line = source.line(number);
            String text = trimmed(source.text(line));
            if (text.isEmpty()) {
                reader.endSentence();
            } else if (!text.startsWith("#")) {
                reader.wordLine(text, line);
            }
        }
        reader.endSentence();
        return reader.sentences;
    }

    private static String trimmed(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && Words.isSpace(text.charAt(start))) {
            start++;
        }
        while (end > start && Words.isSpace(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    private void wordLine(String text, Span line) {
        try {
            List<String> columns = columns(text, line);
            if (!NO_WORD.matcher(columns.get(0)).matches()) {
                words.add(word(columns, line));
            }
        } catch (SyntaxException e) {
            diagnostics.accept(e.diagnostic());
            damaged = true;
        }
    }

    /** An editor may have turned the tabs into spaces. That is harmless as long as no column has a space of its own. */
    private static List<String> columns(String text, Span line) {
        List<String> columns =
                Arrays.stream(text.split("\t", -1)).map(ConlluReader::trimmed).toList();
        if (columns.size() == COLUMNS) {
            return columns;
        }
        if (columns.size() == 1 && Words.split(text).size() == COLUMNS) {
            return Words.split(text);
        }
        throw new SyntaxException(
                line, "expected " + COLUMNS + " columns with tabs between them, but found " + columns.size());
    }

    private GoldWord word(List<String> columns, Span line) {
        String id = columns.get(0);
        if (!NUMBER.matcher(id).matches()) {
            throw new SyntaxException(line, "expected an ID such as 1, 2-3 or 5.1, but found '" + id + "'");
        }
        if (!damaged && Integer.parseInt(id) != words.size() + 1) {
            throw new SyntaxException(
                    line,
                    "expected the ID " + (words.size() + 1) + ", but found " + id
                            + (id.equals("1") ? "; a blank line must come between sentences" : ""));
        }
        String head = columns.get(6);
        if (!head.equals("_") && !NUMBER.matcher(head).matches()) {
            throw new SyntaxException(line, "expected a number as HEAD, in column 7, but found '" + head + "'");
        }
        if (columns.get(1).isEmpty() || columns.get(3).isEmpty()) {
            throw new SyntaxException(
                    line, "the column " + (columns.get(1).isEmpty() ? "FORM" : "UPOS") + " is empty; write _");
        }
        return new GoldWord(
                token(columns.get(1)),
                token(columns.get(3)),
                head.equals("_") ? -1 : Integer.parseInt(head),
                columns.get(7),
                line);
    }

    private static String token(String column) {
        StringBuilder token = new StringBuilder();
        column.codePoints().forEach(c -> token.appendCodePoint(Words.isSpace(c) ? '_' : c));
        return token.toString();
    }

    private void endSentence() {
        if (!damaged && !words.isEmpty()) {
            obstacle().ifPresentOrElse(diagnostics, () -> sentences.add(List.copyOf(words)));
        }
        words.clear();
        damaged = false;
    }

    private Optional<Diagnostic> obstacle() {
        List<Arc> arcs = new ArrayList<>();
        for (GoldWord word : words) {
            if (word.governor() < 0 || word.governor() > words.size()) {
                return skip(word, "this HEAD is no word of it");
            }
            if (!AtomReader.isName(word.relation())) {
                return skip(word, "the DEPREL '" + word.relation() + "' cannot be a name in a grammar");
            }
            arcs.add(new Arc(word.governor(), arcs.size() + 1, word.relation(), Arc.Kind.LOCAL));
        }
        long roots = words.stream().filter(word -> word.governor() == 0).count();
        if (roots != 1) {
            return skip(words.get(0), "it has " + Words.count(roots, "root") + ", not one");
        }
        Dependencies structure =
                new Dependencies(words.stream().map(GoldWord::form).toList(), List.of(), arcs);
        return IntStream.range(0, words.size())
                .filter(i -> !structure.fault(i + 1).isEmpty())
                .boxed()
                .findFirst()
                .flatMap(i -> skip(words.get(i), "this word is in a cycle"));
    }

    private static Optional<Diagnostic> skip(GoldWord word, String reason) {
        return Optional.of(Diagnostic.warning(word.line(), "the sentence is skipped: " + reason));
    }
}
