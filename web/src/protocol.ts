// The messages between a page and its worker. The other side of `Question`, `Answers` and
// `Report` is kernel/internal/evaluator/browser.

export type Bundle = Record<string, string>;

/** An output in nbformat 4, which is also the content of a Jupyter message. */
export type Output =
  | { output_type: "stream"; name: "stdout" | "stderr"; text: string }
  | { output_type: "display_data"; data: Bundle; metadata: Record<string, never> }
  | { output_type: "execute_result"; data: Bundle; metadata: Record<string, never>; execution_count: number }
  | ({ output_type: "error" } & Failure);

export interface Failure {
  ename: string;
  evalue: string;
  traceback: string[];
}

/** Cursors count code points. With `html`, outputs also come as HTML that is safe to insert. */
export type Question =
  | { type: "run"; code: string; count: number; html: boolean }
  | { type: "complete" | "inspect"; code: string; cursor: number }
  | { type: "isComplete"; code: string }
  // The last cell of a notebook is set, with the macros of those before it.
  | { type: "markdown"; notebook: unknown }
  | { type: "info" };

export interface Answers {
  run: { failure: Failure | null };
  complete: { matches: { text: string; type: string }[]; start: number; end: number };
  inspect: { data: Bundle; html: string } | null;
  isComplete: { status: "complete" | "incomplete" | "invalid"; indent: string };
  markdown: string;
  info: { protocol: string; version: string; banner: string; language: { name: string; version: string } };
}

export type Report =
  | { type: "output"; output: Output; html: string }
  | { type: "progress"; line: string }
  | { type: "answer"; id: number; value: unknown; fault?: string };

/** The compressed module: in the text of a live page, or at an address. */
export type Module = { text: string } | { url: string };

export type ToWorker =
  | { type: "start"; module: Module; memoryLimit: number }
  | { type: "ask"; id: number; question: Question }
  | { type: "interrupt" }
  | { type: "file"; id: number; data?: Uint8Array; error?: string };

export type FromWorker =
  | Report
  | { type: "read"; id: number; path: string }
  | { type: "write"; id: number; path: string; data: Uint8Array<ArrayBuffer> }
  | { type: "crash"; reason: string };

export function reasonOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
