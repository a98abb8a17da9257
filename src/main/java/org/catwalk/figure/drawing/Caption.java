package org.catwalk.figure.drawing;

import org.catwalk.limit.Budget;

/** One line of text in one ink. */
public record Caption(String text, Ink ink) {
    public double width() {
        Budget.governing().tick();
        return ink.face().width(text) * ink.size();
    }

    /** Cuts the text short with "…" if it is wider than this. */
    public Caption within(double limit) {
        double width = width();
        Caption cut = this;
        int length = text.codePointCount(0, text.length());
        for (int kept = (int) (length * Math.min(1, limit / width)); width > limit && kept >= 0; kept--) {
            cut = new Caption(text.substring(0, text.offsetByCodePoints(0, kept)) + "…", ink);
            width = cut.width();
        }
        return cut;
    }

    /** Returns the text to paint, in which words of right-to-left scripts keep their places. */
    public String shown() {
        return ink == Ink.WORD ? Script.phrase(text) : Script.isolated(text);
    }
}
