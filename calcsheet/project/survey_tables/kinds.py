"""The kinds of `site.soils` and `site.boreholes`: blocks by name, or the name of a table."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass

from pydantic_core import CoreSchema, core_schema

from calcsheet.project.kinds import ByName, entries_of
from calcsheet.project.parsing.nodes import Entries, Items, Node, Scalar
from calcsheet.project.parsing.reading import Reading
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.refusal import Refusal

MOST = {"soils": 200, "boreholes": 500, "layers": 10_000}


def check_count(what: str, count: int) -> None:
    if count > MOST[what]:
        raise Refusal(Phrase(f"survey.too_many.{what}", limit=MOST[what]))


@dataclass(frozen=True)
class Surveyed(ByName):
    """`key` is soils or boreholes. The limits are checked before any block is read."""

    key: str

    def validator(self) -> CoreSchema:
        def entries(node: Node, info: core_schema.ValidationInfo) -> Entries:
            named = self._from_table(node, info.context, info.data.get("soils") or ()) or entries_of(node)  # type: ignore[arg-type]
            check_count(self.key, len(named))
            logs = (own.get("layers") for own in named.values() if isinstance(own, Entries))
            check_count("layers", sum(len(layers) for layers in logs if isinstance(layers, Items)))
            return named

        blocks = core_schema.dict_schema(values_schema=self.item.validator())
        return core_schema.with_info_before_validator_function(entries, blocks)

    def _from_table(self, node: Node, reading: Reading, elements: Collection[str]) -> Entries | None:
        if not isinstance(node.get("file") if isinstance(node, Entries) else node, Scalar):
            return None
        from calcsheet.project.survey_tables.elements import elements_in
        from calcsheet.project.survey_tables.logs import boreholes_in

        return elements_in(node, reading) if self.key == "soils" else boreholes_in(node, reading, elements)
