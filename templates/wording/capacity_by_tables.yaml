# Shared by pile_capacity and rit_capacity.
include: [code_piles]

inputs:
  condition_factor:
    ru: коэффициент условий работы сваи γ_c; по умолчанию по своду правил
    en: working-condition factor γ_c; by default, the code's
  tip_factor:
    ru: коэффициент условий работы грунта под нижним концом γ_R,R; по умолчанию по своду правил
    en: factor γ_R,R for the soil under the toe; by default, the code's
  shaft_factor:
    ru: коэффициент условий работы грунта на боковой поверхности γ_R,f для всех слоёв; по умолчанию по таблице 7.4 или 7.6
    en: factor γ_R,f along the shaft, for every layer; by default, from table 7.4 or 7.6
  mean_diameter:
    ru: средний диаметр ствола сваи РИТ для расчёта периметра; по умолчанию диаметр скважины
    en: mean diameter of a RIT pile's shaft, for its perimeter; by default, the drilled one
  lengths:
    ru: перебор длин сваи, не более 1000
    en: pile lengths to search, at most 1,000
    from: {ru: наименьшая длина, en: shortest length}
    to: {ru: наибольшая длина, en: longest length}
    step: {ru: шаг длины, en: step in length}

assumptions:
  depths:
    ru: Свая одиночная, сплошного сечения, нагружена осевой вдавливающей силой. Глубины отсчитываем от поверхности грунта.
    en: A single pile of solid section is loaded in axial compression. Depths are measured from the ground surface.
  tables:
    ru: Между табличными значениями интерполируем линейно; за пределы таблиц не экстраполируем.
    en: Tables are interpolated linearly and never extrapolated.
  left_out:
    ru: Прочность сваи по материалу, отрицательное трение, работу в кусте и сейсмические воздействия не рассматриваем.
    en: The strength of the pile's material, negative skin friction, group action and seismic loads are not considered.

sections:
  geometry: {ru: Геометрические характеристики, en: Geometry}
  toe: {ru: Сопротивление под нижним концом, en: Toe resistance}
  shaft: {ru: Сопротивление на боковой поверхности, en: Shaft resistance}
  capacity: {ru: Несущая способность, en: Bearing capacity}
  lengths: {ru: Выбор длины сваи, en: Choice of length}

