package org.catwalk.formalism.lambek;

import java.util.List;
import org.catwalk.Examples;
import org.catwalk.deduction.Count;
import org.catwalk.grammar.Parser;
import org.catwalk.text.Words;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Proof search with an exact count. Each workload is a kind of input and the number of repeats in it. */
@State(Scope.Benchmark)
public class LambekBenchmark {
    @Param({"attachment 10", "attachment 40", "attachment 100", "scope 5", "scope 50", "sequents 10", "sequents 100"})
    public String workload;

    private Parser parser;
    private List<String> words;

    @Setup
    public void load() {
        int k = Integer.parseInt(Words.split(workload).get(1));
        parser = Examples.parser(Examples.grammar("lambek", LambekTest.SCOPE));
        words = Words.split(
                switch (Words.split(workload).get(0)) {
                    case "attachment" -> "John saw a man" + " with a man".repeat(k);
                    case "scope" -> "everyone thinks ".repeat(k) + "everyone likes someone";
                    default -> "a/a, ".repeat(k) + "a" + ", a\\a".repeat(k) + " => a";
                });
    }

    @Benchmark
    public Count parse() {
        return parser.parse(words).count();
    }
}
