// One open notebook. If it is a calculation, it opens live with its code hidden, and is saved as it changes.

const HAS_A_VIEW = /\.form\(\)|\bsliders\(|\bopen_schedule\(|\.ask\(/;
const SAVE_AFTER = 1500;
const NARROW = 1200; // pixels, under which a drawing takes the file browser's room
// IPython imports from the notebook's folder first, so even `import infillcalc` could run a file that lies there.
const LEAVE_THE_FOLDER = `exec("""
import sys
sys.path[:] = filter(None, sys.path)
try:
    shell.extension_manager.load_extension("infillcalc.notebook.own_modules")
except ImportError:
    sys.path.append("")
    raise
""", {"shell": get_ipython()})`;

const sourceOf = (cell) => cell.sharedModel.getSource();
const element = (name, properties) => Object.assign(document.createElement(name), properties);

export class Calculation {
  #lab;
  #panel;
  #codeButton;
  #notices = new Map();
  #turn = Promise.resolve();
  #timer;
  #isTouched = false;
  #isLoading = true;
  #runs = 0;
  #outdatedLooks = 0;
  #entries = new Map(); // for each cell, what was typed in its view

  constructor(lab, panel) {
    this.#lab = lab;
    this.#panel = panel;
    const { context } = panel;
    const revert = context.revert.bind(context);
    context.revert = async () => {
      this.#isLoading = true;
      try {
        await revert();
      } finally {
        if (!panel.isDisposed) this.#loaded();
      }
    };
    context.ready.then(() => this.#loaded());
  }

  get #cells() {
    return [...(this.#panel.model?.cells ?? [])];
  }

  get #code() {
    return this.#cells.filter((cell) => cell.type === "code").map(sourceOf);
  }

  get #isCodeHidden() {
    return this.#panel.hasClass("infillcalc-no-code");
  }

  // Looking at a calculation must not rewrite its file.
  #quietly(change) {
    const { model } = this.#panel;
    const wasDirty = model.dirty;
    change();
    model.dirty = wasDirty;
  }

  // The file has been read, for the first time or again. All that is shown must now come from it.
  async #loaded() {
    const lab = this.#lab;
    const code = this.#code.join("\n");
    const hasAView = code.includes("infillcalc") && HAS_A_VIEW.test(code);
    clearTimeout(this.#timer);
    this.#isTouched = false;
    this.#entries.clear();
    this.#notices.forEach((notice) => notice.dispose());
    if (hasAView) {
      if (!this.#codeButton) this.#adopt();
      if (this.#cells.some((cell) => lab.hasOutdatedResults(lab, cell))) {
        this.#notify("saved", "This was saved with working from other values than its form's. The form's are used, and Undo gives the others.");
      }
      const opening = lab.UUID.uuid4();
      const cells = this.#cells.filter((cell) => cell.type === "code" && (HAS_A_VIEW.test(sourceOf(cell)) || /\bopen_sheet\(/.test(sourceOf(cell))));
      this.#quietly(() => cells.forEach((cell) => lab.prepare(lab, cell, opening)));
    }
    this.#isLoading = false;
    const [isDamaged, hasRun] = await Promise.all([this.#offerRepair(), hasAView && this.#runIfShipped()]);
    if (hasAView && !hasRun && !isDamaged && !this.#panel.isDisposed) {
      this.#hideCode(false);
      this.#notify("run", "This notebook has code that is not infillcalc's, so it was not run. If you trust it, click Run.");
    }
  }

  #adopt() {
    const panel = this.#panel;
    const tools = [
      ["Start page", () => this.#lab.app.commands.execute("infillcalc:start")],
      ["Run", () => this.#run()],
      ["", () => this.#hideCode(!this.#isCodeHidden)],
    ];
    tools.forEach(([textContent, onclick], at) => {
      this.#codeButton = element("button", { textContent, onclick, className: "infillcalc-tool" });
      panel.toolbar.insertItem(at, `infillcalc-${at}`, new this.#lab.Widget({ node: this.#codeButton }));
    });
    this.#hideCode(true);
    this.#shieldTheCells();
    typesetWhenNear(panel.content);
    // A save that starts during another takes that one's writing for someone else's, and asks whether to overwrite it.
    const save = panel.context.save.bind(panel.context);
    panel.context.save = () => this.#inTurn(save);

    for (const kind of ["input", "paste", "drop"]) panel.node.addEventListener(kind, () => (this.#isTouched = true), true);
    let frame;
    panel.model.contentChanged.connect(() => {
      if (this.#isTouched && this.#isCodeHidden) this.#saveSoon();
      cancelAnimationFrame(frame);
      frame = requestAnimationFrame(() => panel.isDisposed || this.#lab.hideWhatIsStale(this.#lab, panel.content));
    }, panel);
    let isRestarting = false;
    panel.sessionContext.statusChanged.connect((_, status) => {
      if (status.endsWith("restarting")) isRestarting = true;
      else if (status === "idle" && isRestarting) {
        isRestarting = false;
        if (this.#isCodeHidden) this.#runIfShipped();
      }
    }, panel);
  }

  #hideCode(isHidden) {
    const { content } = this.#panel;
    this.#panel.toggleClass("infillcalc-no-code", isHidden);
    this.#codeButton.textContent = isHidden ? "Show code" : "Hide code";
    content.node.toggleAttribute("data-jp-suppress-context-menu", isHidden);
    if (isHidden) content.widgets.forEach((cell) => cell.model.type === "markdown" && (cell.rendered = true));
  }

  // To JupyterLab each letter is a command, such as Cut Cell, and a double click opens a text for editing.
  #shieldTheCells() {
    const { node } = this.#panel;
    node.addEventListener("keydown", (event) => {
      if (!this.#isCodeHidden) return;
      event.stopPropagation();
      if ((event.ctrlKey || event.metaKey) && event.key.toLowerCase() === "s") {
        event.preventDefault();
        this.#save();
      }
    });
    node.addEventListener("dblclick", (event) => this.#isCodeHidden && event.target.closest(".jp-MarkdownCell") && event.stopPropagation(), true);
  }

  #notify(kind, text, label = "Close", action = () => null) {
    const node = element("div", { textContent: text, className: "infillcalc-notice" });
    const notice = new this.#lab.Widget({ node });
    node.append(element("button", { textContent: label, onclick: () => (notice.dispose(), action()) }));
    this.#notices.get(kind)?.dispose();
    this.#notices.set(kind, notice);
    this.#panel.contentHeader.addWidget(notice);
  }

  async #offerRepair() {
    const { ask, showErrorMessage } = this.#lab;
    const { context } = this.#panel;
    const cells = this.#cells.map((cell) => ({ cell_type: cell.type, source: sourceOf(cell), metadata: { tags: cell.getMetadata("tags") } }));
    if (!cells.some(({ source }) => /infillcalc|page\.show|A schedule of walls/.test(source))) return false;
    const { damage } = await ask("damage", { cells }).catch(() => ({}));
    if (!damage || this.#panel.isDisposed) return false;
    this.#notify("repair", damage, "Repair it", async () => {
      try {
        if (this.#panel.model.dirty) await context.save();
        const { outcome } = await ask("repair", { name: context.localPath });
        await context.revert();
        this.#notify("repaired", outcome);
      } catch (error) {
        showErrorMessage("It could not be repaired", error);
      }
    });
    return true;
  }

  async #kernel() {
    const { sessionContext, model } = this.#panel;
    await sessionContext.ready;
    if (sessionContext.hasNoKernel) await sessionContext.changeKernel({ name: model.defaultKernelName });
    return sessionContext.session?.kernel;
  }

  async #run() {
    const { content, sessionContext } = this.#panel;
    this.#notices.get("run")?.dispose();
    this.#runs++;
    try {
      await this.#kernel();
      // Not Run All, which scrolls to the end.
      await this.#lab.NotebookActions.runCells(content, content.widgets, sessionContext);
    } finally {
      this.#runs--;
    }
  }

  async #runIfShipped() {
    const panel = this.#panel;
    if (panel.isDisposed) return false;
    const [code, wasClean] = [this.#code, !panel.model.dirty];
    const { shipped } = await this.#lab.ask("shipped", { code }).catch(() => ({}));
    if (!shipped || panel.isDisposed) return false;
    // All that it holds is in its file, so its kernel need not outlive its tab.
    panel.sessionContext.kernelPreference = { ...panel.sessionContext.kernelPreference, shutdownOnDispose: true };
    const leaving = (await this.#kernel())?.requestExecute({ code: LEAVE_THE_FOLDER, silent: true, stop_on_error: false });
    await leaving?.done.catch(() => null);
    // The code may have been changed while the kernel started.
    if (!leaving || JSON.stringify(code) !== JSON.stringify(this.#code)) return false;
    await this.#run();
    if (wasClean && !panel.isDisposed && !this.#isTouched) panel.model.dirty = false;
    return true;
  }

  #inTurn(work) {
    return (this.#turn = this.#turn.catch(() => null).then(() => (this.#panel.context.isDisposed ? undefined : work())));
  }

  #save() {
    clearTimeout(this.#timer);
    return this.#panel.isDisposed ? null : this.#panel.context.save().catch(() => null); // JupyterLab reports a failure itself
  }

  #saveSoon() {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.saveEdits(), SAVE_AFTER);
  }

  saveEdits() {
    if (this.#isTouched && this.#panel.model?.dirty && (this.#isCodeHidden || this.#timer)) this.#save();
    this.#timer = null;
  }

  /** Follow a file that another tab has saved, and mend working that no longer follows its form. */
  async look() {
    const [lab, panel] = [this.#lab, this.#panel];
    if (!this.#codeButton || !panel.isVisible || this.#isLoading || this.#runs) return;
    const hasEdits = () => panel.model?.dirty && (this.#isTouched || !this.#isCodeHidden);
    // In turn, or our own save would look like another's.
    await this.#inTurn(async () => {
      if (!hasEdits() && (await lab.onDisk(lab, panel.context)) === "changed" && !hasEdits() && !panel.isDisposed) {
        await panel.context.revert();
      }
    }).catch(() => null);
    const isOutdated = !this.#runs && this.#cells.some((cell) => lab.hasOutdatedResults(lab, cell));
    this.#outdatedLooks = isOutdated ? this.#outdatedLooks + 1 : 0;
    if (this.#outdatedLooks === 2) this.#runIfShipped();
  }

  /** What the view with this id may ask of JupyterLab, if it is in this notebook. */
  hostOf(id) {
    const lab = this.#lab;
    const cell = this.#cells.find((cell) => lab.outputsOf(cell).some((output) => output.metadata.infillcalc_view === id));
    if (!cell || this.#isLoading) return undefined;
    const store = (state) => {
      const { opening, ...before } = cell.getMetadata("infillcalc") ?? {};
      if (!lab.JSONExt.deepEqual(before, state)) cell.setMetadata("infillcalc", { ...state, ...(opening && { opening }) });
    };
    if (!this.#entries.has(cell.id)) this.#entries.set(cell.id, []);
    return {
      entries: this.#entries.get(cell.id),
      save: () => this.#save(),
      startFrom: (state) => this.#quietly(() => store(state)),
      keep: (state) => {
        store(state);
        this.#isTouched = true;
        this.#saveSoon();
      },
      widen: () => this.#panel.isVisible && this.#panel.node.clientWidth < NARROW && lab.app.shell.collapseLeft?.(),
      typeset: async (node) => {
        const { rendermime } = this.#panel.content;
        const renderer = rendermime.createRenderer("text/markdown");
        await renderer.renderModel(rendermime.createModel({ data: { "text/markdown": node.textContent }, trusted: false }));
        node.replaceChildren(renderer.node);
        rendermime.latexTypesetter.typeset(renderer.node);
      },
      open: (path) => lab.openAfresh(lab, path),
      download: async (path) => element("a", { href: await lab.app.serviceManager.contents.getDownloadUrl(path), download: "" }).click(),
      place: () => ({ root: lab.PageConfig.getOption("serverRoot"), base: lab.PageConfig.getBaseUrl(), path: this.#panel.context.localPath }),
    };
  }
}

// Typesetting a whole calculation at each change would hold up the next keystroke for a second.
function typesetWhenNear({ rendermime, outerNode }) {
  const typesetter = rendermime.latexTypesetter;
  const typeset = (entries) => {
    for (const { target } of entries.filter((entry) => entry.isIntersecting)) {
      near.unobserve(target);
      typesetter?.typeset(target);
    }
  };
  const near = new IntersectionObserver(typeset, { root: outerNode, rootMargin: "600px" });
  rendermime.latexTypesetter = { typeset: (node) => [...node.children].forEach((part) => near.observe(part)) };
}
