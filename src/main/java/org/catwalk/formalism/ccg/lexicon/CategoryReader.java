package org.catwalk.formalism.ccg.lexicon;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.catwalk.formalism.ccg.category.Category;
import org.catwalk.formalism.ccg.category.Category.Functor;
import org.catwalk.formalism.ccg.category.Category.Primitive;
import org.catwalk.formalism.ccg.category.Category.Variable;
import org.catwalk.formalism.ccg.category.Feature;
import org.catwalk.formalism.ccg.category.Mode;
import org.catwalk.formalism.ccg.category.Slash;
import org.catwalk.formalism.ccg.category.Value;
import org.catwalk.formalism.ccg.rule.RuleSet;
import org.catwalk.source.Diagnostic;
import org.catwalk.source.Scanner;
import org.catwalk.source.Span;
import org.catwalk.source.SyntaxException;
import org.catwalk.source.Token;
import org.catwalk.text.Words;

/**
 * Reads a category as it is written, before {@link Attributes} completes it. A doubled backslash, as in a Python string,
 * is one.
 *
 * <pre>
 * category = operand {("/" | "\") [mode] operand} ["[conj]"]
 * operand  = "(" category ")" | variable | punctuation | NAME ["[" feature {"," feature} "]"]
 * feature  = [ATTRIBUTE "="] (VALUE | "?" NAME)
 * </pre>
 */
record CategoryReader(Scanner in, Names names, Consumer<Diagnostic> warnings) {
    private static final Pattern CONJUNCT = Pattern.compile("\\[\\h*conj\\h*]");
    private static final Pattern BANK_VARIABLE = Pattern.compile("X[0-9]*");
    private static final String ANY_MODE = "_";
    private static final Map<Character, Mode> MODES = Map.of(
            '·', Mode.ANY,
            '⋄', Mode.HARMONIC,
            '◇', Mode.HARMONIC,
            '^', Mode.HARMONIC,
            '×', Mode.CROSSED,
            '+', Mode.CROSSED,
            '⋆', Mode.NONE,
            '★', Mode.NONE,
            '*', Mode.NONE);

    Category category() {
        Category category = slashes();
        if (conjunctLength() == 0) {
            return category;
        }
        in.takeTo(in.start() + conjunctLength(), Token.Kind.KEYWORD);
        if (seesSlash()) {
            throw misplacedConjunct(in.last());
        }
        return new Functor(category, new Slash(false, Mode.NONE.value()), category);
    }

    private int conjunctLength() {
        return names.set == RuleSet.Name.BANK && in.sees("[") ? in.matchAt(in.start(), CONJUNCT) : 0;
    }

    private static SyntaxException misplacedConjunct(Span span) {
        return new SyntaxException(span, "[conj] belongs to a whole category, so it can only stand at the end");
    }

    private boolean seesSlash() {
        return in.sees("/") || in.sees("\\");
    }

    private Category slashes() {
        int start = in.start();
        Category category = operand();
        for (int slashes = 1; seesSlash(); slashes++) {
            category = new Functor(category, slash(), operand());
            if (slashes > Scanner.MAX_NESTING || category.size() > Category.MOST_PARTS) {
                throw new SyntaxException(
                        in.since(start),
                        "this category is too large: it may take " + Scanner.MAX_NESTING + " arguments, and have "
                                + Words.count(Category.MOST_PARTS, "part"));
            }
        }
        if (in.sees("|")) {
            throw new SyntaxException(
                    in.next(),
                    "expected '/' or '\\': a slash has a direction, and each alternative needs an entry of its own");
        }
        return category;
    }

    private Slash slash() {
        boolean forward = in.sees("/");
        in.takeTo(in.start() + (in.sees("\\\\") ? 2 : 1), Token.Kind.CONNECTIVE);
        Optional<Value> mode = mode();
        if (mode.isPresent() && mode().isPresent()) {
            throw new SyntaxException(in.last(), "a slash has at most one mode");
        }
        return new Slash(forward, mode.orElse(Value.BLANK));
    }

    private Optional<Value> mode() {
        int next = in.peek();
        if (next == '_') {
            in.accept(ANY_MODE, Token.Kind.VARIABLE);
            return Optional.of(Value.variable(names.variable(ANY_MODE)));
        }
        if (next == '.' || next == ',') {
            return marks();
        }
        Mode mode = Character.isBmpCodePoint(next) ? MODES.get((char) next) : null;
        if (mode == null) {
            return Optional.empty();
        }
        in.takeTo(in.start() + 1, Token.Kind.KEYWORD);
        if (names.isNltk()) {
            throw names.needsTextbook(in.last(), "NLTK marks a slash with '.' or ',' only; this mode needs");
        }
        return Optional.of(mode.value());
    }

    /** Where punctuation is a category, '.' and ',' are marks only if an operand follows them. */
    private Optional<Value> marks() {
        int end = in.skip(in.start(), c -> c == '.' || c == ',');
        int after = in.at(in.skip(end, Words::isSpace));
        if (!names.isNltk() && after != '(' && !Character.isLetter(after)) {
            return Optional.empty();
        }
        String marks = in.takeTo(end, Token.Kind.KEYWORD);
        if (marks.length() > 2) {
            throw new SyntaxException(in.last(), "a slash has at most two marks, '.' and ','");
        }
        Value set = Value.constant((marks.contains(".") ? "." : "") + (marks.contains(",") ? "," : ""));
        return Optional.of(names.isNltk() ? set : Mode.of(set).value());
    }

