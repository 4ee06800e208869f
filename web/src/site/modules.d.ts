/** Written by tools/lab.ts: the plugins of each extension in package.json, and their styles. */
declare module "extensions" {
  import type { IPlugin } from "@lumino/coreutils";

  export const lab: IPlugin<unknown, unknown>[];
  export const lite: IPlugin<unknown, unknown>[];
}
