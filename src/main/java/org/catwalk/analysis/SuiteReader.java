package org.catwalk.analysis;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.catwalk.formalism.Formalisms;
import org.catwalk.grammar.option.Settings;
import org.catwalk.source.Diagnostic;
import org.catwalk.source.Quotes;
import org.catwalk.source.Scanner;
import org.catwalk.source.SourceText;
import org.catwalk.source.SyntaxException;
import org.catwalk.source.Token;
import org.catwalk.text.Words;

/**
 * Reads a suite.
 *
 * <pre>
 * line = ["*"] {word} ["(" DIGITS ")"] ["=>" meaning] | "=>" claim | option {option}
 * claim = value {"," value} ":" {word} | [{word} {";" {word}}] ("⊨" | "⊭") {word}
 * </pre>
 */
final class SuiteReader {
    private static final Pattern COUNT = Pattern.compile("\\([0-9]+\\)");

    /** Options of parse that act on its output, or before the grammar is read. */
    private static final Set<String> IDLE_OPTIONS = Set.of("format", "max-readings", "view", "load");

    private static final Pattern TRUTH = Pattern.compile("\\p{L}+(\\h*,\\h*\\p{L}+)*\\h*:");
    private static final Pattern SEPARATOR = Pattern.compile("[;⊨⊭]|\\|/?=");

    private final SourceText source;
    private final List<Claim> claims = new ArrayList<>();
    private final List<Expectation> expectations = new ArrayList<>();
    private final List<Diagnostic> diagnostics = new ArrayList<>();
    private Settings settings = Settings.DEFAULT;

    SuiteReader(SourceText source) {
        this.source = source;
    }

    Suite read(Consumer<Token> tokens) {
        Scanner.eachLine(source, tokens, this::line, diagnostics::add);
        return new Suite(List.copyOf(expectations), List.copyOf(claims), List.copyOf(diagnostics));
    }

    private void line(Scanner in) {
        if (in.sees("--")) {
            options(in);
        } else if (in.sees("=>")) {
            claims.add(claim(in));
        } else {
            expectations.add(expectation(in));
        }
    }

    /** A value runs to the next option, so a category may have spaces in it. A lone {@code --} restores the defaults. */
    private void options(Scanner in) {
        settings = Settings.DEFAULT;
        while (in.accept("--", Token.Kind.KEYWORD) && !in.atEnd()) {
            String name = in.take(c -> isBare(c) && c != '=', Token.Kind.KEYWORD);
            in.accept("=", Token.Kind.PUNCTUATION);
            List<String> value = new ArrayList<>();
            while (!in.atEnd() && !in.sees("--")) {
                value.add(Quotes.comesNext(in) ? Quotes.read(in) : in.take(SuiteReader::isBare, Token.Kind.WORD));
            }
            if (value.isEmpty() && isSwitch(name)) {
                value.add("true");
            }
            if (value.isEmpty()) {
                throw in.expected("a value for --" + name);
            }
            if (!IDLE_OPTIONS.contains(name)) {
                settings = settings.with(name, String.join(" ", value).replaceAll("^'(.*)'$", "$1"));
            }
        }
    }

    private static boolean isSwitch(String name) {
        return Formalisms.ALL.stream()
                .flatMap(formalism -> formalism.options().stream())
                .anyMatch(option -> option.isSwitch() && option.name().equals(name));
    }

    private Expectation expectation(Scanner in) {
        int start = in.start();
        boolean starred = in.accept("*", Token.Kind.KEYWORD);
        List<String> words = words(in);
        Optional<BigInteger> count = Optional.empty();
        if (seesCount(in)) {
            String digits = in.take(SuiteReader::isBare, Token.Kind.CONSTANT);
            count = Optional.of(new BigInteger(digits.substring(1, digits.length() - 1)));
        }
        Optional<String> meaning = Optional.empty();
        if (in.accept("=>", Token.Kind.PUNCTUATION)) {
            if (in.atEnd()) {
                throw in.expected("a meaning");
            }
            meaning = Optional.of(String.join(" ", Words.split(in.take(c -> c != '%', Token.Kind.CONSTANT))));
        }
        in.expectEnd("'=>' or the end of the line (a word such as (2) needs quotation marks)");
        boolean none = count.filter(n -> n.signum() == 0).isPresent();
        if ((starred || none) && (meaning.isPresent() || (count.isPresent() && !none))) {
            throw new SyntaxException(
                    in.since(start), "a sentence that must be rejected has no readings to count or to mean anything");
        }
        return new Expectation(words, !starred && !none, count, meaning, Suite.forParsing(settings), in.since(start));
    }

