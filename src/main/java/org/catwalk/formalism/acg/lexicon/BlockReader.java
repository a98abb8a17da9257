package org.catwalk.formalism.acg.lexicon;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.catwalk.formalism.acg.term.Notation;
import org.catwalk.formalism.acg.term.Signature;
import org.catwalk.limit.Lazy;
import org.catwalk.source.Diagnostic;
import org.catwalk.source.Edit;
import org.catwalk.source.Fix;
import org.catwalk.source.Scanner;
import org.catwalk.source.SourceText;
import org.catwalk.source.Span;
import org.catwalk.source.SyntaxException;
import org.catwalk.source.Token;

/** Reads a file's signatures and lexicons. After an error it goes on at the next declaration or entry. */
public final class BlockReader {

    private final Scanner in;
    private final Blocks blocks;
    private final boolean own;
    private final Supplier<Notation> notation;
    private final List<Diagnostic> diagnostics = new ArrayList<>();

    /** These reports of missing entries are withdrawn if an unclosed comment may have swallowed the entries. */
    private final Set<Diagnostic> omissions = new HashSet<>();

    /** These blocks have errors. What builds on one is passed over, as its own errors would only be echoes. */
    private final Set<String> broken = new HashSet<>();

    private BlockReader(SourceText source, Blocks blocks, boolean own, Consumer<Token> tokens) {
        this.in = Lexemes.scanner(source, tokens);
        this.blocks = blocks;
        this.own = own;
        this.notation = new Lazy<>(() -> Notation.of(source.text()));
    }

    /** Returns all the blocks, unless there are errors. */
    public static Optional<Blocks> read(
            SourceText source, List<SourceText> earlier, Consumer<Token> tokens, Consumer<Diagnostic> diagnostics) {
        Blocks blocks = new Blocks(new LinkedHashMap<>(), new LinkedHashMap<>(), earlier);
        for (SourceText loaded : earlier) {
            Optional<Diagnostic> fault = new BlockReader(loaded, blocks, false, Token.IGNORED)
                    .file().stream().filter(Diagnostic::isError).findFirst();
            if (fault.isPresent()) {
                diagnostics.accept(Diagnostic.error(
                        new Span(0, 0),
                        "a file that is loaded first has a fault: "
                                + fault.get().headline(loaded)));
                return Optional.empty();
            }
        }
        List<Diagnostic> found = new BlockReader(source, blocks, true, tokens).file();
        found.forEach(diagnostics);
        return found.stream().anyMatch(Diagnostic::isError) ? Optional.empty() : Optional.of(blocks);
    }

    private List<Diagnostic> file() {
        while (!in.atEnd()) {
            if (!attempt(this::block)) {
                while (!in.atEnd() && !Lexemes.OPENERS.contains(Lexemes.word(in))) {
                    Lexemes.pass(in);
                }
            }
        }
        in.unclosedComment().ifPresent(comment -> {
            diagnostics.removeIf(diagnostic -> diagnostic.isError()
                    && (diagnostic.span().end() >= in.last().end() || omissions.contains(diagnostic)));
            diagnostics.add(Diagnostic.error(comment, "this comment is never closed; expected '*)'"));
        });
        return diagnostics;
    }

    private boolean attempt(Runnable part) {
        try {
            part.run();
            return true;
        } catch (SyntaxException e) {
            diagnostics.add(e.diagnostic());
            return false;
        }
    }

    private void block() {
        if (Lexemes.keyword(in, "signature")) {
            Signature signature = new Signature(newName(blocks.signatures(), "signature"), notation);
            blocks.signatures().put(signature.name(), signature);
            broken.add("signature " + signature.name());
            if (body(new SignatureReader(in, signature, diagnostics::add)::declaration)) {
                broken.remove("signature " + signature.name());
            }
            return;
        }
        boolean relaxed = Lexemes.keyword(in, "nl_lexicon");
        if (!relaxed && !Lexemes.keyword(in, "lexicon")) {
            throw in.expected("'signature', 'lexicon' or 'nl_lexicon'");
        }
        String name = newName(blocks.lexicons(), "lexicon");
        Span span = in.last();
        broken.add("lexicon " + name);
        Optional<Lexicon> lexicon =
                !relaxed && in.accept("=", Token.Kind.PUNCTUATION) ? composition(name) : entries(name, span, relaxed);
        lexicon.ifPresent(read -> {
            blocks.lexicons().put(name, read);
            diagnostics.addAll(Warnings.of(read, span, blocks));
        });
    }

