"""Our extension of JupyterLab, with the start page and forms that open live; and handouts for a class.

`extension/` is its side in the browser. That is plain JavaScript, so there is nothing to build.
"""

import json
from pathlib import Path
from typing import Any

_EXTENSION = Path(__file__).parent / "extension"


def options() -> list[str]:
    """For a JupyterLab that opens on the start page, from a checkout as well, and fetches nothing."""
    return [
        f"--LabApp.extra_labextensions_path={_EXTENSION}",
        f"--ServerApp.jpserver_extensions={ {__name__: True} }",
        f"--ServerApp.tornado_settings={json.dumps({'page_config_data': {'infillcalcStart': 'yes'}})}",
        f"--ServerApp.kernel_spec_manager_class={__name__}.kernels.Specs",
        "--LabApp.news_url=None",
        "--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate",
    ]


def _jupyter_server_extension_points() -> list[dict[str, str]]:
    return [{"module": __name__}]


def _load_jupyter_server_extension(server: Any) -> None:
    from .handler import Handler

    requests = "start|new|course|shipped|damage|repair"
    server.web_app.add_handlers(".*$", [(rf"{server.base_url}infillcalc/({requests})", Handler)])
