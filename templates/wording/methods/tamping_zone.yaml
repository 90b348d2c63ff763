include: [tamping]
title: {ru: Зона уплотнения под тяжёлой трамбовкой, en: Zone compacted by a heavy tamper}
chapter: {ru: "Зона уплотнения под трамбовкой {tamper}", en: "Zone compacted by tamper {tamper}"}
summary:
  ru: Диаметр зоны, которую тяжёлая трамбовка уплотняет в одной точке
  en: Diameter of the zone that a heavy tamper compacts at one point

text:
  purpose:
    ru: >-
      Определяем диаметр зоны, которую трамбовка {tamper} уплотняет в одной точке. Метод {source} основан на сохранении
      массы частиц грунта и рассматривает две формы зоны: цилиндр между двумя усечёнными конусами и сфероид.
      Метод не является нормативным.
    en: >-
      This section finds the diameter of the zone that tamper {tamper} compacts at one point. The method of {source}
      conserves the mass of solids, and takes two shapes for the zone: a cylinder between two truncated cones, and
      a spheroid. It is not a code method.
  solve_between:
    ru: Диаметр зоны $D$ находим в пределах от $d$ до $D_max$ из условия, что объём цилиндра с конусами равен $V$
    en: The diameter $D$, between $d$ and $D_max$, makes the volume of the cylinder and cones equal to $V$
  solve:
    ru: Диаметр зоны $D$ находим из условия, что её объём равен $V$; при $φ = 0$ конусы вырождаются
    en: The diameter $D$ makes the body's volume equal to $V$; with $φ = 0$ the cones vanish
  too_little:
    ru: Так как {V:eq} меньше {V_min:eq}, решения с диаметром не менее $d$ нет.
    en: Since {V:eq} is less than {V_min:eq}, there is no solution as wide as the sole.
  too_much:
    ru: Так как {V:eq} больше {V_max:eq}, решения нет.
    en: Since {V:eq} exceeds {V_max:eq}, there is no solution.
  cones: {ru: цилиндр с конусами, en: cylinder and cones}
  spheroid: {ru: сфероид, en: spheroid}
  diameter_axis: {ru: "Диаметр зоны уплотнения, м", en: "Diameter of the zone, m"}

assumptions:
  sole_by_spacing:
    ru: Поправка на сферическую подошву относится только к шагу точек, поэтому зону определяем как для плоской подошвы.
    en: The correction for the spherical sole applies to the spacing alone, so the zone is that of a flat sole.
  sole_by_area:
    ru: >-
      Формулы зоны для сферической подошвы в имеющемся экземпляре источника утрачены; по аналогии с расчётом шага
      делим объём зоны на $cos α$.
    en: >-
      The zone formulas for spherical soles are missing from the available copy of the source; as in the spacing
      calculation, the volume is divided by $cos α$.

sections:
  cones: {ru: Зона в форме цилиндра с конусами, en: The zone as a cylinder and cones}
  spheroid: {ru: Зона в форме сфероида, en: The zone as a spheroid}

symbols:
  V: {ru: "объём грунта, уплотняемого до требуемой плотности", en: volume of soil brought to the target density}
  V_min: {ru: объём столба грунта под подошвой, en: volume of the column of soil under the sole}
  V_max: {ru: наибольший возможный объём зоны, en: largest possible volume of the zone}
  D: {ru: диаметр зоны уплотнения, en: diameter of the compacted zone}
  D_max: {ru: "наибольший диаметр зоны, при котором конусы смыкаются", en: "largest diameter, at which the cones meet"}
  D_s:
    ru: диаметр сфероида
    en: diameter of the spheroid
    lead: {ru: Диаметр сфероида того же объёма и той же высоты, en: Diameter of a spheroid of the same volume and height}
    symbol: {ru: D_сф}

figures:
  zone:
    caption: {ru: Разрез зоны уплотнения, en: Section through the compacted zone}
    lead: {ru: "Обе формы зоны показаны на рисунке {n}.", en: "Figure {n} shows both shapes of the zone."}
  spheroid_only:
    caption: {ru: Разрез зоны уплотнения, en: Section through the compacted zone}
    lead:
      ru: На рисунке {n} показан только сфероид, так как для цилиндра с конусами решения нет.
      en: Figure {n} shows the spheroid alone, since the cylinder and cones have no solution.
  against_crater:
    caption: {ru: Зависимость диаметра зоны уплотнения от глубины отпечатка, en: Diameter of the zone against crater depth}
    lead:
      ru: Влияние глубины отпечатка показано на рисунке {n}; кривые построены там, где решение существует.
      en: Figure {n} shows the effect of the crater depth, wherever a solution exists.

results:
  zone_diameter: {ru: Диаметр зоны уплотнения (цилиндр с конусами), en: Diameter of the zone (cylinder and cones)}
  spheroid_diameter: {ru: Диаметр зоны уплотнения (сфероид), en: Diameter of the zone (spheroid)}

warnings:
  crater-too-shallow:
    ru: >-
      Глубина отпечатка недостаточна: вытесненного грунта хватает на уплотнение {V}, тогда как объём столба грунта под
      подошвой равен {V_min}. Увеличьте глубину отпечатка, снизьте требуемую плотность или уменьшите толщину слоя.
    en: >-
      The crater is too shallow: its soil compacts {V}, while the column under the sole alone takes up {V_min}.
      Deepen the crater, lower the target density, or compact a thinner layer.
  crater-too-deep:
    ru: >-
      Глубина отпечатка чрезмерна: вытесненный грунт уплотнил бы {V}, а объём цилиндра с конусами не может быть
      больше {V_max}. {remedy:upper}.
    en: >-
      The crater is too deep: its soil would compact {V}, while the cylinder and cones can hold no more than {V_max}.
      {remedy:upper}.
  spheroid-narrow:
    ru: Сфероид ({D_s:eq}) получился меньше трамбовки по диаметру ({d:eq}); требуемая плотность не достигается даже под всей подошвой.
    en: The spheroid ({D_s:eq}) is narrower than the tamper ({d:eq}); the target density is not reached even under the whole sole.
  sole-gain-untested:
    ru: При {α:eq} поправка увеличивает диаметр зоны более чем на {limit}; такой прирост в источнике не наблюдался.
    en: With {α:eq} the correction widens the zone by more than {limit}, the largest gain in spacing that the source found.

conclusions:
  both:
    ru: >-
      При глубине отпечатка {h_c} трамбовка {tamper} уплотняет грунт на глубину {h}. Диаметр зоны уплотнения
      равен {D} (цилиндр с конусами) или {D_s} (сфероид).
    en: >-
      With a crater {h_c} deep, tamper {tamper} compacts the soil to a depth of {h}. The zone's diameter is {D}
      (cylinder and cones) or {D_s} (spheroid).
  spheroid_only:
    ru: >-
      Для трамбовки {tamper} при глубине отпечатка {h_c} и глубине уплотнения {h} зоны в форме цилиндра с конусами
      не существует; диаметр сфероида равен {D_s}.
    en: >-
      For tamper {tamper}, with a crater {h_c} deep and compaction down to {h}, no zone shaped as a cylinder and cones
      exists; the spheroid's diameter is {D_s}.
  firm_layer:
    ru: Зона опирается на прочный слой; для этого случая источник рекомендует сфероид ({D_s}).
    en: The zone rests on a firm layer, for which case the source recommends the spheroid ({D_s}).
  as_flat:
    ru: Размеры зоны даны для плоской подошвы, без поправки на сферическую.
    en: These are the sizes for a flat sole, with no correction for the spherical one.
