// Bundles JupyterLab and JupyterLite from the extensions in package.json.

import fs from "node:fs";
import path from "node:path";
import * as esbuild from "esbuild";
import manifest from "../package.json";
import { web } from "./paths";

interface Extension {
  name: string;
  version: string;
  styleModule?: string;
  jupyterlab: { schemaDir?: string; themePath?: string };
}

function within(extension: string, ...names: string[]): string {
  return path.join(web, "node_modules", extension, ...names);
}

function readJSON(file: string): unknown {
  return JSON.parse(fs.readFileSync(file, "utf8"));
}

const extensions = Object.keys(manifest.dependencies)
  .filter((name) => name.endsWith("-extension"))
  .map((name) => readJSON(within(name, "package.json")) as Extension);

/** The text of the module "extensions". */
function extensionsModule(): string {
  const list = (scope: string): string => `[${extensions.flatMap(({ name }, i) => (name.startsWith(scope) ? `e${i}` : [])).join()}].flat()`;
  return [
    ...extensions.map(({ name }, i) => `import e${i} from "${name}";`),
    ...extensions.flatMap(({ name, styleModule }) => (styleModule ? `import "${name}/${styleModule}";` : [])),
    `export const lab = ${list("@jupyterlab/")}, lite = ${list("@jupyterlite/")};`,
  ].join("\n");
}

/** What JupyterLab's sources expect of webpack. */
const conventions: esbuild.Plugin = {
  name: "jupyterlab",
  setup(build) {
    build.onResolve({ filter: /^extensions$/ }, ({ path }) => ({ path, namespace: "extensions" }));
    build.onLoad({ filter: /./, namespace: "extensions" }, () => ({ contents: extensionsModule(), resolveDir: web }));
    // These serve Node.js alone, or the service worker, which is off.
    build.onResolve({ filter: /^(fs|crypto|ws|node-fetch)$|service-worker\?text$/ }, ({ path }) => ({ path, namespace: "empty" }));
    build.onLoad({ filter: /./, namespace: "empty" }, () => ({ contents: "module.exports = {}" }));
    build.onResolve({ filter: /^~/ }, ({ path, kind, resolveDir }) => build.resolve(path.slice(1), { kind, resolveDir }));
    // A script wants an icon as text, and a style sheet wants it as an address.
    build.onResolve({ filter: /\.svg$/ }, (icon) => (icon.kind === "url-token" ? { path: path.resolve(icon.resolveDir, icon.path), namespace: "icon" } : undefined));
    build.onLoad({ filter: /./, namespace: "icon" }, ({ path }) => ({ contents: fs.readFileSync(path), loader: "dataurl" }));
    build.onLoad({ filter: /\.raw\.css$/ }, ({ path }) => ({ contents: fs.readFileSync(path), loader: "text" }));
  },
};

function settingSchemas(): unknown[] {
  return extensions.flatMap(({ name, version, jupyterlab: { schemaDir } }) =>
    // A package may name a folder of schemas that it does not have.
    schemaDir === undefined || !fs.existsSync(within(name, schemaDir)) ? [] : fs.readdirSync(within(name, schemaDir)).filter((file) => file.endsWith(".json")).map((file) => ({
      id: `${name}:${path.basename(file, ".json")}`, version, schema: readJSON(within(name, schemaDir, file)), raw: "{}", settings: {},
    })));
}

/** Writes the scripts, styles, themes and settings to a folder. */
export async function bundleLab(folder: string): Promise<esbuild.Metafile> {
  const themes = extensions.flatMap(({ name, jupyterlab: { themePath } }) => (themePath ? { in: within(name, themePath), out: `themes/${name}/index` } : []));
  const { metafile } = await esbuild.build({
    absWorkingDir: web,
    entryPoints: [{ in: "src/site/configure.ts", out: "configure" }, { in: "src/site/main.ts", out: "lab" }, ...themes],
    outdir: folder,
    bundle: true,
    minify: true,
    metafile: true,
    logLevel: "error",
    plugins: [conventions],
    alias: { path: "path-browserify" },
    loader: { ".svg": "text", ".png": "dataurl", ".gif": "dataurl", ".woff": "file", ".woff2": "file", ".ttf": "file", ".eot": "file" },
    // MathJax reads its version from a file unless it is told.
    define: { global: "globalThis", __dirname: '"/"', "process.env.NODE_ENV": '"production"', PACKAGE_VERSION: '"3"' },
    banner: { js: 'var process = { env: {}, argv: [], cwd: () => "/" };' },
  });
  fs.mkdirSync(path.join(folder, "schemas"));
  fs.writeFileSync(path.join(folder, "schemas/all.json"), JSON.stringify(settingSchemas()));
  fs.writeFileSync(path.join(folder, "schemas/all_federated.json"), "[]");
  return metafile;
}
