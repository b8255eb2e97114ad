"""The product in real JupyterLab. INFILLCALC_PYTHON tests another installation; SCREENSHOTS keeps pictures."""

import json
import os
import secrets
import shutil
import socket
import subprocess
import sys
import time
from pathlib import Path

import psutil
import pytest
from playwright.sync_api import expect, sync_playwright
from pypdf import PdfReader

from infillcalc.folders import templates_folder

ROOT = Path(__file__).parent.parent
CHROMIUM = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
QUIET = "gpu quic background-networking component-update sync"
pytestmark = pytest.mark.skipif(not (CHROMIUM or os.environ.get("CI")), reason="no Chromium on PATH")
expect.set_options(timeout=60_000)


class Lab:
    def __init__(self, page, address, folder):
        self.page, self.address, self.folder = page, address, folder
        self.panel = page.locator(".jp-NotebookPanel:not(.lm-mod-hidden)")

    def command(self, name):
        self.page.evaluate("name => { window.jupyterapp.commands.execute(name); }", name)

    def open(self, name):
        self.page.goto(self.address.replace("/lab?", f"/lab/workspaces/{Path(name).stem}/tree/{name}?"))
        self.page.wait_for_function(
            "window.jupyterapp?.shell.currentWidget?.sessionContext?.session?.kernel?.status === 'idle'"
        )

    def run_all(self):
        self.page.evaluate("window.jupyterapp.commands.execute('notebook:run-all-cells').then(() => 0)")
        self.page.evaluate("window.jupyterapp.shell.currentWidget.content.scrollToItem(0)")

    def save(self):
        self.page.evaluate("window.jupyterapp.shell.currentWidget.context.save()")

    def field(self, name):
        return self.panel.locator(f".infillcalc-input-{name}").locator("input, select")

    def type(self, name, text):
        self.field(name).fill(text)
        self.field(name).press("Enter")

    def expect_saved(self, name, wanted):
        """Save until the file satisfies `wanted`, as figures arrive a moment after the text."""
        for _ in range(60):
            self.save()
            if wanted((self.folder / name).read_text(encoding="utf-8")):
                return
            time.sleep(0.5)
        pytest.fail(f"{name} was not saved as it should be")

    def picture(self, name):
        if folder := os.environ.get("SCREENSHOTS"):
            time.sleep(1)
            self.page.screenshot(path=Path(folder) / f"{name}.png")


def _serve(folder, home, port, token):
    python = os.environ.get("INFILLCALC_PYTHON", sys.executable)
    places = {f"JUPYTER_{kind}_DIR": str(home / kind) for kind in ("CONFIG", "DATA", "RUNTIME")}
    options = [
        f"--port={port}", "--ip=127.0.0.1", "--no-browser", "--allow-root", f"--IdentityProvider.token={token}",
        "--expose-app-in-browser", "--LabApp.news_url=None", "--LabApp.extension_manager=readonly",
        "--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate",
    ]  # fmt: skip
    environment = {k: v for k, v in os.environ.items() if k != "INFILLCALC_BATCH"} | places
    if "JUPYTERLAB_WORKSPACES_DIR" not in environment:  # CI sets it where binder/postBuild has done this
        workspace = ["workspaces", "import", ROOT / "binder/workspace.json"]
        subprocess.run([python, "-m", "jupyter", "lab", *workspace], env=environment, check=True)
    log = (home / "lab.log").open("wb")
    server = subprocess.Popen([python, "-m", "jupyterlab", *options], cwd=folder, env=environment, stderr=log)
    while server.poll() is None:
        with socket.socket() as probe:
            if probe.connect_ex(("127.0.0.1", port)) == 0:
                return server
        time.sleep(0.2)
    pytest.fail((home / "lab.log").read_text(encoding="utf-8"))


