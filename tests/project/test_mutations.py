"""Damages good files at random. Every outcome must be a project or an error with a place, in both languages.

CALCSHEET_MUTATIONS=20000 runs the long version.
"""

import io
import os
import random
import re
import zipfile

import pytest
from PIL import Image

import calcsheet
from tests.project.samples import retyped, workbook
from tests.support import assert_located, load

MUTATIONS = int(os.environ.get("CALCSHEET_MUTATIONS", "600"))
PROJECT = retyped(
    *("site:", "  date: 14.03.2027\n  signatures: [{role: {ru: Разраб., en: Author}, name: ''}]\nsite:"),
    *("- name", "- &top\n      name", "24 kPa", "0,024 МПа (принято)"),
    *("piles:", "    - {<<: *top, id: ИГЭ-2, soil: песок мелкий}\n  groundwater_depth: none\npiles:"),
    "calculations:",
    "report: {language: [ru, en]}\nequipment:\n  rig: {type: drop_hammer, weight: 2 т, drop_height: 1 м}\n"
    "calculations:",
)
INLINE = "    note: |\n      Текст.\n    measured:\n      - {load: 50 kN, settlement: $first.depth}\n"
TABLE = 'Свая 7;;\nНагрузка, кН;Осадка [мм];Примечание\n50;0,4;"а; б"\n\n1 100;1,25;\n150;2,5e0;в\n'
SVG = """<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 4 3">
<style>g{fill:url(#a)}</style><g id="a"/><use href="#a"/></svg>"""
SHEETS = {"P1": [["Свая 7"], ["Нагрузка, кН", "Осадка, мм"], [50, 0.4], ["100", "1,25"]], "Notes": [["а"]]}
SHAPES = [
    "",
    "[X]",
    "[[X], X]",
    "{ru: X}",
    "{a: X}",
    "{file: X}",
    "{[X]: 1}",
    "{<<: X}",
    "'X'",
    "-X",
    "1X",
    "X (assumed)",
]
PIECES = [
    *" \t\n\r:,.;-#&*!|>'\"{}[]()%$?@`\\/<=^0159eкН°²−\u00a0\ufeff\u2028\0\x1b",
    *(": ", "- ", "\n  ", "---\n", "<<: ", "*top", "&top ", "!!int ", "? ", "[]", "{}", '""', '"\\ud800"', '"\\x07"'),
    *(
        "1e400",
        "1e-29",
        "nan",
        "-0",
        "1,200",
        "9" * 50,
        "$a.b",
        "../",
        "file: ",
        "type",
        "ru: ",
        "m^9",
        "/(",
        "999999999",
    ),
]


def mutated_text(text, chance):
    lines = text.split("\n")
    at, line, other = chance.randrange(len(text) + 1), chance.randrange(len(lines)), chance.choice(lines)
    words = list(re.finditer(r"[\w.]+", text))
    values = list(re.finditer(r"(?<=: )[^\n,{}\[\]]+|\{[^{}]*\}|\[[^\[\]]*\]", text))
    match chance.randrange(9):
        case 6 | 7 | 8 if values:
            value = chance.choice(values)
            new = chance.choice([chance.choice(SHAPES).replace("X", value[0]), chance.choice(values)[0]])
            return text[: value.start()] + new + text[value.end() :]
        case 0:
            return text[:at] + text[at + chance.choice([1, 1, 3, 20, 10_000]) :]
        case 1:
            return "\n".join([*lines[:line], *chance.choice([[], [other], [other, lines[line]]]), *lines[line + 1 :]])
        case 2 | 3 if words:
            word = chance.choice(words)
            return (
                text[: word.start()]
                + chance.choice([chance.choice(PIECES), chance.choice(words)[0]])
                + text[word.end() :]
            )
    return text[:at] + chance.choice(PIECES) + text[at + chance.randrange(2) :]


def mutated_bytes(content, chance):
    at = chance.randrange(len(content) + 1)
    return content[:at] + chance.randbytes(chance.randrange(3)) + content[at + chance.choice([0, 1, 2, 10_000]) :]


def resaved(text, chance, encodings=("utf-8", "utf-8", "utf-16", "cp1251")):
    for _ in range(chance.choice([1, 1, 2, 4])):
        text = mutated_text(text, chance)
    content = text.encode(chance.choice(encodings), "replace")
    return mutated_bytes(content, chance) if chance.random() < 0.1 else content


def damaged_project(chance):
    return resaved(PROJECT + INLINE, chance), {}


def damaged_csv(chance):
    table = TABLE.replace(";", chance.choice(";;\t, "))
    return (PROJECT + "    measured: t.csv\n").encode(), {"t.csv": resaved(table, chance)}


def damaged_workbook(chance):
    packed = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(workbook(**SHEETS))) as source, zipfile.ZipFile(packed, "w") as target:
        # The properties hold the time of saving, which would make the run unrepeatable.
        names = [name for name in source.namelist() if not name.startswith("docProps")]
        victim = chance.choice([*names, *["xl/worksheets/sheet1.xml"] * 10])
        for name in names:
            part = source.read(name)
            target.writestr(
                zipfile.ZipInfo(name), resaved(part.decode(), chance, ["utf-8"]) if name == victim else part
            )
    content = mutated_bytes(packed.getvalue(), chance) if chance.random() < 0.1 else packed.getvalue()
    return (PROJECT + "    measured: t.xlsx\n").encode(), {"t.xlsx": content}


def damaged_picture(chance):
    kind, content = chance.choice(["png", "jpeg", "svg"]), io.BytesIO()
    if kind != "svg":
        Image.linear_gradient("L").resize((8, 8)).save(content, kind)
    picture = resaved(SVG, chance) if kind == "svg" else mutated_bytes(content.getvalue(), chance)
    return f"{PROJECT}    figures: {{file: a.{kind}, caption: А}}\n".encode(), {f"a.{kind}": picture}


@pytest.mark.parametrize(
    ("damage", "share"), [(damaged_project, 0.55), (damaged_csv, 0.25), (damaged_workbook, 0.1), (damaged_picture, 0.1)]
)
def test_every_outcome_is_a_project_or_a_located_error(damage, share):
    count, refused = round(MUTATIONS * share), 0
    for seed in range(count):
        try:
            load(*damage(random.Random(seed)))
        except calcsheet.ProjectError as error:
            refused += 1
            assert_located(error)
            assert all(problem.place.line for problem in error.problems), (seed, str(error))
            assert not re.search("[\0-\x08\x0b-\x1f]", str(error)), seed
        except Exception as error:
            error.add_note(f"seed {seed}")
            raise
    print(f"{damage.__name__}: {refused} of {count} refused")
    assert 0 < refused < count