    private String newName(Map<String, ?> taken, String kind) {
        String name = Lexemes.takeName(in, Token.Kind.ABBREVIATION, "the " + kind + "'s name");
        if (taken.containsKey(name)) {
            throw new SyntaxException(in.last(), "the " + kind + " '" + name + "' is declared twice");
        }
        return name;
    }

    /** Reads {@code "=" [part {";" part} [";"]] "end"}, and says whether it had no error. */
    private boolean body(Runnable part) {
        in.expect("=", Token.Kind.PUNCTUATION, "'='");
        boolean clean = true;
        while (!Lexemes.keyword(in, "end")) {
            if (in.atEnd() || Lexemes.seesBlock(in)) {

                throw new SyntaxException(
                        in.expected("'end'").diagnostic().with(insertion("Close the block with end", "\nend")));
            }
            boolean read = attempt(() -> {
                part.run();
                if (!in.accept(";", Token.Kind.PUNCTUATION) && !Lexemes.word(in).equals("end")) {
                    Diagnostic fault = in.expected("';' or 'end'").diagnostic();
                    if (!Lexemes.seesStatement(in)) {
                        throw new SyntaxException(fault);
                    }
                    diagnostics.add(fault.with(insertion("Add the semicolon", ";")));
                }
            });
            if (!read) {
                clean = false;
                Lexemes.recover(in);
            }
        }
        return clean;
    }

    private Fix insertion(String title, String text) {
        return new Fix(
                title, List.of(new Edit(new Span(in.last().end(), in.last().end()), text)));
    }

    private Optional<Lexicon> entries(String name, Span span, boolean relaxed) {
        in.expect("(", Token.Kind.OPENING, "'(' and the abstract signature");
        Signature source = in.enclosed(this::signature, ")");
        in.expect(":", Token.Kind.PUNCTUATION, "':' and the object signature");
        Signature target = signature();
        if (broken.contains("signature " + source.name()) || broken.contains("signature " + target.name())) {
            while (!in.atEnd() && !Lexemes.keyword(in, "end")) {
                Lexemes.pass(in);
            }
            return Optional.empty();
        }
        EntryReader reader = new EntryReader(
                in, new Lexicon.Heading(name, source, target, relaxed, new HashMap<>()), own, diagnostics::add);
        body(reader::entry);
        reader.omission(span).ifPresent(omission -> {
            omissions.add(omission);
            diagnostics.add(omission);
        });
        return reader.finish();
    }

    private Signature signature() {
        String name = Lexemes.takeName(in, Token.Kind.ABBREVIATION, "a signature's name");
        Signature signature = blocks.signatures().get(name);
        if (signature == null) {
            Diagnostic unknown = Diagnostic.error(in.last(), "the signature '" + name + "' is not declared")
                    .suggesting(name, blocks.signatures().keySet());
            throw unknown.fixes().isEmpty()
                    ? new SyntaxException(
                            in.last(), unknown.message() + "; if another file has it, read that first with --load")
                    : new SyntaxException(unknown);
        }
        return signature;
    }

    /** Reads {@code chain = (NAME | "(" chain ")") ["<<" chain]}. */
    private Optional<Lexicon> composition(String name) {
        Optional<Lexicon> second =
                in.accept("(", Token.Kind.OPENING) ? in.enclosed(() -> composition(name), ")") : lexicon(name);
        if (!in.accept("<<", Token.Kind.CONNECTIVE)) {
            return second;
        }
        Span sign = in.last();
        return in.nested(() -> composition(name))
                .flatMap(first -> second.map(then -> {
                    if (!first.target().equals(then.source())) {
                        throw new SyntaxException(
                                sign,
                                "these do not compose: the right one gives terms of "
                                        + first.target().name() + ", but the left one takes terms of "
                                        + then.source().name());
                    }
                    return first.then(then, name, term -> Checker.normalForm(term, sign));
                }));
    }

    private Optional<Lexicon> lexicon(String as) {
        String name = Lexemes.takeName(in, Token.Kind.ABBREVIATION, "a lexicon's name");
        if (!blocks.lexicons().containsKey(name) && (name.equals(as) || !broken.contains("lexicon " + name))) {
            throw new SyntaxException(Diagnostic.error(in.last(), "the lexicon '" + name + "' is not declared")
                    .suggesting(name, blocks.lexicons().keySet()));
        }
        return Optional.ofNullable(blocks.lexicons().get(name)).map(lexicon -> lexicon.renamed(as));
    }
}
