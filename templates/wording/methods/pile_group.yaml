include: [code_piles, combinations]
title: {ru: Нагрузки на сваи в кусте, en: Loads on the piles of a group}
chapter: {ru: "Нагрузки на сваи фундамента {foundation}", en: "Loads on the piles of foundation {foundation}"}
summary:
  ru: Нагрузки на сваи под жёстким ростверком от сочетаний нагрузок; несущая способность, выдёргивание и шаг свай
  en: Pile loads under a rigid cap for each load combination; capacity, uplift and spacing

inputs:
  foundation: {ru: свайный ростверк из раздела foundations, en: a pile cap defined under foundations}
  capacity_from:
    ru: id расчёта несущей способности этой сваи; из него берутся F_d и коэффициенты надёжности
    en: id of an earlier calculation of this pile's capacity, whose F_d and factors are taken
  uplift_from:
    ru: id расчёта этой сваи на выдёргивание; нужен, если какая-либо свая растянута
    en: id of an earlier calculation of this pile's uplift; needed where any pile is in tension
  combinations:
    ru: расчётные сочетания нагрузок на верх ростверка в начале координат
    en: design load combinations, at the origin on top of the cap
  tied:
    ru: "момент, который не воспринимает один ряд свай или одиночная свая, передаётся на связевые балки"
    en: tie beams take the moment that a single row or a lone pile cannot

text:
  purpose:
    ru: >-
      Определяем нагрузки на сваи {pile} фундамента {foundation} от каждого сочетания {source} и сравниваем их с несущей
      способностью сваи, найденной в разделе {chapter}.
    en: >-
      This section shares each load combination among the piles {pile} of foundation {foundation} {source}, and checks
      them against the capacity found in section {chapter}.
  most: {ru: "Наибольшая нагрузка приходится на сваю № {number} в сочетании «{name}».", en: "The largest load is on pile {number}, in combination “{name}”."}
  least: {ru: "Наименьшая нагрузка приходится на сваю № {number} в сочетании «{name}».", en: "The least load is on pile {number}, in combination “{name}”."}
  governing:
    ru: С учётом допускаемой перегрузки крайних свай определяющей является свая № {number} в сочетании «{name}».
    en: With the overload allowed to the outer piles, pile {number} governs, in combination “{name}”.
  load_on: {ru: "Нагрузка на сваю № {number}", en: "Load on pile {number}"}
  shear_in: {ru: "Наибольшая горизонтальная нагрузка на сваю, в сочетании «{name}»", en: "Largest horizontal load on a pile, in combination “{name}”"}
  no_uplift:
    ru: >-
      Свая № {number} выдёргивается ({N:eq}), а её несущая способность на выдёргивание не определена. Добавьте расчёт
      pile_uplift и укажите его в uplift_from.
    en: >-
      Pile {number} is in tension ({N:eq}), and its uplift capacity has not been found. Add a pile_uplift calculation and name
      it under uplift_from.
  with_wind: {ru: "{name}*", en: "{name}*"}
  wind_note: {ru: "* С ветровой или крановой нагрузкой.", en: "* With wind or crane loads."}
  some_combinations:
    ru: "Рассчитаны все сочетания ({count}); приведены {listed} с крайними значениями нагрузок на сваю."
    en: All {count} combinations are solved; the {listed} with the extreme loads on a pile are listed.
  some_piles:
    ru: "Всего свай: {count}; приведены {listed} наиболее и наименее нагруженных."
    en: Of {count} piles, the {listed} most and least loaded are listed.
  plain_load: {ru: "{of:n}", en: "{of:n}"}
  marks:
    N: {ru: $N$, en: $N$}
    M_x: {ru: $M_x$, en: $M_x$}
    M_y: {ru: $M_y$, en: $M_y$}
    Q_x: {ru: $Q_x$, en: $Q_x$}
    Q_y: {ru: $Q_y$, en: $Q_y$}
    h: {ru: $h$, en: $h$}
  spacing:
    friction: {ru: Наименьшее допустимое расстояние между осями висячих забивных свай, en: Least allowed spacing of driven friction piles}
    end_bearing: {ru: Наименьшее допустимое расстояние между осями свай-стоек, en: Least allowed spacing of end-bearing piles}
    injected: {ru: Наименьшее допустимое расстояние между осями буроинъекционных свай, en: Least allowed spacing of injected piles}
    bored: {ru: Наименьшее допустимое расстояние между осями буровых свай, en: Least allowed spacing of bored piles}
    bulbs: {ru: Наименьшее допустимое расстояние между осями свай с уширениями, en: Least allowed spacing of piles with bulbs}

