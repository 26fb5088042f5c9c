package lockstep.app.ide;

import java.util.EnumMap;
import java.util.Map;
import javafx.scene.Node;
import lockstep.app.ide.compare.Comparing;
import lockstep.app.ide.editor.EditMode;
import lockstep.app.ide.export.Exports;
import lockstep.app.ide.latency.LatencyMode;
import lockstep.app.ide.replay.ReplayMode;
import lockstep.app.ide.schedule.ScheduleMode;
import lockstep.app.ide.simulate.SimulateMode;
import lockstep.app.ide.start.StartPage;
import lockstep.app.ide.teach.TeachMode;
import lockstep.app.ide.tree.ModelTree;
import lockstep.app.ide.workspace.Mode;
import lockstep.app.ide.workspace.Page;
import lockstep.app.ide.workspace.Workspace;

/** The one place that knows every panel. */
final class Modes {
  private Modes() {}

  /** Creates each page's mode, and lets the features that have no page add their actions. */
  static Map<Page, Mode> create(Workspace workspace) {
    Map<Page, Mode> modes = new EnumMap<>(Page.class);
    modes.put(Page.START, new StartPage(workspace));
    modes.put(Page.EDIT, new EditMode(workspace));
    modes.put(Page.SIMULATE, new SimulateMode(workspace));
    modes.put(Page.REPLAY, new ReplayMode(workspace));
    modes.put(Page.LATENCY, new LatencyMode(workspace));
    modes.put(Page.SCHEDULE, new ScheduleMode(workspace));
    Exports.install(workspace);
    Comparing.install(workspace);
    modes.put(Page.LESSONS, new TeachMode(workspace));
    return modes;
  }

  /** The panel on the left. */
  static Node tree(Workspace workspace) {
    return new ModelTree(workspace).view();
  }
}
