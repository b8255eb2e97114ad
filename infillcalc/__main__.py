"""`python -m infillcalc`, for where the scripts folder is not on the path."""

from .cli import main

if __name__ == "__main__":
    main(prog_name="infillcalc")
