"""Carrying tags over to a translation, each to where its words have gone."""

import itertools
import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple

# Noncharacters, which no real text holds. tables/protected.yaml makes a noun of what they enclose.
_OPAQUE = re.compile("\ufdd0(\\d+) [^\ufdd1]*\ufdd1")
_RESERVED = re.compile("([\ufdd0\ufdd1])")


class Link(NamedTuple):
    """A word of the source, and where its translation stands."""

    start: int
    end: int
    target_start: int
    target_end: int
    content: bool


class Item(NamedTuple):
    """A run of a marked-up text. An `opaque` one is not translated, and acts as a noun."""

    kind: Literal["text", "open", "close", "point", "break", "opaque"]
    raw: str
    text: str = ""  # what a reader sees of it


Aligner = Callable[[str], tuple[str, list[Link]]]


@dataclass
class _Pair:
    opener: int  # indexes of items
    parent: "_Pair | None"
    start: int
    end: int = 0
    closer: int = -1
    target: tuple[int, int] = (0, 0)


def translate_items(
    items: Sequence[Item], align: Aligner, escape: Callable[[str], str] = str
) -> str:
    """Translate the text of `items` as one, and put their tags back round the same words."""
    items = [part for item in items for part in _without_reserved(item)]
    source, positions = "", []
    for index, item in enumerate(items):
        positions.append(len(source))
        sound = re.sub(r"[^\w]", "", item.text)[-20:]
        source += f"\ufdd0{index} x{sound}\ufdd1" if item.kind == "opaque" else item.text
    target, links = align(source)
    if target == source:
        return "".join(item.raw for item in items)
    parts, position = [], 0
    for at, index in place_tags(items, positions, source, target, links):
        piece = target[position:at]
        if items[index].kind == "break":
            piece = piece.rstrip(" ")
        parts += [_restore(piece, items, escape), items[index].raw]
        position = at
    return "".join([*parts, _restore(target[position:], items, escape)])


def _without_reserved(item: Item) -> Iterable[Item]:
    if item.kind != "text" or not _RESERVED.search(item.text):
        return [item]
    return [
        Item("point" if _RESERVED.match(p) else "text", p, _RESERVED.sub("", p))
        for p in _RESERVED.split(item.raw)
    ]


def _restore(text: str, items: Sequence[Item], escape: Callable[[str], str]) -> str:
    parts = _OPAQUE.split(text)
    return "".join(items[int(p)].raw if odd % 2 else escape(p) for odd, p in enumerate(parts))


def place_tags(
    items: Sequence[Item], positions: Sequence[int], source: str, target: str, links: list[Link]
) -> list[tuple[int, int]]:
    """Position in `target` and index of each tag, in the order in which they are written."""
    by_target = sorted(filter(_shown, links), key=lambda link: link.target_start)
    pairs = _pairs(items, positions)
    parents: dict[int, _Pair | None] = {}
    for pair in pairs:
        low, high = pair.parent.target if pair.parent else (0, len(target))
        if not source[: pair.start].strip() and not source[pair.end :].strip():
            pair.target = low, high
        else:
            point = min(max(_point(pair.start, source, target, links), low), high)
            pair.target = _run(pair, by_target, low, high) or (point, point)
        parents |= dict.fromkeys(range(pair.opener + 1, pair.closer), pair)
    paired = {index for pair in pairs for index in (pair.opener, pair.closer)}
    # Each entry is a span with the tags at its ends; a lone tag is an empty span.
    children: dict[int, list[tuple[int, int, int, int]]] = {}
    for pair in pairs:
        key = pair.parent.opener if pair.parent else -1
        children.setdefault(key, []).append((*pair.target, pair.opener, pair.closer))
    last_break = 0
    for index, item in enumerate(items):
        if item.kind in ("text", "opaque") or index in paired:
            continue
        at = _point(positions[index], source, target, links)
        if item.kind == "break":
            if not (at := _break(positions[index], source, target, links, last_break)):
                continue  # too few words for so many lines
            last_break = at
        parent = parents.get(index)
        low, high = parent.target if parent else (0, len(target))
        at = min(max(at, low), high)
        children.setdefault(parent.opener if parent else -1, []).append((at, at, index, -1))
    return _flatten(children)


