"""JSON Schemas for editors, made from the shapes that the validator uses.

`python -m hanbridge.tables.json_schema` writes them to tables/schemas.
"""

import json
from collections.abc import Mapping
from typing import Any

from hanbridge.resources import DATA
from hanbridge.tables.schema import Keyed, Located, Many, Record, Shape, Text
from hanbridge.tables.sections import CASE_FILE, TABLE

FOLDER = DATA / "tables" / "schemas"
# An editor reads 1 and true as a number and a truth value; to the loader they are text.
_SCALAR = ["string", "number", "boolean", "null"]


def schema_of(shape: Shape) -> dict[str, Any]:
    if isinstance(shape, Text):
        return {"enum": list(shape.choices)} if shape.choices else {"type": _SCALAR}
    if isinstance(shape, Located):
        return schema_of(shape.shape)
    if isinstance(shape, Many):
        item = schema_of(shape.item)
        single = item if item.get("type") == _SCALAR else {"type": "null"}
        return {"anyOf": [{"type": "array", "items": item}, single]}
    if isinstance(shape, Keyed):
        return {"type": ["object", "null"], "additionalProperties": schema_of(shape.value)}
    if isinstance(shape, Record):
        return {
            "type": ["object", "string"] if shape.shorthand else "object",
            "properties": {name: schema_of(field) for name, field in shape.fields.items()},
            "required": list(shape.required),
            "additionalProperties": False,
        }
    return {"type": ["object", "array"]}


def schemas() -> Mapping[str, str]:
    """The text of each schema, by file name."""
    head = {"$schema": "http://json-schema.org/draft-07/schema#"}
    return {
        f"{name}.json": json.dumps(head | schema_of(shape), separators=(",", ":")) + "\n"
        for name, shape in (("table", TABLE), ("cases", CASE_FILE))
    }


if __name__ == "__main__":
    FOLDER.mkdir(exist_ok=True)
    for file, text in schemas().items():
        (FOLDER / file).write_text(text, encoding="utf-8", newline="\n")
