package lockstep.app.ide.workspace;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import lockstep.app.document.Document;
import lockstep.app.document.Revision;
import lockstep.app.document.Settings;
import lockstep.model.internal.automata.Automaton;
import lockstep.model.internal.automata.Model;
import lockstep.model.internal.product.Tables;
import lockstep.model.internal.support.InputException;

/**
 * The state of one window: the model and its history, what is selected, the open trace, and the
 * services that panels need. Use it on the JavaFX thread only.
 */
public final class Workspace {
  private final Notices notices = new Notices();
  private final Dialogs dialogs = new Dialogs();
  private final Actions actions = new Actions(notices);
  private final Tasks tasks = new Tasks(notices);
  private final Settings settings;
  private final Theme theme;
  private final FilePicker files;

  private final ObjectProperty<Document> document =
      new SimpleObjectProperty<>(Document.untitled("untitled", Model.EMPTY));
  private final ObjectProperty<Revision> revision =
      new SimpleObjectProperty<>(document.get().current());
  private final ObjectProperty<Model> model = new SimpleObjectProperty<>(Model.EMPTY);
  private final ObjectProperty<Selection> selection = new SimpleObjectProperty<>(Selection.NONE);
  private final ObjectProperty<Page> page = new SimpleObjectProperty<>(Page.EDIT);
  private final ObjectProperty<Optional<OpenTrace>> trace =
      new SimpleObjectProperty<>(Optional.empty());
  private final ObjectProperty<Optional<Node>> companion =
      new SimpleObjectProperty<>(Optional.empty());
  private final ObjectProperty<Tables> tables = new SimpleObjectProperty<>(Tables.of(Model.EMPTY));
  private final LiveCheck check = new LiveCheck(tables, tasks);
  private final ObjectProperty<Map<String, String>> currentStates =
      new SimpleObjectProperty<>(Map.of());
  private final BooleanProperty modified = new SimpleBooleanProperty();
  private final List<Consumer<Request>> takers = new ArrayList<>();
  private final List<Runnable> closers = new ArrayList<>();

  public Workspace(Settings settings, FilePicker files) {
    this.settings = settings;
    this.files = files;
    this.theme = new Theme(settings);
  }

  public Model model() {
    return model.get();
  }

  /** Changes with every edit, those of layout included. */
  public ReadOnlyObjectProperty<Model> modelProperty() {
    return model;
  }

  public Tables tables() {
    return tables.get();
  }

  /** The compiled model, which has no layout: it changes only when more than the layout does. */
  public ReadOnlyObjectProperty<Tables> tablesProperty() {
    return tables;
  }

  /**
   * Makes one undoable step. If the change throws an {@link InputException}, as a clash of names
   * does, the user is told why, nothing changes, and the answer is false.
   */
  public boolean edit(String name, UnaryOperator<Model> change) {
    return notices.attempt(() -> change(open -> open.edit(name, change.apply(model()))));
  }

  /** Does something to the document, and brings the properties in step with it. */
  public void change(Consumer<Document> change) {
    change.accept(document());
    publish(selection.get().following(model(), document().current().model()));
  }

  /** Takes another document, with no question. {@link Request.OpenModel} asks first. */
  public void replaceDocument(Document opened) {
    selection.set(Selection.NONE);
    document.set(opened);
    publish(Selection.NONE.following(Model.EMPTY, opened.current().model()));
    check.forget();
  }

  private void publish(Selection next) {
    Revision current = document().current();
    if (!next.equals(selection.get())) {
      // No listener may see a selection of something that its model does not have.
      selection.set(
          next.automata().stream().allMatch(name -> model().automaton(name).isPresent())
              ? new Selection(next.automata(), Set.of(), Set.of(), null)
              : Selection.NONE);
    }
    if (!current.model().equals(model())) {
      Model logic = current.model().withoutLayout();
      model.set(current.model());
      if (!logic.equals(tables().model())) {
        tables.set(Tables.of(logic));
      }
    }
    selection.set(next);
    revision.set(current);
    modified.set(document().isModified());
  }

  public Document document() {
    return document.get();
  }

  /** Changes when another model is opened, just before the model does. */
  public ReadOnlyObjectProperty<Document> documentProperty() {
    return document;
  }

  public ReadOnlyObjectProperty<Revision> revisionProperty() {
    return revision;
  }

  public ReadOnlyBooleanProperty modifiedProperty() {
    return modified;
  }

  public Selection selection() {
    return selection.get();
  }

  public ReadOnlyObjectProperty<Selection> selectionProperty() {
    return selection;
  }

  public void select(Selection value) {
    selection.set(value);
  }

  /** The automaton that the editor shows. */
  public Optional<Automaton> selectedAutomaton() {
    return selection().automaton().flatMap(model()::automaton);
  }

  /** Opens the editor on something. */
  public void reveal(Selection value) {
    select(value);
    show(Page.EDIT);
  }

  public ReadOnlyObjectProperty<Page> pageProperty() {
    return page;
  }

  public void show(Page value) {
    page.set(value);
  }

  /** Holds while a page is on show. Keep the result, or hand it to something that does. */
  public BooleanBinding showing(Page value) {
    return page.isEqualTo(value);
  }

  public ObjectProperty<Optional<OpenTrace>> traceProperty() {
    return trace;
  }

  /** A panel, such as a lesson, that stands in the place of the model's tree. */
  public ObjectProperty<Optional<Node>> companionProperty() {
    return companion;
  }

  /** Where the simulation stands: a state's name by automaton. It may be out of date or empty. */
  public ObjectProperty<Map<String, String>> currentStatesProperty() {
    return currentStates;
  }

  public void request(Request request) {
    notices.attempt(() -> takers.forEach(taker -> taker.accept(request)));
  }

  /** Takes the requests of one kind. */
  public <R extends Request> void on(Class<R> kind, Consumer<R> taker) {
    takers.add(
        request -> {
          if (kind.isInstance(request)) {
            taker.accept(kind.cast(request));
          }
        });
  }

  /** Adds something to do when the window has closed, such as stopping a timer. */
  public void onClose(Runnable closer) {
    closers.add(closer);
  }

  public void close() {
    tasks.running().forEach(Job::cancel);
    closers.forEach(notices::attempt);
    notices.attempt(settings::store);
  }

  public LiveCheck check() {
    return check;
  }

  public Actions actions() {
    return actions;
  }

  public Tasks tasks() {
    return tasks;
  }

  public Notices notices() {
    return notices;
  }

  public Dialogs dialogs() {
    return dialogs;
  }

  public FilePicker files() {
    return files;
  }

  public Settings settings() {
    return settings;
  }

  public Theme theme() {
    return theme;
  }
}
