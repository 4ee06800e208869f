import fs from "node:fs";
import path from "node:path";
import type { Metafile } from "esbuild";
import { web } from "./paths";

/** The licences of the npm packages that went into bundles. Each text stands once. */
export function licencesOf(...bundles: Metafile[]): string {
  const inputs = bundles.flatMap((bundle) => Object.keys(bundle.inputs));
  const folders = new Set(inputs.flatMap((input) => /^(.*\/)?node_modules\/(@[^/]+\/)?[^/]+/.exec(input)?.[0] ?? []));
  const packagesByText = new Map<string, string[]>();
  for (const folder of [...folders].sort().map((name) => path.resolve(web, name))) {
    if (!fs.existsSync(path.join(folder, "package.json"))) continue; // a module that the bundler left empty
    const { name, license } = JSON.parse(fs.readFileSync(path.join(folder, "package.json"), "utf8")) as { name: string; license?: string };
    const files = fs.readdirSync(folder).filter((file) => /^(licen[cs]e|copying|notice)/i.test(file));
    const text = files.map((file) => fs.readFileSync(path.join(folder, file), "utf8").trim()).join("\n\n") || `Licence: ${license ?? "see the package"}`;
    packagesByText.set(text, [...(packagesByText.get(text) ?? []), name]);
  }
  return [...packagesByText].map(([text, names]) => `\n== ${names.join(", ")}\n\n${text}\n`).join("");
}
