import { XzReadableStream } from "xz-decompress";
import type { Module } from "../protocol";

/** Undoes asText of kernel/internal/live: five digits from "!" to "u" are four bytes, and "z" is four zeros. */
function fromText(text: string): Uint8Array<ArrayBuffer> {
  const digits = text.replace(/\s/g, "").replaceAll("~", "<").replaceAll("z", "!!!!!");
  const groups = Math.ceil(digits.length / 5);
  const padded = digits.padEnd(5 * groups, "u");
  const view = new DataView(new ArrayBuffer(4 * groups));
  for (let i = 0; i < groups; i++) {
    let word = 0;
    for (let j = 5 * i; j < 5 * i + 5; j++) word = 85 * word + padded.charCodeAt(j) - 33;
    view.setUint32(4 * i, word);
  }
  return new Uint8Array(view.buffer, 0, digits.length - groups);
}

async function compressed(module: Module): Promise<Blob> {
  if ("text" in module) return new Blob([fromText(module.text)]);
  const response = await fetch(module.url);
  if (!response.ok) throw new Error(`${module.url} could not be loaded: status ${response.status}`);
  return response.blob();
}

/** The evaluator's WebAssembly. */
export async function unpack(module: Module): Promise<Uint8Array<ArrayBuffer>> {
  const reader = new XzReadableStream((await compressed(module)).stream()).getReader();
  const chunks: Uint8Array[] = [];
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) chunks.push(next.value);
  } catch (cause) {
    throw new Error("its copy is damaged; download this page again", { cause });
  }
  const bytes = new Uint8Array(chunks.reduce((length, chunk) => length + chunk.length, 0));
  let offset = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, offset);
    offset += chunk.length;
  }
  return bytes;
}
