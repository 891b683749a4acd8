package org.ringarray.ui.git;

import java.io.IOException;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.ringarray.base.UserException;
import org.ringarray.git.Identity;
import org.ringarray.operations.git.CommitPlan;
import org.ringarray.report.content.CommitMessage;
import org.ringarray.report.content.HistoryContent;
import org.ringarray.ui.ErrorDialogs;
import org.ringarray.ui.Jobs;
import org.ringarray.ui.WidgetText;

/** Shows what a commit will hold, and makes it. A refusal leaves it open, with the message. */
final class CommitDialog extends Dialog {
  static final String FAILURE = "Cannot commit";

  private static final int WIDTH_CHARACTERS = 84;
  private static final int MESSAGE_LINES = 12;

  private final CommitPlan plan;
  private Text message;
  private Text name;
  private Text email;
  private Button rename;

  CommitDialog(Shell parent, CommitPlan plan) {
    super(parent);
    this.plan = plan;
  }

  @Override
  protected void configureShell(Shell shell) {
    super.configureShell(shell);
    shell.setText("Commit Design");
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    Composite area = (Composite) super.createDialogArea(parent);
    GridLayoutFactory.swtDefaults().numColumns(2).margins(12, 12).spacing(12, 8).applyTo(area);
    row(area, "Repository", plan.tree().root() + ", " + HistoryContent.head(plan.head()));
    row(area, "Files", String.join("\n", plan.files()));
    plan.formerPath()
        .ifPresent(
            former -> {
              caption(area, "");
              rename = new Button(area, SWT.CHECK);
              rename.setText(
                  WidgetText.literal("Renamed from " + former + ", which the commit removes"));
              rename.setSelection(true);
            });
    if (!plan.cautions().isEmpty()) {
      row(area, "Note", String.join("\n", plan.cautions()));
    }
    message = field(area, "&Message", CommitMessage.of(plan), SWT.MULTI | SWT.WRAP | SWT.V_SCROLL);
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .hint(
            convertWidthInCharsToPixels(WIDTH_CHARACTERS),
            convertHeightInCharsToPixels(MESSAGE_LINES))
        .applyTo(message);
    message.addListener(SWT.Traverse, event -> event.doit |= event.detail == SWT.TRAVERSE_TAB_NEXT);
    if (!plan.author().isComplete()) {
      row(area, "", "Git does not know you yet. This repository will remember what you enter.");
    }
    name = field(area, "&Author", plan.author().name(), SWT.SINGLE);
    email = field(area, "&E-mail", plan.author().email(), SWT.SINGLE);
    message.setFocus();
    return area;
  }

  private static void caption(Composite area, String text) {
    Label label = new Label(area, SWT.NONE);
    label.setText(text);
    GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(label);
  }

  private void row(Composite area, String caption, String text) {
    caption(area, caption);
    Label label = new Label(area, SWT.WRAP);
    label.setText(WidgetText.literal(text));
    GridDataFactory.fillDefaults()
        .hint(convertWidthInCharsToPixels(WIDTH_CHARACTERS), SWT.DEFAULT)
        .applyTo(label);
  }

  private Text field(Composite area, String caption, String value, int style) {
    Label label = new Label(area, SWT.NONE);
    label.setText(caption);
    GridDataFactory.swtDefaults()
        .align(SWT.BEGINNING, style == SWT.SINGLE ? SWT.CENTER : SWT.BEGINNING)
        .applyTo(label);
    Text field = new Text(area, SWT.BORDER | style);
    field.setText(value);
    field.addListener(SWT.Modify, event -> enableCommit());
    GridDataFactory.fillDefaults().grab(true, false).applyTo(field);
    return field;
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, IDialogConstants.OK_ID, "&Commit", true);
    createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CANCEL_LABEL, false);
    enableCommit();
  }

  private Identity author() {
    return new Identity(name.getText().strip(), email.getText().strip());
  }

  private void enableCommit() {
    getButton(IDialogConstants.OK_ID)
        .setEnabled(!message.getText().isBlank() && author().isComplete());
  }

  @Override
  protected void okPressed() {
    String text = message.getText();
    Identity author = author();
    boolean asRename = rename != null && rename.getSelection();
    try {
      Jobs.waitFor(monitor -> plan.commit(text, author, asRename));
      super.okPressed();
    } catch (IOException | UserException e) {
      ErrorDialogs.show(FAILURE, e);
    } finally {
      RepositoryChanges.announce();
    }
  }
}
