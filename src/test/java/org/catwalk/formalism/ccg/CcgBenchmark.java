package org.catwalk.formalism.ccg;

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

/** Parsing with an exact count. Each workload is a set of rules, a preposition and the number of its phrases. */
@State(Scope.Benchmark)
public class CcgBenchmark {
    @Param({
        "application in 13",
        "application in 132",
        "default near 13",
        "default near 132",
        "default in 4",
        "default in 8"
    })
    public String workload;

    private Parser parser;
    private List<String> words;

    @Setup
    public void load() {
        List<String> parts = Words.split(workload);
        parser = Examples.parser(Examples.grammar("ccg", CcgTest.ATTACHMENT), "rules", parts.get(0));
        words = Words.split(
                "john saw the man" + (" " + parts.get(1) + " the man").repeat(Integer.parseInt(parts.get(2))));
    }

    @Benchmark
    public Count parse() {
        return parser.parse(words).count();
    }
}
