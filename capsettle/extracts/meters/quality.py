"""A file's own codes for a reading's quality."""

from dataclasses import replace

from capsettle.extracts.cells import Field
from capsettle.extracts.declarations import Column
from capsettle.extracts.meters.mapping import MAPPING_FILE, MeterMapping
from capsettle.extracts.workspace import Workspace
from capsettle.sql import literal

QUALITY_CODE = Column("quality_code", "any", optional=True)
USUAL_CODES = {
    **dict.fromkeys(
        ["", "actual", "a", "act", "valid", "validated", "val", "good", "ok", "measured"], "actual"
    ),
    **dict.fromkeys(
        ["active", "final", "normal", "raw", "complete", "verified", "approved", "billed", "metered"],
        "actual",
    ),
    **dict.fromkeys(["estimated", "estimate", "e", "est"], "estimated"),
    **dict.fromkeys(["missing", "no data", "no reading"], "missing"),
}


def unless_missing(value: Field, quality: Field, mapping: MeterMapping) -> Field:
    """Whatever stands beside a missing reading is not even read."""
    if not quality.heading:
        return value
    codes = ", ".join(literal(code) for code, meaning in _codes(mapping).items() if meaning == "missing")
    return replace(
        value, cell=f"if(lower(trim(coalesce({quality.cell}, ''))) in ({codes}), '0', {value.cell})"
    )


def quality_of(work: Workspace, rows: str, quality: Field, mapping: MeterMapping) -> str:
    """SQL for the quality of typed rows. Refuses the codes whose meaning nothing gives."""
    if not quality.heading:
        return "null::varchar"
    codes, cases = _codes(mapping), []
    for text, line, count in work.rows(
        f"select quality_code, min(line), count(*) from {rows} group by 1 order by 2 limit 200"
    ):
        if meaning := codes.get((text or "").strip().lower()):
            cases.append(
                f"when quality_code is not distinct from {literal(text) if text else 'null'} then '{meaning}'"
            )
        else:
            settings = "actual_codes, estimated_codes or missing_codes"
            fix = f"In the file's entry in {MAPPING_FILE}, list it under {settings}."
            message = "Nothing says what this quality means."
            work.refuse("unknown_code", message, fix, count, line=line, column=quality.heading, value=text)
    return f"case {' '.join(cases)} end" if cases else "null::varchar"


def _codes(mapping: MeterMapping) -> dict[str, str]:
    given = {
        "actual": mapping.actual_codes,
        "estimated": mapping.estimated_codes,
        "missing": mapping.missing_codes,
    }
    return USUAL_CODES | {code.lower(): meaning for meaning, codes in given.items() for code in codes}
