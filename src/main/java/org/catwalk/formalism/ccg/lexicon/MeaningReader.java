package org.catwalk.formalism.ccg.lexicon;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.catwalk.lambda.TermReader;
import org.catwalk.lambda.Written;
import org.catwalk.source.Diagnostic;
import org.catwalk.source.Fix;
import org.catwalk.source.Scanner;
import org.catwalk.source.SourceText;
import org.catwalk.source.Span;
import org.catwalk.source.SyntaxException;
import org.catwalk.source.Token;

/** Reads the meaning at the end of a statement. One that cannot be read is a warning, and counts as absent. */
record MeaningReader(SourceText source, Consumer<Token> tokens, Consumer<Diagnostic> diagnostics, boolean typed) {
    private static final Pattern SIGN = Pattern.compile("[∀∃¬∧∨→↔≠]");

    /**
     * Reads the rest of the line.
     *
     * @param afterColon whether the meaning may follow a colon, as it may in an entry with {@code :=}
     */
    Optional<Written> read(Scanner in, int end, boolean afterColon) {
        if (afterColon && in.accept(":", Token.Kind.PUNCTUATION)) {
            Span text = new Span(in.last().end(), end);
            if (in.atEnd()) {
                throw in.expected("a meaning");
            }
            Optional<Written> term = term(text);
            in.passTo(end);
            return term;
        }
        if (in.sees(":")) {
            Span rest = new Span(in.start(), end);
            String meaning = source.text(rest).substring(1).strip();
            throw new SyntaxException(Diagnostic.error(
                            in.next(), "after an arrow a meaning stands in braces; a colon brings one only after ':='")
                    .with(Fix.replacing(rest, "{" + meaning + "}")));
        }
        if (!in.accept("{", Token.Kind.PUNCTUATION)) {
            in.expectEnd("a slash, a meaning in braces or the end of the line");
            return Optional.empty();
        }
        Span opening = in.last();
        int close = in.skip(opening.end(), c -> c != '}');
        if (close == end) {
            warn(opening, "this '{' is never closed, so the meaning is dropped; '#' starts a comment even here");
            return Optional.empty();
        }
        Optional<Written> term = term(new Span(opening.end(), close));
        in.passTo(close);
        in.accept("}", Token.Kind.PUNCTUATION);
        if (!in.atEnd()) {
            warn(new Span(in.start(), end), "the text after a meaning is dropped");
        }
        return term;
    }

    /** NLTK's logic comes first, so that its files keep their meanings. What it cannot read may be in logic notation. */
    private Optional<Written> term(Span text) {
        List<Token> seen = new ArrayList<>();
        List<Diagnostic> warnings = new ArrayList<>();
        try {
            Written nltk = new LogicReader(Scanner.uncommented(source, text, seen::add), warnings::add).whole();
            Matcher sign = SIGN.matcher(source.text()).region(text.start(), text.end());
            if (sign.find()) {
                if (typed) {
                    return inLogicNotation(text, Optional.empty());
                }
                warn(
                        new Span(sign.start(), sign.end()),
                        "NLTK's logic takes '" + sign.group()
                                + "' as a part of a name; write its own sign, such as - & |"
                                + " or ->, or add a line such as 'type S = t' to have logic notation read");
            }
            seen.forEach(tokens);
            warnings.forEach(diagnostics);
            return Optional.of(nltk);
        } catch (SyntaxException unreadable) {
            return inLogicNotation(text, Optional.of(unreadable));
        }
    }

    /** If neither notation fits, the fault of the one that read further is the likelier. */
    private Optional<Written> inLogicNotation(Span text, Optional<SyntaxException> earlier) {
        Scanner in = Scanner.uncommented(source, text, tokens);
        try {
            Written written = new TermReader(in, (name, span) -> {}).written();
            in.expectEnd("an operator or the end of the meaning");
            return Optional.of(written);
        } catch (SyntaxException unreadable) {
            Diagnostic fault = earlier.map(SyntaxException::diagnostic)
                    .filter(first -> first.span().start()
                            >= unreadable.diagnostic().span().start())
                    .orElse(unreadable.diagnostic());
            warn(fault.span(), "this meaning cannot be read, and is dropped: " + fault.message());
            return Optional.empty();
        }
    }

    private void warn(Span span, String message) {
        diagnostics.accept(Diagnostic.warning(span, message));
    }
}
