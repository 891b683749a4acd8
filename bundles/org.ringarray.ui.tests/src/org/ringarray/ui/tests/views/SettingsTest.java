package org.ringarray.ui.tests.views;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.ringarray.ui.tests.support.Ui;
import org.ringarray.ui.tests.support.Widgets;

/** A view that is closed saves its settings as it does when the workbench ends. */
class SettingsTest extends ViewFixture {
  @Test
  void aStudyKeepsItsChoicesAndEachDesignItsTypedValues() throws CoreException {
    IFile first = write("first.antenna", BEST_GAIN);
    open(first);
    show("studies");
    choose("Sweep");
    choose("Transmit gain");
    toggle("More");
    enter("From", "4 lambda");
    enter("Values", "0.2; <0.4>");
    open(write("second.antenna", FAILED_AMPLIFIER));
    settle();
    assertEquals(List.of(), typed());
    enter("From", "40 mm");

    Ui.page().hideView(view);
    show("studies");

    assertTrue(chosen().containsAll(List.of("Sweep", "Transmit gain")), chosen().toString());
    assertEquals(List.of("40 mm"), typed());
    open(first);
    settle();
    assertEquals(List.of("4 lambda", "0.2; <0.4>"), typed());
  }

  @Test
  void whatNoLongerFitsIsDropped() throws CoreException {
    open(BEST_GAIN);
    show("map");
    MPart part = view.getSite().getService(MPart.class);
    Ui.page().hideView(view);
    part.getPersistedState()
        .put(
            "memento",
            """
        <view><choice IMemento.internal.id="The pattern to map" value="Sideways"/><choice/>
        <check IMemento.internal.id="±90°" value="perhaps"/><design><entry value="1"/></design></view>
        """);
    show("map");
    assertEquals(List.of("Two-way"), chosen());
    assertTrue(plot().chart().isPresent());
  }

  private List<String> typed() {
    return Widgets.all(root(), Text.class).stream()
        .filter(Control::isVisible)
        .map(Text::getText)
        .filter(text -> !text.isEmpty())
        .toList();
  }

  private List<String> chosen() {
    return Widgets.all(root(), Combo.class).stream()
        .filter(Control::isVisible)
        .map(Combo::getText)
        .toList();
  }
}
