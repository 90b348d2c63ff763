"""The examples in docs/site.md work as they are printed."""

import re

import yaml

from tests.support import ROOT, assert_sound, results, solve

PAGE = (ROOT / "docs" / "site.md").read_text(encoding="utf-8")


def test_the_project_and_the_tables_describe_the_same_first_borehole():
    typed = yaml.safe_load(re.search("```yaml\n(.*?)```", PAGE, re.S)[1])
    soils, logs = (table.encode() for table in re.findall("```text\n(.*?)```", PAGE, re.S))
    tabled = typed | {"site": typed["site"] | {"soils": "soils.csv", "boreholes": "logs.csv"}}
    solutions = solve(typed), solve(tabled, {"soils.csv": soils, "logs.csv": logs})
    # The tables leave out the made ground, which the cut removes.
    assert len({results(own, "capacity")["capacity_by_borehole"][0] for own in solutions}) == 1
    assert solutions[0].ok
    assert_sound(solutions[0])
