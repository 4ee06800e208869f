// Builds the parts of a live page from out/evaluator.wasm and the sources. `make web` runs it.

import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import zlib from "node:zlib";
import * as esbuild from "esbuild";
import { licencesOf } from "./licences";
import { binary, out, parts, root, web } from "./paths";

/** Brotli is a quarter smaller than gzip here. Its two higher qualities take ten times as long. */
const quality = 9;

function packModule(): void {
  const module = fs.readFileSync(path.join(out, "evaluator.wasm"));
  const packed = path.join(parts, "evaluator.bin");
  try {
    if (zlib.brotliDecompressSync(fs.readFileSync(packed)).equals(module)) return;
  } catch {
    // It is missing or cut short.
  }
  const { BROTLI_PARAM_QUALITY, BROTLI_PARAM_LGWIN, BROTLI_MAX_WINDOW_BITS } = zlib.constants;
  fs.writeFileSync(packed, zlib.brotliCompressSync(module, { params: { [BROTLI_PARAM_QUALITY]: quality, [BROTLI_PARAM_LGWIN]: BROTLI_MAX_WINDOW_BITS } }));
}

fs.mkdirSync(parts, { recursive: true });
packModule();

const goRoot = execFileSync("go", ["env", "GOROOT"], { cwd: root, encoding: "utf8" }).trim();
const { metafile } = await esbuild.build({
  absWorkingDir: web,
  entryPoints: { live: "src/live/main.ts", worker: "src/worker/main.ts" },
  outdir: parts,
  bundle: true,
  minify: true,
  metafile: true,
  target: "es2020",
  loader: { ".wasm": "binary" },
  alias: { "brotli-module": "brotli-dec-wasm/web/bg.wasm", "go-wasm-exec": path.join(goRoot, "lib/wasm/wasm_exec.js") },
  logOverride: { "empty-import-meta": "silent" }, // the decoder is given its module, and looks for none
});
if (/<!--|<\/script|\r|\0/i.test(fs.readFileSync(path.join(parts, "live.js"), "utf8"))) throw new Error("live.js cannot stand inside a script element");

const own = fs.readFileSync(path.join(root, "LICENSE"), "utf8");
fs.writeFileSync(path.join(parts, "LICENSES"), `== gbkernel\n\n${own}\n${fs.readFileSync(path.join(out, "go-licences"), "utf8")}${licencesOf(metafile)}`);
const [, version] = execFileSync(binary, ["version"], { encoding: "utf8" }).split(" ");
fs.writeFileSync(path.join(parts, "version"), `${version ?? ""}\n`);
