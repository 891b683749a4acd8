package org.ringarray.ui.wizard;

import static org.ringarray.model.antenna.AntennaPackage.Literals.ANTENNA_SYSTEM__CLEARANCE;
import static org.ringarray.model.antenna.AntennaPackage.Literals.ANTENNA_SYSTEM__ENVELOPE_RADIUS;
import static org.ringarray.model.antenna.AntennaPackage.Literals.ANTENNA_SYSTEM__FREQUENCY;

import java.util.List;
import java.util.Locale;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.ringarray.base.RequestException;
import org.ringarray.studies.HornKind;
import org.ringarray.ui.workspace.Examples;

/** The wizard's three ways to start, with their inputs. */
final class StartChooser {
  private static final List<HornKind> HORNS =
      List.of(HornKind.PEDESTAL, HornKind.CONICAL, HornKind.CORRUGATED);

  private final Runnable onChange;
  private final Text frequency;
  private final Text clearance;
  private final Combo horns;
  private final Button fromNeed;
  private final Button metal;
  private final NeedInputs need;
  private final Button fromDishes;
  private final Text dish;
  private final Button fromExample;
  private final Combo example;

  StartChooser(Composite parent, Runnable onChange) {
    this.onChange = onChange;
    InputGrid grid = new InputGrid(parent, this::changed);
    frequency = grid.text("Frequency", "35 GHz");
    clearance = grid.text("Clearance", "0 mm");
    horns =
        grid.combo(
            "Horns", HORNS.stream().map(kind -> kind.name().toLowerCase(Locale.ROOT)).toList());
    horns.setToolTipText(
        "A pedestal is the paper's ideal aperture; in metal, it leaves the walls to the search");
    fromNeed = grid.choice("The best design in an &envelope, for a need", 3);
    metal = new Button(parent, SWT.PUSH);
    GridDataFactory.fillDefaults().applyTo(metal);
    need = new NeedInputs(grid);
    fromDishes = grid.choice("The smallest system that replaces &two dishes", 4);
    dish = grid.text("Diameter of each dish", "600 mm");
    fromExample = grid.choice("A copy of an e&xample", 2);
    example = grid.combo("Example", Examples.designs());
    GridDataFactory.fillDefaults().span(3, 1).applyTo(example);
    fromNeed.setSelection(true);
    enableInputs();
  }

  /** Throws a {@link RequestException} that names the field which is wrong. */
  StartingPoint chosen() {
    if (fromExample.getSelection()) {
      return new StartingPoint.Example(example.getText());
    }
    boolean dishes = fromDishes.getSelection();
    var sizes =
        new StartingPoint.Sizes(
            InputGrid.read(
                dishes ? dish : need.envelope(), "Diameter", ANTENNA_SYSTEM__ENVELOPE_RADIUS),
            InputGrid.read(frequency, "Frequency", ANTENNA_SYSTEM__FREQUENCY),
            InputGrid.read(clearance, "Clearance", ANTENNA_SYSTEM__CLEARANCE),
            HORNS.get(horns.getSelectionIndex()));
    return dishes ? new StartingPoint.TwoDishes(sizes) : need.read(sizes);
  }

  /** Stands beside the need. The page gives it its text and its job. */
  Button metalButton() {
    return metal;
  }

  private void changed() {
    enableInputs();
    onChange.run();
  }

  private void enableInputs() {
    need.setEnabled(fromNeed.getSelection());
    dish.setEnabled(fromDishes.getSelection());
    example.setEnabled(fromExample.getSelection());
    List.of(frequency, clearance, horns)
        .forEach(input -> input.setEnabled(!fromExample.getSelection()));
  }
}
