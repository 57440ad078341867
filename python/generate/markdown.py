"""The pieces that every generated page is made of."""

from collections.abc import Iterable

from .notice import NOTICE


def table(head: Iterable[str], rows: Iterable[Iterable[str]]) -> str:
    lines = [[cell.replace("|", r"\|") for cell in row] for row in [head, *rows]]
    top, *rest = (f"| {' | '.join(cells)} |" for cells in lines)
    return "\n".join([top, "|---" * len(lines[0]) + "|", *rest])


def page(*blocks: str) -> str:
    return "\n\n".join(filter(None, [f"<!-- {NOTICE} -->", *blocks])) + "\n"


def verbatim(text: str) -> str:
    """A block that the manual's tests do not run."""
    return f"```text\n{text}\n```"


def one_line(text: str) -> str:
    return " ".join(text.split())


def links(headings: Iterable[str]) -> str:
    return ", ".join(f"[{text}](#{text.lower().replace(' ', '-')})" for text in headings)