def _shown(link: Link) -> bool:
    return link.target_end > link.target_start


def _flatten(children: dict[int, list[tuple[int, int, int, int]]]) -> list[tuple[int, int]]:
    placed: list[tuple[int, int]] = []
    for spans in children.values():
        spans.sort(reverse=True)
    stack = [(-1, -1, 0)]  # opener, closer, end
    while stack:
        opener, closer, end = stack[-1]
        if spans := children.get(opener, []):
            start, child_end, child, child_closer = spans.pop()
            # A lone tag that has landed within a sibling's words is written there.
            if child_closer >= 0:
                while spans and spans[-1][0] < child_end and spans[-1][3] < 0:
                    children.setdefault(child, []).append(spans.pop())
                children.get(child, []).sort(reverse=True)
                stack.append((child, child_closer, child_end))
            placed.append((max(start, placed[-1][0] if placed else 0), child))
        else:
            stack.pop()
            if closer >= 0:
                placed.append((max(end, placed[-1][0]), closer))
    return placed


def _pairs(items: Sequence[Item], positions: Sequence[int]) -> list[_Pair]:
    """Matched tags, outer ones first. The readers have checked that they nest."""
    pairs: list[_Pair] = []
    stack: list[_Pair] = []
    for index, item in enumerate(items):
        if item.kind == "open":
            stack.append(_Pair(index, stack[-1] if stack else None, positions[index]))
            pairs.append(stack[-1])
        elif item.kind == "close" and stack:
            pair = stack.pop()
            pair.closer, pair.end = index, positions[index]
    for pair in pairs:
        while pair.parent and pair.parent.closer < 0:
            pair.parent = pair.parent.parent
    return [pair for pair in pairs if pair.closer >= 0]


def _run(pair: _Pair, by_target: list[Link], low: int, high: int) -> tuple[int, int] | None:
    """The longest stretch of the translation that comes from within the pair alone."""
    runs: list[tuple[int, int]] = []
    inside = False
    for link in by_target:
        was_inside = inside
        inside = pair.start <= link.start < pair.end and low <= link.target_start < high
        if inside:
            start = runs.pop()[0] if was_inside else link.target_start
            runs.append((start, min(high, link.target_end)))
    return max(runs, key=lambda run: run[1] - run[0], default=None)


def _point(at: int, source: str, target: str, links: list[Link]) -> int:
    """A lone tag goes before the word that it opened, or else after the one that it closed."""
    if not source[:at].strip():
        return min(at, len(target) - len(target.lstrip()))
    if not source[at:].strip():
        return len(target) - min(len(source) - at, len(target) - len(target.rstrip()))
    after = next((link for link in links if link.start >= at), None)
    before = next((link for link in reversed(links) if link.start < at and _shown(link)), None)
    if after and _shown(after) and (before is None or (after.content and not source[at].isspace())):
        return after.target_start
    return before.target_end if before else 0


def _break(at: int, source: str, target: str, links: list[Link], after: int) -> int:
    """A line break goes between words: where a sentence ended, or else as far along as it was."""
    links = list(filter(_shown, links))
    starts = [x.target_start for x in links if x.content and x.target_start > after]
    if " " in target.strip() and not target.isascii():
        spaced = [
            x.target_start for x in links if target[x.target_start - 1 : x.target_start] == " "
        ]
        starts = [start for start in spaced if start > after] or starts
    starts = [start for start in starts if target[after:start].strip()]
    ordered = all(a.target_start <= b.target_start for a, b in itertools.pairwise(links))
    ideal = _point(at, source, target, links) if ordered else len(target) * at / len(source)
    return min(starts, key=lambda start: abs(start - ideal), default=0)
