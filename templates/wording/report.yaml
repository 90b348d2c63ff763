# The report's own words, around those of the methods.
words:
  kind: {ru: Геотехнические расчёты, en: Geotechnical calculations}
  client: {ru: Заказчик, en: Client}
  stage: {ru: Стадия, en: Stage}
  contents: {ru: Содержание, en: Contents}
  where: {ru: где, en: where}
  page: {ru: Лист, en: Page}
  of: {ru: из, en: of}

table: {ru: "Таблица {n} – {caption}", en: "Table {n} – {caption}"}
table_continued: {ru: "Продолжение таблицы {n}", en: "Table {n}, continued"}
figure: {ru: "Рисунок {n} – {caption}", en: "Figure {n} – {caption}"}

introduction: {ru: Общие положения, en: Introduction}

summary:
  title: {ru: Сводка результатов, en: Summary}
  satisfied: {ru: "Проверено {all} {all:условие|условия|условий}; все они выполнены.", en: "Each of the {all} design checks is satisfied."}
  one_satisfied: {ru: Проверяемое условие выполнено., en: The design check is satisfied.}
  no_checks: {ru: Проверка расчётных условий не задавалась., en: No design check was asked for.}
  failed:
    ru: "{failed:Не выполнено|Не выполнены|Не выполнены} {failed} {failed:условие|условия|условий} из {all} (см. {chapters:раздел|разделы} {chapters})."
    en: "Design checks not satisfied: {failed} of {all} (see {chapters:section|sections} {chapters})."
  has_warnings:
    ru: Результаты следует применять с учётом {count:приведённого ниже замечания|приведённых ниже замечаний}.
    en: Read the results together with the {count:warning|warnings} below.
  group: {ru: "Раздел {chapter}. {title}", en: "Section {chapter}. {title}"}
  no_value: {ru: не определяется, en: not determined}
  answer: {ru: "{label} – {value}", en: "{label}: {value}"}
  answer_by_symbol: {ru: "{label} {symbol} = {value}", en: "{label}: {value}"}
  failing: {ru: "{checks} – не выполнено", en: "{checks}: not satisfied"}
  holding: {ru: "{checks} – выполнено", en: "{checks}: satisfied"}
  "yes": {ru: выполнено, en: satisfied}
  "no": {ru: не выполнено, en: not satisfied}
  subject: {ru: "Свая {name}", en: "Pile {name}"}
  warnings_lead: {ru: "{count:Замечание|Замечания}:", en: "{count:Warning|Warnings}:"}
  warning: {ru: "{chapters:Раздел|Разделы} {chapters}. {text}", en: "{chapters:Section|Sections} {chapters}. {text}"}
  conventions: {ru: Общие указания, en: Conventions}
  numbers:
    ru: >-
      Значения подставлены в формулы в килоньютонах, метрах, килопаскалях и градусах, массы – в тоннах. Вычисления
      выполнены без округлений; напечатанные числа дают напечатанный результат с точностью до единицы последнего знака.
    en: >-
      Values are substituted in kilonewtons, metres, kilopascals and degrees, and masses in tonnes. Nothing is rounded
      in the computation; the printed numbers give each printed result to within one unit of its last digit.
  rounded:
    ru: В сводке, таблицах и выводах результаты округлены до трёх-четырёх значащих цифр.
    en: The summary, tables and conclusions round results to three or four digits.
  tonnes: {ru: "Силы в скобках даны в тонна-силах; 1 тс = {g} кН.", en: "Forces in brackets are in tonnes-force; 1 tf = {g} kN."}
  attached:
    ru: В PDF-файл отчёта вложены файл проекта со всеми комментариями, файлы данных и результаты.
    en: The report's PDF has the project file, with all its comments, the data files and the results attached.
  made_with:
    ru: Расчёт выполнен в программе calcsheet {version}; контрольная сумма исходных данных – {fingerprint}.
    en: Computed with calcsheet {version}; the fingerprint of the inputs is {fingerprint}.

