"""Helpers for formats whose tags are found by pattern."""

import re
from collections.abc import Iterable

from hanbridge.documents.markup import Item

TAG_NAME = re.compile(r"</?([A-Za-z][\w:-]*)")


def tag_item(raw: str) -> Item:
    """An HTML-like tag; its `text` is its name until `balance` has paired it."""
    name = TAG_NAME.match(raw)
    if not name or raw.endswith("/>"):
        return Item("point", raw)
    return Item("close" if raw[1] == "/" else "open", raw, name[1].lower())


def balance(items: Iterable[Item]) -> list[Item]:
    """Tags that do not nest properly become lone ones, which keep their place in the text."""
    result: list[Item] = []
    stack: list[tuple[str, int]] = []
    for item in items:
        if item.kind == "open":
            stack.append((item.text, len(result)))
            item = Item("point", item.raw)
        elif item.kind == "close":
            depth = next(
                (d for d in range(1, min(len(stack), 8) + 1) if stack[-d][0] == item.text), 0
            )
            if depth:
                index = stack[-depth][1]
                del stack[-depth:]
                result[index] = Item("open", result[index].raw)
            item = Item("close" if depth else "point", item.raw)
        result.append(item)
    return result
