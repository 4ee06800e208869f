// Tells JupyterLab where the site is, which is known only in the browser. It runs before
// main.ts, whose modules read the configuration as they load.

const base = new URL("..", location.href).pathname;

const configuration = document.createElement("script");
configuration.id = "jupyter-config-data";
configuration.type = "application/json";
configuration.textContent = JSON.stringify({
  appName: "gbkernel",
  appUrl: "/lab",
  baseUrl: base,
  contentsAllJsonFile: "all.json",
  defaultKernelName: "gbkernel",
  fileTypes: JSON.stringify({ gb: { extensions: [".gb"], fileFormat: "text", mimeTypes: ["text/plain"], name: "gb" } }),
  fullStaticUrl: `${base}build`,
  settingsOverrides: JSON.stringify({
    "@jupyterlab/apputils-extension:themes": { "adaptive-theme": true },
    "@jupyterlab/docmanager-extension:plugin": { autosaveInterval: 10, defaultViewers: { markdown: "Markdown Preview" } },
  }),
  settingsUrl: `${base}build/schemas`, // unlike the themes, not taken from the base
  themesUrl: "build/themes",
});
document.head.append(configuration);

export {};
