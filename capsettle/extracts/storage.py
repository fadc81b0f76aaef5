"""How an extract's rows are kept: in a table or, where they are very many, as figures and labels behind a view."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass
from itertools import compress

from capsettle.extracts.cells import table_shape
from capsettle.extracts.declarations import Extract
from capsettle.extracts.workspace import Workspace
from capsettle.sql import identifier, literal, literals


def tables_of(extract: Extract) -> tuple[str, ...]:
    """The names of those that hold its rows."""
    return (f"{extract.name}_rows", f"{extract.name}_labels") if extract.is_labelled else (extract.name,)


@dataclass(frozen=True)
class Table:
    extract: Extract
    # With its database, as every connection knows it.
    schema: str
    name: str

    @property
    def relation(self) -> str:
        """What users read."""
        return f"{self.schema}.{identifier(self.name)}"

    @property
    def rows(self) -> str:
        """The table that has a row for each of the extract's."""
        return self.relation

    @property
    def with_row_ids(self) -> str:
        return f"(select *, rowid as row_id from {self.rows})"

    def is_among(self, stored: Mapping[str, list[tuple[str, str]]]) -> bool:
        """Whether these tables, each with its columns' names and types, hold it in its present shape."""
        declared = [(column.name, column.sql_type.replace(" ", "")) for column in self.extract.columns]
        return stored.get(self.name) == [*declared, ("source_file", "varchar"), ("source_line", "integer")]

    def create(self, work: Workspace) -> None:
        work.connection.execute(f"create or replace table {self.rows} as {table_shape(self.extract.columns)}")

    def show(self, work: Workspace) -> None:
        """Make sure that `relation` is there."""

    def delete_files(self, work: Workspace, files: Collection[str]) -> None:
        work.connection.execute(f"delete from {self.rows} where source_file in ({literals(files)})")

    def admit(self, work: Workspace, relations: Mapping[str, str]) -> list[str]:
        """Make ready for each file's raw rows, and give them in the shape of `rows`."""
        return list(relations.values())


class LabelledTable(Table):
    """DuckDB writes seven numbers in the time of one text. So a row has one number, its label, for all its texts."""

    @property
    def rows(self) -> str:
        return f"{self.schema}.{tables_of(self.extract)[0]}"

    @property
    def with_row_ids(self) -> str:
        return f"(select {self._columns}, stored.rowid as row_id from {self._joined(self.schema)})"

    def is_among(self, stored: Mapping[str, list[tuple[str, str]]]) -> bool:
        found = {identifier(name) for table in tables_of(self.extract) for name, _ in stored.get(table, ())}
        return found == {identifier("label"), *self._names}

    def create(self, work: Workspace) -> None:
        # Otherwise DuckDB tries each way on every column.
        figures = ", ".join(
            f"{identifier(column.name)} {column.sql_type} "
            f"using compression {'rle' if column.type in ('date', 'hour') else 'bitpacking'}"
            for column in self.extract.columns
            if identifier(column.name) not in self._texts
        )
        texts = ", ".join(f"{text} varchar" for text in self._texts)
        work.connection.execute(
            f"""create or replace table {self.rows} (
                label integer using compression rle, {figures}, source_line integer using compression bitpacking
            );
            create or replace table {self._labels} (label integer, {texts})"""
        )

    def show(self, work: Workspace) -> None:
        # A view that named its database would not open under another file name.
        rows = self._joined(self.schema.rpartition(".")[2])
        work.connection.execute(
            f"create view if not exists {self.relation} as select {self._columns} from {rows}"
        )

    def delete_files(self, work: Workspace, files: Collection[str]) -> None:
        labels = f"from {self._labels} where source_file in ({literals(files)})"
        work.connection.execute(
            f"delete from {self.rows} where label in (select label {labels}); delete {labels}"
        )

    def admit(self, work: Workspace, relations: Mapping[str, str]) -> list[str]:
        own_texts = self._own_texts
        last = work.value(f"select coalesce(max(label), 0) from {self._labels}")
        found = " union all ".join(
            f"select *, {literal(file)} from (select distinct {', '.join(own_texts)} from {rows})"
            for file, rows in relations.items()
        )
        label = f"{last} + row_number() over (order by source_file, {', '.join(own_texts)})"
        work.connection.execute(
            f"insert into {self._labels} select {label}, * from ({found}) as found ({', '.join(self._texts)})"
        )
        varies = ", ".join(f"count(distinct [{text}]) > 1" for text in own_texts)
        figures = ", ".join(name for name in self._names if name not in self._texts)
        stored = []
        for file, first, *differs in work.rows(
            f"select source_file, min(label), {varies} from {self._labels} where label > {last} group by 1 order by 2"
        ):
            # A text that is the same throughout the file need not be compared.
            same = " and ".join(
                f"given.{text} is not distinct from labels.{text}" for text in compress(own_texts, differs)
            )
            labels = f"(from {self._labels} where source_file = {literal(file)}) as labels"
            own, join = ("label", f"inner join {labels} on {same}") if same else (first, "")
            stored.append(f"(select {own}, {figures} from (from {relations[file]}) as given {join})")
        return stored

    @property
    def _labels(self) -> str:
        return f"{self.schema}.{tables_of(self.extract)[1]}"

    @property
    def _names(self) -> list[str]:
        return [
            *map(
                identifier, [*(column.name for column in self.extract.columns), "source_file", "source_line"]
            )
        ]

    @property
    def _own_texts(self) -> list[str]:
        return [identifier(column.name) for column in self.extract.columns if column.sql_type == "varchar"]

    @property
    def _texts(self) -> list[str]:
        return [*self._own_texts, identifier("source_file")]

    @property
    def _columns(self) -> str:
        return ", ".join(self._names)

    def _joined(self, schema: str) -> str:
        rows, labels = tables_of(self.extract)
        return (
            f"{schema}.{rows} as stored inner join {schema}.{labels} as labels on stored.label = labels.label"
        )
