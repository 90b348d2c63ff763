# What the reader says of input that it refuses. Each message follows "file:line: key: ".
reading:
  syntax: {ru: нарушен синтаксис YAML; проверьте отступы и скобки, en: this is not valid YAML; check the indents and brackets}
  empty_file:
    ru: файл пуст; создайте заготовку командой «calcsheet new»
    en: the file is empty; "calcsheet new" writes a starter project
  key_twice:
    ru: ключ уже задан в строке {line}; оставьте один
    en: this key is already given on line {line}; keep one of them
  id_twice:
    ru: расчёт «{id}» уже есть в строке {line}; дайте этому другой id
    en: there is already a calculation "{id}" on line {line}; give this one another id
  not_a_number:
    ru: «{text}» — не число; напишите число и единицу, например «6 м»
    en: '"{text}" is not a number; write a number and its unit, such as "6 m"'
  unknown_unit: {ru: "неизвестная единица «{text}»", en: 'unknown unit "{text}"'}
  no_unit:
    ru: у значения «{given}» нет единицы; напишите, например, «{example}»
    en: '"{given}" has no unit; write, for example, "{example}"'
  wrong_dimension:
    ru: «{given}» — величина другой размерности; здесь нужно, например, «{example}»
    en: '"{given}" is a different kind of quantity; this needs, for example, "{example}"'
  implausible:
    ru: значение «{given}» неправдоподобно, допустимо от {low} до {high}; проверьте единицу
    en: '"{given}" is implausible, the range being {low} to {high}; check the unit'
  not_whole: {ru: "«{given}» — нужно целое число", en: '"{given}" must be a whole number'}
  not_a_date:
    ru: «{text}» — не дата; напишите 21.12.2026 или 2026-12-21
    en: '"{text}" is not a date; write 2026-12-21 or 21.12.2026'
  expected_single: {ru: "здесь нужно одно значение, а не список или блок", en: "one value is needed here, not a list or a block"}
  expected_block: {ru: "здесь нужен блок вида «ключ: значение»", en: 'a block of "key: value" lines is needed here'}
  empty_value: {ru: значение пусто; заполните его или удалите строку, en: "the value is empty; fill it in, or delete the line"}
  list_too_long:
    ru: в списке {length} значений, предел — {limit}; разделите его
    en: the list has {length} values, and the limit is {limit}; split it
  unknown_key: {ru: "неизвестный ключ «{key}»; {hint}", en: 'unknown key "{key}"; {hint}'}
  unknown_choice: {ru: "неизвестное значение «{text}»; {hint}", en: 'unknown value "{text}"; {hint}'}
  unknown_method: {ru: "неизвестный метод «{name}»; {hint}", en: 'unknown method "{name}"; {hint}'}
  undefined: {ru: "в разделе {section} нет «{name}»; {hint}", en: 'there is no "{name}" under {section}; {hint}'}
  wrong_type:
    ru: «{name}» имеет тип {type}, а методу нужен {types}
    en: '"{name}" is of type {type}, but this method takes {types}'
  did_you_mean: {ru: "возможно, имелось в виду «{name}»", en: 'did you mean "{name}"?'}
  choose_from: {ru: "допустимы: {names}", en: "choose from: {names}"}
  none_defined: {ru: сначала добавьте такую запись, en: add it first}
  missing: {ru: "не задан обязательный ключ {key}; добавьте его", en: "the required key {key} is missing; add it"}
  missing_choice: {ru: "не задан ключ {key}; {hint}", en: "the key {key} is missing; {hint}"}
  missing_section:
    calcsheet:
      ru: "не указана версия формата; начните файл строкой «calcsheet: 1»"
      en: 'the format version is missing; begin the file with the line "calcsheet: 1"'
    project:
      ru: нет раздела project; добавьте его с названием объекта (title)
      en: the project section is missing; add it, with a title
    calculations:
      ru: нет раздела calculations; добавьте хотя бы один расчёт
      en: the calculations section is missing; add at least one calculation
  needed: {ru: "для расчёта нужно значение {key}; добавьте его", en: "the calculation needs {key} here; add it"}
  goes_with: {ru: "{key} задаётся вместе с {other}; добавьте {other}", en: "{key} goes with {other}; add {other}"}
  one_of: {ru: "задайте ровно один из ключей: {keys}", en: "give exactly one of: {keys}"}
  unused:
    ru: "{key} не используется при «{because}»; удалите этот ключ"
    en: '{key} is not used with "{because}"; remove it'
  newer_format:
    ru: файл записан в формате версии {text}, а эта программа читает версию {own}; обновите calcsheet
    en: the file is in format version {text}, newer than the {own} that this program reads; upgrade calcsheet
  bad_version:
    ru: "«{text}» — не версия формата; напишите «calcsheet: {own}»"
    en: '"{text}" is not a format version; write "calcsheet: {own}"'
  no_such_file: {ru: "файл «{name}» не найден; проверьте имя и папку", en: 'there is no file "{name}"; check its name and folder'}
  unreadable_file:
    ru: не удалось прочитать файл «{name}»; проверьте права доступа
    en: the file "{name}" cannot be read; check its permissions
  outside_folder:
    ru: «{name}» находится вне папки проекта; скопируйте файл в неё и укажите относительный путь
    en: '"{name}" is outside the project''s folder; copy it there and give a relative path'
  file_too_large:
    ru: файл «{name}» больше предела в {limit} МБ; сократите его
    en: the file "{name}" is over the limit of {limit} MB; make it smaller
  wrong_file_type:
    ru: "«{name}»: здесь нужен файл типа {suffixes}"
    en: '"{name}" is not of a type that fits here: {suffixes}'
  no_templates:
    ru: в папке «{name}» нет шаблонов *.html; проверьте имя папки
    en: the folder "{name}" holds no *.html templates; check its name
  bulb_too_small:
    ru: диаметр уширения {bulb} должен быть больше диаметра ствола {shaft}
    en: the bulb's diameter, {bulb}, must exceed the shaft's, {shaft}
  bulbs_undefined:
    ru: для сваи РИТ задайте bulb_count или bulb_spacing
    en: a RIT pile needs bulb_count or bulb_spacing
  bulbs_do_not_fit:
    ru: "уширения ({count} шт.) не помещаются на длине {length}; уменьшите их число или шаг"
    en: "{count} bulbs do not fit in a length of {length}; reduce their number or spacing"
  spacing_exceeds_length:
    ru: "шаг уширений больше длины сваи {length}; для одного уширения напишите «bulb_count: 1»"
    en: 'the spacing exceeds the pile''s length of {length}; for a single bulb, write "bulb_count: 1"'
