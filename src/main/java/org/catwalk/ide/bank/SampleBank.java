package org.catwalk.ide.bank;

import java.util.List;
import org.catwalk.analysis.bank.Bank;
import org.catwalk.ide.model.bank.Corpus;
import org.catwalk.source.Encoding;
import org.catwalk.source.Resources;
import org.catwalk.source.SourceText;
import org.catwalk.source.TextFile;

/** A small treebank that is packed into the application, for the gallery. */
public record SampleBank(String name, String title, String teaches) {
    private static final String FOLDER = "samples/banks/";

    /** Each line of the index has a file's name, its title and what it teaches, with ": " between them. */
    public static List<SampleBank> all() {
        return Resources.text(FOLDER + "index.txt")
                .lines()
                .map(line -> line.split(": ", 3))
                .map(fields -> new SampleBank(fields[0], fields[1], fields[2]))
                .toList();
    }

    public Corpus.Reader reader() {
        return budget -> List.of(Bank.of(
                new TextFile(new SourceText(name, Resources.text(FOLDER + name)), Encoding.DEFAULT, List.of()),
                budget));
    }
}
