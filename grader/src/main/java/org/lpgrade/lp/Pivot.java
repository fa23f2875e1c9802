package org.lpgrade.lp;

/** A position in a tableau: the row whose variable leaves and the column whose variable enters. */
public record Pivot(int row, int column) {}
