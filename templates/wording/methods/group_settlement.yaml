include: [summation, elastic_pile]
title: {ru: Осадка свайного фундамента по СП 24.13330, en: Settlement of a piled foundation to SP 24.13330}
chapter: {ru: "Осадка свайного фундамента {name}", en: "Settlement of piled foundation {name}"}
summary:
  ru: Осадка свайного куста или свайного поля и разность осадок по СП 24.13330
  en: Settlement of a pile group or a pile field, and its difference between boreholes, to SP 24.13330

inputs:
  foundation: {ru: ростверк из раздела foundations, en: a pile cap defined under foundations}
  load:
    ru: вертикальная нагрузка для второй группы предельных состояний вместе с весом ростверка
    en: vertical service load, the cap's weight included
  cap:
    ru: жёсткий ростверк (осадки свай равны) или гибкий (равны нагрузки); только для куста
    en: a rigid cap (equal settlements) or a flexible one (equal loads); for a small group only
  model:
    ru: взаимное влияние свай или условный фундамент; по умолчанию первое до 25 свай
    en: mutual influence or the equivalent block; by default the first up to 25 piles
  consolidated:
    ru: осадка грунта от планировочной подсыпки завершилась (п. 7.2.32 СП 24.13330); только для куста
    en: the ground has finished settling under its new fill (clause 7.2.32 of SP 24.13330); for a small group only
  extend_last_layer:
    ru: продлить нижний слой до 0,5 длины сваи ниже её конца; только для куста
    en: carry the last layer down to half the pile's length below the toe; for a small group only

text:
  purpose:
    influence:
      ru: Определяем осадку куста {name} из свай {pile} с учётом их взаимного влияния по пп. 7.4.2–7.4.5 СП 24.13330.2021 {source}.
      en: This section finds the settlement of group {name}, of piles {pile}, with their mutual influence, by clauses 7.4.2–7.4.5 of SP 24.13330.2021 {source}.
    block:
      ru: Определяем осадку поля {name} из свай {pile} как условного фундамента по пп. 7.4.8–7.4.11 СП 24.13330.2021 {source}.
      en: This section finds the settlement of field {name}, of piles {pile}, as an equivalent block, by clauses 7.4.8–7.4.11 of SP 24.13330.2021 {source}.
  worked_pile:
    rigid:
      ru: >-
        Нагрузки на сваи $N_j$ находим из системы уравнений (7.42) свода правил при равных осадках и сумме нагрузок $N$.
        Решение проверяем подстановкой для наиболее нагруженной сваи, $i$ = {number}.
      en: >-
        The pile loads $N_j$ solve the code's equations (7.42) for equal settlements and a total of $N$. They are put back
        for the most loaded pile, $i$ = {number}.
    flexible:
      ru: Каждая свая несёт среднюю нагрузку. Приводим расчёт для сваи с наибольшей осадкой, $i$ = {number}.
      en: Each pile carries the mean load. The one that settles most, $i$ = {number}, is worked in full.
  may_be_fluid:
    ru: у слоя {label} в сжимаемой толще не задан показатель текучести, а для текучего грунта линейного расчёта недостаточно
    en: layer {label} within the compressible depth has no liquidity index, and a linear analysis is not enough for fluid soil
  nearest: {ru: "Коэффициент влияния ближайшей сваи, $j$ = {number}", en: "Influence factor of the nearest pile, $j$ = {number}"}
  nearest_shown: {ru: "Показаны ближайшие сваи, {shown} из {count}.", en: "The nearest {shown} piles of {count} are shown."}

