package org.catwalk.formalism.acg.advice;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catwalk.formalism.acg.lexicon.BlockReader;
import org.catwalk.formalism.acg.lexicon.Lexicon;
import org.catwalk.formalism.acg.term.Signature;
import org.catwalk.lambda.Symbol;
import org.catwalk.source.SourceText;
import org.catwalk.source.Span;
import org.catwalk.source.Token;
import org.catwalk.text.Words;

/** Where the declarations and entries of a file stand. Reading does not keep that, so it is found again from the tokens. */
final class Layout {
    /**
     * A declaration or an entry, which may serve several names.
     *
     * @param span all of it but its semicolon
     * @param right the type, the image, or what a type is defined as
     * @param end the offset after its semicolon, if it has one
     */
    record Statement(Span span, Map<String, Span> names, Span right, int end) {
        boolean isShared() {
            return names.size() > 1;
        }
    }

    /** A guess needs a statement that is not in this file, but in one that is loaded first. */
    static final class Elsewhere extends RuntimeException {
        private static final long serialVersionUID = 1;

        Elsewhere() {
            super(null, null, false, false);
        }
    }

    private final SourceText source;
    private final Map<List<String>, Statement> statements = new HashMap<>();
    private final Map<List<String>, Statement> lasts = new HashMap<>();

    Layout(SourceText source, List<SourceText> earlier) {
        this.source = source;
        List<Token> tokens = new ArrayList<>();
        BlockReader.read(source, earlier, tokens::add, diagnostic -> {});
        tokens.removeIf(token -> token.kind() == Token.Kind.COMMENT);
        List<String> block = List.of();
        int start = -1;
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            if (is(token, "signature") || is(token, "lexicon") || is(token, "nl_lexicon")) {
                block = List.of(is(token, "signature") ? "signature" : "lexicon", name(tokens.get(i + 1)));
                start = -1;
            } else if (start < 0) {
                start = is(token, "=") ? i + 1 : -1;
            } else if (is(token, ";") || is(token, "end")) {
                if (i > start) {
                    add(
                            block,
                            tokens.subList(start, i),
                            tokens.get(is(token, ";") ? i : i - 1).span().end());
                }
                start = i + 1;
            }
        }
    }

    private boolean is(Token token, String sign) {
        return (token.kind() == Token.Kind.KEYWORD || token.kind() == Token.Kind.PUNCTUATION)
                && source.text(token.span()).equals(sign);
    }

    private String name(Token token) {
        return Words.compose(source.text(token.span())).replaceFirst("^\\\\(?=\\p{L})", "");
    }

    private void add(List<String> block, List<Token> tokens, int end) {
        int[] signs = IntStream.range(0, tokens.size())
                .filter(i -> Stream.of("=", ":", ":=").anyMatch(sign -> is(tokens.get(i), sign)))
                .toArray();
        boolean type = is(tokens.get(tokens.size() - 1), "type");
        Map<String, Span> names = new LinkedHashMap<>();
        tokens.subList(0, signs[0]).stream()
                .filter(token -> token.kind() == Token.Kind.CONSTANT || token.kind() == Token.Kind.ATOM)
                .forEach(token -> names.put(name(token), token.span()));
        List<Token> right = type && signs.length > 1
                ? tokens.subList(signs[0] + 1, signs[1])
                : tokens.subList(signs[signs.length - 1] + 1, tokens.size());
        Statement statement = new Statement(span(tokens), names, span(right), end);
        names.keySet()
                .forEach(name -> statements.put(List.of(type ? "type" : block.get(0), block.get(1), name), statement));
        lasts.put(block, statement);
    }

    private static Span span(List<Token> tokens) {
        return tokens.get(0).span().through(tokens.get(tokens.size() - 1).span());
    }

    SourceText source() {
        return source;
    }

    Statement declaration(Signature signature, Symbol constant) {
        return find(statements, "signature", signature.name(), constant.name());
    }

    Optional<String> declaredType(Signature signature, Symbol constant) {
        return Optional.ofNullable(statements.get(List.of("signature", signature.name(), constant.name())))
                .map(statement -> source.text(statement.right));
    }

    Statement definition(Signature signature, String type) {
        return find(statements, "type", signature.name(), type);
    }

    Statement entry(Lexicon lexicon, Symbol constant) {
        return find(statements, "lexicon", lexicon.name(), constant.name());
    }

    Statement last(Signature signature) {
        return find(lasts, "signature", signature.name());
    }

    Statement last(Lexicon lexicon) {
        return find(lasts, "lexicon", lexicon.name());
    }

    private static Statement find(Map<List<String>, Statement> among, String... key) {
        return Optional.ofNullable(among.get(List.of(key))).orElseThrow(Elsewhere::new);
    }
}