    private Category operand() {
        if (in.accept("(", Token.Kind.OPENING)) {
            return withoutFeatures(in.enclosed(this::inner, ")"));
        }
        if (in.peek() >= 0 && ",.;:".indexOf(in.peek()) >= 0) {
            String mark = in.takeTo(in.start() + 1, Token.Kind.ATOM);
            if (names.isNltk()) {
                throw names.needsTextbook(in.last(), "expected a category; punctuation is one only if you add");
            }
            return new Primitive(mark, features());
        }
        String name = Names.nameAhead(in, "a category");
        boolean declared = names.declares(name);
        if (name.equals(Variable.KEYWORD) || (!declared && !names.isNltk() && Variable.LETTERS.contains(name))) {
            in.take(Scanner::isWordCharacter, Token.Kind.VARIABLE);
            return withoutFeatures(new Variable(names.variable(name), false));
        }
        Category family = names.families.get(name);
        in.take(Scanner::isWordCharacter, family == null ? Token.Kind.ATOM : Token.Kind.ABBREVIATION);
        if (!declared && (names.isNltk() || !Primitive.isBuiltIn(name))) {
            throw names.undeclared(name, in.last());
        }
        int start = in.start();
        List<Feature> features = features();
        if (family != null && !features.isEmpty()) {
            if (!names.isNltk()) {
                throw new SyntaxException(
                        in.since(start), "'" + name + "' is a family, and only a primitive can have features");
            }
            warnings.accept(
                    Diagnostic.warning(in.since(start), "'" + name + "' is a family, so these tags are dropped"));
        }
        return family != null ? family : new Primitive(name, features);
    }

    private Category inner() {
        Category category = slashes();
        if (conjunctLength() > 0) {
            throw misplacedConjunct(new Span(in.start(), in.start() + conjunctLength()));
        }
        return category;
    }

    private Category withoutFeatures(Category category) {
        if (in.sees("[") && conjunctLength() == 0) {
            throw new SyntaxException(
                    in.next(),
                    "only a primitive can have " + (names.isNltk() ? "tags" : "features") + ", as in S[dcl]\\NP");
        }
        return category;
    }

    private List<Feature> features() {
        if (conjunctLength() > 0 || !in.accept("[", Token.Kind.OPENING)) {
            return List.of();
        }
        Set<String> attributes = new HashSet<>();
        return in.enclosed(() -> in.separated(",", () -> names.isNltk() ? tag() : feature(attributes)), "]").stream()
                .filter(feature -> !isDropped(feature))
                .distinct()
                .sorted(Feature.IN_ORDER)
                .toList();
    }

    /** The English banks mark a noun phrase that has a determiner with nb, and no rule looks at it. */
    private boolean isDropped(Feature feature) {
        return names.set == RuleSet.Name.BANK && feature.equals(new Feature("", Value.constant("nb")));
    }

    private Feature tag() {
        if (in.sees("?")) {
            throw names.needsTextbook(in.next(), "a tag cannot be a variable; feature variables need");
        }
        String tag = word("a tag");
        if (in.sees("=")) {
            throw names.needsTextbook(in.next(), "a tag has no value; write NP[sg] for NP[num=sg], or add");
        }
        return new Feature("", Value.constant(tag));
    }

    private Feature feature(Set<String> attributes) {
        int start = in.start();
        String attribute = "";
        if (in.at(in.skip(in.skip(start, Scanner::isWordCharacter), Words::isSpace)) == '=') {
            attribute = word("an attribute");
            names.attributes.add(attribute);
            in.accept("=", Token.Kind.PUNCTUATION);
        }
        Feature feature = new Feature(attribute, value());
        if (!isDropped(feature) && !attributes.add(attribute)) {
            throw new SyntaxException(
                    in.since(start),
                    attribute.isEmpty()
                            ? "only one value can stand alone; name the attributes of the others, as in NP[num=sg,case=nom]"
                            : "the attribute '" + attribute + "' is given twice");
        }
        return feature;
    }

    private Value value() {
        if (in.sees("?")) {
            String name = in.takeTo(in.skip(in.start() + 1, Scanner::isWordCharacter), Token.Kind.VARIABLE);
            if (name.length() == 1) {
                throw in.expected("the name of a variable, as in ?n");
            }
            return Value.variable(names.variable(name));
        }
        String text = word("a value");
        return names.set == RuleSet.Name.BANK && BANK_VARIABLE.matcher(text).matches()
                ? Value.variable(names.variable("[" + text))
                : Value.constant(text);
    }

    private String word(String expected) {
        if (!Scanner.isWordCharacter(in.peek())) {
            throw in.expected(expected);
        }
        return in.take(Scanner::isWordCharacter, Token.Kind.CONSTANT);
    }
}
