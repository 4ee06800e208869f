// Starts JupyterLab on JupyterLite's services, with the evaluator as its one kernel.

import { JupyterLab } from "@jupyterlab/application";
import { PageConfig, URLExt } from "@jupyterlab/coreutils";
import { IServiceManager } from "@jupyterlab/services";
import { IKernelClient, IKernelSpecs } from "@jupyterlite/services";
import { type IPlugin, PluginRegistry } from "@lumino/coreutils";
import { lab, lite } from "extensions";
import spec from "../../../kernel.json";
import { Kernel } from "./kernel";

const kernelName = "gbkernel";

/** Plugins that need a server, or that Lite has its own form of. */
const unwanted = [
  /^@jupyterlab\/application-extension:(logo|main|tree-resolver|notfound|faviconbusy)$/,
  /^@jupyterlab\/apputils-extension:(announcements|licenses-plugin)$/,
  /^@jupyterlab\/(docmanager|filebrowser)-extension:(download|share-file|open-browser-tab)$/,
  /^@jupyterlite\/application-extension:(service-worker-manager|lsp-connection-manager)$/,
  /:(language-server|update-raw-mimetype)$/,
];

function asset(name: string): string {
  return URLExt.join(PageConfig.getBaseUrl(), "build", name);
}

const kernelPlugin: IPlugin<JupyterLab, void> = {
  id: "gbkernel:kernel",
  autoStart: true,
  requires: [IKernelSpecs, IKernelClient],
  activate(app: JupyterLab, specs: IKernelSpecs, client: IKernelClient): void {
    const kernels = new Map<string, Kernel>();
    const session = { workerUrl: asset("worker.js"), module: () => ({ url: asset("evaluator.bin") }) };
    const resources = { "logo-32x32": asset("logo-32x32.png"), "logo-64x64": asset("logo-64x64.png") };
    specs.register({
      spec: { name: kernelName, display_name: spec.display_name, language: spec.language, argv: [], resources },
      create(options) {
        const kernel = new Kernel(options, session, app.serviceManager.contents);
        kernels.set(kernel.id, kernel);
        kernel.disposed.connect(() => kernels.delete(kernel.id));
        return Promise.resolve(kernel);
      },
    });
    // Lite's own interrupt only drops the cells that wait.
    const dropWaiting = client.interrupt.bind(client);
    client.interrupt = async (id) => {
      await dropWaiting(id);
      kernels.get(id)?.interrupt();
    };
  },
};

async function start(): Promise<void> {
  const replaced = new Set(lite.map((plugin) => plugin.provides).filter(Boolean));
  const plugins = [...lab.filter((plugin) => !replaced.has(plugin.provides)), ...lite];
  const pluginRegistry = new PluginRegistry();
  pluginRegistry.registerPlugins(plugins.filter(({ id }) => !unwanted.some((pattern) => pattern.test(id))));
  const serviceManager = await pluginRegistry.resolveRequiredService(IServiceManager);
  const app = new JupyterLab({ pluginRegistry, serviceManager });
  app.registerPlugin(kernelPlugin);
  Object.assign(window, { jupyterapp: app });
  await app.start();
}

void start();
