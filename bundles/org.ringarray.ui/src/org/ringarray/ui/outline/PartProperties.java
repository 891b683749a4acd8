package org.ringarray.ui.outline;

import static org.ringarray.model.antenna.AntennaPackage.Literals.ELEMENT__INDEX;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.edit.provider.AdapterFactoryItemDelegator;
import org.eclipse.emf.edit.provider.IItemPropertyDescriptor;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.ui.views.properties.ComboBoxPropertyDescriptor;
import org.eclipse.ui.views.properties.IPropertyDescriptor;
import org.eclipse.ui.views.properties.IPropertySource2;
import org.eclipse.ui.views.properties.PropertyDescriptor;
import org.eclipse.ui.views.properties.TextPropertyDescriptor;
import org.ringarray.model.antenna.provider.AntennaItemProviderAdapterFactory;
import org.ringarray.model.field.Field;
import org.ringarray.ui.form.SelectedPart;

/** The properties that its item provider gives an object, with the values as they were typed. */
record PartProperties(SelectedPart part, String title, List<Property> properties)
    implements IPropertySource2 {
  record Property(Field field, String name, String description, String text) {}

  static PartProperties of(SelectedPart part) {
    List<Property> properties = new ArrayList<>();
    part.objectOrBlank().ifPresent(object -> collect(object, part.element() >= 0, properties));
    return new PartProperties(part, part.title(), List.copyOf(properties));
  }

  /** An element that is selected by its index cannot change that. */
  private static void collect(EObject object, boolean indexed, List<Property> properties) {
    var providers = new AntennaItemProviderAdapterFactory();
    var described = new AdapterFactoryItemDelegator(providers).getPropertyDescriptors(object);
    for (Field field : Field.allOf(object.eClass())) {
      boolean wanted =
          (field.isUsedBy(object) || field.isGiven(object))
              && !(indexed && field.attribute() == ELEMENT__INDEX);
      for (IItemPropertyDescriptor it : described) {
        if (wanted && it.getFeature(object) == field.attribute()) {
          properties.add(
              new Property(
                  field, it.getDisplayName(object), it.getDescription(object), field.text(object)));
        }
      }
    }
    providers.dispose();
  }

  @Override
  public IPropertyDescriptor[] getPropertyDescriptors() {
    return properties.stream().map(this::describe).toArray(IPropertyDescriptor[]::new);
  }

  private IPropertyDescriptor describe(Property property) {
    Field field = property.field();
    PropertyDescriptor descriptor =
        field.choices().isEmpty()
            ? new TextPropertyDescriptor(field, property.name())
            : new ComboBoxPropertyDescriptor(
                field, property.name(), field.choices().toArray(String[]::new));
    descriptor.setCategory(title);
    descriptor.setDescription(property.description());
    descriptor.setLabelProvider(LabelProvider.createTextProvider(value -> display(field)));
    return descriptor;
  }

  private String display(Field field) {
    return isPropertySet(field) || field.absent().isEmpty()
        ? text(field)
        : "(" + field.absent() + ")";
  }

  /** From the model, since the view asks again straight after an edit. */
  private String text(Field field) {
    return part.object()
        .filter(field.attribute().getEContainingClass()::isInstance)
        .map(field::text)
        .orElse("");
  }

  @Override
  public Object getPropertyValue(Object id) {
    Field field = (Field) id;
    if (field.choices().isEmpty()) {
      return text(field);
    }
    return field.choices().indexOf(isPropertySet(field) ? text(field) : field.absent());
  }

  @Override
  public void setPropertyValue(Object id, Object value) {
    Field field = (Field) id;
    if (value instanceof String text) {
      part.set(field, text);
    } else if (value instanceof Integer choice && choice >= 0) {
      part.set(field, field.choices().get(choice));
    }
  }

  @Override
  public boolean isPropertySet(Object id) {
    return !text((Field) id).isEmpty();
  }

  @Override
  public boolean isPropertyResettable(Object id) {
    return !((Field) id).absent().isEmpty();
  }

  @Override
  public void resetPropertyValue(Object id) {
    part.set((Field) id, "");
  }

  @Override
  public Object getEditableValue() {
    return this;
  }
}
