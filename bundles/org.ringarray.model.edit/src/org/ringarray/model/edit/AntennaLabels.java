package org.ringarray.model.edit;

import java.net.URL;
import java.text.MessageFormat;
import java.util.HashMap;
import java.util.Map;
import java.util.MissingResourceException;
import org.eclipse.emf.common.util.ResourceLocator;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.edit.EMFEditPlugin;
import org.ringarray.model.antenna.AntennaPackage;
import org.ringarray.model.field.Field;

/** Answers the item providers' keys from the Ecore model, so that no properties file repeats it. */
public final class AntennaLabels implements ResourceLocator {
  public static final AntennaLabels INSTANCE = new AntennaLabels();

  private final Map<String, String> texts = new HashMap<>();

  private AntennaLabels() {
    for (EClassifier type : AntennaPackage.eINSTANCE.getEClassifiers()) {
      String key = "_UI_" + type.getName() + "_";
      texts.put(key + "type", type.getName());
      if (type instanceof EClass owner) {
        for (Field field : Field.allOf(owner)) {
          texts.put(key + field.name() + "_feature", field.label());
          texts.put(key + field.name() + "_description", field.help());
        }
        for (EReference child : owner.getEReferences()) {
          texts.put(key + child.getName() + "_feature", child.getName());
        }
      }
    }
  }

  @Override
  public URL getBaseURL() {
    return AntennaLabels.class.getResource("");
  }

  /** The URL of the SVG icon of the class that the key ends in. */
  @Override
  public URL getImage(String key) {
    URL icon = AntennaLabels.class.getResource("icons/" + key.replaceFirst(".*[/_]", "") + ".svg");
    if (icon == null) {
      throw new MissingResourceException("No icon for " + key, getClass().getName(), key);
    }
    return icon;
  }

  @Override
  public String getString(String key) {
    return texts.containsKey(key) ? texts.get(key) : EMFEditPlugin.INSTANCE.getString(key);
  }

  @Override
  public String getString(String key, boolean translate) {
    return getString(key);
  }

  @Override
  public String getString(String key, Object[] substitutions) {
    return MessageFormat.format(getString(key), substitutions);
  }

  @Override
  public String getString(String key, Object[] substitutions, boolean translate) {
    return getString(key, substitutions);
  }
}
