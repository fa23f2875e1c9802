/** What all the desk's screens share: who may ask, and how a request is read and answered. */
@NullMarked
package org.lpgrade.app.desk.http;

import org.jspecify.annotations.NullMarked;
