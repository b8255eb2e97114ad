// Our extension of JupyterLab: the start page, and what a live view needs. See view.js and docs/architecture.md.

const PACKAGES = ["notebook", "apputils", "coreutils", "services", "launcher", "ui-components"].map((name) => `@jupyterlab/${name}`);
const LOOK_EVERY = 2000;

// With the query that keeps this file from the browser's cache. A plain `import` would drop it.
const address = (name) => new URL(name + new URL(import.meta.url).search, import.meta.url);

export default async function plugin(load) {
  document.head.append(Object.assign(document.createElement("link"), { rel: "stylesheet", href: address("lab.css") }));
  const parts = await Promise.all([
    ...[...PACKAGES, "@lumino/widgets", "@lumino/coreutils"].map(load),
    ...["calculation", "documents", "inputs", "start"].map((name) => import(address(`${name}.js`))),
  ]);
  const lab = Object.assign({ ask }, ...parts);

  async function ask(request, body = {}) {
    const settings = lab.ServerConnection.makeSettings();
    const init = { method: "POST", body: JSON.stringify(body) };
    const response = await lab.ServerConnection.makeRequest(`${settings.baseUrl}infillcalc/${request}`, init, settings);
    const answer = response.ok ? await response.json() : { error: `The server answered ${response.status}.` };
    if (answer.error) throw new Error(answer.error);
    return answer;
  }

  return {
    id: "infillcalc:plugin",
    autoStart: true,
    requires: [lab.INotebookTracker],
    optional: [lab.ILauncher],
    activate(app, notebooks, launcher) {
      lab.app = app;
      lab.addStartPage(lab, launcher);
      const calculations = new Set();
      notebooks.widgetAdded.connect((_, panel) => {
        const calculation = new lab.Calculation(lab, panel);
        calculations.add(calculation);
        panel.disposed.connect(() => calculations.delete(calculation));
      });
      window.infillcalcHost = (id) => [...calculations].map((calculation) => calculation.hostOf(id)).find(Boolean);

      const look = () => {
        if (document.hidden) return;
        lab.refreshViewers(lab);
        calculations.forEach((calculation) => calculation.look());
      };
      setInterval(look, LOOK_EVERY);
      app.shell.currentChanged?.connect(look);
      window.addEventListener("focus", look);
      window.addEventListener("blur", () => calculations.forEach((calculation) => calculation.saveEdits()));
    },
  };
}
