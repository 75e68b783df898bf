"""Runs the main function of a file of this folder, and exits with 77 if a library that it needs is not installed.

    run.py FILE ARGUMENTS...
"""

import importlib
import sys

try:
    importlib.import_module(sys.argv[1]).main(*sys.argv[2:])
except ModuleNotFoundError as missing:
    if missing.name not in ("numpy", "scipy", "pymanopt"):
        raise
    sys.exit(77)
