package org.catwalk.formalism.cdg;

import java.util.List;
import java.util.Map;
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
public class CdgBenchmark {
    @Param({"english 100", "g0 1000", "mix 8"})
    public String workload;

    private Parser parser;
    private List<String> words;

    @Setup
    public void load() {
        List<String> parts = Words.split(workload);
        int n = Integer.parseInt(parts.get(1));
        Map<String, String> sentences = Map.of(
                "english", "John saw the man" + " in the park".repeat(n),
                "g0", "d1 " + "a ".repeat(n) + "d2 " + "b ".repeat(n) + "d3 " + "c ".repeat(n),
                "mix", "a b c ".repeat(n));
        words = Words.split(sentences.get(parts.get(0)));
        parser = Examples.parser(Examples.sample(parts.get(0) + ".cdg"));
    }

    @Benchmark
    public Count parse() {
        return parser.parse(words).count();
    }
}
