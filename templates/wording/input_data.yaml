title: {ru: Исходные данные, en: Input data}

sections:
  ground: {ru: Инженерно-геологические условия, en: Ground conditions}
  piles: {ru: Сваи, en: Piles}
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
  sand_of_density: {ru: "{soil}, {density}", en: "{soil}, {density}"}
  name_and_kind: {ru: "{name} (в расчёте: {kind:lower})", en: "{name} (taken as {kind:lower})"}
  defined: {ru: "{symbol} – {meaning}", en: "{symbol} – {meaning}"}
  legend: {ru: "Обозначения: {items}.", en: "Symbols: {items}."}
  weight: {ru: вес, en: weight}
  property: {ru: "{name} – {value}", en: "{name}: {value}"}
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
  void_ratio: {ru: коэффициент пористости, en: void ratio, symbol: {ru: $e$, en: $e$}}
  dry_density: {ru: плотность сухого грунта, en: dry density, symbol: {ru: $ρ_d$, en: $ρ_d$}}
  poisson_ratio: {ru: коэффициент Пуассона, en: Poisson's ratio, symbol: {ru: $ν$, en: $ν$}}
  saturation: {ru: коэффициент водонасыщения, en: degree of saturation, symbol: {ru: $S_r$, en: $S_r$}}
  tip_resistance: {ru: сопротивление под нижним концом сваи, en: toe resistance, symbol: {ru: $R$, en: $R$}}
  shaft_resistance: {ru: сопротивление на боковой поверхности, en: shaft resistance, symbol: {ru: $f$, en: $f$}}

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
