/** The command line: parses arguments, calls the packages below and shows the result. */
@NullMarked
package org.lpgrade.cli;

import org.jspecify.annotations.NullMarked;
