package org.catwalk;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catwalk.deduction.listing.Count;
import org.catwalk.formalism.acg.AcgTest;
import org.catwalk.parsing.Parser;
import org.catwalk.text.Words;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Parsing with an exact count. A workload is a name and the number of repeats in its sentence: a usual one, and more. */
@State(Scope.Benchmark)
public class ParsingBenchmark {
    private static final String FLIP = """
            new :: t/c
            flip :: (t/α)\\(t/(α*a))
            flip :: (t/α)\\(t/(α*b))
            eq :: ((t/α)\\s)/(t/α)
            """;
    private static final String MODIFIERS = """
            Base_Categories s = fs->bool, np = fs->bool, n = fs->bool, vp = np\\s;
            lex kim, np, \\x. x.name=kim;
            lex saw, vp/np, \\Ob \\Su \\s. s.reln=see & Su s.arg1 & Ob s.arg2;
            lex said, vp/s, \\P \\Su \\s. s.reln=say & Su s.arg1 & P s.arg2;
            lex with, (np\\np)/np, \\Ob \\H \\x. x.reln=with & H x.head & Ob x.obj;
            lex with, (vp\\vp)/np, \\Ob \\V \\Su \\s. s.reln=with & V Su s.head & Ob s.obj;
            lex the, np/n, \\N. N;
            lex man, n, \\x. x.reln=man;
            lex old, n/n, \\N \\x. N x & x.age=old;
            lex here, n\\n, \\N \\x. x.place=here & N x;
            """;

    @Param({
        "pcg-attachment 13",
        "pcg-attachment 132",
        "pcg-anbncn 10",
        "pcg-anbncn 100",
        "pcg-ww 2",
        "pcg-ww 20",
        "pcg-coordination 3",
        "pcg-coordination 30",
        "pcg-flip 10",
        "pcg-flip 100",
        "cdg-attachment 13",
        "cdg-attachment 132",
        "cdg-projective 20",
        "cdg-projective 200",
        "cdg-g0 100",
        "cdg-g0 1000",
        "cdg-mix 4",
        "cdg-mix 12",
        "cclg-independent 10",
        "cclg-independent 100",
        "cclg-embedding 6",
        "cclg-embedding 60",
        "cclg-modifiers 4",
        "cclg-modifiers 40",
        "cclg-attachment 4",
        "cclg-attachment 8",
        "cclg-colouring 3",
        "cclg-colouring 5",
        "acg-attachment 13",
        "acg-attachment 132",
        "acg-catalan 20",
        "acg-catalan 200",
        "acg-tag 8",
        "acg-tag 24",
        "ccg-attachment 13",
        "ccg-attachment 132",
        "ccg-crossing 4",
        "ccg-crossing 8",
        "ccg-textbook 33",
        "ccg-textbook 66",
        "ccg-textbook 132",
        "ccg-bank 33",
        "ccg-bank 66",
        "ccg-bank 132",
        "lambek-attachment 10",
        "lambek-attachment 100",
        "lambek-scope 5",
        "lambek-scope 50",
        "lambek-sequents 10",
        "lambek-sequents 100"
    })
    public String workload;

    private Parser parser;
    private List<String> words;

    @Setup
    public void load() throws IOException {
        String name = Words.split(workload).get(0);
        int k = Integer.parseInt(Words.split(workload).get(1));
        String extension = name.substring(0, name.indexOf('-'));
        String phrases = "john saw the man" + " in the park".repeat(k);
        List<String> chosen = switch (name) {
            case "pcg-attachment",
                    "cdg-attachment",
                    "acg-attachment",
                    "ccg-attachment",
                    "ccg-crossing",
                    "ccg-textbook",
                    "ccg-bank" -> List.of(peer(extension), phrases);
            case "lambek-attachment" -> List.of(peer("pcg"), phrases);

            case "pcg-anbncn" ->
                List.of(Examples.sampleText("anbncn.pcg"), "a ".repeat(k) + "b ".repeat(k) + "c ".repeat(k));
            case "pcg-ww" -> List.of(Examples.sampleText("ww.pcg"), "a b ".repeat(2 * k));
            case "pcg-coordination" ->
                List.of(Examples.sampleText("coordination.pcg"), "John gave Mary books" + " and Sue records".repeat(k));
            case "pcg-flip" -> List.of(FLIP, "new" + " flip".repeat(k) + " eq new" + " flip".repeat(k));
            case "cdg-projective" -> List.of("x :: [S*\\S/S*]", "x ".repeat(k));
            case "cdg-g0" ->
                List.of(
                        Examples.sampleText("g0.cdg"),
                        "d1 " + "a ".repeat(k) + "d2 " + "b ".repeat(k) + "d3 " + "c ".repeat(k));
            case "cdg-mix" -> List.of(Examples.sampleText("mix.cdg"), "a b c ".repeat(k));
            case "cclg-independent" -> List.of(Examples.sampleText("independent.cclg"), "sheep sie ".repeat(k) + "end");
            case "cclg-embedding" -> List.of(MODIFIERS, "kim said ".repeat(k) + "kim saw kim");
            case "cclg-modifiers" -> List.of(MODIFIERS, "kim saw the " + "old ".repeat(k) + "man" + " here".repeat(k));
            case "cclg-attachment" -> List.of(MODIFIERS, "kim saw kim" + " with kim".repeat(k));
            case "cclg-colouring" -> List.of(colouring(k), "map");
            case "acg-catalan" -> List.of(AcgTest.CATALAN, "a ".repeat(k));
            case "acg-tag" -> List.of(AcgTest.DENSE_TAG, "a ".repeat(k));
            case "lambek-scope" ->
                List.of(
                        Examples.sampleText("quantifiers.lambek"),
                        "every poet hopes ".repeat(k) + "every poet knows a song");
            case "lambek-sequents" -> List.of("x :: s", "a/a, ".repeat(k) + "a" + ", a\\a".repeat(k) + " => a");
            default -> throw new IllegalArgumentException("there is no workload " + name);
        };
        parser = Examples.parser(
                Examples.grammar(extension, chosen.get(0)),
                "rules",
                switch (name) {
                    case "ccg-attachment" -> "application";
                    case "ccg-textbook" -> "textbook";
                    case "ccg-bank" -> "bank";
                    default -> "";
                });
        words = Words.split(chosen.get(1));
        if (!parser.parse(words).unknownWords().isEmpty() || parse() instanceof Count.Unknown) {
            throw new IllegalStateException(workload + " is not counted");
        }
    }

    private static String peer(String extension) throws IOException {
        return Files.readString(Path.of("peers/attachment." + extension));
    }

    /** One more country than there are colours, and each borders all the others. */
    private static String colouring(int colours) {
        Stream<String> choices = IntStream.rangeClosed(0, colours)
                .mapToObj(i -> IntStream.range(0, colours)
                        .mapToObj(c -> "m.l" + i + "=c" + c)
                        .collect(Collectors.joining(" | ", "(", ")")));
        Stream<String> borders = IntStream.rangeClosed(0, colours)
                .boxed()
                .flatMap(i -> IntStream.range(0, i).mapToObj(j -> "~(m.l" + i + "=m.l" + j + ")"));
        return "Base_Categories s = fs->bool;\nlex map, s, \\m. "
                + Stream.concat(choices, borders).collect(Collectors.joining(" & ")) + ";";
    }

    @Benchmark
    public Count parse() {
        return parser.parse(words).count();
    }
}
