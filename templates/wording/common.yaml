# Wording that any chapter may use. calcsheet/language/wording.py explains the markup.
include: [survey, running]

units:
  "%": {ru: "%", en: "%"}
  "‰": {ru: "‰", en: "‰"}
  m: {ru: м, en: m}
  mm: {ru: мм, en: mm}
  cm: {ru: см, en: cm}
  dm: {ru: дм, en: dm}
  km: {ru: км, en: km}
  s: {ru: с, en: s}
  min: {ru: мин, en: min}
  h: {ru: ч, en: h}
  day: {ru: сут, en: day}
  year: {ru: год, en: yr}
  years: {ru: год|года|лет, en: year|years}
  deg: {ru: град, en: deg}
  rad: {ru: рад, en: rad}
  kN: {ru: кН, en: kN}
  N: {ru: Н, en: N}
  MN: {ru: МН, en: MN}
  tf: {ru: тс, en: tf}
  kgf: {ru: кгс, en: kgf}
  t: {ru: т, en: t}
  kg: {ru: кг, en: kg}
  g: {ru: г, en: g}
  kPa: {ru: кПа, en: kPa}
  Pa: {ru: Па, en: Pa}
  MPa: {ru: МПа, en: MPa}
  GPa: {ru: ГПа, en: GPa}
  kJ: {ru: кДж, en: kJ}
  J: {ru: Дж, en: J}
  MJ: {ru: МДж, en: MJ}

locators:
  equation: {ru: "формула {numbers}", en: "eq. {numbers}"}
  equations: {ru: "формулы {numbers}", en: "eqs {numbers}"}
  clause: {ru: "п. {number}", en: "clause {number}"}
  table: {ru: "таблица {number}", en: "table {number}"}

# Where a function's name is not the one that a formula is written with.
math:
  separator: {ru: ";", en: ","}
  tan: {ru: tg, en: tan}
  cot: {ru: ctg, en: cot}
  asin: {ru: arcsin, en: arcsin}
  acos: {ru: arccos, en: arccos}
  atan: {ru: arctg, en: arctan}
  atanh: {ru: arth, en: artanh}

soils:
  unnamed: {ru: Грунт, en: Soil}
  fill: {ru: Насыпной грунт, en: Made ground}
  topsoil: {ru: Почвенно-растительный слой, en: Topsoil}
  gravel: {ru: Крупнообломочный грунт, en: Gravel}
  gravelly_sand: {ru: Песок гравелистый, en: Gravelly sand}
  coarse_sand: {ru: Песок крупный, en: Coarse sand}
  medium_sand: {ru: Песок средней крупности, en: Medium sand}
  fine_sand: {ru: Песок мелкий, en: Fine sand}
  silty_sand: {ru: Песок пылеватый, en: Silty sand}
  sandy_loam: {ru: Супесь, en: Sandy loam}
  loam: {ru: Суглинок, en: Loam}
  clay: {ru: Глина, en: Clay}
  peat: {ru: Торф, en: Peat}
  rock: {ru: Скальный грунт, en: Rock}

