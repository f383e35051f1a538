"""Alignments as Pharaoh lines, JSON Lines, or a page that draws them."""

import html
import json
from collections.abc import Iterator, Sequence

from hanbridge.align.links import Alignment
from hanbridge.errors import text_width

_COLOURS = {
    "dictionary": "#0072b2",
    "statistics": "#009e73",
    "classes": "#e69f00",
    "patterns": "#cc79a7",
    "expansion": "#d55e00",
}
_HEAD = """<!doctype html>
<meta charset="utf-8">
<title>Word alignment</title>
<style>
body { font: 15px sans-serif; margin: 0 1em; background: #fff; color: #222 }
header { position: sticky; top: 0; padding: .8em 0; background: #fff }
section { overflow-x: auto; border-top: 1px solid #ddd; content-visibility: auto }
text { text-anchor: middle } line { stroke-width: 2 } line:hover { stroke-width: 5 }
</style>
"""


def pharaoh(alignments: Sequence[Alignment], languages: Sequence[str]) -> Iterator[str]:
    for alignment in alignments:
        yield " ".join(f"{i}-{j}" for i, j in alignment.token_links(languages[0] == "ko")) + "\n"


def json_lines(alignments: Sequence[Alignment], languages: Sequence[str]) -> Iterator[str]:
    for alignment in alignments:
        source, target = tokens_of(alignment, languages[0] == "ko")
        links = [
            {"source": i, "target": j, "stage": x.stage, "score": round(x.score, 3), "sure": x.sure}
            for (i, j), x in alignment.token_links(languages[0] == "ko").items()
        ]
        record = {"source": source, "target": target, "links": links}
        yield json.dumps(record, ensure_ascii=False) + "\n"


def page(alignments: Sequence[Alignment], languages: Sequence[str]) -> Iterator[str]:
    legend = " ".join(f'<b style="color:{c}">━ {stage}</b>' for stage, c in _COLOURS.items())
    yield f"{_HEAD}<header>{legend} (dashed: open, not sure)</header>\n"
    for number, alignment in enumerate(alignments, 1):
        rows = tokens_of(alignment, languages[0] == "ko")
        centres = [_centres(tokens) for tokens in rows]
        shapes = [
            f'<text x="{x}" y="{y}" lang="{language}">{html.escape(token)}</text>'
            for tokens, xs, y, language in zip(rows, centres, (20, 110), languages, strict=True)
            for token, x in zip(tokens, xs, strict=False)
        ]
        for (i, j), link in alignment.token_links(languages[0] == "ko").items():
            dashes = "" if link.sure else ' stroke-dasharray="5 3"'
            shapes.append(
                f'<line x1="{centres[0][i]}" y1="27" x2="{centres[1][j]}" y2="93" '
                f'stroke="{_COLOURS[link.stage]}"{dashes}>'
                f"<title>{link.stage} {link.score:.2f}</title></line>"
            )
        width = max(xs[-1] for xs in centres)
        drawing = f'<svg width="{width}" height="120">{"".join(shapes)}</svg>'
        yield f"<section>{number}<br>{drawing}</section>\n"


def tokens_of(alignment: Alignment, korean_first: bool) -> list[list[str]]:
    sides = [alignment.other.token_texts(), alignment.korean.token_texts()]
    return sides[::-1] if korean_first else sides


def _centres(tokens: Sequence[str]) -> list[int]:
    """The middle of each token, and last the width of the row."""
    centres, left = [], 0
    for token in tokens:
        width = 8 * text_width(token) + 14
        centres.append(left + width // 2)
        left += width
    return [*centres, left]


WRITERS = {"pharaoh": pharaoh, "jsonl": json_lines, "html": page}
