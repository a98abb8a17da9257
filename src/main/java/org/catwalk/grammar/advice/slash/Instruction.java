package org.catwalk.grammar.advice.slash;

import org.catwalk.grammar.advice.Slip;
import org.catwalk.text.Prose;

/** Says what to do to a category, in the student's own words and notation. */
record Instruction(Editor editor, boolean resultFirst) {
    /** Tells the student to change the category of the subject, which is a word or an abbreviation. */
    Prose changing(Prose subject, Slip slip, Form old, Form meant) {
        Difference change = Difference.between(old, meant);
        if (slip == Slip.NOTATION) {
            return Prose.of(
                    "Write the category of {} as {}: this file puts the " + (resultFirst ? "result" : "argument")
                            + " before a backslash.",
                    subject,
                    editor.formula(meant));
        }
        return switch (slip == Slip.BRACKETS ? Difference.Kind.OTHER : change.kind()) {
            case ADDED -> {
                long same = change.written().stream()
                        .filter(change.is()::seeksAlike)
                        .count();
                Form argument = change.is().argument();
                yield Prose.of(
                        "Give {} {} on its " + change.is().side() + "{}.",
                        subject,
                        same == 0
                                ? editor.one(argument)
                                : Prose.of(same == 1 ? "a second {}" : "one more {}", editor.formula(argument)),
                        place(change));
            }
            case DROPPED ->
                Prose.of(
                        "Take away the {} that {} needs on its " + change.was().side() + ".",
                        editor.formula(change.was().argument()),
                        subject);
            case TURNED ->
                Prose.of(
                        "Make {} take its {} on the " + change.is().side() + ".",
                        subject,
                        editor.formula(change.is().argument()));
            case SWAPPED ->
                Prose.of(
                        "Make {} take its {} before its {}.",
                        subject,
                        editor.formula(change.is().argument()),
                        editor.formula(change.was().argument()));
            case ARGUMENT ->
                Prose.of(
                        "Make {} take {} on its " + change.is().side() + ", not {}.",
                        subject,
                        editor.one(change.is().argument()),
                        editor.one(change.was().argument()));
            case RESULT ->
                old instanceof Form.Slash
                        ? Prose.of(
                                "Make {} give {}, not {}.",
                                subject,
                                editor.one(meant.target()),
                                editor.one(old.target()))
                        : Prose.of("Make {} {}, not {}.", subject, editor.one(meant), editor.one(old));
            case OTHER ->
                Prose.of(
                        slip == Slip.BRACKETS
                                ? "Bracket the category of {} as {}."
                                : "Change the category of {} to {}.",
                        subject,
                        editor.formula(meant));
        };
    }

    /** Says where a new argument stands among those of other categories on its side, if there are any. */
    private Prose place(Difference change) {
        Form.Slash added = change.is();
        for (int i = 0; i < change.written().size(); i++) {
            Form.Slash other = change.written().get(i);
            if (other.forward() == added.forward() && !other.seeksAlike(added)) {
                return Prose.of(
                        (i < change.index()) == added.forward() ? ", after its {}" : ", before its {}",
                        editor.formula(other.argument()));
            }
        }
        return Prose.of("");
    }
}
