package org.catwalk.figure.drawing;

/** How a line is drawn. */
public record Pen(Tone tone, double width, Dash dash) {
    public static final Pen RULE = new Pen(Tone.PLAIN, 1, Dash.SOLID);
    public static final Pen HAIRLINE = new Pen(Tone.FAINT, 1, Dash.SOLID);
    public static final Pen LEADER = new Pen(Tone.MUTED, 1, Dash.DOTTED);

    public enum Dash {
        SOLID,
        DASHED,
        DOTTED;

        /** Returns the lengths of a dash and a gap, or none. */
        public double[] pattern() {
            return switch (this) {
                case SOLID -> new double[0];
                case DASHED -> new double[] {5, 3};
                case DOTTED -> new double[] {1.5, 2};
            };
        }
    }
}
