# What the reader says of input that it refuses. Each message follows "file:line: key: ".
include: [equipment]
reading:
  empty_file:
    ru: файл пуст; создайте заготовку командой «calcsheet new»
    en: the file is empty; "calcsheet new" writes a starter project
  key_twice:
    ru: ключ уже задан в строке {line}; оставьте один
    en: this key is already given on line {line}; keep one of them
  key_twice_in_item:
    ru: ключ уже задан в строке {line}; оставьте один, а новый элемент списка начните с дефиса
    en: this key is already given on line {line}; keep one of them, or begin a new list item with a dash
  id_twice:
    ru: расчёт «{id}» уже есть в строке {line}; дайте этому другой id
    en: there is already a calculation "{id}" on line {line}; give this one another id
  not_a_number:
    ru: «{text}» — не число; напишите число и единицу, например «6 м»
    en: '"{text}" is not a number; write a number and its unit, such as "6 m"'
  not_a_measure:
    ru: «{text}» — не число; напишите одно число ({range}), а если значения нет, удалите строку
    en: '"{text}" is not a number; write one number ({range}) or, if there is no value, delete the line'
  not_a_number_or_word:
    ru: «{text}» — не число с единицей и не известное здесь слово; {hint}
    en: '"{text}" is neither a number with its unit nor a word known here; {hint}'
  absurd_number:
    ru: в числе «{text}» слишком много цифр или слишком большой порядок; проверьте его
    en: '"{text}" has too many digits or too large an exponent; check it'
  ambiguous_number:
    ru: число можно прочесть и как {thousands}, и как {point}; напишите «{thousands}» или «{comma}»
    en: this number could be {thousands} or {point}; write "{thousands}" or "{point}"
  bad_reference:
    ru: «{text}» — не ссылка на результат; напишите «$$расчёт.результат», без единицы и арифметики
    en: '"{text}" is not a reference to a result; write "$$calculation.result", with no unit or arithmetic'
  wrong_reference:
    ru: результат {name} равен {given}, а здесь нужна величина {range}; сошлитесь на другой результат
    en: the result {name} is {given}, but this needs a quantity of {range}; refer to another result
  unknown_unit: {ru: "неизвестная единица «{text}»; {hint}", en: 'unknown unit "{text}"; {hint}'}
  units:
    ru: "используйте, например, м, мм, кН, тс, кПа, МПа, кгс/см², кН/м³, т/м³, кДж, град"
    en: "use, for example, m, mm, kN, tf, kPa, MPa, kgf/cm2, kN/m3, t/m3, kJ, deg"
  foreign_unit:
    ru: единица «{text}» не метрическая или неоднозначна; пересчитайте само число в м, кН, тс или кПа
    en: the unit "{text}" is not metric, or has several meanings; convert the number itself to m, kN, tf or kPa
  only_in_part:
    ru: здесь пишется только «{name}»; остальное («{rest}») не отбрасывайте, а задайте своим ключом, например density, liquidity_index или name
    en: only "{name}" belongs here; do not drop the rest ("{rest}"), but give it under its own key, such as density, liquidity_index or name
  unit_case:
    ru: единицы «{text}» нет, строчные и прописные буквы различаются; напишите «{unit}»
    en: there is no unit "{text}", as case matters in units; write "{unit}"
  unit_milli:
    ru: строчная буква в «{text}» означает «милли», а не «мега», и значение неправдоподобно; возможно, имелось в виду «{unit}»
    en: the small letter in "{text}" means milli, not mega, which is implausible; did you mean "{unit}"?
  unit_lost_power:
    ru: в единице «{text}» знак потерян при сохранении файла; пишите степень обычной цифрой, например «кН/м3»
    en: a character of the unit "{text}" was lost when the file was saved; write a power as a plain digit, as in "kN/m3"
  unit_with_numbers:
    ru: после числа стоит «{text}», а нужна только единица; напишите одно число без диапазона и арифметики, а список — в квадратных скобках
    en: the number is followed by "{text}", where only a unit belongs; write one number with no range or arithmetic, or a list in square brackets
  unknown_mark:
    ru: неизвестная пометка «{text}»; напишите «(принято)» или «(условно)» либо удалите её
    en: unknown mark "{text}"; write "(assumed)" or "(illustrative)", or remove it
  no_unit:
    ru: у значения «{given}» нет единицы; напишите, например, {examples}
    en: '"{given}" has no unit; write, for example, {examples}'
  wrong_dimension:
    ru: «{given}» — величина другой размерности; напишите, например, {examples}
    en: '"{given}" is a different kind of quantity; write, for example, {examples}'
  needless_unit:
    ru: здесь нужно безразмерное число, а не «{given}»; удалите единицу
    en: a pure number is needed here, not "{given}"; remove the unit
  either: {ru: "«{first}» или «{second}»", en: '"{first}" or "{second}"'}
  only: {ru: "«{first}»", en: '"{first}"'}
  implausible:
    ru: значение «{given}» неправдоподобно (допустимо {range}); {hint}
    en: '"{given}" is implausible (the range is {range}); {hint}'
  range: {ru: "от {low} до {high}", en: "{low} to {high}"}
  zero_or_range: {ru: "0 или от {low} до {high}", en: "0, or {low} to {high}"}
  check_unit: {ru: проверьте число и единицу, en: check the number and its unit}
  check_value: {ru: проверьте число, en: check the number}
  cyrillic_twin:
    ru: буква «{letter}» здесь русская, а в «{name}» — латинская; наберите имя латиницей
    en: the letter "{letter}" here is Cyrillic, and its twin in "{name}" is Latin; retype the name in Latin letters
  latin_twin:
    ru: буква «{letter}» здесь латинская, а в «{name}» — русская; наберите имя кириллицей
    en: the letter "{letter}" here is Latin, and its twin in "{name}" is Cyrillic; retype the name in Cyrillic
  not_text:
    ru: это не текстовый файл; сохраните его как обычный текст в кодировке UTF-8
    en: this is not a text file; save it as plain text in UTF-8
  mixed_encoding:
    ru: здесь файл повреждён или меняется его кодировка; наберите строку заново и сохраните файл в UTF-8
    en: the file is damaged or changes its encoding here; retype the line and save the file as UTF-8
  unknown_encoding:
    ru: кодировка файла — не UTF-8, не UTF-16 и не Windows-1251; сохраните его в UTF-8
    en: the file's encoding is not UTF-8, UTF-16 or Windows-1251; save it as UTF-8
  control_character:
    ru: в тексте есть невидимый управляющий символ {code}; удалите его или наберите строку заново
    en: the text holds the invisible control character {code}; delete it, or retype the line
  lost_character:
    ru: на месте буквы стоит знак {code}, оставшийся от неверной кодировки; наберите строку заново
    en: a letter was replaced by {code} when the file was opened in a wrong encoding; retype the line
  not_whole: {ru: "«{given}» — дробное число; напишите целое", en: '"{given}" is a fraction; write a whole number'}
  not_a_date:
    ru: «{text}» — не дата; напишите 21.12.2026 или 2026-12-21
    en: '"{text}" is not a date; write 2026-12-21 or 21.12.2026'
  no_such_date:
    ru: даты «{text}» не бывает; проверьте день, месяц и год и пишите их в таком порядке — 21.12.2026
    en: there is no such date as "{text}"; check the day, month and year, and write them as 2026-12-21
  ambiguous_date:
    ru: в дате «{text}» неясно, где день, а где месяц; напишите {first} или {second}
    en: it is unclear which is the day in "{text}"; write {first} or {second}, with the day first
  not_a_project:
    ru: "это не файл проекта: в нём нет разделов вида «ключ: значение»; создайте заготовку командой «calcsheet new»"
    en: 'this is not a project file, as it has no "key: value" sections; "calcsheet new" writes a starter project'
  other_kind_of_file:
    ru: это отчёт, файл результатов или таблица, а не проект; укажите файл .yaml (из отчёта в PDF его извлекает команда «calcsheet extract»)
    en: this is a report, a results file or a table, not a project; name the .yaml file ("calcsheet extract" recovers it from a PDF report)
  more_problems:
    ru: ошибок слишком много, показаны не все; исправьте эти и запустите расчёт снова
    en: there are too many errors to show them all; mend these and run again
  unknown_work:
    ru: встроенного источника «{name}» нет; {hint}
    en: there is no built-in source "{name}"; {hint}
  work_twice:
    ru: запись источника «{name}» уже заменена выше; оставьте одну
    en: the source "{name}" is already replaced above; keep one entry
  own_table:
    no_rows:
      ru: в файле «{name}» нет таблицы; нужны строка заголовков и хотя бы одна строка под ней
      en: '"{name}" holds no table; it needs a row of headings and at least one row below'
    too_large:
      ru: таблица «{name}» слишком велика для печати (не более {rows} строк, {columns} граф и {letters} знаков в ячейке); разделите её
      en: the table "{name}" is too large to print (at most {rows} rows, {columns} columns and {letters} characters in a cell); split it
  language_twice: {ru: язык указан дважды; оставьте один раз, en: a language is listed twice; keep it once}
  namesakes:
    ru: обозначение «{name}» имеют слои {numbers}; укажите слой его номером по порядку
    en: layers {numbers} all have the id "{name}"; name the layer by its number
  no_such_file_but: {ru: "файл «{name}» не найден; {hint}", en: 'there is no file "{name}"; {hint}'}
  hidden_ending:
    ru: файл «{name}» не найден, но есть «{found}» (Windows скрывает последнее расширение); переименуйте его
    en: there is no file "{name}", but there is "{found}" (Windows hides the last ending); rename it
  list_for_block:
    ru: "здесь нужен блок вида «ключ: значение», а не список; уберите дефисы или квадратные скобки"
    en: 'a block of "key: value" lines is needed here, not a list; remove the dashes or square brackets'
  expected_single:
    ru: здесь нужно одно значение, а не список или блок; если это текст со скобками или двоеточием, возьмите его в кавычки
    en: one value is needed here, not a list or a block; if it is a text with brackets or a colon, put it in quotes
  expected_block:
    ru: "здесь нужен блок, а не одно значение; напишите под ключом с отступом строки вида «ключ: значение»"
    en: 'a block is needed here, not one value; write indented "key: value" lines under the key'
  expected_keys:
    ru: "здесь нужен блок из строк вида «ключ: значение»; его ключи: {keys}"
    en: 'a block of "key: value" lines is needed here; its keys are: {keys}'
  list_needs_brackets:
    ru: список пишется в квадратных скобках; напишите «[{text}]»
    en: a list goes in square brackets; write "[{text}]"
  two_values:
    ru: "два значения пишут с группами предельных состояний: {{I: …, II: …}}, где I – при α = 0,95, II – при α = 0,85; в таблице им нужны отдельные столбцы"
    en: "write two values with their limit states, {{I: …, II: …}}, where I is at α = 0.95 and II at α = 0.85; in a table they need a column each"
  states_swapped:
    ru: значение для группы I ({first}) больше, чем для группы II ({second}); группе I отвечает α = 0,95, группе II – α = 0,85; проверьте, не переставлены ли они
    en: the value for limit state I, {first}, is above that for II, {second}; I is at α = 0.95 and II at α = 0.85; check that they are not swapped
  weight_of_particles:
    ru: "столько весят частицы грунта, а не грунт; задайте удельный вес при природной влажности (в старых отчётах – «объёмный вес»). Столбец таблицы выбирают так: {{file: …, columns: {{unit_weight: …}}}}"
    en: "this is the weight of the particles, not of the soil; give the bulk unit weight. To choose a table's column, write {{file: …, columns: {{unit_weight: …}}}}"
  is_it_a_level:
    ru: здесь нужна глубина от планировочной отметки; если это отметка, задайте её ключом {key}
    en: this is a depth below the graded level; if it is a level, give it as {key}
  other_datum:
    ru: отметка {level} на {depth} ниже устья скважины ({mouth}); все отметки задают в одной системе – абсолютные либо от 0,000 здания
    en: the level {level} is {depth} below the mouth, at {mouth}; give all levels from one datum, either absolute or from the building's zero
  level_for_depth:
    base:
      ru: «{given}» похоже на отметку, а нужна глубина подошвы от устья, то есть {meant}; в таблице назовите столбец «Отметка подошвы, м». Если слой действительно такой толщины, задайте thickness
      en: '"{given}" looks like a level, where the depth of the base below the mouth is needed, that is {meant}; in a table, head the column "Base level, m". If the layer is really so thick, give its thickness'
    water:
      ru: «{given}» ниже забоя скважины и похоже на отметку, а нужна глубина от устья, то есть {meant}; в таблице назовите столбец «Отметка УПВ, м». Если вода действительно ниже забоя, напишите «нет»
      en: '"{given}" is below the borehole''s end and looks like a level, where the depth below the mouth is needed, that is {meant}; in a table, head the column "Groundwater level, m". If the water is really so deep, write none'
  both_states:
    ru: "нужны оба значения, {{I: …, II: …}}, либо одно число для обеих групп предельных состояний"
    en: "give both values, {{I: …, II: …}}, or one number for both limit states"
  no_reference_here:
    ru: здесь нельзя сослаться на результат расчёта; задайте значение числом
    en: a result of a calculation cannot be used here; give the value as a number
  one_or_hundred:
    ru: неясно, 1 % это или 100 %; напишите значение со знаком %
    en: this could be 1 % or 100 %; write it with the % sign
  base_above_top:
    ru: подошва слоя на глубине {base} не ниже его кровли ({top}); to — глубина подошвы от устья, толщину задаёт thickness
    en: the layer's base at {base} is not below its top at {top}; "to" is the depth of the base below the mouth, and "thickness" gives a thickness
  sounding_order:
    ru: глубина {depth} меньше предыдущей ({above}); расположите отсчёты сверху вниз, а разные точки зондирования разделите
    en: the depth {depth} is above the previous one, {above}; list the readings from the top down, and keep different soundings apart
  area_exceeds_outline:
    ru: площадь {area} не умещается в сечении шириной {width}; проверьте единицу
    en: an area of {area} does not fit in a section {width} wide; check the unit
  too_many_piles:
    ru: "свай в ростверке: {count}, а допускается не более {limit}; разделите фундамент на части"
    en: the cap has {count} piles, and the limit is {limit}; divide the foundation
  density_is_a_word:
    ru: density — это плотность сложения песка (рыхлый, средней плотности, плотный); плотность грунта задайте в unit_weight, а сухого грунта — в dry_density
    en: density says whether a sand is loose, medium or dense; give a bulk density as unit_weight, and a dry one as dry_density
  empty_value: {ru: значение пусто; заполните его или удалите строку, en: "the value is empty; fill it in, or delete the line"}
  list_too_long:
    ru: в списке {length} значений, предел — {limit}; разделите его
    en: the list has {length} values, and the limit is {limit}; split it
  unknown_key: {ru: "неизвестный ключ «{key}»; {hint}", en: 'unknown key "{key}"; {hint}'}
  unknown_choice: {ru: "неизвестное значение «{text}»; {hint}", en: 'unknown value "{text}"; {hint}'}
  unknown_method: {ru: "неизвестный метод «{name}»; {hint}", en: 'unknown method "{name}"; {hint}'}
  undefined: {ru: "в разделе {section} нет «{name}»; {hint}", en: 'there is no "{name}" under {section}; {hint}'}
  wrong_type:
    ru: «{name}» имеет тип {type}, а методу нужен {types}; укажите другую запись или другой метод
    en: '"{name}" is of type {type}, but this method takes {types}; name another entry, or another method'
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
    ru: «{name}» — не имя подходящего файла; укажите файл типа {suffixes}
    en: '"{name}" is not the name of a file that fits here; give one of type {suffixes}'
  no_templates:
    ru: в папке «{name}» нет шаблонов *.html; проверьте имя папки
    en: the folder "{name}" holds no *.html templates; check its name
  driven_too_wide:
    ru: сторона забивной сваи {side} неправдоподобна (допустимо до {limit}); проверьте число и единицу
    en: a side of {side} is implausible for a driven pile (the most is {limit}); check the number and its unit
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
  yaml:
    space_after_colon:
      ru: после двоеточия нужен пробел; напишите «{mended}»
      en: a colon needs a space after it; write "{mended}"
    tab:
      ru: здесь стоит знак табуляции, а в YAML отступы делают только пробелами; замените его пробелами
      en: there is a tab here, and YAML indents only with spaces; replace the tab with spaces
    indent:
      ru: отступ этой строки или строки выше не совпадает с соседними; выровняйте ключи одного блока по одной вертикали
      en: the indent of this line, or of the one above, does not match its neighbours; line up the keys of one block
    colon_in_source:
      ru: "двоеточие в записи «{mended}» принято за начало ключа; возьмите всю запись в кавычки"
      en: 'the colon in "{mended}" is taken for a key''s; put the whole entry in quotes'
    colon_in_text:
      ru: "двоеточие в значении принято за начало нового ключа; возьмите текст в кавычки ({mended}) или перенесите ключ на новую строку"
      en: "a colon in the value is taken for a new key; put the text in quotes ({mended}), or move the key to a new line"
    special_start:
      ru: "значение начинается со знака «{character}», особого в YAML; возьмите весь текст в кавычки: {mended}"
      en: 'the value begins with {character}, which is special in YAML; put the whole text in quotes: {mended}'
    no_colon:
      ru: "в строке нет двоеточия после ключа; напишите «ключ: значение», комментарий начните с «#», а строки длинного текста поместите под «ключ: |» с отступом больше, чем у ключа"
      en: 'the line has no colon after its key; write "key: value", begin a comment with "#", or indent the lines of a long text under "key: |"'
    dash:
      ru: элемент списка начинается с обычного дефиса и пробела; наберите «- » заново
      en: a list item begins with a plain hyphen and a space; retype it as "- "
    open_quote:
      ru: кавычка в этой строке не закрыта; закройте её
      en: a quotation mark on this line is not closed; close it
    brackets:
      ru: скобка, открытая здесь, не закрыта, либо внутри пропущена запятая или есть текст с двоеточием; проверьте скобки и запятые, а такой текст возьмите в кавычки
      en: a bracket opened here is not closed, or holds a missing comma or a text with a colon; check the brackets and commas, and put such a text in quotes
    backslash:
      ru: в двойных кавычках знак «\» особый; замените кавычки одинарными, а в пути пишите «/»
      en: a backslash is special inside double quotes; use single quotes, or "/" in a path
    escaped_control:
      ru: знак «\» в двойных кавычках дал управляющий символ {code}; замените кавычки одинарными или удалите его
      en: a backslash inside double quotes makes the control character {code}; use single quotes, or delete it
    fence:
      ru: строка «```» скопирована вместе с примером и к проекту не относится; удалите её
      en: the line "```" was copied along with an example and is no part of the project; delete it
    conflict:
      ru: в файле остались метки конфликта слияния git; выберите нужный вариант и удалите метки
      en: the file holds git's merge conflict markers; keep one version and delete the markers
    number_sign:
      ru: «{tail}» принято за комментарий и не войдёт в текст; возьмите текст в кавычки, а если это комментарий, поставьте после «#» пробел
      en: '"{tail}" is taken for a comment and would be lost; put the text in quotes or, if it is a comment, add a space after "#"'
    comma_in_list:
      ru: десятичная запятая в «{typed}» делит значение в квадратных скобках на два; напишите «{point}» или возьмите значение в кавычки, а если значений два, поставьте после запятой пробел
      en: the decimal comma in "{typed}" splits the value in two inside square brackets; write "{point}" or put the value in quotes or, if these are two values, add a space after the comma
    comma_in_braces:
      ru: десятичная запятая в «{typed}» делит значение в фигурных скобках на два; напишите «{point}» или возьмите значение в кавычки
      en: the decimal comma in "{typed}" splits the value in two inside braces; write "{point}", or put the value in quotes
    comma_of_either_kind:
      ru: запятая в «{typed}» делит значение в скобках на два; напишите «{point}» или «{whole}», а если значений два, поставьте после запятой пробел
      en: the comma in "{typed}" splits the value in two inside brackets; write "{point}" or "{whole}" or, if these are two values, add a space after the comma
    comma_in_text:
      ru: запятая в фигурных скобках обрывает значение «{text}»; возьмите его в кавычки, а если после запятой стоит ключ, допишите двоеточие
      en: a comma inside braces cuts the value "{text}" short; put it in quotes or, if a key follows the comma, add its colon
    bad_key:
      ru: ключом может быть только имя длиной до {limit} знаков; если это текст с двоеточием или в фигурных скобках, возьмите его в кавычки
      en: a key must be a name of up to {limit} characters; if this is a text with a colon or in braces, put it in quotes
    tag:
      ru: теги YAML, такие как «{tag}», не допускаются; удалите тег, а текст, начинающийся с «!», возьмите в кавычки
      en: YAML tags such as "{tag}" are not allowed; remove the tag, or put a text that begins with "!" in quotes
    second_document:
      ru: строка «---» начинает второй документ, а проект в файле один; удалите её
      en: the line "---" begins a second document, and a file holds one project; delete the line
    too_many_values:
      ru: с учётом повторов по якорям значений в файле больше предела в {limit}; разделите проект или вынесите таблицы в CSV
      en: with its aliases written out, the file is over the limit of {limit} values; split the project, or move tables to CSV
    too_long:
      ru: записей здесь больше предела в {limit}; сократите список или разделите проект
      en: the entries here are over the limit of {limit}; shorten the list, or split the project
    too_deep:
      ru: уровней вложенности больше предела в {limit}; проверьте скобки и отступы
      en: the nesting is over the limit of {limit} levels; check the brackets and indents
    anchor_name:
      ru: после «&» или «*» ожидается имя якоря из латинских букв и цифр; переименуйте якорь, а если это текст, возьмите его в кавычки
      en: an anchor's name in Latin letters and digits must follow "&" or "*"; rename the anchor or, if this is a text, put it in quotes
    anchor_twice:
      ru: якорь «&{name}» уже есть выше; дайте этому другое имя
      en: the anchor "&{name}" is already defined above; give this one another name
    no_anchor:
      ru: выше нет якоря «&{name}»; {hint}
      en: there is no anchor "&{name}" above; {hint}
    alias_in_itself:
      ru: блок «&{name}» ссылается сам на себя; удалите «*{name}»
      en: the block "&{name}" refers to itself; remove "*{name}"
    bad_merge:
      ru: "после «<<» нужна ссылка на блок; напишите «<<: *имя»"
      en: '"<<" takes an alias of a block; write "<<: *name"'
    merge_twice:
      ru: "ключ «<<» задан дважды; перечислите блоки вместе: «<<: [*первый, *второй]»"
      en: '"<<" is given twice; list the blocks together: "<<: [*first, *second]"'
  picture:
    damaged:
      ru: рисунок «{name}» повреждён или не является PNG или JPEG; сохраните его заново в одном из этих форматов
      en: the picture "{name}" is damaged, or is not a PNG or a JPEG; save it again in one of these formats
    too_large:
      ru: рисунок «{name}» больше предела в {limit} Мпикс или {side} пикселей по стороне; уменьшите его
      en: the picture "{name}" is over the limit of {limit} megapixels, or {side} pixels a side; scale it down
    not_svg:
      ru: рисунок повреждён или не является SVG; сохраните его заново как простой SVG или PNG
      en: the picture is damaged, or is not an SVG; save it again as plain SVG or PNG
    active:
      ru: рисунок содержит {what}, что в отчёте недопустимо; сохраните его как простой SVG или PNG
      en: the picture holds {what}, which a report cannot take; save it as plain SVG or PNG
    external:
      ru: рисунок ссылается на «{link}», а должен содержать всё в себе; внедрите изображения (PNG, JPEG) и стили или сохраните его как PNG
      en: the picture refers to "{link}", but must be self-contained; embed its images (PNG, JPEG) and styles, or save it as PNG
    no_size:
      ru: у рисунка нет осмысленного размера; задайте элементу svg атрибут viewBox или width и height
      en: the picture has no sensible size; give its svg element a viewBox, or a width and a height
    too_complex:
      ru: в рисунке «{name}» элементов больше предела в {limit} или они вложены слишком глубоко; сохраните его как PNG
      en: the picture "{name}" is over the limit of {limit} elements, or nests them too deeply; save it as PNG
  table:
    empty:
      ru: в таблице «{name}» нет строк с данными; проверьте файл
      en: the table "{name}" is empty of readings; check the file
    too_many_rows:
      ru: в таблице «{name}» строк больше предела в {limit}; проредите записи
      en: the table "{name}" is over the limit of {limit} rows; thin out the readings
    too_many_cells:
      ru: в таблице «{name}» ячеек больше предела в {limit} или столбцов больше {columns}; скопируйте нужные столбцы в новый файл
      en: the table "{name}" is over the limit of {limit} cells, or {columns} columns; copy the columns needed into a new file
    unpacks_large:
      ru: книга «{name}» после распаковки больше предела в {limit} МБ; сохраните нужный лист отдельно или в CSV
      en: the workbook "{name}" unpacks to over the limit of {limit} MB; save the sheet needed by itself, or as CSV
    old_workbook:
      ru: книга «{name}» записана в другом формате или защищена паролем; сохраните её как XLSX без пароля или как CSV
      en: the workbook "{name}" is in another format or has a password; save it as XLSX without one, or as CSV
    damaged_workbook:
      ru: файл «{name}» повреждён или не является книгой XLSX; откройте его в Excel и сохраните заново
      en: the file "{name}" is damaged or is not an XLSX workbook; open it in Excel and save it again
    no_such_sheet: {ru: "в книге «{name}» нет листа «{sheet}»; {hint}", en: 'the workbook "{name}" has no sheet "{sheet}"; {hint}'}
    which_sheet:
      ru: "в книге «{name}» подходят несколько листов: {sheets}; выберите один, например {{file: {name}, sheet: {first}}}. Если это части одной таблицы, соберите их на один лист"
      en: 'several sheets of "{name}" would do: {sheets}; choose one, as in {{file: {name}, sheet: {first}}}. If they are parts of one table, gather them on one sheet'
    sheet_of_text:
      ru: в текстовом файле «{name}» нет листов; удалите ключ sheet
      en: the text file "{name}" has no sheets; remove the key sheet
    uncomputed:
      ru: значение формулы не сохранено в файле; откройте книгу в Excel и сохраните её
      en: the file holds this formula without its value; open the workbook in Excel and save it
    open_quote:
      ru: кавычка в этой строке не закрыта; закройте или удалите её
      en: a quotation mark in this row is not closed; close it or delete it
    no_column:
      ru: "нет столбца «{name}» (найдены: {seen:semicolons}); назовите так нужный столбец или укажите его заголовок в проекте: {{file: …, columns: {{{key}: …}}}}"
      en: 'there is no column "{name}" (found: {seen:semicolons}); rename the column, or give its heading in the project: {{file: …, columns: {{{key}: …}}}}'
    unread_load:
      ru: "в графе «{heading}» стоят нагрузки, но неясно какие ({keys}); укажите это, например «{{file: …, columns: {{{key}: …}}}}», или удалите графу"
      en: 'the column "{heading}" holds loads, but it is not clear which ({keys}); say so, as in "{{file: …, columns: {{{key}: …}}}}", or delete the column'
    two_columns:
      ru: "для {key} подходят несколько столбцов: {headings}; укажите нужный в проекте: {{file: …, columns: {{{key}: …}}}}"
      en: 'two columns or more could be {key}: {headings}; choose in the project: {{file: …, columns: {{{key}: …}}}}'
    two_gauges:
      ru: "для {key} подходят несколько столбцов: {headings}; укажите нужный в проекте: {{file: …, columns: {{{key}: …}}}}, а если это отдельные приборы, добавьте столбец со средним"
      en: 'two columns or more could be {key}: {headings}; choose in the project: {{file: …, columns: {{{key}: …}}}} or, if they are separate gauges, add a column of their mean'
    steps_for_total:
      ru: "в столбце «{part}», судя по числам, приращения, а в «{whole}» — их сумма с начала; укажите нужный в проекте: {{file: …, columns: {{{key}: …}}}}"
      en: 'by their numbers, "{part}" holds steps and "{whole}" their running total; choose in the project: {{file: …, columns: {{{key}: …}}}}'
    gauge_for_mean:
      ru: "в столбце «{part}», судя по числам, отсчёты одного прибора, а в «{whole}» — среднее по приборам; укажите нужный в проекте: {{file: …, columns: {{{key}: …}}}}"
      en: 'by their numbers, "{part}" holds one gauge and "{whole}" the mean of the gauges; choose in the project: {{file: …, columns: {{{key}: …}}}}'
    unheaded_whole:
      ru: "в столбце {whole} без заголовка, судя по числам, сумма или среднее, куда входит «{part}»; озаглавьте каждый столбец"
      en: 'by its numbers, the unheaded column {whole} is a total or a mean that takes in "{part}"; give each column a heading'
    only_steps:
      ru: "в столбце «{heading}» приращения, а {key} отсчитывается от начала испытания; добавьте столбец с нарастающим итогом и назовите его «{name}»"
      en: 'the column "{heading}" holds increments, but {key} counts from the start of the test; add a column of their running total, headed "{name}"'
    total_falls:
      ru: столбец «{heading}» озаглавлен как счёт с начала, но здесь число меньше предыдущего; исправьте ячейку или заголовок
      en: the column "{heading}" is headed as a count from the start, but this number is below the one before; correct the cell or the heading
    several_subjects:
      ru: "в таблице «{name}» несколько записей: {names}; выберите одну, например {{file: {name}, select: {first}}}"
      en: 'the table "{name}" holds several records: {names}; choose one, as in {{file: {name}, select: {first}}}'
    no_such_subject: {ru: "в таблице «{name}» нет записи «{subject}»; {hint}", en: 'the table "{name}" has no record "{subject}"; {hint}'}
    no_subjects: {ru: "записи в ней не названы, удалите ключ select", en: "it names no records, so remove the key select"}
    has_no_subject: {ru: эта таблица читается целиком; удалите ключ select, en: this table is read whole; remove the key select}
    column_used_twice:
      ru: один столбец взят для двух величин; укажите для каждой свой
      en: one column is taken for two quantities; give each its own
    no_unit:
      ru: в заголовке «{heading}» нет единицы; допишите её, например «{heading}, {unit}»
      en: the heading "{heading}" has no unit; add it, as in "{heading} [{unit}]"
    not_one_unit:
      ru: "в заголовке «{heading}» оставьте одну единицу без множителя (например, {unit}) и при необходимости пересчитайте числа"
      en: 'leave one unit, with no factor, in the heading "{heading}" (for example, {unit}), and convert the numbers if need be'
    wrong_unit:
      ru: единица столбца «{heading}» другой размерности; исправьте заголовок
      en: the column "{heading}" has a unit of a different kind of quantity; correct the heading
    not_a_number:
      ru: «{text}» — не число; исправьте ячейку или удалите строку
      en: '"{text}" is not a number; correct the cell, or delete the row'
    empty_cell:
      ru: в строке {row} ячейка пуста; заполните её или удалите строку
      en: the cell in row {row} is empty; fill it in, or delete the row
    date_for_number:
      ru: вместо числа стоит дата «{text}» (так Excel понимает «1.5»); задайте ячейке числовой формат и введите число заново
      en: the date "{text}" stands in place of a number (Excel may take "1.5" for one); format the cell as a number and retype it
    comma_splits_cells:
      ru: в строке больше ячеек, чем заголовков, — видимо, десятичная запятая разделила число; разделяйте столбцы точкой с запятой
      en: the row has more cells than there are headings, probably as a decimal comma split a number; part the columns by semicolons
    spaces_split_cells:
      ru: столбцы разделены пробелами, и ячеек в строке не столько, сколько заголовков; разделяйте столбцы точкой с запятой
      en: the columns are parted by spaces, and this row's cells do not match the headings; part the columns by semicolons
    total_row:
      ru: строка «{text}» — итог, а не измерение; удалите её
      en: the row "{text}" is a summary, not a reading; delete it
    column_numbers:
      ru: строка «1, 2, 3…» похожа на нумерацию граф; удалите её, а если это измерение, допишите к числу единицу
      en: the row "1, 2, 3…" looks like column numbers; delete it or, if it is a reading, add the unit to a number
    more_faults:
      ru: начиная с этой строки таблица не проверялась; сначала исправьте ошибки выше
      en: the table was not checked from this row on; mend the faults above first
  # For the report: how a table was read.
  notes:
    unread_load: {ru: "Графа «{heading}» таблицы нагрузок не использована.", en: "The column “{heading}” of the load table is not used."}
    column: {ru: "Величина «{name:lower}» взята из графы «{heading}».", en: 'The {name:lower} is read from the column “{heading}”.'}
    rows_without_cone:
      ru: Строки таблицы зондирования без отсчёта по конусу ({count}) пропущены.
      en: Rows of the sounding that have no cone reading ({count}) are left out.
    rows_without_sleeve:
      ru: В части строк таблицы зондирования ({count}) нет отсчёта по муфте трения.
      en: Some rows of the sounding ({count}) have no sleeve reading.
    depths_negative:
      ru: Глубины в таблице зондирования записаны со знаком минус; считаем их от устья вниз.
      en: The sounding's depths are written with a minus sign, and are counted down from the mouth.
    selected: {ru: "Из таблицы взята только запись «{name}».", en: "Only the record “{name}” is taken from the table."}
    column_numbers:
      ru: Строка {row} таблицы принята за нумерацию граф и пропущена.
      en: Row {row} of the table is taken for column numbers and passed over.
    labels: {ru: "Строки без чисел пропущены: {labels}.", en: "Rows without numbers are passed over: {labels}."}
    repeated:
      ru: Значение в графе «{heading}», записанное один раз, отнесено и к следующим строкам, где оно не повторено.
      en: A value written once under “{heading}” also holds for the rows below that do not repeat it.
    differences:
      ru: В графе «{heading}» счёт ведётся с начала; значение для каждого интервала найдено как разность соседних.
      en: The column “{heading}” counts from the start; each interval's value is the difference of neighbouring rows.

