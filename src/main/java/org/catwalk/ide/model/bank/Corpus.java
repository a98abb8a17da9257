package org.catwalk.ide.model.bank;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.catwalk.analysis.bank.Bank;
import org.catwalk.analysis.bank.Survey;
import org.catwalk.grammar.Formalism;
import org.catwalk.grammar.bank.Banking;
import org.catwalk.grammar.bank.GoldTree;
import org.catwalk.limit.Budget;
import org.catwalk.source.FileException;

/** The trees of one or more banks of the same formalism, numbered from 1 in the order of the files. */
public record Corpus(List<Bank> banks, List<GoldTree> trees) {
    /** Reads the banks of a tab. It is called off the window's thread. */
    public interface Reader {
        List<Bank> read(Budget budget) throws FileException;

        static Reader of(List<Path> files) {
            return budget -> {
                List<Bank> banks = new ArrayList<>();
                for (Path file : files) {
                    banks.add(Bank.read(file, budget));
                }
                return banks;
            };
        }
    }

    static Corpus read(Reader reader, Budget budget) throws FileException {
        List<Bank> banks = reader.read(budget);
        for (Bank bank : banks) {
            if (!bank.formalism().equals(banks.get(0).formalism())) {
                throw new FileException(
                        bank.source().name(),
                        "its trees are of another kind than those of "
                                + banks.get(0).source().name() + ", so open each by itself");
            }
        }
        return new Corpus(
                banks, banks.stream().flatMap(bank -> bank.trees().stream()).toList());
    }

    public Formalism formalism() {
        return banks.get(0).formalism();
    }

    public Banking banking() {
        return banks.get(0).banking();
    }

    /** Tells whether its words have heads and relations, and not categories. */
    public boolean hasHeads() {
        return trees.get(0).labels().get(0).head().isPresent();
    }

    /** Returns a name for a grammar that is made from it, such as flights.ccg for flights.auto.gz. */
    public String grammarName() {
        return fileName(banks.get(0)).replaceFirst("(?i)\\.[^.]*(\\.gz)?$", "") + "."
                + formalism().extension();
    }

    /** Says where the tree with this index, from 0, is written. */
    public String placeOf(int index) {
        int rest = index;
        int bank = 0;
        while (rest >= banks.get(bank).trees().size()) {
            rest -= banks.get(bank++).trees().size();
        }
        return "Tree " + (rest + 1) + ", on line " + trees.get(index).line()
                + (banks.size() > 1 ? " of " + fileName(banks.get(bank)) : "");
    }

    /** Lists what was wrong with the files, each with its place. */
    public List<String> problems() {
        return banks.stream()
                .flatMap(bank -> bank.diagnostics().stream()
                        .map(problem -> (banks.size() > 1 ? fileName(bank) + ", line " : "Line ")
                                + bank.source().lineOf(problem.span().start()) + ": " + problem.message()))
                .toList();
    }

    public int skipped() {
        return banks.stream().mapToInt(Bank::skipped).sum();
    }

    Survey survey(Budget budget) {
        return Survey.of(new Bank(formalism(), banks.get(0).source(), trees, skipped(), List.of()), budget);
    }

    private static String fileName(Bank bank) {
        return bank.source().name().replaceFirst(".*[/\\\\]", "");
    }
}
