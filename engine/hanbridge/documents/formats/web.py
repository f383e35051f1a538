"""HTML. Block tags end a text; inline tags follow their words."""

import html
import itertools
import re
from collections.abc import Iterator
from html.parser import HTMLParser

from hanbridge.documents.formats.inline import TAG_NAME, balance, tag_item
from hanbridge.documents.job import Job
from hanbridge.documents.markup import Item

_INLINE = frozenset(
    "a abbr b bdi bdo big cite data del dfn em font i img ins mark nobr q rb ruby s small span "
    "strike strong sub sup time u wbr code kbd samp tt var".split()
)
_UNTOUCHED = frozenset("script style code kbd samp tt var pre textarea svg math template".split())
_READINGS = frozenset({"rt", "rp"})
_VOID = frozenset("area base br col embed hr img input link meta source track wbr".split())
_SELF_ENDING = frozenset("p li dt dd tr td th option rt rp".split())
_ATTRIBUTE = re.compile(r"""(?i)(\s(?:alt|title|placeholder|aria-label)\s*=\s*)(["'])(.*?)\2""")
_CHARSET = re.compile(r"""(?i)(charset\s*=\s*["']?)(?!utf-8)[\w-]+""")
_LANGUAGE = re.compile(r"""(?i)(\s(?:xml:)?lang\s*=\s*["']?)[\w-]+""")
_BREAK = re.compile(r"([ \t]*[\r\n]\s*)")


class _Tokens(HTMLParser):
    """Where each piece of markup starts, so that it can be copied exactly."""

    def __init__(self, text: str) -> None:
        super().__init__(convert_charrefs=True)
        self._line_starts = [0, *(match.end() for match in re.finditer("\n", text))]
        self.found: list[tuple[int, int, str, bool]] = []  # offset, line, kind, translate="no"
        self.feed(text)
        self.close()

    def _note(self, kind: str, kept: bool = False) -> None:
        line, column = self.getpos()
        self.found.append((self._line_starts[line - 1] + column, line, kind, kept))

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        values = {name: (value or "").lower() for name, value in attrs}
        kept = values.get("translate") == "no" or "notranslate" in values.get("class", "").split()
        self._note("start", kept)

    handle_startendtag = handle_starttag

    def handle_endtag(self, tag: str) -> None:
        self._note("end")

    def handle_data(self, data: str) -> None:
        self._note("text")

    def handle_comment(self, data: str) -> None:
        self._note("comment")

    handle_decl = handle_pi = unknown_decl = handle_comment  # type: ignore[assignment]


def translate_html(text: str, job: Job, first_line: int = 1) -> str:
    parts: list[str] = []
    run: list[Item] = []
    run_line = 1
    for item, line in [*_items(text, job), (Item("text", "", "\0"), 0)]:
        if item.kind == "text" and item.text == "\0":  # block markup
            parts += [job.items(balance(run), first_line + run_line - 1, _escape), item.raw]
            run = []
        else:
            run_line = run_line if run else line
            run.append(item)
    result = "".join(parts)
    if result == text and text.isascii():
        return text
    # The output is UTF-8, whatever the page said of itself.
    result = re.sub(r"(?i)<meta\b[^>]*>", lambda m: _CHARSET.sub(r"\1utf-8", m[0]), result)
    if "".join(parts) == text:
        return result
    target = job.route.settings.target
    return re.sub(
        r"(?i)<html\b[^>]*>", lambda m: _LANGUAGE.sub(rf"\g<1>{target}", m[0]), result, count=1
    )


def _escape(text: str) -> str:
    return html.escape(text, quote=False).replace("\xa0", "&nbsp;")


def _items(text: str, job: Job) -> Iterator[tuple[Item, int]]:
    try:
        tokens = _Tokens(text).found
    except (AssertionError, ValueError) as error:
        raise job.fault(None, f"not valid HTML: {error}") from None
    starts = [0, *(token[0] for token in tokens[1:]), len(text)]
    raws = [text[start:end] for start, end in itertools.pairwise(starts)]
    names = [(m[1].lower() if (m := TAG_NAME.match(raw)) else "") for raw in raws]
    index = depth = 0
    if not tokens:
        yield Item("point", text), 1
    while index < len(tokens):
        _, line, kind, kept = tokens[index]
        raw, name = raws[index], names[index]
        has_content = kind == "start" and name not in _VOID and not raw.endswith("/>")
        if has_content and (kept or name in _UNTOUCHED or name in _READINGS):
            end = _element_end(tokens, names, index)
            raw = "".join(raws[index:end])
            inner = "".join(raws[i] for i in range(index, end) if tokens[i][2] == "text")
            if name in _READINGS:
                yield Item("text", raw), line  # kept only if nothing round it is translated
            else:
                yield (
                    Item("opaque", raw, inner) if name in _INLINE else Item("text", raw, "\0"),
                    line,
                )
            index = end
            continue
        index += 1
        if name not in _SELF_ENDING:
            depth = max(0, depth + has_content - (kind == "end"))
            job.check_nesting(depth, line)
        if kind == "start" and not kept:
            raw = _ATTRIBUTE.sub(lambda m, line=line: _attribute(m, job, line), raw)  # type: ignore[misc]
        if kind == "text":
            yield from ((item, line) for item in _text(raw, job.joiner))
        elif kind == "comment" or name in ("img", "wbr"):
            yield Item("point", raw), line
        elif name in ("ruby", "rb"):
            yield Item("text", raw), line
        else:
            yield tag_item(raw) if name in _INLINE else Item("text", raw, "\0"), line


def _element_end(tokens: list[tuple[int, int, str, bool]], names: list[str], start: int) -> int:
    name, depth = names[start], 0
    for index in range(start, len(tokens)):
        kind = tokens[index][2]
        if name in _SELF_ENDING and index > start and kind != "text":
            sibling = kind == "start" and names[index] in _SELF_ENDING
            parent = kind == "end" and names[index] not in (name, *_INLINE - {"ruby"})
            if sibling or parent:
                return index
        if names[index] == name and kind != "text":
            depth += 1 if kind == "start" else -1
            if not depth:
                return index + 1
    return len(tokens)


def _text(raw: str, joiner: str) -> Iterator[Item]:
    """A line break in the source does not end a sentence."""
    parts = _BREAK.split(raw)
    for index, part in enumerate(parts):
        if index % 2 == 0:
            yield from [Item("text", part, html.unescape(part).replace("\0", ""))] if part else []
        elif parts[index - 1] and parts[index + 1]:
            latin = parts[index - 1][-1].isascii() and parts[index + 1][0].isascii()
            yield Item("text", part, " " if latin else joiner)
        else:
            yield Item("point", part, joiner)


def _attribute(match: re.Match[str], job: Job, line: int) -> str:
    source = html.unescape(match[3])
    target = job.text(source, line)
    return match[0] if target == source else f"{match[1]}{match[2]}{html.escape(target)}{match[2]}"
