"""Checking that this kernel has what the lessons need."""

import sys
from importlib.util import find_spec

_PACKAGES = ("numpy", "scipy", "sympy", "matplotlib", "ipywidgets", "pythreejs", "gemmi")


def check_installation() -> None:
    """Say whether the kernel has every package of the course, and if not, how to get them."""
    missing = [name for name in _PACKAGES if find_spec(name) is None]
    if missing:
        print(f"This kernel runs {sys.executable}, which lacks: {', '.join(missing)}.")
        print(f"Run  %pip install {' '.join(missing)}  in a cell, then restart JupyterLab.")
    else:
        print("This kernel has every package that the course needs.")
