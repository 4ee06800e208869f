// What the bundler supplies.

/** Go's own lib/wasm/wasm_exec.js, which must come from the toolchain that built the module. */
declare module "go-wasm-exec";

declare class Go {
  importObject: WebAssembly.Imports;
  run(instance: WebAssembly.Instance): Promise<void>;
}
