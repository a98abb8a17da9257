package org.catwalk.formalism.acg.advice;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.catwalk.formalism.acg.lexicon.Entry;
import org.catwalk.formalism.acg.lexicon.Lexicon;
import org.catwalk.formalism.acg.term.Printer;
import org.catwalk.formalism.acg.term.Signature;
import org.catwalk.lambda.LongForm;
import org.catwalk.lambda.Symbol;
import org.catwalk.lambda.Type;

/** Gives a constant its entry in every lexicon, and declares the object constants that those entries need. */
final class Enrolment {
    private final Inquiry inquiry;
    private final Revision revision;
    private final Map<List<String>, Type> declared = new HashMap<>();

    Enrolment(Inquiry inquiry, Revision revision) {
        this.inquiry = inquiry;
        this.revision = revision;
    }

    /** Returns the object constant that stands for an entry's own word or meaning, if just one does. */
    static Optional<Symbol> own(Inquiry inquiry, Lexicon lexicon, Symbol constant) {
        List<Symbol> written = inquiry.image(lexicon, constant).constants();
        if (written.size() > 1 && lexicon.target().atoms().contains(Type.Atom.T)) {
            return Optional.empty();
        }
        ToIntFunction<Symbol> uses = symbol -> written.size() == 1
                ? 1
                : (int) lexicon.entries().stream()
                        .filter(entry -> entry.objectConstants().contains(symbol))
                        .count();
        int fewest = written.stream().mapToInt(uses).min().orElse(0);
        List<Symbol> rarest = written.stream()
                .filter(symbol -> uses.applyAsInt(symbol) == fewest)
                .toList();
        return rarest.stream()
                .filter(symbol ->
                        rarest.size() == 1 && lexicon.target().fixity(symbol.name()) == Signature.Fixity.PLAIN)
                .findFirst();
    }

    /** Returns a name like the given one that a signature does not have yet. */
    static String unused(Signature signature, String name) {
        return Stream.iterate(1, n -> n + 1)
                .map(n -> n == 1 ? name : name + n)
                .filter(other -> !signature.terms().containsKey(other))
                .findFirst()
                .orElseThrow();
    }

    /**
     * Declares a constant, with an entry in each lexicon.
     *
     * @param model a constant of the same type, whose statements the new ones follow
     * @param images writes the image that it has in a lexicon
     */
    void add(Signature signature, String name, Type type, Optional<Symbol> model, Function<Lexicon, String> images) {
        declared.put(List.of(signature.name(), name), type);
        Layout.Statement neighbour = model.map(like -> inquiry.layout.declaration(signature, like))
                .orElseGet(() -> inquiry.layout.last(signature));
        if (model.isPresent() && neighbour.isShared()) {
            revision.addName(neighbour, name);
        } else {
            revision.addAfter(
                    neighbour,
                    Printer.escaped(name) + " : "
                            + (model.isPresent()
                                    ? inquiry.complaint.source().text(neighbour.right())
                                    : signature.notation().print(type)));
        }
        for (Lexicon lexicon : inquiry.writtenFrom(signature)) {
            Layout.Statement before = model.map(like -> inquiry.layout.entry(lexicon, like))
                    .orElseGet(() -> inquiry.layout.last(lexicon));
            revision.addAfter(before, Printer.escaped(name) + " := " + images.apply(lexicon));
        }
    }

    /** Writes an image like the model's, with the word in place of the model's own. Failing that, the word is the image. */
    String imageLike(Lexicon lexicon, Type type, Optional<Symbol> model, String word) {
        Optional<Symbol> own = model.flatMap(like -> own(inquiry, lexicon, like));
        if (model.isPresent() && own.isPresent()) {
            return inquiry.image(lexicon, model.get())
                    .replacing(
                            own.get(), object(lexicon.target(), word, own.get().type(), own));
        }
        return Printer.escaped(object(lexicon.target(), word, lexicon.image(type), Optional.empty()));
    }

    /** Returns the name of an object constant for the word with this type, and declares it if need be. */
    String object(Signature signature, String word, Type type, Optional<Symbol> model) {
        Signature.Declared known = signature.terms().get(word);
        Type taken = known != null ? known.symbol().type() : declared.get(List.of(signature.name(), word));
        if (taken == null) {
            add(signature, word, type, model, lexicon -> imageLike(lexicon, type, model, word));
        }
        return taken == null || taken.equals(type) ? word : object(signature, word + "'", type, model);
    }

    /**
     * Fits a constant's entry in some lexicon to a new abstract type. The entry keeps its own object constant, whose
     * declaration changes with it if no other entry has it.
     */
    private void refit(Lexicon lexicon, Symbol constant, Type type) {
        Signature target = lexicon.target();
        Optional<Symbol> own = own(inquiry, lexicon, constant);
        Optional<Symbol> model = lexicon.entries().stream()
                .map(Entry::constant)
                .filter(other -> other.type().equals(type)
                        && own(inquiry, lexicon, other).isPresent())
                .findFirst();
        boolean reverses = model.isEmpty() && reverses(lexicon.entry(constant).image());
        Type needed = model.flatMap(like -> own(inquiry, lexicon, like))
                .map(Symbol::type)
                .orElseGet(() -> reverses ? reversed(lexicon.image(type)) : lexicon.image(type));
        String word = own.map(Symbol::name).orElseGet(() -> constant.name().toLowerCase(Locale.ROOT));
        String image;
        if (own.isPresent()
                && !own.get().type().equals(needed)
                && inquiry.writtenFrom(target).isEmpty()
                && inquiry.setup.blocks().lexicons().values().stream()
                                .filter(other -> !other.isComposed())
                                .flatMap(other -> other.entries().stream())
                                .filter(entry -> entry.objectConstants().contains(own.get()))
                                .count()
                        == 1) {
            revision.rewrite(
                    inquiry.layout.declaration(target, own.get()),
                    word,
                    ":",
                    target.notation().print(needed));
            image = model.map(like -> inquiry.image(lexicon, like)
                            .replacing(own(inquiry, lexicon, like).orElseThrow(), word))
                    .orElseGet(() -> reverses
                            ? Image.reversing(lexicon, word, needed.arrows().size())
                            : Printer.escaped(word));
        } else {
            image = imageLike(lexicon, type, model, word);
        }
        revision.rewrite(inquiry.layout.entry(lexicon, constant), constant.name(), ":=", image);
    }

    /** Tells whether an image hands its arguments on from the last to the first, as {@code λy x. see x y} does. */
    private static boolean reverses(LongForm image) {
        List<Symbol> heads =
                new ArrayList<>(image.arguments().stream().map(LongForm::head).toList());
        Collections.reverse(heads);
        return heads.size() > 1
                && heads.equals(image.binders())
                && image.type().arrows().stream().allMatch(Type.Arrow::linear);
    }

    private static Type reversed(Type type) {
        Type result = type.result();
        for (Type.Arrow arrow : type.arrows()) {
            result = new Type.Arrow(arrow.from(), result, arrow.linear());
        }
        return result;
    }

    /** Mends each entry that no longer has the image of the new type. A lexicon may have its own way to do that. */
    void retype(Symbol constant, Type type, Function<Lexicon, Optional<String>> images) {
        for (Lexicon lexicon : inquiry.writtenFrom(inquiry.syntax)) {
            if (!lexicon.image(type).equals(lexicon.image(constant.type()))) {
                images.apply(lexicon)
                        .ifPresentOrElse(
                                image -> revision.rewrite(
                                        inquiry.layout.entry(lexicon, constant), constant.name(), ":=", image),
                                () -> refit(lexicon, constant, type));
            }
        }
    }
}
