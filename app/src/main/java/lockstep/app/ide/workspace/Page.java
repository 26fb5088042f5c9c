package lockstep.app.ide.workspace;

import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;

/** What the window can show. */
public enum Page {
  START("Start", Feather.HOME),
  EDIT("Edit", Feather.EDIT_3),
  SIMULATE("Simulate", Feather.PLAY),
  REPLAY("Replay", Feather.ACTIVITY),
  LATENCY("Latency", Feather.CLOCK),
  SCHEDULE("Schedule", Feather.ALIGN_LEFT),
  LESSONS("Lessons", Feather.BOOK_OPEN);

  private final String title;
  private final Feather icon;

  Page(String title, Feather icon) {
    this.title = title;
    this.icon = icon;
  }

  public String title() {
    return title;
  }

  public Ikon icon() {
    return icon;
  }

  /** Whether the model's tree and its problems belong beside it. */
  public boolean isAboutModel() {
    return this == EDIT || this == SIMULATE || this == REPLAY;
  }
}
