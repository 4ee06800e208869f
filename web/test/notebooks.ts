// Notebooks, and the native program that the browser is held to.

import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { binary, root } from "../tools/paths";
import { scratch } from "./browser";

type Text = string | string[];

export interface Cell {
  cell_type: string;
  source: Text;
  metadata: { tags?: string[]; trusted?: boolean };
  execution_count?: number | null;
  outputs?: { output_type: string; name?: string; text?: Text; data?: Record<string, Text>; metadata?: object; ename?: string; evalue?: string; traceback?: string[] }[];
}

export interface Notebook {
  nbformat: number;
  nbformat_minor: number;
  metadata: object;
  cells: Cell[];
}

const folder = path.join(root, "notebooks");
const fileNames = fs.readdirSync(folder, { withFileTypes: true }).filter((entry) => entry.isFile()).map(({ name }) => name);
export const notebookNames = fileNames.filter((name) => name.endsWith(".ipynb"));
/** What lies beside the notebooks, and may be loaded by them. */
export const companions = fileNames.filter((name) => !name.endsWith(".ipynb")).map((name) => path.join(folder, name));

export function gbkernel(...args: string[]): string {
  return execFileSync(binary, args, { encoding: "utf8", cwd: scratch, stdio: "pipe" });
}

export function joined(text: Text | undefined): string {
  return [text ?? ""].flat().join("");
}

/** A cell whose saved output no run would give. */
export function code(source: string): Cell {
  return { cell_type: "code", source, metadata: {}, execution_count: 1, outputs: [{ output_type: "stream", name: "stdout", text: "saved" }] };
}

export function markdown(source: string): Cell {
  return { cell_type: "markdown", source, metadata: {} };
}

export function notebookOf(cells: Cell[]): Notebook {
  return { nbformat: 4, nbformat_minor: 4, metadata: { kernelspec: { name: "gbkernel", display_name: "gbkernel", language: "gb" } }, cells };
}

/** One of the project's notebooks, as the native program runs it now. */
export function ranNatively(name: string): Notebook {
  const copy = path.join(scratch, "native", name);
  if (!fs.existsSync(copy)) fs.cpSync(folder, path.dirname(copy), { recursive: true });
  gbkernel("run", copy);
  return JSON.parse(fs.readFileSync(copy, "utf8")) as Notebook;
}

/** The notebook with outputs that a run must replace. */
export function withStaleOutputs(notebook: Notebook): Notebook {
  const stale = (cell: Cell): Cell => ({ ...cell, outputs: code("").outputs });
  return { ...notebook, cells: notebook.cells.map((cell) => (cell.cell_type === "code" ? stale(cell) : cell)) };
}

/** The text of each cell and of its outputs, and the forms that they come in. */
export function textOf({ cells }: Notebook): string[][] {
  return cells.map(({ source, outputs = [], metadata }) => [
    joined(source),
    ...(metadata.tags?.some((tag) => tag === "output-varies" || tag === "skip-execution") ? [] : outputs).map(({ output_type, text, data = {}, evalue = "" }) =>
      `${output_type} ${Object.keys(data).sort().join()}: ${joined(text)}${joined(data["text/plain"])}${evalue}`),
  ]);
}

const attack = "window.attacked=true";

/** HTML that would set window.attacked, or cover the page, if it were taken at its word. */
export const hostile = `</pre></cell-body></section></main></script></title>"'><!--
--><script>${attack}</script><img src=x onerror="${attack}"><svg onload="${attack}"><script>${attack}</script></svg>
<iframe srcdoc="<script>parent.attacked=true</script>"></iframe><details open ontoggle="${attack}">d</details>
<a href="javascript:${attack}">bait</a><div id="module" class="cell" style="position:fixed;inset:0">cover</div>

[bait](javascript:${attack}) $\\href{javascript:${attack}}{bait} \\text{<img src=x onerror=${attack}>}$`;

export function hostileCells(): Cell[] {
  const outputs = ["text/html", "text/markdown", "text/latex", "text/plain", "image/svg+xml", "application/javascript"].map((mime) => ({
    output_type: "display_data", metadata: {}, data: { [mime]: mime === "application/javascript" ? attack : hostile },
  }));
  const program = `s = ${JSON.stringify(hostile)}\nprint(s)\ntable([[s]])`;
  return [
    markdown(hostile),
    { cell_type: "raw", source: hostile, metadata: {} },
    {
      ...code(program),
      metadata: { trusted: true },
      outputs: [...outputs, { output_type: "stream", name: "stdout", text: hostile }, { output_type: "error", ename: hostile, evalue: hostile, traceback: [hostile] }],
    },
  ];
}
