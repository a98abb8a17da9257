package org.catwalk.analysis.bank;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.catwalk.formalism.Formalisms;
import org.catwalk.grammar.Formalism;
import org.catwalk.grammar.bank.Banking;
import org.catwalk.grammar.bank.GoldTree;
import org.catwalk.grammar.option.OptionException;
import org.catwalk.limit.Budget;
import org.catwalk.source.Diagnostic;
import org.catwalk.source.FileException;
import org.catwalk.source.SourceText;
import org.catwalk.source.TextFile;

/**
 * A treebank that has been read. It has one tree at least.
 *
 * @param skipped how many more trees the file has, which could not be used
 * @param diagnostics they say why, at places in the source
 */
public record Bank(
        Formalism formalism, SourceText source, List<GoldTree> trees, int skipped, List<Diagnostic> diagnostics) {
    private static final String COMPRESSED = ".gz";

    /** Lists the formalisms that have banks. A file with an unknown extension is taken to be of the first. */
    public static List<Formalism> formalisms() {
        return Formalisms.ALL.stream()
                .filter(formalism -> formalism.as(Banking.class).isPresent())
                .toList();
    }

    /** Lists the extensions of banks, each of which may have {@code .gz} added. */
    public static List<String> extensions() {
        return formalisms().stream()
                .flatMap(formalism -> banking(formalism).bankExtensions().stream())
                .toList();
    }

    public static boolean isBank(String fileName) {
        return formalismOf(fileName).isPresent();
    }

    /** Reads a file, compressed or not. */
    public static Bank read(Path path, Budget budget) throws FileException {
        String name = path.toString();
        if (Files.isDirectory(path)) {
            throw new FileException(name, "this is a folder, not a file");
        }
        try (InputStream in = new BufferedInputStream(Files.newInputStream(path))) {
            in.mark(2);
            boolean compressed = (in.read() | in.read() << 8) == GZIPInputStream.GZIP_MAGIC;
            in.reset();
            return of(compressed ? uncompressed(name, in) : TextFile.read(name, in), budget);
        } catch (FileException e) {
            throw e;
        } catch (IOException e) {
            throw new FileException(name, e);
        }
    }

    private static TextFile uncompressed(String name, InputStream in) throws IOException {
        try {
            return TextFile.read(name, new GZIPInputStream(in));
        } catch (ZipException | EOFException broken) {
            throw new FileException(name, "this compressed file is damaged or cut short");
        }
    }

    /** Throws if the text has no tree that can be used. */
    public static Bank of(TextFile file, Budget budget) throws FileException {
        Formalism usual = formalisms().get(0);
        Formalism named = formalismOf(file.source().name()).orElse(usual);
        Bank bank = readAs(named, file, budget);
        if (bank.trees.isEmpty() && !named.equals(usual)) {
            Bank misnamed = readAs(usual, file, budget);
            bank = misnamed.trees.isEmpty() || misnamed.hasErrors() ? bank : misnamed;
        }
        if (bank.trees.isEmpty()) {
            throw bank.emptiness();
        }
        return bank;
    }

    private static Bank readAs(Formalism formalism, TextFile file, Budget budget) {
        List<Diagnostic> diagnostics = new ArrayList<>(file.warnings());
        SourceText source = file.source();
        SourceText plain =
                isCompressed(source.name()) ? new SourceText(plainName(source.name()), source.text()) : source;
        Banking.Contents contents = banking(formalism).readBank(plain, diagnostics::add, budget);
        return new Bank(formalism, source, contents.trees(), contents.skipped(), diagnostics);
    }

    private FileException emptiness() {
        String none = "this treebank has no sentence that can be used";
        return diagnostics.stream()
                .min(Comparator.comparing(Diagnostic::severity))
                .map(first -> new FileException(
                        source.name() + ":" + source.lineOf(first.span().start()) + ":"
                                + source.columnOf(first.span().start()),
                        first.isError() ? "error: " + first.message() : none + "; " + first.message()))
                .orElseGet(() -> new FileException(source.name(), none));
    }

    private static Optional<Formalism> formalismOf(String fileName) {
        String name = plainName(fileName).toLowerCase(Locale.ROOT);
        return formalisms().stream()
                .filter(formalism -> banking(formalism).bankExtensions().stream()
                        .anyMatch(extension -> name.endsWith("." + extension)))
                .findFirst();
    }

    private static boolean isCompressed(String name) {
        return name.toLowerCase(Locale.ROOT).endsWith(COMPRESSED);
    }

    private static String plainName(String name) {
        return isCompressed(name) ? name.substring(0, name.length() - COMPRESSED.length()) : name;
    }

    private static Banking banking(Formalism formalism) {
        return formalism.as(Banking.class).orElseThrow();
    }

    public Banking banking() {
        return banking(formalism);
    }

    public boolean hasErrors() {
        return diagnostics.stream().anyMatch(Diagnostic::isError);
    }

    /** Throws {@link OptionException} unless a grammar of this formalism can be held to these trees. */
    public void requireGrammarOf(Formalism other) {
        if (!other.equals(formalism)) {
            throw new OptionException("the trees of " + source.name() + " need a ." + formalism.extension()
                    + " grammar, not a ." + other.extension() + " one");
        }
    }
}
