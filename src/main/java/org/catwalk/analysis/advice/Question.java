package org.catwalk.analysis.advice;

import java.math.BigInteger;
import java.util.List;
import java.util.function.Function;
import org.catwalk.analysis.Suite;
import org.catwalk.grammar.Formalism;
import org.catwalk.grammar.Grammar;
import org.catwalk.grammar.Loaded;
import org.catwalk.grammar.option.Settings;
import org.catwalk.parsing.Parse;
import org.catwalk.parsing.Verdict;
import org.catwalk.source.SourceText;
import org.catwalk.source.Token;

/**
 * What the user asks the adviser about a parse.
 *
 * @param source the text that the grammar was read from
 * @param reader reads a changed text as that one was read
 * @param suite the evidence of what the user means
 */
public record Question(Parse parse, Wish wish, SourceText source, Function<SourceText, Loaded> reader, Suite suite) {
    /** What the user expected of the sentence. */
    public sealed interface Wish {
        record Accepted() implements Wish {}

        record Rejected() implements Wish {}

        /** The reading with this index, counting from 0, should go, and another should stay. */
        record Without(BigInteger reading) implements Wish {}
    }

    /** Asks about a grammar that needs no other file. */
    public static Question of(Parse parse, Wish wish, SourceText source, Suite suite) {
        Formalism formalism = parse.parser().grammar().formalism();
        return new Question(parse, wish, source, text -> formalism.read(text, Token.IGNORED), suite);
    }

    /** Tells whether the verdict is certain and is not the one that was wished for. */
    boolean isOpen() {
        return parse.verdict() == (isRejection() ? Verdict.REJECTED : Verdict.ACCEPTED);
    }

    boolean isRejection() {
        return wish instanceof Wish.Accepted;
    }

    Grammar grammar() {
        return parse.parser().grammar();
    }

    List<String> words() {
        return parse.words();
    }

    Settings settings() {
        return parse.parser().settings();
    }

    /** Tells whether the input is a row of words, and no sequent or term. */
    boolean isSentence() {
        return parse.parser().vocabulary().isPresent() && parse.tokens().equals(parse.words());
    }
}
