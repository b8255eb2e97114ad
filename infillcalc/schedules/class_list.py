"""A class list: a student on each row, perhaps under a title and a heading."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from pathlib import Path

from ..calc.errors import UserError
from ..calc.inputs import counted, listed, quoted
from .grid import HEADER_WITHIN, CellGrid, Line, column_letter, rows_named
from .schedule import read_scored, worksheet_titles

# A student's row could have any of the others: "No" for a repeat, "Student" for a role.
_SURE = re.compile(r"(first|last|full|sur|fore|user)?names?|id|number|e?mail|roll|usn")
_OTHER = re.compile(
    r"students?|s|s[lr]|no|first|last|full|given|family|of|the|e|address|reg(istration)?|enroll?ment|matric\w*"
    r"|candidate|learner|user|group|class|section"
)
_NO_STUDENT = re.compile(r"\W+|# .*|(sub-?|grand )?totals?(no|number|of|students|[\d .:=])*", re.I)


def _texts(line: Line) -> list[str]:
    """With no heading to go by, the reader may not have found the delimiter."""
    cells = line.cells
    own = (cell for at, cell in cells.items() if not (cell.merged == "across" and cells.get(at - 1) == cell))
    parts = (part for cell in own if not cell.is_struck for part in re.split(r"[;\t|]", cell.text))
    return [" ".join(part.split()) for part in parts if part.strip()]


def _known(texts: Sequence[str]) -> list[list[str]]:
    """The words of each cell that has only those of a heading."""
    cells = [re.findall(r"[^\W_]+", re.sub(r"\(.*\)|(?<=[a-z])(?=[A-Z])", " ", text).lower()) for text in texts]
    return [words for words in cells if words and all(_SURE.fullmatch(w) or _OTHER.fullmatch(w) for w in words)]


def _is_heading(texts: Sequence[str]) -> bool:
    if not (known := _known(texts)) or any(re.fullmatch(r"[\W\d]*\d\W*|\S+@\S+", text) for text in texts):
        return False
    is_sure = any(_SURE.fullmatch(word) for words in known for word in words)
    is_all = len(known) == len(texts) and known != [["no"]]
    return is_sure or is_all or texts[0].lower() in ("student", "students")


def _score(line: Line) -> int:
    """Picks the delimiter and the worksheet."""
    texts = [cell.text for cell in line.cells.values() if not re.search(r"[,;\t|]", cell.text)]
    return 2 if _is_heading(texts) else int(len(texts) > 1)


def _heading(lines: Sequence[Line]) -> int:
    """Its row, or 0. "Name" may also label a cell of the title, so the widest is taken."""
    found = [line for line in lines[:HEADER_WITHIN] if _is_heading(_texts(line))]
    best = max(found, key=lambda line: len(_texts(line)), default=None)
    if best is None:
        return 0
    # Rows above it that are as wide as it and the rows below are students, whatever one of them says.
    above = [line for line in lines if line.number < best.number]
    alike = [line for line in above if len(_texts(line)) >= len(_texts(best)) > 1]
    return 0 if above and alike == above and len(_known(_texts(best))) < len(_texts(best)) else best.number


def read_students(path: Path) -> tuple[list[str], list[str]]:
    """A student is all that one row holds. The notices name every row that is not taken as one."""
    grid = read_scored(path, _score)
    rows, start = {line.number: _texts(line) for line in grid.lines}, _heading(grid.lines)
    notices, students = [*grid.notices], dict[int, str]()
    for line in grid.lines:
        name = " ".join(texts := rows[line.number])
        if any(cell.is_struck for cell in line.cells.values()) and _is_withdrawn(line):
            notices.append(f"Row {line.number} is struck out, and was left out.")
        elif line.number <= start or texts == rows.get(start) or _NO_STUDENT.fullmatch(name):
            notices.append(f"Row {line.number} was passed over as a heading or a total: {quoted(name)}.")
        elif name:
            _refuse_faults(path.name, line)
            students[line.number] = name
    if not students:
        raise UserError(f"{path.name} lists no students: give a row for each.")
    if twice := [name for name, count in Counter(map(str.casefold, students.values())).items() if count > 1]:
        raise UserError(
            f"{path.name} lists {quoted(twice[0])} twice: add a number, so that each has their own."
        )
    notices += _doubts(grid, students, worksheet_titles(path))
    ends = dict.fromkeys(quoted(students[end(students)]) for end in (min, max))
    found = f"Found {counted(len(students), 'student')} in {path.name}: {' to '.join(ends)}."
    return [*students.values()], [*notices, found]


def _is_withdrawn(line: Line) -> bool:
    """A word beside the struck-out cells, such as "left", does not keep the student."""
    kept = [at for at, cell in line.cells.items() if not (cell.is_struck or cell.merged)]
    return min(line.cells) not in kept and len(kept) <= 1


def _refuse_faults(name: str, line: Line) -> None:
    for at, cell in line.cells.items():
        if cell.fault:
            raise UserError(f"{name}: the cell {column_letter(at)}{line.number} {cell.fault}.")


def _doubts(grid: CellGrid, students: dict[int, str], titles: Sequence[str]) -> Iterator[str]:
    if hidden := grid.hidden_rows & students.keys():
        yield f"{rows_named(hidden)}: hidden in the workbook, and taken all the same."
    lines = (line for line in grid.lines if line.number in students)
    if broken := [line.number for line in lines if any("\n" in cell.text for cell in line.cells.values())]:
        yield f"{rows_named(broken)}: a cell of several lines, which was taken as one student's."
    if len(titles) > 1:
        yield f"Only one of the worksheets {listed(map(quoted, titles))} was read."
