package org.catwalk.ide.model;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.catwalk.source.Diagnostic;
import org.catwalk.source.Edit;
import org.catwalk.source.Span;
import org.catwalk.source.Token;

/** A new name for a category, a macro or a constant: the edit that puts it in, or else why that cannot be done. */
public record Renaming(Optional<Edit> edit, String refusal) {
    /** The renamed text is read again, as only its reader knows what a name may look like. */
    public static Renaming of(
            Checked before, String name, Token.Kind kind, String wanted, Function<String, Checked> reader) {
        List<Span> uses = before.uses(name, kind);
        if (wanted.isBlank() || wanted.equals(name) || uses.isEmpty()) {
            return refused("Type a new name for “" + name + "”.");
        }
        List<Span> taken = before.uses(wanted, kind);
        if (!taken.isEmpty()) {
            return refused("Line " + before.source().lineOf(taken.get(0).start()) + " has “" + wanted
                    + "” already, so the two would become one. Use Find and Replace if you mean that.");
        }
        String text = before.source().text();
        Edit edit = Edit.merged(uses.stream().map(use -> new Edit(use, wanted)).toList(), text);
        Checked after = reader.apply(edit.applyTo(text));
        if (errors(after).size() > errors(before).size()) {
            Diagnostic first = errors(after).stream()
                    .filter(error -> errors(before).stream()
                            .noneMatch(old -> old.message().equals(error.message())))
                    .findFirst()
                    .orElse(errors(after).get(0));
            return refused("“" + wanted + "” would make an error on line "
                    + after.source().lineOf(first.span().start()) + ": " + first.message());
        }
        return after.uses(wanted, kind).size() == uses.size()
                ? new Renaming(Optional.of(edit), "")
                : refused("“" + wanted + "” would not be read as the same kind of name as “" + name + "”.");
    }

    private static Renaming refused(String why) {
        return new Renaming(Optional.empty(), why);
    }

    private static List<Diagnostic> errors(Checked checked) {
        return checked.loaded().diagnostics().stream()
                .filter(Diagnostic::isError)
                .toList();
    }
}
