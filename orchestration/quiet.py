"""Waits, from tick to tick, for a folder that has changed to stay still."""

import json
import time
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import dagster as dg


@dataclass(frozen=True)
class Still:
    context: dg.SensorEvaluationContext
    seen: Mapping[str, Any]

    def request(self, tags: Mapping[str, str] | None = None) -> dg.RunRequest:
        """The one run for this change."""
        self.context.update_cursor(json.dumps({**self.seen, "is_requested": True}))
        return dg.RunRequest(run_key=f"{self.seen['fingerprint']} since {self.seen['since']}", tags=tags)


def once_still(
    context: dg.SensorEvaluationContext, what: str, folder: Path, fingerprint: str | None, quiet_seconds: int
) -> Still | dg.SkipReason:
    seen, now = json.loads(context.cursor or "{}"), time.time()
    if not seen or seen["fingerprint"] != fingerprint:
        context.update_cursor(json.dumps({"fingerprint": fingerprint, "since": now, "is_requested": False}))
        return dg.SkipReason(f"The {what} have changed. Waiting for them to stay still.")
    if fingerprint is None:
        return dg.SkipReason(f"There are no files in {folder}.")
    if seen["is_requested"]:
        return dg.SkipReason(f"The {what} have not changed.")
    if now - seen["since"] < quiet_seconds:
        return dg.SkipReason(f"Waiting for the {what} to stay still for {quiet_seconds} seconds.")
    return Still(context, seen)
