// What the bundler supplies.

declare module "brotli-module" {
  const bytes: Uint8Array<ArrayBuffer>;
  export default bytes;
}

/** Go's own lib/wasm/wasm_exec.js, which must come from the toolchain that built the module. */
declare module "go-wasm-exec";

declare class Go {
  importObject: WebAssembly.Imports;
  run(instance: WebAssembly.Instance): Promise<void>;
}
