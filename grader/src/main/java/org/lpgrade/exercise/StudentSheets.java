package org.lpgrade.exercise;

import java.util.List;
import org.lpgrade.sheet.Claims;
import org.lpgrade.sheet.Page;

/**
 * All that one student handed in, as each kind of task is given it.
 *
 * @param unreadFiles the names of the files that gave no pages
 * @param claims the cells already recognised as work; each {@link TaskKind} adds those that it recognises
 */
public record StudentSheets(List<Page> pages, List<String> unreadFiles, Claims claims) {}
