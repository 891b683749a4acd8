package org.ringarray.model.validation;

import org.ringarray.model.resolve.Resolution;

/** One kind of finding. A rule stays silent where another has already found its inputs unusable. */
interface Rule {
  void check(Resolution design, Findings findings);
}
