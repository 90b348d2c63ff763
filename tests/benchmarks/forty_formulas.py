"""One sheet of 40 worked formulas and 2 charts, as a PDF. Usage: forty_formulas.py calcsheet|typst FOLDER"""

import math
import sys
from pathlib import Path

FONTS = Path(__file__).resolve().parents[2] / "fonts"
LOADS = [100 + 7 * index for index in range(40)]
CURVES = [[(x, x**power / 100) for x in range(0, 200, 5)] for power in (1.5, 2)]
LEAD = "Давление под подошвой"


def project_text():
    steps = [
        f"{{symbol: p_{index}, formula: {load} * N / (b * sqrt(b^2 + d^2)), text: {LEAD}}}"
        for index, load in enumerate(LOADS)
    ]
    given = "{N: 1.5 kN, b: 1.8 m, d: 1.5 m}"
    return (
        "calcsheet: 1\nproject: {title: Лист}\n"
        f"calculations: [{{id: s, method: custom, given: {given}, steps: [{', '.join(steps)}]}}]"
    )


def add_charts_to_every_solution():
    """`custom` draws none. They follow the first result, so that an edit has both drawn again."""
    from calcsheet import api
    from calcsheet.sheet.figures import Axis, Chart, Series
    from calcsheet.sheet.items import Figure
    from calcsheet.sheet.phrase import Phrase

    def solve(project, plain=api.solve):
        solution = plain(project)
        sheet = solution.calculations["s"].sheet
        scale = sheet.results["p_0"].value.value / 35
        # The other sheet has no summary of results and no conclusion either.
        sheet.results.clear()
        sheet.conclusions.clear()
        for curve in CURVES:
            series = Series("расчёт", [(x, scale * y) for x, y in curve])
            chart = Chart(Axis("Нагрузка, кН"), Axis("Осадка, мм"), [series])
            sheet.body.append(Figure("График", Phrase("figures.column.lead").within("input_data"), chart))
        return solution

    api.solve = solve


def with_calcsheet(folder):
    from calcsheet.cli.app import tune_process

    tune_process()
    import calcsheet

    add_charts_to_every_solution()
    (folder / "forty.yaml").write_text(project_text(), encoding="utf-8")
    calcsheet.render(calcsheet.solve(calcsheet.load(folder / "forty.yaml")), folder / "calcsheet.pdf")


def with_typst(folder):
    import typst
    from matplotlib.figure import Figure

    lines = ['#set text(font: "Liberation Serif", lang: "ru", size: 12pt)', '#set math.equation(numbering: "(1)")']
    for index, load in enumerate(LOADS):
        value = load * 1.5 / (1.8 * math.hypot(1.8, 1.5))
        symbols, numbers = "N) / (b dot sqrt(b^2 + d^2))", "1.5) / (1.8 dot sqrt(1.8^2 + 1.5^2))"
        lines.append(f'{LEAD}:\n$ p_{index} = ({load} dot {symbols} = ({load} dot {numbers} = {value:.4g} "кПа" $')
    for index, curve in enumerate(CURVES):
        figure = Figure((6, 3))
        axes = figure.add_subplot(xlabel="Нагрузка, кН", ylabel="Осадка, мм")
        axes.plot(*zip(*curve, strict=True), label="расчёт")
        axes.grid()
        axes.legend()
        figure.savefig(folder / f"chart{index}.svg")
        lines.append(f'#figure(image("chart{index}.svg"), caption: [График])')
    (folder / "forty.typ").write_text("\n".join(lines), encoding="utf-8")
    typst.compile(str(folder / "forty.typ"), output=str(folder / "typst.pdf"), font_paths=[str(FONTS)])


if __name__ == "__main__":
    {"calcsheet": with_calcsheet, "typst": with_typst}[sys.argv[1]](Path(sys.argv[2]))
