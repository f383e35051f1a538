"""The command group, and the one place where errors become messages and exit codes."""

import gc
import importlib
import io
import keyword
import logging
import os
import sys

import click

from hanbridge.errors import HanbridgeError, TableError

COMMANDS = (
    "translate",
    "explain",
    "lookup",
    "coverage",
    "init",
    "check",
    "test",
    "evaluate",
    "import",
    "export",
    "align",
    "mine",
    "serve",
)


class _Commands(click.Group):
    """Imports a command's module only when it is used, so that each starts at once."""

    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in COMMANDS:
            return None
        module = importlib.import_module(
            f"hanbridge_cli.commands.{cmd_name}{'_' * keyword.iskeyword(cmd_name)}"
        )
        command: click.Command = module.command
        return command

    def invoke(self, ctx: click.Context) -> object:
        try:
            result = super().invoke(ctx)
            sys.stdout.flush()
        except KeyboardInterrupt:
            ctx.exit(130)
        except BrokenPipeError:
            _drop_output()
            ctx.exit(141)
        except TableError as error:
            click.echo(error, err=True)
            ctx.exit(1)
        except HanbridgeError as error:
            click.echo(f"hanbridge: {error}", err=True)
            ctx.exit(1)
        except OSError as error:
            click.echo(f"hanbridge: {error.filename or 'output'}: {error.strerror}", err=True)
            _drop_output()
            ctx.exit(1)
        return result


def _drop_output() -> None:
    """Keep Python from failing once more as it flushes a dead standard output at exit."""
    try:
        sys.stdout.flush()
    except OSError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(package_name="hanbridge")
def cli() -> None:
    """Translate Japanese to Korean and Korean to Chinese, from tables that you can edit."""


def main() -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # Windows pipes and the C locale default to encodings without Hangul.
            stream.reconfigure(encoding="utf-8", errors="replace")
    logging.basicConfig(format="hanbridge: %(message)s")
    logging.getLogger("hanbridge").setLevel(logging.INFO)
    gc.set_threshold(100_000, 50, 100)  # the tables are many objects, and none is garbage
    cli(prog_name="hanbridge")
