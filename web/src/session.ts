// A page's side of the worker. The live file and the JupyterLite kernel both use it.

import { type Answers, type Failure, type FromWorker, type Module, type Output, type Question, reasonOf, type ToWorker } from "./protocol";

/** What a running cell can do. A file operation fails by throwing an error with the reason. */
export interface CellHost {
  output(output: Output, html: string): void;
  progress(line: string): void;
  read(path: string): Promise<Uint8Array>;
  write(path: string, data: Uint8Array<ArrayBuffer>): Promise<void>;
}

export interface SessionOptions {
  workerUrl: string;
  module: () => Module;
  /** Called when the variables are lost, by a crash or a restart. */
  onLost?: () => void;
}

const GiB = 2 ** 30;

/** A module ends fatally at 4 GiB, and Go's heap needs room beyond what is live. */
const mostMemory = 1.5 * GiB;

function memoryLimit(): number {
  const { deviceMemory } = navigator as { deviceMemory?: number };
  return Math.min(mostMemory, ((deviceMemory ?? Infinity) * GiB) / 4);
}

class Lost extends Error {}

export class Session {
  private worker: Worker | undefined;
  private readonly waiting = new Map<number, { resolve: (value: unknown) => void; reject: (error: Error) => void }>();
  private lastId = 0;
  private turn: Promise<unknown> = Promise.resolve();
  private cell: CellHost | undefined;

  constructor(private readonly options: SessionOptions) {}

  /** Runs a cell. It never rejects: a crash is the cell's failure, and its last output. */
  run(code: string, count: number, html: boolean, cell: CellHost): Promise<Failure | null> {
    return this.inTurn(async () => {
      this.cell = cell;
      try {
        return (await this.ask({ type: "run", code, count, html })).failure;
      } catch (error) {
        const evalue = reasonOf(error);
        const failure = { ename: error instanceof Lost ? "Restarted" : "InternalError", evalue, traceback: [evalue] };
        cell.output({ output_type: "error", ...failure }, "");
        return failure;
      } finally {
        this.cell = undefined;
      }
    });
  }

  complete(code: string, cursor: number): Promise<Answers["complete"]> {
    return this.inTurn(() => this.ask({ type: "complete", code, cursor }));
  }

  inspect(code: string, cursor: number): Promise<Answers["inspect"]> {
    return this.inTurn(() => this.ask({ type: "inspect", code, cursor }));
  }

  // These three read no variable, so they need not wait for a running cell.

  isComplete(code: string): Promise<Answers["isComplete"]> {
    return this.ask({ type: "isComplete", code });
  }

  markdown(cells: unknown[]): Promise<string> {
    return this.ask({ type: "markdown", notebook: { nbformat: 4, cells } });
  }

  info(): Promise<Answers["info"]> {
    return this.ask({ type: "info" });
  }

  /** Stops the running cell and keeps the variables. */
  interrupt(): void {
    this.worker?.postMessage({ type: "interrupt" } satisfies ToWorker);
  }

  /** Ends the worker, whatever it is doing. The next question starts a new one. */
  restart(): void {
    this.lose("The evaluator was restarted.");
  }

  private lose(reason: string): void {
    this.worker?.terminate();
    this.worker = undefined;
    for (const { reject } of this.waiting.values()) reject(new Lost(`${reason} The variables are gone; the text of the cells is kept.`));
    this.waiting.clear();
    this.options.onLost?.();
  }

  private inTurn<T>(task: () => Promise<T>): Promise<T> {
    const result = this.turn.then(task);
    this.turn = result.catch(() => undefined);
    return result;
  }

  private ask<Q extends Question>(question: Q): Promise<Answers[Q["type"]]> {
    return new Promise((resolve, reject) => {
      this.worker ??= this.start();
      this.waiting.set(++this.lastId, { resolve: resolve as (value: unknown) => void, reject });
      this.worker.postMessage({ type: "ask", id: this.lastId, question } satisfies ToWorker);
    });
  }

  private start(): Worker {
    const worker = new Worker(this.options.workerUrl);
    worker.onmessage = (event: MessageEvent<FromWorker>) => {
      if (worker === this.worker) this.receive(worker, event.data);
    };
    worker.onerror = (event) => {
      event.preventDefault();
      if (worker === this.worker) this.receive(worker, { type: "crash", reason: event.message || "its worker could not start" });
    };
    worker.postMessage({ type: "start", module: this.options.module(), memoryLimit: memoryLimit() } satisfies ToWorker);
    return worker;
  }

  private receive(worker: Worker, message: FromWorker): void {
    switch (message.type) {
      case "answer": {
        const asker = this.waiting.get(message.id);
        this.waiting.delete(message.id);
        if (message.fault) asker?.reject(new Error(message.fault));
        else asker?.resolve(message.value);
        break;
      }
      case "output":
        this.cell?.output(message.output, message.html);
        break;
      case "progress":
        this.cell?.progress(message.line);
        break;
      case "crash":
        this.lose(`The evaluator stopped: ${message.reason}.`);
        break;
      default:
        void this.serveFile(worker, message);
    }
  }

  private async serveFile(worker: Worker, request: Extract<FromWorker, { path: string }>): Promise<void> {
    const reply: ToWorker = { type: "file", id: request.id };
    try {
      if (!this.cell) throw new Error("no cell is running");
      if (request.type === "read") reply.data = await this.cell.read(request.path);
      else await this.cell.write(request.path, request.data);
    } catch (error) {
      reply.error = reasonOf(error);
    }
    worker.postMessage(reply);
  }
}
