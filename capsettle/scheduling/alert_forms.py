"""An alert as Slack and Teams each want it. Its text can quote the extracts, so none of it is read as markup."""

from html import escape
from typing import Any
from urllib.parse import urlsplit

FORMS = ("json", "slack", "teams")

_HOSTS = {
    "slack": (".slack.com", ".slack-gov.com"),
    "teams": (".logic.azure.com", ".api.powerplatform.com", ".webhook.office.com"),
}
# Teams takes 28 KB, and Slack splits a message of more than 4,000 characters.
_MOST_CHARACTERS = 3000
_MOST_LINES = 40


def form_for(address: str) -> str:
    host = urlsplit(address).hostname or ""
    return next((form for form, endings in _HOSTS.items() if host.endswith(endings)), "json")


def in_form(form: str, alert: dict[str, Any]) -> dict[str, Any]:
    if form == "json":
        return alert
    text = _shortened(alert["text"])
    if form == "slack":
        return {"text": escape(text, quote=False), "mrkdwn": False, "unfurl_links": False}
    # A TextBlock would read Markdown, which a TextRun does not.
    lines = [
        {"type": "RichTextBlock", "spacing": "None", "inlines": [{"type": "TextRun", "text": line}]}
        for line in text.splitlines()
        if line.strip()
    ]
    card = {
        "$schema": "http://adaptivecards.io/schemas/adaptive-card.json",
        "type": "AdaptiveCard",
        "version": "1.2",
        "body": lines,
    }
    attachment = {
        "contentType": "application/vnd.microsoft.card.adaptive",
        "contentUrl": None,
        "content": card,
    }
    return {"type": "message", "attachments": [attachment]}


def _shortened(text: str) -> str:
    lines = text.splitlines()
    kept = "\n".join(lines[:_MOST_LINES])[:_MOST_CHARACTERS]
    return kept if kept == "\n".join(lines) else f"{kept}\n... The rest is on Dagster's page."
