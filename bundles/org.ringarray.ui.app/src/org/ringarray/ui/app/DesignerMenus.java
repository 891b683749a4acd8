package org.ringarray.ui.app;

import org.eclipse.jface.action.GroupMarker;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.ICoolBarManager;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.action.ToolBarContributionItem;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.actions.ContributionItemFactory;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.ringarray.ui.Icon;

/** The menus and the tool bar: only what serves the design of antennas. */
final class DesignerMenus extends ActionBarAdvisor {
  DesignerMenus(IActionBarConfigurer configurer) {
    super(configurer);
  }

  @Override
  protected void fillMenuBar(IMenuManager bar) {
    bar.add(fileMenu());
    bar.add(editMenu());
    bar.add(new GroupMarker(IWorkbenchActionConstants.MB_ADDITIONS));
    bar.add(windowMenu());
    MenuManager help = new MenuManager("&Help", "org.ringarray.ui.app.help");
    // The platform gives it the stand-in for a missing picture, and menus prefer that for hovering.
    action(ActionFactory.ABOUT).setImageDescriptor(Icon.DESIGN.descriptor());
    action(ActionFactory.ABOUT).setHoverImageDescriptor(Icon.DESIGN.descriptor());
    addGroup(help, "about.group", ActionFactory.ABOUT);
    bar.add(help);
  }

  private MenuManager fileMenu() {
    MenuManager menu = new MenuManager("&File", IWorkbenchActionConstants.M_FILE);
    MenuManager create = new MenuManager("&New", ActionFactory.NEW.getId());
    create.add(ContributionItemFactory.NEW_WIZARD_SHORTLIST.create(window()));
    menu.add(create);
    menu.add(new GroupMarker(IWorkbenchActionConstants.NEW_EXT));
    MenuManager recent = new MenuManager("Recent &Files", "recent");
    recent.add(ContributionItemFactory.REOPEN_EDITORS.create(window()));
    menu.add(recent);
    addGroup(menu, "close.group", ActionFactory.CLOSE, ActionFactory.CLOSE_ALL);
    addGroup(
        menu,
        "save.group",
        ActionFactory.SAVE,
        ActionFactory.SAVE_AS,
        ActionFactory.SAVE_ALL,
        ActionFactory.REVERT);
    addGroup(menu, "resource.group", ActionFactory.RENAME, ActionFactory.REFRESH);
    addGroup(menu, "quit.group", ActionFactory.QUIT);
    return menu;
  }

  private MenuManager editMenu() {
    MenuManager menu = new MenuManager("&Edit", IWorkbenchActionConstants.M_EDIT);
    addGroup(menu, "undo.group", ActionFactory.UNDO, ActionFactory.REDO);
    addGroup(menu, "cut.group", ActionFactory.CUT, ActionFactory.COPY, ActionFactory.PASTE);
    addGroup(menu, "select.group", ActionFactory.DELETE, ActionFactory.SELECT_ALL);
    addGroup(menu, "find.group", ActionFactory.FIND);
    return menu;
  }

  private MenuManager windowMenu() {
    MenuManager menu = new MenuManager("&Window", IWorkbenchActionConstants.M_WINDOW);
    MenuManager views = new MenuManager("Show &View", "showView");
    views.add(ContributionItemFactory.VIEWS_SHORTLIST.create(window()));
    menu.add(views);
    addGroup(menu, "layout.group", ActionFactory.RESET_PERSPECTIVE);
    addGroup(menu, "preferences.group", ActionFactory.PREFERENCES);
    return menu;
  }

  @Override
  protected void fillCoolBar(ICoolBarManager bar) {
    ToolBarManager tools = new ToolBarManager();
    tools.add(action(ActionFactory.SAVE));
    bar.add(new ToolBarContributionItem(tools, "org.ringarray.ui.app.tools"));
    bar.add(new GroupMarker(IWorkbenchActionConstants.MB_ADDITIONS));
  }

  private void addGroup(IMenuManager menu, String id, ActionFactory... factories) {
    menu.add(new Separator(id));
    for (ActionFactory factory : factories) {
      menu.add(action(factory));
    }
  }

  private IAction action(ActionFactory factory) {
    IAction action = getAction(factory.getId());
    if (action == null) {
      action = factory.create(window());
      register(action);
    }
    return action;
  }

  private IWorkbenchWindow window() {
    return getActionBarConfigurer().getWindowConfigurer().getWindow();
  }
}
