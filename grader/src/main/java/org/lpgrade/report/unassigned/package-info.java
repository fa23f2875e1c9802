/** What a student is told of work that was checked with no assignment. */
@NullMarked
package org.lpgrade.report.unassigned;

import org.jspecify.annotations.NullMarked;
