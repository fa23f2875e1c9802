package org.lpgrade.assignment;

/** Which pivots earn full marks: any legal one, or only what the pivot rule allows, ties either way. */
public enum Accept {
    ANY_LEGAL,
    RULE
}
