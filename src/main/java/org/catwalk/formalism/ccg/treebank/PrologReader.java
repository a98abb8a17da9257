package org.catwalk.formalism.ccg.treebank;

import java.util.Set;
import java.util.regex.Pattern;
import org.catwalk.source.SourceText;
import org.catwalk.text.Words;

/** Reads the Prolog terms of C&amp;C, EasyCCG and the Parallel Meaning Bank: {@code ccg(1, ba(s, t(np, we), …)).} */
final class PrologReader {
    private static final Pattern START = Pattern.compile("^ccg\\(", Pattern.MULTILINE);
    private static final Pattern ESCAPE = Pattern.compile("\\\\([\\\\'])|'(')");

    /** These rules name a second category before their children. */
    private static final Set<String> TWO_CATEGORIES = Set.of("lx", "conj");

    private final SourceText source;
    private final String text;
    private final TreeBuilder trees;
    private final int end;
    private int at;

    private PrologReader(SourceText source, int start, int end, TreeBuilder trees) {
        this.source = source;
        this.text = source.text();
        this.trees = trees;
        this.at = start;
        this.end = end;
    }

    /** A tree ends where the next one starts, at the latest, so one that is cut short costs no other. */
    static void read(SourceText source, TreeBuilder trees) {
        int[] starts = START.matcher(source.text())
                .results()
                .mapToInt(start -> start.start())
                .toArray();
        for (int i = 0; i < starts.length; i++) {
            int end = i + 1 < starts.length ? starts[i + 1] : source.text().length();
            if (!new PrologReader(source, starts[i] + "ccg(".length(), end, trees).tree()) {
                trees.fail("it is cut short");
            }
            trees.endTree(source.lineOf(starts[i]));
        }
    }

    private boolean tree() {
        argument();
        do {
            if (!skip(',') || !node()) {
                return false;
            }
            while (trees.depth() > 0 && skip(')')) {
                trees.close();
            }
        } while (trees.depth() > 0);
        return skip(')');
    }

    /** Reads a whole leaf, or another node up to its first child. */
    private boolean node() {
        skipSpace();
        int start = at;
        while (at < end && (Character.isLetterOrDigit(text.charAt(at)) || text.charAt(at) == '_')) {
            at++;
        }
        String name = text.substring(start, at);
        if (name.isEmpty() || !skip('(')) {
            return false;
        }
        String category = BankCategory.fromProlog(argument());
        if (!name.equals("t")) {
            trees.open(category, source.lineOf(start));
            if (TWO_CATEGORIES.contains(name) && skip(',')) {
                argument();
            }
            return true;
        }
        trees.leaf(category, skip(',') ? unquoted(argument()) : "", source.lineOf(start));
        while (skip(',')) {
            argument();
        }
        return skip(')');
    }

    /** Returns the text up to the next comma or closing bracket that is outside all brackets and quotes. */
    private String argument() {
        skipSpace();
        int start = at;
        int depth = 0;
        boolean quoted = false;
        for (; at < end; at++) {
            char c = text.charAt(at);
            if (c == '\'') {
                quoted = !quoted;
            } else if (quoted) {
                at += c == '\\' && at + 1 < end ? 1 : 0;
            } else if (depth == 0 && (c == ',' || c == ')' || c == '%')) {
                break;
            } else {
                depth += c == '(' || c == '[' ? 1 : c == ')' || c == ']' ? -1 : 0;
            }
        }
        return text.substring(start, at).strip();
    }

    private static String unquoted(String word) {
        return word.length() > 1 && word.startsWith("'") && word.endsWith("'")
                ? ESCAPE.matcher(word.substring(1, word.length() - 1)).replaceAll("$1$2")
                : word;
    }

    private boolean skip(char c) {
        skipSpace();
        boolean next = at < end && text.charAt(at) == c;
        at += next ? 1 : 0;
        return next;
    }

    private void skipSpace() {
        while (at < end && (Words.isSpace(text.charAt(at)) || text.charAt(at) == '%')) {
            at = text.charAt(at) == '%' ? source.line(source.lineOf(at)).end() : at + 1;
        }
    }
}
