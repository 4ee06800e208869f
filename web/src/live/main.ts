// Brings the static page of `gbkernel export --live` to life.

import { reasonOf } from "../protocol";
import { Session } from "../session";
import { CodeCell } from "./cell";
import { button, chooseFiles, download, element, fromEvaluator, part } from "./dom";
import { Draft } from "./draft";
import { Files } from "./files";
import { Lesson } from "./lesson";
import { type NotebookJSON, notebookText } from "./notebook";
import { HelpSheet, Notices } from "./notices";
import { Runner } from "./runner";
import "./live.css";

/** Written by kernel/internal/live. */
interface PageData {
  name: string;
  digest: string;
  notebook: NotebookJSON;
  worker: string;
}

/** How long an interrupt may take before a restart is offered, in milliseconds. */
const patience = 3000;

const data = JSON.parse(part("body > script#data").textContent) as PageData;
const notices = new Notices();
const helpSheet = new HelpSheet();
const files = new Files();
const draft = new Draft(data.digest);
/** Whether the text on the page is nowhere else. */
let atRisk = false;
let restoring = false;
let overdue: number | undefined;

const session = new Session({
  workerUrl: URL.createObjectURL(new Blob([data.worker], { type: "text/javascript" })),
  module: () => ({ text: part("body > script#module").textContent }),
  onLost: () => {
    runner.dropWaiting();
    for (const cell of lesson.codeCells()) cell.hasRun = false;
  },
});

const runner = new Runner(session, files, (busy) => {
  document.body.dataset.state = busy ? "busy" : "idle";
  stopButton.disabled = !busy;
  clearTimeout(overdue);
  notices.close("overdue");
});

const lesson = new Lesson(part("body > main"), data.notebook.cells, {
  changed: keepDraft,
  run: (cell, above) => {
    runner.run(cell, above);
  },
  removed: (cell, undo) => {
    if (cell instanceof CodeCell) runner.forget(cell);
    notices.show("deleted", "The cell was deleted.", { label: "Undo", act: undo });
  },
  complete: async (code, cursor) => (runner.busy ? undefined : session.complete(code, cursor).catch(() => undefined)),
  help: (code, cursor) => void showHelp(code, cursor),
  markdown: (cells) => session.markdown(cells),
});

const original = JSON.stringify(lesson.draft());

function keepDraft(): void {
  if (restoring) return;
  if (draft.write(lesson.draft())) atRisk = false;
  else warnOfRisk("This browser does not keep your changes.");
}

function warnOfRisk(reason: string): void {
  if (!atRisk) notices.show("risk", `${reason} Download the notebook before you leave.`, { label: "Download", act: downloadNotebook });
  atRisk = true;
}

function restoreDraft(): void {
  const cells = draft.read();
  if (!cells || JSON.stringify(cells) === original) return;
  restoring = true;
  lesson.restore(cells);
  restoring = false;
  notices.show("restored", "Your changes from last time are back.", {
    label: "Discard them",
    act: () => {
      if (!confirm("Discard your changes, and show the original lesson?")) return;
      draft.discard();
      location.reload();
    },
  });
}

async function showHelp(code: string, cursor: number): Promise<void> {
  if (runner.busy) helpSheet.show("Help comes when the running cell ends.");
  try {
    const help = await session.inspect(code, cursor);
    helpSheet.show(help ? fromEvaluator(help.html) : "Put the cursor on a name for help on it, or run help() for a map of topics.");
  } catch (error) {
    helpSheet.show(reasonOf(error));
  }
}

function downloadNotebook(): void {
  download(`${data.name}.ipynb`, notebookText(data.notebook, lesson.cells.map((cell) => cell.toJSON())));
}

function restart(): void {
  session.restart();
  notices.show("restarted", "The variables are cleared.");
}

function stop(): void {
  runner.stop();
  clearTimeout(overdue);
  overdue = window.setTimeout(() => {
    notices.show("overdue", "The cell is in a step that cannot be interrupted. A restart ends it, and clears the variables.", { label: "Restart", act: restart });
  }, patience);
}

function upload(): void {
  chooseFiles(true, (chosen) => {
    for (const file of chosen) files.add(file);
    notices.show("uploaded", `Cells can now load ${chosen.map((file) => file.name).join(", ")}.`);
  });
}

const stopButton = button("Stop", "Interrupt the running cell, and keep the variables", stop);
stopButton.disabled = true;
const runAll = button("Run all", "Run every cell in order", () => {
  runner.runAll(lesson.codeCells());
});
const bar = element("nav", "",
  runAll,
  stopButton,
  button("Restart", "Clear the variables", restart),
  element("span", "gap"),
  button("Upload", "Choose files for load(); they do not leave your device", upload),
  button("Download", "Download this page as a Jupyter notebook", downloadNotebook),
);
const adding = (type: "code" | "markdown") => (): void => {
  lesson.add(type, lesson.cells.length).edit();
};
part("body > header").replaceChildren(bar, notices.element);
part("body > main").after(
  element("div", "more", button("+ Code", "Add a code cell", adding("code")), button("+ Text", "Add a text cell", adding("markdown"))),
  helpSheet.element,
);

restoreDraft();
draft.watch(() => {
  if (JSON.stringify(lesson.draft()) !== original) warnOfRisk("This lesson is being changed in another tab, and the browser keeps only the last change.");
});
addEventListener("beforeunload", (event) => {
  if (atRisk) event.preventDefault();
});
document.body.dataset.state = "idle";

// The evaluator starts while the reader reads.
session.info().catch((error: unknown) => {
  if (!runner.busy) notices.show("restarted", reasonOf(error));
});
