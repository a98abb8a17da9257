package org.catwalk.figure.drawing;

public record Box(double x, double y, double width, double height) {
    public double right() {
        return x + width;
    }

    public double bottom() {
        return y + height;
    }

    public double centre() {
        return x + width / 2;
    }

    public double middle() {
        return y + height / 2;
    }

    public boolean contains(double px, double py) {
        return x <= px && px <= right() && y <= py && py <= bottom();
    }

    public boolean meets(Box other) {
        return x <= other.right() && other.x <= right() && y <= other.bottom() && other.y <= bottom();
    }

    public Box grown(double dx, double dy) {
        return new Box(x - dx, y - dy, width + 2 * dx, height + 2 * dy);
    }

    public Box moved(double dx, double dy) {
        return new Box(x + dx, y + dy, width, height);
    }

    public Box union(Box other) {
        double left = Math.min(x, other.x);
        double top = Math.min(y, other.y);
        return new Box(left, top, Math.max(right(), other.right()) - left, Math.max(bottom(), other.bottom()) - top);
    }

    /** Returns where it lies when a page of this width is turned over. */
    public Box mirrored(double page) {
        return new Box(page - right(), y, width, height);
    }
}
