"""Tables as CSV."""

import csv
import io
from collections.abc import Iterable, Sequence

from .._model.escaping import guard_cell


def csv_text(rows: Iterable[Sequence[object]]) -> str:
    """CSV in which no cell can run as a formula."""
    out = io.StringIO()
    csv.writer(out).writerows([guard_cell(str(cell)) for cell in row] for row in rows)
    return out.getvalue()
