# Layer summation by СП 22.13330 and the limits on settlement: shared by footings and piled foundations.
include: [overburden, settlement]
sources:
  foundation_code:
    ru: СП 22.13330.2016. Основания зданий и сооружений (с изменениями № 1–5).
    en: SP 22.13330.2016. Soil bases of buildings and structures (with amendments 1–5).
    short: {ru: СП 22.13330.2016, en: SP 22.13330.2016}

inputs:
  settlement_limit: {ru: "предельная осадка, например по приложению Г СП 22.13330", en: "largest allowed settlement, such as SP 22.13330 gives for the building"}
  differential_limit:
    ru: предельная относительная разность осадок; нужны координаты скважин
    en: limit on the relative difference of settlements; the boreholes need positions

text:
  compressible:
    stress:
      ru: Нижняя граница сжимаемой толщи {source} находится на глубине {H_c:eq} от подошвы, где {σ_zp:eq} – половина {σ_zg:eq}.
      en: The compressible depth {source} ends at {H_c:eq} below the base, where {σ_zp:eq} is half of {σ_zg:eq}.
    least:
      ru: Сжимаемую толщу принимаем наименьшей допускаемой при этой ширине {source}, {H_c:eq}; на этой глубине {σ_zp:eq} меньше половины {σ_zg:eq}.
      en: The compressible depth is the least allowed at this width {source}, {H_c:eq}; there {σ_zp:eq} is less than half of {σ_zg:eq}.
    soft_base:
      ru: >-
        У глубины, где $σ_zp = 0,5·σ_zg$, залегает грунт с $E ≤ 7$ МПа (слой {label}), поэтому сжимаемую толщу принимаем до его
        подошвы {source}: {H_c:eq}.
      en: >-
        Soil with $E ≤ 7$ MPa (layer {label}) lies at or just below the depth where $σ_zp = 0.5·σ_zg$, so the compressible
        depth goes on to its base {source}: {H_c:eq}.
    soft_stress:
      ru: >-
        У глубины, где $σ_zp = 0,5·σ_zg$, залегает грунт с $E ≤ 7$ МПа (слой {label}), поэтому сжимаемую толщу принимаем
        до глубины {H_c:eq} {source}, где {σ_zp:eq} составляет 0,2 от {σ_zg:eq}.
      en: >-
        Soil with $E ≤ 7$ MPa (layer {label}) lies at or just below the depth where $σ_zp = 0.5·σ_zg$, so the compressible
        depth goes on to {H_c:eq} {source}, where {σ_zp:eq} is 0.2 of {σ_zg:eq}.
  worked_slice:
    ru: Приводим расчёт для элементарного слоя {number}, который сжимается больше других. На его нижней границе {z:eq}, $ξ = 2z/b$ = {ξ}{shape}.
    en: Slice {number}, which is compressed most, is worked in full. At its lower face {z:eq} and $ξ = 2z/b$ = {ξ}{shape}.
  sum: {ru: "{of} как сумма $s_i$", en: "{of}, as the sum of $s_i$"}
  rectangle: {ru: "; $η = l/b$ = {η}", en: "; $η = l/b$ = {η}"}
  strip: {ru: "; фундамент ленточный", en: "; the base is a strip"}
  reloading_of: {ru: "слой {label} – {E}", en: "layer {label}, {E}"}
  reloading_tested:
    ru: "Модули по ветви вторичного нагружения $E_e,i$ заданы: {moduli:semicolons}."
    en: "The reloading moduli $E_e,i$ are given: {moduli:semicolons}."
  narrowed: {ru: Ширина фундамента показана не в масштабе, en: The width of the foundation is not to scale}
  own_stress_mark: {ru: "$σ_zg$, кПа", en: "$σ_zg$, kPa"}
  load_stress_mark: {ru: "$σ_zp$, кПа", en: "$σ_zp$, kPa"}
  differential:
    ru: >-
      Неравномерность осадок оцениваем, помещая тот же фундамент с той же нагрузкой у каждой скважины, и выбираем пару
      скважин с наибольшей относительной разностью. Разницу нагрузок и размеров соседних фундаментов эта оценка не учитывает.
    en: >-
      Uneven settlement is judged by placing the same foundation, with the same load, at each borehole, and taking the
      pair with the largest relative difference. Differences of load and size between neighbouring foundations are not covered.

assumptions:
  slices:
    ru: >-
      Сжимаемую толщу делим на элементарные слои не толще $0,2·b$ с границами у слоёв грунта и уровня подземных вод.
      Коэффициент $α$ вычисляем по решению теории упругости, округлённые значения которого даёт таблица 5.8 СП 22.13330.
      У грунтов с $E > 100$ МПа сжимаемую толщу не обрываем.
    en: >-
      The compressible depth is cut into slices at most $0.2·b$ thick, with faces at the layers' boundaries and at
      groundwater. The factor $α$ is the elastic solution that table 5.8 of SP 22.13330 rounds. The depth is not cut
      short at soil with $E > 100$ MPa.

sections:
  differential: {ru: Неравномерность осадок, en: Differential settlement}

