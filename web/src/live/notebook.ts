// The parts of nbformat 4 that the page reads. Every other field is kept as it came.

export interface CellJSON {
  cell_type: string;
  id?: string;
  source?: unknown;
  metadata: { tags?: unknown };
  attachments?: unknown;
  outputs?: unknown;
  execution_count?: unknown;
}

export interface NotebookJSON {
  nbformat_minor: number;
  cells: CellJSON[];
}

const firstMinorWithIds = 5;

export function sourceOf(cell: CellJSON): string {
  return [cell.source].flat().filter((line) => typeof line === "string").join("");
}

export function lines(text: string): string[] {
  return text.match(/[^\n]*\n|[^\n]+/g) ?? [];
}

export function hasTag(cell: CellJSON, tag: string): boolean {
  return Array.isArray(cell.metadata.tags) && cell.metadata.tags.includes(tag);
}

/** The text of a notebook with other cells, of which the new ones get an id. */
export function notebookText(notebook: NotebookJSON, cells: CellJSON[]): string {
  const taken = new Set(cells.map((cell) => cell.id));
  let next = 0;
  const named = cells.map((cell) => {
    if (cell.id !== undefined || notebook.nbformat_minor < firstMinorWithIds) return cell;
    while (taken.has(`added-${++next}`));
    return { ...cell, id: `added-${next}` };
  });
  return JSON.stringify({ ...notebook, cells: named }, null, 1) + "\n";
}
