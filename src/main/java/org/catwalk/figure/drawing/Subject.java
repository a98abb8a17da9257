package org.catwalk.figure.drawing;

/** What a region of a drawing stands for, such as a node of a proof. Equal subjects fold together. */
public interface Subject {
    /** This is the subject of a region that stands for no more than its origin. */
    Subject NONE = new Subject() {};
}
