"""CSV and TSV. Only rows with a translated cell are written anew."""

import csv
import io

from hanbridge.documents.job import Job
from hanbridge.documents.sheets import chosen_columns, delimited_rows, find_delimiter


def translate_csv(text: str, job: Job) -> str:
    return _translate(text, find_delimiter(text, ",;\t"), job)


def translate_tsv(text: str, job: Job) -> str:
    return _translate(text, "\t", job)


def _translate(text: str, delimiter: str, job: Job) -> str:
    rows = list(delimited_rows(text, delimiter, job.name))
    columns, first = chosen_columns([row.cells for row in rows], job.columns, job.name)
    parts = [row.raw for row in rows]
    for index, row in enumerate(rows[first:], first):
        cells = [
            job.text(cell, row.line) if columns is None or column in columns else cell
            for column, cell in enumerate(row.cells)
        ]
        if cells != row.cells:
            body = row.raw.rstrip("\r\n")
            buffer = io.StringIO()
            if delimiter == "\t" and body == "\t".join(row.cells):
                buffer.write("\t".join(cells))  # this file does not quote
            else:
                all_quoted = body.count(f'"{delimiter}"') >= len(cells) - 1 and body.startswith('"')
                quoting = csv.QUOTE_ALL if all_quoted else csv.QUOTE_MINIMAL
                csv.writer(buffer, delimiter=delimiter, quoting=quoting).writerow(cells)  # type: ignore[arg-type]
            parts[index] = buffer.getvalue().removesuffix("\r\n") + row.raw[len(body) :]
    return "".join(parts)
