"""gettext catalogues. Empty translations are filled and marked fuzzy; the others stay."""

import re

from hanbridge.documents.job import Job
from hanbridge.errors import import_extra


def translate_po(text: str, job: Job) -> str:
    polib = import_extra("polib", "formats")
    try:
        # The added line keeps polib from taking a short text for the name of a file.
        catalogue = polib.pofile(text + "\n", wrapwidth=0, encoding="utf-8")
    except (OSError, ValueError) as error:
        line = re.search(r"line (\d+)", str(error))
        raise job.fault(int(line[1]) if line else None, "not a valid PO file") from None
    changed = False
    for entry in catalogue:
        if entry.obsolete or entry.msgstr or any(entry.msgstr_plural.values()):
            continue
        source = entry.msgid_plural or entry.msgid
        target = job.text(source, entry.linenum or 1)
        if target == source:
            continue
        if entry.msgid_plural:  # Korean and Chinese have one form for all numbers
            entry.msgstr_plural = dict.fromkeys(entry.msgstr_plural or [0], target)
        else:
            entry.msgstr = target
        if "fuzzy" not in entry.flags:
            entry.flags.insert(0, "fuzzy")
        changed = True
    if not changed:
        return (
            text
            if text.isascii()
            else re.sub(r"(?i)(?<=charset=)(?!utf-8)[\w-]+", "UTF-8", text, count=1)
        )
    catalogue.metadata["Content-Type"] = "text/plain; charset=UTF-8"
    return str(catalogue).replace("\n", "\r\n" if "\r\n" in text else "\n")
