package org.catwalk.lexicon;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.catwalk.category.Category;
import org.catwalk.category.CategoryReader;
import org.catwalk.category.Notation;
import org.catwalk.lambda.Term;
import org.catwalk.lambda.TermReader;
import org.catwalk.lambda.Type;
import org.catwalk.lambda.Written;
import org.catwalk.lambda.typing.Declarations;
import org.catwalk.source.Diagnostic;
import org.catwalk.source.Edit;
import org.catwalk.source.Fix;
import org.catwalk.source.Scanner;
import org.catwalk.source.SourceText;
import org.catwalk.source.Span;
import org.catwalk.source.Token;
import org.catwalk.weight.Weight;
import org.jspecify.annotations.Nullable;

/** Reads the entries of a file, numbers them, and drops those that repeat another. */
final class EntryReader {
    /** Two entries are the same if these are, up to the names of variables. */
    private record Identity(
            List<String> words, Category category, @Nullable Term term) {}

    private final SourceText source;
    private final Names names;
    private final Declarations declarations;
    private final List<Entry> entries = new ArrayList<>();
    private final Map<Identity, Entry> distinct = new HashMap<>();
    private final Map<List<String>, Integer> entriesOfWord = new HashMap<>();
    private final Map<Span, String> lettersLikeVariables = new LinkedHashMap<>();
    private boolean weighted;

    EntryReader(SourceText source, Names names, Declarations declarations) {
        this.source = source;
        this.names = names;
        this.declarations = declarations;
    }

    List<Entry> entries() {
        return entries;
    }

    boolean sawWeight() {
        return weighted;
    }

    /** The keywords serve to recognise a line that was meant to start with one. */
    void read(Scanner in, Notation notation, List<String> keywords) {
        int start = in.start();
        List<WordReader.Spelt> words = WordReader.read(in, keywords);
        for (WordReader.Spelt word : words) {
            if (word.tokens().isEmpty() || word.pattern().isPresent()) {
                names.dialect()
                        .requirePolymorphic(
                                word.span(), word.tokens().isEmpty() ? "empty words" : "patterns for words");
            }
        }
        int categoryStart = in.start();
        Category written = new CategoryReader(in, names.categories(), notation, names).category();
        Span categorySpan = in.since(categoryStart);
        long weight = weight(in, words);
        boolean hasTerm = in.accept(":", Token.Kind.PUNCTUATION);
        int termStart = in.start();
        Optional<Written> meaning =
                hasTerm ? Optional.of(new TermReader(in, this::constant).written()) : Optional.empty();
        Optional<Span> termSpan = meaning.map(read -> in.since(termStart));
        in.expectEnd(hasTerm ? LexiconReader.END : "a connective, ':' and a term, or " + LexiconReader.END);

        Category category = names.categories().normalise(written);
        List<String> variableNames = names.variableNames(written);
        for (WordReader.Spelt word : words) {
            Entry entry = new Entry(
                    entries.size(),
                    word.tokens(),
                    entriesOfWord.getOrDefault(word.tokens(), 0) + 1,
                    category,
                    variableNames,
                    weight,
                    meaning.map(Written::term).orElse(null),
                    new Entry.Written(
                            source.lineOf(start),
                            in.since(start),
                            word.span(),
                            categorySpan,
                            termSpan,
                            word.pattern()));
            Entry earlier = distinct.putIfAbsent(new Identity(word.tokens(), category, entry.term()), entry);
            if (earlier == null) {
                keep(entry, meaning);
            } else {
                drop(entry, entries.get(earlier.index()), words.size() == 1);
            }
        }
    }

    private long weight(Scanner in, List<WordReader.Spelt> words) {
        if (in.sees("@")) {
            names.dialect().requirePolymorphic(in.next(), "weights");
            weighted = true;
        }
        return words.stream().anyMatch(word -> word.tokens().isEmpty())
                ? Weight.readPenalty(in, "the empty word")
                : Weight.read(in);
    }

    private void keep(Entry entry, Optional<Written> meaning) {
        entries.add(entry);
        entriesOfWord.put(entry.words(), entry.number());
        Supplier<Type> shape = () ->
                Shapes.of(entry.category(), variable -> entry.variableNames().get(variable.index()));
        if (meaning.isPresent()) {
            declarations.entry(entry.source(), shape, meaning.get());
        } else if (!entry.isPattern()) {
            declarations.entry(entry.source(), shape, Entry.constant(entry.words()));
        }
    }

    /** Of repeated entries the best weight counts. */
    private void drop(Entry repeat, Entry earlier, boolean alone) {
        boolean better = repeat.weight() > earlier.weight();
        Diagnostic warning = Diagnostic.warning(
                repeat.written().word(),
                "this repeats an entry on line " + earlier.line() + ", and is dropped"
                        + (better ? ", but its higher weight counts" : ""));
        names.warn(
                alone && !better
                        ? warning.with(new Fix("Delete it", List.of(Edit.deleting(source, repeat.source()))))
                        : warning);
        if (better) {
            entries.set(earlier.index(), earlier.weighing(repeat.weight()));
        }
    }

    private void constant(String name, Span span) {
        if (Character.isLetter(name.codePointAt(0)) && name.codePoints().skip(1).allMatch(Character::isDigit)) {
            lettersLikeVariables.put(span, name);
        }
    }

    /** A declaration may come after its uses, so this waits for the end of the file. */
    void warnOfUnboundLetters() {
        lettersLikeVariables.values().removeIf(declarations::declares);
        lettersLikeVariables.forEach(
                (span, name) -> names.warn(Diagnostic.warning(span, "no λ binds '" + name + "', so it is a constant")));
    }
}
