# The shaft by table 7.3, shared by pile_capacity, rit_capacity and pile_uplift.
include: [pile_conditions]

inputs:
  condition_factor:
    ru: коэффициент условий работы сваи γ_c; по умолчанию по своду правил
    en: working-condition factor γ_c; by default, the code's
  shaft_factor:
    ru: коэффициент условий работы грунта на боковой поверхности γ_R,f для всех слоёв; по умолчанию по таблице 7.4 или 7.6
    en: factor γ_R,f along the shaft, for every layer; by default, from table 7.4 or 7.6
  mean_diameter:
    ru: средний диаметр ствола сваи РИТ для расчёта периметра; по умолчанию диаметр скважины
    en: mean diameter of a RIT pile's shaft, for its perimeter; by default, the drilled one
  pile: {ru: свая из раздела piles, en: a pile defined under piles}
  installation:
    ru: способ устройства; по умолчанию hammer для забивной сваи и dry для буровой
    en: how the pile is installed; by default, hammer if it is driven and dry if it is bored
  pilot_diameter: {ru: диаметр лидерной скважины для способа pilot_hole, en: "diameter of the pilot hole, for pilot_hole"}

assumptions:
  tables:
    ru: Между табличными значениями интерполируем линейно; за пределы таблиц не экстраполируем.
    en: Tables are interpolated linearly and never extrapolated.
  pilot_hole:
    ru: Нижний конец сваи заглублён не менее чем на 1 м ниже забоя лидерной скважины; коэффициент $γ_R,f$ относим ко всему стволу. Скважину, диаметр которой меньше размера сваи более чем на 0,15 м, не учитываем.
    en: The toe goes at least 1 m below the base of the pilot hole; the factor $γ_R,f$ is applied to the whole shaft. A hole over 0.15 m narrower than the pile has no effect.
  jetted:
    ru: Последний метр сваю добивают без подмыва; коэффициент $γ_R,f$, данный для песков, относим ко всему стволу.
    en: The last metre is driven without jetting; the factor $γ_R,f$, which is given for sand, is applied to the whole shaft.
  datum:
    ungraded:
      ru: Глубины отсчитываем от поверхности грунта; срезка и подсыпка не предусмотрены.
      en: Depths are measured from the ground surface, with no cut or fill.
    cut:
      ru: Грунт срезается на {graded}, то есть не более чем на 3 м, поэтому глубины для таблиц СП отсчитываем от природного рельефа {source}, а прочие – от уровня срезки.
      en: The cut of {graded} is no deeper than 3 m, so depths in the code's tables count from the natural surface {source}, and all others from the floor of the cut.
    fill:
      ru: Подсыпка толщиной {graded} не превышает 3 м, поэтому глубины отсчитываем от природного рельефа {source}.
      en: The fill of {graded} is no thicker than 3 m, so depths count from the natural surface {source}.
    deep_cut:
      ru: Грунт срезается на {graded}, поэтому глубины для таблиц СП отсчитываем от условной отметки на 3 м выше уровня срезки {source}, а прочие – от уровня срезки.
      en: The cut is {graded} deep, so depths in the code's tables count from 3 m above its floor {source}, and all others from the floor.
    high_fill:
      ru: Толщина подсыпки – {graded}, поэтому глубины для таблиц СП отсчитываем от условной отметки на 3 м ниже её верха {source}, а прочие – от природного рельефа.
      en: The fill is {graded} thick, so depths in the code's tables count from 3 m below its top {source}, and all others from the natural surface.
    bog:
      ru: С поверхности залегает торф, поэтому глубины для таблиц СП отсчитываем от его подошвы {source}, а прочие – от поверхности грунта.
      en: Peat lies at the surface, so depths in the code's tables count from its base {source}, and all others from the ground surface.
  old_fill:
    ru: Существующий насыпной грунт считаем слежавшимся и включаем в отсчёт глубин.
    en: The existing made ground is taken to have settled, and counts towards the depths.
  new_fill:
    ru: Новая подсыпка сваю не удерживает.
    en: The new fill gives the pile no support.
  medium_density:
    ru: Пески, плотность сложения которых не указана, приняты средней плотности.
    en: Sand whose density is not stated is taken as medium dense.
  not_loess:
    ru: Глинистые грунты считаем нелёссовыми; показатель текучести относится к их состоянию в период эксплуатации.
    en: The clayey soils are taken not to be loess, and their liquidity index to be that expected in service.
  loess:
    ru: Замачивание и просадку лёссовых грунтов не рассматриваем; показатель текучести относится к состоянию грунтов в период эксплуатации.
    en: Wetting and collapse of the loess are not considered; the liquidity index is taken to be that expected in service.

