// The queue of cells to run.

import type { Session } from "../session";
import type { CodeCell } from "./cell";
import type { Files } from "./files";
import { hasTag } from "./notebook";

export class Runner {
  private queue: CodeCell[] = [];
  /** The cells that the reader asked for one by one. */
  private readonly chosen = new Set<CodeCell>();
  private running: CodeCell | undefined;
  private count = 0;

  constructor(private readonly session: Session, private readonly files: Files, private readonly onBusy: (busy: boolean) => void) {}

  get busy(): boolean {
    return this.running !== undefined;
  }

  /**
   * Runs a cell, after those above it that have not run: their saved outputs make them look as if
   * they had. One that failed is passed over, or a cell that crashes would block all below it.
   */
  run(cell: CodeCell, above: CodeCell[]): void {
    this.chosen.add(cell);
    const needed = above.filter((c) => !c.hasRun && !c.failed && c !== this.running && !hasTag(c.saved, "skip-execution"));
    this.enqueue([...needed, cell]);
  }

  runAll(cells: CodeCell[]): void {
    this.enqueue(cells.filter((cell) => !hasTag(cell.saved, "skip-execution")));
  }

  /** Drops the waiting cells, and interrupts the running one. */
  stop(): void {
    this.dropWaiting();
    this.session.interrupt();
  }

  forget(cell: CodeCell): void {
    this.queue = this.queue.filter((other) => other !== cell);
    if (cell === this.running) this.session.interrupt();
    else cell.setState("idle");
  }

  dropWaiting(): void {
    for (const cell of this.queue.splice(0)) cell.setState("idle");
    this.chosen.clear();
  }

  private enqueue(cells: CodeCell[]): void {
    for (const cell of cells) {
      if (this.queue.includes(cell)) continue;
      this.queue.push(cell);
      if (cell !== this.running) cell.setState("waiting");
    }
    if (!this.running) void this.drain();
  }

  private async drain(): Promise<void> {
    this.onBusy(true);
    while ((this.running = this.queue.shift())) await this.runOne(this.running);
    this.onBusy(false);
  }

  private async runOne(cell: CodeCell): Promise<void> {
    const chosen = this.chosen.delete(cell);
    cell.begin(cell.source.trim() === "" ? null : ++this.count);
    const failure = await this.session.run(cell.source, this.count, true, {
      output: (output, html) => {
        cell.append(output, html);
      },
      progress: (line) => {
        cell.progress(line);
      },
      read: (path) => this.files.read(path, cell.files),
      write: (path, data) => {
        this.files.write(path, data, cell.files);
        return Promise.resolve();
      },
    });
    this.files.settle(cell.files, chosen);
    cell.end(failure !== null);
    if (failure?.ename === "Restarted") cell.hasRun = false;
    if (failure && !hasTag(cell.saved, "raises-exception")) {
      if (!chosen) cell.element.scrollIntoView({ block: "nearest" });
      this.dropWaiting();
    }
  }
}
