/** The extensions of plugin.xml: the command line, as an Equinox application and for scripts. */
@NullMarked
package org.efmfit.plugin;

import org.jspecify.annotations.NullMarked;
