import json
from collections.abc import Iterator
from dataclasses import asdict
from typing import Any

import click

from hanbridge_cli.options import Setup, typed_text, with_setup
from hanbridge_cli.printing import print_table


@click.command()
@click.argument("text", type=typed_text)
@click.option("--json", "as_json", is_flag=True, help="Print JSON.")
@click.option("--brief", is_flag=True, help="Leave out the rows that were ruled out.")
@with_setup
def command(text: str, as_json: bool, brief: bool, setup: Setup) -> None:
    """Show how each word of TEXT is translated, and by which row."""
    sentences = [asdict(sentence) for sentence in setup.route(text).trace(text)]
    if as_json:
        click.echo(json.dumps(sentences, ensure_ascii=False, indent=2))
        return
    for sentence in sentences:
        click.echo(f"{sentence['source'].strip()}\n{sentence['translation']}\n")
        for line in _tree(sentence["phrases"]):
            click.echo(line)
        rows = [row for step in sentence["steps"] for row in _rows(step, brief)]
        print_table(("word", "analysis", "output", "", "score", "target", "row", "context"), rows)
        click.echo()


def _tree(phrases: list[dict[str, Any]]) -> Iterator[str]:
    """The clause tree, each phrase above those that depend on it, and then an empty line."""
    stack = [(i, "", "") for i, phrase in enumerate(phrases) if phrase["head"] is None]
    while stack:
        index, branch, indent = stack.pop()
        phrase = phrases[index]
        default = "no verb pattern: default order" if phrase["predicate"] else ""
        note = f"{phrase['pattern']}  ({phrase['row']})" if phrase["pattern"] else default
        yield f"{branch}{phrase['text']} [{phrase['relation']}]  {note}".rstrip()
        children = [i for i, child in enumerate(phrases) if child["head"] == index]
        for child in reversed(children):
            marks = ("└─ ", "   ") if child == children[-1] else ("├─ ", "│  ")
            stack.append((child, indent + marks[0], indent + marks[1]))
    if phrases:
        yield ""


def _rows(step: dict[str, Any], brief: bool) -> list[tuple[str, ...]]:
    lemma = step["lemma"] if step["lemma"] != step["surface"] else ""
    analysis = " ".join(filter(None, (lemma, step["pos"], step["form"], step["semantic_class"])))
    word = (step["surface"], analysis, step["generated"])
    candidates = [
        (
            ">" if row["chosen"] else "",
            str(row["score"]),
            row["target"] or "''",
            f"{row['file']}:{row['line']}",
            row["context"],
        )
        for row in step["candidates"]
        if not brief or row["score"] >= 0
    ] or [(">", "", step["target"], "", step["method"])]
    return [(*(("", "", "") if index else word), *row) for index, row in enumerate(candidates)]
