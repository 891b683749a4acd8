package org.ringarray.ui.form;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.forms.IManagedForm;
import org.eclipse.ui.forms.editor.FormEditor;
import org.eclipse.ui.forms.editor.FormPage;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.eclipse.ui.forms.widgets.ScrolledForm;
import org.ringarray.model.antenna.AntennaSystem;
import org.ringarray.model.change.Place;
import org.ringarray.ui.session.DesignSession;

/** A page of the editor that is built once and then follows the session while it is shown. */
public abstract class DesignFormPage extends FormPage {
  private static final int TWO_COLUMNS_FROM_PIXELS = 860;

  private final DesignSession session;
  private final DesignSession.Listener listener =
      new DesignSession.Listener() {
        @Override
        public void textChanged(DesignSession changed) {
          refreshIfShown();
        }

        @Override
        public void designChanged(DesignSession changed) {
          refreshIfShown();
        }

        @Override
        public void selectionChanged(DesignSession changed) {
          refreshIfShown();
        }
      };
  private FormKit kit;
  private Label unavailable;
  private Composite content;

  DesignFormPage(FormEditor editor, DesignSession session, String title) {
    super(editor, title, title);
    this.session = session;
  }

  /** Adds the page's sections and rows. */
  abstract void build(FormKit forms, Composite parent);

  /** A sample that sets the width of the fields. */
  String widestValue() {
    return "00.0000 lambda";
  }

  /** Whether the page has fields for the place. */
  public abstract boolean edits(Place place);

  /** Puts the focus on the place's field, and tells whether there is one. */
  public boolean reveal(Place place) {
    refresh();
    return kit.controls().stream().anyMatch(control -> control.reveal(place));
  }

  /** Scrolls to the section of the object at the path, and leaves the focus where it is. */
  public final void scrollTo(String path) {
    refresh();
    kit.controls().stream()
        .flatMap(
            control ->
                control instanceof FieldRow row ? row.sectionOf(path).stream() : Stream.empty())
        .findFirst()
        .ifPresent(FormToolkit::ensureVisible);
  }

  final DesignSession session() {
    return session;
  }

  /** A column of sections. Two of them stand side by side where the editor is wide enough. */
  final Composite column() {
    Composite column = kit.toolkit().createComposite(content);
    GridLayoutFactory.fillDefaults().spacing(0, 8).applyTo(column);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(column);
    return column;
  }

  @Override
  protected final void createFormContent(IManagedForm managed) {
    ScrolledForm form = managed.getForm();
    Composite body = form.getBody();
    GridLayoutFactory.fillDefaults().margins(6, 6).applyTo(body);
    kit = new FormKit(managed.getToolkit(), session, body, widestValue());
    unavailable =
        kit.toolkit()
            .createLabel(body, "The text has an error. Correct it on the Source page.", SWT.WRAP);
    kit.inputData().grab(true, false).applyTo(unavailable);
    content = kit.toolkit().createComposite(body);
    GridLayoutFactory.fillDefaults().equalWidth(true).spacing(16, 8).applyTo(content);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(content);
    build(kit, content);
    kit.alignLabels();
    form.addListener(SWT.Resize, event -> arrangeColumns(form.getSize().x));
    kit.followFocus(form);
    session.addListener(listener);
    form.addDisposeListener(event -> session.removeListener(listener));
    refresh();
  }

  @Override
  public void setActive(boolean active) {
    super.setActive(active);
    if (active) {
      refresh();
    }
  }

  private void arrangeColumns(int width) {
    GridLayout layout = (GridLayout) content.getLayout();
    int columns = width < TWO_COLUMNS_FROM_PIXELS ? 1 : content.getChildren().length;
    if (layout.numColumns != columns) {
      layout.numColumns = columns;
      FormKit.reflow(content);
    }
  }

  private void refreshIfShown() {
    if (isActive()) {
      refresh();
    }
  }

  final void refresh() {
    if (kit != null) {
      FormKit.show(session.model().isEmpty(), List.of(unavailable));
      FormKit.show(session.model().isPresent(), List.of(content));
      AntennaSystem system = session.model().orElse(null);
      // By index, since a control may add others.
      for (int i = 0; system != null && i < kit.controls().size(); i++) {
        kit.controls().get(i).refresh(system, session.current());
      }
    }
  }
}
