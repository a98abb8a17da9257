package org.catwalk.lambda.typing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.catwalk.lambda.Logic;
import org.catwalk.lambda.Logical;
import org.catwalk.lambda.Type;
import org.catwalk.lambda.TypeInference;
import org.catwalk.lambda.TypeMismatch;
import org.catwalk.lambda.TypeUnifier;
import org.catwalk.lambda.Written;
import org.catwalk.limit.LimitReached;
import org.catwalk.source.Diagnostic;
import org.catwalk.source.Edit;
import org.catwalk.source.Fix;
import org.catwalk.source.SourceText;
import org.catwalk.source.Span;
import org.catwalk.text.Words;

/** Unifies each entry's meaning with its category, in file order, so that every constant ends with one type. */
final class TypedFile {

    private final SourceText source;
    private final Logic declared;
    private final Set<String> namedAtoms;
    private final int lastTypeLine;
    private final Consumer<Diagnostic> errors;
    private final TypeUnifier unifier = new TypeUnifier();
    private final Map<String, Type> inferred = new LinkedHashMap<>();
    private final List<Declarations.Entry> checked = new ArrayList<>();

    /** The line that last told something new of each constant, and what was known of it after that line. */
    private final Map<String, Integer> lines;

    private final Map<String, Type> known;

    TypedFile(
            SourceText source,
            Logic declared,
            Map<String, Integer> atomLines,
            Map<String, Integer> constantLines,
            Consumer<Diagnostic> errors) {
        this.source = source;
        this.declared = declared;
        this.namedAtoms = new HashSet<>(atomLines.keySet());
        this.lastTypeLine =
                atomLines.values().stream().mapToInt(line -> line).max().orElse(0);
        this.lines = new HashMap<>(constantLines);
        this.known = new HashMap<>(declared.constants());
        this.errors = errors;
    }

    Logic check(List<Declarations.Entry> entries) {
        Span place = new Span(0, 0);
        try {
            for (Declarations.Entry entry : entries) {
                place = entry.place();
                int mark = unifier.begin();
                if (!check(entry)) {
                    unifier.undo(mark);
                }
            }
            return withDefaults();
        } catch (LimitReached | StackOverflowError stop) {
            errors.accept(Diagnostic.error(place, "the types are too large to work out; simplify this entry"));
            return declared;
        }
    }

    private boolean check(Declarations.Entry entry) {
        Set<String> missing = new LinkedHashSet<>();
        Type wanted = unifier.resolve(
                entry.shape().get(),
                leaf -> leaf instanceof Type.Atom atom
                        ? declared.typeOfAtom(atom.name()).orElseGet(() -> {
                            missing.add(atom.name().replaceFirst("\\[.*", ""));
                            return leaf;
                        })
                        : leaf);
        if (!missing.isEmpty()) {
            missing.stream().filter(namedAtoms::add).forEach(atom -> errors.accept(untyped(atom, entry.place())));
            return false;
        }
        Written meaning = entry.meaning().get();
        Set<String> used = new LinkedHashSet<>();
        TypeInference inference = new TypeInference(
                unifier,
                declared.pointwise(),
                name -> Optional.ofNullable(declared.constants().get(name)),
                name -> {
                    used.add(name);
                    return inferred.computeIfAbsent(name, unseen -> unifier.unknown());
                });
        try {
            inference.check(meaning.term(), wanted);
            if (!settle(used, entry.place())) {
                return false;
            }
            checked.add(entry);
            return true;
        } catch (TypeMismatch mismatch) {
            errors.accept(mismatched(mismatch, entry, meaning, wanted));
            return false;
        }
    }

    /** Notes what an entry told of its constants, unless one of them would hold a category variable. */
    private boolean settle(Set<String> used, Span place) {
        Map<String, Type> types = new LinkedHashMap<>();
        used.forEach(name -> types.put(name, unifier.resolve(requireNonNull(inferred.get(name)))));
        for (Map.Entry<String, Type> constant : types.entrySet()) {
            if (hasVariable(constant.getValue())) {
                errors.accept(suggestingPointwise(
                        place,
                        "'" + constant.getKey() + "' would have the type " + cut(constant.getValue())
                                + ", but a constant has one type, with no category variable in it",
                        constant.getKey()));
                return false;
            }
        }
        types.forEach((name, type) -> {
            Type before = known.put(name, type);
            if (before == null || !before.angled().equals(type.angled())) {
                lines.put(name, source.lineOf(place.start()));
            }
        });
        return true;
    }

    private Diagnostic mismatched(TypeMismatch mismatch, Declarations.Entry entry, Written meaning, Type whole) {
        Citation cited = Citation.of(mismatch, entry, meaning, source);
        StringBuilder message = new StringBuilder(mismatch.describe(cited.text()));
        if (!whole.equals(mismatch.wanted())) {
            message.append("; the category asks for ").append(cut(whole));
        }
        for (String name : mismatch.constants()) {
            Type type = known.get(name);
            if (type != null) {
                message.append("; line " + lines.get(name) + " gave '" + name + "' the type " + cut(type));
            }
        }
        Span place = cited.place();
        Optional<String> joining = mismatch.constants().stream()
                .filter(name ->
                        Logical.named(name).filter(Logical::isConnective).isPresent())
                .filter(name -> !declared.pointwise().contains(name) && hasVariable(whole))
                .findFirst();
        return joining.map(name -> suggestingPointwise(place, message.toString(), name))
                .orElseGet(() -> Diagnostic.error(place, message.toString()));
    }

    private Diagnostic suggestingPointwise(Span place, String message, String constant) {
        return Diagnostic.error(place, message + "; if it joins two things of any one type, add: pointwise " + constant)
                .with(adding("pointwise " + constant));
    }

    private Diagnostic untyped(String atom, Span place) {
        String usual = switch (atom.toLowerCase(Locale.ROOT)) {
            case "s", "cp" -> "t";
            case "n", "cn", "vp", "iv", "ap", "adj" -> "<e,t>";
            default -> "e";
        };
        String line = "type " + atom + " = " + usual;
        return Diagnostic.error(place, "the category '" + atom + "' has no type; add a line such as: " + line)
                .with(adding(line));
    }

    private Fix adding(String line) {
        int end = lastTypeLine == 0 ? 0 : source.line(lastTypeLine).end();
        Edit edit = lastTypeLine == 0 ? Edit.appending(source, line) : new Edit(new Span(end, end), "\n" + line);
        return new Fix("Add " + line, List.of(edit));
    }

    private Logic withDefaults() {
        for (Type type : inferred.values()) {
            unifier.begin();
            unifier.resolve(type).parameters().forEach(unifier::preferPredicate);
        }
        Map<String, Type> constants = new HashMap<>(declared.constants());
        inferred.forEach((name, type) -> {
            unifier.begin();
            constants.put(name, unifier.completed(type));
        });
        return new Logic(
                true,
                true,
                declared.pointwise(),
                declared.atoms(),
                Collections.unmodifiableMap(constants),
                new Subterms(checked, declared, constants));
    }

    private static boolean hasVariable(Type type) {
        return type.leaves().stream().anyMatch(Type.Variable.class::isInstance);
    }

    private static String cut(Type type) {
        return Words.cut(type.angled(), 200);
    }
}
