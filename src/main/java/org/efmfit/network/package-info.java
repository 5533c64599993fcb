/** A metabolic network as immutable values: species, reactions, directions and exchanges. */
@NullMarked
package org.efmfit.network;

import org.jspecify.annotations.NullMarked;
