title: {ru: Исходные данные, en: Input data}

sections:
  ground: {ru: Инженерно-геологические условия, en: Ground conditions}
  piles: {ru: Сваи, en: Piles}
  foundations: {ru: Фундаменты, en: Foundations}
  equipment: {ru: Оборудование, en: Equipment}

text:
  profile:
    ru: В разрезе до глубины {depth} {count:выделен|выделены|выделено} {count} {count:слой|слоя|слоёв} грунта. {water}
    en: The profile has {count} soil {count:layer|layers}, down to a depth of {depth}. {water}
  water:
    ru: Уровень подземных вод (УПВ) находится на глубине {at}.
    en: The groundwater level (GWL) is at a depth of {at}.
  dry: {ru: Подземные воды не вскрыты., en: No groundwater was met.}
  water_unknown: {ru: Уровень подземных вод не задан., en: The groundwater level is not given.}
  mouth:
    ru: Глубины отсчитаны от природной поверхности с отметкой {level} м. {grading}
    en: Depths count from the natural ground, at level {level} m. {grading}
  borehole:
    ru: Разрез принят по одной скважине глубиной {depth}. {grading}
    en: The ground is known from one borehole, {depth} deep. {grading}
  boreholes:
    ru: Разрез принят по {count} {count:скважине|скважинам|скважинам} глубиной до {depth}. {grading}
    en: The ground is known from {count} boreholes, up to {depth} deep. {grading}
  ungraded:
    ru: Отметка планировки принята равной отметке природной поверхности.
    en: The graded level is taken to be that of the natural ground.
  graded: {ru: "{items:semicolons}.", en: "{items:semicolons}."}
  graded_level: {ru: "Отметка планировки – {level} м", en: "The graded level is {level} m"}
  cut:
    only: {ru: "срезка – {depth}", en: "the cut is {depth} deep"}
    greatest: {ru: "срезка – до {depth}", en: "the cut is up to {depth} deep"}
  fill:
    only:
      ru: подсыпка – {height}, её удельный вес – {weight}
      en: the new fill is {height} high, with a unit weight of {weight}
    greatest:
      ru: подсыпка – до {height}, её удельный вес – {weight}
      en: the new fill is up to {height} high, with a unit weight of {weight}
    drag: {ru: "трение подсыпки по стволу сваи – {value}", en: "its friction on a pile's shaft is {value}"}
  no_water: {ru: не вскрыт, en: not met}
  no_datum: {ru: не задана, en: not given}
  strata: {ru: "{items:semicolons}", en: "{items:semicolons}"}
  stratum: {ru: "{label}\u00a0({base:n})", en: "{label}\u00a0({base:n})"}
  in_boreholes: {ru: "{label} ({names})", en: "{label} ({names})"}
  as_read: {ru: "{statement:upper}.", en: "{statement:upper}."}
  sounded:
    ru: "Статическое зондирование выполнено у скважин: {names}."
    en: "There are cone soundings at these boreholes: {names}."
  of_state:
    I: {ru: "{symbol}$_I$", en: "{symbol}$_I$"}
    II: {ru: "{symbol}$_II$", en: "{symbol}$_II$"}
  states:
    ru: Индекс I – значения для расчётов по несущей способности, II – по деформациям.
    en: Index I marks the values for ultimate limit states, and II those for serviceability.
  one_value:
    ru: Для {symbols} задано по одному значению; оно принято для обеих групп предельных состояний.
    en: One value is given for {symbols}, and serves both limit states.
  one_value_for:
    ru: Где задано одно значение ({labels}), оно принято для обеих групп предельных состояний.
    en: Where one value is given ({labels}), it serves both limit states.
  loess: {ru: лёссовый, en: loess}
  section_cut_short:
    ru: Разрез построен до скважины {last}; остальные скважины приведены только в таблице.
    en: The section ends at borehole {last}; the others are only tabulated.
  not_drawn:
    ru: "На разрезе не поместились: {names}."
    en: "The section has no room for {names}."
  of_pile: {ru: "Свая {name}: {items:semicolons}.", en: "Pile {name} – {items:semicolons}."}
  bars:
    ru: "{count}Ø{diameter} {steel}, защитный слой {cover}"
    en: "{count} bars Ø{diameter} of {steel}, with {cover} of cover"
  piles_of_cap: {ru: "{pile}, {count} шт.", en: "{count} × {pile}"}
  grid: {ru: "{rows}×{columns} с шагом {spacing}", en: "{rows}×{columns} at {spacing}"}
  name_and_kind: {ru: "{name} (в расчёте: {kind:lower})", en: "{name} (taken as {kind:lower})"}
  defined: {ru: "{symbol} – {meaning}", en: "{symbol} – {meaning}"}
  legend: {ru: "Обозначения: {items}.", en: "Symbols: {items}."}
  weight: {ru: вес, en: weight}
  property: {ru: "{name:lower} – {value}", en: "{name:lower}: {value}"}
  details:
    ru: "{items:semicolons}"
    en: "{items:semicolons}"
    assumed: {ru: "{items:semicolons} (значения приняты по допущению)", en: "{items:semicolons} (assumed values)"}
    illustrative: {ru: "{items:semicolons} (значения условные)", en: "{items:semicolons} (illustrative values)"}

