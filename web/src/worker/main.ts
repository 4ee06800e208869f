// The worker: unpacks the evaluator, and carries messages between it and the page.

import "go-wasm-exec";
import { type FromWorker, type Module, reasonOf, type Report, type ToWorker } from "../protocol";
import { unpack } from "./unpack";

type FileCallback = (data: Uint8Array | undefined, error: string | undefined) => void;

interface Evaluator {
  ask(id: number, question: string): void;
  interrupt(): void;
  resume(): void;
}

let evaluator: Evaluator | undefined;
const early: ToWorker[] = [];
const fileCallbacks = new Map<number, FileCallback>();
let lastFile = 0;

// A round trip through a channel lets waiting messages in, and is not throttled as a timer is.
const detour = new MessageChannel();
detour.port1.onmessage = () => evaluator?.resume();

function post(message: FromWorker): void {
  self.postMessage(message);
}

function crash(error: unknown): void {
  post({ type: "crash", reason: reasonOf(error) });
}

async function start(module: Module, memoryLimit: number): Promise<void> {
  const go = new Go();
  const { instance } = await WebAssembly.instantiate(await unpack(module), go.importObject);
  const host = {
    memoryLimit,
    ready(given: Evaluator): void {
      evaluator = given;
    },
    report(json: string): void {
      post(JSON.parse(json) as Report);
    },
    pause(): void {
      detour.port2.postMessage(null);
    },
    read(path: string, done: FileCallback): void {
      fileCallbacks.set(++lastFile, done);
      post({ type: "read", id: lastFile, path });
    },
    write(path: string, data: Uint8Array<ArrayBuffer>, done: FileCallback): void {
      fileCallbacks.set(++lastFile, done);
      post({ type: "write", id: lastFile, path, data });
    },
  };
  Object.assign(globalThis, { gbkernelHost: host });
  const exited = go.run(instance);
  if (evaluator) early.splice(0).forEach(receive);
  await exited;
  throw new Error("it ran out of memory or met a fatal fault");
}

function receive(message: ToWorker): void {
  if (message.type === "start") {
    start(message.module, message.memoryLimit).catch(crash);
  } else if (!evaluator) {
    early.push(message);
  } else if (message.type === "ask") {
    evaluator.ask(message.id, JSON.stringify(message.question));
  } else if (message.type === "interrupt") {
    evaluator.interrupt();
  } else {
    fileCallbacks.get(message.id)?.(message.data, message.error);
    fileCallbacks.delete(message.id);
  }
}

self.onmessage = (event: MessageEvent<ToWorker>) => {
  receive(event.data);
};
self.onunhandledrejection = (event) => {
  crash(event.reason);
};
