/** What readers and writers return. Each file format has a subpackage. */
@NullMarked
package lockstep.model.internal.format;

import org.jspecify.annotations.NullMarked;