# A table's column is found by one of these names, in any case and word order.
headers:
  load: {ru: Нагрузка|Усилие|Сила|Р, en: Load|Force|P|Q|F}
  settlement:
    ru: Осадка|Осадки|Осадок|Перемещение|Перемещения|Перемещений|Sср|S ср|Sобщ|ΣS|ΣΔS
    en: Settlement|Displacement|S|S1|S2|S3|S4|Savg|S avg|Smean|S mean|S total
  depth: {ru: Глубина|Погружение|Глуб|H, en: Depth|Penetration|z|SCPT DPTH}
  blows: {ru: Число ударов|Удары|Ударов, en: Blows|Blow count}
  pile:
    ru: Свая|Сваи|Номер сваи|Марка сваи|Обозначение сваи|Испытание|Номер испытания|Испытания
    en: Pile|Pile no|Pile number|Pile id|Pile name|Test|Test no|Test id
  force: {ru: N|Nz|Вертикальная сила|Продольная сила, en: N|Nz|Fz|Rz|Vertical force|Axial force}
  moment_x: {ru: Mx|M x, en: Mx|M x}
  moment_y: {ru: My|M y, en: My|M y}
  shear_x: {ru: Qx|Q x, en: Qx|Fx|Rx|Vx|Hx}
  shear_y: {ru: Qy|Q y, en: Qy|Fy|Ry|Vy|Hy}
  wind_or_crane: {ru: Ветер|Кран|Ветер или кран|Ветер кран|Ветровая или крановая, en: Wind|Crane|Wind crane}
  cone:
    ru: qc|q c|qз|q з|qs|Конус|Лоб|Лобовое сопротивление|Сопротивление конуса|Сопротивление конусу|Сопротивление конусом|Сопротивление наконечником
    en: qc|Cone|Cone resistance|Tip resistance|SCPT RES
  sleeve:
    ru: fs|f s|fз|f з|Муфта|Бок|Боковое трение|Трение муфте|Сопротивление муфте|Сопротивление муфты|Боковое сопротивление|Сопротивление боковой поверхности
    en: fs|Sleeve|Sleeve friction|Sleeve resistance|Local friction|SCPT FRES
  sounding:
    ru: ТСЗ|СЗ|Точка|Точка зондирования|Точка статического зондирования|Номер точки|Точки|Зондирование|Скважина|Опыт|Опыта
    en: CPT|Sounding|Point|Test|Test no|Test id|Borehole|Location|LOCA ID
