// The list of cells, and what changes it.

import { type Cell, type CellOwner, CodeCell, TextCell } from "./cell";
import { button, element, part } from "./dom";
import type { DraftCell } from "./draft";
import type { CellJSON } from "./notebook";

export interface LessonHost extends Pick<CellOwner, "changed" | "complete" | "help"> {
  markdown(cells: CellJSON[]): Promise<string>;
  run(cell: CodeCell, above: CodeCell[]): void;
  removed(cell: Cell, undo: () => void): void;
}

export class Lesson {
  cells: Cell[];
  private readonly owner: CellOwner;

  /** Takes over the static page in `main`, which has a section for each saved cell. */
  constructor(private readonly main: HTMLElement, saved: CellJSON[], private readonly host: LessonHost) {
    this.owner = {
      ...host,
      run: (cell) => {
        const code = this.codeCells();
        host.run(cell, code.slice(0, code.indexOf(cell)));
      },
      advance: (from) => {
        const next = this.cells.slice(this.cells.indexOf(from) + 1).find((cell) => cell instanceof CodeCell);
        (next ?? this.add("code", this.cells.length)).edit();
      },
      markdown: (cell) => {
        const texts = this.cells.slice(0, this.cells.indexOf(cell) + 1).filter(({ saved }) => saved.cell_type === "markdown");
        return host.markdown(texts.map((text) => text.toJSON()));
      },
      tools: (cell) => this.tools(cell),
    };
    this.cells = saved.map((json, i) => this.make(json, i, part(`:scope > section:nth-child(${i + 1}) > .shown`, main)));
    this.layOut();
  }

  codeCells(): CodeCell[] {
    return this.cells.filter((cell) => cell instanceof CodeCell);
  }

  add(type: "code" | "markdown", index: number): Cell {
    const cell = this.blank(type);
    this.insert(cell, index);
    return cell;
  }

  draft(): DraftCell[] {
    return this.cells.map(({ origin, saved, source }) => ({ origin, type: saved.cell_type, source }));
  }

  restore(draft: DraftCell[]): void {
    const unused = new Map(this.cells.map((cell) => [cell.origin, cell]));
    this.cells = draft.map(({ origin, type, source }) => {
      const cell = unused.get(origin) ?? this.blank(type === "code" ? "code" : "markdown");
      unused.delete(origin);
      if (cell.source !== source || cell.origin === undefined) cell.restore(source);
      return cell;
    });
    this.layOut();
  }

  private layOut(): void {
    this.main.replaceChildren(...this.cells.map((cell) => cell.element));
  }

  private make(json: CellJSON, origin: number | undefined, shown: HTMLElement): Cell {
    return new (json.cell_type === "code" ? CodeCell : TextCell)(this.owner, json, origin, shown);
  }

  private blank(type: "code" | "markdown"): Cell {
    return this.make({ cell_type: type, metadata: {} }, undefined, element("div", "shown"));
  }

  private insert(cell: Cell, index: number): void {
    this.main.insertBefore(cell.element, this.cells[index]?.element ?? null);
    this.cells.splice(index, 0, cell);
    this.host.changed();
  }

  private remove(cell: Cell): number {
    const index = this.cells.indexOf(cell);
    this.cells.splice(index, 1);
    cell.element.remove();
    this.host.changed();
    return index;
  }

  private tools(cell: Cell): HTMLElement[] {
    const adding = (type: "code" | "markdown") => (): void => {
      this.add(type, this.cells.indexOf(cell) + 1).edit();
    };
    const moving = (step: number) => (): void => {
      this.insert(cell, Math.max(0, this.remove(cell) + step));
      cell.element.focus();
    };
    return [
      button("+ Code", "Add a code cell below", adding("code")),
      button("+ Text", "Add a text cell below", adding("markdown")),
      button("↑", "Move this cell up", moving(-1)),
      button("↓", "Move this cell down", moving(1)),
      button("Delete", "Delete this cell", () => {
        const index = this.remove(cell);
        this.host.removed(cell, () => {
          this.insert(cell, index);
        });
      }),
    ];
  }
}