properties:
  unit_weight: {ru: удельный вес, en: unit weight, symbol: {ru: $γ$, en: $γ$}}
  friction_angle: {ru: угол внутреннего трения, en: friction angle, symbol: {ru: $φ$, en: $φ$}}
  cohesion: {ru: удельное сцепление, en: cohesion, symbol: {ru: $c$, en: $c$}}
  modulus: {ru: модуль деформации, en: deformation modulus, symbol: {ru: $E$, en: $E$}}
  liquidity_index: {ru: показатель текучести, en: liquidity index, symbol: {ru: $I_L$, en: $I_L$}}
  reloading_modulus: {ru: модуль при повторном нагружении, en: reloading modulus, symbol: {ru: $E_e$, en: $E_e$}}
  plasticity_index: {ru: число пластичности, en: plasticity index, symbol: {ru: $I_p$, en: $I_p$}}
  rock_strength: {ru: предел прочности на одноосное сжатие, en: uniaxial compressive strength, symbol: {ru: $R_c$, en: $R_c$}}
  rqd: {ru: показатель качества породы, en: rock quality designation, symbol: {ru: RQD, en: RQD}}
  lateral_stiffness: {ru: коэффициент пропорциональности, en: coefficient of lateral stiffness, symbol: {ru: $K$, en: $K$}}
  void_ratio: {ru: коэффициент пористости, en: void ratio, symbol: {ru: $e$, en: $e$}}
  dry_density: {ru: плотность сухого грунта, en: dry density, symbol: {ru: $ρ_d$, en: $ρ_d$}}
  poisson_ratio: {ru: коэффициент Пуассона, en: Poisson's ratio, symbol: {ru: $ν$, en: $ν$}}
  saturation: {ru: коэффициент водонасыщения, en: degree of saturation, symbol: {ru: $S_r$, en: $S_r$}}
  tip_resistance: {ru: сопротивление под нижним концом сваи, en: toe resistance, symbol: {ru: $R$, en: $R$}}
  shaft_resistance: {ru: сопротивление на боковой поверхности, en: shaft resistance, symbol: {ru: $f$, en: $f$}}

foundation:
  piles: {ru: сваи, en: piles}
  grid: {ru: сетка, en: grid}
  cap_height: {ru: высота ростверка, en: height of the cap}
  cap_weight: {ru: вес ростверка, en: weight of the cap}
  width: {ru: ширина подошвы, en: width}
  length: {ru: длина подошвы, en: length}
  depth: {ru: глубина заложения, en: depth}
  base_level: {ru: отметка подошвы, en: level of the base}
  basement_depth: {ru: глубина подвала, en: depth of the basement}
  basement_floor_thickness: {ru: толщина пола, en: thickness of its floor}
  basement_floor_unit_weight: {ru: удельный вес пола, en: unit weight of its floor}
  mean_unit_weight: {ru: средний удельный вес фундамента с грунтом, en: mean unit weight of footing and soil}

# On the geological section.
section:
  levels: {ru: "Отметка, м", en: "Level, m"}
  borehole: {ru: Скважина, en: Borehole}
  mouth: {ru: "Отметка устья, м", en: "Ground level, m"}
  water_level: {ru: "Отметка УПВ, м", en: "Water level, m"}
  distance: {ru: "Расстояние, м", en: "Distance, m"}
  kinds: {ru: "{names:semicolons}", en: "{names:semicolons}"}
  new_fill: {ru: Планировочная насыпь, en: New fill}
  graded: {ru: "Отметка планировки {level}", en: "Graded level, {level}"}
  water: {ru: Уровень подземных вод, en: Groundwater level}
  depths: {ru: "Скважина; слева – глубина подошвы слоя, м", en: "Borehole, with the depth of each layer's base, m"}
  structures: {ru: "Свая или фундамент; внизу – отметка низа, м", en: "Pile or footing, with the level of its bottom, m"}
  more:
    ru: " и продолжен ещё на {count} {count:рисунке|рисунках|рисунках}"
    en: ", which goes on in {count} more {count:figure|figures}"
  placing:
    ru: " Фундаменты показаны на своих отметках; их положение в плане условное, а расчёт ведётся по колонкам скважин."
    en: " The foundations are at their levels, but not at their places in plan; each is calculated on the boreholes' own logs."
  to_scale:
    ru: Горизонтальный и вертикальный масштабы различны.
    en: The horizontal and vertical scales differ.
  spread:
    ru: Близкие скважины раздвинуты, расстояния между ними не в масштабе.
    en: Close boreholes are moved apart, so their distances are not to scale.
  even:
    ru: Где координаты скважин не заданы, расстояния между ними условные.
    en: Boreholes whose positions are not given are evenly spaced.

machine:
  weight: {ru: "{measure}", en: "{measure}"}
  drop_height: {ru: высота падения, en: drop height}
  guide: {ru: движение по направляющей, en: guide}
  tilt: {ru: наклон направляющей, en: tilt of the guide}
  roller_radius: {ru: радиус ролика, en: roller radius}
  rod_weight: {ru: "{measure} штанги", en: "rod {measure}"}
  helmet_weight: {ru: "{measure} наголовника", en: "helmet {measure}"}
  cushion_weight: {ru: "{measure} амортизатора", en: "cushion {measure}"}
  friction_share: {ru: доля веса на трение, en: share of weight lost to friction}
  friction_coefficient: {ru: коэффициент трения скольжения, en: sliding friction coefficient}
  rolling_friction: {ru: коэффициент трения качения, en: rolling friction coefficient}
  air_resistance: {ru: коэффициент сопротивления воздуха, en: air resistance coefficient}
  energy: {ru: энергия удара, en: blow energy}
  energy_share: {ru: доля энергии на погружение, en: share of energy that drives}
  kind: {ru: вид, en: kind}
  ram_weight: {ru: "{measure} ударной части", en: "ram {measure}"}
  diameter: {ru: диаметр, en: diameter}
  sole: {ru: подошва, en: sole}
  sole_angle: {ru: угол подошвы, en: sole angle}
  sole_correction: {ru: поправка на форму подошвы, en: correction applied}

columns:
  thickness: {ru: Мощность, en: Thickness}
  base_depth: {ru: Глубина подошвы, en: Depth of base}
  element: {ru: ИГЭ, en: Element}
  borehole_name: {ru: Скважина, en: Borehole}
  x: {ru: $x$, en: $x$}
  y: {ru: $y$, en: $y$}
  mouth: {ru: Отметка устья, en: Ground level}
  grading: {ru: "Срезка (−), подсыпка (+)", en: "Cut (−), fill (+)"}
  water_depth: {ru: Глубина УПВ, en: Depth to water}
  strata: {ru: "Номер слоя (глубина подошвы от устья, м)", en: "Layer (depth to its base, m)"}
  element_strata: {ru: "Номер ИГЭ (глубина подошвы от устья, м)", en: "Element (depth to its base, m)"}
  pile: {ru: Свая, en: Pile}
  type: {ru: Тип, en: Type}
  mark: {ru: Марка, en: Mark}
  details: {ru: Характеристики, en: Details}
  pile_diameter: {ru: Диаметр ствола, en: Shaft diameter}
  pile_side: {ru: Сторона сечения, en: Side}
  pile_length: {ru: Длина, en: Length}
  pile_head_depth: {ru: Глубина головы, en: Depth of head}
  pile_bulb_diameter: {ru: Диаметр уширений, en: Bulb diameter}
  pile_bulb_count: {ru: Число уширений, en: Number of bulbs}
  pile_bulb_spacing: {ru: Шаг уширений, en: Bulb spacing}
  pile_weight: {ru: Вес, en: Weight}
  pile_mass: {ru: Масса, en: Mass}
  pile_section: {ru: Сечение, en: Section}
  pile_length_below_cap: {ru: Длина ниже ростверка, en: Length below the cap}
  pile_cap_embedment: {ru: Заделка в ростверк, en: Length in the cap}
  pile_full_length: {ru: Полная длина, en: Full length}
  pile_head_level: {ru: Отметка низа ростверка, en: Level of the cap's underside}
  pile_toe_level: {ru: Отметка нижнего конца, en: Toe level}
  pile_area: {ru: Площадь сечения, en: Area of section}
  pile_concrete: {ru: Бетон, en: Concrete}
  pile_bars: {ru: Арматура, en: Reinforcement}

tables:
  layers:
    caption: {ru: Характеристики грунтов, en: Soil properties}
    lead:
      ru: Характеристики грунтов приведены в таблице {n}.
      en: Table {n} gives the soil properties.
  more_layers:
    caption: {ru: Дополнительные характеристики грунтов, en: Further soil properties}
    lead:
      ru: Остальные характеристики приведены в таблице {n}.
      en: Table {n} gives the remaining properties.
  logs:
    caption: {ru: Скважины, en: Boreholes}
    lead:
      ru: Отметки устьев, уровень подземных вод (УПВ) и напластование приведены в таблице {n}.
      en: Table {n} gives each borehole's level, groundwater and layers.
  foundations:
    caption: {ru: Параметры фундаментов, en: Foundation details}
    lead: {ru: "Параметры фундаментов приведены в таблице {n}.", en: "Table {n} describes the foundations."}
  piles:
    caption: {ru: Параметры свай, en: Pile dimensions}
    lead: {ru: "Параметры свай приведены в таблице {n}.", en: "Table {n} describes the piles."}
  equipment:
    caption: {ru: Параметры оборудования, en: Equipment details}
    lead: {ru: "Параметры оборудования приведены в таблице {n}.", en: "Table {n} describes the equipment."}

figures:
  column:
    caption: {ru: Инженерно-геологическая колонка, en: Soil column}
    lead: {ru: "Напластование грунтов показано на рисунке {n}.", en: "Figure {n} shows the succession of layers."}
  column_with_piles:
    caption: {ru: Инженерно-геологическая колонка с посадкой свай, en: Soil column with the piles}
    lead:
      ru: Напластование грунтов и положение свай показаны в масштабе на рисунке {n}.
      en: Figure {n} shows the layers and the piles to scale.
  column_with_footings:
    caption: {ru: Инженерно-геологическая колонка с посадкой фундаментов, en: Soil column with the foundations}
    lead:
      ru: Напластование грунтов и положение фундаментов показаны на рисунке {n}.
      en: Figure {n} shows the layers and the foundations.
  one_borehole:
    caption: {ru: Инженерно-геологический разрез, en: Geological section}
    lead: {ru: "Напластование грунтов и отметки показаны на рисунке {n}.", en: "Figure {n} shows the layers and the levels."}
  section:
    caption:
      ru: Инженерно-геологический разрез по скважинам {first} – {last} (границы слоёв между скважинами условные)
      en: Geological section through boreholes {first} to {last} (the boundaries of the strata between boreholes are indicative)
    lead:
      ru: Инженерно-геологический разрез показан на рисунке {n}{more}. {spacing}{placing}
      en: Figure {n} is the geological section{more}. {spacing}{placing}
  section_continued:
    caption:
      ru: Разрез по скважинам {first} – {last} (границы между скважинами условные)
      en: Section through {first} to {last} (boundaries between boreholes are indicative)
    lead: {ru: "{nothing}", en: "{nothing}"}
