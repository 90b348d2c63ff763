# Shared by footing_pressure and footing_settlement.
include: [summation]

inputs:
  foundation: {ru: столбчатый или ленточный фундамент из раздела foundations, en: a pad or strip defined under foundations}
  strength_tested:
    ru: φ и c определены непосредственными испытаниями (k = 1), а не по таблицам (k = 1,1)
    en: φ and c come from direct tests (k = 1), and not from tables (k = 1.1)
  length_to_height:
    ru: отношение длины здания или отсека к высоте; задаётся только при жёсткой конструктивной схеме
    en: length of the building or its section over its height; give it only for a rigid building
  floor_load: {ru: сплошная нагрузка на полы, en: uniform load on the floors}
  pit:
    ru: размеры котлована в плане; по умолчанию как у подошвы
    en: plan of the pit; by default that of the base
    width: {ru: ширина котлована, en: width of the pit}
    length: {ru: длина котлована; для траншеи под ленту не задаётся, en: length of the pit; leave it out for a strip's trench}
  compacted:
    ru: уплотнённый грунт или подушка на месте верхних слоёв, с проектными характеристиками для второй группы
    en: tamped ground or a cushion in place of the top layers, with its design properties for limit state II
    depth: {ru: глубина низа от уровня планировки, en: depth of its base below the graded level}
    soil: {ru: вид грунта, en: kind of soil}
    unit_weight: {ru: удельный вес, en: unit weight}
    friction_angle: {ru: угол внутреннего трения, en: friction angle}
    cohesion: {ru: удельное сцепление, en: cohesion}
    modulus: {ru: модуль деформации, en: deformation modulus}
    reloading_modulus: {ru: модуль по ветви вторичного нагружения, en: reloading modulus}
    liquidity_index: {ru: показатель текучести; нужен для глинистого грунта, en: liquidity index; clayey soil needs it}

text:
  compacted:
    label: {ru: У, en: C}
    name: {ru: Уплотнённый грунт, en: Compacted ground}
  loose_by_void_ratio:
    ru: песок слоя {label} не назван рыхлым, хотя при $e$ = {e} по ГОСТ 25100 он рыхлый
    en: the sand of layer {label} is not described as loose, though GOST 25100 makes it so at $e$ = {e}
  kind:
    pad: {ru: столбчатого фундамента, en: pad}
    strip: {ru: ленточного фундамента, en: strip footing}
  strength_tested: {ru: $φ$ и $c$ по испытаниям, en: $φ$ and $c$ from tests}
  strength_tabulated: {ru: $φ$ и $c$ по таблицам, en: $φ$ and $c$ from tables}
  rigid: {ru: жёсткая, en: rigid}
  flexible: {ru: гибкая, en: flexible}
  averaging:
    ru: Характеристики грунта под подошвой принимаем средними до глубины {z} от неё ({labels:слой|слои|слои} {labels}) {source}.
    en: The soil's properties are the means over {z} below the base ({labels:layer|layers|layers} {labels}) {source}.
  depth_exceeded:
    ru: Так как $d_1 > d$, по примечанию 5 к п. 5.6.7 принимаем $d_1 = d$ и $d_b = 0$.
    en: Since $d_1 > d$, note 5 to clause 5.6.7 sets $d_1 = d$ and $d_b = 0$.
  factors:
    ru: >-
      Для формулы (5.7) свода правил принимаем: {soil:semicolons}; {depths:semicolons}. По таблице 5.4 {conditions:semicolons};
      по таблице 5.5 {M:semicolons}.
    en: >-
      The code's formula (5.7) takes {soil:semicolons}; {depths:semicolons}. Table 5.4 gives {conditions:semicolons}, and
      table 5.5 gives {M:semicolons}.
  force_mark: {ru: $N$, en: $N$}
  basement: {ru: подвал, en: basement}

facts:
  compacted: {ru: Уплотнённый грунт, en: Compacted ground}
  structure: {ru: Конструктивная схема сооружения, en: Structure}

assumptions:
  service_values:
    ru: >-
      Нагрузки и характеристики грунтов приняты для второй группы предельных состояний. Нагрузки приложены в центре
      подошвы и не включают вес фундамента и грунта на его обрезах. Ниже уровня подземных вод вес грунта взят с учётом
      взвешивания.
    en: >-
      Loads and soil properties are those of the serviceability limit state. The loads act at the centre of the base, and
      leave out the footing and the soil on it. Below groundwater the soil's weight is buoyant.
  strip: {ru: Лента бесконечно длинная; нагрузки и площадь даны на 1 м её длины., en: The strip is infinitely long; its loads and area are those of 1 m.}
  basement:
    ru: Боковое давление грунта на стену подвала не вычисляется; момент от него должен входить в заданные нагрузки.
    en: Earth pressure on the basement's wall is not computed; its moment must be among the given loads.
  floor_load:
    ru: Нагрузка на полы учтена и в давлении под подошвой (п. 5.6.30), и как сплошная (п. 5.6.39), что идёт в запас.
    en: The load on the floors counts both in the pressure under the base (clause 5.6.30) and as a surcharge (clause 5.6.39), which is on the safe side.
  compacted:
    ru: >-
      Уплотнённый грунт (слой У) принят с проектными характеристиками (п. 5.6.14), которые следует подтвердить контролем
      при производстве работ. В плане он занимает всю зону, воспринимающую нагрузку от фундамента.
    en: >-
      The compacted ground (layer C) has its design properties (clause 5.6.14), which tests on site must confirm. In plan it
      covers the whole zone that the footing stresses.
  sand_filler:
    ru: У крупнообломочного грунта (слой {label}) показатель текучести не задан; его заполнитель принят песчаным.
    en: The coarse fragmental soil of layer {label} has no liquidity index, so its filler is taken to be sand.
  clay_filler:
    ru: Показатель текучести крупнообломочного грунта (слой {label}) отнесён к его глинистому заполнителю.
    en: The liquidity index of the coarse fragmental soil of layer {label} is taken as that of its clayey filler.
  fill_first:
    ru: >-
      Планировочная насыпь входит в глубину заложения, поэтому её следует выполнить до приложения полной нагрузки
      (п. 5.6.9). Вес $γ′_II$ принят по грунтам, описанным в скважине.
    en: >-
      New fill counts in the footing's depth, so it must be placed before the full load (clause 5.6.9). The weight $γ′_II$
      is that of the soils in the borehole.
  steepest:
    ru: Таблица 5.5 кончается при $φ = 45°$; для большего угла взяты значения её последней строки.
    en: Table 5.5 ends at $φ = 45°$; a larger angle takes its last row.
  least_factor:
    ru: Коэффициенты $γ_c1$ и $γ_c2$ приняты наименьшими для осредняемых слоёв.
    en: The factors $γ_c1$ and $γ_c2$ are the least among the averaged layers.
  not_loose:
    ru: Плотность сложения песка (слой {label}) не задана; он принят средней плотности.
    en: The sand of layer {label} has no stated density, and is taken to be of medium density.
  saturated:
    ru: Степень влажности пылеватого песка (слой {label}) не задана; он принят насыщенным водой.
    en: The silty sand of layer {label} has no degree of saturation, and is taken to be saturated.

sections:
  loading: {ru: Давление под подошвой, en: Pressure under the base}
  resistance: {ru: Расчётное сопротивление грунта, en: Design resistance of the soil}

symbols:
  b: {ru: ширина подошвы, en: width of the base}
  l:
    ru: длина подошвы
    en: length of the base
    strip: {ru: длина расчётного участка ленты, en: length of strip considered}
  b_pit: {ru: ширина котлована, en: width of the pit, symbol: {ru: b_к}}
  l_pit: {ru: длина котлована, en: length of the pit, symbol: {ru: l_к}}
  d: {ru: глубина заложения от уровня планировки, en: depth of the base below the graded level}
  A: {ru: площадь подошвы, en: area of the base}
  N: {ru: вертикальная нагрузка на фундамент, en: vertical load on the footing}
  γ_mt: {ru: средний удельный вес фундамента и грунта на его обрезах, en: mean unit weight of the footing and the soil on it}
  q_f: {ru: нагрузка на полы, en: load on the floors, symbol: {ru: q_пол}}
  p: {ru: среднее давление под подошвой, en: mean pressure under the base}
  k: {ru: "коэффициент, зависящий от способа определения прочности грунта", en: factor for the source of the soil's strength}
  h_com: {ru: глубина низа уплотнённого грунта, en: depth of the compacted ground, symbol: {ru: h_упл}}
  γ_com: {ru: удельный вес уплотнённого грунта, en: unit weight of the compacted ground, symbol: {ru: γ_упл}}
  φ_com: {ru: угол внутреннего трения уплотнённого грунта, en: friction angle of the compacted ground, symbol: {ru: φ_упл}}
  c_com: {ru: удельное сцепление уплотнённого грунта, en: cohesion of the compacted ground, symbol: {ru: c_упл}}
  E_com: {ru: модуль деформации уплотнённого грунта, en: deformation modulus of the compacted ground, symbol: {ru: E_упл}}
  E_e,com: {ru: модуль вторичного нагружения уплотнённого грунта, en: reloading modulus of the compacted ground, symbol: {ru: "E_e,упл"}}
  I_L,com: {ru: показатель текучести уплотнённого грунта, en: liquidity index of the compacted ground, symbol: {ru: "I_L,упл"}}
  L/H: {ru: отношение длины сооружения к высоте, en: length of the building over its height}
  h_b: {ru: глубина пола подвала от уровня планировки, en: depth of the basement's floor, symbol: {ru: h_подв}}
  h_cf: {ru: толщина пола подвала, en: thickness of the basement's floor}
  γ_cf: {ru: удельный вес пола подвала, en: unit weight of the basement's floor}
  h_s: {ru: толщина грунта выше подошвы со стороны подвала, en: soil above the base on the basement's side}
  h: {ru: общая толщина осредняемых слоёв, en: total thickness of the averaged layers}
  φ_II: {ru: средний угол внутреннего трения под подошвой, en: mean friction angle under the base}
  c_II: {ru: среднее удельное сцепление под подошвой, en: mean cohesion under the base}
  γ_II: {ru: средний удельный вес грунта ниже подошвы, en: mean unit weight below the base}
  γ′_II: {ru: средний удельный вес грунта выше подошвы, en: mean unit weight above the base}
  γ_c1: {ru: коэффициент условий работы грунта, en: working-condition factor of the soil}
  γ_c2: {ru: коэффициент условий работы сооружения, en: working-condition factor of the building}
  M_γ: {ru: коэффициент влияния ширины подошвы, en: factor for the base's width}
  M_q: {ru: коэффициент влияния глубины заложения, en: factor for the base's depth}
  M_c: {ru: коэффициент влияния сцепления, en: factor for cohesion}
  k_z: {ru: поправка для широких фундаментов, en: correction for wide bases}
  d_1: {ru: "глубина заложения, при подвале – приведённая", en: "depth of the base, or with a basement its equivalent", lead: {ru: Приведённая глубина заложения от пола подвала, en: Equivalent depth below the basement's floor}}
  d_b: {ru: расчётная глубина подвала, en: depth of the basement that counts}
  R: {ru: расчётное сопротивление грунта основания, en: design resistance of the soil}

warnings:
  loose-sand:
    ru: >-
      Под подошвой залегает рыхлый песок (слой {label}). По п. 5.6.8 СП 22.13330 его сопротивление $R$ следует уточнить
      не менее чем тремя испытаниями штампом; иначе песок нужно уплотнить или прорезать.
    en: >-
      Loose sand (layer {label}) lies under the base. Under clause 5.6.8 of SP 22.13330 its $R$ must be confirmed by at
      least three plate tests; otherwise compact the sand, or found below it.
  gravel-untested:
    ru: >-
      Для крупнообломочного грунта (слой {label}) п. 5.6.13 СП 22.13330 требует $φ$ и $c$ по непосредственным испытаниям.
      Если они так получены, задайте strength_tested: true.
    en: >-
      For coarse fragmental soil (layer {label}), clause 5.6.13 of SP 22.13330 needs $φ$ and $c$ from direct tests. If
      they are, write strength_tested: true.
  shallow-below-floor:
    ru: >-
      Подошва заглублена от пола подвала на {depth}. По п. 5.6.9 СП 22.13330 менее 0,5 м допускается только при расчёте по
      несущей способности, который здесь не выполняется; заглубите фундамент.
    en: >-
      The base is {depth} below the basement's floor. Clause 5.6.9 of SP 22.13330 allows less than 0.5 m only with a
      check of bearing capacity, which is not made here; deepen the footing.
  light-fill:
    ru: >-
      Планировочная насыпь легче природного грунта. Если включить её в $γ′_II$ (п. 5.6.10 СП 22.13330), то {R:eq}, и давление
      оказывается выше допускаемого; увеличьте подошву или уточните site.fill.unit_weight.
    en: >-
      The new fill is lighter than the natural soil. Counted in $γ′_II$ (clause 5.6.10 of SP 22.13330), it gives {R:eq}, and
      the pressure is then above its limit; enlarge the base, or settle site.fill.unit_weight.

errors:
  base_of: {ru: "грунт под подошвой фундамента {name}", en: "the soil under footing {name}"}
  averaging_depth: {ru: "низ толщи, по которой определяют R,", en: the end of the zone that gives R}
  base_above_ground:
    ru: подошва на {height} выше природного грунта; заглубите её или опишите уплотнённую подушку слоем скважины
    en: the base is {height} above the natural ground; lower it, or describe the compacted fill as a layer of the borehole
  floor_below_base:
    ru: низ пола подвала ({floor}) глубже подошвы ({d}); исправьте глубины
    en: the underside of the basement's floor ({floor}) is deeper than the base ({d}); correct the depths
  under_compacted: {ru: грунт под уплотнённым слоем, en: the soil under the compacted ground}
  compacted_above_base:
    ru: уплотнённый грунт кончается не ниже подошвы и на её работу не влияет; его глубину отсчитывают от уровня планировки
    en: the compacted ground does not reach below the base, so it carries nothing; its depth counts from the graded level
  pit_too_small:
    ru: котлован меньше подошвы фундамента; исправьте его размеры
    en: the pit is smaller than the footing's base; correct its size
  on_rock:
    ru: под подошвой залегает скальный грунт, а формула (5.7) дана для дисперсных; такое основание рассчитывают по несущей способности (5.7 СП 22.13330)
    en: rock lies under the base, and formula (5.7) is for soils; such a base is designed by bearing capacity (section 5.7 of SP 22.13330)