symbols:
  d_m: {ru: средний диаметр ствола, en: mean diameter of the shaft, symbol: {ru: d_ср}}
  d_p: {ru: диаметр лидерной скважины, en: diameter of the pilot hole, symbol: {ru: d_л}}
  Δ: {ru: разность размеров сваи и лидерной скважины, en: width of the pile less that of the pilot hole}
  h_0: {ru: глубина головы сваи, en: depth of the pile's head}
  h: {ru: глубина нижнего конца сваи, en: depth of the toe}
  I_L: {ru: показатель текучести грунта, en: liquidity index of the soil}
  R:
    ru: расчётное сопротивление грунта под нижним концом
    en: design resistance of the soil under the toe
    part:
      ru: сопротивление на глубине нижнего конца по графе $I_L = {at}$
      en: resistance at the toe's depth in the column for $I_L = {at}$
  R_tab:
    ru: табличное сопротивление под нижним концом забивной сваи в этом песке
    en: tabulated toe resistance of a driven pile in this sand
    symbol: {ru: R_табл}
  R_f:
    ru: сопротивление песка под нижним концом буровой сваи
    en: resistance of the sand under a bored pile's toe
    symbol: {ru: R_ф}
  φ_I: {ru: угол внутреннего трения грунта под нижним концом, en: friction angle of the soil under the toe}
  λ: {ru: относительное заглубление нижнего конца, en: relative depth of the toe}
  α_1: {ru: коэффициент к весу грунта под нижним концом, en: coefficient on the weight of the soil under the toe}
  α_2: {ru: коэффициент к весу вышележащих грунтов, en: coefficient on the overburden}
  α_3:
    ru: коэффициент влияния относительного заглубления
    en: coefficient for the relative depth
    part: {ru: "коэффициент по строке $λ = {at}$", en: "coefficient in the row for $λ = {at}$"}
  α_4:
    ru: коэффициент влияния диаметра
    en: coefficient for the diameter
    part: {ru: "коэффициент по строке для диаметра {at} м", en: "coefficient in the row for a diameter of {at} m"}
  γ: {ru: удельный вес грунта несущего слоя, en: unit weight of the bearing layer}
  z_w: {ru: глубина уровня подземных вод, en: depth of groundwater}
  γ_j: {ru: удельный вес $j$-го слоя выше нижнего конца, en: unit weight of layer $j$ above the toe}
  h_j: {ru: толщина $j$-го слоя между поверхностью и нижним концом, en: thickness of layer $j$ between the surface and the toe}
  γ′_I: {ru: удельный вес грунта под нижним концом, en: unit weight of the soil under the toe}
  γ_I: {ru: осреднённый удельный вес грунтов выше нижнего конца, en: mean unit weight of the soil above the toe}
  γ_c: {ru: коэффициент условий работы сваи, en: working-condition factor of the pile}
  γ_R,R: {ru: коэффициент условий работы грунта под нижним концом, en: working-condition factor of the soil under the toe}
  γ_R,f: {ru: коэффициент условий работы грунта на боковой поверхности, en: working-condition factor of the soil along the shaft}
  F_R: {ru: "сила, воспринимаемая нижним концом", en: force carried by the toe}
  F_f: {ru: "сила, воспринимаемая боковой поверхностью", en: force carried by the shaft}
  z_i: {ru: глубина середины $i$-го участка, en: mid-depth of slice $i$}
  h_i: {ru: длина $i$-го участка, en: length of slice $i$}
  f_i:
    ru: расчётное сопротивление грунта на боковой поверхности участка
    en: design shaft resistance of the slice
    part: &friction_part
      ru: сопротивление на глубине $z_i$ по графе $I_L = {at}$
      en: resistance at the depth $z_i$ in the column for $I_L = {at}$
  f_0:
    ru: табличное сопротивление грунта на боковой поверхности участка
    en: tabulated shaft resistance of the slice
    part: *friction_part
  t_i: {ru: сопротивление участка на 1 м периметра, en: resistance of the slice per metre of perimeter}
  L_req: {ru: наименьшая достаточная длина сваи, en: shortest sufficient length, symbol: {ru: L_треб}}

rows:
  a: {ru: "{number}а", en: "{number}a"}
  b: {ru: "{number}б", en: "{number}b"}
  c: {ru: "{number}в", en: "{number}c"}
  d: {ru: "{number}г", en: "{number}d"}

sand_columns:
  coarse_sand: {ru: песок крупный и средней крупности, en: coarse and medium sand}
  fine_sand: {ru: песок мелкий, en: fine sand}
  silty_sand: {ru: песок пылеватый, en: silty sand}

untabulated:
  fill: {ru: насыпной грунт, en: made ground}
  peat: {ru: торф, en: peat}
  rock: {ru: скальный грунт, en: rock}
  loose_sand: {ru: рыхлый песок, en: loose sand}

text:
  table_rows: {ru: "таблица {table}, поз. {rows}", en: "table {table}, {count:row|rows} {rows}"}
  bulb_area: {ru: Площадь опирания принимаем по уширению, en: The bearing area is that of the bulb}
  drilled_perimeter:
    ru: Периметр ствола принимаем по диаметру скважины (в запас)
    en: The perimeter is that of the drilled shaft (conservative)
  toe_in:
    ru: "Нижний конец сваи на глубине {h} находится в слое {label}: {soil:lower}."
    en: "The toe, at a depth of {h}, is in layer {label}: {soil:lower}."
  toe_on_boundary:
    ru: "Нижний конец сваи на глубине {h} находится на границе слоёв; несущим считаем нижний слой {label}: {soil:lower}."
    en: "The toe, at a depth of {h}, is on a boundary, and is taken to bear on the lower layer {label}: {soil:lower}."
  own_tip_resistance:
    ru: Сопротивление $R$ задано для этого слоя в исходных данных и принято вместо табличного.
    en: The resistance $R$ is given for this layer, and takes the place of the tables.
  hard_clay:
    ru: Для $I_L < 0$ в таблице графы нет; принимаем графу $I_L = 0$.
    en: The table has no column for $I_L < 0$, so that for $I_L = 0$ is used.
  dense_sand:
    ru: Для плотного песка табличное значение увеличиваем, но не более чем до 20 000 кПа
    en: In dense sand the tabulated value is raised, to at most 20,000 kPa
  dense_gravelly_sand:
    ru: Для плотного гравелистого песка повышение $R$ не установлено; принимаем табличное значение (в запас).
    en: No increase of $R$ is set for dense gravelly sand, so the tabulated value is used (conservative).
  cap_not_raised:
    ru: Верхний предел $R$ принимаем по таблице 7.2 СП без повышения для плотного песка (в запас).
    en: The upper limit of $R$ is that of the code's table 7.2, without the increase for dense sand (conservative).
  lesser_resistance: {ru: Принимаем меньшее из двух значений, en: The lesser of the two values is taken}
  alphas:
    ru: Безразмерные коэффициенты $α_1$–$α_4$ определяем при {φ:eq}.
    en: The dimensionless coefficients $α_1$ to $α_4$ are read at {φ:eq}.
  alphas_on_edge:
    ru: "Безразмерные коэффициенты $α_1$–$α_4$ определяем при {φ:eq}; {edges:semicolons}."
    en: "The dimensionless coefficients $α_1$ to $α_4$ are read at {φ:eq}; {edges:semicolons}."
  deep_row: {ru: $α_3$ принимаем по строке «25 и более», en: $α_3$ comes from the row for 25 and more}
  narrow_row: {ru: "$α_4$ принимаем по строке «0,8 м и менее»", en: $α_4$ comes from the row for 0.8 m and less}
  above_groundwater:
    ru: До глубины нижнего конца подземных вод нет, поэтому взвешивающее действие воды не учитываем.
    en: There is no groundwater down to the toe, so the unit weights are not reduced for buoyancy.
  buoyant_under:
    ru: Удельный вес грунта под нижним концом с учётом взвешивающего действия воды
    en: Buoyant unit weight of the soil under the toe
  buoyant_above:
    ru: Осреднённый удельный вес грунтов выше нижнего конца с учётом взвешивающего действия воды
    en: Mean unit weight of the soil above the toe, buoyant below groundwater
  saturation:
    ru: "При опирании на глинистый грунт с коэффициентом водонасыщения $S_r = {S_r}$ принимаем $γ_c = {factor}$ (0,8 при $S_r < 0,85$, иначе 1)."
    en: "On clayey soil with a degree of saturation of $S_r = {S_r}$, $γ_c = {factor}$ (0.8 where $S_r < 0.85$, else 1)."
  saturation_unknown:
    ru: Коэффициент водонасыщения несущего слоя не задан; в запас принимаем $γ_c = {factor}$, как для глинистого грунта с $S_r < 0,85$.
    en: The degree of saturation of the bearing layer is not given, so, conservatively, $γ_c = {factor}$, as for clayey soil with $S_r < 0.85$.
  least_tip_factor:
    ru: Для этого грунта в таблице 7.4 СП нет строки; принимаем наименьший $γ_R,R$ для данного способа погружения.
    en: The code's table 7.4 has no row for this soil, so the least $γ_R,R$ for this installation method is used.
  tip_factor_between:
    ru: Коэффициент условий работы грунта под нижним концом интерполируем по $I_L$
    en: The factor for the soil under the toe is interpolated in $I_L$
  layer_factor_between:
    ru: Коэффициент условий работы для слоя {label} интерполируем при {x:eq}
    en: The factor for layer {label} is interpolated at {x:eq}
  hole_factor_between:
    ru: Для {x:eq} в таблице нет строки; коэффициент условий работы принимаем по интерполяции между соседними
    en: The table has no row for {x:eq}, so the factor is interpolated between its neighbours
  one_bearing_layer:
    ru: Слои {labels} сложены одним и тем же грунтом, поэтому заглубление отсчитываем от кровли верхнего из них на глубине {top}.
    en: Layers {labels} are of the same soil, so the embedment is measured from the top of the uppermost, at a depth of {top}.
  embedded:
    ru: Заглубление в несущий слой равно {actual}, что не меньше требуемого – {least} {source}.
    en: The embedment in the bearing layer is {actual}, no less than the {least} required {source}.
  not_embedded:
    ru: Заглубление в несущий слой равно {actual}, что меньше требуемого – {least} {source}.
    en: The embedment in the bearing layer is {actual}, less than the {least} required {source}.
  slicing:
    ru: >-
      Ствол в пределах каждого слоя делим сверху вниз на участки длиной не более 2 м. Сопротивление $f_i$ определяем
      на глубине середины участка $z_i$ {source}.
    en: >-
      Within each layer the shaft is cut, from the top down, into slices of at most 2 m. The resistance $f_i$ is read
      at the slice's mid-depth $z_i$ {source}.
  worked_slice:
    ru: "Расчёт приводим подробно для участка {i} (слой {label}): {values:semicolons}."
    en: "Slice {i} (layer {label}) is worked in full: {values:semicolons}."
  raised_friction: {ru: Для плотного грунта табличное значение увеличиваем, en: In dense soil the tabulated value is raised}
  in_depth: {ru: Между ними интерполируем по глубине., en: They are interpolated in depth.}
  in_depth_and_index:
    ru: Интерполируем по глубине, а для промежуточных значений $I_L$ – затем и между графами.
    en: They are interpolated in depth, and then in $I_L$ where there are two columns.
  clay_column: {ru: "$I_L = {at}$", en: "$I_L = {at}$"}
  factors_from: {ru: "Коэффициенты $γ_R,f$ приняты по {source}.", en: "The factors $γ_R,f$ are from {source}."}
  slice: {ru: "Участок {at}: {remark}.", en: "Slice {at}: {remark}."}
  slices: {ru: "Участки {at}: {remark}.", en: "Slices {at}: {remark}."}
  friction_axis: {ru: "Эпюра $f$, кПа", en: "Shaft resistance $f$, kPa"}
  friction_mark: {ru: "$f_{i}$ = {f:n}", en: "$f_{i}$ = {f:n}"}
  lengths:
    ru: >-
      Расчёт повторяем для длин от {first:n} до {last} с шагом {step} при той же глубине головы сваи. Несущая способность
      зависит от слоя под нижним концом и с увеличением длины может снижаться, поэтому проверяем каждую длину.
    en: >-
      The calculation is repeated for lengths from {first:n} to {last} in steps of {step}, with the head at the same depth.
      Capacity depends on the layer under the toe and may fall as the length increases, so every length is tried.
  gaps: {ru: "Таблицы не дают результата для длин: {gaps:semicolons}.", en: "The tables give no result for these lengths: {gaps:semicolons}."}
  gap: {ru: "{first} ({why})", en: "{first} ({why})"}
  gap_run: {ru: "от {first:n} до {last} ({why})", en: "{first:n} to {last} ({why})"}
  passes: {ru: длина достаточна, en: sufficient}
  overloaded: {ru: $F_d < F_треб$, en: $F_d < F_req$}
  shallow: {ru: заглубление мало, en: inadequate embedment}
  least_embedment:
    driven:
      ru: Требуемое заглубление в несущий слой – 0,5 м для гравелистых и крупных песков и глинистых грунтов с $I_L ≤ 0,1$; 1 м для прочих грунтов.
      en: The embedment required is 0.5 m in gravelly or coarse sand and in clayey soil with $I_L ≤ 0.1$, and 1 m in other soils.
    cast: {ru: Требуемое заглубление в несущий слой – 2 м., en: The embedment required is 2 m.}
  lengths_sampled:
    ru: В таблицу включена выборка длин ({shown} из {count}); проверены и показаны на графике все.
    en: The table has {shown} of the {count} lengths; all were tried, and all are on the chart.
  deep_enough: {ru: заглубление достаточно, en: adequate embedment}
  shortest: {ru: "требуемая длина {L}", en: "required length, {L}"}
  length_axis: {ru: "Длина сваи $L$, м", en: "Pile length $L$, m"}

remarks:
  own: {ru: значение $f_i$ задано для слоя в исходных данных, en: $f_i$ is given for the layer among the input data}
  fill: {ru: для насыпного грунта в таблице 7.3 СП значений нет; принято $f_i = 0$, en: "the code's table 7.3 omits made ground, so $f_i = 0$ is taken"}
  peat: {ru: для торфа в таблице 7.3 СП значений нет; принято $f_i = 0$, en: "the code's table 7.3 omits peat, so $f_i = 0$ is taken"}
  rock: {ru: для скального грунта в таблице 7.3 СП значений нет; принято $f_i = 0$, en: "the code's table 7.3 omits rock, so $f_i = 0$ is taken"}
  loose_sand: {ru: для рыхлого песка в таблице 7.3 СП значений нет; принято $f_i = 0$, en: "the code's table 7.3 omits loose sand, so $f_i = 0$ is taken"}
  liquid: {ru: для $I_L > 1$ в таблице 7.3 СП значений нет; принято $f_i = 0$, en: "the code's table 7.3 omits $I_L > 1$, so $f_i = 0$ is taken"}
  shallow:
    ru: таблица 7.3 СП начинается с глубины 1 м; для меньшей глубины принята её первая строка
    en: the code's table 7.3 starts at a depth of 1 m, and its first row is taken for anything shallower
  gravelly_sand:
    ru: гравелистого песка в таблице 7.3 СП нет; он принят как крупный
    en: the code's table 7.3 omits gravelly sand, so it is taken as coarse
  stiff:
    ru: графа $I_L = 0,2$ относится ко всем $I_L ≤ 0,2$
    en: the column for $I_L = 0.2$ serves every $I_L ≤ 0.2$
  dense_sand:
    ru: песок плотный, табличное значение умножено на 1,3
    en: the sand is dense, so the tabulated value is multiplied by 1.3
  compact:
    ru: табличное значение умножено на 1,15 (супесь и суглинок при $e < 0,5$, глина при $e < 0,6$)
    en: the tabulated value is multiplied by 1.15 (sandy loam and loam with $e < 0.5$, clay with $e < 0.6$)
  void_ratio_unknown:
    ru: коэффициент пористости не задан, поэтому повышение $f_i$ на 15 % для плотных глинистых грунтов не учтено
    en: the void ratio is not given, so the 15% increase of $f_i$ in compact clayey soil is not applied
  above_bulb:
    ru: сопротивление песка на длине 1,5 диаметра уширения над нижним концом не учтено (примечание 1 к п. 7.2.10 СП; за диаметр в нём принят диаметр уширения)
    en: sand friction is left out within 1.5 diameters above the toe (note 1 to the code's clause 7.2.10), the diameter being taken as that of the bulb
  least_factor:
    ru: для этого грунта коэффициент $γ_R,f$ не нормирован; принят наименьший для данной технологии
    en: no $γ_R,f$ is tabulated for this soil, so the least for this installation method is taken

columns:
  slice: {ru: Участок $i$, en: Slice $i$}
  z: {ru: $z_i$, en: $z_i$}
  I_L: {ru: $I_L$, en: $I_L$}
  heading: {ru: Графа таблицы СП, en: Column of the code's table}
  z_above: {ru: $z_в$, en: $z_a$}
  f_above: {ru: $f_в$, en: $f_a$}
  z_below: {ru: $z_н$, en: $z_b$}
  f_below: {ru: $f_н$, en: $f_b$}
  at_depth: {ru: $f$ по графе, en: $f$ in the column}
  tabulated: {ru: Табличное $f$, en: Tabulated $f$}
  top: {ru: Верх, en: Top}
  bottom: {ru: Низ, en: Base}
  h: {ru: $h_i$, en: $h_i$}
  f: {ru: $f_i$, en: $f_i$}
  shaft_factor: {ru: "$γ_R,f$", en: "$γ_R,f$"}
  t: {ru: $t_i$, en: $t_i$}
  L: {ru: $L$, en: $L$}
  bearing_layer: {ru: Несущий слой, en: Bearing layer}
  embedment: {ru: Заглубление, en: Embedment}
  R: {ru: $R$, en: $R$}
  F_R: {ru: $F_R$, en: $F_R$}
  F_f: {ru: $F_f$, en: $F_f$}
  γ_c: {ru: $γ_c$, en: $γ_c$}
  F_d: {ru: $F_d$, en: $F_d$}
  verdict: {ru: Оценка, en: Verdict}

tables:
  readings:
    caption: {ru: Табличные сопротивления на боковой поверхности, en: Tabulated shaft resistances}
    lead:
      ru: >-
        В таблице {n} для каждого участка выписаны соседние значения $f_в$ и $f_н$ на глубинах $z_в$ и $z_н$ {source}.
        {order}
      en: >-
        Table {n} gives, for each slice, the neighbouring values $f_a$ and $f_b$ at the depths $z_a$ and $z_b$ {source}.
        {order}
  slices:
    caption: {ru: Сопротивление участков ствола, en: Resistance of the slices}
    lead: {ru: "Сопротивления всех участков сведены в таблицу {n}.", en: "Table {n} lists the resistance of every slice."}
  lengths:
    caption: {ru: Несущая способность при разной длине сваи, en: Capacity at each length}
    lead: {ru: "Результаты приведены в таблице {n}.", en: "Table {n} gives the results."}

figures:
  slices:
    caption:
      ru: Расчётная схема сваи {pile} и эпюра сопротивления на боковой поверхности
      en: Calculation model of pile {pile}, with the shaft resistance of each slice
    lead: {ru: "Расчётная схема с разбивкой ствола на участки показана на рисунке {n}.", en: "Figure {n} shows the calculation model and the slices."}
  lengths:
    caption: {ru: "Зависимость несущей способности сваи {pile} от длины", en: "Capacity of pile {pile} against its length"}
    lead: {ru: "Зависимость несущей способности от длины показана на рисунке {n}.", en: "Figure {n} shows the capacity against the length."}

results:
  tip_resistance: {ru: Сопротивление грунта под нижним концом, en: Resistance of the soil under the toe}
  required_length: {ru: Наименьшая достаточная длина, en: Shortest sufficient length}

warnings:
  embedment-short:
    ru: Заглубление сваи в несущий слой {label} равно {actual}, а требуется не менее {least} {source}. Сопротивление под нижним концом может оказаться ниже расчётного; сваю следует удлинить.
    en: The embedment in bearing layer {label} is {actual}, where at least {least} is required {source}. The toe may not develop its resistance; lengthen the pile.
  toe-on-rock:
    ru: Свая опирается на скальный грунт (слой {label}), но рассчитана как висячая, с трением по стволу. Расчёт сваи-стойки следует выполнить отдельно.
    en: The pile stands on rock (layer {label}) but is computed as a friction pile. Check it separately as an end-bearing pile.
  weak-layer-below:
    weaker:
      ru: >-
        При длине сваи {L} на {gap} ниже её нижнего конца, то есть в пределах пяти диаметров ({reach}), залегает более слабый слой {label}:
        на его кровле {R:eq} против {own} под сваей. Его влияние расчётом не учтено.
      en: >-
        At a length of {L}, the weaker layer {label} lies {gap} below the toe, within five diameters ({reach}): at its
        top {R:eq}, against {own} under the pile. Its effect is not computed.
    no_support:
      ru: >-
        При длине сваи {L} на {gap} ниже её нижнего конца, то есть в пределах пяти диаметров ({reach}), залегает слабый слой {label},
        опирание на который таблицами не предусмотрено. Его влияние расчётом не учтено.
      en: >-
        At a length of {L}, the weak layer {label}, on which the tables allow no toe, lies {gap} below the toe, within
        five diameters ({reach}). Its effect is not computed.
    unknown:
      ru: >-
        При длине сваи {L} на {gap} ниже её нижнего конца, то есть в пределах пяти диаметров ({reach}), залегает слой {label}.
        Определить для него $R$ по имеющимся данным нельзя; он может оказаться слабее несущего.
      en: >-
        At a length of {L}, layer {label} lies {gap} below the toe, within five diameters ({reach}). Its $R$ cannot be
        found from the data given, and it may be weaker than the bearing layer.
    profile_ends:
      ru: >-
        При длине сваи {L} разрез известен только на {gap} ниже её нижнего конца, что меньше пяти диаметров ({reach}).
        Отсутствие слабых грунтов ниже следует подтвердить изысканиями.
      en: >-
        At a length of {L}, the known profile extends only {gap} below the toe, less than five diameters ({reach}).
        Confirm by site investigation that no weaker soil lies below.
  negative-friction:
    peat:
      ru: Свая длиной {L} прорезает торф (слой {labels}). При его осадке возникнет отрицательное трение, которое здесь не учтено.
      en: At a length of {L}, the shaft passes through peat (layer {labels}). If it settles it will drag the pile down, which is not computed here.
    fill:
      ru: Свая длиной {L} прорезает {thickness} насыпного грунта. При его осадке возникнет отрицательное трение, которое здесь не учтено.
      en: At a length of {L}, the shaft passes through {thickness} of made ground. If it settles it will drag the pile down, which is not computed here.
  jetting-without-sand:
    ru: Коэффициенты для погружения с подмывом даны в таблице 7.4 СП для песков, а свая песков не прорезает.
    en: The code's table 7.4 gives the factors for jetting in sand, and this shaft passes through none.
  no-length-passes:
    ru: Ни одна из длин от {first:n} до {last} не обеспечивает одновременно восприятие нагрузки {N} и требуемое заглубление в несущий слой.
    en: No length from {first:n} to {last} both carries {N} and enters its bearing layer far enough.

conclusions:
  required_length:
    ru: Наименьшая достаточная длина сваи в диапазоне от {first:n} до {last} с шагом {step} равна {L} ({F_d:eq} при требуемой несущей способности {needed}).
    en: From {first:n} to {last} in steps of {step}, the shortest sufficient length is {L} ({F_d:eq}, with {needed} required).
  no_length:
    ru: В диапазоне от {first:n} до {last} достаточной длины сваи нет; следует увеличить её сечение или длину либо снизить нагрузку.
    en: No length from {first:n} to {last} is sufficient; use a wider or longer pile, or reduce the load.

# Each is an error for the pile itself. `brief` explains a gap in a search over lengths.
outside:
  no_soil:
    ru: нижний конец сваи находится на глубине {depth}, а грунты описаны до {profile}, и грунт под ним неизвестен; добавьте слой в site.layers или укоротите сваю
    en: the toe is at a depth of {depth} and the layers end at {profile}, so the soil under it is unknown; add a layer under site.layers, or shorten the pile
    brief: {ru: грунт под нижним концом не описан, en: the soil under the toe is not described}
  soil:
    ru: под нижним концом сваи на глубине {h} залегает {soil} (слой {label}), для которого таблицы не дают R; измените длину сваи, определите несущую способность статическим испытанием или задайте слою tip_resistance
    en: the toe, at a depth of {h}, is in {soil} (layer {label}), for which the tables give no R; change the pile's length, find the capacity by a static load test, or give the layer a tip_resistance
    brief: {ru: для грунта под нижним концом нет значений $R$, en: no $R$ for the soil under the toe}
  depth:
    ru: нижний конец сваи находится на глубине {h}, а таблицы дают R только от 3 до 40 м; измените длину сваи, определите несущую способность статическим испытанием или задайте слою {label} tip_resistance
    en: the toe is at a depth of {h}, and the tables give R from 3 to 40 m only; change the pile's length, find the capacity by a static load test, or give layer {label} a tip_resistance
    brief: {ru: глубина нижнего конца вне диапазона 3–40 м, en: the toe is outside depths of 3–40 m}
  too_soft:
    ru: под нижним концом сваи на глубине {h} залегает слой {label} с {I_L:eq}, а таблица {table} даёт R только до 0,6; измените длину сваи, определите несущую способность статическим испытанием или задайте слою tip_resistance
    en: the toe, at a depth of {h}, is in layer {label} with {I_L:eq}, and table {table} gives R only up to 0.6; change the pile's length, find the capacity by a static load test, or give the layer a tip_resistance
    brief: {ru: "под нижним концом $I_L > 0,6$", en: $I_L > 0.6$ under the toe}
  empty_cell:
    ru: в таблице {table} нет значения R для глубины {h} при {I_L:eq}; измените длину сваи, определите несущую способность статическим испытанием или задайте слою {label} tip_resistance
    en: table {table} has no R for a depth of {h} with {I_L:eq}; change the pile's length, find the capacity by a static load test, or give layer {label} a tip_resistance
    brief: {ru: пустая ячейка таблицы 7.8, en: an empty cell of table 7.8}
  friction_angle:
    ru: таблица 7.7 охватывает углы внутреннего трения от 23° до 39°, а в слое {label} он равен {φ}; определите несущую способность статическим испытанием или задайте слою tip_resistance
    en: table 7.7 covers friction angles from 23° to 39°, and layer {label} has {φ}; find the capacity by a static load test, or give the layer a tip_resistance
    brief: {ru: угол внутреннего трения вне таблицы 7.7, en: the friction angle is outside table 7.7}
  too_stubby:
    ru: таблица 7.7 охватывает диаметры до 4 м и глубины не менее четырёх диаметров, а здесь диаметр {d} и глубина {h}; измените размеры сваи, определите несущую способность статическим испытанием или задайте слою {label} tip_resistance
    en: table 7.7 covers diameters up to 4 m and depths of at least four diameters, and here they are {d} and {h}; change the pile's size, find the capacity by a static load test, or give layer {label} a tip_resistance
    brief: {ru: размеры сваи вне таблицы 7.7, en: the pile's size is outside table 7.7}
  deep_shaft:
    ru: ствол в слое {label} уходит глубже 40 м, где таблица 7.3 заканчивается; укоротите сваю или задайте слою shaft_resistance
    en: the shaft in layer {label} goes below 40 m, where table 7.3 ends; shorten the pile, or give the layer a shaft_resistance
    brief: {ru: ствол глубже 40 м, en: the shaft goes below 40 m}
  no_factor:
    ru: в таблице 7.4 нет коэффициента для способа {installation} в таком грунте, как в слое {label} (по виду, плотности или показателю текучести); задайте в расчёте {key}
    en: table 7.4 has no factor for a {installation} pile in the soil of layer {label} (its kind, density or liquidity index); give the calculation a {key}
    brief: {ru: в таблице 7.4 нет коэффициента для грунта, en: table 7.4 has no factor for the soil}

errors:
  groundwater_unknown:
    ru: для буровой сваи в песке нужен уровень подземных вод; задайте site.groundwater_depth глубиной или словом none, если вод нет
    en: a bored pile in sand needs the groundwater level; set site.groundwater_depth to a depth, or to none for dry ground
  lighter_than_water:
    ru: грунт с удельным весом {weight} ниже уровня подземных вод легче воды; задайте полный удельный вес, без учёта взвешивания
    en: soil weighing {weight} below groundwater is lighter than water; give its total unit weight, not the buoyant one
  mean_diameter:
    ru: средний диаметр должен лежать между диаметрами ствола ({shaft}) и уширения ({bulb}); исправьте его
    en: the mean diameter must lie between those of the shaft ({shaft}) and the bulb ({bulb}); correct it
  lengths_reversed:
    ru: наибольшая длина {last} не больше наименьшей {first}; задайте to больше, чем from
    en: the longest length, {last}, is not above the shortest, {first}; make "to" greater than "from"
  too_many_lengths:
    ru: число длин ({count}) больше предельного ({most}); увеличьте шаг или сузьте диапазон
    en: this makes {count} lengths, and at most {most} are searched; lengthen the step or narrow the range
  step_too_long:
    ru: шаг {step} больше всего диапазона длин; уменьшите его
    en: the step of {step} exceeds the whole range of lengths; shorten it
