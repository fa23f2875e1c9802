/** The self-check as a web page. */
@NullMarked
package org.lpgrade.app.selfcheck;

import org.jspecify.annotations.NullMarked;