provenance:
  rederived:
    ru: Пометка «выведено заново» означает, что формула не взята из источника дословно, а выведена из его допущений и формул.
    en: A formula marked “re-derived” is not taken from its source as printed, but derived from the source's assumptions and formulas.
    mark: {ru: выведено заново, en: re-derived}
  reconstructed:
    ru: >-
      Пометка «восстановлено» означает, что в имеющемся экземпляре источника формула или коэффициент утрачены; принят вид,
      согласующийся с его текстом и результатами, но возможны и другие прочтения.
    en: >-
      A formula or coefficient marked “reconstructed” is lost from the available copy of its source; the form used
      agrees with its text and any results that it gives, but other readings may exist.
    mark: {ru: восстановлено, en: reconstructed}
  extension:
    ru: Пометка «дополнение к методу» означает, что в источнике формулы нет и она добавлена разработчиками программы.
    en: A formula marked “extension” is not in the source; the program's authors added it.
    mark: {ru: дополнение к методу, en: extension}

chapter:
  assumptions: {ru: "Допущения и область применения:", en: "Assumptions and range of validity:"}
  same_assumptions:
    ru: Допущения и область применения те же, что в разделе {chapter}.
    en: The assumptions and range of validity are those of section {chapter}.
  same_assumptions_but:
    ru: Допущения и область применения те же, что в разделе {chapter}, кроме {items:пункта|пунктов} {items}.
    en: The assumptions and range of validity are those of section {chapter}, except for {items:item|items} {items}.
  shared_assumptions:
    ru: Действуют также допущения {items} раздела {chapter}.
    en: Assumptions {items} of section {chapter} also apply.
  more_assumptions: {ru: "Кроме того:", en: "In addition:"}
  same_method: {ru: "Метод описан в {chapters:разделе|разделах} {chapters}.", en: "See {chapters:section|sections} {chapters} for the method."}
  same_scheme: {ru: "Расчётная схема аналогична показанной на рисунке {n}.", en: "The scheme is like that of figure {n}."}
  same_reasoning: {ru: "Пояснения те же, что в разделе {chapter}.", en: "The explanation in section {chapter} applies."}
  same_inputs: {ru: "Как и в разделе {chapter}, принято: {values:semicolons}.", en: "As in section {chapter}, the inputs include {values:semicolons}."}
  other_inputs: {ru: "Кроме того, принято: {values:semicolons}.", en: "The others are: {values:semicolons}."}
  brief: {ru: Промежуточные вычисления не приводим., en: The intermediate steps are left out.}
  brief_with_marks:
    ru: "Промежуточные вычисления не приводим. В них по формулам с пометками найдены: {marks:semicolons}."
    en: "The intermediate steps are left out. Among them, marked formulas give: {marks:semicolons}."
  inputs: {ru: Данные для расчёта, en: Inputs}
  own_figures: {ru: "См. также {n:рисунок|рисунки} {n}.", en: "See also {n:figure|figures} {n}."}
  calculation: {ru: Расчёт, en: Calculation}
  checks: {ru: "Проверка {count:условия|условий}", en: "Design {count:check|checks}"}
  conclusion: {ru: Вывод, en: Conclusion}
  warning: {ru: "Замечание. {text}", en: "Warning. {text}"}

steps:
  stated: {ru: "{lead}: {stated}.", en: "{lead}: {stated}."}
  alone: {ru: "{stated}.", en: "{stated}."}
  again: {ru: "{lead} по формуле {number}", en: "{lead} by formula {number}"}
  again_aside: {ru: "{lead}, по формуле {number}", en: "{lead}, by formula {number}"}
  recalled: {ru: "По расчёту в разделе {chapter}: {values:semicolons}.", en: "As worked in section {chapter}: {values:semicolons}."}
  root: {ru: "Корень уравнения {root}. Проверка подстановкой", en: "The root is {root}. Check by substitution"}
  only_source: {ru: "По {text}", en: "By {text}"}
  aside: {ru: "({text})", en: "({text})"}
  legend: {ru: "{symbol} – {meaning}", en: "{symbol} – {meaning}"}
  legend_with_unit: {ru: "{symbol} – {meaning}, {unit}", en: "{symbol} – {meaning}, {unit}"}
  bare:
    ru: Формула эмпирическая; значения подставляют в указанных единицах.
    en: The formula is empirical, so the values must be in these units.
  measured:
    ru: Формула эмпирическая; значения подставляют в указанных единицах, единица результата – {unit}.
    en: The formula is empirical, so the values must be in these units; the result is in {unit}.

checks:
  in_words: {ru: "{title}. {reason}", en: "{title}. {reason}"}
  satisfied: {ru: Условие выполнено, en: The check is satisfied}
  failed: {ru: Условие не выполнено, en: The check is not satisfied}
  utilisation: {ru: "{verdict}; коэффициент использования {utilisation}", en: "{verdict}; utilisation {utilisation}"}

