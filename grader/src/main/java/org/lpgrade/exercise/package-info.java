/** What every kind of task shares: findings, results, and {@code TaskKind}, which a kind implements. */
@NullMarked
package org.lpgrade.exercise;

import org.jspecify.annotations.NullMarked;
