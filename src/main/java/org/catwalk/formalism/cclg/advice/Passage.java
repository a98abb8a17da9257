package org.catwalk.formalism.cclg.advice;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catwalk.grammar.advice.Candidate;
import org.catwalk.grammar.advice.Slip;
import org.catwalk.source.Edit;
import org.catwalk.source.SourceText;
import org.catwalk.source.Span;
import org.catwalk.source.Token;
import org.catwalk.text.Prose;
import org.catwalk.text.Words;

/**
 * The description of an entry, a transformation or a macro, as a row of tokens. It makes the small edits of the advice.
 *
 * @param word the entry's word, or empty
 * @param name what the advice calls it, such as "the macro IV"
 * @param doubt what it costs to suppose that the mistake is here
 */
record Passage(SourceText source, Span span, List<Token> tokens, String word, Prose name, double doubt) {
    static final Set<String> AND = Set.of("&", "∧");
    static final Set<String> OR = Set.of("|", "∨");
    static final Set<String> CONNECTIVES = Set.of("&", "∧", "|", "∨");

    String text(Token token) {
        return source.text(token.span());
    }

    List<Token> ofKind(Token.Kind kind) {
        return tokens.stream().filter(token -> token.kind() == kind).toList();
    }

    List<Token> spelt(String... spellings) {
        return tokens.stream()
                .filter(token -> List.of(spellings).contains(text(token)))
                .toList();
    }

    boolean holds(Span inner) {
        return span.touches(inner.start()) && span.touches(inner.end());
    }

    /** Lists the variables of the λs that it starts with. */
    List<Token> binders() {
        return tokens.subList(0, bodyIndex()).stream()
                .filter(token -> token.kind() == Token.Kind.VARIABLE)
                .toList();
    }

    /** Returns the text just before a place, or nothing at the start. */
    String before(Span place) {
        return tokens.stream()
                .filter(token -> token.span().end() <= place.start())
                .reduce((first, second) -> second)
                .map(this::text)
                .orElse("");
    }

    String after(Span place) {
        return tokens.stream()
                .filter(token -> token.span().start() >= place.end())
                .findFirst()
                .map(this::text)
                .orElse("");
    }

    /** Lists the paths that its body writes from those variables, with all their beginnings. */
    Set<String> paths() {
        Set<String> bound = binders().stream().map(this::text).collect(Collectors.toSet());
        Set<String> paths = new LinkedHashSet<>();
        String path = "";
        for (Token token : tokens) {
            if (token.kind() == Token.Kind.WORD && !path.isEmpty()) {
                path += "." + text(token);
            } else if (!text(token).equals(".")) {
                path = token.kind() == Token.Kind.VARIABLE && bound.contains(text(token)) ? text(token) : "";
            }
            paths.add(path);
        }
        paths.remove("");
        return paths;
    }

    /** Makes a candidate that puts another text in the place of a part. */
    Candidate changing(Slip slip, Span part, String text, Supplier<Prose> reason) {
        Prose advice = Prose.of("In {}, change {} to {}.", name, Prose.formula(oneLine(part)), Prose.formula(text));
        return new Candidate(slip, word, List.of(new Edit(part, text)), doubt, advice, reason);
    }

    /** Makes a candidate that allows something else besides a part. */
    Candidate allowing(Span part, String other, Supplier<Prose> reason) {
        boolean bare = Set.of("|", "∨", "(", ",", ".", "").contains(before(part))
                && Set.of("|", "∨", ")", ",", "").contains(after(part));
        String both = source.text(part) + spelling(" | ", " ∨ ") + other;
        Prose advice =
                Prose.of("In {}, allow {} as well as {}.", name, Prose.formula(other), Prose.formula(oneLine(part)));
        return new Candidate(
                Slip.FEATURE, word, List.of(new Edit(part, bare ? both : "(" + both + ")")), doubt, advice, reason);
    }

