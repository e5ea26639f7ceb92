package cma.api.force;

/** Whether a parameter is one of a series that stands at even steps from the start of the arc, and how it acts in time. */
public enum Piece {
    /** It is in no such series. */
    NONE,
    /** A change of velocity at one instant. */
    PULSE,
    /** An acceleration that is constant over its span, which is one step. */
    CONSTANT,
    /** An acceleration that rises from zero to its value and falls back, over a span of two steps. */
    LINEAR
}
