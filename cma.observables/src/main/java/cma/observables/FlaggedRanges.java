package cma.observables;

/** What becomes of ranges that their producer flags as unreliable or filled. */
public enum FlaggedRanges {
    USE,
    LEAVE_OUT
}