    /** Makes a candidate that removes an operand with the connective beside it, if it has one of these. */
    Optional<Candidate> removing(Span part, Set<String> connectives, Supplier<Prose> reason) {
        List<Token> earlier = tokens.stream()
                .filter(token -> token.span().end() <= part.start())
                .toList();
        List<Token> later = tokens.stream()
                .filter(token -> token.span().start() >= part.end())
                .toList();
        Optional<Span> gone = connectives.contains(before(part))
                ? Optional.of(new Span(earlier.get(earlier.size() - 2).span().end(), part.end()))
                : connectives.contains(after(part))
                        ? Optional.of(new Span(part.start(), later.get(1).span().start()))
                        : Optional.empty();
        return gone.map(span -> new Candidate(
                Slip.FEATURE,
                word,
                List.of(erasing(span)),
                doubt,
                Prose.of("In {}, remove {}.", name, Prose.formula(oneLine(part))),
                reason));
    }

    /** Returns the edits that add a conjunct to its body. */
    List<Edit> conjoining(String conjunct) {
        List<Token> body = tokens.subList(bodyIndex(), tokens.size());
        boolean loose = false;
        int depth = 0;
        for (Token token : body) {
            depth += token.kind() == Token.Kind.OPENING ? 1 : token.kind() == Token.Kind.CLOSING ? -1 : 0;
            loose |= depth == 0 && Set.of("|", "∨", "\\", "λ").contains(text(token));
        }
        int start = body.get(0).span().start();
        Edit end = new Edit(new Span(span.end(), span.end()), (loose ? ")" : "") + spelling(" & ", " ∧ ") + conjunct);
        return loose ? List.of(new Edit(new Span(start, start), "("), end) : List.of(end);
    }

    /** Writes an equation about a further argument, with a variable that it does not use yet. */
    String underLambda(String feature, String value) {
        String variable = fresh("x");
        return lambda() + variable + ". " + variable + "." + feature + "=" + value;
    }

    /** Returns its text after these edits. */
    String edited(List<Edit> edits) {
        return Edit.applyWithin(edits, source, span);
    }

    /** Returns the edits that make two tokens change places. */
    List<Edit> swapping(Token one, Token other) {
        return List.of(new Edit(one.span(), text(other)), new Edit(other.span(), text(one)));
    }

    /** Returns the edits that make its first two arguments change places. If a macro has the λs, new ones go round it. */
    List<Edit> swappingArguments() {
        List<Token> binders = binders();
        if (!binders.isEmpty()) {
            return binders.size() > 1 ? swapping(binders.get(0), binders.get(1)) : List.of();
        }
        String first = fresh("P");
        String second = fresh("Q");
        boolean bare = isApplicable();
        return List.of(
                new Edit(
                        new Span(span.start(), span.start()),
                        lambda() + first + " " + lambda() + second + (bare ? ". " : ". (")),
                new Edit(new Span(span.end(), span.end()), (bare ? " " : ") ") + second + " " + first));
    }

    /** Whether arguments can be written after it with no brackets round it. */
    boolean isApplicable() {
        return binders().isEmpty()
                && conjuncts().size() == 1
                && spelt("|", "∨", "~", "¬").isEmpty();
    }

    /** Writes a sign as the passage would: the first spelling is in ASCII, and the second in Unicode. */
    String spelling(String ascii, String unicode) {
        return usesUnicode() ? unicode : ascii;
    }

    /** Returns the operand on one side of a connective, which runs as far as one of these signs or a bracket. If there is none, it returns the sign. */
    Span operand(Token sign, int direction, Set<String> ends) {
        int first = tokens.indexOf(sign) + direction;
        int depth = 0;
        int at = first;
        for (; at >= 0 && at < tokens.size(); at += direction) {
            Token token = tokens.get(at);
            depth += direction * (token.kind() == Token.Kind.OPENING ? 1 : token.kind() == Token.Kind.CLOSING ? -1 : 0);
            boolean endsLambda = direction < 0
                    && at > 1
                    && text(token).equals(".")
                    && Set.of("\\", "λ").contains(text(tokens.get(at - 2)));
            if (depth < 0 || (depth == 0 && (endsLambda || text(token).equals(",") || ends.contains(text(token))))) {
                break;
            }
        }
        return at == first
                ? sign.span()
                : tokens.get(Math.min(first, at - direction))
                        .span()
                        .through(tokens.get(Math.max(first, at - direction)).span());
    }

