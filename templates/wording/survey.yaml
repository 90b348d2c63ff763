# The surveyors' tables of soil elements and borehole logs.
survey:
  element_twice:
    ru: элемент «{name}» уже описан в строке {line}; оставьте одну строку или дайте элементам разные номера
    en: the element "{name}" is already described in row {line}; keep one row, or number the elements differently
  one_state:
    ru: значение дано только для группы {state}; впишите значение и для другой группы предельных состояний
    en: only the value for limit state {state} is given; fill in the other state's too
  cells_differ:
    ru: для этой скважины в строке {line} указано «{text}»; оставьте одно значение
    en: row {line} gives "{text}" for the same borehole; keep one value
  gap:
    ru: кровля слоя не совпадает с подошвой предыдущего (глубина {depth}); слои идут от устья подряд, без пропусков
    en: the layer's top is not the base of the one above, at a depth of {depth}; list the layers from the mouth, with no gaps
  no_base:
    ru: у слоя нет глубины подошвы; заполните столбец «Глубина подошвы, м», «Мощность, м» или «Отметка подошвы, м»
    en: the layer has no base; fill in a column headed "Base depth, m", "Thickness, m" or "Base level, m"
  bases_differ:
    ru: столбцы этой строки дают разную глубину подошвы ({depths}); исправьте ошибочный
    en: this row's columns give different depths for the base ({depths}); correct the wrong one
  depth_or_level:
    ru: неясно, глубина это или отметка; назовите столбец «Глубина УПВ, м» или «Отметка УПВ, м»
    en: this could be a depth or a level; head the column "Groundwater depth, m" or "Groundwater level, m"
  no_level:
    ru: у скважины нет отметки устья; заполните столбец «Отметка устья, м»
    en: the borehole has no level; fill in a column headed "Ground level, m"
  too_many:
    soils:
      ru: элементов больше допустимых {limit}; оставьте те, что встречены в скважинах
      en: there are more elements than the limit of {limit}; keep those that the boreholes meet
    boreholes:
      ru: скважин больше допустимых {limit}; разделите площадку на несколько проектов
      en: there are more boreholes than the limit of {limit}; divide the site among several projects
    layers:
      ru: во всех скважинах вместе слоёв больше допустимых {limit}; объедините тонкие слои или разделите площадку на несколько проектов
      en: the boreholes together have more layers than the limit of {limit}; merge thin layers, or divide the site among several projects

# How a message calls a column that is missing. The headings that are understood are in project/survey_tables/headings.py.
headers:
  id: {ru: № ИГЭ, en: Element}
  borehole: {ru: Скважина, en: Borehole}
