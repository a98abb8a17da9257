package org.catwalk.ide.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.ObjIntConsumer;
import java.util.regex.Pattern;
import org.catwalk.source.Scanner;
import org.catwalk.source.SourceText;
import org.catwalk.source.Span;
import org.catwalk.source.Token;
import org.catwalk.text.Words;

/** Finds the characters of a line that {@link CodeText} must lay out as stand-ins. */
final class LineShape {
    private static final int LEAST_COLUMNS = 12;
    private static final int FIRST_WIDE = 0x2E80;

    private LineShape() {}

    /** A line is wrapped at this many columns, or not at all for 0. The tokens tell where prose may run on. */
    static List<LineStyles.Mark> marks(SourceText source, Span line, List<Token> tokens, int columns) {
        String text = source.text(line);
        List<LineStyles.Mark> marks = new ArrayList<>();
        ObjIntConsumer<String> mark = (style, at) ->
                marks.add(new LineStyles.Mark(new Span(line.start() + at, line.start() + at + 1), style));
        if (text.chars().anyMatch(LineShape::runsLeftwards)) {
            isolate(text, at -> runsOn(text, at, tokens, line.start()), mark);
        } else if (columns >= LEAST_COLUMNS) {
            wrap(text, columns, mark);
        }
        return marks;
    }

    /** Each right-to-left name ends at the next sign or space, and the line as a whole runs from left to right. */
    private static void isolate(String text, IntPredicate runsOn, ObjIntConsumer<String> mark) {
        List<Integer> ends = new ArrayList<>();
        boolean open = false;
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            if (runsLeftwards(c)) {
                open = true;
            } else if (open && !isPartOfWord(c) && !runsOn.test(at)) {
                ends.add(at);
                open = false;
            }
        }
        if (!runsLeftwards(text.charAt(0))) {
            if (!Character.isLetter(text.charAt(0)) && !Character.isSurrogate(text.charAt(0))) {
                mark.accept(CodeText.ISOLATE, 0);
            }
        } else if (!ends.isEmpty()) {
            mark.accept(CodeText.LEAD, 0);
            mark.accept(CodeText.ROOM, ends.remove(0));
            for (int at = 1; isPartOfWord(text.charAt(at)); at++) {
                mark.accept(CodeText.LED, at);
            }
        }
        ends.forEach(at -> mark.accept(CodeText.ISOLATE, at));
    }

    private static boolean isPartOfWord(char c) {
        return Scanner.isWordCharacter(c)
                || runsLeftwards(c)
                || Character.isSurrogate(c)
                || Character.getType(c) == Character.FORMAT;
    }

    /** A comment, a quotation and the words of a phrase each read as one stretch. */
    private static boolean runsOn(String text, int at, List<Token> tokens, int lineStart) {
        int offset = lineStart + at;
        for (int i = 0; i < tokens.size(); i++) {
            Span span = tokens.get(i).span();
            if (span.end() > offset) {
                return span.start() < offset
                        || (text.charAt(at) == ' '
                                && span.start() - lineStart < text.length()
                                && runsLeftwards(text.charAt(span.start() - lineStart))
                                && i > 0
                                && tokens.get(i).kind() == Token.Kind.WORD
                                && tokens.get(i - 1).kind() == Token.Kind.WORD);
            }
        }
        return false;
    }

    private static void wrap(String text, int columns, ObjIntConsumer<String> mark) {
        int column = 0;
        int space = -1;
        int columnAtSpace = 0;
        int indent = text.length() - text.stripLeading().length();
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            column += c == '\t' ? CodeText.HANG_COLUMNS + 1 : c >= FIRST_WIDE ? 2 : 1;
            if (c == ' ' && at > indent && canHang(text, at + 1)) {
                space = at;
                columnAtSpace = column;
            } else if (c != ' ' && column >= columns && space >= 0) {
                mark.accept(CodeText.BREAK, space);
                mark.accept(CodeText.HANG, space + 1);
                column += CodeText.HANG_COLUMNS - columnAtSpace;
                space = -1;
            }
        }
    }

    /** The first character of a wrapped line is drawn by itself, so it must not be part of a cluster. */
    private static boolean canHang(String text, int at) {
        return at < text.length()
                && !Words.isSpace(text.charAt(at))
                && !Character.isSurrogate(text.charAt(at))
                && (at + 1 == text.length() || !Pattern.matches("\\p{M}", text.substring(at + 1, at + 2)));
    }

    private static boolean runsLeftwards(int c) {
        byte direction = Character.getDirectionality(c);
        return direction == Character.DIRECTIONALITY_RIGHT_TO_LEFT
                || direction == Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC
                || direction == Character.DIRECTIONALITY_ARABIC_NUMBER;
    }
}
