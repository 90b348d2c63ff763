include: [tamping]
title: {ru: Шаг точек уплотнения, en: Spacing of tamping points}
chapter: {ru: "Шаг точек уплотнения трамбовкой {tamper}", en: "Spacing of points for tamper {tamper}"}
summary:
  ru: Шаг треугольной сетки точек трамбования, их число и план в один или два этапа
  en: Spacing of tamping points on a triangular grid, their count, and their plan in one or two stages

inputs:
  area:
    ru: прямоугольная площадка, для которой нужны план и число точек
    en: a rectangular area, for the plan and the count of points
    length: {ru: длина площадки; вдоль неё идут ряды точек, en: "length of the area, along which the rows run"}
    width: {ru: ширина площадки, en: width of the area}
  stages: {ru: число этапов уплотнения, en: number of stages of tamping}

locators:
  cubic: {ru: формулы (19)–(24), en: eqs (19)–(24)}

facts:
  correction: {ru: поправка на форму подошвы, en: correction for the sole}
  stages: {ru: число этапов уплотнения, en: number of stages}

text:
  purpose:
    ru: >-
      Определяем шаг точек уплотнения грунта трамбовкой {tamper}. Метод {source} основан на сохранении массы частиц:
      грунт, вытесненный из отпечатков, повышает плотность в зоне уплотнения. Метод не является нормативным.
    en: >-
      This section finds the spacing of the compaction points for tamper {tamper}. In the method of {source},
      the mass of solids pushed out of the craters equals that gained by the compacted zone. It is not a code method.
  cubic:
    ru: >-
      Баланс массы частиц в одной треугольной ячейке сетки приводит к кубическому уравнению
      $a·l^3 + b·l^2 + c = 0$.
    en: The balance of solids over one triangle of the grid gives the cubic $a·l^3 + b·l^2 + c = 0$.
  solve_for_l:
    ru: Шаг точек равен меньшему положительному корню уравнения
    en: The spacing is the smaller positive root of the equation
  solve_for_l_0:
    ru: Шаг точек для плоской подошвы равен меньшему положительному корню уравнения
    en: The spacing for a flat sole is the smaller positive root of the equation
  widened: {ru: Шаг точек с поправкой на сферическую подошву, en: Spacing corrected for the spherical sole}
  covered:
    ru: Шаг {l:eq} не больше {l_max:eq}, поэтому зоны уплотнения перекрывают всю ячейку.
    en: The spacing {l:eq} does not exceed {l_max:eq}, so the compacted zones cover the whole cell.
  not_covered:
    ru: Шаг с поправкой {l:eq} больше {l_max:eq}.
    en: The corrected spacing {l:eq} exceeds {l_max:eq}.
  or_sole_angle:
    ru: "{remedy}; проверьте также sole_angle ({α}), так как для плоской подошвы решение есть"
    en: "{remedy}; check sole_angle ({α}) too, since a flat sole has a solution"
  stages:
    ru: >-
      Уплотнение ведём в два этапа: сначала в каждой третьей точке (эти точки образуют более редкую треугольную
      сетку), затем в остальных.
    en: >-
      Tamping is done in two stages: first at every third point, which makes a wider triangular grid, and then at the rest.
  rows:
    ru: >-
      Ряды располагаем по длине площадки, начиная от её угла. Чётные ряды смещаем на полшага за край площадки.
      Число рядов и точек назначаем так, чтобы сетка перекрывала всю площадку. Скобки с уголками вверху означают
      округление до целого в большую сторону, с уголками внизу – в меньшую.
    en: >-
      Rows run along the length of the area, the first from its corner. Even rows are shifted by half a step, and start
      outside the edge. There are enough rows and points to reach or pass every edge. Brackets hooked at the top
      round up to a whole number, and those hooked at the bottom round down.
  shortened:
    ru: " (с разрывом: повторяющаяся часть сетки не показана)"
    en: " (broken: the repeating part of the grid is left out)"
  section: {ru: Разрез, en: Section}
  cell: {ru: Ячейка в плане, en: The cell in plan}
  first_stage: {ru: первый этап, en: first stage}
  second_stage: {ru: второй этап, en: second stage}
  flat_sole: {ru: плоская подошва, en: flat sole}
  spherical_sole: {ru: сферическая подошва, en: spherical sole}
  prints_touch: {ru: $l = d$, en: $l = d$}
  spacing_axis: {ru: "Шаг точек $l$, м", en: "Spacing $l$, m"}

