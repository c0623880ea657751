"""Lets a request through only with the secret, the right Host and no foreign Origin."""

import secrets

from starlette.datastructures import Headers, MutableHeaders
from starlette.responses import PlainTextResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from files2sip._wording.text import LANGUAGES, Text

_HEADERS = {
    "Content-Security-Policy": "default-src 'none'; script-src 'self'; style-src 'self'; "
    "connect-src 'self'; img-src 'self' data:; base-uri 'none'; form-action 'none'; "
    "frame-ancestors 'none'; require-trusted-types-for 'script'",
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Cache-Control": "no-store",
}


class Guard:
    """The secret is the first step of every path. A cookie would reach every other port too."""

    def __init__(self, app: ASGIApp, host: str, secret: str) -> None:
        self._app, self._host, self._secret = app, host, secret

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def send_guarded(message: Message) -> None:
            if message["type"] == "http.response.start":
                headers = MutableHeaders(scope=message)
                for name, value in _HEADERS.items():
                    headers.setdefault(name, value)
            await send(message)

        if self._admits(scope):
            await self._app(scope, receive, send_guarded)
        else:
            said = "\n".join(Text("workbench.forbidden").render(one) for one in LANGUAGES)
            await PlainTextResponse(said, 403)(scope, receive, send_guarded)

    def _admits(self, scope: Scope) -> bool:
        headers, origin = Headers(scope=scope), f"http://{self._host}"
        given = scope["path"][1:].partition("/")[0]
        return (
            secrets.compare_digest(given.encode(errors="replace"), self._secret.encode())
            and headers.getlist("host") == [self._host]
            and headers.get("origin", origin) == origin
        )
