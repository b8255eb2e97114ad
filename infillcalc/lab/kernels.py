"""Kernels that import nothing from a notebook's folder as they start, which they do as it is opened."""

import sys
from typing import Any

from jupyter_client.kernelspec import KernelSpecManager

from ..notebook import own_modules


class Specs(KernelSpecManager):
    def get_kernel_spec(self, kernel_name: str) -> Any:
        spec = super().get_kernel_spec(kernel_name)
        python, *rest = spec.argv or [""]
        # Another installation's Python may lack both the option and this package.
        if python in ("python", "python3", sys.executable) and "ipykernel_launcher" in rest:
            spec.argv = [python, "-P", *rest, "--InteractiveShellApp.ignore_cwd=True"]
            spec.argv.append(f"--ext={own_modules.__name__}")
        return spec
