title: {ru: Расчёт по формулам автора, en: Calculation by the author's formulas}
summary:
  ru: Собственные формулы и проверки с контролем размерностей
  en: Your own formulas and checks, with their dimensions checked

inputs:
  given:
    ru: "исходные величины по обозначениям: «b: 1.8 м» или блок с пояснением"
    en: 'input values by symbol: "b: 1.8 m", or a block with a text'
    value: {ru: значение, en: the value}
    text: {ru: что означает величина, en: what the symbol means}
  steps:
    ru: шаги расчёта по порядку; каждый даёт результат
    en: the steps in order; each gives a result
    symbol:
      ru: обозначение латиницей, кириллицей или по-гречески; индекс пишется после «_»
      en: a Latin, Greek or Cyrillic symbol; "_" starts the subscript
    formula: {ru: правая часть формулы, en: the formula's right-hand side}
    unit: {ru: "единица результата; по умолчанию кН, м, кПа", en: "the result's unit; by default kN, m and kPa"}
    text: {ru: что означает результат, en: what the result means}
    source: {ru: откуда взята формула, en: where the formula comes from}
  checks:
    ru: проверки
    en: design checks
    name: {ru: имя проверки в файле результатов, en: the check's name in the results file}
    formula: {ru: "неравенство со знаком <=, <, >= или >", en: "an inequality with <=, <, >= or >"}
    text: {ru: название проверки в отчёте, en: the check's title in the report}
    source: {ru: откуда взято условие, en: where the condition comes from}
  results:
    ru: обозначения шагов, которые идут в сводку и вывод; по умолчанию проверяемые и не использованные далее
    en: symbols of the steps that go into the summary and the conclusion; by default, those checked or not used later

kinds:
  Formula: {ru: формула, en: formula}

text:
  purpose:
    ru: Формулы этого раздела и область их применения определены автором расчёта; размерности проверены программой.
    en: The formulas in this section and their range of validity are the author's; the program has checked their dimensions.
  label: {ru: "{what:upper}", en: "{what:upper}"}
  result: {ru: "{what:lower} {of:eq}", en: "{what:lower} {of:eq}"}

sections:
  steps: {ru: Расчёт, en: Calculation}

checks:
  named_in_ru: {ru: "{name}", en: "Condition {number}"}
  named_in_en: {ru: "Условие {number}", en: "{name}"}

warnings:
  unused-value:
    ru: "Задано, но не входит ни в одну формулу: {symbols:sym}."
    en: "Given, but used in no formula: {symbols:sym}."
  angle-in-unit:
    ru: >-
      В размерность величины {result:sym} входит угол ({unit}), и он подставлен в градусах. Если по смыслу формулы угол
      берётся в радианах, множитель при нём должен быть π/180°, со знаком градуса.
    en: >-
      The unit of {result:sym} holds an angle ({unit}), which is put in as degrees. If the formula means radians, the
      angle's factor must be π/180°, with the degree sign.
  mass-in-unit:
    ru: В размерность величины {result:sym} входит масса, а не сила. Если имелся в виду вес, задайте его в тс или кН.
    en: The unit of {result:sym} holds a mass, not a force. If a weight was meant, give it in tf or kN.

conclusions:
  results: {ru: "Получено: {results:semicolons}.", en: "The calculation gives: {results:semicolons}."}
  one_passed: {ru: Условие выполнено., en: The check is satisfied.}
  all_passed: {ru: Все условия выполнены., en: Every check is satisfied.}
  one_failed: {ru: "Не выполнена проверка {checks}.", en: "The check {checks} is not satisfied."}
  several_failed: {ru: "Не выполнены проверки {checks}.", en: "The checks {checks} are not satisfied."}

# The common messages, with the remedies that suit a formula which the engineer can change.
arithmetic:
  mixed_units:
    ru: складываются или сравниваются величины разной размерности ({left} и {right}); проверьте формулу и единицы
    en: quantities of different dimensions are added or compared ({left} and {right}); check the formula and the units
  exponent_has_unit:
    ru: показатель степени выражен в {unit}, а должен быть безразмерным; разделите его на величину той же размерности
    en: an exponent is in {unit}, but must be a pure number; divide it by a value of the same dimension
  needs_number:
    ru: аргумент {function} выражен в {unit}, а должен быть безразмерным; разделите его на величину той же размерности
    en: the argument of {function} is in {unit}, but must be a pure number; divide it by a value of the same dimension
  needs_angle:
    ru: >-
      аргументом {function} должен быть угол с единицей; задайте величину как «30 град» или «0.5 рад» и пишите
      {function}(phi) без множителя pi/180, а число радиан умножьте на «1 рад»
    en: >-
      {function} takes an angle; give its unit, as in "30 deg" or "0.5 rad", and write {function}(phi) with no factor of
      pi/180; multiply a number of radians by "1 rad"
  negative_root:
    ru: корень или дробная степень отрицательного числа {value}; проверьте знаки и значения
    en: a root or fractional power of the negative number {value}; check the signs and the values
  undefined:
    ru: функция {function} не определена при значении {value}; проверьте её аргумент
    en: "{function} is not defined at {value}; check its argument"
  overflow:
    ru: переполнение, результат слишком велик; проверьте степени, значения и единицы
    en: overflow, the result is too large to hold; check the powers, the values and their units

errors:
  pure_number: {ru: безразмерная величина, en: a pure number}
  nothing_to_do: {ru: "нет ни шагов, ни проверок; добавьте steps или checks", en: there is nothing to compute; add steps or checks}
  extreme_number:
    ru: число слишком велико или слишком мало для вычислений; проверьте его порядок
    en: a number is too large or too small to compute with; check its exponent
  wrong_unit:
    ru: размерность формулы ({found}) не соответствует единице результата ({unit}); исправьте формулу или unit
    en: the formula's dimension ({found}) does not fit the result's unit ({unit}); correct the formula or the unit
  converted_twice:
    ru: >-
      угол уже имеет единицу, и множитель pi/180 или 180/pi исказил бы его в 57 раз; удалите множитель (функции сами
      принимают и дают углы), а если нужно число радиан, пишите «phi * pi / 180 град»
    en: >-
      the angle already has its unit, so a factor of pi/180 or 180/pi would put it out by 57 times; remove the factor
      (functions take and give angles themselves) or, for a number of radians, write "phi * pi / 180 deg"
  angle_mismatch:
    ru: >-
      размерности различаются на угол ({left} и {right}), а радианы сами не сокращаются; угол как число радиан пишите
      «phi * pi / 180 град», а число как угол — с единицей, например «90 град» вместо pi/2 или «x * 1 рад»
    en: >-
      the dimensions differ by an angle ({left} and {right}), and radians do not cancel by themselves; for an angle as a
      number of radians write "phi * pi / 180 deg", and give a number that is an angle its unit, as in "90 deg" for pi/2 or "x * 1 rad"
  mass_mismatch:
    ru: >-
      размерности различаются как масса и вес ({left} и {right}); «т» и «кг» — единицы массы, силу пишите в «тс», «кгс»
      или «кН», а плотность умножьте на g
    en: >-
      the dimensions differ as a mass does from a weight ({left} and {right}); "t" and "kg" are masses, so write a force in
      "tf", "kgf" or "kN", and multiply a density by g
  bad_symbol:
    ru: «{name}» не годится как обозначение; начните с буквы и используйте до {limit} букв и цифр, а индекс пишите после «_»
    en: '"{name}" cannot be a symbol; begin with a letter, use up to {limit} letters and digits, and put a subscript after "_"'
  reserved_symbol:
    ru: имя «{name}» занято функцией или числом π; выберите другое обозначение
    en: the name "{name}" belongs to a function or to π; choose another symbol
  symbol_twice:
    ru: обозначение «{name}» уже задано в строке {line}; дайте этой величине другое
    en: the symbol "{name}" is already defined on line {line}; give this value another
  check_twice:
    ru: проверка «{name}» уже есть в строке {line}; дайте этой другое имя
    en: there is already a check "{name}" on line {line}; give this one another name
  unknown_symbol:
    ru: неизвестное обозначение «{name}» (его нет ни в given, ни в шагах выше); {hint}
    en: unknown symbol "{name}" (it is neither in given nor in a step above); {hint}
  unknown_result:
    ru: среди шагов нет «{name}»; {hint}
    en: no step has the symbol "{name}"; {hint}
  not_yet_defined:
    ru: величина «{name}» вычисляется только в строке {line}; используйте её в шагах после этой строки
    en: '"{name}" is not computed until line {line}; use it only in the steps below that one'
  unit_or_symbol:
    ru: «{name}» после числа может быть и единицей, и обозначением; поставьте « * » с пробелами или вынесите число с единицей в given
    en: '"{name}" after a number may be a unit or your symbol; write " * " with spaces, or move the number and its unit to given'
  power_of_unit:
    ru: неясно, возводится ли в степень число или только единица «{unit}»; поставьте скобки
    en: it is unclear whether the number is raised to the power, or only its unit "{unit}"; add brackets
  too_long:
    ru: формула слишком длинна (предел — {limit} чисел, обозначений и знаков); разбейте её на шаги
    en: the formula is too long (the limit is {limit} numbers, symbols and signs); split it into steps
  too_deep:
    ru: вложенность скобок и степеней превышает {limit}; разбейте формулу на шаги
    en: brackets and powers are nested more than {limit} deep; split the formula into steps
  bad_character:
    ru: знак «{text}» в формуле недопустим; используйте числа, обозначения, + - * / ^ и круглые скобки
    en: a formula cannot hold "{text}"; use numbers, symbols, + - * / ^ and round brackets
  equals_sign:
    ru: знак «=» в формуле не нужен; в шаге пишите только правую часть, а в проверке — <= или >=
    en: a formula has no "="; in a step write only the right-hand side, and in a check use <= or >=
  bad_reference:
    ru: ссылка записана неверно; пишите $$расчёт.результат, без пробелов
    en: this is not a reference; write $$calculation.result, with no spaces
  ambiguous_comma:
    ru: неясно, одно число «{text}» или два; пишите дробь через точку, а после запятой между аргументами ставьте пробел
    en: '"{text}" may be one number or two; write decimals with a point, and put a space after a comma between arguments'
  unclosed_bracket:
    ru: скобка не закрыта; закройте её, а формулу с запятой внутри {{…}} возьмите в кавычки
    en: a bracket is not closed; close it, and inside {{…}} put quotes round a formula that has a comma
  unopened_bracket:
    ru: лишняя закрывающая скобка после «{before}»; удалите её или добавьте открывающую
    en: the closing bracket after "{before}" has no opening one; remove it, or add the other
  stray_comma:
    ru: запятая после «{before}» стоит вне min и max; удалите её, а дробь пишите без пробела
    en: the comma after "{before}" is outside min and max; remove it, and write decimals with no space
  missing_operator:
    ru: между «{before}» и «{after}» нет знака действия; для умножения поставьте *
    en: there is no operator between "{before}" and "{after}"; to multiply, write *
  missing_operand:
    ru: после «{before}» нет числа или обозначения; допишите формулу
    en: no number or symbol follows "{before}"; complete the formula
  bad_start:
    ru: формула начинается со знака «{after}»; поставьте перед ним число или обозначение
    en: the formula begins with "{after}"; put a number or a symbol before it
  unknown_function:
    ru: "нет функции «{name}»; для умножения поставьте * перед скобкой, а функции есть такие: {names}"
    en: 'there is no function "{name}"; to multiply, write * before the bracket, or choose from: {names}'
  converts_angle:
    ru: "функция «{name}» не нужна, уберите её: угол несёт свою единицу; число радиан умножьте на «1 рад»"
    en: 'there is no need for "{name}", so leave it out: an angle carries its unit; multiply a number of radians by "1 rad"'
  which_logarithm:
    ru: "нет функции «{name}»; пишите «lg» для десятичного логарифма или «ln» для натурального"
    en: 'there is no function "{name}"; write "lg" for the decimal logarithm, or "ln" for the natural one'
  function_without_brackets:
    ru: у функции {name} нет аргумента в скобках; пишите {name}(…)
    en: "{name} has no argument in brackets; write {name}(…)"
  one_argument: {ru: "у функции {name} один аргумент; удалите лишние", en: "{name} takes one argument; remove the others"}
  several_arguments:
    ru: функции {name} нужно не меньше двух аргументов; перечислите их через запятую
    en: "{name} takes two or more arguments; part them with commas"
  not_a_condition:
    ru: в проверке нет знака сравнения; напишите неравенство, например «p <= R»
    en: the check compares nothing; write an inequality, such as "p <= R"
  two_conditions:
    ru: в проверке два знака сравнения; разделите её на две
    en: the check has two comparisons; split it into two checks
  condition_in_step:
    ru: сравнение «{after}» не может быть шагом расчёта; перенесите его в checks
    en: the comparison "{after}" cannot be a step; move it to checks
  condition_in_brackets:
    ru: сравнение «{after}» стоит внутри скобок; закройте их перед ним
    en: the comparison "{after}" is inside brackets; close them before it
