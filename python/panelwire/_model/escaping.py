"""Keeps text from a user or a display as text, in terminals, spreadsheets and HTML."""

import re
from collections.abc import Iterable, Sequence

# Control codes, the marks that reorder text, and the halves of broken characters.
_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")
_FORMULA = re.compile(r"'*\s*[=+\-@]|'*[\t\r]")
# A spreadsheet that takes another separator than ours starts a new cell inside this one.
_INNER_START, _INNER_FORMULA = r"(?<=[;|\t\r\n])", r"""(?=['"\s]*[=+\-@])"""
_TO_GUARD = re.compile(_INNER_START + _INNER_FORMULA)
_GUARDED = re.compile(f"{_INNER_START}'{_INNER_FORMULA}")

RULE = "1px solid rgba(128,128,128,.45)"
GOOD = "rgba(46,160,67,.22)"
BAD = "rgba(248,81,73,.22)"


def visible(text: object) -> str:
    """The text with its control codes spelt out, so that no terminal acts on them."""
    plain = str(text)
    return plain if plain.isprintable() else _UNPRINTABLE.sub(lambda c: ascii(c[0])[1:-1], plain)


def _runs_as_formula(cell: str) -> bool:
    return bool(_FORMULA.match(cell)) and not re.fullmatch(r"-\d+", cell)


def guard_cell(cell: str) -> str:
    """A CSV cell that no spreadsheet runs as a formula, whichever separator it assumes."""
    cell = _TO_GUARD.sub("'", cell)
    return f"'{cell}" if _runs_as_formula(cell) else cell


def unguard_cell(cell: str) -> str:
    if "'" not in cell:
        return cell
    return _GUARDED.sub("", cell[1:] if cell[0] == "'" and _runs_as_formula(cell[1:]) else cell)


def escape(text: object) -> str:
    import html

    return html.escape(visible(text))


def html_cell(content: str, style: str = "", tag: str = "td", span: int = 1) -> str:
    """A cell around HTML. Colours are translucent, so that they suit light and dark themes."""
    spanning = f' colspan="{span}"' if span > 1 else ""
    # The two classes keep MathJax from reading dollar signs in the text as mathematics.
    return (
        f'<{tag}{spanning} class="tex2jax_ignore mathjax_ignore" '
        f'style="border:{RULE};padding:4px 10px;text-align:left;{style}">{content}</{tag}>'
    )


def html_frame(rows: Iterable[str], caption: str) -> str:
    return (
        '<table style="border-collapse:collapse;color:inherit">'
        f'<caption style="text-align:left;color:inherit;padding:4px 0">{escape(caption)}</caption>'
        + "".join(f"<tr>{row}</tr>" for row in rows)
        + "</table>"
    )


def html_table(header: Sequence[str], rows: Iterable[Sequence[object]], caption: str) -> str:
    """A table of text. An exception is tinted, and the last cell of a short row fills it."""

    def cell(value: object, span: int = 1) -> str:
        # Without a least width, a table of many columns squeezes a sentence to a word a line.
        style = f"background:{BAD};min-width:20em" if isinstance(value, Exception) else ""
        # A browser would break a name at its hyphens.
        is_word = not style and len(text := str(value)) <= 40 and " " not in text
        return html_cell(escape(value), "white-space:nowrap" if is_word else style, span=span)

    def line(row: Sequence[object]) -> str:
        return "".join(map(cell, row[:-1])) + cell(row[-1], len(header) - len(row) + 1)

    head = "".join(html_cell(escape(name), tag="th") for name in header)
    return html_frame([head, *map(line, rows)], caption)