    /** Splits its body at the conjunctions that no bracket or λ encloses. */
    List<Span> conjuncts() {
        List<Span> parts = new ArrayList<>();
        int start = bodyIndex();
        int depth = 0;
        for (int at = start;
                at < tokens.size() && (depth > 0 || !Set.of("\\", "λ").contains(text(tokens.get(at))));
                at++) {
            Token token = tokens.get(at);
            depth += token.kind() == Token.Kind.OPENING ? 1 : token.kind() == Token.Kind.CLOSING ? -1 : 0;
            if (depth == 0 && AND.contains(text(token))) {
                parts.add(tokens.get(start).span().through(tokens.get(at - 1).span()));
                start = at + 1;
            }
        }
        parts.add(new Span(tokens.get(start).span().start(), span.end()));
        return parts;
    }

    /** Lists the arguments of the macro that it is, if it is one use of a macro with parameters. */
    List<Span> arguments() {
        List<Span> arguments = new ArrayList<>();
        Token sign =
                tokens.size() > 3 && tokens.get(0).kind() == Token.Kind.ABBREVIATION ? tokens.get(1) : tokens.get(0);
        while (!sign.equals(tokens.get(0)) && text(sign).equals(arguments.isEmpty() ? "(" : ",")) {
            Span argument = operand(sign, 1, Set.of());
            arguments.add(argument);
            sign = tokens.get(tokens.indexOf(sign) + within(argument).size() + 1);
        }
        return sign.span().end() == span.end() ? arguments : List.of();
    }

    /** Lists the λs inside brackets, each as a passage of its own. */
    List<Passage> innerLambdas() {
        return IntStream.range(1, tokens.size())
                .filter(i ->
                        text(tokens.get(i - 1)).equals("(") && Set.of("\\", "λ").contains(text(tokens.get(i))))
                .mapToObj(i -> operand(tokens.get(i - 1), 1, Set.of()))
                .map(part -> new Passage(source, part, within(part), word, name, doubt))
                .toList();
    }

    /** Removes a stretch, but for its comments. */
    Edit erasing(Span gone) {
        return new Edit(gone, comments(gone));
    }

    List<Token> within(Span part) {
        return tokens.stream()
                .filter(token ->
                        part.start() <= token.span().start() && token.span().end() <= part.end())
                .toList();
    }

    /** Returns the name with as many x's added as it takes for the passage not to have it. */
    String fresh(String name) {
        return Stream.iterate(name, taken -> taken + "x")
                .filter(free -> spelt(free).isEmpty())
                .findFirst()
                .orElseThrow();
    }

    String lambda() {
        return spelt("λ").isEmpty() ? spelt("\\").isEmpty() ? spelling("\\", "λ") : "\\" : "λ";
    }

    private int bodyIndex() {
        int index = 0;
        while (Set.of("\\", "λ").contains(text(tokens.get(index)))) {
            index += text(tokens.get(index + 2)).equals(".") ? 3 : 2;
        }
        return index;
    }

    private boolean usesUnicode() {
        return spelt("&", "|").isEmpty()
                && (!spelt("∧", "∨").isEmpty()
                        || (source.text().contains("∧") && !source.text().contains("&")));
    }

    private String oneLine(Span part) {
        return String.join(" ", Words.split(source.text(part).replaceAll("%.*", "")));
    }

    /** Returns the comments in a stretch that is to go, so that they can stay. */
    private String comments(Span gone) {
        return Pattern.compile("%.*\\n\\s*")
                .matcher(source.text(gone))
                .results()
                .map(comment -> " " + comment.group())
                .collect(Collectors.joining());
    }
}
