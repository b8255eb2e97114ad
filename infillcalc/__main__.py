"""`python -m infillcalc`, for where the scripts folder is not on the path."""

import sys
from pathlib import Path

if __name__ == "__main__":
    # `-m` imports from the current folder first, and that may be a job which someone else sent.
    if not sys.flags.safe_path and Path(sys.path[0]) != Path(__file__).parent.parent:
        del sys.path[0]
    from .cli import main

    main(prog_name="infillcalc")
