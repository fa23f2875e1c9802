/** The self-check server. */
@NullMarked
package org.lpgrade.web;

import org.jspecify.annotations.NullMarked;
