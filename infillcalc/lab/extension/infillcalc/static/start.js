// The start page. The server writes its HTML.

export function addStartPage({ app, ask, homeIcon, showErrorMessage, Notification, PageConfig, Widget }, launcher) {
  const page = new (class extends Widget {
    async onAfterShow() {
      this.node.innerHTML = (await ask("start")).html;
    }
  })();
  page.id = "infillcalc-start";
  Object.assign(page.title, { label: "Start", icon: homeIcon, closable: true });
  page.node.addEventListener("click", async (event) => {
    const { do: action, ...body } = event.target.closest("[data-do]")?.dataset ?? {};
    if (!action) return;
    event.preventDefault();
    if (event.detail > 1) return; // a double click makes one notebook
    try {
      const path = action === "open" ? body.name : (await ask(action, body)).path;
      await app.commands.execute("docmanager:open", { path });
    } catch (error) {
      showErrorMessage("It could not be opened", error);
    }
  });
  const show = (activate) => {
    if (!page.isAttached) app.shell.add(page, "main", { activate: false });
    if (activate) app.shell.activateById(page.id);
    page.onAfterShow();
  };
  app.commands.addCommand("infillcalc:start", { label: "infillcalc", icon: homeIcon, execute: () => show(true) });
  launcher?.add({ command: "infillcalc:start", category: "Other", rank: 0 });
  if (!PageConfig.getOption("infillcalcStart")) return;
  // `lab` fetches no news, so JupyterLab need not ask.
  Notification.manager.changed.connect((manager, { type, notification }) => {
    if (type === "added" && /Jupyter news/.test(notification.message)) setTimeout(() => manager.dismiss(notification.id));
  });
  app.restored.then(() => {
    const isLauncher = (widget) => widget.id.startsWith("launcher");
    const open = [...app.shell.widgets("main")];
    show(open.every(isLauncher));
    open.filter(isLauncher).forEach((widget) => widget.close());
  });
}
