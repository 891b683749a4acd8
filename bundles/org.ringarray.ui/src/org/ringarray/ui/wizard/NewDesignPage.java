package org.ringarray.ui.wizard;

import java.nio.file.Files;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.ringarray.base.UserException;
import org.ringarray.model.file.DesignFiles;
import org.ringarray.operations.study.StudyOption;
import org.ringarray.ui.Icon;
import org.ringarray.ui.LatestJob;
import org.ringarray.ui.WidgetText;
import org.ringarray.ui.wizard.StartingPoint.Draft;
import org.ringarray.ui.workspace.ExternalFiles;

/** Computes the design while the user types, so that they see what they will get. */
final class NewDesignPage extends WizardPage {
  private static final int PROGRESS_MILLIS = 150;
  private static final String START_METAL = "Design in &Metal";

  private final Runnable progressTick = this::showProgress;
  private final IWorkspace workspace = ResourcesPlugin.getWorkspace();
  private final IPath initialFolder;
  private final LatestJob job = new LatestJob("Compute new design", this::failed);
  private StartChooser chooser;
  private Label summary;
  private Button metal;

  /** Holds the newest design of a search of metal, while that runs; null otherwise. */
  private AtomicReference<Draft> interim;

  private Text folder;
  private Text name;

  private Draft draft;
  private String draftProblem;

  NewDesignPage(IPath initialFolder) {
    super("design", "Antenna Design", Icon.WIZARD.descriptor());
    this.initialFolder = initialFolder;
    setDescription("Start from a need or from an example. Sizes take mm, cm, m, in or lambda.");
  }

  @Override
  public void createControl(Composite parent) {
    initializeDialogUnits(parent);
    Composite grid = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults()
        .numColumns(InputGrid.COLUMNS)
        .margins(10, 4)
        .spacing(8, 3)
        .applyTo(grid);
    chooser = new StartChooser(grid, this::compute);
    separator(grid);
    summary = new Label(grid, SWT.WRAP);
    GridDataFactory.fillDefaults()
        .span(InputGrid.COLUMNS, 1)
        .hint(convertWidthInCharsToPixels(60), convertHeightInCharsToPixels(6) + 4)
        .applyTo(summary);
    metal = chooser.metalButton();
    metal.setText(START_METAL);
    metal.setToolTipText(StudyOption.METAL.help() + " Changing an input ends it.");
    metal.addListener(SWT.Selection, event -> toggleMetal());

    separator(grid);
    InputGrid place = new InputGrid(grid, this::validate);
    folder = place.text("Project or folder", initialFolder.makeRelative().toString());
    folder.setToolTipText("Such as Designs or Designs/Ka-band. What does not exist is created.");
    name = place.text("File name", freeName());
    List.of(folder, name)
        .forEach(GridDataFactory.fillDefaults().span(InputGrid.COLUMNS - 1, 1)::applyTo);
    setControl(grid);
    // The dialog would keep to a width that cuts off the last column.
    getShell()
        .setMinimumSize(
            grid.computeSize(SWT.DEFAULT, SWT.DEFAULT).x + convertWidthInCharsToPixels(2), 0);
    compute();
  }

  private static void separator(Composite grid) {
    Label line = new Label(grid, SWT.SEPARATOR | SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().span(InputGrid.COLUMNS, 1).hint(SWT.DEFAULT, 5).applyTo(line);
  }

  String text() {
    return draft.text();
  }

  IFile file() {
    return workspace.getRoot().getFile(path());
  }

  @Override
  public void dispose() {
    job.cancel();
    super.dispose();
  }

  private void showProgress() {
    if (job.isBusy() && !summary.isDisposed()) {
      long percent = Math.round(100 * job.progress());
      if (interim == null) {
        summary.setText(percent == 0 ? "Computing…" : "Computing… " + percent + " %");
      } else {
        if (interim.get() != draft) {
          show(interim.get(), null);
        }
        summary.setText(
            "Designing the metal… "
                + percent
                + " %"
                + (draft == null ? "" : "\n" + WidgetText.literal(draft.summary())));
      }
      summary.getDisplay().timerExec(PROGRESS_MILLIS, progressTick);
    }
  }

  private String freeName() {
    String free = "design" + DesignFiles.EXTENSION;
    for (int number = 2; exists(initialFolder.append(free)); number++) {
      free = "design-" + number + DesignFiles.EXTENSION;
    }
    return free;
  }

  private IPath path() {
    String typed = name.getText().strip();
    return IPath.forPosix(folder.getText().strip())
        .makeAbsolute()
        .append(DesignFiles.isDesign(typed) ? typed : typed + DesignFiles.EXTENSION);
  }

  private boolean exists(IPath path) {
    IFile file = workspace.getRoot().getFile(path);
    IPath location =
        file.getLocation() != null
            ? file.getLocation()
            : workspace.getRoot().getLocation().append(path);
    return file.exists() || Files.exists(location.toPath());
  }

  private void compute() {
    stop();
    metal.setEnabled(false);
    try {
      StartingPoint start = chooser.chosen();
      job.replace(start::draft, result -> show(result, null));
      metal.setEnabled(start instanceof FromNeed);
      show(null, null);
      showProgress();
    } catch (UserException e) {
      show(null, e.getMessage());
    }
  }

  /** Stopping keeps the best metal so far, or else goes back to the ideal design. */
  private void toggleMetal() {
    if (interim == null) {
      FromNeed need = (FromNeed) chooser.chosen();
      var newest = new AtomicReference<Draft>();
      interim = newest;
      metal.setText("S&top");
      job.replace(
          monitor -> need.inMetal(monitor, newest::set),
          result -> {
            stop();
            show(result, null);
          });
      show(null, null);
      showProgress();
    } else if (interim.get() == null) {
      compute();
    } else {
      show(interim.get(), null);
      stop();
    }
  }

  private void stop() {
    job.cancel();
    interim = null;
    metal.setText(START_METAL);
  }

  private void failed(String reason) {
    stop();
    show(null, WidgetText.sentence(reason));
  }

  private void show(Draft result, String problem) {
    draft = result;
    draftProblem = problem;
    summary.setText(result == null ? "" : WidgetText.literal(result.summary()));
    setMessage(result == null || result.warning().isEmpty() ? null : result.warning(), WARNING);
    validate();
  }

  private void validate() {
    String problem = draftProblem != null ? draftProblem : problemWithPath();
    setErrorMessage(problem);
    setPageComplete(problem == null && draft != null);
  }

  private String problemWithPath() {
    if (name.getText().isBlank()) {
      return "Give the file a name.";
    }
    if (path().segmentCount() < 2 || path().segment(0).equals(ExternalFiles.PROJECT)) {
      return "Name a project for the file, such as " + NewDesignWizard.USUAL_PROJECT + ".";
    }
    IStatus legal = workspace.validatePath(path().toString(), IResource.FILE);
    if (!legal.isOK()) {
      return legal.getMessage();
    }
    return exists(path()) ? path().makeRelative() + " exists. Choose another name." : null;
  }
}
