package org.catwalk.formalism.cdg.treebank;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.catwalk.formalism.cdg.lexicon.AtomReader;
import org.catwalk.grammar.bank.Banking;
import org.catwalk.grammar.bank.GoldTree;
import org.catwalk.limit.Budget;
import org.catwalk.source.Diagnostic;
import org.catwalk.source.SourceText;
import org.catwalk.source.Span;
import org.catwalk.source.SyntaxException;
import org.catwalk.text.Words;

/**
 * Reads the sentences of a treebank in CoNLL-U, or in CoNLL-U Plus, which declares its columns. A malformed line is an
 * error, and a sentence that cannot be used gets a warning.
 */
public final class ConlluReader {
    private static final List<String> STANDARD =
            List.of("ID", "FORM", "LEMMA", "UPOS", "XPOS", "FEATS", "HEAD", "DEPREL", "DEPS", "MISC");
    private static final Pattern DECLARATION = Pattern.compile("#\\h*global\\.columns\\h*=(.*)");
    private static final Pattern NO_WORD = Pattern.compile("[0-9]+[-.][0-9]+");
    private static final int MOST_DIGITS = 9;

    private final SourceText source;
    private final Consumer<Diagnostic> diagnostics;
    private final List<GoldTree> sentences = new ArrayList<>();
    private final List<GoldWord> words = new ArrayList<>();
    /** A large bank has few words, tags and relations, and its sentences share them. */
    private final Map<String, String> tokens = new HashMap<>();

    private final Map<String, Boolean> names = new HashMap<>();
    private List<String> layout = STANDARD;
    private boolean damaged;
    private int skipped;

    private ConlluReader(SourceText source, Consumer<Diagnostic> diagnostics) {
        this.source = source;
        this.diagnostics = diagnostics;
    }