assumptions:
  grid:
    ru: Точки расположены в вершинах равносторонних треугольников; каждая уплотняет ближайшую к ней часть ячейки.
    en: The points are the corners of equilateral triangles; each compacts the part of the cell that is nearest to it.
  sole_by_spacing:
    ru: Сферическую подошву учитываем множителем к шагу. В источнике прирост шага составил 15–22 %, наибольший – 30 %.
    en: The spherical sole enters as a factor on the spacing. The source found gains of 15–22%, and at most 30%.
  sole_by_area:
    ru: >-
      Сферическую подошву учитываем делением свободного члена уравнения на $cos α$. В имеющемся экземпляре источника эта
      формула читается не полностью;
      принято деление, так как оно даёт указанный там прирост шага (15–22 %, наибольший – 30 %).
    en: >-
      The spherical sole enters by dividing the equation's constant term by $cos α$. This formula is partly illegible in the
      available copy of the source;
      division is taken because it gives the gain reported there (15–22%, and at most 30%).
  no_margin:
    ru: Заданные размеры площадки должны включать полосу уплотнения за контуром сооружения.
    en: Any margin of compaction beyond the structure's outline must be part of the given area.

sections:
  spacing: {ru: Шаг точек, en: Spacing}
  layout: {ru: Расположение точек, en: Layout of the points}

symbols:
  β: {ru: угол сферической подошвы, en: angle of the spherical sole}
  a: {ru: коэффициент при кубическом члене, en: coefficient of the cubic term}
  b: {ru: коэффициент при квадратичном члене, en: coefficient of the quadratic term}
  c: {ru: свободный член, en: constant term}
  c_s: {ru: свободный член для сферической подошвы, en: constant term for the spherical sole, symbol: {ru: c_сф}}
  l: {ru: шаг точек, en: spacing of the points}
  l_0: {ru: шаг точек для плоской подошвы, en: spacing for a flat sole}
  l_max:
    ru: наибольший шаг, при котором зоны уплотнения доходят до центра ячейки
    en: largest spacing at which the zones reach the centre of the cell
  η: {ru: прирост шага по сравнению с плоской подошвой, en: gain in spacing over a flat sole}
  L: {ru: длина площадки, en: length of the area}
  B: {ru: ширина площадки, en: width of the area}
  l_r: {ru: расстояние между рядами, en: distance between rows, symbol: {ru: l_р}}
  l_st1: {ru: шаг точек первого этапа, en: spacing of the first stage, symbol: {ru: l_эт1}}
  n_r: {ru: число рядов, en: number of rows, symbol: {ru: n_р}}
  n_1: {ru: число точек в нечётном ряду, en: number of points in an odd row}
  n_2: {ru: число точек в чётном ряду, en: number of points in an even row}
  N: {ru: общее число точек, en: total number of points}
  N_st1: {ru: число точек первого этапа, en: number of points in the first stage, symbol: {ru: N_эт1}}
  N_st2: {ru: число точек второго этапа, en: number of points in the second stage, symbol: {ru: N_эт2}}

