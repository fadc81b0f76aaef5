"""The sample's files, without settling them."""

import pandas as pd
import pytest

from capsettle.project import declared, meta_of
from capsettle.sample import write_sample


@pytest.fixture(scope="module")
def sample(demo_folder):
    return demo_folder / "sample-extracts"


def read(folder, name):
    return pd.read_csv(folder / f"{name}.csv", dtype=str)


def test_it_is_the_same_every_time(sample, tmp_path):
    write_sample(tmp_path)
    assert {f.name: f.read_bytes() for f in tmp_path.iterdir()} == {
        f.name: f.read_bytes() for f in sample.iterdir()
    }


def test_it_has_all_eight_types_and_some_consolidated_resources(sample):
    assert read(sample, "resources").resource_type.nunique() == 8
    assert read(sample, "resource_members").resource_id.nunique() > 1


def test_a_larger_scale_copies_each_resource_and_repeats_no_key(sample, tmp_path):
    write_sample(tmp_path, scale=2)
    assert len(read(tmp_path, "resources")) == 2 * len(read(sample, "resources"))
    tables = {t["name"]: t for _, source in declared("sources", "models/sources") for t in source["tables"]}
    for file in tmp_path.iterdir():
        rows = read(tmp_path, file.stem)
        table = tables[max((name for name in tables if file.stem.startswith(name)), key=len)]
        assert set(rows.columns) <= {column["name"] for column in table["columns"]}, file.name
        key = [column for column in meta_of(table)["key"] if column in rows.columns]
        assert not rows.duplicated(key).any(), file.name


def test_a_scale_under_one_is_refused(tmp_path):
    with pytest.raises(ValueError, match="1 or more"):
        write_sample(tmp_path, scale=0)


def test_a_year_with_no_sample_is_refused(tmp_path):
    with pytest.raises(ValueError, match="2024 or 2026"):
        write_sample(tmp_path, year=2025)
