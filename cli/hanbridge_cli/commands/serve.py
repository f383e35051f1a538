import contextlib
import socket
from pathlib import Path

import click

from hanbridge.errors import HanbridgeError, import_extra
from hanbridge_cli.options import PATH, glossary_option, style_option, tables_option


@click.command()
@click.option("--host", default="127.0.0.1", show_default=True)
@click.option("--port", type=click.IntRange(0, 65535), default=5000, show_default=True)
@tables_option
@glossary_option
@style_option
@click.option(
    "--edit",
    type=PATH,
    metavar="DIR",
    help="The one folder that the page may write to. It is loaded too.",
)
@click.option(
    "--token",
    envvar="HANBRIDGE_TOKEN",
    help="Needed to write when the host is not loopback. Also HANBRIDGE_TOKEN.",
)
def command(
    host: str,
    port: int,
    tables: tuple[Path, ...],
    glossaries: tuple[Path, ...],
    style: str | None,
    edit: Path | None,
    token: str | None,
) -> None:
    """Answer LibreTranslate, APy and XUnity requests, and serve a page for corrections."""
    uvicorn = import_extra("uvicorn", "serve")
    import_extra("starlette", "serve")
    from hanbridge_cli.server.access import Access
    from hanbridge_cli.server.app import make_app
    from hanbridge_cli.server.live import Live

    if edit:
        edit.mkdir(parents=True, exist_ok=True)
    app = make_app(Live(tables, glossaries, edit, style), Access(host, edit is not None, token))
    ipv6 = ":" in host
    try:
        listener = socket.create_server(
            (host, port), family=socket.AF_INET6 if ipv6 else socket.AF_INET
        )
    except OSError as error:
        raise HanbridgeError(f"cannot listen on {host} port {port}: {error.strerror}") from None
    # Without this, a small answer waits 40 ms for the client's acknowledgement.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    click.echo(
        f"Serving on http://{f'[{host}]' if ipv6 else host}:{listener.getsockname()[1]}", err=True
    )
    with listener, contextlib.suppress(KeyboardInterrupt):
        uvicorn.Server(uvicorn.Config(app, log_level="warning")).run([listener])
