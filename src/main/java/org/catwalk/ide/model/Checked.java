package org.catwalk.ide.model;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.catwalk.grammar.Formalism;
import org.catwalk.grammar.Grammar;
import org.catwalk.grammar.Hint;
import org.catwalk.grammar.LexicalEntry;
import org.catwalk.grammar.Loaded;
import org.catwalk.grammar.capability.MultiFile;
import org.catwalk.limit.Budget;
import org.catwalk.source.Diagnostic;
import org.catwalk.source.FileException;
import org.catwalk.source.SourceText;
import org.catwalk.source.Span;
import org.catwalk.source.TextFile;
import org.catwalk.source.Token;

/** A text as its reader saw it: the tokens in order, the diagnostics, and the entries unless there are errors. */
public record Checked(
        SourceText source, List<Token> tokens, Loaded loaded, List<LexicalEntry> entries, List<Hint> hints) {
    private static final Set<Token.Kind> NAMES = Set.of(Token.Kind.ATOM, Token.Kind.ABBREVIATION, Token.Kind.CONSTANT);

    /** Reads a text that is no grammar, such as a suite. */
    public static Checked of(SourceText source, BiFunction<SourceText, Consumer<Token>, List<Diagnostic>> reader) {
        List<Token> tokens = new ArrayList<>();
        List<Diagnostic> diagnostics = reader.apply(source, tokens::add);
        tokens.sort(Comparator.comparingInt(token -> token.span().start()));
        return new Checked(source, tokens, new Loaded(Optional.empty(), diagnostics), List.of(), List.of());
    }

    public static Checked of(
            Formalism formalism, SourceText source, List<Path> loadedFirst, List<Diagnostic> decoding) {
        List<Token> tokens = new ArrayList<>();
        List<Diagnostic> earlier = new ArrayList<>(decoding);
        List<SourceText> others = new ArrayList<>();
        for (Path path : loadedFirst) {
            try {
                others.add(TextFile.read(path).source());
            } catch (FileException e) {
                earlier.add(Diagnostic.warning(new Span(0, 0), "a file to load first was not read: " + e.getMessage()));
            }
        }
        // Each keystroke starts a reading. In a long file the earlier ones must stop, or they would pile up.
        Budget budget = Budget.governing();
        Consumer<Token> keep = token -> {
            budget.tick();
            tokens.add(token);
        };
        Loaded loaded = formalism
                .as(MultiFile.class)
                .map(multi -> multi.read(source, others, keep))
                .orElseGet(() -> formalism.read(source, keep));
        tokens.sort(Comparator.comparingInt(token -> token.span().start()));
        return new Checked(
                source,
                tokens,
                loaded.after(earlier),
                loaded.grammar().map(Grammar::entries).orElse(List.of()),
                loaded.grammar().map(Grammar::hints).orElse(List.of()));
    }

    /** Returns the tokens that start in the span, and the one before them, as a comment may run over lines. */
    public List<Token> tokensIn(Span span) {
        return tokens.subList(Math.max(0, firstFrom(span.start()) - 1), firstFrom(span.end()));
    }

    public Optional<LexicalEntry> entryAt(int offset) {
        return entries.stream().filter(entry -> entry.source().touches(offset)).findFirst();
    }

    /** Returns the category, macro or constant whose name is at the caret. */
    public Optional<Token> nameAt(int caret) {
        return tokensIn(new Span(caret, caret + 1)).stream()
                .filter(token -> token.span().touches(caret) && NAMES.contains(token.kind()))
                .findFirst();
    }

    /** Returns where a name stands as a name of this kind. The first defines it. */
    public List<Span> uses(String name, Token.Kind kind) {
        return tokens.stream()
                .filter(token ->
                        token.kind() == kind && source.text(token.span()).equals(name))
                .map(Token::span)
                .distinct()
                .toList();
    }

    /** Returns the categories, macros, constants and words that start so, in alphabetical order. */
    public SortedSet<String> names(String prefix) {
        return tokens.stream()
                .filter(token -> NAMES.contains(token.kind()) || token.kind() == Token.Kind.WORD)
                .filter(token -> source.text().startsWith(prefix, token.span().start()))
                .map(token -> source.text(token.span()))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** Returns the bracket beside the caret and its partner, or nothing. */
    public List<Span> bracketsAt(int caret) {
        int after = firstFrom(caret);
        for (int index : new int[] {after - 1, after}) {
            if (index >= 0 && index < tokens.size() && tokens.get(index).span().touches(caret) && depth(index) != 0) {
                return withPartner(index);
            }
        }
        return List.of();
    }

    private List<Span> withPartner(int bracket) {
        Span line = source.line(source.lineOf(tokens.get(bracket).span().start()));
        int open = 0;
        for (int i = bracket; i >= 0 && i < tokens.size(); i += depth(bracket)) {
            open += depth(i);
            if (!line.touches(tokens.get(i).span().start())) {
                break;
            }
            if (open == 0) {
                return List.of(tokens.get(bracket).span(), tokens.get(i).span());
            }
        }
        return List.of();
    }

    private int depth(int index) {
        Token.Kind kind = tokens.get(index).kind();
        return kind == Token.Kind.OPENING ? 1 : kind == Token.Kind.CLOSING ? -1 : 0;
    }

    private int firstFrom(int offset) {
        int found = Collections.binarySearch(
                tokens,
                new Token(Token.Kind.WORD, new Span(offset, offset)),
                Comparator.comparingInt(token -> token.span().start()));
        return found >= 0 ? found : -found - 1;
    }
}
