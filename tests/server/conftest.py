import socket
import threading

import httpx
import pytest
import uvicorn

from hanbridge_cli.server.access import Access
from hanbridge_cli.server.app import make_app
from hanbridge_cli.server.live import Live


@pytest.fixture
def serve(tmp_path, monkeypatch):
    """Start a server on loopback. `host` is only what it believes that it is bound to."""
    monkeypatch.setenv("NO_PROXY", "127.0.0.1")
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    running = []

    def serve(host="127.0.0.1", editable=True, token=None, glossaries=()):
        folder = tmp_path / "mine"
        folder.mkdir(exist_ok=True)
        live = Live([folder], glossaries, folder if editable else None)
        listener = socket.create_server(("127.0.0.1", 0))
        app = make_app(live, Access(host, editable, token))
        server = uvicorn.Server(uvicorn.Config(app, log_level="error"))
        thread = threading.Thread(target=server.run, args=([listener],), daemon=True)
        client = httpx.Client(base_url=f"http://127.0.0.1:{listener.getsockname()[1]}/", timeout=60)
        thread.start()
        running.append((server, thread, client))
        return client

    yield serve
    for server, thread, client in running:
        client.close()
        server.should_exit = True
        thread.join(20)
