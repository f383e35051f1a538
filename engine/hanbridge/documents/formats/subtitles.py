"""SRT, ASS and WebVTT. A library reads the cues; their text is replaced where it stands."""

import html
import re
from collections.abc import Iterator

from hanbridge.documents.formats.inline import balance, tag_item
from hanbridge.documents.job import Job, Splicer
from hanbridge.documents.markup import Item
from hanbridge.errors import import_extra

_MARKUP = re.compile(
    r"(?P<ruby><rt>.*?</rt>)|(?P<tag></?[A-Za-z\d][^<>\n]*>)"
    r"|(?P<drawing>\{[^{}]*\\p[1-9][^{}]*\}[^{]*)|(?P<override>\{\\[^{}]*\})"
    r"|(?P<break>[ \t]*(?:\r\n|\r|\n|\\N)[ \t]*)"
)
_ASS_COMMENT = re.compile(r"(\{[^{}\\]*\})")
_ENDS_SENTENCE = re.compile(r"[。．.！!？?…♪」』）)\]]\s*$")
_NEW_SPEAKER = re.compile(r"[-–—‐－（(「♪]")
_TIMING = re.compile(r"\d[ \t]*-[ -] *>[ \t]*\d[^\r\n]*")


def translate_srt(text: str, job: Job) -> str:
    srt = import_extra("srt", "formats")
    try:
        cues = (
            [cue.content for cue in srt.parse(re.sub(r"\r(?!\n)", "\n", text))]
            if text.strip()
            else []
        )
    except srt.SRTParseError as error:
        stray = error.unmatched_content
        line = text.count("\n", 0, error.expected_start + len(stray) - len(stray.lstrip())) + 1
        raise job.fault(line, "not valid SRT: expected a number and a timing line") from None
    return _splice(text, cues, job, escaped=False)


def translate_vtt(text: str, job: Job) -> str:
    webvtt = import_extra("webvtt", "formats")
    try:
        cues = [cue.raw_text for cue in webvtt.from_string(text)]
    except (webvtt.errors.MalformedFileError, webvtt.errors.MalformedCaptionError) as error:
        raise job.fault(1, f"not valid WebVTT: {error}") from None
    return _splice(text, cues, job, escaped=True)


def translate_ass(text: str, job: Job) -> str:
    pysubs2 = import_extra("pysubs2", "formats")
    if text.strip() and "[events]" not in text.lower():
        raise job.fault(1, "not valid ASS: it has no [Events] section")
    try:
        events = pysubs2.SSAFile.from_string(text, "ass" if "v4+" in text.lower() else "ssa").events
    except (ValueError, TypeError, pysubs2.exceptions.Pysubs2Error) as error:
        raise job.fault(None, f"not valid ASS: {error}") from None
    splicer = Splicer(text)
    lines = re.finditer(r"(?m)^[ \t]*(?:Dialogue|Comment):[^\r\n]*", text)
    for event, line in zip(events, lines, strict=False):
        if event.text and not event.is_comment:
            splicer.skip_to(text.rindex(event.text, *line.span()))
            new = _cue(event.text, job, splicer.line, comments=True)
            splicer.replace(splicer.position + len(event.text), new)
    return splicer.result()


def _splice(text: str, cues: list[str], job: Job, escaped: bool) -> str:
    splicer = Splicer(text)
    for cue in cues:
        timing = _TIMING.search(text, splicer.position)
        splicer.skip_to(timing.end() if timing else splicer.position)
        lines = [line.strip() for line in cue.split("\n") if line.strip()]
        if not lines:
            continue
        end = start = text.index(lines[0], splicer.position)
        for line in lines:
            end = text.index(line, end) + len(line)
        splicer.skip_to(start)
        if broken := re.search(r"\d:\d.*-+>|-->", text[start:end]):
            line_number = splicer.line + text.count("\n", start, start + broken.start())
            raise job.fault(line_number, "this timing line is malformed")
        splicer.replace(end, _cue(text[start:end], job, splicer.line, escaped=escaped))
    return splicer.result()


def _cue(text: str, job: Job, line: int, escaped: bool = False, comments: bool = False) -> str:
    """A sentence that runs over a line break is translated as one."""
    items = list(_items(text, job.joiner, escaped, comments))
    groups: list[list[Item]] = [[]]
    gaps = []
    for index, item in enumerate(items):
        before = "".join(i.text for i in groups[-1] if i.kind == "text")
        after = next((i.text for i in items[index + 1 :] if i.kind == "text"), "")
        stops = _ENDS_SENTENCE.search(before) or _NEW_SPEAKER.match(after) or not (before and after)
        if item.kind == "break" and stops:
            groups.append([])
            gaps.append(item.raw)
        else:
            groups[-1].append(item)
    escape = (lambda plain: html.escape(plain, quote=False)) if escaped else str
    done = [job.items(balance(group), line + n, escape) for n, group in enumerate(groups)]
    return "".join(part + gap for part, gap in zip(done, [*gaps, ""], strict=True))


def _items(text: str, joiner: str, escaped: bool, comments: bool) -> Iterator[Item]:
    position = 0
    for match in [*_MARKUP.finditer(text), None]:
        plain = text[position : match.start() if match else None]
        for odd, part in enumerate(_ASS_COMMENT.split(plain) if comments else [plain]):
            if odd % 2:
                yield Item("point", part)
            elif part:
                yield Item("text", part, html.unescape(part) if escaped else part)
        if match is None:
            break
        position = match.end()
        if match["tag"]:
            yield tag_item(match[0])
        elif match["break"]:
            yield Item("break", match[0], joiner)
        else:
            yield Item("text" if match["ruby"] else "point", match[0])