columns:
  input: {ru: Величина, en: Quantity}
  symbol: {ru: Обозначение, en: Symbol}
  value: {ru: Значение, en: Value}
  note: {ru: Примечание, en: Note}
  chapter: {ru: Раздел, en: Section}
  condition: {ru: Условие, en: Check}
  short_utilisation: {ru: $k_исп$, en: Util.}
  sides: {ru: Значения, en: Values}
  number: {ru: №, en: No.}
  calculation: {ru: Расчёт, en: Calculation}
  answers: {ru: Результаты, en: Results}
  governing: {ru: Определяющее условие, en: Governing check}
  verdict: {ru: Результат, en: Verdict}
  basis: {ru: Способ определения, en: Basis}

tables:
  thinned:
    ru: Показаны {shown} строк из {all}, взятые через равные промежутки; в расчёте учтены все.
    en: "{shown} of the {all} rows are shown, evenly spaced; the calculation uses them all."
  from_mass:
    ru: задана масса, она умножена на $g$ = {g} м/с²
    en: given as a mass, and multiplied by $g$ = {g} m/s²
  inputs:
    caption: {ru: Данные для расчёта, en: Inputs}
    lead: {ru: "Принятые в расчёте величины приведены в таблице {n}.", en: "Table {n} lists the values used."}
  other_inputs:
    caption: {ru: Данные для расчёта, en: Inputs}
    lead: {ru: "Остальные величины приведены в таблице {n}.", en: "Table {n} lists the others."}
  own:
    lead: {ru: "Данные приведены в таблице {n}.", en: "See table {n}."}
  overview:
    caption: {ru: Результаты расчётов и проверка условий, en: Results and design checks}
    lead:
      ru: Результаты и проверки сведены в таблицу {n}; коэффициент использования $k_исп$ – отношение проверяемой величины к её пределу.
      en: Table {n} lists the results and the checks; utilisation is the checked value over its limit.
  digest:
    caption: {ru: Результаты и определяющие условия по разделам, en: Results and governing checks by section}
    lead:
      ru: В таблице {n} для каждого расчёта дано условие с наибольшим коэффициентом использования $k_исп$ – отношением проверяемой величины к её пределу.
      en: For each calculation, table {n} gives the check with the highest utilisation, which is the checked value over its limit.
  results:
    caption: {ru: Результаты расчётов, en: Results}
    lead: {ru: "Основные результаты сведены в таблицу {n}.", en: "Table {n} lists the main results."}
  checks:
    caption: {ru: Проверка условий, en: Design checks}
    lead:
      ru: Проверки сведены в таблицу {n}; коэффициент использования $k_исп$ – отношение проверяемой величины к её пределу.
      en: Table {n} lists the checks; utilisation is the checked value over its limit.
  side_by_side:
    caption: {ru: Результаты разных расчётов одной сваи, en: Results of several calculations for one pile}
    lead:
      ru: Результаты, полученные для одной сваи разными способами, сопоставлены в таблице {n}.
      en: Table {n} sets side by side what different methods give for the same pile.

closing:
  conclusions: {ru: Заключение, en: Conclusions}
  opening: {ru: "{name} ({chapters:раздел|разделы} {chapters}).", en: "{name} ({chapters:section|sections} {chapters})."}
  pile: {ru: "Свая {name}, {section}, длиной {length}", en: "Pile {name}, {section}, {length} long"}
  pile_cap: {ru: "Ростверк {name} на {count} {count:свае|сваях|сваях} {pile}", en: "Pile cap {name} on {count} {count:pile|piles} {pile}"}
  pad: {ru: "Фундамент {name} с подошвой {width} × {length}", en: "Footing {name}, {width} × {length}"}
  strip: {ru: "Ленточный фундамент {name} шириной {width}", en: "Strip footing {name}, {width} wide"}
  where: {ru: " (раздел {chapter})", en: " (section {chapter})"}
  allowable: {ru: "Допускаемая нагрузка – {load}{where}.", en: "The allowable load is {load}{where}."}
  least_allowable: {ru: "Наименьшая из найденных допускаемых нагрузок – {load}{where}.", en: "The least allowable load found is {load}{where}."}
  answers: {ru: "{answers:upper}{where}.", en: "{answers:upper}{where}."}
  check: {ru: "«{title}»{where}", en: "“{title}”{where}"}
  unchecked: {ru: Расчётные условия не проверялись., en: Nothing was checked.}
  satisfied: {ru: При принятых параметрах проверенные условия выполнены., en: "As adopted, it satisfies the checks."}
  holds:
    ru: При принятых параметрах условие {check} выполнено с коэффициентом использования {utilisation}.
    en: As adopted, it satisfies the check {check}, with a utilisation of {utilisation}.
  governs:
    ru: При принятых параметрах проверенные условия выполнены; определяющее – {check} с коэффициентом использования {utilisation}.
    en: As adopted, it satisfies the checks; {check} governs, with a utilisation of {utilisation}.
  failed:
    ru: "Решение расчётом не обосновано: {count:не выполнено условие|не выполнены условия} {checks}."
    en: "The calculation does not support the design: the {count:check|checks} {checks} {count:is|are} not satisfied."
  outside:
    ru: Результаты {chapters:раздела|разделов} {chapters} получены вне условий применения метода.
    en: The results of {chapters:section|sections} {chapters} lie outside the method's conditions.
  has_warnings:
    ru: Результаты следует применять с учётом {count:замечания|замечаний} в {chapters:разделе|разделах} {chapters}.
    en: Read the results together with the {count:warning|warnings} in {chapters:section|sections} {chapters}.
  sources: {ru: Список использованных источников, en: References}

