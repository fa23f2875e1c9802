package org.lpgrade.exercise;

import java.util.List;
import org.lpgrade.sheet.Claims;
import org.lpgrade.sheet.Page;

/**
 * All that one student handed in, as each kind of task is given it.
 *
 * @param unreadFiles the names of the files that gave no pages
 * @param claims the cells that some kind has found to be work; each adds its own
 */
public record StudentSheets(List<Page> pages, List<String> unreadFiles, Claims claims) {}