symbols:
  β: {ru: безразмерный коэффициент метода послойного суммирования, en: factor of the layer summation}
  γ_f: {ru: удельный вес планировочной насыпи, en: unit weight of the new fill, symbol: {ru: γ_нас}}
  h_f: {ru: высота планировочной насыпи, en: height of the new fill, symbol: {ru: h_нас}}
  q: {ru: сплошная нагрузка на поверхности, en: load over the whole surface}
  z: {ru: глубина от подошвы, en: depth below the base}
  ξ: {ru: относительная глубина, en: relative depth}
  η: {ru: отношение сторон подошвы, en: ratio of the base's sides}
  α: {ru: коэффициент затухания напряжений под центром подошвы, en: stress factor under the centre of the base}
  α_pit: {ru: коэффициент $α$ при размерах котлована, en: factor $α$ for the pit's plan, symbol: {ru: α_к}}
  σ_zg,0: {ru: напряжение от собственного веса грунта на уровне подошвы, en: stress from the soil's own weight at the base}
  σ_zp: {ru: напряжение от внешней нагрузки, en: stress from the load}
  σ_zγ: {ru: "напряжение от веса грунта, вынутого из котлована", en: stress from the weight of the excavated soil}
  σ_zp,i: {ru: среднее в слое напряжение от внешней нагрузки, en: mean stress in the slice from the load}
  σ_zγ,i: {ru: среднее в слое напряжение от веса вынутого грунта, en: mean stress in the slice from the excavated soil}
  E_e,i: {ru: модуль деформации $i$-го слоя по ветви вторичного нагружения, en: reloading modulus of slice $i$}
  s_i: {ru: сжатие элементарного слоя, en: compression of the slice}
  H_c: {ru: глубина сжимаемой толщи, en: compressible depth}
  s_at: {ru: "осадка у скважины {borehole}", en: "settlement at borehole {borehole}"}
  L_b: {ru: расстояние между этими скважинами, en: distance between those boreholes, symbol: {ru: L_скв}}
  Δs/L: {ru: относительная разность осадок, en: relative difference of settlements}
  (Δs/L)_u: {ru: предельная относительная разность осадок, en: limit on the relative difference of settlements}

columns:
  slice: {ru: $i$, en: $i$}

tables:
  slices:
    caption: {ru: Послойное суммирование, en: Layer summation}
    lead:
      ru: Остальные слои рассчитаны так же (таблица {n}). Глубины и напряжения даны на нижней границе слоя, в первой строке – на подошве.
      en: Table {n} gives every slice. Depths and stresses are those at its lower face, and in the first row at the base.

figures:
  stresses:
    caption:
      ru: "Эпюры напряжений под фундаментом {name}; штриховая линия – $0,5·σ_zg$"
      en: "Stresses under foundation {name}; the dashed curve is $0.5·σ_zg$"
    lead: {ru: "Расчётная схема и эпюры напряжений показаны на рисунке {n}.", en: "Figure {n} shows the model and the stresses."}

checks:
  differential: {ru: Ограничение относительной разности осадок, en: Limit on differential settlement}

results:
  settlement: {ru: Осадка, en: Settlement}
  compressible_depth: {ru: Глубина сжимаемой толщи, en: Compressible depth}
  relative_difference: {ru: Относительная разность осадок, en: Relative difference of settlements}

warnings:
  special-soil:
    ru: >-
      В сжимаемой толще залегает слой {label} ({soil:lower}). Такие основания проектируют по подразделу {section} СП 22.13330,
      который здесь не реализован. Прорежьте, замените или уплотните этот слой.
    en: >-
      Layer {label} ({soil:lower}) lies within the compressible depth. Such ground is designed to section {section} of
      SP 22.13330, which is not covered here. Found below the layer, or replace or compact it.
  fluid-soil:
    ru: >-
      Под подошвой залегает текучий грунт (слой {label}, $I_L$ = {I_L}), для которого линейного расчёта по п. 5.6.6 СП 22.13330
      недостаточно. Прорежьте или замените этот слой.
    en: >-
      Fluid soil (layer {label}, $I_L$ = {I_L}) lies under the base, and the linear analysis of clause 5.6.6 of SP 22.13330
      is not enough for it. Found below the layer, or replace it.
  camber:
    ru: >-
      Осадка больше 10 см. По п. 5.6.51 СП 22.13330 в проекте следует предусмотреть строительный подъём сооружения и
      защиту вводов и выпусков коммуникаций.
    en: >-
      The settlement exceeds 10 cm. Under clause 5.6.51 of SP 22.13330 the design must build the structure correspondingly
      higher, and protect the services where they enter it.
  collapse-left-out:
    ru: В сжимаемой толще залегает лёссовый грунт (слой {label}). Просадка при замачивании (подраздел 6.1 СП 22.13330) не учтена.
    en: Loess (layer {label}) lies within the compressible depth. Collapse on wetting (section 6.1 of SP 22.13330) is not included.

conclusions:
  unproven:
    ru: Она не больше предельной ({s_u}), но получена вне области применения метода и обоснованием служить не может.
    en: This is within the limit of {s_u}, but outside the method's range it does not justify the design.
  differential:
    ru: Наибольшая относительная разность осадок, между скважинами {first} и {second}, равна {ratio}{verdict}.
    en: The largest relative difference of settlements, between boreholes {first} and {second}, is {ratio}{verdict}.
    within: {ru: " и не превышает предельной ({limit})", en: ", within the limit of {limit}"}
    exceeded: {ru: " и превышает предельную ({limit})", en: ", above the limit of {limit}"}

errors:
  compressible_depth: {ru: нижняя граница сжимаемой толщи, en: the end of the compressible depth}
  no_positions:
    ru: для разности осадок нужны хотя бы две скважины не ближе 1 м друг от друга и координаты x, y у каждой; задайте их или уберите этот ключ
    en: differential settlement needs two boreholes at least 1 m apart, and x and y at every borehole; give them, or remove this key
