package org.catwalk.lambda.typing;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.catwalk.lambda.Logic;
import org.catwalk.lambda.Logical;
import org.catwalk.lambda.TermReader;
import org.catwalk.lambda.Type;
import org.catwalk.lambda.TypeReader;
import org.catwalk.lambda.Written;
import org.catwalk.source.Diagnostic;
import org.catwalk.source.Scanner;
import org.catwalk.source.SourceText;
import org.catwalk.source.Span;
import org.catwalk.source.SyntaxException;
import org.catwalk.source.Token;

/**
 * Gathers what a file says about meanings while a reader goes through it. At the end, {@link #check} holds the entries
 * to it.
 *
 * <pre>
 * statement = "type" ATOM {"," ATOM} "=" type | "const" IDENT {"," IDENT} ":" type | "pointwise" IDENT {"," IDENT}
 * </pre>
 */
public final class Declarations {
    public static final List<String> KEYWORDS = List.of("type", "const", "pointwise");

    /** An entry or a rule. Its shape is made only if it is needed. */
    record Entry(Span place, Supplier<Type> shape, Supplier<Written> meaning, boolean written) {}

    private final SourceText source;
    private final Map<String, Type> atoms = new HashMap<>();
    private final Map<String, Integer> atomLines = new HashMap<>();
    private final Map<String, Type> constants = new HashMap<>();
    private final Map<String, Integer> constantLines = new HashMap<>();
    private final Set<String> pointwise = new HashSet<>();
    private final List<Entry> entries = new ArrayList<>();
    private boolean typed;
    private boolean signs;

    public Declarations(SourceText source) {
        this.source = source;
    }

    /** Reads the statement that starts here with one of the {@link #KEYWORDS}, to the end of its line. */
    public void statement(Scanner in) {
        String keyword = in.take(Scanner::isWordCharacter, Token.Kind.KEYWORD);
        if (keyword.equals("pointwise")) {
            pointwise.addAll(in.separated(",", () -> constant(in)));
            in.expectEnd("',' or the end of the line");
            return;
        }
        typed = true;
        boolean ofAtoms = keyword.equals("type");
        List<String> names = in.separated(
                ",", () -> ofAtoms ? declare(atom(in), atomLines, in) : declare(ownConstant(in), constantLines, in));
        if (ofAtoms) {
            in.expect("=", Token.Kind.PUNCTUATION, "'=' and a type, as in: type np = e");
        } else {
            in.expect(":", Token.Kind.PUNCTUATION, "':' and a type, as in: const dog : <e,t>");
        }
        Type type = TypeReader.read(in);
        in.expectEnd("the end of the line");
        names.forEach(name -> (ofAtoms ? atoms : constants).put(name, type));
    }

    private static String atom(Scanner in) {
        if (!Character.isLetter(in.peek())) {
            throw in.expected("the name of an atomic category");
        }
        int end = in.skip(in.start(), c -> Scanner.isWordCharacter(c) || c == '\'');
        int close = in.at(end) == '[' ? in.skip(end + 1, Scanner::isWordCharacter) : end;
        return in.takeTo(close > end && in.at(close) == ']' ? close + 1 : end, Token.Kind.ATOM);
    }

    private static String constant(Scanner in) {
        if (!TermReader.startsIdentifier(in.peek())) {
            throw in.expected("the name of a constant");
        }
        return in.take(TermReader::continuesIdentifier, Token.Kind.CONSTANT);
    }

    private static String ownConstant(Scanner in) {
        String name = constant(in);
        if (Logical.named(name).isPresent()) {
            throw new SyntaxException(in.last(), "'" + name + "' is a logical constant, and has its type already");
        }
        return name;
    }

    private String declare(String name, Map<String, Integer> lines, Scanner in) {
        Integer earlier = lines.putIfAbsent(name, source.lineOf(in.last().start()));
        if (earlier != null) {
            throw new SyntaxException(in.last(), "'" + name + "' was given its type on line " + earlier);
        }
        return name;
    }

    /** Makes constants pointwise without a statement. */
    public void pointwise(Collection<String> names) {
        pointwise.addAll(names);
    }

    /** Notes an entry or a rule that has a written meaning. See {@link Logic} for shapes. */
    public void entry(Span place, Supplier<Type> shape, Written meaning) {
        signs |= meaning.logical();
        entries.add(new Entry(place, shape, () -> meaning, true));
    }

    /** Notes an entry without a meaning, which means the constant of this name. */
    public void entry(Span place, Supplier<Type> shape, String constant) {
        entries.add(new Entry(place, shape, () -> Written.constant(constant, place), false));
    }

    /** Checks the entries in the order that they were noted. A typed file can get errors, and any other only warnings. */
    public Logic check(Consumer<Diagnostic> diagnostics) {
        Logic declared = new Logic(
                typed,
                typed || signs,
                Set.copyOf(pointwise),
                Map.copyOf(atoms),
                Map.copyOf(constants),
                Logic.NONE.subterms());
        if (typed) {
            return new TypedFile(source, declared, atomLines, constantLines, diagnostics).check(entries);
        }
        new UntypedFile(source, declared, diagnostics).check(entries);
        return declared;
    }

    /** Tells whether a {@code const} statement names the constant. */
    public boolean declares(String constant) {
        return constantLines.containsKey(constant);
    }
}
