package org.catwalk.source;

import org.catwalk.text.Words;

/** Words in straight or curly quotation marks, within which no sign has its usual meaning. */
public final class Quotes {
    private Quotes() {}

    public static boolean comesNext(Scanner in) {
        return in.peek() == '"' || (in.peek() == '“' && end(in, in.start()) > 0);
    }

    /** Reads the quotation that comes next, and resolves its escapes. */
    public static String read(Scanner in) {
        int open = in.start();
        int close = end(in, open);
        if (close < 0) {
            throw new SyntaxException(
                    new Span(open, in.skip(open, c -> true)), "this quotation is never closed; expected '\"'");
        }
        StringBuilder word = new StringBuilder();
        for (int offset = open + 1; offset < close - 1; offset += Character.charCount(in.at(offset))) {
            if (in.at(offset) == '\\') {
                offset++;
                if (in.at(offset) != '"' && in.at(offset) != '\\') {
                    throw new SyntaxException(
                            new Span(offset - 1, offset + 1),
                            "expected \\\" or \\\\ here: inside quotation marks a backslash is written twice");
                }
            }
            word.appendCodePoint(in.at(offset));
        }
        in.takeTo(close, Token.Kind.WORD);
        return Words.compose(word.toString());
    }

    /** Returns where a symbol first comes outside quotation marks and before any comment, or −1. */
    public static int findOutside(Scanner in, String symbol) {
        int offset = in.start();
        boolean startsWord = true;
        for (int c = in.at(offset); c >= 0; c = in.at(offset)) {
            if (in.hasAt(offset, symbol)) {
                return offset;
            }
            int close = c == '"' || (c == '“' && startsWord) ? end(in, offset) : -1;
            if (c == '%' || (c == '"' && close < 0)) {
                break;
            }
            startsWord = Words.isSpace(c) || c == ',';
            offset = close > 0 ? close : offset + 1;
        }
        return -1;
    }

    /** Returns the offset after the mark that closes the quotation opened at an offset, or −1. */
    private static int end(Scanner in, int open) {
        int closer = in.at(open) == '"' ? '"' : '”';
        int offset = open + 1;
        while (in.at(offset) >= 0 && in.at(offset) != closer) {
            offset += in.at(offset) == '\\' ? 2 : 1;
        }
        return in.at(offset) >= 0 ? offset + 1 : -1;
    }
}
