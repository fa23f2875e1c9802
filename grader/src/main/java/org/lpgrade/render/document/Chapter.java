package org.lpgrade.render.document;

import java.util.List;

/**
 * All that is written about one problem.
 *
 * @param source where the problem comes from; may be empty
 * @param work what a student hands in, down to the answer
 * @param analysis what follows from the answer; a workbook keeps it on a sheet of its own
 */
public record Chapter(String id, String title, String source, List<Block> work, List<Block> analysis) {}
