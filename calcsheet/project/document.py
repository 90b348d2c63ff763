"""What the project says of the report itself: title block, languages, house style."""

from __future__ import annotations

import datetime
from dataclasses import dataclass
from typing import Annotated

from calcsheet.project.block import Block, Nested
from calcsheet.project.folder.decoding import decode
from calcsheet.project.folder.files import DataFile, relative_name
from calcsheet.project.folder.pictures import verify_picture
from calcsheet.project.kinds import Choice, Date, File, Flag, Kind, Name, Several, Words, single
from calcsheet.project.own_parts import DETAIL, OwnExhibit, OwnSource, SourceEntry
from calcsheet.project.parsing.nodes import Node
from calcsheet.project.parsing.reading import Reading
from calcsheet.sheet.phrase import LANGUAGES, Language, Phrase, UserText
from calcsheet.sheet.refusal import Refusal


@dataclass(frozen=True)
class PictureFile(File):
    def read(self, node: Node, reading: Reading) -> DataFile:
        file = super().read(node, reading)
        verify_picture(file)
        return file


@dataclass(frozen=True)
class TextFile(File):
    def read(self, node: Node, reading: Reading) -> DataFile:
        return _decodable(super().read(node, reading))


def _decodable(file: DataFile) -> DataFile:
    decode(file.content, file.name)
    return file


PICTURE = PictureFile((".png", ".jpg", ".jpeg", ".svg"))
_STRUCTURE_CLASS = Choice(
    ("КС-1", "КС-2", "КС-3"),
    {f"{letters}{dash}{n}": f"КС-{n}" for n in "123" for letters in ("KS", "KC", "КС") for dash in ("-", "")},
)


class Signature(Block):
    role: Annotated[UserText, Words()]
    name: Annotated[UserText | None, Words(may_be_blank=True)] = None
    date: Annotated[datetime.date | None, Date()] = None


class Revision(Block):
    number: Annotated[str, Name()]
    date: Annotated[datetime.date | None, Date()] = None
    note: Annotated[UserText | None, Words()] = None


def class_name(structure_class: str | None) -> UserText:
    name = structure_class or ""
    return UserText(name, name.replace("КС", "KS"))


class About(Block):
    title: Annotated[UserText, Words()]
    document: Annotated[UserText | None, Words()] = None
    code: Annotated[UserText | None, Words()] = None
    replaces: Annotated[UserText | None, Words()] = None
    structure_class: Annotated[str | None, _STRUCTURE_CLASS] = None
    organisation: Annotated[UserText | None, Words()] = None
    client: Annotated[UserText | None, Words()] = None
    stage: Annotated[UserText | None, Words()] = None
    date: Annotated[datetime.date | None, Date()] = None
    logo: Annotated[DataFile | None, PICTURE] = None
    signatures: Annotated[tuple[Signature, ...], Several(Nested(Signature), 12)] = ()
    revisions: Annotated[tuple[Revision, ...], Several(Nested(Revision))] = ()


@dataclass(frozen=True)
class TemplateFolder(Kind):
    """A subfolder of the project's. It reads as the HTML templates in it."""

    def read(self, node: Node, reading: Reading) -> tuple[DataFile, ...]:
        folder = relative_name(single(node))
        names = [name for name in reading.folder.names_in(folder) if name.endswith(".html")]
        if not names:
            raise Refusal(Phrase("reading.no_templates", name=folder))
        return tuple(_decodable(reading.file(name)) for name in names)


class ReportOptions(Block):
    language: Annotated[tuple[Language, ...], Several(Choice(LANGUAGES))] = ("ru",)
    style: Annotated[str, Choice(("gost", "plain"), {"гост": "gost"})] = "gost"
    stylesheet: Annotated[DataFile | None, TextFile((".css",))] = None
    templates: Annotated[tuple[DataFile, ...], TemplateFolder()] = ()
    introduction: Annotated[UserText | None, Words()] = None
    conclusion: Annotated[UserText | None, Words()] = None
    sources: Annotated[tuple[OwnSource, ...], Several(SourceEntry(OwnSource, "text"))] = ()
    detail: Annotated[str | None, DETAIL] = None
    tonnes: Annotated[bool | None, Flag()] = None
    attach_sources: Annotated[bool | None, Flag()] = None

    def verify(self) -> None:
        if len(set(self.language)) < len(self.language):
            raise Refusal(Phrase("reading.language_twice"), self.place_of("language"))
        replaced = [source.replaces for source in self.sources]
        for index, source in enumerate(self.sources):
            if source.replaces and source.replaces in replaced[:index]:
                raise Refusal(Phrase("reading.work_twice", name=source.replaces), source.place_of("replaces"))


class OwnFigure(OwnExhibit):
    file: Annotated[DataFile, PICTURE]
    caption: Annotated[UserText, Words()]
