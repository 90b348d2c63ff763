# The keys of a project's common sections, and the words of `new`, `methods` and `schema`.
# A method's own keys are under `inputs` in its own file.
calcsheet: {ru: версия формата файла, en: version of the file's format}

project:
  ru: сведения для титульного листа и основной надписи
  en: what goes on the title page and in the title block
  title: {ru: наименование объекта, en: name of the project}
  document: {ru: наименование документа, en: name of the document}
  code: {ru: обозначение документа (шифр), en: the document's designation}
  replaces: {ru: обозначение заменяемого документа, en: designation of the document that this one replaces}
  structure_class: {ru: класс сооружения по ГОСТ 27751, en: class of the structure to GOST 27751}
  organisation: {ru: проектная организация, en: design organisation}
  client: {ru: заказчик, en: client}
  stage: {ru: стадия проектирования, en: design stage}
  date: {ru: дата выпуска, en: date of issue}
  logo: {ru: логотип, en: logo}
  signatures:
    ru: строки для подписей
    en: lines for signatures
    role: {ru: "характер работы: «Разраб.», «Пров.», «Н. контр.»", en: 'role, such as "Prepared" or "Checked"'}
    name: {ru: фамилия; можно оставить пустой, en: name; it may be left blank}
    date: {ru: дата подписи, en: date of signing}
  revisions:
    ru: изменения документа
    en: the document's revisions
    number: {ru: номер изменения, en: number of the revision}
    date: {ru: дата изменения, en: date of the revision}
    note: {ru: содержание изменения, en: what was changed}

report:
  ru: оформление отчёта
  en: how the report looks
  language: {ru: языки отчётов, en: languages of the reports}
  style: {ru: с рамкой и основной надписью по ГОСТ или без них, en: "with the GOST frame and title blocks, or without"}
  stylesheet: {ru: дополнительные стили организации, en: extra house styles}
  templates: {ru: "шаблоны, заменяющие встроенные с теми же именами", en: templates that replace the built-in ones of the same names}
  introduction: {ru: "вводный текст: задание, исходные документы", en: "your introduction: the brief and the source documents"}
  conclusion: {ru: "принятое решение; с него начинается заключение", en: "your design decision, which opens the conclusions"}
  sources:
    ru: собственные источники для списка литературы
    en: your own entries in the list of references
    text: {ru: библиографическая запись, en: the entry}
    replaces: {ru: "имя встроенного источника, запись которого заменяется", en: the name of a built-in source whose wording this replaces}
  detail: {ru: подробность разделов; по умолчанию full, en: how fully the chapters are worked; full by default}
  tonnes: {ru: повторять силы в тс в сводке и выводах, en: repeat forces in tonnes-force in the summary and conclusions}
  attach_sources: {ru: "вкладывать в PDF файл проекта с комментариями и данные; по умолчанию true", en: "attach the project file, comments included, and its data to the PDF; true by default"}

site:
  ru: инженерно-геологические условия
  en: the ground
  groundwater_depth: {ru: глубина уровня подземных вод (none — не вскрыты), en: depth to groundwater (none for dry ground)}
  x: {ru: координата скважины в плане, en: the borehole's position in plan}
  y: {ru: вторая координата в плане, en: its other coordinate}
  level: {ru: отметка устья (природной поверхности), en: level of the mouth (the natural ground)}
  graded_level: {ru: отметка планировки; по умолчанию отметка устья, en: "finished ground level; by default, each mouth's"}
  fill:
    ru: подсыпка до отметки планировки
    en: new fill up to the graded level
    unit_weight: {ru: удельный вес подсыпки, en: unit weight of the fill}
    shaft_resistance: {ru: трение подсыпки по стволу сваи, en: the fill's drag on a pile's shaft}
  sounding:
    ru: статическое зондирование
    en: cone sounding
    depth: {ru: глубина от устья, en: depth below the mouth}
    cone: {ru: сопротивление под конусом, en: cone resistance}
    sleeve: {ru: сопротивление на муфте трения, en: sleeve friction}
  soils:
    ru: "инженерно-геологические элементы; ключи как у слоя, кроме id, thickness и to"
    en: "soil elements; each has a layer's keys but for id, thickness and to"
  boreholes:
    ru: "скважины вместо layers; у каждой level и layers, по желанию x, y, groundwater_depth, sounding"
    en: "boreholes, in place of layers; each has level and layers, and may have x, y, groundwater_depth and sounding"
  layers:
    ru: слои сверху вниз
    en: layers from the top down
    to: {ru: глубина подошвы от устья; вместо thickness, en: "depth of the base below the mouth; in place of thickness"}
    reloading_modulus: {ru: модуль деформации при повторном нагружении, en: modulus on reloading}
    plasticity_index: {ru: число пластичности, en: plasticity index}
    loess: {ru: лёссовый грунт, en: whether it is loess}
    rock_strength: {ru: предел прочности скального грунта на одноосное сжатие, en: uniaxial compressive strength of rock}
    rqd: {ru: показатель качества породы RQD, en: rock quality designation}
    lateral_stiffness: {ru: коэффициент пропорциональности K для горизонтальной нагрузки, en: coefficient K of lateral stiffness}
    name: {ru: наименование грунта в отчёте, en: the soil's name in the report}
    id: {ru: "номер ИГЭ; без soils — просто метка, по умолчанию номер слоя", en: "its element; without soils, a mere label, and by default its number"}
    soil: {ru: вид грунта (можно и по-русски), en: kind of soil}
    thickness: {ru: мощность слоя, en: thickness}
    unit_weight: {ru: удельный вес, en: unit weight}
    friction_angle: {ru: угол внутреннего трения, en: friction angle}
    cohesion: {ru: удельное сцепление, en: cohesion}
    modulus: {ru: модуль деформации, en: deformation modulus}
    liquidity_index: {ru: показатель текучести, en: liquidity index}
    void_ratio: {ru: коэффициент пористости, en: void ratio}
    dry_density: {ru: плотность сухого грунта, en: dry density}
    poisson_ratio: {ru: коэффициент Пуассона, en: Poisson's ratio}
    saturation: {ru: коэффициент водонасыщения, en: degree of saturation}
    density: {ru: плотность сложения песка, en: how dense a sand is}
    tip_resistance: {ru: сопротивление под нижним концом сваи взамен табличного, en: "a pile's toe resistance, in place of the code's table"}
    shaft_resistance: {ru: сопротивление на боковой поверхности взамен табличного, en: "a pile's shaft resistance, in place of the code's table"}

piles:
  ru: сваи по маркам
  en: piles by their marks
  type: {ru: "тип сваи (РИТ, буронабивная, забивная)", en: type of pile}
  length: {ru: длина от низа ростверка до нижнего конца, en: length from the cap's underside to the toe}
  diameter: {ru: диаметр круглого ствола, en: diameter of a round shaft}
  side: {ru: сторона квадратного сечения, en: side of a square shaft}
  head_depth: {ru: глубина низа ростверка от отметки планировки, en: depth of the cap's underside below the graded level}
  head_level: {ru: отметка низа ростверка; вместо head_depth, en: "level of the cap's underside; in place of head_depth"}
  cap_embedment: {ru: длина заделки в ростверк, en: length inside the cap}
  area: {ru: "площадь материала в сечении; для полой или стальной сваи", en: "area of material in the section; for a hollow or steel pile"}
  closed_end: {ru: нижний конец полой или стальной забивной сваи закрыт, en: a hollow or steel driven pile has a closed toe}
  modulus: {ru: "модуль упругости материала ствола; при заданном concrete по умолчанию по классу бетона", en: "elastic modulus of the shaft; with concrete, by default that class's"}
  weight: {ru: вес или масса сваи, en: weight or mass of the pile}
  bulb_diameter: {ru: диаметр уширений сваи РИТ, en: diameter of a RIT pile's bulbs}
  bulb_count: {ru: число уширений, en: number of bulbs}
  bulb_spacing: {ru: шаг уширений, en: spacing of the bulbs}
  concrete: {ru: класс бетона, en: class of concrete}
  bars:
    ru: продольная арматура
    en: longitudinal bars
    count: {ru: число стержней, en: number of bars}
    diameter: {ru: диаметр стержня, en: diameter of a bar}
    steel: {ru: класс арматуры, en: class of steel}
    cover: {ru: защитный слой до поверхности стержня, en: cover to a bar's surface}

foundations:
  ru: ростверки и фундаменты по маркам
  en: pile caps and footings by their marks
  pile_cap:
    ru: свайный ростверк
    en: a cap on piles
    type: {ru: вид фундамента, en: kind of foundation}
    pile: {ru: марка свай, en: its piles' mark}
    grid:
      ru: сетка свай с центром в начале координат
      en: a grid of piles, centred on the origin
      rows: {ru: число свай вдоль оси y, en: number of piles along y}
      columns: {ru: число свай вдоль оси x, en: number of piles along x}
      spacing: {ru: шаг свай, en: spacing of the piles}
    positions:
      ru: координаты свай; вместо grid
      en: "the piles' positions; in place of grid"
      x: {ru: координата x оси сваи, en: x of the pile's axis}
      y: {ru: координата y оси сваи, en: y of the pile's axis}
    cap_weight: {ru: вес ростверка с грунтом на нём, en: weight of the cap and the soil on it}
    cap_height: {ru: высота ростверка, en: height of the cap}
  pad:
    ru: столбчатый фундамент
    en: a pad footing
    type: {ru: вид фундамента, en: kind of foundation}
    width: {ru: ширина подошвы (вдоль оси x), en: width of the base (along x)}
    length: {ru: длина подошвы; только у столбчатого, en: "length of the base; a pad's only"}
    depth: {ru: глубина заложения от отметки планировки, en: depth of the base below the graded level}
    base_level: {ru: отметка подошвы; вместо depth, en: "level of the base; in place of depth"}
    basement:
      ru: подвал
      en: a basement
      depth: {ru: глубина пола подвала от отметки планировки, en: depth of its floor below the graded level}
      floor_thickness: {ru: толщина конструкции пола, en: thickness of the floor}
      floor_unit_weight: {ru: удельный вес конструкции пола, en: unit weight of the floor}
    mean_unit_weight: {ru: средний удельный вес фундамента с грунтом на уступах, en: mean unit weight of the footing and the soil on it}
  strip:
    ru: ленточный фундамент; нагрузки задают на 1 м длины
    en: "a strip footing; its loads are for 1 m of length"

equipment:
  ru: молоты и трамбовки по маркам
  en: hammers and tampers by their marks
  drop_hammer:
    ru: молот свободного падения
    en: a drop hammer
    type: {ru: вид оборудования, en: kind of equipment}
    weight: {ru: вес или масса молота, en: weight or mass of the hammer}
    drop_height: {ru: высота падения, en: drop height}
    guide: {ru: направляющая скольжения или роликовая, en: "a sliding guide, or one with rollers"}
    tilt: {ru: отклонение направляющей от вертикали, en: tilt of the guide from the vertical}
    roller_radius: {ru: радиус ролика, en: roller radius}
    rod_weight: {ru: вес штанги, en: weight of the rod}
    helmet_weight: {ru: вес наголовника, en: weight of the helmet}
    friction_share: {ru: "доля веса молота, теряемая на трение в направляющей", en: share of the hammer's weight lost to friction in the guide}
    friction_coefficient: {ru: коэффициент трения скольжения, en: sliding friction coefficient}
    rolling_friction: {ru: коэффициент трения качения, en: rolling friction coefficient}
    air_resistance: {ru: коэффициент сопротивления воздуха, en: air resistance coefficient}
  diesel_hammer:
    ru: дизель-молот
    en: a diesel hammer
    type: {ru: вид оборудования, en: kind of equipment}
    weight: {ru: полный вес или масса молота, en: whole weight or mass of the hammer}
    energy: {ru: энергия удара, en: energy of a blow}
    energy_share: {ru: "доля энергии, идущая на погружение", en: share of the energy that drives}
    kind: {ru: трубчатый или штанговый, en: tubular or rod-guided}
    ram_weight: {ru: вес или масса ударной части, en: weight or mass of the ram}
    drop_height: {ru: высота падения ударной части, en: drop height of the ram}
    helmet_weight: {ru: вес наголовника, en: weight of the helmet}
    cushion_weight: {ru: вес амортизатора, en: weight of the cushion}
  tamper:
    ru: трамбовка
    en: a tamper
    type: {ru: вид оборудования, en: kind of equipment}
    diameter: {ru: диаметр трамбовки, en: diameter}
    weight: {ru: вес или масса трамбовки, en: weight or mass of the tamper}
    drop_height: {ru: высота сбрасывания, en: drop height}
    sole: {ru: форма подошвы, en: shape of the sole}
    sole_angle: {ru: угол выпуклой или вогнутой подошвы, en: angle of a convex or concave sole}
    sole_correction: {ru: "к чему относится поправка на форму подошвы: к шагу точек или к площади", en: what the correction for the sole's shape applies to}

# What every calculation has, and rows that several methods share.
calculations:
  ru: расчёты по порядку; каждый становится разделом отчёта
  en: the calculations in order; each is a chapter of the report
  id: {ru: "имя расчёта для ссылок вида $$имя.результат", en: "the calculation's name, for references such as $$name.result"}
  method: {ru: метод расчёта, en: the method}
  title: {ru: заголовок раздела взамен стандартного, en: the chapter's title in place of the usual one}
  boreholes: {ru: "скважины, по которым ведётся расчёт; по умолчанию все", en: "the boreholes to calculate at; by default, all"}
  note: {ru: собственный текст в разделе, en: your own paragraphs in the chapter}
  detail: {ru: подробность этого раздела взамен report.detail, en: "how fully this chapter is worked, in place of report.detail"}
  tables:
    ru: собственные таблицы
    en: your own tables
    language: {ru: "язык отчёта, в котором печатается; по умолчанию во всех", en: "the one report that prints it; by default, all do"}
    file: {ru: файл таблицы; первая строка — заголовки граф, en: the table's file; its first row holds the headings}
    caption: {ru: наименование таблицы, en: its caption}
    sheet: {ru: "лист книги, если их несколько", en: "the workbook's sheet, if it has several"}
  figures:
    ru: собственные рисунки
    en: your own pictures
    language: {ru: "язык отчёта, в котором печатается; по умолчанию во всех", en: "the one report that prints it; by default, all do"}
    file: {ru: файл рисунка, en: the picture's file}
    caption: {ru: подрисуночная подпись, en: its caption}
  combinations:
    name: {ru: имя или номер сочетания, en: the combination's name or number}
    force: {ru: вертикальная сила; сжатие положительно, en: "vertical force; compression is positive"}
    moment_x: {ru: момент вокруг оси x; положительный догружает сторону +y, en: "moment about x; a positive one loads the side at +y"}
    moment_y: {ru: момент вокруг оси y; положительный догружает сторону +x, en: "moment about y; a positive one loads the side at +x"}
    shear_x: {ru: горизонтальная сила вдоль оси x, en: horizontal force along x}
    shear_y: {ru: горизонтальная сила вдоль оси y, en: horizontal force along y}
    wind_or_crane: {ru: сочетание включает ветровую или крановую нагрузку, en: whether it includes wind or a crane}
  measured:
    load: {ru: нагрузка на сваю, en: load on the pile}
    settlement: {ru: осадка от начала испытания, en: settlement since the test began}

table_file:
  file: {ru: файл CSV или XLSX с таблицей, en: the CSV or XLSX file that holds the table}
  sheet: {ru: имя листа в книге XLSX, en: the sheet's name in an XLSX workbook}
  columns: {ru: "заголовки столбцов, которые не распознаются сами", en: headings of the columns that are not found by themselves}
  select: {ru: "имя одной сваи или точки зондирования, если в таблице их несколько", en: "the name of one pile or sounding, where the table has several"}

# By the name of the class in calcsheet/project/.
kinds:
  Measure: {ru: "от {low:n} до {high}", en: "{low:n} to {high}"}
  whole: {ru: "целое от {low:n} до {high}", en: "whole, {low:n} to {high}"}
  zero_or_span: {ru: "0 или от {low:n} до {high}", en: "0, or {low:n} to {high}"}
  or_words: {ru: "{span} или {words}", en: "{span}, or {words}"}
  two_states: {ru: "{span}; или {{I: …, II: …}}", en: "{span}; or {{I: …, II: …}}"}
  Surveyed: {ru: блоки по именам или файл CSV либо XLSX, en: "blocks by name, or a CSV or XLSX file"}
  Several: {ru: "список: {item}", en: "list: {item}"}
  blocks: {ru: список блоков, en: list of blocks}
  Link: {ru: "имя из {section}", en: "a name under {section}"}
  typed_link: {ru: "имя из {section} ({types})", en: "a name under {section} ({types})"}
  File: {ru: "файл {suffixes}", en: "file {suffixes}"}
  Name: {ru: имя, en: name}
  Words: {ru: текст, en: text}
  Flag: {ru: "true, false", en: "true, false"}
  Date: {ru: дата, en: date}
  Nested: {ru: блок, en: block}
  ByType: {ru: блок, en: block}
  ByName: {ru: "«имя: значение»", en: '"name: value" pairs'}
  Rows: {ru: список строк или файл CSV либо XLSX, en: "list of rows, or a CSV or XLSX file"}
  TemplateFolder: {ru: папка, en: folder}
  AnyQuantity: {ru: число с любой единицей, en: number with any unit}
  AnyUnit: {ru: единица, en: unit}
  Kind: {ru: значение, en: value}

table:
  key: {ru: Ключ, en: Key}
  meaning: {ru: Смысл, en: Meaning}
  takes: {ru: Значения, en: Takes}
  default: {ru: По умолчанию, en: Default}
  required: {ru: обязателен, en: required}

methods:
  more:
    ru: "Исходные данные метода: calcsheet methods ИМЯ. Так же можно узнать ключи разделов {sections}."
    en: "For a method's inputs: calcsheet methods NAME. The same gives the keys of the sections {sections}."
  boreholes:
    ru: "Грунты берутся по каждой скважине или по указанным в boreholes, со значениями {state} группы; подробно приводится скважина, где {governing}."
    en: "The ground is read at every borehole, or at those in the key boreholes, with the values of limit state {state}; the one with {governing} is worked in full."
  least: {ru: "результат {result} наименьший", en: "the least {result}"}
  largest: {ru: "результат {result} наибольший", en: "the largest {result}"}
  source: {ru: "Источник: {work}", en: "Source: {work}"}
  start:
    ru: "Заготовка проекта: calcsheet new ФАЙЛ.yaml --method {name}"
    en: "For a starter project: calcsheet new FILE.yaml --method {name}"

schema:
  title: {ru: Файл проекта calcsheet, en: A calcsheet project}
  needs_unit: {ru: "Нужно число с единицей, например {unit}", en: "A number with a unit is needed, such as {unit}"}
  with_default: {ru: "{description}; по умолчанию {value}", en: "{description}; by default {value}"}

starter:
  title: {ru: Новый объект, en: New project}
  element: {ru: ИГЭ-, en: E}
  borehole: {ru: С-, en: BH}
  introduction:
    ru: >-
      Все значения в этом файле условные: замените их своими и выполните «calcsheet build» с именем файла. Размерные
      величины пишите с единицами. Чтобы задать необязательный ключ, уберите «# » перед ним и впишите значение.
    en: >-
      Every value in this file is an illustration: replace them with your own, and run "calcsheet build" with the file's
      name. Write quantities with their units. To give an optional key, remove the "# " before it and fill it in.
  other_keys:
    ru: "{meaning}; остальные ключи: calcsheet methods {name}"
    en: "{meaning}; for the other keys: calcsheet methods {name}"
  wrong_suffix:
    ru: имя файла проекта должно оканчиваться на .yaml; добавьте это расширение
    en: a project file's name must end in .yaml; add that extension
  written: {ru: "Создан файл {path}", en: "Wrote {path}"}
  next:
    ru: "Замените условные значения своими и выполните: {command}"
    en: "Replace the illustrative values with your own, then run: {command}"
