package org.catwalk.formalism.cdg.advice;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.catwalk.formalism.cdg.lexicon.Atom;
import org.catwalk.formalism.cdg.lexicon.Offer;
import org.catwalk.formalism.cdg.lexicon.Side;
import org.catwalk.formalism.cdg.lexicon.Statement;
import org.catwalk.formalism.cdg.lexicon.Written;
import org.catwalk.source.Edit;
import org.catwalk.source.SourceText;
import org.catwalk.source.Span;
import org.catwalk.text.Words;

/** A category where the file writes it, and the small edits that can be made to it. */
record Site(SourceText source, Written written, Statement statement) {
    private static final Pattern WEIGHT = Pattern.compile("(?:\\h+@\\h*[-−+]?[0-9.]+)?");
    private static final Pattern MARK = Pattern.compile("\\h*[,|]\\h*");

    static Site of(SourceText source, Offer offer) {
        return new Site(source, Written.at(source, offer.span()), offer.statement());
    }

    Span span() {
        return written.span();
    }

    String text() {
        return source.text(span());
    }

    /** Returns its text after some edits within it. */
    String after(List<Edit> edits) {
        int start = span().start();
        return Edit.applyAll(
                edits.stream()
                        .map(edit -> new Edit(
                                new Span(
                                        edit.span().start() - start, edit.span().end() - start),
                                edit.text()))
                        .toList(),
                text());
    }

    Written.Part head() {
        return written.parts().stream()
                .filter(part -> part.side() == null)
                .findFirst()
                .orElseThrow();
    }

    /** Lists the arguments of a side in the order of the text. */
    List<Written.Part> parts(Side side) {
        return written.parts().stream().filter(part -> part.side() == side).toList();
    }

    /** Puts an argument before the one with this index, in the order of the text, or after the last. */
    List<Edit> inserting(Side side, int index, String argument) {
        List<Written.Part> parts = parts(side);
        Edit edit = side == Side.LEFT
                ? at((index < parts.size() ? parts.get(index) : head()).span().start(), argument + "\\")
                : at((index > 0 ? parts.get(index - 1) : head()).span().end(), "/" + argument);
        Span head = head().span();
        return written.parts().size() > 1 || text().startsWith("[")
                ? List.of(edit)
                : List.of(at(head.start(), "["), edit, at(head.end(), "]"));
    }

    /** Removes an argument with its slash. */
    Edit removing(Written.Part part) {
        Span span = part.span();
        return new Edit(
                part.side() == Side.LEFT
                        ? new Span(span.start(), source.text().indexOf('\\', span.end()) + 1)
                        : new Span(source.text().lastIndexOf('/', span.start()), span.end()),
                "");
    }

    /** Writes the parts in the opposite order, each in the place of another. */
    List<Edit> reversing(List<Written.Part> parts) {
        return IntStream.range(0, parts.size())
                .filter(i -> 2 * i + 1 != parts.size())
                .mapToObj(i -> new Edit(
                        parts.get(i).span(),
                        source.text(parts.get(parts.size() - 1 - i).span())))
                .toList();
    }

    /** Adds a valency to the potential, where closers come first. */
    Edit charging(Atom valency, String spelling) {
        int caret = text().indexOf('^');
        if (caret < 0) {
            return at(span().end(), "^{" + spelling + "}");
        }
        String gap = written.category().potential().isEmpty() ? "" : " ";
        return valency.opens()
                ? at(span().end() - 1, gap + spelling)
                : at(span().start() + text().indexOf('{', caret) + 1, spelling + gap);
    }

    /** Removes a valency from the written potential, and the whole potential with its last valency. */
    Edit discharging(Written.Occurrence valency) {
        if (written.category().potential().size() == 1) {
            return new Edit(new Span(span().start() + text().indexOf('^'), span().end()), "");
        }
        Span span = valency.span();
        return new Edit(
                source.text().charAt(span.start() - 1) == ' ' ? new Span(span.start() - 1, span.end()) : span, "");
    }

    /** Returns the place of an atom's name, without its arrow and its features. */
    Span nameOf(Written.Occurrence occurrence) {
        String name = occurrence.atom().name();
        int start = source.text(occurrence.span()).indexOf(name);
        return start < 0
                ? occurrence.span()
                : new Span(occurrence.span().start() + start, occurrence.span().start() + start + name.length());
    }

    List<Written.FeatureUse> featuresOf(Written.Occurrence occurrence) {
        return written.features().stream()
                .filter(use -> occurrence.span().touches(use.featureSpan().start()))
                .toList();
    }

    /** Removes one member of a list, with the mark between it and a neighbour. */
    static Edit dropping(List<Span> members, int index) {
        Span own = members.get(index);
        return new Edit(
                index > 0
                        ? new Span(members.get(index - 1).end(), own.end())
                        : new Span(own.start(), members.get(1).start()),
                "");
    }

    /** Removes an alternative or a word of a class, which is not the only one, with its weight and one mark beside it. */
    static Edit droppingWithWeight(SourceText source, Span member) {
        String text = source.text();
        int end = skip(WEIGHT, text, member.end());
        int mark = blankBefore(text, member.start()) - 1;
        return new Edit(
                ",|".indexOf(text.charAt(mark)) >= 0
                        ? new Span(blankBefore(text, mark), end)
                        : new Span(member.start(), skip(MARK, text, end)),
                "");
    }

    private static int skip(Pattern pattern, String text, int start) {
        Matcher matcher = pattern.matcher(text).region(start, text.length());
        return matcher.lookingAt() ? matcher.end() : start;
    }

    private static int blankBefore(String text, int end) {
        int start = end;
        while (Words.isSpace(text.charAt(start - 1))) {
            start--;
        }
        return start;
    }

    /** Adds a line of its own below this category's. */
    Edit below(String line) {
        return at(source.line(source.lineOf(span().start())).end(), "\n" + line);
    }

    static Edit at(int offset, String text) {
        return new Edit(new Span(offset, offset), text);
    }
}
