"""Store the results of every released input file: python tools/pin.py

Run it only for a change of results that is meant, and list that change in docs/rerun.md.
"""

import json
from pathlib import Path
from typing import Any

from click.testing import CliRunner

from infillcalc.cli import main as command_line

RELEASED = Path(__file__).parent.parent / "tests/released"


def input_files() -> list[Path]:
    found = (path for ending in ("toml", "csv", "xlsx") for path in RELEASED.glob(f"[0-9]*/*.{ending}"))
    # A building's tables are read through its input file.
    return sorted(path for path in found if not path.stem.endswith(("-walls", "-members", "-measures")))


def pinned_at(path: Path) -> Path:
    return RELEASED / "results" / path.parent.name / f"{path.name}.json"


def _rounded(value: Any) -> Any:
    if isinstance(value, list):
        return [*map(_rounded, value)]
    return float(f"{value:.7g}") if isinstance(value, float) else value


def outcome(path: Path) -> dict[str, dict[str, Any]]:
    """Each calculation's verdict, checks and results, with no sentence among them."""
    run = CliRunner().invoke(command_line, ["check", str(path), "--json"])
    assert run.exit_code == 0, run.stderr
    return {
        f"{record['sheet']} {record['id']}": {
            "verdict": record["verdict"],
            "governing": record["governing"],
            **{f"check {c['name']}": _rounded([c["demand"], c["capacity"]]) for c in record["checks"]},
            **{name: _rounded(value) for name, value in record["results"].items() if value is not None},
        }
        for record in json.loads(run.stdout)
    }


def main() -> None:
    for path in input_files():
        lines = (f" {json.dumps(name)}: {json.dumps(each)}" for name, each in outcome(path).items())
        pinned_at(path).parent.mkdir(parents=True, exist_ok=True)
        pinned_at(path).write_text("{\n" + ",\n".join(lines) + "\n}\n", encoding="utf-8")


if __name__ == "__main__":
    main()
