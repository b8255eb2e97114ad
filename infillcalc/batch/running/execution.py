"""One notebook through papermill, and the records that it leaves."""

import re
import threading
from collections.abc import Mapping
from typing import Any

import papermill
from nbclient.exceptions import CellTimeoutError, DeadKernelError
from nbformat import NotebookNode
from papermill.engines import papermill_engines

from ...calc.errors import UserError
from ..engine import WarmEngine
from .kernel import Kernel
from .template import Template
from .workers import run_on_kernels

papermill_engines.register("infillcalc", WarmEngine)


class NotebookError(UserError):
    """A notebook that stopped. `notebook` holds the traceback, if the fault was in its code."""

    def __init__(self, message: str, notebook: NotebookNode | None = None) -> None:
        super().__init__(message)
        self.notebook = notebook


def execute(template: Template, parameters: Mapping[str, Any], kernel: Kernel, seconds: float) -> NotebookNode:
    """The template, executed with these parameters."""
    kernel.prepare(template.path.parent)
    watchdog = threading.Timer(min(seconds, threading.TIMEOUT_MAX), kernel.kill)
    watchdog.daemon = True
    watchdog.start()
    is_reusable = False
    try:
        # With nodes in place of paths, papermill writes nothing and finds no braces to fill in.
        papermill.execute_notebook(
            template.notebook,
            None,
            dict(parameters),
            "infillcalc",
            language="python",
            progress_bar=False,
            kernel=kernel,
        )
        # An engineer's own code could leave anything behind in a module, so its kernel is used once.
        is_reusable = template.has_only_shipped_code
    except papermill.PapermillExecutionError:
        pass  # reported from the notebook itself, below
    except (DeadKernelError, CellTimeoutError):
        if watchdog.finished.wait(0.1):
            raise NotebookError(
                f"it was stopped after {seconds:g} s: raise --timeout if it needs longer."
            ) from None
        raise NotebookError("its kernel died before it had finished.") from None
    finally:
        watchdog.cancel()
        if not is_reusable:
            kernel.stop()
    notebook = kernel.executed
    assert notebook is not None
    notebook.metadata.papermill.input_path = template.path.name
    _raise_if_stopped(notebook)
    return notebook


def execute_alone(template: Template, parameters: Mapping[str, Any], seconds: float) -> NotebookNode:
    """As `execute`, on a kernel of its own."""
    executed = []
    run_on_kernels(
        [template], lambda own, kernel: executed.append(execute(own, parameters, kernel, seconds)), 1
    )
    return executed[0]


def _raise_if_stopped(notebook: NotebookNode) -> None:
    for cell in notebook.cells:
        if cell.metadata.get("papermill", {}).get("exception"):
            errors = [output for output in cell.outputs if output.output_type == "error"]
            name, text = (errors[-1].ename, errors[-1].evalue) if errors else ("an error", "")
            text = " ".join(re.sub(r"\x1b\[[\d;]*m", "", text).split())
            if name in ("InputError", "UserError"):
                raise NotebookError(text)
            cause = f"{name}: {text[:300].rstrip('.')}" if text else name
            raise NotebookError(f"code cell {cell.execution_count} stopped with {cause}.", notebook)
