# `calcsheet new --from`: a project begun from an AGS4 file.
element: {ru: "ИГЭ-{number}", en: "E{number}"}
introduction:
  ru: >-
    Скважины, отметки, слои и подземные воды перенесены из файла AGS4; результаты испытаний не переносятся. Чего в файле
    нет, оставлено пустым и помечено словом ЗАПОЛНИТЬ. Осталось сделать:
  en: >-
    The boreholes, levels, strata and groundwater come from an AGS4 file; test results are not carried over. What the
    file does not give is left empty and marked FILL IN. Left to do:
fill_in: {ru: "ЗАПОЛНИТЬ: {hint}", en: "FILL IN: {hint}"}
left: {ru: "Осталось сделать (пустые значения помечены словом ЗАПОЛНИТЬ):", en: "Left to do (the empty values are marked FILL IN):"}
next: {ru: "Затем выполните: {command}", en: "Then run: {command}"}

hints:
  title: {ru: наименование объекта, en: the project's name}
  graded_level: {ru: отметка планировки; по умолчанию отметка устья, en: "the finished ground level; by default, each mouth's"}
  soils: {ru: "виды грунта: {soils}", en: "kinds of soil: {soils}"}
  soil: {ru: вид грунта, en: kind of soil}
  level: {ru: отметка устья, en: level of the mouth}
  water: {ru: наивысший уровень при бурении, en: the highest level met in drilling}
  no_water: {ru: "глубина до воды или none, если воды нет", en: "depth to water, or none for dry ground"}
  artesian: {ru: вода поднялась выше устья, en: the water rose above the mouth}
  gap: {ru: этот интервал в файле не описан, en: the file does not describe this interval}
  overlap:
    ru: "слой от {top} до {base} м не стыкуется с соседним"
    en: "this stratum, {top} to {base} m, does not fit its neighbour"
  pile:
    type: {ru: "driven, bored или rit", en: "driven, bored or rit"}
    side: {ru: сторона сечения; для круглой сваи diameter, en: "side of the shaft; diameter for a round one"}
    length: {ru: длина от низа ростверка, en: length from the cap's underside}
    head_level: {ru: отметка низа ростверка, en: level of the cap's underside}

tasks:
  title: {ru: указать наименование объекта, en: give the project's title}
  soil:
    ru: >-
      указать вид грунта и нужные расчёту характеристики элементов {names}; каждое описание стало отдельным элементом,
      одинаковые грунты объедините, заменив id у слоёв
    en: >-
      give the kind of soil, and the properties that your methods need, for the elements {names}; each description became
      an element, so merge like soils by changing the layers' id
  level: {ru: "указать отметки устьев: {names}", en: "give the levels of the mouths: {names}"}
  water:
    ru: "проверить уровень воды ({names}): взят наивысший при бурении, без сезонного подъёма"
    en: "check the groundwater ({names}): it is the highest met in drilling, with no seasonal rise"
  no_water:
    ru: "указать уровень воды, которого нет в файле: {names}"
    en: "give the groundwater, of which the file has no record: {names}"
  artesian:
    ru: "назначить расчётный уровень там, где вода поднялась выше устья: {names}"
    en: "choose the design groundwater where it rose above the mouth: {names}"
  gap: {ru: "указать грунт в неописанных интервалах: {names}", en: "name the soil of the intervals with no description: {names}"}
  overlap: {ru: "исправить глубины перекрывающихся слоёв: {names}", en: "mend the depths of strata that overlap: {names}"}
  pile: {ru: задать сваю P1 или заменить её и расчёт своими, en: "describe the pile P1, or replace it and the calculation with your own"}
  unlogged:
    ru: "при необходимости добавить выработки без описания слоёв, которые пропущены: {names}"
    en: "add, if you need them, the locations left out for having no strata: {names}"

refused:
  no_library:
    ru: 'для чтения AGS4 нужен пакет python-ags4; установите его командой «pip install python-ags4»'
    en: 'reading AGS4 needs the package python-ags4; install it with "pip install python-ags4"'
  with_method:
    ru: "--from и --method вместе не применяются; уберите --method, а расчёты допишите в созданный файл"
    en: "--from does not go with --method; leave --method out, and add calculations to the file that is written"
  not_ags:
    ru: в файле нет групп AGS4; таблицы CSV и XLSX указывают прямо в проекте, в site.soils и site.boreholes
    en: the file has no AGS4 groups; a CSV or XLSX table is named in the project itself, as site.soils or site.boreholes
  ags3: {ru: это формат AGS3; запросите у изыскателей файл AGS4, en: this is AGS3; ask the surveyors for an AGS4 file}
  damaged:
    ru: нарушена структура файла AGS4; подробности покажет команда «ags4_cli check» с именем файла
    en: the AGS4 file's structure is broken; "ags4_cli check" with the file's name gives the details
  no_strata:
    ru: в файле нет описания слоёв (группы GEOL); запросите файл с колонками скважин
    en: the file has no strata (the GEOL group); ask for one with the borehole logs
  unknown_location:
    ru: выработки «{name}» нет в группе LOCA; добавьте её или исправьте имя
    en: the location "{name}" is not in the LOCA group; add it, or mend the name
  location_name:
    ru: имя выработки «{name}» пусто или повторяется; дайте каждой своё
    en: the location's name "{name}" is empty or repeated; give each its own
  not_a_number: {ru: "«{text}» — не число; впишите число с точкой", en: '"{text}" is not a number; write one, with a decimal point'}
  unit:
    ru: "в строке UNIT для этого столбца стоит «{unit}»; укажите одну из единиц: {units}"
    en: 'the UNIT row gives "{unit}" for this column; write one of {units}'
