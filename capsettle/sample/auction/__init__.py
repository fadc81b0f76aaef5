from collections.abc import Iterator

from capsettle.sample.extract import Extract


def extracts(scale: int) -> Iterator[Extract]:
    yield from ()
