package org.catwalk.grammar.advice.slash;

import java.util.List;
import java.util.Optional;
import org.catwalk.grammar.option.Settings;
import org.catwalk.limit.Budget;
import org.catwalk.source.Edit;
import org.catwalk.source.SourceText;
import org.catwalk.source.Span;

/** What the proposer needs to know of a grammar file. Give a category that is huge as an atom with its written text. */
public interface SlashLexicon {
    /**
     * One word with one category. Words that share a statement are separated by commas.
     *
     * @param statement the same span as a reading gives for it
     * @param word where this word is written
     * @param written where the category is written
     */
    record Entry(
            List<String> words, Form category, Span statement, Span word, Span written, Optional<Meaning> meaning) {}

    /**
     * The meaning that an entry writes.
     *
     * @param lambdas how many λs it starts with
     * @param constants the names in it that no λ binds
     */
    record Meaning(Span written, int lambdas, List<String> constants) {}

    /** Its span is that of the category on its right side. */
    record Abbreviation(String name, Form category, Span written) {}

    /** Lists the entries in file order. */
    List<Entry> entries();

    /** Lists the abbreviations in file order. */
    List<Abbreviation> abbreviations();

    /** Returns the goal of the settings, or else the file's. */
    Form goal(Settings settings);

    /** Returns the edits that make this category the file's goal, or none if it cannot be. */
    List<Edit> settingGoal(SourceText source, String category);

    /** Whether the result stands on the left of a backslash, as in {@code S\NP}. */
    boolean resultFirst();

    /** Writes a new entry, without a line end. */
    String statement(List<String> words, String category, Optional<String> meaning);

    /** Lists the constants of a meaning that a suite expects. */
    List<String> constants(String meaning);

    /** Lists the categories that patterns give to a token. They take part in the sentence, but get no advice. */
    default List<Form> guessed(String token) {
        return List.of();
    }

    /** Whether application accepts the second atom where it seeks the first. */
    default boolean fits(Form.Atom sought, Form.Atom found) {
        return sought.equals(found);
    }

    /** Lists atoms that differ from this one in a feature, besides those that the file writes. */
    default List<Form.Atom> withOtherFeatures(Form.Atom atom) {
        return List.of();
    }

    /** Whether each atom of an accepted sentence is supplied as often as it is sought. Unary rules may break that. */
    default boolean conservesAtoms(Settings settings) {
        return true;
    }

    /** Tells whether words with these categories may make the goal, where that is quicker than reading a changed file. */
    default boolean mayProve(List<List<Form>> words, Form goal, Budget budget) {
        return true;
    }

    /** Lists wider categories that serve in place of one that a sentence calls for, such as one with fewer features. */
    default List<Form> generalised(Form category) {
        return List.of();
    }

    /** Says how much less likely its features make a category, on the scale of a slip's cost. */
    default double oddness(Form category) {
        return 0;
    }

    /** Says the same of a change to an entry. */
    default double oddness(Form old, Form meant) {
        return 0;
    }

    /** Whether there is more than application, so that a phrase can have a category that no entry ends in. */
    boolean composes(Settings settings);

    /** Puts a statement on a line of its own, after the line of another. */
    default Edit adding(SourceText source, Span after, String statement) {
        int line = source.lineOf(after.end());
        if (line == source.lineCount()) {
            return Edit.appending(source, statement);
        }
        int start = source.line(line + 1).start();
        return new Edit(new Span(start, start), statement + "\n");
    }
}
