package org.ringarray.ui.export;

import java.util.Arrays;
import java.util.Map;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.ui.ISelectionService;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;
import org.eclipse.ui.menus.IWorkbenchContribution;
import org.eclipse.ui.services.IServiceLocator;
import org.ringarray.report.document.Export;

/** One menu item for each {@link Export}; for several selected designs, only the reports. */
public final class ExportMenu extends CompoundContributionItem implements IWorkbenchContribution {
  private IServiceLocator services;

  @Override
  public void initialize(IServiceLocator locator) {
    services = locator;
  }

  @Override
  protected IContributionItem[] getContributionItems() {
    int count =
        ExportHandler.several(services.getService(ISelectionService.class).getSelection()).size();
    String suffix = count == 0 ? "…" : ", " + count + " designs side by side…";
    return Arrays.stream(Export.values())
        .filter(export -> count == 0 || export.isReport())
        .map(export -> item(export, suffix))
        .toArray(IContributionItem[]::new);
  }

  private IContributionItem item(Export export, String suffix) {
    var item =
        new CommandContributionItemParameter(
            services, null, ExportHandler.COMMAND, CommandContributionItem.STYLE_PUSH);
    item.label = export.label() + suffix;
    item.parameters = Map.of(ExportHandler.KIND, export.name());
    return new CommandContributionItem(item);
  }
}
