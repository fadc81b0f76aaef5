"""The lines and steps that a report holds, unpacked as its script does."""

from itertools import accumulate, islice

from capsettle.trace import STEP_TEXTS
from tests.results.outputs import packed_in, page_data


def _rows(columns):
    return [dict(zip(columns, values, strict=True)) for values in zip(*columns.values(), strict=True)]


def lines_in(path, book):
    lines = [line for parcel in packed_in(path, 'data-parcel="lines"') for line in _rows(parcel)]
    return [
        total | line
        for total in page_data(path)["totals"]
        if total["book"] == book
        for line in lines[total["first_line"] : total["first_line"] + total["line_count"]]
    ]


def steps_in(path):
    steps = []
    for parcel in packed_in(path, 'data-parcel="steps"'):
        inputs = accumulate(parcel.pop("input_gaps"))
        steps += [step | {"inputs": [*islice(inputs, step["input_count"])]} for step in _rows(parcel)]
    return steps


def tree_of(steps, place):
    """In the form of `explain --json`."""
    step = steps[place]
    return {text: step[text] for text in STEP_TEXTS} | {
        "inputs": [tree_of(steps, each) for each in step["inputs"]]
    }
