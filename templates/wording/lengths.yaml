# Shared by the methods that search over the lengths of a pile.
include: [pile_conditions]

inputs:
  lengths:
    ru: перебор длин сваи, не более 1000
    en: pile lengths to search, at most 1,000
    from: {ru: наименьшая длина, en: shortest length}
    to: {ru: наибольшая длина, en: longest length}
    step: {ru: шаг длины, en: step in length}

sections:
  lengths: {ru: Выбор длины сваи, en: Choice of length}

symbols:
  L_req: {ru: наименьшая достаточная длина сваи, en: shortest sufficient length, symbol: {ru: L_треб}}

text:
  lengths:
    ru: >-
      Расчёт повторяем для длин от {first:n} до {last} с шагом {step} при той же глубине головы сваи. Несущая способность
      зависит от слоя под нижним концом и с увеличением длины может снижаться, поэтому проверяем каждую длину.
    en: >-
      The calculation is repeated for lengths from {first:n} to {last} in steps of {step}, with the head at the same depth.
      Capacity depends on the layer under the toe and may fall as the length increases, so every length is tried.
  gaps: {ru: "Метод не даёт результата для длин: {gaps:semicolons}.", en: "The method gives no result for these lengths: {gaps:semicolons}."}
  gap: {ru: "{first} ({why})", en: "{first} ({why})"}
  gap_run: {ru: "от {first:n} до {last} ({why})", en: "{first:n} to {last} ({why})"}
  passes: {ru: длина достаточна, en: sufficient}
  overloaded: {ru: $F_d < F_треб$, en: $F_d < F_req$}
  lengths_sampled:
    ru: В таблицу включена выборка длин ({shown} из {count}); проверены и показаны на графике все.
    en: The table has {shown} of the {count} lengths; all were tried, and all are on the chart.
  shortest: {ru: "требуемая длина {L}", en: "required length, {L}"}
  length_axis: {ru: "Длина сваи $L$, м", en: "Pile length $L$, m"}
  fault_at: {ru: "{fault}, скважина {name}", en: "{fault}, borehole {name}"}
  worst_borehole:
    ru: Для каждой длины приведена скважина с наименьшей несущей способностью; условия проверены по всем скважинам.
    en: Each length is shown at the borehole of least capacity; the conditions are checked at all.
  within_conditions: {ru: метод применим, en: method applies}
  beyond_conditions: {ru: метод неприменим, en: method does not apply}

columns:
  L: {ru: $L$, en: $L$}
  F_d: {ru: $F_d$, en: $F_d$}
  verdict: {ru: Оценка, en: Verdict}

tables:
  lengths:
    caption: {ru: Несущая способность при разной длине сваи, en: Capacity at each length}
    lead: {ru: "Результаты приведены в таблице {n}.", en: "Table {n} gives the results."}

figures:
  lengths:
    caption: {ru: "Зависимость несущей способности сваи {pile} от длины", en: "Capacity of pile {pile} against its length"}
    lead: {ru: "Зависимость несущей способности от длины показана на рисунке {n}.", en: "Figure {n} shows the capacity against the length."}

results:
  required_length: {ru: Наименьшая достаточная длина, en: Shortest sufficient length}

warnings:
  no-length-passes:
    ru: Ни одна из длин от {first:n} до {last} не обеспечивает одновременно восприятие нагрузки {N} и соблюдение условий опирания сваи.
    en: No length from {first:n} to {last} both carries {N} and meets the conditions on the toe.

conclusions:
  required_length:
    ru: Наименьшая достаточная длина сваи в диапазоне от {first:n} до {last} с шагом {step} равна {L} ({F_d:eq} при требуемой несущей способности {needed}).
    en: From {first:n} to {last} in steps of {step}, the shortest sufficient length is {L} ({F_d:eq}, with {needed} required).
  no_length:
    ru: В диапазоне от {first:n} до {last} достаточной длины сваи нет; следует увеличить её сечение или длину либо снизить нагрузку.
    en: No length from {first:n} to {last} is sufficient; use a wider or longer pile, or reduce the load.
  required_full_length:
    ru: С заделкой в ростверк полная длина такой сваи – {full}.
    en: With the part inside the cap, that pile is {full} long.

errors:
  lengths_reversed:
    ru: наибольшая длина {last} не больше наименьшей {first}; задайте to больше, чем from
    en: the longest length, {last}, is not above the shortest, {first}; make "to" greater than "from"
  too_many_lengths:
    ru: число длин ({count}) больше предельного ({most}); увеличьте шаг или сузьте диапазон
    en: this makes {count} lengths, and at most {most} are searched; lengthen the step or narrow the range
  step_too_long:
    ru: шаг {step} больше всего диапазона длин; уменьшите его
    en: the step of {step} exceeds the whole range of lengths; shorten it
