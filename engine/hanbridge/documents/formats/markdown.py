"""Markdown. markdown-it finds the paragraphs; their text is replaced where it stands."""

import re
from collections.abc import Iterator

from markdown_it import MarkdownIt

from hanbridge.documents.formats.inline import balance, tag_item
from hanbridge.documents.formats.web import translate_html
from hanbridge.documents.job import MAX_NESTING, Job, Splicer
from hanbridge.documents.markup import Item

_FRONT_MATTER = re.compile(r"---\r?\n(?s:.*?)\n(?:---|\.\.\.)(?:\r?\n|$)")
_INLINE = re.compile(
    r"(?P<opaque>(?P<ticks>`+)[^`].{0,999}?(?P=ticks)|<[a-z]+:[^<>\s]+>|<(?P<kept>code|kbd)>.*?</(?P=kept)>"
    r"|https?://[!#-(+-;=?-\\^-~]+|\{\{[^{}]*\}\}|\$[^$\s][^$]{0,200}\$)"
    r"|(?P<point>^\[[ xX]\] |\[\^[^\]]+\]|<!--.*?-->|\\[!-/:-@\[-`{-~]|&#?\w+;)"
    r"|(?P<tag></?[A-Za-z][^<>]*>)"
    r"|(?P<link>!?\[)"
    r"|(?P<target>\](?:\((?:[^()]|\([^()]*\))*\)|\[[^\[\]]*\])?)"
    r"|(?P<emphasis>\*{1,3}|~~|(?<![A-Za-z0-9])_{1,3}|_{1,3}(?![A-Za-z0-9]))"
)
_MAX_DEPTH = MAX_NESTING // 5  # the parser is recursive


def translate_markdown(text: str, job: Job) -> str:
    front = _FRONT_MATTER.match(text)
    splicer = Splicer(text)
    splicer.skip_to(front.end() if front else 0)
    starts = [
        splicer.position,
        *(m.end() for m in re.finditer(r"\r\n|\r|\n", text) if m.end() > splicer.position),
    ]
    parser = MarkdownIt("commonmark", {"maxNesting": _MAX_DEPTH + 2}).enable("table")
    parser.disable(["inline", "text_join"])
    references: dict[str, dict[str, object]] = {}
    for token in parser.parse(text[splicer.position :].replace("\0", "\ufffd"), references):
        if token.map is None:
            continue
        if token.level > _MAX_DEPTH:
            raise job.fault(token.map[0] + 1, f"nested more than {_MAX_DEPTH} levels deep")
        start = max(starts[token.map[0]], splicer.position)
        end = starts[token.map[1]] if token.map[1] < len(starts) else len(text)
        if token.type == "html_block" and not token.level:
            splicer.skip_to(start)
            splicer.replace(end, translate_html(text[start:end], job, splicer.line))
        elif token.type == "inline" and (spans := _locate(token.content, text, start, end)):
            _paragraph(spans, splicer, job, set(references.get("references", ())))
    return splicer.result()


def _locate(content: str, text: str, start: int, end: int) -> list[tuple[int, int]]:
    """Where the lines of a paragraph stand, without their markers and indentation."""
    spans = []
    for line in filter(None, map(str.strip, content.split("\n"))):
        # A table cell has lost the backslashes before its bars.
        for written in (line, line.replace("|", "\\|"), line.replace("\ufffd", "\0")):
            if (at := text.find(written, start, end)) >= 0:
                start = at + len(written)
                spans.append((at, start))
                break
    return spans


def _paragraph(spans: list[tuple[int, int]], splicer: Splicer, job: Job, labels: set[str]) -> None:
    text = splicer.text
    splicer.skip_to(spans[0][0])
    items: list[Item] = []
    emphasis: list[str] = []
    for (start, end), following in zip(spans, [*spans[1:], None], strict=True):
        items += _items(text[start:end], emphasis, labels)
        gap = text[end : following[0]] if following else ""
        if following and not gap.startswith("  ") and text[end - 1] != "\\":
            items.append(Item("break", gap, " " if text[end - 1].isascii() else job.joiner))
        else:
            splicer.replace(end, job.items(balance(items), splicer.line))
            splicer.skip_to(end + len(gap))
            items = []


def _items(line: str, emphasis: list[str], labels: set[str]) -> Iterator[Item]:
    position = opened = 0
    for match in _INLINE.finditer(line):
        plain, raw = line[position : match.start()], match[0]
        yield Item("text", plain, plain)
        position = match.end()
        if match["opaque"]:
            yield Item("opaque", raw, raw)
        elif match["tag"]:
            yield tag_item(raw)
        elif match["link"]:
            opened = position
            yield Item("open", raw, "[")
        elif match["target"]:
            label = line[opened : match.start()]
            # A link that goes by its own text needs that text as its label once it is translated.
            own_label = raw in ("]", "][]") and label.upper() in labels and not label.isascii()
            yield Item("close", f"][{label}]" if own_label else raw, "[")
        elif match["emphasis"] and emphasis[-1:] == [raw]:
            yield Item("close", raw, emphasis.pop())
        elif match["emphasis"]:
            emphasis.append(raw)
            yield Item("open", raw, raw)
        else:
            yield Item("point", raw)
    yield Item("text", line[position:], line[position:])
