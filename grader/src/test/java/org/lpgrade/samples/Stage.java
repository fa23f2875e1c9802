package org.lpgrade.samples;

import org.lpgrade.lp.Tableau;

/** A tableau in a made-up student's work. */
public record Stage(Tableau tableau, boolean phaseOne) {}
