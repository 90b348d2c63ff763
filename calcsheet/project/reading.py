"""What is known so far while one project is being read."""

from __future__ import annotations

from dataclasses import dataclass, field

from calcsheet.project.files import MEGABYTE, DataFile, Folder, relative_name
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.refusal import Refusal

LARGEST_DATA_FILE = 20 * MEGABYTE


class AlreadyReported(ValueError):
    """A value that depends on something whose own error the user will see."""


@dataclass
class Reading:
    """`defined` maps a section to its names, and each name to its block, or to None if that had errors.

    `keys_at` has the keys that each block would have taken, by its path, to suggest one for a misspelt key.
    """

    folder: Folder
    files: dict[str, DataFile] = field(default_factory=dict)
    defined: dict[str, dict[str, object]] = field(default_factory=dict)
    keys_at: dict[str, list[str]] = field(default_factory=dict)

    def file(self, typed: str) -> DataFile:
        name = relative_name(typed)
        if name not in self.files:
            content = self.folder.read(name, LARGEST_DATA_FILE)
            if len(content) > LARGEST_DATA_FILE:
                raise Refusal(Phrase("reading.file_too_large", name=name, limit=LARGEST_DATA_FILE // MEGABYTE))
            self.files[name] = DataFile(name, content)
        return self.files[name]
