package org.catwalk.formalism.acg.advice;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catwalk.formalism.acg.lexicon.Entry;
import org.catwalk.formalism.acg.lexicon.Lexemes;
import org.catwalk.formalism.acg.lexicon.Lexicon;
import org.catwalk.formalism.acg.term.Printer;
import org.catwalk.grammar.advice.Slip;
import org.catwalk.lambda.Symbol;
import org.catwalk.lambda.Term;
import org.catwalk.lambda.Type;
import org.catwalk.text.Prose;
import org.catwalk.text.Words;

/** Supposes that a constant is missing, or that one is there which should not be. */
record NewEntries(Inquiry inquiry) {
    private static final int MOST_MODELS = 30;
    private static final int MOST_COMBINATIONS = 400;

    /** An entry with one word, and how many entries are like it but for their words. */
    private record Model(Symbol constant, int likes) {}

    /** Returns an entry's image with a λ over each of its words, which is the same for entries that are alike. */
    static Term frame(Entry entry) {
        Term frame = entry.term();
        for (Symbol word : entry.objectConstants()) {
            frame = word.bindIn(frame);
        }
        return frame;
    }

    private List<Model> models() {
        return inquiry.strings.entries().stream()
                .filter(entry -> entry.words().stream().distinct().count() == 1)
                .collect(Collectors.groupingBy(
                        entry -> List.of(entry.constant().type(), frame(entry)),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .stream()
                .map(alike -> new Model(alike.get(alike.size() - 1).constant(), alike.size()))
                .sorted(Comparator.comparingInt(model -> -model.likes))
                .limit(MOST_MODELS)
                .toList();
    }

    private List<Symbol> constantsOf(String word) {
        return inquiry.strings.entries().stream()
                .filter(entry -> entry.words().contains(word))
                .map(Entry::constant)
                .toList();
    }

    /** Gives the one unknown word an entry like another word's, or else gives some word a second entry. */
    void proposeLikeOthers() {
        List<String> unknown = inquiry.unknownWords();
        List<Model> models = models();
        for (String word : unknown.isEmpty()
                ? inquiry.complaint.words().stream().distinct().toList()
                : unknown.size() == 1 ? unknown : List.<String>of()) {
            List<Symbol> known = constantsOf(word);
            models.forEach(model -> add(
                    List.of(word),
                    List.of(model),
                    known.isEmpty()
                            ? 0
                            : known.stream()
                                    .mapToDouble(own -> distance(own.type(), model.constant.type()))
                                    .min()
                                    .orElseThrow()));
        }
    }

    /** A word's second entry tends to end in the same atom as its first, and to differ by one argument. */
    private static double distance(Type own, Type other) {
        List<Type> extra = new ArrayList<>(own.parameters());
        long missing = other.parameters().stream()
                .filter(argument -> !extra.remove(argument))
                .count();
        return (own.result().equals(other.result()) ? 0 : 1.2) + 0.4 * Math.abs(missing + extra.size() - 1);
    }

    /** Gives entries to several unknown words at once, or gives one word a type that no constant has yet. */
    void proposeUnlikely() {
        List<String> unknown = inquiry.unknownWords();
        if (unknown.size() > 1) {
            List<Model> models = models();
            List<List<Model>> choices = List.of(List.of());
            for (int i = 0; i < unknown.size(); i++) {
                choices = choices.stream()
                        .flatMap(earlier -> models.stream()
                                .map(model -> Stream.concat(earlier.stream(), Stream.of(model))
                                        .toList()))
                        .sorted(Comparator.comparingDouble(NewEntries::rarity))
                        .limit(MOST_COMBINATIONS)
                        .toList();
            }
            choices.forEach(choice -> add(unknown, choice, 0));
            return;
        }
        Type string = inquiry.written.image(inquiry.setup.goal());
        List<Type> atoms = inquiry.syntax.atoms().stream()
                .filter(atom -> inquiry.written.image(atom).equals(string))
                .limit(12)
                .map(Type.class::cast)
                .toList();
        for (Type result : inquiry.written.overStrings(inquiry.setup.goal()).isPresent() ? atoms : List.<Type>of()) {
            unknown.forEach(word -> invent(word, List.of(), List.of(), result));
            for (Type one : atoms) {
                unknown.forEach(word -> invent(word, List.of(one), List.of(), result));
                unknown.forEach(word -> invent(word, List.of(), List.of(one), result));
                for (Type other : atoms) {
                    invent(unknown.isEmpty() ? "" : unknown.get(0), List.of(one), List.of(other), result);
                }
                if (unknown.isEmpty() && !one.equals(result)) {
                    invent("", List.of(one), List.of(), result);
                }
            }
        }
    }

    private static double rarity(List<Model> models) {
        return models.stream().mapToDouble(model -> 0.6 / model.likes - 0.4).sum();
    }

    private void add(List<String> words, List<Model> models, double doubt) {
        if (!words.stream().allMatch(Lexemes::isName)) {
            return;
        }
        List<String> names = IntStream.range(0, words.size())
                .mapToObj(i -> name(words.get(i), models.get(i).constant))
                .toList();
        inquiry.propose(
                Slip.MISSING_ENTRY,
                doubt + rarity(models),
                words.size() == 1 ? words.get(0) : "",
                names.get(0),
                revision -> {
                    Enrolment enrolment = new Enrolment(inquiry, revision);
                    List<Prose> added = new ArrayList<>();
                    for (int i = 0; i < words.size(); i++) {
                        String word = words.get(i);
                        Symbol model = models.get(i).constant;
                        enrolment.add(
                                inquiry.syntax,
                                names.get(i),
                                model.type(),
                                Optional.of(model),
                                lexicon -> enrolment.imageLike(
                                        lexicon, model.type(), Optional.of(model), spelling(word, lexicon)));
                        added.add(Prose.of(
                                "{} for {}, like {}",
                                Prose.formula(names.get(i) + " : " + inquiry.typeAsWritten(model)),
                                Prose.words(List.of(word)),
                                Prose.formula(model.name())));
                    }
                    return Prose.of("Add {}.", Prose.series(added, "and"));
                },
                use -> lacking(words.get(0), use));
    }

    /** A second entry of a word has, in each other lexicon, what the word's first entry has there. */
    private String spelling(String word, Lexicon lexicon) {
        return constantsOf(word).stream()
                .filter(own -> !lexicon.equals(inquiry.written))
                .flatMap(own -> Enrolment.own(inquiry, lexicon, own).stream())
                .map(Symbol::name)
                .findFirst()
                .orElse(word);
    }

    /** Names a constant for a word in the way that the model is named for its own. */
    private String name(String word, Symbol model) {
        String own = inquiry.strings.entry(model).words().get(0);
        String name = model.name();
        String like = name.contains(own)
                ? name.replace(own, word)
                : name.equals(name.toUpperCase(Locale.ROOT))
                        ? word.toUpperCase(Locale.ROOT)
                        : Character.isUpperCase(name.codePointAt(0)) ? Words.capitalised(word) : word;
        return Enrolment.unused(inquiry.syntax, Lexemes.isName(like) ? like : word);
    }

    private Prose lacking(String word, Use use) {
        Prose needed = Prose.formula(inquiry.print(use.constant().type()));
        Prose order = Use.order(use.constant(), use.strings());
        List<Symbol> known = constantsOf(word);
        if (known.isEmpty()) {
            String plain = Reasons.plain(inquiry.complaint, inquiry.setup, inquiry.budget)
                    .toString();
            return Prose.of(
                    "{}; here it needs the type {}.", Prose.plain(plain.substring(0, plain.length() - 1)), needed);
        }
        return Prose.of(
                "{} is only {}, but in {} it needs the type {} and the order {}.",
                Prose.words(List.of(word)),
                Prose.series(known.stream().limit(3).map(inquiry::typed).toList(), "or"),
                use.phrase(),
                needed,
                order);
    }

    /** Makes a constant with these arguments on each side of a word. With no word, it is a rule that joins its arguments. */
    private void invent(String word, List<Type> left, List<Type> right, Type result) {
        List<Type> arguments = word.isEmpty()
                ? Stream.concat(left.stream(), right.stream()).toList()
                : Stream.concat(right.stream(), left.stream()).toList();
        Type type = result;
        for (int i = arguments.size() - 1; i >= 0; i--) {
            type = new Type.Arrow(arguments.get(i), type, true);
        }
        Type whole = type;
        String stem = word.isEmpty()
                ? arguments.stream().map(Type::toString).collect(Collectors.joining("_", "", "_" + result))
                : word.toUpperCase(Locale.ROOT);
        if (!Lexemes.isName(stem) || !(word.isEmpty() || Lexemes.isName(word))) {
            return;
        }
        String name = Enrolment.unused(inquiry.syntax, stem);
        double doubt = (arguments.contains(result) ? -0.3 : 0)
                + (word.isEmpty() && inquiry.strings.entries().stream().noneMatch(Entry::isWordless) ? 2 : 0)
                + 0.1 * arguments.size();
        inquiry.propose(
                Slip.NEW_CATEGORY,
                doubt,
                word,
                name,
                revision -> {
                    Enrolment enrolment = new Enrolment(inquiry, revision);
                    enrolment.add(inquiry.syntax, name, whole, Optional.empty(), lexicon -> {
                        if (lexicon.overStrings(inquiry.setup.goal()).isEmpty()) {
                            return enrolment.imageLike(
                                    lexicon,
                                    whole,
                                    Optional.empty(),
                                    word.isEmpty() ? name.toLowerCase(Locale.ROOT) : word);
                        }
                        List<String> variables = new ArrayList<>();
                        arguments.forEach(argument -> variables.add(Image.freeName(lexicon, variables)));
                        List<String> pieces = new ArrayList<>(variables);
                        if (!word.isEmpty()) {
                            Type string = lexicon.image(inquiry.setup.goal());
                            Collections.reverse(pieces);
                            pieces.add(
                                    left.size(),
                                    Printer.escaped(enrolment.object(
                                            lexicon.target(),
                                            word,
                                            string,
                                            lexicon.target().constants().stream()
                                                    .filter(other ->
                                                            other.type().equals(string))
                                                    .findFirst())));
                        }
                        return Image.spelt(lexicon, variables, pieces);
                    });
                    return Prose.of(
                            "Add {}{}.",
                            Prose.formula(name + " : " + inquiry.print(whole)),
                            word.isEmpty()
                                    ? Prose.of(", which has no word of its own")
                                    : Prose.of(" for {}", Prose.words(List.of(word))));
                },
                use -> word.isEmpty()
                        ? Prose.of(
                                "{} has the phrases {}, but no constant makes {} of just those.",
                                use.phrase(),
                                Use.order(use.constant(), use.strings()),
                                Prose.oneOf(result.toString()))
                        : lacking(word, use));
    }

    /** Deletes a constant that has no word, or whose words all have other entries. */
    void proposeDeleting() {
        for (Symbol constant : inquiry.suspects()) {
            Entry entry = inquiry.strings.entry(constant);
            if (entry.words().stream().allMatch(word -> constantsOf(word).size() > 1)) {
                double doubt = !entry.isWordless() ? -1.5 : constant.type().size() <= 2 ? -2.5 : 0;
                inquiry.propose(
                        Slip.EXTRA_ENTRY,
                        doubt,
                        inquiry.word(constant),
                        constant.name(),
                        revision -> {
                            revision.remove(inquiry.layout.declaration(inquiry.syntax, constant), constant.name());
                            inquiry.writtenFrom(inquiry.syntax)
                                    .forEach(lexicon ->
                                            revision.remove(inquiry.layout.entry(lexicon, constant), constant.name()));
                            return Prose.of("Delete {} and its entries.", inquiry.typed(constant));
                        },
                        use -> Reasons.letsIn(use, -1, inquiry));
            }
        }
    }
}
