package org.ringarray.ui.views.study;

import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.ringarray.base.Monitor;
import org.ringarray.base.RequestException;
import org.ringarray.model.design.Design;
import org.ringarray.operations.study.Proposal;

/** One kind of study, with its fields. The designs that it is given have an antenna. */
interface Study {
  /** Shows in each empty field the value that it takes from the design. */
  void suggest(Design design);

  /** Fills in the fields if the proposal is for this study, and says whether it is. */
  default boolean adopt(Proposal proposal, Design design) {
    return false;
  }

  /**
   * Reads the fields, and returns the work for a job. The work's result is asked for the outcome on
   * the UI thread, and again whenever the user chooses something else to look at.
   *
   * @param interim is told, on any thread, of what a long study has found so far
   * @throws RequestException with a message for the user
   */
  Function<Monitor, Supplier<Outcome>> prepare(Design design, Consumer<Outcome> interim);
}