assumptions:
  rigid_cap:
    ru: >-
      Ростверк жёсткий, сваи вертикальные и одинаковые. Свод правил допускает формулу (7.3) для предварительных расчётов;
      окончательные следует выполнять численными методами.
    en: >-
      The cap is rigid, and the piles are vertical and alike. The code allows formula (7.3) for preliminary design, and
      asks for a numerical analysis in the final one.
  cap_weight:
    ru: Расчётный вес ростверка делим между сваями поровну.
    en: The cap's design weight is shared equally among the piles.
  no_cap_weight: {ru: Вес ростверка входит в заданную силу $N$., en: The given force $N$ includes the cap's weight.}
  tied:
    ru: "Момент до {M}, который не воспринимают сваи, передаётся на связевые балки."
    en: Tie beams take the moment of up to {M} that the piles cannot.
  wind:
    ru: В сочетаниях с ветровой или крановой нагрузкой сваям на контуре плана разрешена перегрузка на 20 %.
    en: With wind or crane loads, the piles on the plan's outline may carry 20% more.
  holding_weight:
    ru: >-
      Вес ростверка во всех сочетаниях одинаков. Там, где он удерживает сваи от выдёргивания, его уменьшение должно быть
      учтено в силе $N$.
    en: >-
      The cap's weight is the same in every combination. Where it holds piles down, the force $N$ must allow for its
      lower design value.
  anchored:
    ru: Выдёргиваемые сваи жёстко заделаны в ростверк (пп. 8.8, 8.9 СП 24.13330).
    en: Piles in tension are fixed in the cap (SP 24.13330, clauses 8.8 and 8.9).
  left_out:
    ru: Кручение, работу свай на горизонтальную нагрузку, осадку, общую устойчивость, морозное пучение и прочность ростверка здесь не рассматриваем.
    en: Torsion, lateral resistance, settlement, overall stability, frost heave and the cap itself are not considered here.

sections:
  plan: {ru: Характеристики плана свай и вес сваи, en: The plan and the pile's weight}
  loads: {ru: Нагрузки на сваи, en: Loads on the piles}

symbols:
  n: {ru: число свай, en: number of piles}
  n_x: {ru: число свай вдоль оси $x$, en: number of piles along $x$}
  n_y: {ru: число свай вдоль оси $y$, en: number of piles along $y$}
  a: {ru: шаг свай, en: spacing of the piles}
  G: {ru: расчётный вес ростверка, en: design weight of the cap}
  h: {ru: высота ростверка, en: height of the cap}
  x_j: {ru: координата $x$ оси сваи, en: coordinate $x$ of a pile}
  y_j: {ru: координата $y$ оси сваи, en: coordinate $y$ of a pile}
  x_c: {ru: координата $x$ центра тяжести плана свай, en: coordinate $x$ of the piles' centroid}
  y_c: {ru: координата $y$ центра тяжести плана свай, en: coordinate $y$ of the piles' centroid}
  I_x: {ru: сумма квадратов расстояний свай до центральной оси $x$, en: sum of the squared distances from the central axis $x$}
  I_y: {ru: сумма квадратов расстояний свай до центральной оси $y$, en: sum of the squared distances from the central axis $y$}
  I_xy: {ru: сумма произведений расстояний до центральных осей, en: sum of the products of the two distances}
  N: {ru: вертикальная сила на верху ростверка, en: vertical force on top of the cap}
  M_x: {ru: момент относительно оси $x$, en: moment about $x$}
  M_y: {ru: момент относительно оси $y$, en: moment about $y$}
  Q_x: {ru: горизонтальная сила вдоль оси $x$, en: horizontal force along $x$}
  Q_y: {ru: горизонтальная сила вдоль оси $y$, en: horizontal force along $y$}
  N_d: {ru: вертикальная сила в уровне подошвы ростверка, en: vertical force at the cap's underside}
  M_x,d: {ru: момент в уровне подошвы относительно центральной оси $x$, en: moment at the underside about the central axis $x$}
  M_y,d: {ru: момент в уровне подошвы относительно центральной оси $y$, en: moment at the underside about the central axis $y$}
  k_x: {ru: приращение нагрузки на сваю вдоль оси $x$, en: growth of the pile load along $x$}
  k_y: {ru: приращение нагрузки на сваю вдоль оси $y$, en: growth of the pile load along $y$}
  N_j: {ru: нагрузка на сваю от ростверка, en: load from the cap on the pile}
  N_max: {ru: наибольшая нагрузка с учётом веса сваи, en: largest load with the pile's weight}
  N_min: {ru: наименьшая нагрузка с учётом веса сваи, en: least load with the pile's weight}
  N_p: {ru: нагрузка на эту сваю с учётом её веса, en: load on that pile with its weight, symbol: {ru: N_св}}
  H: {ru: горизонтальная нагрузка на сваю, en: horizontal load on a pile}
  F_du: {ru: несущая способность сваи на выдёргивание, en: uplift capacity of the pile}
  γ_c,g,u: {ru: коэффициент надёжности по грунту при выдёргивании, en: reliability factor for the ground in uplift}
  k_w: {ru: допускаемая перегрузка крайней сваи, en: overload allowed to an outer pile, symbol: {ru: k_в}}
  a_u: {ru: наименьшее допустимое расстояние между осями, en: least allowed spacing, symbol: {ru: a_доп}}
  a_min: {ru: расстояние между осями ближайших свай, en: distance between the nearest piles}

columns:
  combination: {ru: Сочетание, en: Combination}
  force: {ru: $N$, en: $N$}
  moment_x: {ru: $M_x$, en: $M_x$}
  moment_y: {ru: $M_y$, en: $M_y$}
  shear_x: {ru: $Q_x$, en: $Q_x$}
  shear_y: {ru: $Q_y$, en: $Q_y$}
  most: {ru: "$N_j,max$", en: "$N_j,max$"}
  least: {ru: "$N_j,min$", en: "$N_j,min$"}
  pile: {ru: Свая, en: Pile}
  x: {ru: $x_j$, en: $x_j$}
  y: {ru: $y_j$, en: $y_j$}
  load: {ru: $N_j$, en: $N_j$}

tables:
  combinations:
    caption: {ru: Сочетания нагрузок и нагрузки на сваи, en: Load combinations and pile loads}
    lead:
      ru: В таблице {n} для каждого сочетания даны крайние значения нагрузки на сваю без её веса; минус означает выдёргивание.
      en: Table {n} gives each combination's extreme pile loads, without the pile's weight; a negative load is a pull.
  piles:
    caption: {ru: "Координаты свай и нагрузки в сочетании «{name}»", en: "Positions of the piles, and their loads in combination “{name}”"}
    lead: {ru: "Координаты свай приведены в таблице {n}.", en: "Table {n} gives the piles' positions."}

figures:
  signs:
    caption: {ru: Положительные направления нагрузок на ростверк, en: Positive senses of the loads on the cap}
    lead:
      ru: Нагрузки приложены к верху ростверка в начале координат (рисунок {n}).
      en: The loads act at the origin, on top of the cap (figure {n}).
  plan:
    caption:
      ru: "План свай фундамента {foundation} и нагрузки $N_j$, кН, в сочетании «{name}»"
      en: "Piles of foundation {foundation}, with the loads $N_j$ in kN of combination “{name}”"
    lead: {ru: "Нагрузки на сваи в этом сочетании показаны на рисунке {n}.", en: "Figure {n} shows the loads in this combination."}

checks:
  uplift: {ru: Несущая способность сваи на выдёргивание, en: Uplift capacity of the pile}
  spacing: {ru: Расстояние между сваями, en: Spacing of the piles}

results:
  max_load: {ru: Наибольшая нагрузка на сваю, en: Largest load on a pile}
  min_load: {ru: Наименьшая нагрузка на сваю, en: Least load on a pile}
  pile_loads: {ru: Нагрузки на сваи в сочетании с наибольшей, en: Pile loads in the combination of the largest}
  shear: {ru: Горизонтальная нагрузка на сваю, en: Horizontal load on a pile}

conclusions:
  loads:
    ru: Нагрузки на сваи фундамента {foundation} с учётом их веса составляют от {least} до {most}.
    en: With their own weight, the piles of foundation {foundation} carry from {least} to {most}.
  carried: {ru: Они не превышают допускаемых., en: These are within the allowable loads.}
  carried_with_overload:
    ru: Они не превышают допускаемых с учётом перегрузки крайних свай на 20 % при ветровой или крановой нагрузке.
    en: These are within the allowable loads, with the 20% more that outer piles may carry under wind or crane loads.
  overloaded: {ru: Несущая способность свай на вдавливание не обеспечена., en: Their capacity in compression is insufficient.}
  pulled_out: {ru: Несущая способность свай на выдёргивание не обеспечена., en: Their uplift capacity is insufficient.}
  uplift_unknown: {ru: Несущая способность свай на выдёргивание не проверена., en: Their uplift capacity has not been checked.}
  too_close: {ru: Сваи стоят ближе допустимого., en: The piles stand closer than is allowed.}

warnings:
  capacity-in-doubt:
    ru: >-
      Если замечание к разделу {chapter} подтвердится, несущая способность сваи составит {F_d}, а этого недостаточно.
      Сначала устраните то замечание.
    en: >-
      If the warning in section {chapter} proves true, the pile's capacity is {F_d}, which is not enough.
      Settle that section's warning first.
  moment-not-carried:
    row:
      ru: >-
        Один ряд свай не воспринимает осевыми силами момент {M} относительно своей оси (сочетание «{name}»; п. 7.1.12
        СП 24.13330). Добавьте ряд или задайте «tied: true», если момент передаётся на связевые балки.
      en: >-
        A single row cannot take the moment of {M} about its own line by axial forces (combination “{name}”; SP 24.13330,
        clause 7.1.12). Add a row, or give "tied: true" if tie beams take it.
    lone:
      ru: >-
        Одиночная свая не воспринимает осевой силой момент {M} (сочетание «{name}»; п. 7.1.12 СП 24.13330). Добавьте сваи
        или задайте «tied: true», если момент передаётся на связевые балки.
      en: >-
        A lone pile cannot take the moment of {M} by an axial force (combination “{name}”; SP 24.13330, clause 7.1.12).
        Add piles, or give "tied: true" if tie beams take it.
  class-three:
    ru: >-
      Для сооружения класса {name} горизонтальную нагрузку нельзя делить между сваями поровну (п. 7.1.13 СП 24.13330);
      нужен расчёт с учётом взаимного влияния свай.
    en: >-
      In a structure of class {name} the horizontal load may not be shared equally (SP 24.13330, clause 7.1.13); it needs
      an analysis of the piles' interaction.
  origin-outside:
    ru: >-
      Нагрузки приложены в начале координат, а оно лежит вне плана свай. Если координаты свай даны в осях здания,
      пересчитайте их от оси колонны.
    en: >-
      The loads act at the origin, which lies outside the piles' plan. If the positions are in the building's axes, give
      them from the column's axis.
  all-pulled:
    ru: >-
      Во всех сочетаниях сила $N$ отрицательна, то есть выдёргивает фундамент. Расчётные программы обычно выводят сжатие
      со знаком минус, а здесь оно положительно; проверьте знаки.
    en: >-
      Every combination has a negative $N$, which pulls the foundation up. Frame programs often give compression as
      negative, and here it is positive; check the signs.

errors:
  no_cap_height:
    ru: в сочетаниях есть горизонтальные силы; задайте ростверку cap_height, или «0 м», если нагрузки даны в уровне подошвы
    en: the combinations have horizontal forces; give the cap a cap_height, or "0 m" if the loads act at its underside
  piles_overlap:
    ru: оси двух свай отстоят на {spacing} при ширине сваи {width}, и сваи пересекаются; проверьте план
    en: two piles stand {spacing} apart and are {width} wide, so they overlap; check the plan
