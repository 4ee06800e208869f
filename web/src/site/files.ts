// The files of `load` and `save` are those of JupyterLite's file browser.

import { PathExt } from "@jupyterlab/coreutils";
import type { Contents } from "@jupyterlab/services";

/** Lite's drive decodes the paths that it is given. */
function locate(folder: string, path: string): string {
  return PathExt.resolve("/", folder, path).replaceAll("%", "%25");
}

export async function readFile(contents: Contents.IManager, folder: string, path: string): Promise<Uint8Array> {
  const model = await contents.get(locate(folder, path), { content: true }).catch((cause: unknown) => {
    throw new Error("there is no such file; upload it in the file browser", { cause });
  });
  if (model.type === "directory") throw new Error("it is a folder");
  const content: unknown = model.content;
  const text = typeof content === "string" ? content : JSON.stringify(content);
  return model.format === "base64" ? Uint8Array.from(atob(text), (c) => c.charCodeAt(0)) : new TextEncoder().encode(text);
}

export async function writeFile(contents: Contents.IManager, folder: string, path: string, data: Uint8Array): Promise<void> {
  await contents.save(locate(folder, path), { type: "file", ...encoded(data) });
}

function encoded(data: Uint8Array): Pick<Contents.IModel, "format" | "content"> {
  try {
    return { format: "text", content: new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(data) };
  } catch {
    return { format: "base64", content: btoa(Array.from(data, (byte) => String.fromCharCode(byte)).join("")) };
  }
}
