package org.ringarray.ui.wizard;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.ringarray.base.RequestException;
import org.ringarray.model.field.Field;
import org.ringarray.model.field.Values;
import org.ringarray.model.quantity.Quantity;

/** Adds labelled inputs to the wizard's grid, three to a row. */
record InputGrid(Composite grid, Runnable changed) {
  static final int COLUMNS = 6;

  private static final int INDENT = 22;
  private static final int WIDTH = 120;

  Button choice(String text, int columns) {
    Button button = new Button(grid, SWT.RADIO);
    button.setText(text);
    button.addListener(SWT.Selection, event -> changed.run());
    GridDataFactory.swtDefaults().span(columns, 1).applyTo(button);
    return button;
  }

  Button check(String text, String help) {
    Button button = new Button(grid, SWT.CHECK);
    button.setText(text);
    button.setToolTipText(help);
    button.addListener(SWT.Selection, event -> changed.run());
    GridDataFactory.swtDefaults().span(2, 1).indent(INDENT, 0).applyTo(button);
    return button;
  }

  Text text(String name, String initial) {
    label(name);
    Text text = new Text(grid, SWT.BORDER);
    text.setText(initial);
    text.addListener(SWT.Modify, event -> changed.run());
    return fill(text);
  }

  Combo combo(String name, List<String> items) {
    label(name);
    Combo combo = new Combo(grid, SWT.READ_ONLY);
    combo.setItems(items.toArray(String[]::new));
    combo.select(0);
    combo.addListener(SWT.Selection, event -> changed.run());
    return fill(combo);
  }

  /** Throws a {@link RequestException} that calls the input by this name. */
  static Quantity read(Text input, String name, EAttribute like) {
    Field field = Field.of(like);
    Quantity quantity = Quantity.valueOf(input.getText());
    Optional<String> problem = Values.problem(quantity, field);
    if (problem.isPresent()) {
      throw new RequestException(problem.get().replaceFirst(field.name(), name) + ".");
    }
    return quantity;
  }

  private void label(String text) {
    Label label = new Label(grid, SWT.NONE);
    label.setText(text);
    GridDataFactory.swtDefaults().indent(INDENT, 0).applyTo(label);
  }

  private static <T extends Control> T fill(T input) {
    GridDataFactory.fillDefaults()
        .hint(WIDTH, SWT.DEFAULT)
        .minSize(WIDTH, 0)
        .grab(true, false)
        .applyTo(input);
    return input;
  }
}
