include: [footings]
title: {ru: Давление под подошвой фундамента по СП 22.13330, en: Pressure under a footing to SP 22.13330}
chapter: {ru: "Давление под подошвой фундамента {name}", en: "Pressure under footing {name}"}
summary:
  ru: Расчётное сопротивление грунта, краевые давления и слабый подстилающий слой под фундаментом по СП 22.13330
  en: Design resistance, edge pressures and weak underlying layers under a pad or strip, to SP 22.13330

inputs:
  combinations:
    ru: сочетания нагрузок второй группы на уровне подошвы, без веса фундамента; у ленты – на 1 м
    en: service combinations at the base, without the footing's weight; for a strip, on 1 m
    name: {ru: номер или имя сочетания, en: the combination's number or name}
    force: {ru: вертикальная сила; сжатие положительно, en: vertical force; compression is positive}
    moment_x: {ru: момент относительно оси x; положительный догружает край со стороны +y, en: "moment about x; a positive one loads the edge at +y"}
    moment_y: {ru: момент относительно оси y; положительный догружает край со стороны +x, en: "moment about y; a positive one loads the edge at +x"}
    shear_x: {ru: горизонтальная сила вдоль x; не учитывается, en: "horizontal force along x; not used, with a warning"}
    shear_y: {ru: горизонтальная сила вдоль y; не учитывается, en: "horizontal force along y; not used, with a warning"}
    wind_or_crane: {ru: на расчёт фундамента не влияет, en: has no effect on a footing}
  pressure_diagram:
    ru: допускаемая эпюра по п. 5.6.27 – трапециевидная, треугольная или с отрывом до четверти подошвы
    en: the diagram that clause 5.6.27 allows, which is a trapezoid, a triangle, or lift-off over a quarter of the base
  widths:
    ru: диапазон для подбора ширины при том же отношении сторон
    en: range in which to find the least width, at the same ratio of sides
    from: {ru: наименьшая ширина, en: least width}
    to: {ru: наибольшая ширина, en: greatest width}
    step: {ru: шаг, en: step}

text:
  purpose:
    ru: Проверяем давления под подошвой {kind} {name} и на кровле подстилающих слоёв по СП 22.13330.2016 {source}.
    en: This section checks the pressures under {kind} {name} and on the layers below it, in accordance with SP 22.13330.2016 {source}.
  largest:
    mean: {ru: "Наибольшее среднее давление, в сочетании {name}", en: "Largest mean pressure, in combination {name}"}
    edge: {ru: "Наибольшее краевое давление, в сочетании {name}", en: "Largest edge pressure, in combination {name}"}
    corner: {ru: "Наибольшее давление в угловой точке, в сочетании {name}", en: "Largest corner pressure, in combination {name}"}
    e_x: {ru: "Эксцентриситет вдоль оси $y$ в сочетании {name}", en: "Eccentricity along $y$ in combination {name}"}
    e_y: {ru: "Эксцентриситет вдоль оси $x$ в сочетании {name}", en: "Eccentricity along $x$ in combination {name}"}
  lifts: {ru: отрыв, en: lift-off}
  worst_shown: {ru: "Показаны наиболее нагруженные строки, {shown} из {count}.", en: "The {shown} most loaded rows of {count} are shown."}
  diagram:
    triangle:
      ru: Отрыв подошвы от грунта не допускаем, что отвечает $ε ≤ 1/6$ {source}.
      en: No part of the base may lift off, which means $ε ≤ 1/6$ {source}.
    trapezoid:
      ru: Эпюра давлений должна быть трапециевидной с $p_min/p_max ≥ 0,25$, что отвечает $ε ≤ 0,1$ {source}.
      en: The diagram must be a trapezoid with $p_min/p_max ≥ 0.25$, which means $ε ≤ 0.1$ {source}.
    soft_ground:
      ru: Так как $R < 150$ кПа, эпюра давлений должна быть трапециевидной с $p_min/p_max ≥ 0,25$, что отвечает $ε ≤ 0,1$ {source}.
      en: Since $R < 150$ kPa, the diagram must be a trapezoid with $p_min/p_max ≥ 0.25$, which means $ε ≤ 0.1$ {source}.
    lift_off:
      ru: Для бескранового здания допускаем отрыв не более четверти подошвы, что отвечает $ε ≤ 1/4$ {source}.
      en: In a building with no overhead cranes a quarter of the base may lift off, which means $ε ≤ 1/4$ {source}.
  weakest_borehole:
    ru: Подстилающие слои проверены по всем скважинам; наибольший коэффициент использования получен по скважине {name}.
    en: The underlying layers are checked at every borehole; the largest utilisation is at {name}.
  narrowest: {ru: "Наименьшая достаточная подошва – {size}.", en: "The smallest such base is {size}."}
  no_roofs:
    ru: Других слоёв дисперсных грунтов в сжимаемой толще нет, и проверка подстилающего слоя не требуется.
    en: No other layer of soil begins within that depth, so there is no underlying layer to check.
  roof:
    ru: >-
      Проверяем кровлю каждого слоя в этой толще по его собственным характеристикам. Наиболее нагружен слой {label} на глубине
      {z:eq}, где {factors:semicolons}.
    en: >-
      The top of each layer within that depth is checked with the layer's own properties. The most loaded is layer {label},
      at {z:eq}, where {factors:semicolons}.
  size:
    pad: {ru: "размером {width:m} × {length:m}", en: "{width:m} × {length:m}"}
    strip: {ru: "шириной {width:m}", en: "{width:m} wide"}
  widths:
    ru: >-
      Весь расчёт повторяем при ширине от {first} до {last} с шагом {step}, сохраняя отношение сторон. Ширина достаточна,
      если все проверки выполняются.
    en: >-
      The whole calculation is repeated for widths from {first} to {last} in steps of {step}, at the same ratio of sides. A
      width is enough if every check holds.
  width_axis: {ru: "Ширина подошвы, м", en: "Width of the base, m"}
  utilisation_axis: {ru: Коэффициент использования, en: Utilisation}
  limit: {ru: предел, en: limit}
  curve:
    pressure: {ru: $p/R$, en: $p/R$}
    edge: {ru: "$p_max/(1,2·R)$", en: $p_max/(1.2·R)$}
    corner: {ru: "$p_c/(1,5·R)$", en: $p_c/(1.5·R)$}
    contact: {ru: $ε/ε_u$, en: $ε/ε_u$}
    weak_layer: {ru: $σ_z/R_z$, en: $σ_z/R_z$}

assumptions:
  left_out:
    ru: >-
      Несущая способность основания и сдвиг (п. 5.1.9), крен, глубина промерзания и прочность самого фундамента не
      проверяются. Повышение $R$ по п. 5.6.24 не применяется.
    en: >-
      Bearing capacity and sliding (clause 5.1.9), tilt, frost depth and the footing's own strength are not checked. $R$ is
      not raised under clause 5.6.24.

sections:
  weak_layer: {ru: Подстилающие слои, en: Underlying layers}
  widths: {ru: Подбор ширины подошвы, en: Choice of the width}

symbols:
  M_x: {ru: момент относительно оси $x$, en: moment about $x$}
  M_y: {ru: момент относительно оси $y$, en: moment about $y$}
  W_x: {ru: момент сопротивления подошвы относительно оси $x$, en: section modulus of the base about $x$}
  W_y: {ru: момент сопротивления подошвы относительно оси $y$, en: section modulus of the base about $y$}
  e_x: {ru: эксцентриситет равнодействующей вдоль оси $x$, en: eccentricity of the resultant along $x$}
  e_y: {ru: эксцентриситет равнодействующей вдоль оси $y$, en: eccentricity of the resultant along $y$}
  C_0: {ru: расстояние от равнодействующей до края подошвы, en: distance from the resultant to the edge}
  p_max: {ru: наибольшее краевое давление, en: largest edge pressure}
  p_c: {ru: давление в угловой точке, en: corner pressure}
  p_min: {ru: наименьшее давление под подошвой, en: least pressure under the base}
  ε: {ru: относительный эксцентриситет, en: relative eccentricity}
  ε_u: {ru: предельный относительный эксцентриситет, en: limit on the relative eccentricity}
  σ_z: {ru: суммарное напряжение на кровле слоя, en: total stress on the top of the layer}
  A_z: {ru: площадь условного фундамента, en: area of the equivalent footing}
  a: {ru: полуразность сторон подошвы, en: half the difference of the sides}
  b_z: {ru: ширина условного фундамента, en: width of the equivalent footing}
  d_z: {ru: глубина кровли слоя от уровня планировки, en: depth of the layer below the graded level}
  R_z: {ru: расчётное сопротивление подстилающего слоя, en: design resistance of the underlying layer}
  b_req: {ru: требуемая ширина, en: required width, symbol: {ru: b_треб}}

columns:
  combination: {ru: Сочетание, en: Combination}
  N: {ru: $N$, en: $N$}
  M_x: {ru: $M_x$, en: $M_x$}
  M_y: {ru: $M_y$, en: $M_y$}
  p: {ru: $p$, en: $p$}
  p_max: {ru: $p_max$, en: $p_max$}
  p_c: {ru: $p_c$, en: $p_c$}
  p_min: {ru: $p_min$, en: $p_min$}
  ε: {ru: $ε$, en: $ε$}

tables:
  combinations:
    caption: {ru: Давления под подошвой, en: Pressures under the base}
    lead: {ru: "Нагрузки и давления по сочетаниям приведены в таблице {n}.", en: "Table {n} gives the loads and pressures of each combination."}
  roofs:
    caption: {ru: Напряжения и сопротивления на кровле слоёв, en: Stress and resistance at the top of each layer}
    lead: {ru: "Результаты для всех слоёв приведены в таблице {n}.", en: "Table {n} gives every layer."}

figures:
  scheme:
    caption: {ru: "Расчётная схема фундамента {name}", en: "Calculation model of footing {name}"}
    lead: {ru: "Расчётная схема показана на рисунке {n}.", en: "Figure {n} shows the calculation model."}
  pressures:
    caption: {ru: "План подошвы и эпюры давлений по её осям в сочетании {name}, кПа", en: "The base, and the pressures along its axes in combination {name}, kPa"}
    lead: {ru: "Эпюры давлений показаны на рисунке {n}.", en: "Figure {n} shows the diagrams of pressure."}
  widths:
    caption: {ru: Коэффициенты использования в зависимости от ширины подошвы, en: Utilisation against the width of the base}
    lead:
      ru: На рисунке {n} показаны наибольшие коэффициенты использования при каждой ширине.
      en: Figure {n} shows the largest utilisations at each width.

checks:
  pressure: {ru: Среднее давление, en: Mean pressure}
  edge: {ru: Краевое давление, en: Edge pressure}
  corner: {ru: Давление в угловой точке, en: Corner pressure}
  contact: {ru: Форма эпюры давлений, en: Contact with the soil}
  weak_layer: {ru: Давление на подстилающий слой, en: Stress on an underlying layer}

results:
  resistance: {ru: Расчётное сопротивление грунта, en: Design resistance of the soil}
  pressure: {ru: Среднее давление, en: Mean pressure}
  edge_pressure: {ru: Краевое давление, en: Edge pressure}
  corner_pressure: {ru: Давление в угловой точке, en: Corner pressure}
  required_width: {ru: Требуемая ширина подошвы, en: Required width of the base}

warnings:
  bearing-capacity-required:
    ru: >-
      Сооружение класса КС-3 относится к геотехнической категории 3. По п. 5.1.9 СП 22.13330 его основание нужно проверить
      ещё и по несущей способности; здесь эта проверка не выполняется.
    en: >-
      A structure of class KS-3 is in geotechnical category 3. Under clause 5.1.9 of SP 22.13330 its base must also be
      checked for bearing capacity, which is not done here.
  shear-ignored:
    ru: Горизонтальные силы в сочетаниях не учтены. Моменты должны быть заданы на уровне подошвы; сдвиг (5.7 СП 22.13330) проверьте отдельно.
    en: The combinations' shears are not used. The moments must be those at the base; check sliding (section 5.7 of SP 22.13330) separately.
  corner-lifts:
    ru: >-
      В сочетании {name} угол подошвы отрывается при двух моментах. Формула (5.15) СП 22.13330 предполагает полное опирание
      и занижает угловое давление; увеличьте подошву.
    en: >-
      In combination {name} a corner lifts off under two moments. Formula (5.15) of SP 22.13330 assumes full contact, and
      understates the corner pressure; enlarge the base.
  steadying-weight:
    basement:
      ru: >-
        В удерживающий вес $γ_mt·d$ вошёл объём подвала; без него в сочетании {name} эксцентриситет больше предельного
        (пп. 5.6.27, 5.6.28 СП 22.13330). Задайте фундаменту mean_unit_weight, осреднив вес над подошвой по глубине $d$.
      en: >-
        The steadying weight $γ_mt·d$ counts the basement's void; without it, the eccentricity in combination {name} is over
        its limit (SP 22.13330, clauses 5.6.27 and 5.6.28). Give the footing a mean_unit_weight, averaged over the depth $d$.
    water:
      ru: >-
        Подошва лежит ниже уровня подземных вод. С учётом взвешивания эксцентриситет в сочетании {name} больше предельного;
        задайте фундаменту mean_unit_weight или увеличьте подошву.
      en: >-
        The base is below groundwater. With buoyancy, the eccentricity in combination {name} is over its limit; give the
        footing a mean_unit_weight, or enlarge the base.
  no-width-passes:
    ru: Ни одна ширина от {first} до {last} не удовлетворяет всем условиям. Расширьте диапазон или измените глубину заложения.
    en: No width from {first} to {last} meets every condition. Widen the range, or change the depth.

conclusions:
  pressure:
    ru: Под подошвой фундамента {name} {size} среднее давление составляет {p} при расчётном сопротивлении грунта {R}.
    en: Under footing {name} ({size}) the mean pressure is {p}, against a design resistance of {R}.
  satisfied: {ru: Условия по давлениям выполняются., en: The conditions on pressure are satisfied.}
  not_satisfied: {ru: "Не выполняются проверки: {checks}.", en: "These checks fail: {checks}."}
  required_width:
    ru: При шаге подбора {step} достаточна подошва {size}.
    en: In steps of {step}, the smallest sufficient base is {size}.

errors:
  strip_moment:
    ru: лента бесконечно длинна вдоль оси y и момента вдоль себя не несёт; момент поперёк ленты задайте как moment_y
    en: a strip is infinitely long along y, and takes no moment along itself; give the moment across it as moment_y
  lifted:
    ru: в сочетании {name} выдёргивающая сила больше веса фундамента, и подошва не давит на грунт; сжатие задают положительным
    en: in combination {name} the uplift exceeds the footing's weight, so the base does not bear on the soil; compression is positive
  overturned:
    ru: в сочетании {name} равнодействующая выходит за подошву (эксцентриситет {e} при стороне {side}), и фундамент опрокидывается; увеличьте его
    en: in combination {name} the resultant lies outside the base (an eccentricity of {e} on a side of {side}), so the footing overturns; enlarge it
  widths:
    ru: в диапазоне должно быть от 2 до {most} значений ширины, по возрастанию; исправьте from, to или step
    en: the range must hold from 2 to {most} widths, in rising order; correct from, to or step
