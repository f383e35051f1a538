"""The options that several commands share."""

import functools
from collections.abc import Callable
from dataclasses import dataclass, fields
from pathlib import Path
from typing import Any

import click

from hanbridge.errors import HanbridgeError
from hanbridge.languages import DEFAULT_TARGET, detect, language
from hanbridge.route import Route, Settings

Command = Callable[..., Any]


def typed_text(text: str) -> str:
    """In the C locale, Python hands over the bytes of UTF-8 arguments undecoded."""
    return text.encode(errors="surrogateescape").decode(errors="replace")


PATH = click.Path(path_type=Path, readable=False)


def _language(ctx: click.Context, param: click.Parameter, code: str | None) -> str | None:
    try:
        return code and language(code)
    except HanbridgeError as error:
        raise click.BadParameter(str(error)) from None


def language_option(flag: str, name: str, help: str, required: bool = False) -> Command:
    return click.option(
        flag, name, metavar="LANG", callback=_language, help=help, required=required
    )


tables_option = click.option(
    "--tables",
    multiple=True,
    type=PATH,
    metavar="DIR",
    envvar="HANBRIDGE_TABLES",
    help="A folder of your own tables; later ones win. Also HANBRIDGE_TABLES.",
)
glossary_option = click.option(
    "--glossary",
    "glossaries",
    multiple=True,
    type=PATH,
    metavar="FILE",
    help="Terms in TSV, CSV or xlsx; they win over all tables.",
)
style_option = click.option(
    "--style",
    type=typed_text,
    metavar="LEVEL",
    help="Force a Korean speech level: 합니다, 해요, 한다 or 해.",
)
encoding_option = click.option(
    "--encoding", metavar="NAME", help="The input's encoding, if it is not detected."
)


@dataclass(frozen=True)
class Setup:
    """What the options say about the translator to use."""

    source: str | None
    target: str | None
    tables: tuple[Path, ...]
    glossaries: tuple[Path, ...]
    style: str | None

    def source_for(self, sample: str) -> str | None:
        implied = "ja" if self.target == "ko" else None
        return self.source or implied or detect(sample)

    def route(self, sample: str, mark_unknown: bool = False) -> Route:
        """The route from `--from`, or else from the language that `sample` is in."""
        source = self.source_for(sample) or ("ko" if self.target else "ja")
        target = self.target or DEFAULT_TARGET.get(source, "ko")
        settings = Settings(source, target, self.tables, self.glossaries, self.style, mark_unknown)
        return Route(settings)

    @property
    def languages(self) -> list[str]:
        """The languages that an input file may be in."""
        return [self.source] if self.source else ["ja"] if self.target == "ko" else ["ja", "ko"]


def with_setup(command: Command) -> Command:
    """Add the translator's options to a command, which gets them as one `setup`."""

    @language_option("--from", "source", "ja or ko. By default the script decides.")
    @language_option("--to", "target", "ko, zh or zh-Hant. By default ko for ja, zh for ko.")
    @tables_option
    @glossary_option
    @style_option
    @functools.wraps(command)
    def wrapper(**options: Any) -> Any:
        setup = Setup(**{field.name: options.pop(field.name) for field in fields(Setup)})
        return command(setup=setup, **options)

    decorated: Command = wrapper
    return decorated
