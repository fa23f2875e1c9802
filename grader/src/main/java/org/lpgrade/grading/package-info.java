/** One student's files to their result, and its findings in words. */
@NullMarked
package org.lpgrade.grading;

import org.jspecify.annotations.NullMarked;