# Words that may stand beside the name without changing what the column means.
header_words:
  load:
    ru: на сваю сваи голову штамп вертикальная вертикальное вдавливающая вдавливающее приложенная
    en: on the pile head test applied vertical axial
  settlement:
    ru: сваи головы штампа измеренная вертикальное с от испытания нагружения итогом при нагружении
    en: of the pile head measured vertical from since test on loading
  depth:
    ru: погружения забивки сваи штампа зонда зондирования общая общее суммарная суммарное
    en: of the pile stamp penetration length driving total cumulative
  cone: {ru: удельное сопротивление грунта под по зонда конусом qc qз qs, en: measured cone resistance qc}
  sleeve: {ru: удельное сопротивление грунта на по муфте трения зонда fs fз, en: measured unit local sleeve friction fs}
  blows:
    ru: число количество кол во молота в залоге за залог с от забивки погружения итогом
    en: number no of hammer from since the driving
# Words that mark a count from the start, and the mean of several gauges. Such a column is taken before a plain one.
header_totals:
  load: {ru: общая полная суммарная, en: total}
  settlement:
    ru: общая общее полная полное суммарная суммарное накопленная накопленное сумма начала нарастающим Sобщ ΣS ΣΔS
    en: total cumulative accumulated start
  blows:
    ru: общее суммарное накопленное всего сумма начала нарастающим
    en: total cumulative accumulated start
# Phrases that mark what one step adds. Such a column is never read as the total, even if the project names it.
header_steps:
  load: {ru: приращение|ступень нагрузки|за ступень, en: increment|incremental|per step}
  settlement: {ru: приращение|за ступень, en: increment|incremental|per step|ΔS|∆S|dS}
header_means:
  settlement: {ru: средняя среднее ср Sср, en: mean average avg Savg Smean}