sections:
  geometry: {ru: Геометрические характеристики, en: Geometry}
  shaft: {ru: Сопротивление на боковой поверхности, en: Shaft resistance}
  capacity: {ru: Несущая способность, en: Bearing capacity}

symbols:
  d_m: {ru: средний диаметр ствола, en: mean diameter of the shaft, symbol: {ru: d_ср}}
  d_p: {ru: диаметр лидерной скважины, en: diameter of the pilot hole, symbol: {ru: d_л}}
  Δ: {ru: разность размеров сваи и лидерной скважины, en: width of the pile less that of the pilot hole}
  I_L: {ru: показатель текучести грунта, en: liquidity index of the soil}
  γ_c: {ru: коэффициент условий работы сваи, en: working-condition factor of the pile}
  γ_R,f: {ru: коэффициент условий работы грунта на боковой поверхности, en: working-condition factor of the soil along the shaft}
  F_f: {ru: "сила, воспринимаемая боковой поверхностью", en: force carried by the shaft}
  z_i: {ru: глубина середины $i$-го участка для таблицы СП, en: mid-depth of slice $i$ for the code's table}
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

rows:
  a: {ru: "{number}а", en: "{number}a"}
  b: {ru: "{number}б", en: "{number}b"}
  c: {ru: "{number}в", en: "{number}c"}
  d: {ru: "{number}г", en: "{number}d"}

sand_columns:
  coarse_sand: {ru: песок крупный и средней крупности, en: coarse and medium sand}
  fine_sand: {ru: песок мелкий, en: fine sand}
  silty_sand: {ru: песок пылеватый, en: silty sand}

facts:
  installation: {ru: способ устройства, en: installation}

installations:
  hammer: {ru: забивка молотом, en: driven by hammer}
  pilot_hole: {ru: погружение в лидерную скважину, en: driven into a pilot hole}
  jetted: {ru: погружение с подмывом, en: jetted}
  vibrated: {ru: вибропогружение, en: vibrated}
  jacked: {ru: вдавливание, en: jacked}
  dry: {ru: "бетонирование насухо, в обсадных трубах или через полый шнек", en: "cast dry, in casing or through a hollow auger"}
  slurry: {ru: бетонирование под водой или глинистым раствором, en: cast under water or slurry}
  stiff_mix: {ru: жёсткая смесь с глубинной вибрацией, en: stiff mix with deep vibration}
  displacement: {ru: набивная с вытеснением грунта, en: cast in a displacement tube}
  vibro_stamped: {ru: набивная виброштампованная, en: vibro-stamped}
  injected: {ru: буроинъекционная, en: bored and injected}
  barrette: {ru: баретта, en: barrette}
  column: {ru: свая-столб, en: column pile}
  rit: {ru: разрядно-импульсная технология, en: electric discharge (RIT)}

text:
  by_default: {ru: "{of} (по умолчанию)", en: "{of} (default)"}
  table_rows: {ru: "таблица {table}, поз. {rows}", en: "table {table}, {count:row|rows} {rows}"}
  drilled_perimeter:
    ru: Периметр ствола принимаем по диаметру скважины (в запас)
    en: The perimeter is that of the drilled shaft (conservative)
  layer_factor_between:
    ru: Коэффициент условий работы для слоя {label} интерполируем при {x:eq}
    en: The factor for layer {label} is interpolated at {x:eq}
  hole_factor_between:
    ru: Для {x:eq} в таблице нет строки; коэффициент условий работы принимаем по интерполяции между соседними
    en: The table has no row for {x:eq}, so the factor is interpolated between its neighbours
  slicing:
    ru: >-
      Ствол в пределах каждого слоя делим сверху вниз на участки длиной не более 2 м. Сопротивление $f_i$ определяем
      на глубине середины участка $z_i$ {source}.
    en: >-
      Within each layer the shaft is cut, from the top down, into slices of at most 2 m. The resistance $f_i$ is read
      at the slice's mid-depth $z_i$ {source}.
  datum_above:
    ru: Глубины $z_i$ отсчитываем от уровня на {offset} выше поверхности грунта, от которой даны границы участков.
    en: The depths $z_i$ count from {offset} above the ground surface, from which the slices' limits are given.
  datum_below:
    ru: Глубины $z_i$ отсчитываем от уровня на {offset} ниже поверхности грунта, от которой даны границы участков.
    en: The depths $z_i$ count from {offset} below the ground surface, from which the slices' limits are given.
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
  full_length:
    ru: Длина сваи ниже подошвы ростверка – {L}; с заделкой в ростверк на {l_c} её полная длина равна {full}.
    en: The pile is {L} long below the cap; with {l_c} inside the cap, its full length is {full}.
  with_full_length: {ru: "{L} (с заделкой в ростверк – {full})", en: "{L}, or {full} with the part in the cap"}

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
    ru: сопротивление песка не учтено на 1,5 диаметра уширения выше его верха, то есть на 2 диаметра выше нижнего конца (примечание 1 к п. 7.2.10 и рисунок 7.2 СП)
    en: sand friction is left out for 1.5 bulb diameters above the bulb's top, which is 2 above the toe (note 1 to the code's clause 7.2.10, and its figure 7.2)
  least_factor:
    ru: для этого грунта коэффициент $γ_R,f$ не нормирован; принят наименьший для данной технологии
    en: no $γ_R,f$ is tabulated for this soil, so the least for this installation method is taken
  topsoil: {ru: для почвы в таблице 7.3 СП значений нет; принято $f_i = 0$, en: "the code's table 7.3 omits topsoil, so $f_i = 0$ is taken"}
  gravel:
    ru: крупнообломочного грунта в таблице 7.3 СП нет; считаем заполнитель песчаным и принимаем грунт как крупный песок
    en: the code's table 7.3 omits gravel; its filler is taken to be sand, and it is read as coarse sand
  lean:
    ru: супесь с $I_p ≤ 4$ и $e < 0,8$ принята как пылеватый песок средней плотности (примечание 7 к таблице 7.2 СП)
    en: sandy loam with $I_p ≤ 4$ and $e < 0.8$ is read as medium-dense silty sand (note 7 to the code's table 7.2)
  loess:
    ru: в лёссовом грунте глубже 5 м принято значение для глубины 5 м (примечание 2 к п. 7.2.4 СП)
    en: loess below 5 m takes the value for 5 m (note 2 to the code's clause 7.2.4)
  clayey_gravel:
    ru: для крупнообломочного грунта с глинистым заполнителем в таблице 7.3 СП значений нет; принято $f_i = 0$
    en: the code's table 7.3 omits gravel with a clay filler, so $f_i = 0$ is taken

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

figures:
  slices:
    caption:
      ru: Расчётная схема сваи {pile} и эпюра сопротивления на боковой поверхности
      en: Calculation model of pile {pile}, with the shaft resistance of each slice
    lead: {ru: "Расчётная схема с разбивкой ствола на участки показана на рисунке {n}.", en: "Figure {n} shows the calculation model and the slices."}

warnings:
  jetting-without-sand:
    ru: Коэффициенты для погружения с подмывом даны в таблице 7.4 СП для песков, а свая песков не прорезает. Измените способ погружения или обоснуйте коэффициент (shaft_factor).
    en: The code's table 7.4 gives the factors for jetting in sand, and this shaft passes through none. Change the installation, or justify a shaft_factor.
  shaft-size:
    ru: Коэффициенты для буроинъекционных свай даны при диаметре ствола от {least:n} до {most} {source}, а он равен {d}. Измените диаметр или тип сваи либо определите несущую способность статическими испытаниями.
    en: The factors for injected piles hold for shafts of {least:n} to {most} {source}, and this one is {d}. Change the diameter or the type of pile, or find the capacity by static load tests.
  named-loess:
    ru: "Слой {label} назван лёссовым или просадочным, а рассчитан как обычный грунт. Задайте ему loess: true или loess: false."
    en: "Layer {label} is a loess by its name, but is calculated as an ordinary soil. Give it loess: true or loess: false."
  deep-head:
    ru: Голова сваи находится на глубине {depth}, а глубины отсчитаны от поверхности. Если грунт над ней срезается, несущая способность ниже {source}; задайте планировочную отметку (graded_level).
    en: The head is {depth} deep, and depths count from the surface. If the ground above it is cut away, the capacity is lower {source}; give the graded level (graded_level).
  factor-above-code:
    condition_factor:
      ru: Задано $γ_c = {stated}$, тогда как по СП 24.13330 он равен {usual}; отступление следует обосновать.
      en: $γ_c = {stated}$ is given where SP 24.13330 has {usual}; justify the departure.
    tip_factor:
      ru: Задано $γ_R,R = {stated}$, тогда как по СП 24.13330 он равен {usual}; отступление следует обосновать.
      en: $γ_R,R = {stated}$ is given where SP 24.13330 has {usual}; justify the departure.
    shaft_factor:
      ru: Задано $γ_R,f = {stated}$, тогда как по СП 24.13330 хотя бы для одного слоя он равен {usual}; отступление следует обосновать.
      en: $γ_R,f = {stated}$ is given where SP 24.13330 has {usual} for at least one layer; justify the departure.

outside:
  deep_shaft:
    ru: ствол в слое {label} уходит глубже 40 м, где таблица 7.3 заканчивается; укоротите сваю или задайте слою shaft_resistance
    en: the shaft in layer {label} goes below 40 m, where table 7.3 ends; shorten the pile, or give the layer a shaft_resistance
    brief: {ru: ствол глубже 40 м, en: the shaft goes below 40 m}
  no_factor:
    ru: в таблице 7.4 нет коэффициента для способа {installation} в таком грунте, как в слое {label} (по виду, плотности или показателю текучести); задайте в расчёте {key}
    en: table 7.4 has no factor for a {installation} pile in the soil of layer {label} (its kind, density or liquidity index); give the calculation a {key}
    brief: {ru: в таблице 7.4 нет коэффициента для грунта, en: table 7.4 has no factor for the soil}

errors:
  mean_diameter:
    ru: средний диаметр должен лежать между диаметрами ствола ({shaft}) и уширения ({bulb}); исправьте его
    en: the mean diameter must lie between those of the shaft ({shaft}) and the bulb ({bulb}); correct it
  installation:
    ru: способ {name} не относится к сваям типа {type}; выберите один из следующих — {known}
    en: the installation {name} is not one for a {type} pile; choose among {known}
  wide_pilot_hole:
    ru: лидерная скважина ({hole}) шире сваи ({width}), и таблица 7.4 такого случая не охватывает; уменьшите её или задайте вместо неё shaft_factor
    en: the pilot hole ({hole}) is wider than the pile ({width}), which table 7.4 does not cover; narrow it, or give a shaft_factor in its place

resting_on:
  tables: {ru: по таблицам СП 24.13330, en: from the tables of SP 24.13330}
  own: {ru: по СП 24.13330 с учётом заданных сопротивлений грунта, en: "by SP 24.13330, using soil resistances given among the input data"}
  rock: {ru: как сваи-стойки по СП 24.13330, en: as an end-bearing pile to SP 24.13330}

doubts:
  soil:
    ru: грунт слоя {label} не назван супесью, но имеет $I_p ≤ 4$, а такую супесь при $e < 0,8$ принимают как пылеватый песок
    en: layer {label} is not given as sandy loam but has $I_p ≤ 4$, and with $e < 0.8$ such soil is read as silty sand
  compact:
    ru: для слоя {label} не задан коэффициент пористости, а в плотном глинистом грунте отрицательное трение на 15 % больше
    en: layer {label} has no void ratio, and compact clayey soil drags 15% harder
  plasticity_index:
    ru: для супеси слоя {label} не задано число пластичности, а при $I_p ≤ 4$ и $e < 0,8$ её принимают как пылеватый песок
    en: the sandy loam of layer {label} has no plasticity index, and with $I_p ≤ 4$ and $e < 0.8$ it is read as silty sand
  void_ratio:
    ru: для супеси слоя {label} с $I_p ≤ 4$ не задан коэффициент пористости, а при $e < 0,8$ её принимают как пылеватый песок
    en: the sandy loam of layer {label} has $I_p ≤ 4$ but no void ratio, and with $e < 0.8$ it is read as silty sand
  density:
    ru: песок слоя {label} принят как {taken}, но при $e = {e}$ по ГОСТ 25100 он {measured}
    en: the sand of layer {label} is taken as {taken}, but at $e = {e}$ GOST 25100 makes it {measured}

kinds:
  driven: {ru: забивной сваи, en: driven pile}
  bored: {ru: буронабивной сваи, en: bored pile}
  rit: {ru: сваи РИТ, en: RIT pile}
