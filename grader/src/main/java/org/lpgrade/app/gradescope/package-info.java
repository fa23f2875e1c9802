/** The autograder for Gradescope. */
@NullMarked
package org.lpgrade.app.gradescope;

import org.jspecify.annotations.NullMarked;
