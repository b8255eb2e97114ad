"""The papermill engine named "infillcalc".

papermill imports this module while it is itself being imported, so nothing here may import it at the top.
"""

from typing import Any


class WarmEngine:
    """Runs a notebook on the running `kernel` that it is given, or as papermill's own engine does."""

    @staticmethod
    def execute_notebook(nb: Any, kernel_name: str, kernel: Any = None, **options: Any) -> Any:
        from papermill.engines import NBClientEngine, NotebookExecutionManager

        if kernel is None:
            return NBClientEngine.execute_notebook(nb, kernel_name, **options)
        manager = NotebookExecutionManager(nb, progress_bar=False, autosave_cell_every=0)
        manager.notebook_start()
        try:
            kernel.execute_cells(manager)
        finally:
            manager.notebook_complete()
        return manager.nb

    @staticmethod
    def nb_kernel_name(nb: Any, name: str | None = None) -> Any:
        from papermill.utils import nb_kernel_name

        return nb_kernel_name(nb, name)

    @staticmethod
    def nb_language(nb: Any, language: str | None = None) -> Any:
        from papermill.utils import nb_language

        return nb_language(nb, language)
