// The browser's side of view.py. `host` is our JupyterLab extension; without it, all but saving and links works.

const LARGEST_UPLOAD = 9e6; // Jupyter's server drops the connection at 10 MB
const REPEATABLE = ["undo", "redo"];
const hostOf = (model) => window.infillcalcHost?.(model.get("shown").id);
const keyOf = (node) => node?.dataset?.key;
const addressOf = (control) => ({ ...control.dataset, of: control.closest("[data-of]")?.dataset.of });

// Change only what differs, so that the focus, the scroll and any half-typed text stay. They stay with their
// `data-key`, such as a row, when those before it come and go.
function morph(old, fresh, isCurrent) {
  const wanted = [...fresh.childNodes];
  const keys = new Set(wanted.map(keyOf));
  const keyed = new Map([...old.childNodes].filter(keyOf).map((node) => [keyOf(node), node]));
  keyed.forEach((node, key) => keys.has(key) || node.remove());
  wanted.forEach((next, at) => {
    const here = old.childNodes[at] ?? null;
    const node = keyOf(next) ? keyed.get(keyOf(next)) : !keyOf(here) && here;
    if (!node) return old.insertBefore(next, here);
    if (node !== here) old.insertBefore(node, here);
    if (node.nodeName !== next.nodeName || node.dataset?.name !== next.dataset?.name) return node.replaceWith(next);
    if (node.nodeType === Node.TEXT_NODE) return node.data === next.data || (node.data = next.data);
    if (node.dataset.markdown ?? next.dataset.markdown) return node.dataset.markdown === next.dataset.markdown || node.replaceWith(next);
    const value = next.value;
    const names = new Set([...node.getAttributeNames(), ...next.getAttributeNames()]);
    // Whether a group is open is the reader's choice, until it has something to show them.
    if (!next.hasAttribute("data-urgent")) names.delete("open");
    for (const name of names) {
      const text = next.getAttribute(name);
      if (text === null) node.removeAttribute(name);
      else if (text !== node.getAttribute(name)) node.setAttribute(name, text);
    }
    morph(node, next, isCurrent);
    if (node.matches("input, select") && isCurrent && !node.isTyping && node.value !== value) node.value = value;
  });
  while (old.childNodes.length > wanted.length) old.lastChild.remove();
}

// About the pointer, or else the middle. The drawing then scrolls.
function zoom(el, factor, pointer) {
  const canvas = el.querySelector(".infillcalc-canvas");
  const box = canvas.getBoundingClientRect();
  const [x, y] = pointer ? [pointer.clientX - box.left, pointer.clientY - box.top] : [box.width / 2, box.height / 2];
  const before = el.style.getPropertyValue("--zoom") || 1;
  const after = Math.min(Math.max(before * factor, 1), 12);
  const [left, top] = [canvas.scrollLeft + x, canvas.scrollTop + y];
  el.style.setProperty("--zoom", after);
  canvas.scrollTo((left * after) / before - x, (top * after) / before - y);
}

