package org.catwalk.formalism.acg.advice;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.catwalk.formalism.acg.lexicon.Lexicon;
import org.catwalk.grammar.advice.Slip;
import org.catwalk.lambda.LongForm;
import org.catwalk.lambda.Symbol;
import org.catwalk.lambda.Term;
import org.catwalk.text.Prose;

/** Supposes that an entry puts its pieces in the wrong order. */
record OrderSlips(Inquiry inquiry) {
    private static final int LONGEST_ROW = 8;

    void propose() {
        for (Symbol constant : inquiry.suspects()) {
            inquiry.attempt(() -> reorder(inquiry.written, constant, constant));
            List<Lexicon> parts = inquiry.setup.lexicon().orElseThrow().parts();
            for (Symbol inner : parts.size() < 2
                    ? List.<Symbol>of()
                    : inquiry.written.entry(constant).objectConstants()) {
                inquiry.attempt(() -> reorder(parts.get(1), inner, constant));
            }
        }
    }

    /** Tells whether all the other lexicons over strings put a constant's arguments in the same order as this one does. */
    static Optional<Boolean> othersAgree(Inquiry inquiry, Symbol constant) {
        Function<Lexicon, List<Integer>> order = lexicon -> {
            LongForm image = lexicon.entry(constant).image();
            return image.heads().stream()
                    .map(image.binders()::indexOf)
                    .filter(index -> index >= 0)
                    .toList();
        };
        return inquiry.writtenFrom(inquiry.syntax).stream()
                .filter(other -> !other.equals(inquiry.written))
                .flatMap(other -> other.overStrings(inquiry.setup.goal()).stream())
                .map(other -> order.apply(other).equals(order.apply(inquiry.strings)))
                .reduce(Boolean::logicalAnd);
    }

    /** Moves one piece of a row, or swaps two. The entry is the abstract constant's, or that of a constant in its image. */
    private void reorder(Lexicon lexicon, Symbol constant, Symbol user) {
        Image image = inquiry.image(lexicon, constant);
        double usual = usualness(user);
        for (Image.Row row : image.rows()) {
            List<String> pieces = image.pieces(row);
            Set<List<String>> orders = new LinkedHashSet<>();
            for (int from = 0; from < pieces.size() && pieces.size() <= LONGEST_ROW; from++) {
                for (int to = 0; to < pieces.size(); to++) {
                    List<String> moved = new ArrayList<>(pieces);
                    moved.add(to, moved.remove(from));
                    List<String> swapped = new ArrayList<>(pieces);
                    Collections.swap(swapped, from, to);
                    orders.addAll(List.of(moved, swapped));
                }
            }
            orders.remove(pieces);
            for (List<String> order : orders) {
                Function<List<String>, List<String>> variables =
                        all -> all.stream().filter(image.variables()::contains).toList();
                boolean argumentsMove = !variables.apply(order).equals(variables.apply(pieces));
                double doubt = (lexicon.equals(inquiry.written) ? 0 : 0.5)
                        + usual
                        + (argumentsMove
                                ? othersAgree(inquiry, user)
                                        .map(agree -> agree ? 0.5 : -0.5)
                                        .orElse(0.0)
                                : 0);
                String text = rebound(lexicon, constant, image, pieces, order).orElseGet(() -> image.with(row, order));
                propose(argumentsMove ? Slip.ORDER : Slip.DIRECTION, doubt, lexicon, constant, user, text);
            }
        }
    }

    /** Two variables that change places can be swapped at their λ instead, which is better if another lexicon binds them so. */
    private Optional<String> rebound(
            Lexicon lexicon, Symbol constant, Image image, List<String> pieces, List<String> order) {
        List<String> renamed = image.variables().stream()
                .map(name -> order.contains(name) ? pieces.get(order.indexOf(name)) : name)
                .toList();
        boolean wordsStay = IntStream.range(0, pieces.size())
                .allMatch(i -> image.variables().contains(pieces.get(i))
                        || pieces.get(i).equals(order.get(i)));
        return wordsStay
                        && !renamed.isEmpty()
                        && inquiry.writtenFrom(lexicon.source()).stream()
                                .anyMatch(other -> inquiry.image(other, constant)
                                        .variables()
                                        .equals(renamed))
                ? Optional.of(image.withVariables(renamed))
                : Optional.empty();
    }

    /** An order is likely to be right if another entry of the same type has it too. Any new order shuts an unwanted sentence out, so there it takes less to doubt one. */
    private double usualness(Symbol constant) {
        double narrowing = inquiry.complaint.isRejection() ? 0 : 3.5;
        Term frame = NewEntries.frame(inquiry.strings.entry(constant));
        return inquiry.strings.entries().stream()
                .filter(other -> !other.constant().equals(constant)
                        && NewEntries.frame(other).equals(frame))
                .mapToDouble(other -> other.constant().type().equals(constant.type()) ? 0.8 + narrowing : narrowing)
                .max()
                .orElse(0);
    }

    private void propose(Slip slip, double doubt, Lexicon lexicon, Symbol constant, Symbol user, String text) {
        Layout.Statement entry = inquiry.layout.entry(lexicon, constant);
        Function<Collection<String>, Prose> advice = names -> Prose.of(
                "In the lexicon {}, change the order in {} to {}.",
                Reasons.name(lexicon),
                Prose.series(names.stream().map(Prose::formula).toList(), "and"),
                Prose.formula(text));
        inquiry.propose(
                slip,
                doubt + (entry.isShared() ? 0.3 : 0),
                inquiry.word(user),
                user.name(),
                revision -> {
                    revision.rewrite(entry, constant.name(), ":=", text);
                    return advice.apply(List.of(constant.name()));
                },
                use -> reason(inquiry, user, use));
        if (entry.isShared()) {
            inquiry.propose(
                    slip,
                    doubt + 0.25 * (entry.names().size() - 1),
                    "",
                    user.name(),
                    revision -> {
                        revision.replace(entry.right(), text);
                        return advice.apply(entry.names().keySet());
                    },
                    use -> reason(inquiry, user, use));
        }
    }

    static Prose reason(Inquiry inquiry, Symbol constant, Use use) {
        Prose order = Use.order(constant, inquiry.strings);
        return inquiry.complaint.isRejection()
                ? Prose.of(
                        "{} puts its words in the order {}, but {} has the order {}.",
                        inquiry.typed(constant),
                        order,
                        use.phrase(),
                        Use.order(use.constant(), use.strings()))
                : Prose.of(
                        "{} puts its words in the order {}, which lets {} in.",
                        inquiry.typed(constant),
                        order,
                        use.phrase());
    }
}
