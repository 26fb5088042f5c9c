/** The Replay mode: a debugger for a trace. */
@NullMarked
package lockstep.app.ide.replay;

import org.jspecify.annotations.NullMarked;
