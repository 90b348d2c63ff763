"""A small project, and ways to retype it or give it a table."""

import io

import openpyxl
import pytest

import calcsheet
from tests.support import assert_located, load

PROJECT = """\
calcsheet: 1
project:
  title: Склад у реки
site:
  layers:
    - name: Суглинок бурый
      soil: loam
      thickness: 8 m
      unit_weight: 18.5 kN/m3
      friction_angle: 21 deg
      cohesion: 24 kPa
      modulus: 12 MPa
piles:
  C1: {type: rit, diameter: 200 mm, length: 4 m, bulb_diameter: 500 mm, bulb_count: 1}
calculations:
  - id: first
    method: rit_settlement
    pile: C1
    loads: [120 kN]
"""


def retyped(*changes):
    """The project with each old text, given in turn with its new one, replaced."""
    text = PROJECT
    for old, new in zip(changes[::2], changes[1::2], strict=True):
        assert old in text
        text = text.replace(old, new, 1)
    return text


def errors(text, files=None):
    """The lines of the English message. The Russian one must exist too."""
    with pytest.raises(calcsheet.ProjectError) as caught:
        load(text if isinstance(text, bytes) else text.encode(), files)
    assert_located(caught.value)
    return str(caught.value).replace("\u00a0", " ").splitlines()


def only_error(text, files=None):
    found = errors(text, files)
    assert len(found) == 1, found
    return found[0]


def with_table(content, name="t.csv", source=None):
    """A project whose load test is this file, and its folder."""
    return f"{PROJECT}    measured: {source or name}\n", {
        name: content.encode() if isinstance(content, str) else content
    }


def readings(content, name="t.csv", source=None):
    """Each row's load in kN and settlement in mm."""
    rows = load(*with_table(content, name, source)).calculations[0].measured
    return [(row.load.value, round(row.settlement.value * 1000, 9)) for row in rows]


def workbook(**sheets):
    book, content = openpyxl.Workbook(), io.BytesIO()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(content)
    return content.getvalue()