problems:
  glyphs:
    ru: в шрифте отчёта нет знаков {lacking}, в PDF вместо них будет «{box}»; замените их
    en: the report's font lacks {lacking}, so the PDF will show "{box}"; replace them
  template:
    ru: ошибка в шаблоне ({reason}); исправьте его
    en: the template failed ({reason}); correct it
  unknown_name:
    ru: в шаблоне использовано неизвестное имя «{name}»; доступные имена перечислены в docs/house-style.md
    en: the template uses the unknown name "{name}"; docs/house-style.md lists the names that exist
  unknown_template:
    ru: шаблона с таким именем в отчёте нет; {hint}
    en: the report has no template of this name; {hint}
  resource:
    ru: "оформление обращается к внешнему ресурсу «{url}»; вставьте его как data: URL или задайте в project.logo"
    en: 'the house style asks for the outside resource "{url}"; embed it as a data: URL, or give it as project.logo'
  broken_install:
    ru: "не удалось загрузить WeasyPrint ({reason}); установите calcsheet заново в чистое окружение"
    en: "WeasyPrint could not be loaded ({reason}); install calcsheet again in a clean environment"
  font_lost:
    ru: "шрифт отчёта не загрузился, и PDF не записан: с другим шрифтом формулы наложились бы друг на друга. Укажите в переменных TEMP и TMPDIR доступную для записи папку, в пути к которой только латинские буквы."
    en: "the report's font did not load, so no PDF was written: in another font the formulas would overlap. Set TEMP and TMPDIR to a writable folder whose path has only Latin letters."
  undrawable:
    ru: "не удалось нарисовать рисунок ({reason}); сохраните его как PNG"
    en: "the picture could not be drawn ({reason}); save it as PNG"
  no_pango:
    ru: "для PDF нужна библиотека Pango, а она не найдена. {remedy} Без неё работают «calcsheet solve», «--format docx» и «--format html»."
    en: 'PDF output needs the Pango library, which was not found. {remedy} "calcsheet solve", "--format docx" and "--format html" work without it.'
  install:
    linux:
      ru: "Установите её: «sudo apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0» (Debian, Ubuntu) или «sudo dnf install pango» (Fedora)."
      en: 'Install it with "sudo apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0" (Debian, Ubuntu) or "sudo dnf install pango" (Fedora).'
    macos:
      ru: "Выполните «brew install weasyprint»: команда установит и Pango. Если она уже есть, задайте переменную DYLD_FALLBACK_LIBRARY_PATH=/opt/homebrew/lib."
      en: 'Run "brew install weasyprint", which brings Pango. If it is there already, set DYLD_FALLBACK_LIBRARY_PATH=/opt/homebrew/lib.'
    windows:
      ru: 'Установите MSYS2 и в его оболочке UCRT64 выполните «pacman -S mingw-w64-ucrt-x86_64-pango». Если MSYS2 стоит не в C:\msys64, укажите его папку ucrt64\bin в переменной WEASYPRINT_DLL_DIRECTORIES.'
      en: 'Install MSYS2, and in its UCRT64 shell run "pacman -S mingw-w64-ucrt-x86_64-pango". If MSYS2 is not in C:\msys64, set WEASYPRINT_DLL_DIRECTORIES to its ucrt64\bin folder.'
