package lockstep.app.document;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import lockstep.model.internal.automata.Model;
import lockstep.model.internal.files.ModelFiles;
import lockstep.model.internal.format.Export;
import lockstep.model.internal.format.Reading;
import lockstep.model.internal.format.lks.LksDocument;
import lockstep.model.internal.support.AtomicFiles;
import lockstep.model.internal.support.InputException;
import lockstep.model.internal.support.Location;
import lockstep.model.internal.support.Source;
import lockstep.model.internal.support.TextDecoder;

/**
 * The model that is being edited, and the file that it belongs to. Whatever that file's format, the
 * model is edited as {@code .lks} text, so one history serves the canvas and the text view.
 */
public final class Document {
  private static final String TYPING = "Typing";

  private final History history;
  private final List<String> readingWarnings;
  private final Snapshot opened;
  private Snapshot saved;
  private byte[] lastSeenOnDisk;

  private Document(Source source, byte[] bytes, Revision first, List<String> readingWarnings) {
    this.history = new History(first);
    this.readingWarnings = readingWarnings;
    this.opened = new Snapshot(source, bytes, first.text());
    this.saved = opened;
    this.lastSeenOnDisk = bytes;
  }

  /** Opens a model. An {@code .lks} file opens even with an error, so that it can be mended. */
  public static Document open(Source source) {
    byte[] bytes = source.bytes();
    if (isLks(source)) {
      Revision blank = Revision.of("Open", LksDocument.of(source, Model.EMPTY));
      return new Document(
          source,
          bytes,
          blank.retyped("Open", TextDecoder.decode(bytes, source.name())),
          List.of());
    }
    Reading reading = ModelFiles.read(source);
    return new Document(
        source,
        bytes,
        Revision.of("Open", LksDocument.of(source, reading.model())),
        reading.warnings());
  }

  /** A model that has no file yet. */
  public static Document untitled(String name, Model model) {
    Source nowhere = Source.ofText(name + ".lks", "");
    return open(Source.ofText(nowhere.name(), LksDocument.of(nowhere, model).text()));
  }

  private static boolean isLks(Source source) {
    return source.extension().equals("lks");
  }

  public Source source() {
    return saved.source();
  }

  public History history() {
    return history;
  }

  public Revision current() {
    return history.current();
  }

  public List<String> warnings() {
    return Stream.concat(readingWarnings.stream(), current().parsed().warnings().stream()).toList();
  }

  public boolean isModified() {
    return !current().text().equals(saved.text());
  }

  /** One undoable step. Refused while the text has an error, since it would overwrite that text. */
  public void edit(String name, Model edited) {
    if (!edited.equals(current().model())) {
      requireReadableText();
      history.add(Revision.of(name, current().parsed().withModel(edited)));
    }
  }

  private void requireReadableText() {
    InputException error = current().error();
    if (error != null) {
      throw new InputException(
          "mend the text first, or undo: line "
              + error.location().map(Location::line).orElse(1L)
              + ": "
              + error.reason());
    }
  }

  /** Takes new text, as a step of its own or as more of the typing before it. */
  public void type(String text, boolean continues) {
    Revision next = current().retyped(TYPING, text);
    if (continues && current().name().equals(TYPING) && isModified()) {
      history.amend(next);
    } else {
      history.add(next);
    }
  }

  /** A save that is ready to be written, once the user has accepted its losses. */
  public static final class Save {
    private final Snapshot content;
    private final Revision revision;
    private final List<String> losses;

    private Save(Snapshot content, Revision revision, List<String> losses) {
      this.content = content;
      this.revision = revision;
      this.losses = List.copyOf(losses);
    }

    /** What the file will not hold. */
    public List<String> losses() {
      return losses;
    }
  }

  /** Works out what saving to a file would write, in the format of its extension. */
  public Save prepareSave(Path file) {
    Source target = Source.of(file);
    Revision revision = movedTo(target);
    String text = revision.text();
    for (Snapshot earlier : List.of(saved, opened)) {
      if (earlier.serves(target, text)) {
        return new Save(new Snapshot(target, earlier.bytes(), text), revision, List.of());
      }
    }
    if (isLks(target)) {
      return new Save(
          new Snapshot(target, text.getBytes(StandardCharsets.UTF_8), text), revision, List.of());
    }
    requireReadableText();
    Export export = ModelFiles.export(revision.model(), target);
    List<String> losses = new ArrayList<>(export.losses());
    if (revision.parsed().hasComments()) {
      losses.add("the comments in the text");
    }
    if (opened.source().path().equals(target.path()) && saved.equals(opened)) {
      losses.add(
          "whatever the old file says in its own way, such as comments, variables and loops: it is written anew from the automata that you see");
    }
    return new Save(
        new Snapshot(target, export.text().getBytes(StandardCharsets.UTF_8), text),
        revision,
        losses);
  }

  private Revision movedTo(Source target) {
    Revision now = current();
    if (!isLks(target)) {
      return now;
    }
    LksDocument moved = now.parsed().movedTo(target);
    return now.error() == null
        ? Revision.of(now.name(), moved)
        : new Revision(now.name(), now.text(), moved, now.error());
  }

  /** Writes the file whole, or throws and changes nothing. */
  public void save(Save save) {
    AtomicFiles.write(save.content.source().path().orElseThrow(), save.content.bytes());
    history.amend(save.revision);
    saved = save.content;
    lastSeenOnDisk = saved.bytes();
  }

  /** Whether the file now holds something else than when it was last read, written or ignored. */
  public boolean changedOnDisk() {
    return source().path().filter(Files::isRegularFile).isPresent()
        && !Arrays.equals(source().bytes(), lastSeenOnDisk);
  }

  /** Takes what is on disk, as a step that can be undone. */
  public void reload() {
    Document fresh = open(source());
    Revision read = fresh.current();
    history.add(
        read.error() == null
            ? Revision.of("Reload", read.parsed())
            : current().retyped("Reload", read.text()));
    saved = fresh.saved;
    lastSeenOnDisk = saved.bytes();
  }

  /** Keeps the model as it is here, which from now on counts as unsaved. */
  public void ignoreDisk() {
    lastSeenOnDisk =
        source().path().filter(Files::isRegularFile).isPresent() ? source().bytes() : new byte[0];
    // No text holds a NUL, so no revision is taken for the saved one.
    saved = new Snapshot(source(), lastSeenOnDisk, "\0");
  }
}