    public static Banking.Contents read(SourceText source, Consumer<Diagnostic> diagnostics, Budget budget) {
        ConlluReader reader = new ConlluReader(source, diagnostics);
        for (int number = 1; number <= source.lineCount(); number++) {
            budget.tick();
            Span line = source.line(number);
            String text = trimmed(source.text(line));
            if (text.isEmpty()) {
                reader.endSentence();
            } else if (!text.startsWith("#")) {
                reader.wordLine(text, line);
            } else if (!reader.comment(text, line)) {
                break;
            }
        }
        reader.endSentence();
        return new Banking.Contents(List.copyOf(reader.sentences), reader.skipped);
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

    /** Tells whether the lines below can be read. */
    private boolean comment(String text, Span line) {
        Matcher declaration = DECLARATION.matcher(text);
        if (!declaration.matches()) {
            return true;
        }
        layout = Words.split(declaration.group(1));
        List<String> missing = Stream.of("FORM", "HEAD", "DEPREL")
                .filter(name -> !layout.contains(name))
                .toList();
        if (!missing.isEmpty()) {
            diagnostics.accept(Diagnostic.error(line, "a treebank needs the column " + Words.series(missing, "and")));
        }
        return missing.isEmpty();
    }

    private void wordLine(String text, Span line) {
        try {
            List<String> columns = columns(text, line);
            String id = layout.contains("ID") ? trimmed(column(columns, "ID")) : Integer.toString(words.size() + 1);
            if (isNumber(id) || !NO_WORD.matcher(id).matches()) {
                words.add(word(id, columns, line));
            }
        } catch (SyntaxException e) {
            diagnostics.accept(e.diagnostic());
            damaged = true;
        }
    }

    /** An editor may have turned the tabs into spaces. That is harmless as long as no column has a space of its own. */
    private List<String> columns(String text, Span line) {
        List<String> columns = Arrays.asList(text.split("\t", -1));
        if (columns.size() == layout.size()) {
            return columns;
        }
        if (columns.size() == 1 && Words.split(text).size() == layout.size()) {
            return Words.split(text);
        }
        throw new SyntaxException(
                line, "expected " + layout.size() + " columns with tabs between them, but found " + columns.size());
    }

    private String column(List<String> columns, String name) {
        int index = layout.indexOf(name);
        return index < 0 ? "_" : columns.get(index);
    }

    private GoldWord word(String id, List<String> columns, Span line) {
        if (!isNumber(id)) {
            throw new SyntaxException(line, "expected an ID such as 1, 2-3 or 5.1, but found '" + id + "'");
        }
        if (!damaged && Integer.parseInt(id) != words.size() + 1) {
            throw new SyntaxException(
                    line,
                    "expected the ID " + (words.size() + 1) + ", but found " + id
                            + (id.equals("1") ? "; a blank line must come between sentences" : ""));
        }
        String head = trimmed(column(columns, "HEAD"));
        if (!head.equals("_") && !isNumber(head)) {
            throw new SyntaxException(
                    line,
                    "expected a number as HEAD, in column " + (layout.indexOf("HEAD") + 1) + ", but found '" + head
                            + "'");
        }
        return new GoldWord(
                token(columns, "FORM", line),
                token(columns, "UPOS", line),
                head.equals("_") ? -1 : Integer.parseInt(head),
                trimmed(column(columns, "DEPREL")),
                line);
    }

    private static boolean isNumber(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < '0' || text.charAt(i) > '9') {
                return false;
            }
        }
        return !text.isEmpty() && text.length() <= MOST_DIGITS;
    }

    /** White space becomes {@code _}, and so does a word that is nothing else, such as a space of zero width. */
    private String token(List<String> columns, String name, Span line) {
        String column = column(columns, name);
        if (column.isEmpty()) {
            throw new SyntaxException(line, "the column " + name + " is empty; write _");
        }
        return tokens.computeIfAbsent(column, unseen -> {
            StringBuilder token = new StringBuilder();
            trimmed(column).codePoints().forEach(c -> token.appendCodePoint(Words.isSpace(c) ? '_' : c));
            return token.isEmpty() ? "_" : Words.compose(token.toString());
        });
    }

    private void endSentence() {
        Optional<Diagnostic> obstacle = damaged || words.isEmpty() ? Optional.empty() : obstacle();
        obstacle.ifPresent(diagnostics);
        if (damaged || obstacle.isPresent()) {
            skipped++;
        } else if (!words.isEmpty()) {
            sentences.add(new GoldSentence(
                    List.copyOf(words), source.lineOf(words.get(0).line().start())));
        }
        words.clear();
        damaged = false;
    }

    private Optional<Diagnostic> obstacle() {
        int roots = 0;
        for (GoldWord word : words) {
            if (word.governor() < 0 || word.governor() > words.size()) {
                return skip(word, "this HEAD is no word of it");
            }
            if (!names.computeIfAbsent(word.relation(), AtomReader::isName)) {
                return skip(word, "the DEPREL '" + word.relation() + "' cannot be a name in a grammar");
            }
            roots += word.governor() == 0 ? 1 : 0;
        }
        return roots == 1 ? cycle() : skip(words.get(0), "it has " + Words.count(roots, "root") + ", not one");
    }

    /** Climbs from each word, and marks the way with that word. Meeting one's own mark means a cycle. */
    private Optional<Diagnostic> cycle() {
        int[] marks = new int[words.size() + 1];
        for (int start = 1; start <= words.size(); start++) {
            int word = start;
            while (word > 0 && marks[word] == 0) {
                marks[word] = start;
                word = words.get(word - 1).governor();
            }
            if (marks[word] == start) {
                return skip(words.get(word - 1), "this word is in a cycle");
            }
        }
        return Optional.empty();
    }

    private static Optional<Diagnostic> skip(GoldWord word, String reason) {
        return Optional.of(Diagnostic.warning(word.line(), "the sentence is skipped: " + reason));
    }
}
