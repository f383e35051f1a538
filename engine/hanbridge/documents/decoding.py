"""The one decoder for all files that users bring."""

import codecs
import re
from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from pathlib import Path
from typing import BinaryIO

from hanbridge.documents.files import open_bytes
from hanbridge.errors import HanbridgeError

_BLOCK = 1 << 16
_MARKS = (
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_LEGACY = {"ja": ("cp932", "euc_jp"), "ko": ("cp949",), "zh": ("gb18030",)}
# The rows of each national standard that hold its everyday characters and punctuation.
_COMMON_ROWS = {
    "ja": ("euc_jp", (0xA1, 0xA3, 0xA4, 0xA5, *range(0xB0, 0xD0))),
    "ko": ("euc_kr", (0xA1, 0xA3, *range(0xB0, 0xC9))),
    "zh": ("gb2312", (0xA1, 0xA3, *range(0xB0, 0xD8))),
}
_SEVEN_BIT = re.compile(rb"[\t\n\r\x20-\x7e]*")
_CONTROLS = re.compile("[\x00-\x08\x0e-\x1a\x1c-\x1f]")
_LINE = re.compile(r"[^\r\n]*(?:\r\n|\n|\r)")
_KANA = re.compile("[\u3041-\u30fa]")
_HALF_WIDTH_SYLLABLE = re.compile("[\uff76-\uff84\uff8a-\uff8e][\uff9e\uff9f]")


def decode(
    data: bytes, name: str, languages: Sequence[str] = (), encoding: str | None = None
) -> str:
    """The text of a whole file. `languages` are those expected in it."""
    return "".join(_decode([data], name, languages, encoding))


def read_lines(path: Path, languages: Sequence[str] = (), encoding: str | None = None) -> list[str]:
    """The lines of a file, without their ends."""
    with open_bytes(path) as file:
        return [line.rstrip("\r\n") for line in stream_lines(file, str(path), languages, encoding)]


def stream_lines(
    stream: BinaryIO, name: str, languages: Sequence[str] = (), encoding: str | None = None
) -> Iterator[str]:
    """Lines with their ends, each as soon as it has arrived."""
    pending: list[str] = []
    for text in _decode(_blocks(stream), name, languages, encoding):
        # A CR at the very end may be half of a CRLF.
        cut = max(text.rfind("\n"), text.rfind("\r", 0, -1)) + 1
        if cut:
            yield from _LINE.findall("".join([*pending, text[:cut]]))
            pending = []
        pending.append(text[cut:])
    rest = "".join(pending)
    cut = rest.rfind("\r") + 1
    yield from _LINE.findall(rest[:cut])
    if rest[cut:]:
        yield rest[cut:]


def _blocks(stream: BinaryIO) -> Iterator[bytes]:
    """What has arrived so far, but never so little of a line that its encoding is unclear."""
    read = getattr(stream, "read1", stream.read)
    block = b""
    while more := read(_BLOCK):
        block += more
        if b"\n" in more or len(block) >= _BLOCK:
            cut = block.rfind(b"\n") + 1 if b"\0" not in block else 0
            yield block[: cut or None]
            block = block[cut:] if cut else b""
    yield block


def _decode(
    blocks: Iterable[bytes], name: str, languages: Sequence[str], encoding: str | None
) -> Iterator[str]:
    decoder = None
    line = 1
    for block in blocks:
        if decoder is None:
            if not encoding and _SEVEN_BIT.fullmatch(block):
                line += block.count(b"\n")  # plain ASCII says nothing yet
                yield block.decode("ascii")
                continue
            encoding = _codec(encoding) if encoding else _detect(block, name, languages)
            decoder = codecs.getincrementaldecoder(encoding)()
        text = _step(decoder, block, name, line, str(encoding))
        line += text.count("\n")
        yield text
    if decoder:
        yield _step(decoder, b"", name, line, str(encoding))


def _step(
    decoder: codecs.IncrementalDecoder, block: bytes, name: str, line: int, encoding: str
) -> str:
    try:
        return decoder.decode(block, final=not block)
    except UnicodeError as error:
        line += block.count(b"\n", 0, getattr(error, "start", 0))
        raise HanbridgeError(
            f"{name}:{line}: not valid {encoding.removesuffix('-sig')}; "
            "name the file's encoding with --encoding, or save it as UTF-8"
        ) from None


def _codec(encoding: str) -> str:
    try:
        "a".encode(encoding)
        name = codecs.lookup(encoding).name
    except (LookupError, ValueError):
        raise HanbridgeError(f"unknown encoding '{encoding}'") from None
    # Files that are called by a standard's name mostly use the Windows superset.
    wider = {"utf-8": "utf-8-sig", "shift_jis": "cp932", "euc_kr": "cp949", "gb2312": "gb18030"}
    return wider.get(name, name)


def _attempt(sample: bytes, encoding: str) -> str | None:
    try:
        return codecs.getincrementaldecoder(encoding)().decode(sample)
    except UnicodeError:
        return None


def _detect(block: bytes, name: str, languages: Sequence[str]) -> str:
    for mark, encoding in _MARKS:
        if block.startswith(mark):
            return encoding
    if block.isascii() and re.search(rb"\x1b\$[@B]", block):
        return "iso2022_jp_ext"
    start = re.search(rb"[^\t\n\r\x20-\x7e]|$", block)
    first = block.rfind(b"\n", 0, start.start() if start else 0) + 1
    sample = block[first - first % 2 :][:_BLOCK]
    utf8 = _attempt(sample, "utf-8")
    if utf8 is not None and len(_CONTROLS.findall(utf8)) * 10 <= len(utf8):
        return "utf-8"
    damaged = sample.decode("utf-8", "replace")
    if 0 < damaged.count("\ufffd") * 8 < sum(c > "\u2fff" for c in damaged):
        return "utf-8"  # UTF-8 with a bad byte: the decoder will name its line
    guesses = _guesses(sample, languages)
    if guesses and guesses[0][0] >= 0.8:
        rivals = [e for s, e, text in guesses if s > guesses[0][0] - 0.05 and text != guesses[0][2]]
        if not rivals:
            return guesses[0][1]
        raise HanbridgeError(
            f"{name}: could be {guesses[0][1]} or {rivals[0]}; "
            "name the encoding with --encoding, or save the file as UTF-8"
        )
    if utf8 is not None and utf8.count("\0") == len(_CONTROLS.findall(utf8)) < len(utf8) / 2:
        return "utf-8"
    if len(_CONTROLS.findall(damaged)) * 50 > len(damaged):
        raise HanbridgeError(f"{name}: this is a binary file, not text (if not, use --encoding)")
    raise HanbridgeError(
        f"{name}: cannot tell the encoding; name it with --encoding, or save the file as UTF-8"
    )


def _guesses(sample: bytes, languages: Sequence[str]) -> list[tuple[float, str, str]]:
    """Score, encoding and text of each possible reading, best first."""
    expected = [language for language in languages if language in _LEGACY]
    guesses = []
    for language, encodings in _LEGACY.items():
        for encoding in (*encodings, "utf-16-le", "utf-16-be"):
            text = _attempt(sample, encoding)
            if not text or len(_CONTROLS.findall(text)) * 10 > len(text):
                continue
            wide = encoding.startswith("utf-16")
            score = _plausibility(text, [language, *expected], wide)
            if language == "ja" and _KANA.search(text):
                score += 0.1  # other encodings' bytes rarely decode to kana
            elif language != "ko" and not wide and _reads_as_korean(sample):
                score -= 0.1  # real kanji would stray outside the rows that Hangul shares
            if expected and language not in expected:
                score -= 0.15
            guesses.append((score, encoding, text))
    return sorted(guesses, reverse=True)


def _reads_as_korean(sample: bytes) -> bool:
    text = _attempt(sample, "cp949") or ""
    return sum(not c.isascii() for c in text) >= 6 and _plausibility(text, ["ko"], False) > 0.97


def _plausibility(text: str, languages: Sequence[str], count_ascii: bool) -> float:
    """The share of everyday characters."""
    common = [_common(language) for language in languages]
    half_width = "ja" in languages and _HALF_WIDTH_SYLLABLE.search(text) is not None
    chars = [c for c in text if count_ascii or not c.isascii()]
    good = sum(
        c.isascii()
        or any(c in known for known in common)
        or (half_width and "\uff61" <= c <= "\uff9f")
        for c in chars
    )
    return good / len(chars) if chars else 0.0


@cache
def _common(language: str) -> frozenset[str]:
    encoding, rows = _COMMON_ROWS[language]
    cells = (bytes((row, cell)) for row in rows for cell in range(0xA1, 0xFF))
    return frozenset(cell.decode(encoding, "ignore") for cell in cells) | {"\uff5e", "\uff0d"}