figures:
  cell:
    caption: {ru: Зоны уплотнения соседних точек и ячейка сетки, en: "Zones of neighbouring points, and a cell of the grid"}
    lead: {ru: "Расчётная схема показана на рисунке {n}.", en: "Figure {n} shows the calculation model."}
  against_crater:
    caption: {ru: Зависимость шага точек от глубины отпечатка, en: Spacing against crater depth}
    lead:
      ru: Влияние глубины отпечатка показано на рисунке {n}; ниже линии $l = d$ отпечатки перекрываются.
      en: Figure {n} shows the effect of the crater depth; below the line $l = d$ the craters overlap.
  plan:
    caption: {ru: "План точек уплотнения{shortened}", en: "Plan of the tamping points{shortened}"}
    lead: {ru: "Расположение точек показано на рисунке {n}.", en: "Figure {n} shows the layout of the points."}
  pattern:
    caption: {ru: Очерёдность уплотнения точек, en: Order of the tamping points}
    lead: {ru: "Фрагмент сетки показан на рисунке {n}.", en: "Figure {n} shows a piece of the grid."}

checks:
  no_overlap: {ru: Отсутствие перекрытия отпечатков, en: Clearance between the craters}

results:
  flat_spacing: {ru: Шаг точек для плоской подошвы, en: Spacing for a flat sole}
  spacing: {ru: Расчётный шаг точек, en: Design spacing}
  first_stage_spacing: {ru: Шаг точек первого этапа, en: Spacing of the first stage}
  point_count: {ru: Число точек, en: Number of points}
  first_stage_count: {ru: Число точек первого этапа, en: Points in the first stage}
  second_stage_count: {ru: Число точек второго этапа, en: Points in the second stage}

warnings:
  sole-gain-untested:
    ru: Прирост шага {gain} больше {limit} – наибольшего, полученного в источнике; подтвердите шаг опытным уплотнением.
    en: The gain in spacing of {gain} exceeds {limit}, the most that the source found; confirm the spacing by a field trial.
  cell-not-covered:
    ru: >-
      Шаг с поправкой на подошву {l} больше {l_max}, при котором зоны уплотнения плоской подошвы ещё доходят до центра
      ячейки. Между точками может остаться неуплотнённый грунт.
    en: >-
      The corrected spacing of {l} exceeds {l_max}, at which a flat sole's zones still reach the centre of the cell.
      Loose soil may remain between the points.

conclusions:
  spacing:
    ru: >-
      Для уплотнения грунта трамбовкой {tamper} на глубину {h} до плотности сухого грунта {density} при глубине
      отпечатка {h_c} шаг точек по треугольной сетке должен быть не более {l}.
    en: >-
      For tamper {tamper} to reach a dry density of {density} to a depth of {h}, with craters {h_c} deep,
      the points of a triangular grid must be at most {l} apart.
  gain:
    ru: Сферическая подошва увеличивает шаг на {gain} по сравнению с плоской ({flat}).
    en: The spherical sole widens the spacing by {gain} over that of a flat one ({flat}).
  overlap:
    ru: >-
      Этот шаг меньше диаметра трамбовки ({d}) и потому лишь ориентировочен: отпечатки должны перекрываться,
      либо нужна подсыпка грунта.
    en: >-
      This spacing is less than the tamper's diameter ({d}), and so is only a guide: the craters must overlap, or soil
      must be brought in.
  points:
    ru: На площадке {L:n} × {B} требуется {N} {N:точка|точки|точек} в {rows} {rows:ряду|рядах|рядах} через {l_r}.
    en: An area of {L:n} × {B} needs {N} points, in {rows} rows {l_r} apart.
  stages:
    ru: На первый этап приходится {first} {first:точка|точки|точек}, на второй – {second}.
    en: The first stage has {first} of the points, and the second {second}.
  pattern:
    ru: На первом этапе точки располагаем с шагом {l_st1}, на втором – между ними.
    en: The points of the first stage are {l_st1} apart, and those of the second lie between them.

errors:
  no_spacing:
    ru: "из отпечатков вытесняется больше грунта, чем слой может принять при любом шаге точек; {remedy}"
    en: "the craters push out more soil than the layer can take at any spacing; {remedy}"
  cell_not_covered:
    ru: "баланс грунта даёт шаг {l}, но при шаге более {l_max} зоны уплотнения не доходят до центра ячейки; {remedy}"
    en: "the balance of soil gives a spacing of {l}, but beyond {l_max} the zones do not reach the centre of the cell; {remedy}"
