"""Which reader a file of questions goes to. Its format is told from its content, not its name."""

import csv
import io
import re
import zipfile
from collections.abc import Callable, Iterator
from itertools import islice
from pathlib import Path

from ...bank.errors import SteelprepError
from ..sheets.cells import MEGABYTE, Row, Table
from ..sheets.headings import HEADER_WITHIN
from ..sheets.text import evident_encoding, guessed_encoding
from ..sheets.workbooks import OLE, ZIP, workbook_tables
from .aiken import ANSWER, read_aiken
from .found import Entry, NotTakenError
from .gift import read_gift
from .moodle import read_moodle
from .spreadsheet import is_header, read_table

MAX_BYTES = 50 * MEGABYTE
_FORMATS = "Give a spreadsheet with the headings Question and Answer, or Aiken, GIFT or Moodle XML."


def read_questions(path: Path, warn: Callable[[str], None]) -> list[Entry]:
    """Each question with its place. A file that cannot be read at all raises."""
    try:
        with path.open("rb") as file:
            data = file.read(MAX_BYTES + 1)
    except OSError as error:
        raise SteelprepError(f"{path} cannot be read: {error.strerror}.") from None
    if len(data) > MAX_BYTES:
        raise SteelprepError(f"{path.name} is larger than the limit of {MAX_BYTES // MEGABYTE} MB. Split it.")
    if data.startswith((ZIP, OLE)):
        entries = list(_workbook(path.name, data, warn))
    else:
        found = _text_file(path.name, _decoded(path.name, data, warn))
        entries = [(f"{path.name}, {place}", read) for place, read in found]
    if not entries:
        raise SteelprepError(f"{path.name} holds no questions. {_FORMATS}")
    return entries


def _workbook(name: str, data: bytes, warn: Callable[[str], None]) -> Iterator[Entry]:
    for table in workbook_tables(name, data):
        try:
            yield from ((f"{table.name}, {place}", read) for place, read in read_table(table))
        except NotTakenError as reason:
            warn(str(reason))
    if data.startswith(ZIP):
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            names = archive.namelist()
            styles = archive.read("xl/styles.xml") if "xl/styles.xml" in names else b""
        if any(each.startswith(("xl/media/", "Pictures/")) for each in names):
            warn(f"{name} has pictures, which cannot be kept. Check the questions that need them.")
        if re.search(rb'<xf [^>]*numFmtId="(?:9|10)"|formatCode="[^"]*%"', styles):
            warn(f"{name} has percentage cells, and 5% is read as 0.05. Save it as CSV to keep the signs.")


def _decoded(name: str, data: bytes, warn: Callable[[str], None]) -> str:
    declared = re.match(rb"""<\?xml[^>]*encoding=["'](?!(?i:utf))([\w-]+)""", data)
    if not (encoding := declared[1].decode() if declared else evident_encoding(data)):
        encoding = guessed_encoding(data)
        warn(f"{name}: its encoding is guessed to be {encoding}. If the text looks wrong, save it as UTF-8.")
    try:
        text = data.decode(encoding)
    except LookupError:
        raise SteelprepError(
            f"{name} declares the unknown encoding {encoding[:40]}. Save it as UTF-8."
        ) from None
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        raise SteelprepError(f"{name}, line {line}: a character is not text. {_FORMATS}") from None
    return re.sub(r"\r\n?", "\n", text).lstrip("\ufeff").rstrip("\x1a")


def _text_file(name: str, text: str) -> Iterator[Entry]:
    if re.match(r"\s*<(?:\?xml|quiz|!)", text):
        return read_moodle(name, text)
    for separator in ",;\t|":
        lines = islice(io.StringIO(text), HEADER_WITHIN)
        if any(is_header(line.replace('"', "").split(separator)) for line in lines):
            return read_table(Table(name, _rows(name, text, separator)))
    if len(ANSWER.findall(text)) > len(re.findall(r"(?<!\\)\{\s*(?:[=~#}]|[TF]\b|TRUE|FALSE)", text)):
        return read_aiken(text)
    return read_gift(text) if "{" in text else iter(())


def _rows(name: str, text: str, separator: str) -> Iterator[Row]:
    rows, count = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True, strict=True), 0
    try:
        for count, cells in enumerate(rows, 1):
            if "".join(cells).strip():
                yield count, [cell.strip() for cell in cells]
    except csv.Error:
        raise SteelprepError(
            f"{name}, row {count + 1}: a quotation mark is out of place. Correct it."
        ) from None
