# The surveyors' tables of soil elements and borehole logs.
survey:
  element_twice:
    ru: элемент «{name}» уже описан в строке {line}; дайте элементам разные номера, а расчётные значения одного элемента запишите в одну строку, в столбцы вида «cI» и «cII»
    en: the element "{name}" is already described in row {line}; number the elements differently, and put one element's design values in one row, under headings such as "cI" and "cII"
  unnamed:
    id:
      ru: в строке нет номера ИГЭ; впишите его, а если это расчётные значения элемента из строки выше, перенесите их туда, в столбцы вида «cI» и «cII»
      en: the row names no element; fill it in or, if these are design values of the element above, move them to its row, under headings such as "cI" and "cII"
    borehole:
      ru: неясно, к какой скважине относится этот слой; впишите её номер в столбец скважин
      en: it is not clear which borehole this layer is of; write its name in the column of boreholes
  not_a_number:
    ru: «{text}» — не число; впишите одно число или, если значения нет, прочерк
    en: '"{text}" is not a number; write one number, or a dash if there is no value'
  below_zero:
    ru: нужно число; возьмите показатель текучести из ведомости испытаний или впишите верхнюю границу, 0
    en: a number is needed; take the liquidity index from the test records, or write its upper bound, 0
  borehole_twice:
    ru: эта скважина уже описана со строки {line}; исправьте номер или поставьте её слои подряд
    en: this borehole's log already starts in row {line}; correct the name, or keep its layers together
  waters_differ:
    ru: глубина и отметка подземных вод дают разную глубину ({depths}); исправьте ошибочную
    en: the groundwater's depth and its level give different depths ({depths}); correct the wrong one
  unread:
    warning:
      ru: "не прочитаны столбцы: {headings}; если столбец нужен для расчёта, назовите его в проекте: {{file: …, columns: {{ключ: заголовок}}}}"
      en: "these columns are not read: {headings}; if the calculation needs one, name it in the project: {{file: …, columns: {{key: heading}}}}"
    statement:
      ru: "из файла {file} не использованы данные: {headings}"
      en: "these data of {file} are not used: {headings}"
  normative:
    warning:
      ru: "нормативные значения {headings} приняты как расчётные для обеих групп предельных состояний; добавьте расчётные, в столбцах вида «cI» и «cII»"
      en: 'the characteristic values {headings} are taken as design values for both limit states; add design values, under headings such as "cI" and "cII"'
    statement:
      ru: "нормативные значения {headings} приняты как расчётные"
      en: "the characteristic values {headings} are taken as design values"
  name_says:
    soil:
      ru: "по наименованию «{name}» это {told}, а в расчёт идёт soil: {taken}; проверьте, что верно"
      en: 'by its name, "{name}" is {told}, but the calculation takes soil: {taken}; check which is right'
    density:
      ru: "по наименованию «{name}» песок рыхлый, а в расчёт он идёт как песок средней плотности; задайте density: loose"
      en: 'by its name, "{name}" is loose, but the calculation takes it as medium dense; give it density: loose'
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
