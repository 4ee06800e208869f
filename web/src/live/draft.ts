// The reader's text, kept in the browser so that it survives a reload or the death of the tab.
// It holds no outputs, and so no HTML: other local files can write to the same storage.

export interface DraftCell {
  /** Its place in the lesson as it was exported; absent in a cell that the reader added. */
  origin?: number | undefined;
  type: string;
  source: string;
}

function isDraftCell(value: unknown): value is DraftCell {
  const { origin, type, source } = (value ?? {}) as Partial<Record<keyof DraftCell, unknown>>;
  return (origin === undefined || Number.isInteger(origin)) && typeof type === "string" && typeof source === "string";
}

export class Draft {
  private readonly key: string;

  /** `lesson` is a digest of the lesson's text. */
  constructor(lesson: string) {
    this.key = `gbkernel-draft-1-${lesson}`;
  }

  read(): DraftCell[] | undefined {
    try {
      const cells: unknown = JSON.parse(localStorage.getItem(this.key) ?? "null");
      return Array.isArray(cells) && cells.every(isDraftCell) ? cells : undefined;
    } catch {
      return undefined;
    }
  }

  /** Fails where storage is full or forbidden. */
  write(cells: DraftCell[]): boolean {
    try {
      localStorage.setItem(this.key, JSON.stringify(cells));
      return true;
    } catch {
      return false;
    }
  }

  discard(): void {
    localStorage.removeItem(this.key);
  }

  /** Calls back when another tab has written the draft. */
  watch(overwritten: () => void): void {
    addEventListener("storage", (event) => {
      if (event.key === this.key || event.key === null) overwritten();
    });
  }
}
