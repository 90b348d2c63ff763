# The chapter that `build --since` adds, and the values that `diff` prints.
title: {ru: Изменения по сравнению с предыдущим выпуском, en: Changes since the previous issue}

values:
  absent: {ru: —, en: —}
  "null": {ru: не существует, en: does not exist}
  default: {ru: "{of} (по умолчанию)", en: "{of} (default)"}
  in_unit: {ru: "{number} {unit}", en: "{number} {unit}"}
  list: {ru: "{of:semicolons}", en: "{of:semicolons}"}
  rise: {ru: "+{percent}\u00a0%", en: "+{percent}%"}
  fall: {ru: "{percent}\u00a0%", en: "{percent}%"}
  satisfied: {ru: выполнено, en: satisfied}
  not_satisfied: {ru: НЕ ВЫПОЛНЕНО, en: NOT SATISFIED}
  verdict: {ru: "{verdict} ({utilisation})", en: "{verdict} ({utilisation})"}
  reference: {ru: "{what} ({where:lower})", en: "{what} ({where:lower})"}
  appeared: {ru: появилось, en: new}
  gone: {ru: снято, en: no longer given}

text:
  compared:
    ru: Расчёт сопоставлен с {issue} (контрольная сумма исходных данных {fingerprint}, calcsheet {version}).
    en: The calculation is compared with {issue} (input fingerprint {fingerprint}, calcsheet {version}).
  dated_issue: {ru: "выпуском от {date}", en: "the issue of {date}"}
  undated_issue: {ru: предыдущим выпуском, en: the previous issue}
  same_verdicts: {ru: Выводы проверок не изменились., en: No check has changed its verdict.}
  same_inputs: {ru: Исходные данные расчётов не изменились., en: The inputs of the calculations have not changed.}
  same_results: {ru: Результаты расчётов не изменились., en: The results have not changed.}
  presentation:
    ru: Изменены реквизиты, пояснения или оформление отчёта; на результаты это не влияет.
    en: The report's title block, notes or styling have changed, which has no bearing on the results.
  unexplained:
    ru: Результаты изменились при тех же исходных данных; причину следует искать в различии версий программы.
    en: The results have changed although the inputs have not; the cause is to be sought in the program's versions.
  new_warning: {ru: "{where}, новое предупреждение. {message}", en: "{where} has a new warning. {message}"}
  warnings_gone:
    ru: "{where}: {count:снято|сняты|снято} {count} {count:предупреждение|предупреждения|предупреждений} предыдущего выпуска."
    en: "{where} no longer has {count} of the previous issue's warnings."

tables:
  verdicts:
    caption: {ru: Изменившиеся выводы проверок, en: Verdicts that changed}
    lead:
      ru: Проверки, выводы которых изменились, приведены в таблице {n}; в скобках указан коэффициент использования.
      en: Table {n} lists the checks whose verdict has changed, with the utilisation in brackets.
  inputs:
    caption: {ru: Изменения исходных данных, en: Inputs that changed}
    lead: {ru: "Изменения исходных данных приведены в таблице {n}.", en: "Table {n} lists the inputs that have changed."}
  results:
    caption: {ru: Изменения результатов, en: Results that changed}
    lead: {ru: "Изменения результатов приведены в таблице {n}.", en: "Table {n} lists the results that have changed."}

columns:
  calculation: {ru: Расчёт, en: Calculation}
  subject: {ru: Объект, en: Subject}
  check: {ru: Условие, en: Check}
  input: {ru: Параметр, en: Input}
  result: {ru: Результат, en: Result}
  old: {ru: Было, en: Was}
  new: {ru: Стало, en: Now}
  change: {ru: Изменение, en: Change}

subjects:
  project: {ru: Объект, en: Project}
  site: {ru: Площадка, en: Site}
  layer: {ru: "Слой\u00a0{number}", en: "Layer\u00a0{number}"}
  element: {ru: "Элемент {name}", en: "Element {name}"}
  borehole: {ru: "Скважина {name}", en: "Borehole {name}"}
  borehole_layer: {ru: "Скважина {name}, слой\u00a0{number}", en: "Borehole {name}, layer\u00a0{number}"}
  foundation: {ru: "Фундамент {name}", en: "Foundation {name}"}
  pile: {ru: "Свая {name}", en: "Pile {name}"}
  equipment: {ru: "Оборудование {name}", en: "Equipment {name}"}
  chapter: {ru: "Раздел\u00a0{chapter}", en: "Section\u00a0{chapter}"}
  dropped_calculation: {ru: "Исключённый расчёт «{name}»", en: "Dropped calculation “{name}”"}

labels:
  calculation: {ru: Расчёт целиком, en: The whole calculation}
  borehole: {ru: Скважина целиком, en: The whole borehole}
  of_state: {ru: "{of} ({state}\u00a0группа)", en: "{of} (limit state\u00a0{state})"}
  capitalised: {ru: "{of:upper}", en: "{of:upper}"}
  within: {ru: "{outer}: {inner}", en: "{outer}: {inner}"}
  item: {ru: "{of}, № {number}", en: "{of}, no.\u00a0{number}"}
  utilisation: {ru: "Коэффициент использования: {of:lower}", en: "Utilisation: {of:lower}"}

# Inputs of calculations whose own descriptions speak of the project file, which a report's reader has not seen.
keys:
  pile: {ru: свая, en: pile}
  foundation: {ru: фундамент, en: foundation}
  boreholes: {ru: скважина, en: borehole}
  hammer: {ru: молот, en: hammer}
  tamper: {ru: трамбовка, en: tamper}
  layer: {ru: слой, en: layer}
  calibration: {ru: "расчёт, по которому выполнена калибровка", en: calculation used for calibration}
  given:
    ru: исходная величина
    en: given value
    text: {ru: описание, en: description}
  steps:
    ru: шаг
    en: step
    symbol: {ru: обозначение, en: symbol}
    formula: {ru: формула, en: formula}
  checks:
    ru: проверка
    en: check
    name: {ru: имя, en: name}
    formula: {ru: условие, en: condition}

site:
  x: {ru: координата x, en: coordinate x}
  y: {ru: координата y, en: coordinate y}
  layers:
    id: {ru: номер слоя или ИГЭ, en: label or element}
    name: {ru: наименование грунта, en: the soil's name}

# Values that are words, and that common.yaml lacks.
choices:
  given: {ru: имеется, en: given}
  none: {ru: не вскрыты, en: none met}
  "true": {ru: да, en: "yes"}
  "false": {ru: нет, en: "no"}
