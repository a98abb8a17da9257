package org.catwalk;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catwalk.grammar.capability.Meaningful;
import org.catwalk.lambda.Meaning;
import org.catwalk.lambda.Term;
import org.catwalk.limit.Budget;
import org.catwalk.parsing.Parse;
import org.catwalk.semantics.Arguments;
import org.catwalk.semantics.countermodel.Finding;
import org.catwalk.semantics.model.Model;
import org.catwalk.semantics.model.ModelReader;
import org.catwalk.semantics.truth.Evaluation;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Truth and countermodels for a sentence with three quantifiers, in all six orders of scope. */
@State(Scope.Benchmark)
public class MeaningBenchmark {
    private static final int INDIVIDUALS = 30;
    private static final String GRAMMAR = """
            signature Syntax =
              np, n, s : type;
              TEACHER, PUPIL, BOOK : n;
              EVERY, SOME, NO : n -> (np -> s) -> s;
              GIVES : np -> np -> np -> s;
            end
            signature Words =
              o : type;
              string = o -> o : type;
              infix + = lambda x y z. x (y z) : string -> string -> string;
              teacher, pupil, book, every, some, no, gives : string;
            end
            signature Logic =
              e, t : type;
              teacher, pupil, book : e => t;
              give : e -> e -> e -> t;
              prefix ¬ : t -> t;
              infix ⊃ : t -> t -> t;
              infix ∧ : t -> t -> t;
              binder ∀ : (e => t) -> t;
              binder ∃ : (e => t) -> t;
            end
            lexicon form (Syntax) : Words =
              np, n, s := string;
              TEACHER := teacher;  PUPIL := pupil;  BOOK := book;
              EVERY := lambda n p. p (every + n);
              SOME := lambda n p. p (some + n);
              NO := lambda n p. p (no + n);
              GIVES := lambda x y z. x + gives + y + z;
            end
            lexicon meaning (Syntax) : Logic =
              np := e;  s := t;  n := e => t;
              TEACHER := teacher;  PUPIL := pupil;  BOOK := book;
              EVERY := lambda n p. ∀ x. n x ⊃ p x;
              SOME := lambda n p. ∃ x. n x ∧ p x;
              NO := lambda n p. ¬ (∃ x. n x ∧ p x);
              GIVES := give;
            end
            """;

    private Parse parse;
    private List<Meaning> meanings;
    private String modelText;

    @Setup
    public void load() {
        parse = Examples.parse(Examples.grammar("acg", GRAMMAR), "every teacher gives some pupil no book");
        meanings = Examples.readings(parse, 10).stream()
                .map(reading -> Meaningful.of(reading).orElseThrow())
                .toList();
        Random random = new Random(1);
        Supplier<String> anyone = () -> "i" + random.nextInt(INDIVIDUALS);
        String all = IntStream.range(0, INDIVIDUALS).mapToObj(i -> "i" + i).collect(Collectors.joining(", ", "{", "}"));
        modelText = "teacher => " + all + "\npupil => " + all + "\nbook => " + all + "\ngive => "
                + Stream.generate(() -> "(" + anyone.get() + ", " + anyone.get() + ", " + anyone.get() + ")")
                        .limit(300)
                        .collect(Collectors.joining(", ", "{", "}"));
        if (meanings.size() != 6
                || truth().stream().anyMatch(found -> found.value().isEmpty())
                || distinguish().stream().anyMatch(found -> found.limit().isPresent())) {
            throw new IllegalStateException("the workload is not decided");
        }
    }

    /** Reads a model of 30 individuals, and judges all six readings in it. */
    @Benchmark
    public List<Evaluation> truth() {
        Model model = ModelReader.read(modelText).model();
        return meanings.stream()
                .map(meaning -> Evaluation.of(meaning, model, Budget.unlimited()))
                .toList();
    }

    /** Searches all 30 ordered pairs of readings, up to four individuals. */
    @Benchmark
    public List<Finding> distinguish() {
        List<Term> formulas = Arguments.formulas(parse, Budget.unlimited());
        return Arguments.pairs(formulas, meanings.get(0).logic()).stream()
                .map(argument -> argument.search(4, Budget.unlimited(), size -> {}))
                .toList();
    }
}
