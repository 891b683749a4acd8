package org.ringarray.ui.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.ui.ISelectionService;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;
import org.eclipse.ui.menus.IWorkbenchContribution;
import org.eclipse.ui.services.IServiceLocator;
import org.ringarray.report.document.Export;
import org.ringarray.report.document.Export.Group;

/** The reports, and a submenu for each other group; for several selected designs, only reports. */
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
    List<IContributionItem> all = new ArrayList<>(items(Group.REPORT, suffix));
    if (count == 0) {
      all.add(submenu("Export Layout", Group.LAYOUT));
      all.add(submenu("Export Patterns", Group.PATTERNS));
      all.add(submenu("Export Metal", Group.METAL));
    }
    return all.toArray(IContributionItem[]::new);
  }

  private IContributionItem submenu(String label, Group group) {
    var menu = new MenuManager(label);
    items(group, "…").forEach(menu::add);
    return menu;
  }

  private List<IContributionItem> items(Group group, String suffix) {
    return Stream.of(Export.values())
        .filter(it -> it.group() == group)
        .map(it -> item(it, suffix))
        .toList();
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
