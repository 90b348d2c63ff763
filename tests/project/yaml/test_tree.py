import pytest

from calcsheet.project.yaml.tree import parse_yaml
from tests.project.samples import PROJECT, errors, only_error, retyped
from tests.support import load


def tree(text):
    root, faults = parse_yaml(text.encode(), "a.yaml")
    assert not faults
    return root


def test_values_stay_as_typed():
    typed = ["NO", "on", "010", "7.10", "1:30", "1e3", "null", "~", "0x1F", "2027-03-14", "1_000"]
    assert tree(f"values: [{', '.join(typed)}]")["values"] == typed
    assert list(tree("\n".join(f"{key}: 1" for key in typed))) == typed


def test_merges_rank_own_keys_first_and_then_earlier_sources():
    root = tree("a: &a {x: 1, y: 1}\nb: &b {<<: *a, y: 2, z: 2}\nc: {w: 3, <<: [*b, *a], z: 3}\nd: *a")
    assert root["c"] == {"w": "3", "x": "1", "y": "2", "z": "3"}
    assert root["d"] == root["a"]
    assert str(root["c"]["x"].place) == "a.yaml:1: c.x"


def test_commas_that_cannot_be_decimal_part_values():
    assert tree("a: [30 kN,60 kN]\nb: [0.5,0.7]\nc: [1, 2]\nd: ['1,5 kN']") == {
        "a": ["30 kN", "60 kN"],
        "b": ["0.5", "0.7"],
        "c": ["1", "2"],
        "d": ["1,5 kN"],
    }


@pytest.mark.parametrize(
    ("old", "new", "line", "says"),
    [
        ("[120 kN]", "[60 kN, 120,5 kN]", 19, 'decimal comma in "120,5 kN"'),
        ("[120 kN]", "[1,200 kN]", 19, '"1.200 kN" or "1200 kN"'),
        ("length: 4 m", "length: 4,25 м", 14, 'write "4.25 м"'),
        ("Склад у реки", "{ru: Склад, корпус 2, en: Store}", 3, 'cuts the value "Склад, корпус 2" short'),
        ("Склад у реки", "Склад: корпус 2", 3, "'Склад: корпус 2'"),
        ("Склад у реки", '"Заря" склад', 3, "put the whole text in quotes"),
        ("Склад у реки", "Склад #2", 3, "taken for a comment"),
        ("Склад у реки", '"Склад', 3, "not closed"),
        ("Склад у реки", '"Склад\\корпус"', 3, "backslash"),
        ("Склад у реки", "!!python/object/apply:os.getcwd []", 3, "tags"),
        ("Склад у реки", "*store", 3, 'no anchor "&store"'),
        ("Склад у реки", "&a [*a]", 3, "refers to itself"),
        ("      soil", "\tsoil", 7, "tab"),
        ("      soil", "       soil", 7, "indent"),
        ("      soil", "     soil", 7, "indent"),
        ("soil: loam", "soil:loam", 7, 'write "soil: loam"'),
        ("length: 4 m", "length:4 m", 14, 'write "length: 4 m"'),
        ("soil: loam", "soil loam", 7, "no colon"),
        ("soil: loam", "soil: loam\n      soil: clay", 8, "already given on line 7"),
        ("soil: loam", "<<: loam", 7, "alias of a block"),
        ("    - name", "    – name", 6, "plain hyphen"),
        ("bulb_count: 1}", "bulb_count: 1", 14, "bracket"),
        ("piles:", "---\npiles:", 13, "second document"),
        ("piles:", "<<<<<<< HEAD\npiles:", 13, "conflict"),
    ],
)
def test_one_slip_gets_one_plain_message(old, new, line, says):
    message = only_error(retyped(old, new))
    assert message.startswith(f"site.yaml:{line}: ") and says in message


def test_every_line_indented_with_a_tab_is_named():
    found = errors(retyped("      soil", "\tsoil", "    pile", "\tpile"))
    assert [message.split(":")[1] for message in found] == ["7", "18"]


def test_a_comment_is_still_a_comment():
    assert load(retyped("Склад у реки", "Склад # 2", "8 m", "8 m #2")).about.title.ru == "Склад"


@pytest.mark.parametrize("text", ["", "\n# nothing yet\n", "---\n", "\ufeff"])
def test_an_empty_file(text):
    assert "empty" in only_error(text)


def test_nesting_is_limited_to_30_levels_with_aliases_written_out():
    assert tree("[" * 30 + "]" * 30)
    assert "limit of 30 levels" in only_error("[" * 5000)
    assert "limit of 30 levels" in only_error("[" * 31 + "]" * 31)
    assert "limit of 30 levels" in only_error(f"a: &a {'[' * 20}{']' * 20}\nb: {'[' * 10}*a{']' * 10}")


def test_values_are_counted_with_aliases_written_out():
    doubling = "".join(f"k{n}: &k{n} [*k{n - 1}, *k{n - 1}]\n" for n in range(1, 25))
    assert "limit of 200 000 values" in only_error(f"{PROJECT}k0: &k0 1\n{doubling}")
    assert "limit of 200 000 values" in only_error(f"a: &a {'x' * 100_000}\nb: [{'*a, ' * 300}]")
