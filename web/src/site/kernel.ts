// The evaluator as a JupyterLite kernel.

import type { Contents, KernelMessage } from "@jupyterlab/services";
import { BaseKernel, type IKernel } from "@jupyterlite/services";
import { UUID } from "@lumino/coreutils";
import type { Output } from "../protocol";
import { Session, type SessionOptions } from "../session";
import { readFile, writeFile } from "./files";

export class Kernel extends BaseKernel {
  private readonly session: Session;

  constructor(options: IKernel.IOptions, session: SessionOptions, private readonly contents: Contents.IManager) {
    super(options);
    this.session = new Session(session);
  }

  interrupt(): void {
    this.session.interrupt();
  }

  override dispose(): void {
    this.session.restart();
    super.dispose();
  }

  async kernelInfoRequest(): Promise<KernelMessage.IInfoReplyMsg["content"]> {
    const { protocol, version, banner, language } = await this.session.info();
    return { status: "ok", protocol_version: protocol, implementation: this.name, implementation_version: version, language_info: language, banner, help_links: [] };
  }

  async executeRequest({ code, silent }: KernelMessage.IExecuteRequestMsg["content"]): Promise<KernelMessage.IExecuteReplyMsg["content"]> {
    const outputs: Output[] = [];
    const transient = { display_id: UUID.uuid4() };
    const progress = { shown: false };
    const failure = await this.session.run(code, this.executionCount, false, {
      output: (output) => {
        if (silent) return;
        outputs.push(output);
        this.publish(output);
      },
      progress: (line) => {
        if (silent) return;
        const content = { data: { "text/plain": line }, metadata: {}, transient };
        if (progress.shown) this.updateDisplayData(content);
        else this.displayData(content);
        progress.shown = true;
      },
      read: (path) => readFile(this.contents, this.location, path),
      write: (path, data) => writeFile(this.contents, this.location, path, data),
    });
    if (progress.shown) {
      // Jupyter cannot remove one output, so the others are sent again.
      this.clearOutput({ wait: outputs.length > 0 });
      for (const output of outputs) this.publish(output);
    }
    const execution_count = this.executionCount;
    return failure ? { status: "error", execution_count, ...failure } : { status: "ok", execution_count, user_expressions: {} };
  }

  async completeRequest({ code, cursor_pos }: KernelMessage.ICompleteRequestMsg["content"]): Promise<KernelMessage.ICompleteReplyMsg["content"]> {
    const { matches, start, end } = await this.session.complete(code, cursor_pos);
    const metadata = { _jupyter_types_experimental: matches.map((match) => ({ ...match, start, end })) };
    return { status: "ok", matches: matches.map(({ text }) => text), cursor_start: start, cursor_end: end, metadata };
  }

  async inspectRequest({ code, cursor_pos }: KernelMessage.IInspectRequestMsg["content"]): Promise<KernelMessage.IInspectReplyMsg["content"]> {
    const help = await this.session.inspect(code, cursor_pos);
    return { status: "ok", found: help !== null, data: help?.data ?? {}, metadata: {} };
  }

  async isCompleteRequest({ code }: KernelMessage.IIsCompleteRequestMsg["content"]): Promise<KernelMessage.IIsCompleteReplyMsg["content"]> {
    const { status, indent } = await this.session.isComplete(code);
    return status === "incomplete" ? { status, indent } : { status };
  }

  commInfoRequest(): Promise<KernelMessage.ICommInfoReplyMsg["content"]> {
    return Promise.resolve({ status: "ok", comms: {} });
  }

  // The language reads no input and has no comms.
  inputReply = (): void => undefined;
  commOpen = (): Promise<void> => Promise.resolve();
  commMsg = this.commOpen;
  commClose = this.commOpen;

  private publish(output: Output): void {
    if (this.isDisposed) return;
    if (output.output_type === "stream") this.stream(output);
    else if (output.output_type === "error") this.publishExecuteError(output);
    else if (output.output_type === "execute_result") this.publishExecuteResult(output);
    else this.displayData(output);
  }
}
