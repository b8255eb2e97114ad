"""What the extension in the browser asks of Jupyter's server."""

from pathlib import Path

from jupyter_server.auth.decorator import authorized
from jupyter_server.base.handlers import APIHandler
from tornado import web

from ..calc.errors import UserError
from ..notebook.shipped import is_shipped


class Handler(APIHandler):
    auth_resource = "contents"

    @web.authenticated
    @authorized
    def post(self, request: str) -> None:
        from . import job, repair, start_page  # the sheets are not loaded in a JupyterLab that never asks

        body, root = self.get_json_body() or {}, Path(self.settings["server_root_dir"]).expanduser()
        try:
            if request == "shipped":
                self.finish({"shipped": is_shipped(body["code"])})
            elif request == "damage":
                self.finish({"damage": repair.damage(body["cells"])})
            elif request == "repair":
                self.finish({"outcome": repair.repair(job.notebook_in(root, body["name"]))})
            elif request == "start":
                self.finish({"html": start_page.html(root)})
            else:
                make = job.new if request == "new" else job.from_course
                self.finish({"path": make(root, body["name"], body.get("at", "")).relative_to(root).as_posix()})
        except UserError as error:
            self.finish({"error": str(error)})
