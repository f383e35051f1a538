"""xlsx. Cells are replaced inside the archive, so charts, pictures and styles survive."""

import io
import re
import zipfile
from xml.sax.saxutils import escape

from hanbridge.documents.job import Job
from hanbridge.documents.sheets import chosen_columns, workbook_sheets
from hanbridge.errors import HanbridgeError

_CELL = re.compile(r"<((?:\w+:)?)c\b([^>]*?\br=\"([A-Z]+\d+)\"[^>]*?)(?<!/)>.*?</\1c>", re.DOTALL)


def translate_xlsx(data: bytes, job: Job) -> bytes:
    sheets = workbook_sheets(data, job.name)
    changes: dict[str, dict[str, str]] = {}
    refusals = []
    for sheet in sheets:
        try:
            columns, first = chosen_columns(sheet.rows, job.columns, job.name)
        except HanbridgeError as error:  # another sheet may have the column
            refusals.append(error)
            continue
        for (row, column), address in sheet.text_cells.items():
            if row >= first and (columns is None or column in columns):
                source = sheet.rows[row][column]
                if (target := job.text(source, row + 1)) != source:
                    changes.setdefault(sheet.path, {})[address] = target
    if refusals and len(refusals) == len(sheets):
        raise refusals[0]
    if not changes:
        return data
    output = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(data)) as old, zipfile.ZipFile(output, "w") as new:
        for member in old.infolist():
            content = old.read(member)
            if member.filename in changes:
                content = _patch(content.decode(), changes[member.filename], job).encode()
            new.writestr(member, content)
    return output.getvalue()


def _patch(sheet: str, cells: dict[str, str], job: Job) -> str:
    def replace(match: re.Match[str]) -> str:
        if match[3] not in cells:
            return match[0]
        prefix, attributes = match[1], re.sub(r'\st="\w+"', "", match[2])
        text = f'<{prefix}t xml:space="preserve">{escape(cells.pop(match[3]))}</{prefix}t>'
        return f'<{prefix}c{attributes} t="inlineStr"><{prefix}is>{text}</{prefix}is></{prefix}c>'

    patched = _CELL.sub(replace, sheet)
    if cells:
        raise job.fault(None, "its cells have no addresses; open it and save it again")
    return patched
