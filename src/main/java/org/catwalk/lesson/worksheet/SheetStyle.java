package org.catwalk.lesson.worksheet;

/**
 * What a teacher chooses about a worksheet.
 *
 * @param view the figure of a reading, or empty for the first that is a derivation
 * @param terms whether each node has a blank for its meaning too
 * @param lexicon whether the entries of the words are printed
 * @param outlines whether the derivations are outlined, or the sentences only have room under them
 */
public record SheetStyle(String title, String view, boolean terms, boolean lexicon, boolean outlines) {
    public static String usualTitle(String grammarName) {
        return "Worksheet for " + grammarName;
    }
}
