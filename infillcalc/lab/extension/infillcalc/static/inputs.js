// A form's inputs are kept in its cell's metadata, and outputs count only if they were made from those.

export const outputsOf = (cell) => Array.from({ length: cell.outputs?.length ?? 0 }, (_, at) => cell.outputs.get(at));
const storedBy = (output) => output.metadata?.infillcalc ?? {};
const recordsOf = (cell) => outputsOf(cell).map(storedBy).filter((stored) => stored.record);

// As `is_outdated` in export/content/outputs.py.
function isOutdated({ JSONExt: { deepEqual } }, stored, cell) {
  const kept = cell.getMetadata("infillcalc") ?? {};
  return Boolean(kept.earlier) && !stored.apart && deepEqual(kept.parameters, stored.parameters) && !deepEqual(kept.typed, stored.typed);
}

export const hasOutdatedResults = (lab, cell) => recordsOf(cell).some((stored) => isOutdated(lab, stored, cell));

/** For a cell as it comes from its file. `opening` tells the kernel that nothing it remembers is newer. */
export function prepare(lab, cell, opening) {
  let kept = cell.getMetadata("infillcalc") ?? {};
  for (const stored of recordsOf(cell).slice(-1)) {
    const results = { sheet: stored.record.sheet, typed: stored.typed, parameters: stored.parameters };
    const [used, other] = isOutdated(lab, stored, cell) ? [kept, results] : [results, kept];
    // Where the file holds two sets of inputs, Undo gives the one that is not used.
    const step = { typed: other.typed, aside: kept.aside ?? {}, routes: {} };
    const differ = kept.earlier && !lab.JSONExt.deepEqual(used.typed, other.typed);
    kept = { ...kept, ...used, ...(differ && { earlier: [...kept.earlier, step] }) };
  }
  cell.setMetadata("infillcalc", { ...kept, opening });
  // A widget that was saved is dead, or belongs to another tab.
  const blank = { output_type: "display_data", data: { "text/plain": "" }, metadata: {} };
  outputsOf(cell).forEach((output, at) => output.metadata?.infillcalc_view && cell.outputs.set(at, blank));
}

export function hideWhatIsStale(lab, notebook) {
  const current = notebook.widgets.flatMap(({ model }) => recordsOf(model).filter((stored) => !isOutdated(lab, stored, model)));
  // With its form cut, the working is all that is left of the inputs, and running it again would wipe that.
  const hasInputs = notebook.widgets.some(({ model }) => recordsOf(model).length);
  for (const cell of notebook.widgets) {
    outputsOf(cell.model).map(storedBy).forEach((stored, at) => {
      const showsResults = "fingerprint" in stored && Boolean(stored.blocks?.length || "svg" in stored);
      const isStale = hasInputs && showsResults && !current.some(({ fingerprint }) => fingerprint === stored.fingerprint);
      cell.outputArea.widgets[at]?.toggleClass("infillcalc-outdated", isStale);
    });
  }
}
