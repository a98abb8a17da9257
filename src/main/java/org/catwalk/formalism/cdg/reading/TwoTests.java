package org.catwalk.formalism.cdg.reading;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.catwalk.figure.Table;
import org.catwalk.figure.drawing.Caption;
import org.catwalk.figure.drawing.Ink;
import org.catwalk.formalism.cdg.lexicon.Atom;
import org.catwalk.formalism.cdg.lexicon.Entry;

/** Theorem 3: categories prove the goal exactly when their local projections reduce to it and their valencies pair. */
public final class TwoTests {
    private TwoTests() {}

    public static Table of(List<Entry> entries, String goal, boolean reduces) {
        Pairing pairing = Pairing.of(entries);
        Map<Pairing.Valency, Pairing.Valency> partners = pairing.partners();
        int[] thicknesses = StructureReading.structure(
                        entries, pairing.links().stream().map(Pairing.Link::arc).toList())
                .thicknesses();
        List<Table.Row> rows = new ArrayList<>();
        for (int word = 0; word < entries.size(); word++) {
            Entry entry = entries.get(word);
            List<Pairing.Valency> own = Pairing.valencies(word, entry);
            rows.add(new Table.Row(
                    List.of(
                            new Caption(Integer.toString(word + 1), Ink.NOTE),
                            new Caption(entry.word(), Ink.WORD),
                            new Caption(entry.normal().local().toString(), Ink.FORMULA),
                            new Caption(join(own, valency -> valency.atom().toString()), Ink.FORMULA),
                            new Caption(
                                    join(
                                            own,
                                            valency -> partners.containsKey(valency)
                                                    ? Integer.toString(partners.get(valency)
                                                                    .word()
                                                            + 1)
                                                    : "none"),
                                    partners.keySet().containsAll(own) ? Ink.RULE : Ink.FAULT),
                            new Caption(
                                    word + 1 < entries.size() ? Integer.toString(thicknesses[word]) : "", Ink.NOTE)),
                    StructureReading.origin(word, entry)));
        }
        List<Caption> notes = new ArrayList<>();
        notes.add(
                verdict(1, reduces, "the local projections " + (reduces ? "reduce to " : "do not reduce to ") + goal));
        boolean paired = pairing.unpaired().isEmpty();
        notes.add(verdict(2, paired, "the valencies are " + (paired ? "" : "not ") + "well bracketed"));
        brackets(entries)
                .forEach((pair, text) -> notes.add(new Caption(pair + " " + pair.partner() + ":   " + text, Ink.NOTE)));
        return new Table(
                List.of("", "word", "local projection", "valencies", "paired with", "thickness after"), rows, notes);
    }

    private static Map<Atom, String> brackets(List<Entry> entries) {
        return entries.stream()
                .flatMap(entry -> entry.normal().potential().stream())
                .collect(Collectors.groupingBy(
                        Atom::pair,
                        LinkedHashMap::new,
                        Collectors.mapping(atom -> atom.opens() ? "(" : ")", Collectors.joining(" "))));
    }

    private static Caption verdict(int test, boolean passes, String reason) {
        return new Caption((passes ? "✓" : "✗") + " Test " + test + ": " + reason, passes ? Ink.VERDICT : Ink.FAULT);
    }

    private static String join(List<Pairing.Valency> valencies, Function<Pairing.Valency, String> text) {
        return valencies.stream().map(text).collect(Collectors.joining(" "));
    }
}
