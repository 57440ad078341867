"""Reads .ods workbooks. calamine would lose their merged cells and percentages."""

import zipfile
from xml.parsers import expat

from ...model import MOST_DISPLAYS, TOO_MANY, file_error
from .grid import CURE, MOST_CELLS, STRUCK, TOO_MANY_CELLS, Grid, text_of

_CELLS = ("table-cell", "covered-table-cell")
_SPACES = {"s": " ", "tab": "\t", "line-break": "\n"}
_MOST_CHARACTERS = 64 * 2**20
_STRIKE = "text-line-through-style"
_MOST_DEPTH = 100


def _local(name: str) -> str:
    return name.rpartition(":")[2]


def _count(attributes: dict[str, str], name: str) -> int:
    return max(1, int(attributes.get(name, 1)))


class _Reader:
    """Takes the XML as it streams past. A repeat costs nothing unless its cells are filled."""

    def __init__(self, file: str) -> None:
        self.file = file
        self.grids: list[Grid] = []
        self.open: list[tuple[str, dict[str, str]]] = []
        self.hidden_styles: set[str] = set()
        self.struck_styles: set[str] = set()
        self.is_struck = False
        self.lines: list[tuple[int, list[str]]] = []
        self.merges: list[tuple[int, int, int]] = []
        self.cells: list[str] = []
        self.text: list[str] = []
        self.line = self.column = self.rows = self.size = self.characters = 0
        self.in_paragraph, self.aside = False, 0

    def _spend(self, cells: int) -> None:
        self.size += cells
        if self.size > MOST_CELLS:
            raise file_error(self.file, TOO_MANY_CELLS)

    def start(self, name: str, given: dict[str, str]) -> None:
        tag, attributes = _local(name), {_local(key): text for key, text in given.items()}
        self.open.append((tag, attributes))
        if len(self.open) > _MOST_DEPTH:
            raise ValueError("its XML is nested too deeply")
        # Comments and drawings lie inside cells.
        if self.aside or tag == "annotation" or name.startswith("draw:"):
            self.aside += 1
        elif tag == "table-properties" and attributes.get("display") == "false":
            self.hidden_styles.add(self.open[-2][1].get("name", ""))
        elif tag == "text-properties" and attributes.get(_STRIKE, "none") != "none":
            self.struck_styles.add(self.open[-2][1].get("name", ""))
        elif tag == "table" and self.open[-2][0] == "spreadsheet":
            self.lines, self.merges, self.line = [], [], 1
            is_hidden = attributes.get("style-name") in self.hidden_styles
            self.grids.append(Grid(attributes.get("name", ""), is_hidden, self.lines, self.merges))
        elif tag == "table-row":
            self.cells, self.column = [], 0
        elif tag in _CELLS:
            self.text, self.is_struck = [], bool(self.struck_styles)
        elif tag == "p":
            self.in_paragraph = True
        elif tag in _SPACES:
            self.add(_SPACES[tag] * min(_count(attributes, "c"), 100))

    def add(self, text: str) -> None:
        if self.in_paragraph and not self.aside:
            self.characters += len(text)
            if self.characters > _MOST_CHARACTERS:
                raise file_error(self.file, f"it holds too many texts. {CURE}")
            self.text.append(text)
            if self.is_struck and text.strip():
                styles = (attributes.get("style-name") for _, attributes in self.open)
                self.is_struck = not self.struck_styles.isdisjoint(styles)

    def end(self, _name: str) -> None:
        tag, attributes = self.open.pop()
        if self.aside:
            self.aside -= 1
        elif tag == "p":
            self.add("\n")
            self.in_paragraph = False
        elif tag in _CELLS:
            self._end_cell(attributes, self._value(attributes) if tag == "table-cell" else "")
        elif tag == "table-row":
            self._end_row(_count(attributes, "number-rows-repeated"))
        elif tag == "table":
            self.lines, self.merges = [], []

    def _value(self, attributes: dict[str, str]) -> str:
        shown = "".join(self.text).removesuffix("\n")
        match attributes.get("value-type"):
            case "percentage":
                return f"{float(attributes['value']):.0%}"
            # 255,240,230 is taken for a number with thousands separators.
            case "float" if shown.count(",") < 2:
                return text_of(float(attributes["value"]))
            case "boolean":
                return attributes["boolean-value"]
            case "date":
                return attributes["date-value"].replace("T", " ")
        return shown

    def _end_cell(self, attributes: dict[str, str], text: str) -> None:
        repeats = _count(attributes, "number-columns-repeated")
        self._spend(1)
        if text:
            text = STRUCK + text if self.is_struck and self.text else text
            self._spend(self.column - len(self.cells) + repeats - 1)
            self.cells += [""] * (self.column - len(self.cells)) + [text] * repeats
            if below := _count(attributes, "number-rows-spanned") - 1:
                columns = range(self.column, self.column + repeats)
                self.merges += [(self.line, self.line + below, index) for index in columns]
        self.column += repeats

    def _end_row(self, repeats: int) -> None:
        if self.cells:
            self.rows += repeats
            # Each sheet may have a header.
            if self.rows > MOST_DISPLAYS + len(self.grids):
                raise file_error(self.file, TOO_MANY)
            self._spend(len(self.cells) * (repeats - 1))
            self.lines += [(self.line + n, list(self.cells)) for n in range(repeats)]
        self.line += repeats


def _refuse_entities(*_: object) -> None:
    raise ValueError("its XML declares entities")


def grids(file: str, archive: zipfile.ZipFile) -> list[Grid]:
    reader, parser = _Reader(file), expat.ParserCreate()
    parser.buffer_text = True
    parser.StartElementHandler, parser.EndElementHandler = reader.start, reader.end
    parser.CharacterDataHandler, parser.EntityDeclHandler = reader.add, _refuse_entities
    with archive.open("content.xml") as stream:
        while chunk := stream.read(2**20):
            parser.Parse(chunk)
    parser.Parse(b"", True)
    if not reader.grids:
        raise ValueError("it has no sheets")
    return reader.grids
