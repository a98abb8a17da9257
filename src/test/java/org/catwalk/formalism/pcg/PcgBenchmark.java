package org.catwalk.formalism.pcg;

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

/** Parsing with an exact count. Each workload is a sample and the number of repeats in its sentence. */
@State(Scope.Benchmark)
public class PcgBenchmark {
    @Param({"english 40", "english 132", "anbncn 100", "ww 20", "coordination 8", "coordination 30"})
    public String workload;

    private Parser parser;
    private List<String> words;

    @Setup
    public void load() {
        String name = Words.split(workload).get(0);
        int k = Integer.parseInt(Words.split(workload).get(1));
        parser = Examples.parser(Examples.sample(name + ".pcg"));
        words = Words.split(
                switch (name) {
                    case "english" -> "John saw a man" + " with a telescope".repeat(k);
                    case "anbncn" -> "a ".repeat(k) + "b ".repeat(k) + "c ".repeat(k);
                    case "ww" -> "a b ".repeat(2 * k);
                    default -> "John gave Mary books" + " and Sue records".repeat(k);
                });
    }

    @Benchmark
    public Count parse() {
        return parser.parse(words).count();
    }
}
