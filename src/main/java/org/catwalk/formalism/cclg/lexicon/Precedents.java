package org.catwalk.formalism.cclg.lexicon;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.catwalk.category.Category;
import org.catwalk.formalism.cclg.description.Source;
import org.catwalk.formalism.cclg.description.Type;
import org.catwalk.source.Scanner;
import org.catwalk.source.SourceText;
import org.catwalk.source.Span;
import org.catwalk.source.Token;
import org.catwalk.text.Words;

/**
 * Spares a large lexicon most of its checking. Nearly every entry repeats an earlier one but for its atoms, as
 * {@code NOUN(cat, SG)} repeats {@code NOUN(dog, SG)}. Renaming atoms that no macro or declaration has changes neither
 * the type of a description nor whether it can be true. So an entry that repeats a faultless one is faultless too.
 */
final class Precedents implements Consumer<Token> {
    /** A token of a faultless entry, with the length of the space before it. Its text is empty if it is a free atom. */
    private record Piece(int gap, Token.Kind kind, String text) {}

    /** The pieces are those after the word's comma. The first few are the category, and then comes a comma. */
    private record Precedent(List<Piece> pieces, int categoryPieces, Category category, Type type) {}

    private final SourceText source;
    private final Consumer<Token> tokens;
    private final Macros macros;
    private final ExpressionReader.Listener listener;
    private final Map<String, Precedent> byShape = new HashMap<>();

    /** These names have a meaning of their own. Any other can only be a free atom. */
    private final Set<String> fixed = new HashSet<>();

    /** These are the tokens of the present statement. */
    private final List<Token> recent = new ArrayList<>();

    Precedents(SourceText source, Consumer<Token> tokens, Macros macros, ExpressionReader.Listener listener) {
        this.source = source;
        this.tokens = tokens;
        this.macros = macros;
        this.listener = listener;
    }

    @Override
    public void accept(Token token) {
        recent.add(token);
        tokens.accept(token);
    }

    void startStatement() {
        recent.clear();
    }

    /** Takes note of a macro or a declaration, whose names may change what later entries mean. */
    void noteDeclaration() {
        recent.forEach(token -> fix(token));
        byShape.clear();
    }

    /** Passes over the rest of an entry and returns it, if it repeats a faultless one. */
    Optional<Entry> repeat(Scanner in, String word, Span wordSpan, int start) {
        int at = in.last().end();
        Precedent precedent = byShape.get(shape(at));
        if (precedent == null) {
            return Optional.empty();
        }
        List<Span> spans = new ArrayList<>(precedent.pieces.size());
        for (Piece piece : precedent.pieces) {
            at += piece.gap;
            Span span = new Span(
                    at, piece.text.isEmpty() ? in.skip(at, Syntax::isNameCharacter) : at + piece.text.length());
            tokens.accept(new Token(piece.kind, span));
            if (piece.kind == Token.Kind.WORD) {
                listener.feature(piece.text, span);
            } else if (piece.kind == Token.Kind.ABBREVIATION) {
                listener.use(macros.named(piece.text).orElseThrow(), span);
            }
            spans.add(span);
            at = span.end();
        }
        in.passTo(at);
        Span text = new Span(spans.get(precedent.categoryPieces + 1).start(), at);
        return Optional.of(new Entry(
                wordSpan,
                new WrittenCategory(precedent.category, spans.get(0).through(spans.get(precedent.categoryPieces - 1))),
                new Definition(new Source.Owner(word, true, new Span(start, at)), precedent.type, text, macros)));
    }

    /** Keeps an entry that has just been read with no error or warning. Its word's comma ends at the offset. */
    void keep(Entry entry, int offset) {
        List<Token> own =
                recent.stream().filter(token -> token.span().start() >= offset).toList();
        own.stream().filter(token -> token.kind() != Token.Kind.CONSTANT).forEach(token -> fix(token));
        List<Piece> pieces = new ArrayList<>();
        int at = offset;
        for (Token token : own) {
            String text = source.text(token.span());
            pieces.add(new Piece(token.span().start() - at, token.kind(), fixed.contains(text) ? text : ""));
            at = token.span().end();
        }
        int categoryPieces = (int) own.stream()
                .filter(token -> token.span().end() <= entry.written().span().end())
                .count();
        String shape = shape(offset);
        if (!shape.isEmpty()) {
            byShape.put(
                    shape,
                    new Precedent(
                            pieces,
                            categoryPieces,
                            entry.category(),
                            entry.definition().type()));
        }
    }

    /**
     * Returns the text up to the semicolon, with its free atoms numbered. It is empty if that text has a comment, a
     * reserved word as a free atom, a name that has another spelling, or a character outside the basic plane.
     */
    private String shape(int offset) {
        String text = source.text();
        StringBuilder shape = new StringBuilder(64);
        Map<String, Integer> free = new HashMap<>(4);
        int at = offset;
        while (at < text.length() && text.charAt(at) != ';' && text.charAt(at) != '%') {
            int end = at;
            while (end < text.length() && Syntax.isNameCharacter(text.charAt(end))) {
                end++;
            }
            if (end < text.length() && Character.isSurrogate(text.charAt(end))) {
                return "";
            }
            if (end == at) {
                shape.append(text.charAt(at++));
                continue;
            }
            String name = text.substring(at, end);
            if (!Words.compose(name).equals(name)) {
                return "";
            } else if (fixed.contains(name)) {
                shape.append(name);
            } else if (Syntax.isName(name)) {
                // No statement's own text has a semicolon, so that can mark a number.
                shape.append(';').append(free.computeIfAbsent(name, unseen -> free.size()));
            } else {
                return "";
            }
            at = end;
        }
        return text.startsWith(";", at) ? shape.toString() : "";
    }

    private void fix(Token token) {
        fixed.add(Words.compose(source.text(token.span())));
    }
}
