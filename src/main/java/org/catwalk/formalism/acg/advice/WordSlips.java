package org.catwalk.formalism.acg.advice;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catwalk.formalism.acg.lexicon.Entry;
import org.catwalk.formalism.acg.lexicon.Lexemes;
import org.catwalk.formalism.acg.term.Printer;
import org.catwalk.formalism.acg.term.Signature;
import org.catwalk.grammar.advice.Slip;
import org.catwalk.lambda.Symbol;
import org.catwalk.lambda.Type;
import org.catwalk.text.Prose;
import org.catwalk.text.Spelling;

/** Supposes that an entry has the wrong word, lacks one, or has one too many. */
record WordSlips(Inquiry inquiry) {
    void propose() {
        List<String> words = inquiry.complaint.words().stream()
                .distinct()
                .filter(Lexemes::isName)
                .toList();
        List<String> unknown = inquiry.unknownWords();
        Map<String, Long> uses = inquiry.strings.entries().stream()
                .flatMap(entry -> entry.words().stream().distinct())
                .collect(Collectors.groupingBy(word -> word, Collectors.counting()));
        for (String word : words) {
            List<String> misspelt = unknown.contains(word) ? Spelling.near(word, uses.keySet()) : List.of();
            for (Entry entry : inquiry.strings.entries()) {
                inquiry.budget.tick();
                boolean namesake =
                        Stream.of(entry.constant().name().split("_", -1)).anyMatch(word::equalsIgnoreCase)
                                && !entry.words().contains(word);
                for (String old : entry.words()) {
                    boolean copied = unknown.contains(word)
                            && uses.getOrDefault(old, 0L) > 1
                            && !entry.constant().name().toLowerCase(Locale.ROOT).contains(old.toLowerCase(Locale.ROOT));
                    if (namesake || copied || misspelt.contains(old)) {
                        double doubt = namesake ? -3 : copied ? 0 : 1.5;
                        inquiry.attempt(() -> replace(entry.constant(), old, word, doubt));
                    }
                }
                if (namesake
                        || (unknown.contains(word) && inquiry.complaint.words().containsAll(entry.words()))) {
                    inquiry.attempt(() -> insert(
                            entry.constant(),
                            word,
                            namesake
                                    ? -3
                                    : entry.isWordless()
                                                    && entry.constant().type().size() <= 2
                                            ? 0.5
                                            : 2.5));
                }
            }
        }
        inquiry.strings.entries().stream()
                .filter(entry -> entry.words().stream().anyMatch(words::contains) && !words.containsAll(entry.words()))
                .forEach(entry -> inquiry.attempt(() -> remove(entry.constant())));
    }

    private Optional<Symbol> symbol(String word) {
        return Optional.ofNullable(inquiry.written.target().terms().get(word)).map(Signature.Declared::symbol);
    }

    private Prose rewrite(Revision revision, Symbol constant, String image) {
        revision.rewrite(inquiry.layout.entry(inquiry.written, constant), constant.name(), ":=", image);
        return Prose.of(
                "in the entry of {} in the lexicon {}", Prose.formula(constant.name()), Reasons.name(inquiry.written));
    }

    /** A word that only this entry has, and that is one slip from the right one, is renamed where it is declared too. */
    private void replace(Symbol constant, String old, String word, double doubt) {
        Signature target = inquiry.written.target();
        symbol(old)
                .ifPresent(wrong -> inquiry.propose(
                        Slip.ATOM,
                        doubt,
                        word,
                        constant.name(),
                        revision -> {
                            boolean renames = symbol(word).isEmpty()
                                    && !Spelling.near(word, List.of(old)).isEmpty()
                                    && inquiry.writtenFrom(target).isEmpty()
                                    && inquiry.setup.blocks().lexicons().values().stream()
                                                    .flatMap(lexicon -> lexicon.entries().stream())
                                                    .filter(entry -> entry.objectConstants()
                                                            .contains(wrong))
                                                    .count()
                                            == 1;
                            if (renames) {
                                revision.replace(
                                        requireNonNull(inquiry.layout
                                                .declaration(target, wrong)
                                                .names()
                                                .get(old)),
                                        Printer.escaped(word));
                            }
                            String name = renames
                                    ? word
                                    : new Enrolment(inquiry, revision)
                                            .object(target, word, wrong.type(), Optional.of(wrong));
                            return Prose.of(
                                    "Write {} for {} {}.",
                                    quoted(word),
                                    quoted(old),
                                    rewrite(
                                            revision,
                                            constant,
                                            inquiry.image(inquiry.written, constant)
                                                    .replacing(wrong, name)));
                        },
                        use -> Prose.of(
                                "The lexicon {} gives {} the word {}, but the sentence has {} in its place.",
                                Reasons.name(inquiry.written),
                                inquiry.typed(constant),
                                quoted(old),
                                quoted(word))));
    }

    private void insert(Symbol constant, String word, double doubt) {
        Image image = inquiry.image(inquiry.written, constant);
        Type string = inquiry.written.image(inquiry.setup.goal());
        Optional<Symbol> model = inquiry.written.target().constants().stream()
                .filter(other -> other.type().equals(string))
                .findFirst();
        for (Image.Row row : image.rows().stream().filter(Image.Row::grows).toList()) {
            IntStream.rangeClosed(0, row.pieces().size())
                    .forEach(place -> inquiry.propose(
                            Slip.ARGUMENT,
                            doubt,
                            word,
                            constant.name(),
                            revision -> {
                                List<String> pieces = image.pieces(row);
                                pieces.add(
                                        place,
                                        Printer.escaped(new Enrolment(inquiry, revision)
                                                .object(inquiry.written.target(), word, string, model)));
                                return Prose.of(
                                        "Put {} {}.",
                                        quoted(word),
                                        rewrite(revision, constant, image.with(row, pieces)));
                            },
                            use -> OrderSlips.reason(inquiry, constant, use)));
        }
    }

    private void remove(Symbol constant) {
        Image image = inquiry.image(inquiry.written, constant);
        for (Image.Row row : image.rows().stream().filter(Image.Row::grows).toList()) {
            for (String word : inquiry.strings.entry(constant).words()) {
                List<String> pieces = image.pieces(row);
                if (!inquiry.complaint.words().contains(word)
                        && pieces.remove(Printer.escaped(word))
                        && !pieces.isEmpty()) {
                    inquiry.propose(
                            Slip.ARGUMENT,
                            0.5,
                            word,
                            constant.name(),
                            revision -> Prose.of(
                                    "Leave out {} {}.",
                                    quoted(word),
                                    rewrite(revision, constant, image.with(row, pieces))),
                            use -> OrderSlips.reason(inquiry, constant, use));
                }
            }
        }
    }

    private static Prose quoted(String word) {
        return Prose.words(List.of(word));
    }
}
