/** The numbers and words in which a student states an answer. */
@NullMarked
package org.lpgrade.sheet.answer;

import org.jspecify.annotations.NullMarked;
