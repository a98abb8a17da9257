package org.catwalk.formalism.cclg;

import java.util.List;
import org.catwalk.Examples;
import org.catwalk.deduction.Count;
import org.catwalk.grammar.Parser;
import org.catwalk.text.Words;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** 201 words whose disjunctive normal form has 2²⁰⁰ members. */
@State(Scope.Benchmark)
public class CclgBenchmark {
    private final Parser parser = Examples.parser(Examples.sample("independent.cclg"));
    private final List<String> words = Words.split("sheep sie ".repeat(100) + "end");

    @Benchmark
    public Count independent() {
        return parser.parse(words).count();
    }
}
