package org.catwalk.formalism.acg;

import java.util.Collections;
import org.catwalk.Examples;
import org.catwalk.deduction.Count;
import org.catwalk.grammar.Parser;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Counting the readings of a row of a's, under S → S S | a and under the densest tree-adjoining grammar. */
@State(Scope.Benchmark)
public class AcgBenchmark {
    private final Parser catalan = Examples.parser(Examples.grammar("acg", AcgTest.CATALAN));
    private final Parser tag = Examples.parser(Examples.grammar("acg", AcgTest.DENSE_TAG));

    @Benchmark
    public Count catalan80() {
        return catalan.parse(Collections.nCopies(80, "a")).count();
    }

    @Benchmark
    public Count denseTag12() {
        return tag.parse(Collections.nCopies(12, "a")).count();
    }
}