choices:
  loose: {ru: рыхлый, en: loose}
  medium: {ru: средней плотности, en: medium dense}
  dense: {ru: плотный, en: dense}
  rit: {ru: РИТ, en: RIT}
  bored: {ru: буронабивная, en: bored}
  driven: {ru: забивная, en: driven}
  drop_hammer: {ru: молот свободного падения, en: drop hammer}
  diesel_hammer: {ru: дизель-молот, en: diesel hammer}
  pile_cap: {ru: свайный ростверк, en: pile cap}
  pad: {ru: столбчатый, en: pad}
  strip: {ru: ленточный, en: strip}
  tamper: {ru: трамбовка, en: tamper}
  sliding: {ru: скольжение, en: sliding}
  rollers: {ru: на роликах, en: on rollers}
  tubular: {ru: трубчатый, en: tubular}
  rod: {ru: штанговый, en: rod}
  flat: {ru: плоская, en: flat}
  stepped: {ru: ступенчатая, en: stepped}
  convex: {ru: выпуклая, en: convex}
  concave: {ru: вогнутая, en: concave}
  spacing: {ru: к шагу точек, en: to the spacing}
  area: {ru: к площади подошвы, en: to the sole's area}

origins:
  given:
    value: {ru: "{of}", en: "{of}"}
  default:
    ru: по умолчанию
    en: default
    value: {ru: "{of} (по умолчанию)", en: "{of} (by default)"}
  assumed:
    ru: принято по допущению
    en: assumed
    value: {ru: "{of} (принято по допущению)", en: "{of} (assumed)"}
  illustrative:
    ru: условное значение
    en: illustrative
    value: {ru: "{of} (условное значение)", en: "{of} (illustrative)"}
  tested:
    ru: по испытаниям
    en: from tests
    value: {ru: "{of} (по испытаниям)", en: "{of} (from tests)"}
  reference:
    ru: результат раздела {chapter}
    en: result of section {chapter}
    value: {ru: "{of} (по расчёту)", en: "{of} (computed)"}

symbols:
  g: {ru: ускорение свободного падения, en: acceleration of gravity}
  mass: {ru: масса, en: mass}
  h_i: {ru: толщина $i$-го слоя, en: thickness of layer $i$}
  φ_i: {ru: угол внутреннего трения $i$-го слоя, en: friction angle of layer $i$}
  c_i: {ru: удельное сцепление $i$-го слоя, en: cohesion of layer $i$}
  E_i: {ru: модуль деформации $i$-го слоя, en: deformation modulus of layer $i$}
  φ:
    ru: угол внутреннего трения грунта
    en: friction angle of the soil
    lead: {ru: Средневзвешенный угол внутреннего трения, en: Weighted mean friction angle}
  c:
    ru: удельное сцепление грунта
    en: cohesion of the soil
    lead: {ru: Средневзвешенное удельное сцепление, en: Weighted mean cohesion}
  E:
    ru: модуль деформации грунта
    en: deformation modulus of the soil
    lead: {ru: Средневзвешенный модуль деформации, en: Weighted mean deformation modulus}
  s_u: {ru: предельная осадка, en: settlement limit}

text:
  value: {ru: "{of}", en: "{of}"}
  symbol: {ru: "{of:sym}", en: "{of:sym}"}
  equation: {ru: "{of:eq}", en: "{of:eq}"}
  quoted: {ru: "«{text}»", en: "“{text}”"}
  total: {ru: Сумма, en: Total}
  x_axis: {ru: $x$, en: $x$}
  y_axis: {ru: $y$, en: $y$}
  diameter: {ru: "Ø{of}", en: "Ø{of}"}
  square: {ru: "{of:n}×{of}", en: "{of:n}×{of}"}
  given_as_mass: {ru: "{what}, в единицах массы", en: "{what}, as a mass"}
  of_layer: {ru: "слой {label}", en: "layer {label}"}
  layer_name: {ru: "{label} – {name}", en: "{label} – {name}"}
  depth_and_level: {ru: "{depth} ({level})", en: "{depth} ({level})"}
  as_above: {ru: то же, en: ditto}
  mouth_mark: {ru: "устье {level}", en: "mouth {level}"}
  new_fill_mark: {ru: Планировочная насыпь, en: New fill}
  groundwater_mark: {ru: УПВ, en: GWL}
  load_mark: {ru: $P$, en: $P$}
  off_the_chart: {ru: "{label} – за пределами графика", en: "{label} is off the chart"}
  working_point: {ru: расчётная точка, en: design point}

columns:
  layer: {ru: Слой, en: Layer}
  soil: {ru: Грунт, en: Soil}

tables:
  averaged_layers:
    caption: {ru: Слои в пределах глубины осреднения, en: Layers within the averaging depth}
    lead:
      ru: Характеристики осредняем по толщине слоёв на глубине от {top:n} до {bottom} (таблица {n}).
      en: Soil properties are averaged by thickness between depths of {top:n} and {bottom} (table {n}).

# The columns of the summary's side-by-side table.
comparison:
  capacity: {ru: Несущая способность, en: Capacity}
  allowable_load: {ru: Допускаемая нагрузка, en: Allowable load}
  load: {ru: Нагрузка, en: Load}
  settlement: {ru: Осадка, en: Settlement}

arithmetic:
  exponent_has_unit:
    ru: показатель степени должен быть безразмерным, а он выражен в {unit}
    en: an exponent must be a pure number, but this one is in {unit}
  mixed_units:
    ru: нельзя складывать или сравнивать величины разной размерности — [{left}] и [{right}]
    en: quantities of different dimensions cannot be added or compared, here [{left}] and [{right}]
  overflow:
    ru: результат слишком велик; проверьте значения и единицы
    en: the result is too large to hold; check the values and their units
  division_by_zero: {ru: деление на ноль; проверьте знаменатель, en: division by zero; check the denominator}
  negative_root:
    ru: корень или дробная степень отрицательного числа {value}
    en: a root or fractional power of the negative number {value}
  undefined:
    ru: функция {function} не определена при значении {value}
    en: "{function} is not defined at {value}"
  needs_angle:
    ru: аргументом {function} должен быть угол с единицей, например «30 град»
    en: '{function} takes an angle with its unit, such as "30 deg"'
  needs_number:
    ru: аргумент {function} должен быть безразмерным, а он выражен в {unit}
    en: "{function} takes a pure number, but this one is in {unit}"

solving:
  no_site:
    ru: методу нужны грунты; добавьте раздел site со списком layers
    en: this method needs the soil; add a site section with its layers
  no_such_calculation:
    ru: выше нет расчёта «{name}» (ссылаться можно только на предыдущие); {hint}
    en: there is no calculation "{name}" above this one (only earlier ones can be used); {hint}
  no_such_result: {ru: "нет результата {name}; {hint}", en: "there is no result {name}; {hint}"}
  result_is_a_list:
    ru: "{name} — список из {count} значений, а здесь нужно одно; добавьте расчёт с одним значением"
    en: "{name} is a list of {count} values, and one is needed here; add a calculation with a single value"
  result_is_null:
    ru: результат {name} не существует при этих исходных данных; задайте значение числом
    en: the result {name} does not exist for these inputs; give the value as a number
  toe_of: {ru: "нижний конец сваи {pile}", en: "the toe of pile {pile}"}
  below_profile:
    ru: "{what} находится на глубине {depth}, а грунты описаны только до {profile}; добавьте слои в site.layers или уменьшите глубину"
    en: "{what} is at a depth of {depth}, but the layers end at {profile}; add layers under site.layers, or reduce the depth"
