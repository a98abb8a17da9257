package org.catwalk.category;

import java.util.List;

/** Two categories under a connective. Left and right are as in Lambek notation. */
public final class Compound extends Category {
    private static final int MANY = 1_000_000_000;

    private final Connective connective;
    private final Category left;
    private final Category right;
    private final int depth;
    private final boolean hasProduct;

    Compound(Connective connective, Category left, Category right) {
        super(
                hash(connective, left, right),
                Math.min(MANY, left.variables() + right.variables()),
                Math.max(left.variableBound(), right.variableBound()),
                Math.min(MANY, left.placeholders() + right.placeholders()));
        this.connective = connective;
        this.left = left;
        this.right = right;
        this.hasProduct = connective == Connective.PRODUCT || left.hasProduct() || right.hasProduct();
        this.depth = 1 + Math.max(left.depth(), right.depth());
    }

    /** Mixes well enough that long chains of one shape, which copying entries build, do not collide. */
    static int hash(Connective connective, Category left, Category right) {
        int mixed = (left.hashCode() * 0x2C1B3C6D + connective.symbol().charAt(0)) * 0x297A2D39 + right.hashCode();
        return (mixed ^ (mixed >>> 15)) * 0x85EBCA6B;
    }

    public Connective connective() {
        return connective;
    }

    public Category left() {
        return left;
    }

    public Category right() {
        return right;
    }

    /** The C of {@code C/A} and {@code A\C}. */
    public Category result() {
        return connective == Connective.FORWARD ? left : right;
    }

    /** The A of {@code C/A} and {@code A\C}. */
    public Category argument() {
        return connective == Connective.FORWARD ? right : left;
    }

    @Override
    public boolean isProduct() {
        return connective == Connective.PRODUCT;
    }

    @Override
    public List<Category> parts() {
        return List.of(left, right);
    }

    @Override
    public int depth() {
        return depth;
    }

    @Override
    public boolean hasProduct() {
        return hasProduct;
    }
}
