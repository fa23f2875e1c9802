/** Results and solutions as HTML, xlsx, PDF, LaTeX, JSON and CSV. The wording lives in templates/. */
@NullMarked
package org.lpgrade.report;

import org.jspecify.annotations.NullMarked;
