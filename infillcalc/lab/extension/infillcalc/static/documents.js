// Tabs that follow their files. By itself JupyterLab shows a file as it was when its tab was opened.

const viewers = (app) =>
  [...app.shell.widgets("main")].filter(
    ({ context, content }) => /\.(pdf|html|csv)$/i.test(context?.path) && !content.editor && !context.model.dirty,
  );

/** "same", "changed" or "gone"; and "same" if the server does not answer. */
export async function onDisk({ app }, context) {
  const get = (more) => app.serviceManager.contents.get(context.path, { content: false, ...more });
  try {
    if (!context.isReady || (await get()).last_modified === context.contentsModel.last_modified) return "same";
    // A folder that is synchronised has its files' times changed.
    const { hash } = await get({ hash: true });
    return hash && hash === context.contentsModel.hash ? "same" : "changed";
  } catch (error) {
    return error.response?.status === 404 ? "gone" : "same";
  }
}

const busy = new WeakSet();

export function refreshViewers(lab) {
  viewers(lab.app).filter((viewer) => !busy.has(viewer)).forEach(async (viewer) => {
    busy.add(viewer);
    const { context } = viewer;
    const { path } = context;
    const state = await onDisk(lab, context);
    if (!viewer.isDisposed && path === context.path && !context.model.dirty) {
      if (state === "gone") viewer.dispose();
      if (state === "changed") await context.revert().catch(() => null);
    }
    busy.delete(viewer);
  });
}

export function openAfresh({ app }, path) {
  viewers(app).filter((viewer) => viewer.context.path === path).forEach((viewer) => viewer.dispose());
  return app.commands.execute("docmanager:open", { path });
}