    private static List<String> words(Scanner in) {
        List<String> words = new ArrayList<>();
        if (in.atEnd() || in.sees("=>") || seesCount(in)) {
            throw in.expected("a sentence, or ε for the empty one");
        }
        boolean quoted = false;
        while (!in.atEnd() && !in.sees("=>") && !seesCount(in)) {
            quoted |= Quotes.comesNext(in);
            words.addAll(Words.split(
                    Quotes.comesNext(in) ? Quotes.read(in) : in.take(SuiteReader::isBare, Token.Kind.WORD)));
        }
        return !quoted && words.equals(List.of(Words.EMPTY)) ? List.of() : List.copyOf(words);
    }

    private Claim claim(Scanner in) {
        int start = in.start();
        in.accept("=>", Token.Kind.PUNCTUATION);
        if (in.matchAt(in.start(), TRUTH) > 0) {
            List<String> values = in.separated(",", () -> truthValue(in));
            in.expect(":", Token.Kind.PUNCTUATION, "':'");
            List<String> words = sentenceOfClaim(in);
            in.expectEnd("the end of the line (a word with ';' in it needs quotation marks)");
            return new Claim.Truth(
                    Claim.TRUTH_VALUES.stream().filter(values::contains).toList(), words, settings, in.since(start));
        }
        if (in.atEnd()) {
            throw in.expected("a claim such as 'true: Ann sleeps' or 'Ann sleeps ⊨ someone sleeps'");
        }
        List<List<String>> premises =
                in.matchAt(in.start(), SEPARATOR) > 0 ? List.of() : in.separated(";", () -> sentenceOfClaim(in));
        boolean follows = in.acceptAny(Token.Kind.CONNECTIVE, "⊨", "|=");
        if (!follows && !in.acceptAny(Token.Kind.CONNECTIVE, "⊭", "|/=")) {
            throw in.expected("'⊨' or '⊭' (typed as |= and |/=), or else 'true:' or 'false:' before the sentence");
        }
        List<String> conclusion = sentenceOfClaim(in);
        in.expectEnd("the end of the line, as a claim has one conclusion");
        return new Claim.Entailment(List.copyOf(premises), conclusion, follows, settings, in.since(start));
    }

    private static String truthValue(Scanner in) {
        String value = in.take(Character::isLetter, Token.Kind.KEYWORD);
        if (!Claim.TRUTH_VALUES.contains(value)) {
            throw new SyntaxException(
                    Diagnostic.error(in.last(), "a truth is true, false or undefined, not '" + value + "'")
                            .suggesting(value, Claim.TRUTH_VALUES));
        }
        return value;
    }

    private static List<String> sentenceOfClaim(Scanner in) {
        List<String> words = new ArrayList<>();
        boolean quoted = false;
        while (!in.atEnd() && in.matchAt(in.start(), SEPARATOR) == 0) {
            quoted |= Quotes.comesNext(in);
            int end = in.start();
            while (in.at(end) >= 0 && isBare(in.at(end)) && in.matchAt(end, SEPARATOR) == 0) {
                end++;
            }
            words.addAll(Words.split(Quotes.comesNext(in) ? Quotes.read(in) : in.takeTo(end, Token.Kind.WORD)));
        }
        if (words.isEmpty()) {
            throw in.expected("a sentence");
        }
        return !quoted && words.equals(List.of(Words.EMPTY)) ? List.of() : List.copyOf(words);
    }

    private static boolean seesCount(Scanner in) {
        return COUNT.matcher(in.ahead(SuiteReader::isBare)).matches();
    }

    private static boolean isBare(int c) {
        return !Words.isSpace(c) && c != '%';
    }
}
