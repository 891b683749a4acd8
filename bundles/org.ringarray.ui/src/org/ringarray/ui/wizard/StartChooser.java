package org.ringarray.ui.wizard;

import static org.ringarray.model.antenna.AntennaPackage.Literals.ANTENNA_SYSTEM__CLEARANCE;
import static org.ringarray.model.antenna.AntennaPackage.Literals.ANTENNA_SYSTEM__ENVELOPE_RADIUS;
import static org.ringarray.model.antenna.AntennaPackage.Literals.ANTENNA_SYSTEM__FREQUENCY;
import static org.ringarray.model.antenna.AntennaPackage.Literals.REQUIREMENTS__MAX_SIDELOBE;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.ringarray.base.RequestException;
import org.ringarray.model.field.Field;
import org.ringarray.model.field.Values;
import org.ringarray.model.quantity.Quantity;
import org.ringarray.ui.workspace.Examples;

/** The wizard's three ways to start, with their inputs, in a grid of two columns. */
final class StartChooser {
  private static final int INDENT = 24;

  private final Composite grid;
  private final Runnable onChange;
  private final Button fromEnvelope;
  private final Button fromDishes;
  private final Button fromExample;
  private final Text envelope;
  private final Text sidelobe;
  private final Button centre;
  private final Button shaped;
  private final Text dish;
  private final Combo example;
  private final Text frequency;
  private final Text clearance;

  StartChooser(Composite grid, Runnable onChange) {
    this.grid = grid;
    this.onChange = onChange;
    fromEnvelope = choice("The best gain in an &envelope");
    envelope = input("Envelope diameter", "600 mm", INDENT);
    sidelobe = input("Sidelobes at most", "", INDENT);
    sidelobe.setMessage("no limit, or such as -30 dB");
    label("Allow", INDENT);
    Composite allowed = new Composite(grid, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).applyTo(allowed);
    centre = check(allowed, "A &centre horn", "One more horn, in the shadow of the subreflector");
    shaped =
        check(allowed, "A &shaped dish", "A dual reflector whose illumination the search chooses");
    fromDishes = choice("The smallest system that replaces &two dishes");
    dish = input("Diameter of each dish", "600 mm", INDENT);
    fromExample = choice("A copy of an e&xample");
    label("Example", INDENT);
    example = new Combo(grid, SWT.READ_ONLY);
    example.setItems(Examples.designs().toArray(String[]::new));
    example.select(0);
    example.addListener(SWT.Selection, event -> changed());
    GridDataFactory.fillDefaults().applyTo(example);
    NewDesignPage.separator(grid);
    frequency = input("Frequency", "35 GHz", 0);
    clearance = input("Clearance", "0 mm", 0);
    fromEnvelope.setSelection(true);
    enableInputs();
  }

  /** Throws an {@link RequestException} that names the field which is wrong. */
  StartingPoint chosen() {
    if (fromExample.getSelection()) {
      return new StartingPoint.Example(example.getText());
    }
    boolean dishes = fromDishes.getSelection();
    var sizes =
        new StartingPoint.Sizes(
            read(dishes ? dish : envelope, "Diameter", ANTENNA_SYSTEM__ENVELOPE_RADIUS),
            read(frequency, "Frequency", ANTENNA_SYSTEM__FREQUENCY),
            read(clearance, "Clearance", ANTENNA_SYSTEM__CLEARANCE));
    if (dishes) {
      return new StartingPoint.TwoDishes(sizes);
    }
    Quantity limit =
        sidelobe.getText().isBlank()
            ? null
            : read(sidelobe, "Sidelobe limit", REQUIREMENTS__MAX_SIDELOBE);
    return new StartingPoint.Envelope(sizes, limit, centre.getSelection(), shaped.getSelection());
  }

  private static Quantity read(Text input, String name, EAttribute like) {
    Field field = Field.of(like);
    Quantity quantity = Quantity.valueOf(input.getText());
    Optional<String> problem = Values.problem(quantity, field);
    if (problem.isPresent()) {
      throw new RequestException(problem.get().replaceFirst(field.name(), name) + ".");
    }
    return quantity;
  }

  private void changed() {
    enableInputs();
    onChange.run();
  }

  private void enableInputs() {
    List.of(envelope, sidelobe, centre, shaped)
        .forEach(input -> input.setEnabled(fromEnvelope.getSelection()));
    dish.setEnabled(fromDishes.getSelection());
    example.setEnabled(fromExample.getSelection());
    List.of(frequency, clearance).forEach(text -> text.setEnabled(!fromExample.getSelection()));
  }

  private Button choice(String text) {
    Button button = new Button(grid, SWT.RADIO);
    button.setText(text);
    button.addListener(SWT.Selection, event -> changed());
    GridDataFactory.fillDefaults().span(2, 1).applyTo(button);
    return button;
  }

  private Button check(Composite parent, String text, String help) {
    Button button = new Button(parent, SWT.CHECK);
    button.setText(text);
    button.setToolTipText(help);
    button.addListener(SWT.Selection, event -> changed());
    return button;
  }

  private Text input(String name, String initial, int indent) {
    label(name, indent);
    Text text = new Text(grid, SWT.BORDER);
    text.setText(initial);
    text.addListener(SWT.Modify, event -> changed());
    GridDataFactory.fillDefaults().grab(true, false).applyTo(text);
    return text;
  }

  private void label(String text, int indent) {
    Label label = new Label(grid, SWT.NONE);
    label.setText(text);
    GridDataFactory.swtDefaults().indent(indent, 0).applyTo(label);
  }
}
