"""The papermill engine that runs a notebook on a kernel which is running already."""

from typing import Any

from papermill.engines import Engine


class WarmEngine(Engine):
    @classmethod
    def execute_managed_notebook(cls, execution: Any, kernel_name: str, kernel: Any, **options: Any) -> None:
        kernel.execute_cells(execution)