assumptions:
  central_load:
    ru: >-
      Нагрузка принята для второй группы предельных состояний, включает вес ростверка и приложена в центре тяжести свай.
      Расчёт справедлив, пока обеспечена несущая способность свай (п. 7.4.1). Соседние фундаменты, отрицательное трение и
      опирание ростверка на грунт не учитываются.
    en: >-
      The load is that of the serviceability limit state, includes the cap, and acts at the piles' centroid. The result holds
      while the piles' capacity is sufficient (clause 7.4.1). Neighbouring foundations, negative friction and the cap's own
      bearing are not considered.
  rigid_cap:
    ru: >-
      Ростверк абсолютно жёсткий и не поворачивается, что п. 7.4.5 допускает для предварительных расчётов. Упругое решение
      завышает нагрузки на крайние сваи; для проверки несущей способности они не предназначены.
    en: >-
      The cap is perfectly rigid and does not turn, as clause 7.4.5 allows for preliminary design. The elastic solution
      overstates the loads on the outer piles; they are not meant for the check of capacity.
  flexible_cap:
    ru: Ростверк абсолютно гибкий, что п. 7.4.5 допускает для предварительных расчётов.
    en: The cap is perfectly flexible, as clause 7.4.5 allows for preliminary design.
  short_in_group:
    ru: Пункт 7.4.5 ссылается на формулу для длинной сваи; для этой сваи собственную осадку определяем по формуле (7.38).
    en: Clause 7.4.5 refers to the long pile's formula; this pile's own settlement is that of formula (7.38).
  block:
    ru: >-
      Вес грунта в пределах условного фундамента в нагрузку не входит. Напряжения $σ_zg$ отсчитываем от подошвы ростверка,
      как после отрывки котлована; всю осадку определяем по ветви первичного нагружения.
    en: >-
      The soil within the block is no part of the load. The stress $σ_zg$ counts from the cap's underside, as after
      excavation, and all the settlement is on the first-loading modulus.
  cell:
    ru: >-
      За шаг свай $a$ принимаем медиану расстояний до ближайшей сваи. Нагрузка на сваю $P = p·a^2$ при любой форме сечения,
      что для круглых свай идёт в запас.
    en: >-
      The spacing $a$ is the median distance to the nearest pile. A pile carries $P = p·a^2$ whatever its section, which is
      on the safe side for round piles.

sections:
  pile: {ru: Одиночная свая, en: Single pile}
  influence: {ru: Взаимное влияние свай, en: Mutual influence of the piles}
  block: {ru: Осадка условного фундамента, en: Settlement of the block}
  punching: {ru: Продавливание и сжатие свай, en: Punching and shortening of the piles}

