package org.catwalk.cli.option;

import java.io.IOException;
import java.util.List;
import org.catwalk.analysis.bank.Bank;
import org.catwalk.analysis.bank.SupertagReader;
import org.catwalk.cli.terminal.Terminal;
import org.catwalk.grammar.capability.Supertagging;
import org.catwalk.grammar.option.Option;
import org.catwalk.grammar.option.OptionException;
import org.catwalk.limit.Budget;
import org.catwalk.parsing.Batch;
import org.catwalk.parsing.Parser;
import org.catwalk.source.FileException;
import org.catwalk.source.SourceText;
import org.catwalk.source.TextFile;

/** Reads the files, other than grammars, that commands are given, and reports what is odd about them. */
public final class InputFiles {
    private InputFiles() {}

    /** The name {@code -} stands for standard input. */
    public static SourceText text(String name, Terminal terminal) throws IOException {
        TextFile file = name.equals("-")
                ? TextFile.read("standard input", terminal.in())
                : TextFile.read(GrammarFile.pathOf(name));
        GrammarFile.report(file.warnings(), file.source(), terminal);
        return file.source();
    }

    public static List<Batch.Job> supertags(String name, Parser parser, Terminal terminal) throws IOException {
        if (parser.settings().isOn(Option.TOKENIZE)) {
            throw new OptionException("--tokenize does not go with --supertags, whose words are tokens already");
        }
        Supertagging grammar = parser.supertagging();
        return SupertagReader.read(text(name, terminal), grammar, terminal::report);
    }

    public static Bank bank(String name, Terminal terminal) throws FileException {
        Bank bank = Bank.read(GrammarFile.pathOf(name), Budget.unlimited());
        GrammarFile.report(bank.diagnostics(), bank.source(), terminal);
        return bank;
    }
}
