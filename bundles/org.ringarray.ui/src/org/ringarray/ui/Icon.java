package org.ringarray.ui;

import java.util.Locale;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.graphics.Image;

/** The pictures in the icons folder that code refers to. */
public enum Icon {
  ADD,

  DESIGN,
  DOWN,
  DUPLICATE,
  FAIL,
  IMPORT,
  OFF,
  PASS,
  PASTE,
  REMOVE,
  RESET,
  UP,
  WIZARD;

  public ImageDescriptor descriptor() {
    String path = "icons/" + name().toLowerCase(Locale.ROOT) + ".svg";
    return ResourceLocator.imageDescriptorFromBundle(Icon.class, path).orElseThrow();
  }

  /** A shared image, which callers do not dispose. */
  public Image image() {
    String key = Icon.class.getName() + "." + name();
    if (JFaceResources.getImageRegistry().getDescriptor(key) == null) {
      JFaceResources.getImageRegistry().put(key, descriptor());
    }
    return JFaceResources.getImage(key);
  }
}
