"""`infillcalc lab` in Chromium, for the tests and the benchmark. No outside address can be reached.

INFILLCALC_PYTHON tests another installation, SCREENSHOTS names a folder for pictures, and DARK sets the theme.
"""

import json
import os
import re
import secrets
import shutil
import socket
import subprocess
import sys
import time
from contextlib import contextmanager, suppress
from pathlib import Path

import psutil
from playwright.sync_api import expect, sync_playwright

CHROMIUM = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
PYTHON = os.environ.get("INFILLCALC_PYTHON", sys.executable)
_QUIET = "gpu quic background-networking component-update sync"
expect.set_options(timeout=60_000)


class Lab:
    def __init__(self, page, address, folder, server):
        self.page, self.address, self.folder, self.server = page, address, folder, server
        self.panel = page.locator(".jp-NotebookPanel:has(.jp-Notebook:visible)")
        self.start = page.locator(".infillcalc-start")
        self.banner = self.panel.locator(".infillcalc-banner").first
        self.status = self.panel.locator(".infillcalc-status")
        self.working = (
            self.panel.locator(".jp-OutputArea .jp-RenderedMarkdown").filter(has_text="Governing").first
        )
        self.requests = []
        page.on("request", lambda request: self.requests.append(request.url))

    @property
    def outside(self):
        return [url for url in self.requests if url.startswith("http") and "//127.0.0.1:" not in url]

    def home(self):
        self.tab("Start")
        return self.start

    def begin(self, card, button):
        self.home().get_by_role("region", name=card).get_by_role("button", name=button).click()

    def open(self, path):
        self.menu("File", "Open from Path…")
        self.page.locator(".jp-Dialog input").fill(path)
        self.page.keyboard.press("Enter")

    def tab(self, name):
        self.page.get_by_role("tab", name=name, exact=True).click()

    def saved(self):
        expect(self.page.locator(".lm-mod-current.jp-mod-dirty")).to_have_count(0)

    def save(self):
        """Once the last figure is in, so that nothing is left to save later."""
        expect(self.panel.locator(".infillcalc-waiting, .infillcalc-outdated")).to_have_count(0)
        self.page.keyboard.press("Control+s")
        self.saved()

    def click(self, name):
        self.panel.get_by_role("button", name=name).first.click()

    def menu(self, title, item):
        self.page.locator(".lm-MenuBar-itemLabel").get_by_text(title, exact=True).click()
        self.page.locator(".lm-Menu-itemLabel").get_by_text(item, exact=True).click()

    def field(self, name):
        return self.panel.locator(f".infillcalc-input-{name}").locator("input, select").first

    def type(self, name, text):
        self.field(name).fill(text)
        self.field(name).press("Enter")

    def answered(self):
        expect(self.panel.locator(".infillcalc-waiting")).to_have_count(0)

    def give(self, **inputs):
        """Each in its box or menu, whose group is opened first."""
        for name, text in inputs.items():
            if not (box := self.field(name)).is_visible():
                self.answered()
                box.locator("xpath=ancestor::details[not(@open)]/summary").evaluate_all(
                    "all => all.map(s => s.click())"
                )
            box.select_option(text) if box.evaluate("box => box.matches('select')") else self.type(name, text)
        self.answered()

    def drawn(self, words):
        """Whatever in the drawing has a title that starts so."""
        return self.panel.locator(".infillcalc-target", has_text=re.compile("^" + words.replace("/", r"\/")))

    def pick(self, *titles):
        """The first with a click, and the others with Shift."""
        for at, words in enumerate(titles):
            self.drawn(words).click(modifiers=["Shift"] * bool(at))
        self.answered()

    def close(self):
        """Once the notebook has nothing unsaved, which needs no click."""
        self.saved()
        self.menu("File", "Close Tab")

    def kernels(self, depth=1):
        """The notebooks' kernels, or at a depth of 2 those that they have started."""

        def is_kernel(process):
            return "ipykernel_launcher" in process.cmdline()

        found = []
        for process in self.server.children(recursive=True):
            with suppress(psutil.Error):
                if is_kernel(process) and any(map(is_kernel, process.parents())) == (depth == 2):
                    found.append(process)
        return found

    @contextmanager
    def paused(self, depth=1):
        """Kernels stand still, as during a long calculation."""
        kernels = self.until(lambda: self.kernels(depth))
        for kernel in kernels:
            kernel.suspend()
        try:
            yield
        finally:
            for kernel in kernels:
                kernel.resume()

    def until(self, find):
        for _ in range(1200):
            if found := find():
                return found
            self.page.wait_for_timeout(50)
        raise AssertionError("It never came.")

    def picture(self, name):
        if folder := os.environ.get("SCREENSHOTS"):
            self.page.wait_for_timeout(1500)
            self.page.screenshot(path=Path(folder) / f"{name}{'-dark' * ('DARK' in os.environ)}.png")


def _serve(command, folder, home, port, token):
    settings = {"ip": "127.0.0.1", "port": port, "port_retries": 0, "open_browser": False, "allow_root": True}
    config = {
        "ServerApp": settings,
        "LabApp": {"open_browser": False, "extension_manager": "readonly"},
        "IdentityProvider": {"token": token},
    }
    themes = home / "CONFIG/lab/user-settings/@jupyterlab/apputils-extension/themes.jupyterlab-settings"
    themes.parent.mkdir(parents=True)
    themes.write_text(
        json.dumps({"theme": f"JupyterLab {'Dark' if 'DARK' in os.environ else 'Light'}"}), "utf-8"
    )
    (home / "CONFIG/jupyter_config.json").write_text(json.dumps(config), encoding="utf-8")
    places = {f"JUPYTER_{kind}_DIR": str(home / kind) for kind in ("CONFIG", "DATA", "RUNTIME")}
    environment = {k: v for k, v in os.environ.items() if k != "INFILLCALC_BATCH"} | places
    with (home / "lab.log").open("wb") as log:
        server = subprocess.Popen([PYTHON, "-m", *command], cwd=folder, env=environment, stderr=log)
    while server.poll() is None:
        with socket.socket() as probe:
            if probe.connect_ex(("127.0.0.1", port)) == 0:
                return server
        time.sleep(0.1)
    raise AssertionError((home / "lab.log").read_text(encoding="utf-8"))


@contextmanager
def open_lab(folder, home):
    # Another installation is started as Binder starts it.
    command = ["jupyterlab"] if "INFILLCALC_PYTHON" in os.environ else ["infillcalc", "lab", "."]
    with socket.socket() as free:
        free.bind(("127.0.0.1", 0))
        port = free.getsockname()[1]
    token = secrets.token_hex()
    server = _serve(command, folder, home, port, token)
    try:
        with sync_playwright() as playwright:
            flags = ["--no-first-run", *(f"--disable-{name}" for name in _QUIET.split())]
            flags.append("--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1")
            browser = playwright.chromium.launch(executable_path=CHROMIUM, args=flags)
            page = browser.new_context(viewport={"width": 1440, "height": 900}).new_page()
            page.context.set_default_timeout(60_000)
            page.on("dialog", lambda dialog: dialog.accept())
            lab = Lab(page, f"http://127.0.0.1:{port}/lab?token={token}", folder, psutil.Process(server.pid))
            page.goto(lab.address)
            yield lab
    finally:
        for process in [*psutil.Process(server.pid).children(recursive=True), server]:
            process.kill()
