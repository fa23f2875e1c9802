package org.lpgrade.assignment;

/** How the key and the template set a tableau out. Students may use any layout. */
public enum Layout {
    GUIDE,
    LECTURE,
    REDUCED_COSTS,
    RUNNING,
    OBJECTIVE_ON_TOP
}
