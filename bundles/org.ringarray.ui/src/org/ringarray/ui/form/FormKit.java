package org.ringarray.ui.form;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntConsumer;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.forms.events.IHyperlinkListener;
import org.eclipse.ui.forms.widgets.ExpandableComposite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.eclipse.ui.forms.widgets.Hyperlink;
import org.eclipse.ui.forms.widgets.ScrolledForm;
import org.eclipse.ui.forms.widgets.Section;
import org.ringarray.model.field.Field;
import org.ringarray.model.file.LinkedPaths;
import org.ringarray.ui.Controls;
import org.ringarray.ui.UiThread;
import org.ringarray.ui.WidgetText;
import org.ringarray.ui.session.DesignSession;

/** Builds the sections and rows of one page, alike and aligned. */
final class FormKit {
  private static final int LABEL_GAP = 4;
  private static final Color HINT = new Color(0x5b, 0x65, 0x73);

  private final FormToolkit toolkit;
  private final DesignSession session;

  private final List<BoundControl> controls = new ArrayList<>();
  private final List<Label> labels = new ArrayList<>();
  private final int inputWidth;
  private Control typedIn;

  FormKit(FormToolkit toolkit, DesignSession session, Composite body, String widestValue) {
    this.toolkit = toolkit;
    this.session = session;
    inputWidth = Controls.textWidth(body, widestValue) + 4;
  }

  /** Notes the field that has got the focus; null when it loses it. */
  void keepInSight(Control field) {
    typedIn = field;
  }

  /** Where the page loses height, as to the problem bar, a field that was in sight stays so. */
  void followFocus(ScrolledForm form) {
    int[] height = {0};
    form.addListener(
        SWT.Resize,
        event -> {
          int before = height[0];
          height[0] = form.getSize().y;
          if (height[0] < before && typedIn != null) {
            Control field = typedIn;
            int top = form.getDisplay().map(field, form, 0, 0).y;
            if (top >= 0 && top < before) {
              // Later, since the form cannot scroll further until its scroll bar has the new range.
              UiThread.later(field, () -> FormToolkit.ensureVisible(field));
            }
          }
        });
  }

  FormToolkit toolkit() {
    return toolkit;
  }

  DesignSession session() {
    return session;
  }

  List<BoundControl> controls() {
    return controls;
  }

  <T extends BoundControl> T add(T control) {
    controls.add(control);
    return control;
  }

  /** Returns the body of a new section: a grid of labels, inputs and hints. */
  Composite section(Composite parent, String title, IAction... tools) {
    Section section = toolkit.createSection(parent, ExpandableComposite.TITLE_BAR);
    section.setText(title);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(section);
    if (tools.length > 0) {
      ToolBarManager bar = new ToolBarManager(SWT.FLAT);
      List.of(tools).forEach(bar::add);
      section.setTextClient(bar.createControl(section));
      for (ToolItem tool : bar.getControl().getItems()) {
        tool.addListener(SWT.Selection, event -> focusWithin(section));
      }
      section.addDisposeListener(event -> bar.dispose());
    }
    Composite body = grid(section);
    section.setClient(body);
    return body;
  }

  /**
   * A click on a tool takes no focus, and the next key would go to a field that is out of sight.
   */
  private static void focusWithin(Section section) {
    Control focus = section.getDisplay().getFocusControl();
    while (focus != null && focus != section) {
      focus = focus.getParent();
    }
    if (focus == null && !section.getClient().setFocus()) {
      section.getTextClient().forceFocus();
    }
  }

  /** Rows across a section that are shown and hidden together. */
  Composite group(Composite section) {
    Composite group = grid(section);
    GridDataFactory.fillDefaults().span(3, 1).grab(true, false).applyTo(group);
    return group;
  }

  private Composite grid(Composite parent) {
    Composite grid = toolkit.createComposite(parent);
    GridLayoutFactory.fillDefaults().numColumns(3).spacing(9, 3).applyTo(grid);
    return grid;
  }

  boolean hasRow(EditedObject edited, Field field) {
    return controls.stream().anyMatch(row -> row instanceof FieldRow it && it.edits(edited, field));
  }

  FieldRow field(Composite parent, EditedObject edited, EAttribute attribute) {
    return add(new FieldRow(this, parent, edited, Field.of(attribute)));
  }

