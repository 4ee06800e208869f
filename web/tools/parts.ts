// Builds the parts of a live page from out/evaluator.wasm and the sources. `make web` runs it.

import { execFileSync, spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import * as esbuild from "esbuild";
import { licencesOf } from "./licences";
import { binary, out, parts, root, web } from "./paths";

/** A live page must pass by mail and through course platforms. */
const largestPage = 8e6;

/** xz is a sixth smaller here than Brotli in any bearable time. Code has no alignment, hence pb=0. */
function packModule(): void {
  const module = path.join(out, "evaluator.wasm");
  const packed = path.join(parts, "evaluator.bin");
  const options = { maxBuffer: Infinity };
  if (spawnSync("xz", ["--decompress", "--stdout", packed], options).stdout.equals(fs.readFileSync(module))) return;
  fs.writeFileSync(packed, execFileSync("xz", ["--stdout", "--threads=1", "--check=crc32", "--lzma2=preset=6,lc=4,pb=0", module], options));
}

function checkSize(): void {
  const folder = path.join(root, "notebooks");
  const sizeOf = (file: string): number => fs.statSync(file).size;
  const notebooks = fs.readdirSync(folder).filter((name) => name.endsWith(".ipynb")).map((name) => path.join(folder, name));
  const page = path.join(out, "largest.html");
  execFileSync(binary, ["export", "--live", notebooks.reduce((a, b) => (sizeOf(b) > sizeOf(a) ? b : a)), "-o", page]);
  console.log(`The live page of the largest notebook has ${(sizeOf(page) / 1e6).toFixed(2)} MB.`);
  if (sizeOf(page) >= largestPage) throw new Error(`a live page must stay under ${largestPage / 1e6} MB`);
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
  alias: { "go-wasm-exec": path.join(goRoot, "lib/wasm/wasm_exec.js") },
});
if (/<!--|<\/script|\r|\0/i.test(fs.readFileSync(path.join(parts, "live.js"), "utf8"))) throw new Error("live.js cannot stand inside a script element");

const own = fs.readFileSync(path.join(root, "LICENSE"), "utf8");
fs.writeFileSync(path.join(parts, "LICENSES"), `== gbkernel\n\n${own}\n${fs.readFileSync(path.join(out, "go-licences"), "utf8")}${licencesOf(metafile)}`);
const [, version] = execFileSync(binary, ["version"], { encoding: "utf8" }).split(" ");
fs.writeFileSync(path.join(parts, "version"), `${version ?? ""}\n`);
checkSize();
