// What JupyterLab expects of a prebuilt extension, written by hand: `init` hands over its shared packages.
// Browsers keep an extension's files for a year without asking again. So this file is named after its content,
// and the others are fetched under a new address each time.
(() => {
  const plugin = new URL(`plugin.js?at=${Date.now()}`, document.currentScript.src);
  let shared;
  const load = async (name) => (await Object.values(shared[name])[0].get())();
  (window._JUPYTERLAB ??= {}).infillcalc = {
    init: (scope) => void (shared = scope),
    async get() {
      const made = await (await import(plugin)).default(load);
      return () => ({ __esModule: true, default: made });
    },
  };
})();
