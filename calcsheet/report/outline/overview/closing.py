"""The conclusions: the engineer's decision, then for each pile or foundation what is adopted and what governs."""

from __future__ import annotations

from collections.abc import Sequence

from calcsheet.language.runs import Runs, joined
from calcsheet.project.block import Block
from calcsheet.project.kinds import Link
from calcsheet.project.structures.footings import Footing
from calcsheet.project.structures.pile_caps import PileCap
from calcsheet.project.structures.piles import Pile
from calcsheet.report.outline.overview.answers import answers, headline, in_one_line, severity
from calcsheet.report.outline.overview.comparison import write_comparison
from calcsheet.report.outline.overview.sources import write_sources
from calcsheet.report.outline.overview.summary import overall_verdict
from calcsheet.report.outline.own_parts import write_paragraphs
from calcsheet.report.outline.writer import Writer
from calcsheet.sheet.phrase import ChapterLink, Phrase
from calcsheet.sheet.quantity import quantity
from calcsheet.sheet.units import m
from calcsheet.solvers.method import Solved
from calcsheet.solvers.solution import Solution

_MOST_ANSWERS = 3


def write_closing(writer: Writer, solution: Solution) -> None:
    writer.chapter(writer.runs("closing.conclusions"), numbered=False)
    write_paragraphs(writer, solution.project.report.conclusion)
    groups: dict[object, list[Solved]] = {}
    for name, solved in solution.calculations.items():
        if answers(solved.sheet) or solved.sheet.checks:
            subject = _subject(solved)
            groups.setdefault(subject.place.path if subject else (name,), []).append(solved)
    any_checked = any(solved.sheet.checks for solved in solution.calculations.values())
    items = [_conclusion(writer, group, any_checked) for group in groups.values()]
    writer.bullets([*items, overall_verdict(writer, solution, "closing")], numbered=True)
    write_comparison(writer, solution.calculations.values())
    write_sources(writer, solution)


def _subject(solved: Solved) -> Block | None:
    """The foundation that the calculation names, or else the pile."""
    links = [(own.kind.section, own.attribute) for own in solved.given.declared() if isinstance(own.kind, Link)]
    named = [
        getattr(solved.given, key) for wanted in ("foundations", "piles") for section, key in links if section == wanted
    ]
    return next((block for block in named if block), None)


def _described(subject: Block) -> Phrase:
    name = subject.own_name
    if isinstance(subject, Pile):
        section = Phrase("text.diameter" if subject.diameter else "text.square", of=subject.width)
        length = quantity(subject.full_length, m) if subject.cap_embedment else subject.length
        return Phrase("closing.pile", name=name, section=section, length=length)
    if isinstance(subject, PileCap):
        return Phrase("closing.pile_cap", name=name, count=len(subject.points), pile=subject.pile.own_name)
    assert isinstance(subject, Footing)
    return Phrase(f"closing.{subject.type}", name=name, width=subject.width, length=subject.length or subject.width)


def _conclusion(writer: Writer, group: Sequence[Solved], any_checked: bool) -> Runs:
    first, subject = group[0], _subject(group[0])
    name = writer.wording.runs(_described(subject)) if subject else writer.short(first).runs(first.title)
    opening = writer.runs("closing.opening", name=name, chapters=_links(group))
    allowable, found_by = _allowable_load(writer, group)
    others = _telling([own for own in group if own not in found_by])
    told = [opening, allowable, *(_answers(writer, own, len(group) > 1) for own in others)]
    told += _verdict(writer, group, any_checked)
    return joined(sentence for sentence in told if sentence)


def _telling(group: Sequence[Solved]) -> list[Solved]:
    """Of the calculations by one method, the one that comes nearest to failing, or all if none is checked."""
    checked = sorted((own for own in group if own.sheet.checks), key=lambda own: max(map(severity, own.sheet.checks)))
    worst = {own.given.method: own for own in checked}
    return [own for own in group if worst.get(own.given.method, own) is own]


def _links(group: Sequence[Solved]) -> list[ChapterLink]:
    return [ChapterLink(solved.given.id) for solved in group]


def _where(solved: Solved, is_needed: bool) -> Phrase | str:
    return Phrase("closing.where", chapter=ChapterLink(solved.given.id)).within("report") if is_needed else ""


def _allowable_load(writer: Writer, group: Sequence[Solved]) -> tuple[Runs, list[Solved]]:
    """The least that was found, and the calculations that find one."""
    loads = [
        (own, load) for own in group for finding in own.sheet.findings if (load := finding.values.get("allowable_load"))
    ]
    if not loads:
        return [], []
    solved, least = min(loads, key=lambda pair: pair[1].value)
    key = "closing.least_allowable" if len(loads) > 1 else "closing.allowable"
    sentence = writer.runs(key, load=writer.short(solved).runs(least), where=_where(solved, len(group) > 1))
    return sentence, [own for own, _ in loads]


def _answers(writer: Writer, solved: Solved, with_chapter: bool) -> Runs:
    most = 1 if with_chapter and solved.sheet.checks else _MOST_ANSWERS
    told = in_one_line(writer, writer.short(solved), headline(solved.sheet, most))
    return writer.runs("closing.answers", answers=told, where=_where(solved, with_chapter)) if told else []


def _verdict(writer: Writer, group: Sequence[Solved], any_checked: bool) -> list[Runs]:
    """Where the whole report has no check, its last item says so once."""
    checks = [(solved, check) for solved in group for check in solved.sheet.checks]
    named = [
        writer.runs(
            "closing.check",
            title=writer.wording.about(solved.topic).runs(check.title, "upper"),
            where=_where(solved, len(group) > 1),
        )
        for solved, check in sorted(checks, key=lambda pair: severity(pair[1]), reverse=True)
    ]
    worst = max((check for _, check in checks), key=severity, default=None)
    if worst is None:
        told = [writer.runs("closing.unchecked")] if any_checked and _subject(group[0]) else []
    elif not worst.ok:
        failed = named[: sum(not check.ok for _, check in checks)]
        told = [writer.runs("closing.failed", count=min(len(failed), 2), checks=failed)]
    elif worst.utilisation:
        key = "closing.governs" if len(checks) > 1 else "closing.holds"
        told = [writer.runs(key, check=named[0], utilisation=worst.utilisation)]
    else:
        told = [writer.runs("closing.satisfied")]
    # Where nothing is checked, no `applicability` fails to show a breach.
    if outside := [own for own in group if not (own.sheet.checks or own.sheet.is_applicable)]:
        told.append(writer.runs("closing.outside", chapters=_links(outside)))
    return told
