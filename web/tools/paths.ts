import path from "node:path";
import { fileURLToPath } from "node:url";

export const web = path.dirname(path.dirname(fileURLToPath(import.meta.url)));
export const root = path.dirname(web);
/** What is built on the way. */
export const out = path.join(web, "out");
export const binary = path.join(root, "bin", "gbkernel");
export const parts = path.join(root, "bin", "gbkernel-web");
