package org.ringarray.ui;

import java.util.List;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.PlatformUI;

/** Inputs on the left, results on the right; all of them useful at 1280 × 800. */
public final class DesignPerspective implements IPerspectiveFactory {
  public static final String ID = "org.ringarray.ui.perspective";

  private static final int LARGE_PIXELS = 1800;
  private static final String VIEWS = "org.ringarray.ui.views.";
  private static final String HISTORY = "org.eclipse.team.ui.GenericHistoryView";

  @Override
  public void createInitialLayout(IPageLayout page) {
    String editors = page.getEditorArea();
    // On a large screen the inputs need no more pixels, so the results get them.
    boolean large = Display.getCurrent().getPrimaryMonitor().getBounds().width >= LARGE_PIXELS;
    IFolderLayout plots =
        page.createFolder("plots", IPageLayout.RIGHT, large ? 0.38f : 0.48f, editors);
    IFolderLayout figures = page.createFolder("figures", IPageLayout.TOP, 0.47f, "plots");
    IFolderLayout drawings =
        page.createFolder("drawings", IPageLayout.RIGHT, large ? 0.45f : 0.54f, "figures");
    IFolderLayout problems =
        page.createFolder("problems", IPageLayout.BOTTOM, large ? 0.86f : 0.8f, editors);
    IFolderLayout files = page.createFolder("files", IPageLayout.LEFT, 0.345f, editors);

    IFolderLayout outline = page.createFolder("outline", IPageLayout.BOTTOM, 0.55f, "files");
    place(page, files, IPageLayout.ID_PROJECT_EXPLORER);
    place(page, outline, IPageLayout.ID_OUTLINE);
    place(page, problems, IPageLayout.ID_PROBLEM_VIEW);

    place(page, figures, VIEWS + "figures");
    for (String view : List.of("layout", "map")) {
      place(page, drawings, VIEWS + view);
    }
    for (String view : List.of("cuts", "studies", "radar", "tolerance", "band", "apertures")) {
      place(page, plots, VIEWS + view);
    }
    place(page, plots, IPageLayout.ID_PROP_SHEET);
    plots.addPlaceholder(VIEWS + "*");
    figures.addPlaceholder(HISTORY);
    problems.addPlaceholder(IPageLayout.ID_PROGRESS_VIEW);

    page.addNewWizardShortcut("org.ringarray.ui.newDesign");
    page.addNewWizardShortcut("org.eclipse.ui.wizards.new.project");
    page.addNewWizardShortcut("org.eclipse.ui.wizards.new.folder");
  }

  /** The views are in bundles of their own, which an installation may lack. */
  private static void place(IPageLayout page, IFolderLayout folder, String view) {
    if (PlatformUI.getWorkbench().getViewRegistry().find(view) != null) {
      folder.addView(view);
      page.addShowViewShortcut(view);
    }
  }
}
