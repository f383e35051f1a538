"""Who may use the page's own routes, and who may write."""

import hmac
import ipaddress
from dataclasses import dataclass
from urllib.parse import urlsplit

from starlette.requests import Request

from hanbridge_cli.server.requests import Refusal


def is_loopback(host: str) -> bool:
    try:
        return host == "localhost" or ipaddress.ip_address(host).is_loopback
    except ValueError:
        return False


@dataclass(frozen=True)
class Access:
    host: str = "127.0.0.1"
    has_folder: bool = False
    token: str | None = None

    @property
    def why_not_writable(self) -> str:
        if not self.has_folder:
            return "saving is off; start the server with --edit DIR"
        if not self.token and not is_loopback(self.host):
            return "saving is off on this address; start the server with a token"
        return ""

    def check_page(self, request: Request) -> None:
        """Another site's page must not reach us, not even by pointing its own name here."""
        host = request.headers.get("host", "")
        try:
            name = urlsplit(f"//{host}").hostname or ""
            origin = urlsplit(request.headers.get("origin", f"//{host}")).netloc
        except ValueError:
            name = origin = ""
        if is_loopback(self.host) and not is_loopback(name):
            raise Refusal(403, "this Host name is not the server's")
        if origin != host:
            raise Refusal(403, "requests from another origin are refused")

    def check_write(self, request: Request) -> None:
        self.check_page(request)
        if self.why_not_writable:
            raise Refusal(403, self.why_not_writable)
        # No other site can send JSON without the browser asking us first.
        if not request.headers.get("content-type", "").startswith("application/json"):
            raise Refusal(415, "send JSON")
        given = request.headers.get("authorization", "").removeprefix("Bearer ")
        if self.token and not hmac.compare_digest(given.encode(), self.token.encode()):
            raise Refusal(403, "the token is missing or wrong")
