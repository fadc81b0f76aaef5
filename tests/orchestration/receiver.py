"""A webhook on loopback. Under /slack and /teams it shows a message only if it has the form that they document."""

import json
import re
import threading
from contextlib import contextmanager
from html import unescape
from http.server import BaseHTTPRequestHandler, HTTPServer
from types import SimpleNamespace


def shown_by_slack(message, size):
    assert message["mrkdwn"] is False
    assert not re.search(r"[<>]|&(?!amp;|lt;|gt;)", message["text"])
    assert 0 < len(unescape(message["text"])) <= 4000
    return unescape(message["text"])


def shown_by_teams(message, size):
    [attachment] = message["attachments"]
    card = attachment["content"]
    assert (message["type"], attachment["contentType"]) == (
        "message",
        "application/vnd.microsoft.card.adaptive",
    )
    assert (card["type"], card["version"]) == ("AdaptiveCard", "1.2")
    assert size <= 28_000
    # Any other element would read Markdown.
    runs = [run for block in card["body"] for run in block["inlines"]]
    assert {each["type"] for each in card["body"] + runs} == {"RichTextBlock", "TextRun"}
    return "\n".join(run["text"] for run in runs)


SHOWN_BY = {"slack": shown_by_slack, "teams": shown_by_teams, "json": lambda message, size: message}


@contextmanager
def receiver():
    heard = SimpleNamespace(messages=[], status=202)

    class Handler(BaseHTTPRequestHandler):
        def do_POST(self):
            body = self.rfile.read(int(self.headers["Content-Length"]))
            heard.messages.append(SHOWN_BY[self.path.split("/")[1]](json.loads(body), len(body)))
            self.send_response(heard.status, f"About {self.path}")
            self.send_header("Location", "/moved")
            self.end_headers()

    with HTTPServer(("127.0.0.1", 0), Handler) as server:
        threading.Thread(target=server.serve_forever, args=[0.01]).start()
        heard.address = lambda form: f"http://127.0.0.1:{server.server_port}/{form}/secret"
        try:
            yield heard
        finally:
            server.shutdown()
