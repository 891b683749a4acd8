package org.ringarray.git;

/** Who makes a commit. What Git's settings do not state is "". */
public record Identity(String name, String email) {
  public boolean isComplete() {
    return !name.isBlank() && !email.isBlank();
  }
}