symbols:
  N: {ru: вертикальная нагрузка на фундамент, en: vertical load on the foundation}
  n: {ru: число свай, en: number of piles}
  β: {ru: коэффициент осадки, en: settlement factor}
  N_m: {ru: средняя нагрузка на сваю, en: mean load on a pile, symbol: {ru: N_ср}}
  N_i: {ru: нагрузка на рассматриваемую сваю, en: load on the pile in question}
  N_j: {ru: нагрузка на $j$-ю сваю, en: load on pile $j$}
  a_ij: {ru: расстояние между осями свай, en: distance between the piles' axes}
  δ_ij: {ru: коэффициент влияния $j$-й сваи на $i$-ю, en: influence of pile $j$ on pile $i$}
  Σ(δ·N): {ru: "сумма произведений $δ_ij·N_j$ по остальным сваям", en: "sum of $δ_ij·N_j$ over the other piles"}
  s_0: {ru: осадка той же сваи как одиночной, en: settlement of that pile alone}
  s_j: {ru: осадка $j$-й сваи, en: settlement of pile $j$}
  s: {ru: осадка свайного фундамента, en: settlement of the piled foundation}
  a: {ru: шаг свай, en: spacing of the piles}
  c: {ru: расстояние от осей крайних свай до грани условного фундамента, en: distance from the outer axes to the block's side}
  b_0: {ru: ширина поля в осях крайних свай, en: width of the field between outer axes}
  l_0: {ru: длина поля в осях крайних свай, en: length of the field between outer axes}
  l: {ru: длина условного фундамента, en: length of the block}
  p: {ru: среднее давление по подошве условного фундамента, en: mean pressure under the block}
  s_ef: {ru: осадка условного фундамента, en: settlement of the block}
  block:
    b: {ru: ширина условного фундамента, en: width of the block}
    d: {ru: диаметр или сторона сечения сваи, en: diameter or side of the pile}
    E_1: {ru: средний модуль деформации грунтов вдоль свай, en: mean deformation modulus along the piles}
    E_2: {ru: средний модуль деформации сжимаемой толщи, en: mean deformation modulus over the compressible depth}
    ν_2: {ru: средний коэффициент Пуассона сжимаемой толщи, en: mean Poisson's ratio over the compressible depth}
  P: {ru: нагрузка на сваю в ячейке, en: load on the pile of one cell}
  Δs_p1: {ru: осадка продавливания в однородном основании, en: punching in uniform ground}
  Δs_p0: {ru: осадка продавливания без сопротивления грунта между сваями, en: punching with no soil between the piles}
  Δs_p: {ru: осадка продавливания свай, en: punching of the piles}
  Δs_c: {ru: осадка от сжатия ствола, en: shortening of the shaft}

columns:
  pile: {ru: Свая $j$, en: Pile $j$}
  x: {ru: $x$, en: $x$}
  y: {ru: $y$, en: $y$}
  a_ij: {ru: $a_ij$, en: $a_ij$}
  δ_ij: {ru: $δ_ij$, en: $δ_ij$}
  N_j: {ru: $N_j$, en: $N_j$}
  s_j: {ru: $s_j$, en: $s_j$}

tables:
  piles:
    caption: {ru: "Нагрузки, осадки и влияние свай на сваю {number}", en: "The piles' loads and settlements, and their influence on pile {number}"}
    lead: {ru: "Значения для остальных свай приведены в таблице {n}.", en: "Table {n} gives the other piles."}

figures:
  loads:
    caption: {ru: "План куста {name} и нагрузки на сваи, кН", en: "Plan of group {name}, with the piles' loads in kN"}
    lead: {ru: "Распределение нагрузки между сваями показано на рисунке {n}.", en: "Figure {n} shows how the piles share the load."}
  pile_settlements:
    caption: {ru: "План куста {name} и осадки свай, мм", en: "Plan of group {name}, with the piles' settlements in mm"}
    lead: {ru: "Осадки свай показаны на рисунке {n}.", en: "Figure {n} shows the piles' settlements."}
  block_plan:
    caption: {ru: "План свайного поля {name} и границы условного фундамента", en: "Plan of field {name}, with the block's outline"}
    lead: {ru: "Границы условного фундамента показаны на рисунке {n}.", en: "Figure {n} shows the block's outline."}

results:
  block_settlement: {ru: Осадка условного фундамента, en: Settlement of the block}
  punching_settlement: {ru: Осадка продавливания, en: Punching}
  shaft_shortening: {ru: Сжатие ствола, en: Shortening of the shaft}

warnings:
  small-block:
    ru: Свай {count}, а п. 7.4.1 СП 24.13330 предназначает условный фундамент для групп более 25 свай. Сопоставьте результат с расчётом по взаимному влиянию.
    en: There are {count} piles, and clause 7.4.1 of SP 24.13330 means the block for more than 25. Compare the result with that by mutual influence.
  large-group:
    ru: Свай {count}, а расчёт по взаимному влиянию п. 7.4.1 СП 24.13330 даёт для групп до 25 свай. Уберите ключ model, чтобы рассчитать условный фундамент.
    en: There are {count} piles, and clause 7.4.1 of SP 24.13330 gives mutual influence for up to 25. Remove the key model to compute the block.
  tension-under-rigid-cap:
    ru: По упругому решению свая {number} под жёстким ростверком растянута, чего в действительности не будет. Сопоставьте осадку с расчётом при гибком ростверке.
    en: The elastic solution puts pile {number} in tension under the rigid cap, as it would not really be. Compare the settlement with that of a flexible cap.
  uneven-spacing:
    ru: >-
      Шаг свай неодинаков, и расстояние до ближайшей сваи занижает нагрузку на неё (п. 7.4.10 СП 24.13330). При среднем по
      площади шаге {a:eq} осадка {s:eq} больше предельной; добавьте сваи или удлините их.
    en: >-
      The spacing is uneven, and the distance to the nearest pile understates its load (SP 24.13330, clause 7.4.10). At the
      mean spacing by area, {a:eq}, the settlement {s:eq} exceeds the limit; use more or longer piles.
  sparse-block:
    ru: Сваи занимают меньше половины условного фундамента, поэтому среднее давление и осадка занижены. Разбейте поле на прямоугольные части.
    en: The piles fill less than half of the block, so its mean pressure and settlement are understated. Part the field into rectangles.
  block-on-rock:
    ru: Сваи опираются на скальный грунт (слой {label}), а п. 7.4.1 СП 24.13330 даёт условный фундамент для висячих свай. Осадку стоек определите испытанием.
    en: The piles bear on rock (layer {label}), and clause 7.4.1 of SP 24.13330 gives the block for friction piles. Find their settlement by a test.

conclusions:
  settlement:
    ru: При нагрузке {N} осадка свайного фундамента {name} составляет {s}.
    en: Under a load of {N}, piled foundation {name} settles by {s}.

errors:
  lone_block:
    ru: у одной сваи нет условного фундамента; уберите ключ model
    en: a single pile has no equivalent block; remove the key model
  piles_overlap:
    ru: сваи {first} и {second} накладываются одна на другую; исправьте их координаты или шаг
    en: piles {first} and {second} overlap; correct their positions or the spacing
  too_close:
    ru: шаг свай {a} не больше полутора их диаметров, и формула (7.47) теряет смысл; увеличьте шаг
    en: the spacing of {a} is at most 1.5 diameters, where formula (7.47) has no meaning; widen the spacing
  no_rigid_solution:
    ru: >-
      по формулам (7.41) и (7.42) соседние сваи влияют на сваю сильнее её собственной нагрузки, и у жёсткого ростверка нет
      решения; увеличьте шаг свай или задайте cap: flexible
    en: >-
      by formulas (7.41) and (7.42) a pile's neighbours move it more than its own load does, so a rigid cap has no solution;
      widen the spacing, or write cap: flexible
