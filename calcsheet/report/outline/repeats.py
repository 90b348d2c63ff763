"""A later calculation refers to what an earlier one has printed word for word, and shows the rest."""

from __future__ import annotations

import re
from collections.abc import Sequence
from math import dist

from calcsheet.language.runs import Runs, joined, plain_text
from calcsheet.language.wording import Wording
from calcsheet.report.outline.figure_key import has_figures, labels_of
from calcsheet.report.outline.writer import Writer
from calcsheet.sheet.figures import Drawing
from calcsheet.sheet.items import Figure
from calcsheet.sheet.phrase import ChapterLink, Phrase, Text

_SENTENCE_END = re.compile(r"(?<=\.) (?=[A-ZА-ЯЁ][a-zа-яё ])")
_LONGEST_REPEATED_PARAGRAPH = 200
# In millimetres of the drawing.
_SAME_PLACE = 3.0


def write_purpose(writer: Writer, wording: Wording, purpose: Sequence[Text]) -> None:
    """A paragraph's first sentence names the subject, and stays. What follows it describes the method."""
    told_in: set[str] = set()
    paragraphs = []
    for index, text in enumerate(purpose):
        kept = []
        for position, sentence in enumerate(_sentences(wording.runs(text))):
            earlier = writer.earlier("purpose", wording.topic, plain_text(sentence))
            names_subject = not position and (not index or (isinstance(text, Phrase) and bool(text.values)))
            if earlier and not names_subject:
                told_in.add(earlier)
            else:
                kept.append(sentence)
        paragraphs += [joined(kept)] if kept else []
    if told_in:
        chapters = [ChapterLink(name) for name in sorted(told_in, key=wording.chapters.__getitem__)]
        paragraphs[0] = joined([paragraphs[0], writer.runs("chapter.same_method", chapters=chapters)])
    for paragraph in paragraphs:
        writer.text(paragraph)


def _sentences(runs: Runs) -> list[Runs]:
    found: list[Runs] = [[]]
    for run in runs:
        for index, piece in enumerate(_SENTENCE_END.split(run.text)):
            found += [[]] if index else []
            found[-1].append(run._replace(text=piece))
    return found


def write_assumptions(writer: Writer, assumptions: Sequence[Runs]) -> None:
    """Against the earlier list that has most in common: those of its items that do not hold, and the new ones."""
    texts = [plain_text(own) for own in assumptions]
    if texts and (same := writer.earlier("assumptions", *texts)):
        writer.text(writer.runs("chapter.same_assumptions", chapter=ChapterLink(same)))
        return

    def holding(items: Sequence[frozenset[str]]) -> frozenset[str]:
        return frozenset(text for item in items if item <= set(texts) for text in item)

    earlier, chapter = max(writer.assumed.items(), key=lambda pair: len(holding(pair[0])), default=((), ""))
    void = [number for number, item in enumerate(earlier, 1) if not item <= set(texts)]
    common = holding(earlier)
    new = [own for own, text in zip(assumptions, texts, strict=True) if text not in common]
    shared = len(texts) - len(new)
    if shared > len(void) and (shared > 1 or not new):
        key = "chapter.same_assumptions_but" if void else "chapter.same_assumptions"
        sentence = writer.runs(key, chapter=ChapterLink(chapter), items=void)
        writer.text(
            joined([sentence, writer.runs("chapter.more_assumptions")]) if new else sentence, "lead" if new else ""
        )
        if new:
            writer.bullets(new, numbered=len(new) > 1)
    elif assumptions:
        items = [frozenset([text]) for text in texts]
        if shared > 1 and new:
            items = [*(own for own in items if not own <= common), common]
            held = [number for number in range(1, len(earlier) + 1) if number not in void]
            assumptions = [*new, writer.runs("chapter.shared_assumptions", items=held, chapter=ChapterLink(chapter))]
        writer.assumed.setdefault(tuple(items), writer.calculation)
        writer.text(writer.runs("chapter.assumptions"), "lead")
        writer.bullets(assumptions, numbered=True)


def write_scheme(writer: Writer, wording: Wording, scheme: Figure) -> None:
    """One with every label and dimension of an earlier one, in much the same places, is not drawn again.

    One with no dimension in figures, such as a rule of signs, holds for any proportions.
    """
    words, places = labels_of(scheme.graphic, wording) if isinstance(scheme.graphic, Drawing) else ((), [])
    key = (wording.topic, scheme.lead.key, words)
    earlier, number = writer.schemes.get(key, ([], []))
    if earlier and (earlier == places or not has_figures(scheme.graphic, wording)):
        writer.introduce(scheme.lead, number, wording, "")
    elif earlier and max(map(dist, earlier, places)) < _SAME_PLACE:
        writer.text(writer.runs("chapter.same_scheme", n=number))
    else:
        writer.schemes[key] = places, writer.figure(scheme.lead, wording.runs(scheme.caption), scheme.graphic, wording)


def write_paragraph(writer: Writer, wording: Wording, text: Text) -> None:
    """A short one is as quickly read again as looked up."""
    runs = wording.runs(text)
    words = plain_text(runs)
    earlier = len(words) > _LONGEST_REPEATED_PARAGRAPH and writer.earlier("paragraph", words)
    writer.text(writer.runs("chapter.same_reasoning", chapter=ChapterLink(earlier)) if earlier else runs)