  Label label(Composite parent, String text, String help) {
    Label label = toolkit.createLabel(parent, text);
    label.setToolTipText(help);
    label.setLayoutData(new GridData());
    labels.add(label);
    return label;
  }

  /** Gives all labels the width of the widest, so that the sections line up. */
  void alignLabels() {
    int widest =
        labels.stream().mapToInt(it -> it.computeSize(SWT.DEFAULT, SWT.DEFAULT).x).max().orElse(0);
    labels.forEach(label -> ((GridData) label.getLayoutData()).widthHint = widest + LABEL_GAP);
  }

  GridDataFactory inputData() {
    return GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).hint(inputWidth, SWT.DEFAULT);
  }

  Hyperlink link(Composite parent, String text, Runnable work) {
    Hyperlink link = toolkit.createHyperlink(parent, text, SWT.NONE);
    link.addHyperlinkListener(IHyperlinkListener.linkActivatedAdapter(event -> work.run()));
    return link;
  }

  /** A box of the file's words, such as "dualMode", which it shows as "Dual mode". */
  static Combo choice(Composite parent, List<String> words, IntConsumer chosen) {
    Combo box = new Combo(parent, SWT.READ_ONLY);
    for (String word : words) {
      box.add(
          Character.toUpperCase(word.charAt(0))
              + word.substring(1).replaceAll("[A-Z]", " $0").toLowerCase(Locale.ROOT));
    }
    GridDataFactory.fillDefaults().applyTo(box);
    box.addListener(
        SWT.Selection,
        event -> {
          // Under GTK a click on the box leaves the focus where it was.
          box.setFocus();
          chosen.accept(box.getSelectionIndex());
        });
    // Scrolling the page across the box must not change the design.
    box.addListener(SWT.MouseWheel, event -> event.doit = false);
    return box;
  }

  Label hint(Composite parent) {
    Label hint = quiet(toolkit.createLabel(parent, ""));
    inputData().grab(true, false).hint(0, SWT.DEFAULT).applyTo(hint);
    return hint;
  }

  /** A wrapping line of explanation across a section. */
  Label note(Composite parent, String text) {
    Label note = quiet(toolkit.createLabel(parent, text, SWT.WRAP));
    inputData().span(3, 1).grab(true, false).applyTo(note);
    return note;
  }

  private static Label quiet(Label label) {
    label.setForeground(HINT);
    label.setData("org.eclipse.e4.ui.css.CssClassName", "ringarray-hint");
    return label;
  }

  /** The tool tip repeats the text, which a narrow editor may cut short. */
  static void setText(Label label, String text) {
    if (!label.getText().equals(WidgetText.literal(text))) {
      label.setText(WidgetText.literal(text));
      label.setToolTipText(WidgetText.literal(text));
    }
  }

  static void show(boolean visible, List<? extends Control> controls) {
    if (controls.get(0).getVisible() != visible) {
      controls.forEach(control -> Controls.include(control, visible));
      reflow(controls.get(0));
    }
  }

  static void reflow(Control changed) {
    Composite parent = changed.getParent();
    while (!(parent instanceof ScrolledForm)) {
      parent = parent.getParent();
    }
    // A form that is still being built is laid out once, when it gets its size.
    if (parent.getSize().x > 0) {
      ((ScrolledForm) parent).getBody().layout(true, true);
      ((ScrolledForm) parent).reflow(true);
    }
  }

  static void focus(Control control) {
    control.setFocus();
    FormToolkit.ensureVisible(control);
  }

  /** The name by which the design refers to the file that the user chooses. */
  Optional<String> askForFile(Composite parent, String title, String kind, String extensions) {
    Optional<Path> folder = session().file().map(Path::getParent);
    FileDialog dialog = new FileDialog(parent.getShell(), SWT.OPEN);
    dialog.setText(title);
    dialog.setFilterNames(kind, "All files");
    dialog.setFilterExtensions(extensions, "*");
    folder.ifPresent(start -> dialog.setFilterPath(start.toString()));
    return Optional.ofNullable(dialog.open())
        .map(
            chosen ->
                folder.map(start -> LinkedPaths.nameFrom(start, Path.of(chosen))).orElse(chosen));
  }
}
