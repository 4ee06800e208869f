// The cells of the page. Their text lives here, out of reach of any fault in the worker.

import type { EditorView } from "@codemirror/view";
import { type Output, reasonOf } from "../protocol";
import { button, element, fromEvaluator } from "./dom";
import { askForHelp, type Assistant, cellLanguage, makeEditor } from "./editor";
import { type CellJSON, lines, sourceOf } from "./notebook";

/** What a cell asks of the lesson that holds it. */
export interface CellOwner extends Assistant {
  changed(): void;
  run(cell: CodeCell): void;
  advance(from: Cell): void;
  markdown(cell: TextCell): Promise<string>;
  tools(cell: Cell): HTMLElement[];
}

function printed(text: string, trouble: boolean): HTMLElement {
  return element("div", trouble ? "output trouble" : "output", element("pre", "", text));
}

export abstract class Cell {
  readonly element = element("section", "cell");
  protected readonly tools = element("div", "tools");
  protected editor: EditorView | undefined;

  /** `origin` is the cell's place in the lesson as it was exported, and `shown` its HTML there. */
  constructor(protected readonly owner: CellOwner, readonly saved: CellJSON, readonly origin: number | undefined, protected readonly shown: HTMLElement) {
    this.element.tabIndex = -1;
    this.tools.append(...owner.tools(this));
  }

  get source(): string {
    return this.editor?.state.doc.toString() ?? sourceOf(this.saved);
  }

  toJSON(): CellJSON {
    return { ...this.saved, source: lines(this.source) };
  }

  abstract edit(): void;
  abstract restore(source: string): void;

  protected replaceText(source: string): void {
    this.editor?.dispatch({ changes: { from: 0, to: this.editor.state.doc.length, insert: source } });
  }
}

/** A Markdown cell, or a raw one. */
export class TextCell extends Cell {
  private readonly input = element("div", "input");

  constructor(...args: ConstructorParameters<typeof Cell>) {
    super(...args);
    this.element.classList.add("text");
    this.input.hidden = true;
    this.tools.prepend(button("Edit", "Edit this text, or show it", () => {
      if (this.input.hidden) this.edit();
      else void this.show();
    }));
    this.shown.ondblclick = () => {
      this.edit();
    };
    this.element.append(this.input, this.shown, this.tools);
  }

  edit(): void {
    this.open().focus();
  }

  restore(source: string): void {
    this.open();
    this.replaceText(source);
    // By then the lesson has all its cells, whose macros this one may use.
    queueMicrotask(() => void this.show());
  }

  private open(): EditorView {
    if (!this.editor) {
      this.editor = makeEditor(this.source, "Text in Markdown", {
        changed: () => {
          this.owner.changed();
        },
        run: (advance) => {
          void this.show();
          if (advance) this.owner.advance(this);
        },
      });
      this.input.append(button("✓", "Show the text (Shift+Enter)", () => void this.show()), this.editor.dom);
    }
    this.input.hidden = false;
    this.shown.hidden = true;
    return this.editor;
  }

  private async show(): Promise<void> {
    const source = this.source;
    try {
      const isRaw = this.saved.cell_type !== "markdown";
      this.shown.replaceChildren(isRaw ? element("pre", "", source) : fromEvaluator(await this.owner.markdown(this)));
      this.input.hidden = source === this.source && source.trim() !== "";
      this.shown.hidden = !this.input.hidden;
    } catch (error) {
      this.shown.replaceChildren(printed(reasonOf(error), true));
      this.shown.hidden = false;
    }
  }
}

export class CodeCell extends Cell {
  /** Whether it has run since the variables were last lost. */
  hasRun = false;
  /** Whether its last run failed, even before they were lost. */
  failed = false;
  /** Requests for files, and offers of them. */
  readonly files = element("div", "files");

  private readonly status = element("div", "status");
  private outputs: unknown;
  private count: unknown;
  private answeredSource: string;
  private fresh: Output[] = [];

  constructor(...args: ConstructorParameters<typeof Cell>) {
    super(...args);
    const editor = makeEditor(sourceOf(this.saved), "Code", {
      changed: () => {
        this.shown.classList.toggle("stale", this.source !== this.answeredSource);
        this.owner.changed();
      },
      run: (advance) => {
        this.owner.run(this);
        if (advance) this.owner.advance(this);
      },
    }, cellLanguage(this.owner));
    this.editor = editor;
    this.outputs = this.saved.outputs;
    this.count = this.saved.execution_count;
    this.answeredSource = this.source;
    const run = button("▶\uFE0E", "Run this cell (Shift+Enter)", () => {
      this.owner.run(this);
    });
    this.tools.prepend(button("Help", "Explain the name at the cursor (Shift+Tab)", () => {
      askForHelp(editor, this.owner);
    }));
    this.element.classList.add("code");
    this.element.append(element("div", "input", run, editor.dom), this.shown, this.status, this.files, this.tools);
  }

  edit(): void {
    this.editor?.focus();
    this.element.scrollIntoView({ block: "nearest" });
  }

  restore(source: string): void {
    this.replaceText(source);
  }

  /** Outputs are left out when they answer another text than the cell's. */
  override toJSON(): CellJSON {
    const current = this.source === this.answeredSource;
    return { ...super.toJSON(), outputs: current ? (this.outputs ?? []) : [], execution_count: current ? (this.count ?? null) : null };
  }

  setState(state: "idle" | "waiting" | "running"): void {
    this.element.dataset.state = state;
    this.status.textContent = "";
  }

  progress(line: string): void {
    this.status.textContent = line;
  }

  /** The old outputs stay in view until there is a new one, so that the page does not jump. */
  begin(count: number | null): void {
    this.setState("running");
    this.files.replaceChildren();
    this.outputs = this.fresh = [];
    this.count = count;
    this.answeredSource = this.source;
  }

  append(output: Output, html: string): void {
    const last = this.fresh.at(-1);
    if (!last) this.clear();
    if (output.output_type === "stream" && last?.output_type === "stream" && last.name === output.name) {
      last.text += output.text;
      this.shown.lastElementChild?.firstElementChild?.append(output.text);
      return;
    }
    this.fresh.push(output);
    if (output.output_type === "stream") this.shown.append(printed(output.text, output.name === "stderr"));
    else if (output.output_type === "error") this.shown.append(printed(output.traceback.join("\n"), true));
    else this.shown.append(fromEvaluator(html));
  }

  end(failed: boolean): void {
    if (this.fresh.length === 0) this.clear();
    this.hasRun = true;
    this.failed = failed;
    this.setState("idle");
  }

  private clear(): void {
    this.shown.replaceChildren();
    this.shown.classList.toggle("stale", this.source !== this.answeredSource);
  }
}