export default () => {
  let sent = 0;
  const views = new Set();
  // An answer must not pass for that of a change which Python has not seen, as when its kernel has stopped.
  const markWaiting = (model) =>
    views.forEach((el) => {
      const notebook = el.closest(".jp-Notebook");
      el.classList.toggle("infillcalc-waiting", model.get("shown").seen < sent);
      notebook?.classList.toggle("infillcalc-unanswered", Boolean(notebook.querySelector(".infillcalc-waiting .infillcalc-form")));
    });
  const next = (model) => Math.max(sent, model.get("shown").seen) + 1;
  const send = (model, message, buffers) => {
    sent = next(model);
    markWaiting(model);
    model.send({ ...message, number: sent, place: hostOf(model)?.place() }, undefined, buffers);
  };

  function initialize({ model }) {
    model.on("change:kept", () => hostOf(model)?.keep(model.get("kept")));
    model.on("msg:custom", async (message) => {
      if (message.do === "open") hostOf(model)?.open(message.name);
      // Every tab on this kernel hears it, but only one has the view.
      if (message.do === "save" && hostOf(model)) {
        await hostOf(model).save();
        send(model, message.then);
      }
    });
  }

  function render({ model, el }) {
    el.classList.add("infillcalc-view");
    el.tabIndex = -1; // or a click beside the boxes would give the keys to the cell
    views.add(el);
    const draw = () => {
      const fresh = document.createElement("template");
      fresh.innerHTML = model.get("shown").html;
      const before = el.querySelector(".infillcalc-editor");
      morph(el, fresh.content, model.get("shown").seen >= sent);
      markWaiting(model);
      const editor = el.querySelector(".infillcalc-editor");
      if (editor && editor !== before) editor.closest(".infillcalc-inputs").scrollTop = 0;
      for (const part of el.querySelectorAll("[data-markdown]:empty")) {
        part.textContent = part.dataset.markdown;
        hostOf(model)?.typeset?.(part);
      }
      el.querySelector("[data-reveal] :is(input, select)")?.focus();
    };
    draw();
    model.on("change:shown", draw);

    const host = hostOf(model);
    if (host) {
      host.startFrom?.(model.get("kept"));
      model.send({ place: host.place() });
      if (el.querySelector(".infillcalc-stage")) host.widen?.();
      // What was typed into this cell's last view, whose kernel never answered.
      for (const entry of host.entries?.splice(0) ?? []) entry.isAnswered() || send(model, entry.message);
    }
    requestAnimationFrame(() => markWaiting(model));

    el.addEventListener("input", ({ target }) => {
      if (!target.isTyping) target.address = addressOf(target);
      target.isTyping = true;
    });
    el.addEventListener("focusout", ({ target }) => (target.isTyping = false));
    const commit = (box) => {
      if (box.isTyping || box.type !== "text") {
        const message = { ...(box.isTyping ? box.address : addressOf(box)), value: box.value };
        const number = next(model);
        box.isTyping = false;
        // First, as sending throws if there is no kernel.
        hostOf(model)?.entries?.push({ message, isAnswered: () => model.get("shown").seen >= number });
        send(model, message);
      }
    };
    el.addEventListener("change", async ({ target }) => {
      const file = target.files?.[0];
      if (!file) return commit(target);
      if (file.size > LARGEST_UPLOAD) send(model, { do: "too_large", value: file.name });
      else send(model, { ...target.dataset, value: file.name }, [await file.arrayBuffer()]);
      target.value = "";
    });
    el.addEventListener("click", (event) => {
      const box = event.target.closest(".infillcalc-field > label")?.parentNode.querySelector("input, select");
      box?.focus();
      box?.select?.();
      if (event.target.dataset.zoom) zoom(el, event.target.dataset.zoom);
      const target = event.target.closest("[data-do]:not(input, select)");
      if (!target) return;
      event.preventDefault();
      // The second half of a double click would repeat the first, or hit whatever has taken its place.
      if (event.detail > 1 && !REPEATABLE.includes(target.dataset.do)) return;
      if (["open", "download"].includes(target.dataset.do)) hostOf(model)?.[target.dataset.do](target.dataset.name);
      else if (target.matches(".infillcalc-target") && (event.shiftKey || event.ctrlKey || event.metaKey)) send(model, { ...addressOf(target), value: "too" });
      else send(model, addressOf(target));
    });
    el.addEventListener("wheel", (event) => {
      if (!(event.ctrlKey || event.metaKey) || !event.target.closest(".infillcalc-canvas")) return;
      event.preventDefault();
      zoom(el, 2 ** (-event.deltaY / 300), event);
    }, { passive: false });
    el.addEventListener("keydown", (event) => {
      event.stopPropagation(); // to JupyterLab each letter is a command, such as Cut Cell
      const key = (event.ctrlKey || event.metaKey ? "Ctrl " : "") + event.key.toLowerCase();
      const press = (button) => button?.dispatchEvent(new MouseEvent("click", { bubbles: true, cancelable: true, shiftKey: event.shiftKey }));
      if (key === "enter" && event.target.type === "text") {
        commit(event.target); // JupyterLab keeps Enter from ending an entry by itself
        if (event.target.matches("[data-submits]")) press(event.target.nextElementSibling);
      } else if (key === "enter" && event.target.matches("[role=button]")) press(event.target);
      else if (key === "Ctrl s" && hostOf(model)) hostOf(model).save();
      else if (["Ctrl z", "Ctrl y"].includes(key) && !event.target.isTyping) {
        press(el.querySelector(key === "Ctrl z" && !event.shiftKey ? "[data-do=undo]" : "[data-do=redo]"));
      } else return;
      event.preventDefault();
    });
  }

  return { initialize, render };
};