@pytest.fixture(scope="module")
def lab(tmp_path_factory):
    assert CHROMIUM, "CI must have Chromium"
    folder, home = tmp_path_factory.mktemp("work"), tmp_path_factory.mktemp("jupyter")
    shutil.copytree(templates_folder(), folder / "templates")
    shutil.copytree(ROOT / "notebooks", folder / "notebooks")
    with socket.socket() as free:
        free.bind(("127.0.0.1", 0))
        port = free.getsockname()[1]
    token = secrets.token_hex()
    server = _serve(folder, home, port, token)
    try:
        with sync_playwright() as playwright:
            flags = ["--no-first-run", *(f"--disable-{name}" for name in QUIET.split())]
            browser = playwright.chromium.launch(executable_path=CHROMIUM, args=flags)
            page = browser.new_page(viewport={"width": 1400, "height": 1700})
            page.set_default_timeout(60_000)
            page.on("dialog", lambda dialog: dialog.accept())
            yield Lab(page, f"http://127.0.0.1:{port}/lab?token={token}", folder)
    finally:
        for process in [*psutil.Process(server.pid).children(recursive=True), server]:
            process.kill()


def test_a_panel_from_form_to_document(lab):
    name = "templates/in-plane.ipynb"
    lab.open(name)
    lab.run_all()
    verdict = lab.panel.locator(".jp-OutputArea blockquote").first
    # 0.41 × 230 × 4200 + 0.45 × (30 000 + 0.003² × 230 × 4200 × 5600) N
    expect(verdict).to_contain_text("431.5 kN")
    lab.picture("in-plane")

    lab.type("t_inf", "110")
    expect(
        lab.panel.locator(".infillcalc-field", has=lab.page.locator(".infillcalc-input-t_inf"))
    ).to_contain_text("has no unit")
    expect(verdict).to_contain_text("ERROR")
    lab.picture("bad-entry")
    lab.expect_saved(name, lambda text: "431.5" not in text and "image/png" not in text)

    lab.type("t_inf", "110 mm")
    expect(verdict).to_contain_text("213.4 kN")
    expect(verdict).to_contain_text("FAIL")
    lab.expect_saved(
        name, lambda text: "213.4" in text and "image/png" in text and "Ways to strengthen" in text
    )

    lab.page.evaluate("window.jupyterapp.shell.currentWidget.sessionContext.restartKernel()")
    lab.run_all()
    expect(lab.field("t_inf")).to_have_value("110 mm")
    expect(lab.panel.locator(".infillcalc-form")).to_contain_text("differs from the parameters cell in t_inf")
    expect(verdict).to_contain_text("213.4 kN")

    lab.panel.get_by_role("button", name="Export", exact=True).click()
    expect(lab.panel.locator(".infillcalc-form")).to_contain_text("Wrote")
    lab.picture("exported")
    (document,) = (lab.folder / "templates").glob("*.pdf")
    assert "213.4" in PdfReader(document).pages[0].extract_text()


def test_a_click_opens_a_panel_of_the_building(lab):
    name = "templates/strategy-a.ipynb"
    lab.open(name)
    lab.run_all()
    corner = lab.panel.locator('.infillcalc-panel[title^="Storey 1, bay 1:"]')
    expect(corner).to_have_attribute("title", "Storey 1, bay 1: infilled")
    corner.click()
    expect(corner).to_have_attribute("title", "Storey 1, bay 1: open")
    expect(lab.panel.locator(".infillcalc-form")).to_contain_text("differs from the parameters cell in layout")
    lab.picture("strategy-a")

    def ground_storey(text):
        outputs = [output for cell in json.loads(text)["cells"] for output in cell.get("outputs", ())]
        stored = [output.get("metadata", {}).get("infillcalc", {}) for output in outputs]
        return next(found["typed"]["layout"][0] for found in stored if "typed" in found)

    lab.expect_saved(name, lambda text: ground_storey(text).startswith("."))


def test_the_start_notebook_leads_to_a_lesson_with_working_sliders(lab):
    lab.page.goto(lab.address)
    expect(lab.panel.get_by_role("heading", name="A short course")).to_be_attached()
    lab.picture("start")
    lab.panel.get_by_role("link", name="Why infill matters").click()
    expect(lab.panel.get_by_role("heading", name="Lesson 1")).to_be_visible()
    lab.page.wait_for_function(
        "window.jupyterapp.shell.currentWidget.sessionContext.session?.kernel?.status === 'idle'"
    )
    lab.run_all()
    readout = lab.panel.locator(".infillcalc-sliders .widget-readout").first
    readout.fill("110")
    readout.press("Enter")
    lab.picture("lesson")
    lab.expect_saved("notebooks/lessons/1-the-diagonal-strut.ipynb", lambda text: "51.52" in text)
