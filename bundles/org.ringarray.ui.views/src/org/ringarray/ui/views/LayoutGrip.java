package org.ringarray.ui.views;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.emf.common.command.Command;
import org.eclipse.swt.SWT;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.model.design.Design;
import org.ringarray.model.parameter.Drag;
import org.ringarray.model.parameter.Handle;
import org.ringarray.report.content.Wording;
import org.ringarray.ui.plot.Grip;
import org.ringarray.ui.plot.Probe;
import org.ringarray.ui.session.DesignSession;
import org.ringarray.ui.views.frame.LiveView;

/** Makes a drag in the layout into one undoable step of the design. */
final class LayoutGrip implements Grip {
  private static final double REACH_PIXELS = 4;

  /** By the direction of growth, in steps of 45°. */
  private static final int[] RIM_CURSORS = {
    SWT.CURSOR_SIZEWE, SWT.CURSOR_SIZENESW, SWT.CURSOR_SIZENS, SWT.CURSOR_SIZENWSE
  };

  private final DesignSession session;
  private final Design before;
  private final Command stepBefore;
  private final Handle handle;
  private final double millimetres;
  private final double pixel;
  private final Consumer<String> caption;
  private Drag drag;
  private String written;

  private LayoutGrip(
      DesignSession session,
      Handle handle,
      double millimetres,
      double pixel,
      Consumer<String> caption) {
    this.session = session;
    this.handle = handle;
    this.millimetres = millimetres;
    this.pixel = pixel;
    this.caption = caption;
    before = session.current();
    stepBefore = session.commands().getUndoCommand();
    written = session.content().text();
  }

  /**
   * The session's current design has a layout. The caption is told of each size, and "" at the end.
   */
  static Optional<Grip> at(DesignSession session, Probe probe, Consumer<String> caption) {
    Antenna layout = session.current().layout().orElseThrow();
    double millimetres = Wording.millimetres(1, layout);
    double pixel = probe.area().x().range().length() / probe.area().width() / millimetres;
    return Handle.at(layout, probe.x() / millimetres, probe.y() / millimetres, REACH_PIXELS * pixel)
        .map(handle -> new LayoutGrip(session, handle, millimetres, pixel, caption));
  }

  @Override
  public int cursor() {
    return handle.kind() == Handle.Kind.RING
        ? SWT.CURSOR_SIZEALL
        : RIM_CURSORS[
            Math.floorMod(Math.round(handle.direction() / (Math.PI / 4)), RIM_CURSORS.length)];
  }

  @Override
  public void moveTo(double x, double y, boolean snaps) {
    if (isOvertaken()) {
      return;
    }
    if (drag == null) {
      drag = new Drag(before, handle, pixel);
      LiveView.setDragging(true);
    }
    drag.to(x / millimetres, y / millimetres, snaps)
        .ifPresent(
            step -> {
              session.edit(drag.label(), this, step.edit()::applyTo);
              written = session.content().text();
              caption.accept(step.words());
            });
  }

  @Override
  public void release(boolean keep) {
    LiveView.setDragging(false);
    session.closeStep();
    boolean recorded = session.commands().getUndoCommand() != stepBefore;
    if (recorded && !isOvertaken() && (!keep || written.equals(before.text()))) {
      session.commands().undo();
    }
    caption.accept("");
  }

  /** Whether something else, such as a reload, has changed the text under the drag. */
  private boolean isOvertaken() {
    return !written.equals(session.content().text());
  }
}
