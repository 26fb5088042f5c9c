/** Points, rectangles and curves in the plane. */
@NullMarked
package lockstep.app.diagram.geometry;

import org.jspecify.annotations.NullMarked;
