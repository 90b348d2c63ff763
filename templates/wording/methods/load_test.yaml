include: [field_tests]
title: {ru: Несущая способность сваи по статическому испытанию, en: Pile capacity from a static load test}
chapter:
  ru: Статическое испытание {pile}
  en: Static load test of {pile}
  numbered: {ru: "Статическое испытание № {number} {pile}", en: "Static load test {number} of {pile}"}
summary:
  ru: Несущая способность сваи по статическому испытанию по СП 24.13330; справочно – по Чину и Дэвиссону
  en: A pile's capacity from a static load test to SP 24.13330, with Chin's and Davisson's loads for information

inputs:
  measured:
    ru: "журнал испытания: отсчёты по порядку, включая выдержки и разгрузки"
    en: "the test's record: its readings in order, holds and unloading included"
    load: {ru: нагрузка на сваю, en: load on the pile}
    settlement: {ru: осадка от начала испытания, en: settlement since the test began}
  settlement_limit:
    ru: предельная средняя осадка фундамента проектируемого сооружения
    en: limit on the mean settlement of the designed structure's foundation
  pile:
    ru: испытанная свая из раздела piles; добавляет схему и нагрузку по Дэвиссону
    en: the tested pile, defined under piles; adds the scheme and Davisson's load
  plunged:
    ru: на последней ступени осадка непрерывно росла без увеличения нагрузки (срыв сваи)
    en: on the last step the pile kept sinking with no increase of load
  chin_from:
    ru: наименьшая нагрузка, входящая в подбор по Чину; по умолчанию половина наибольшей
    en: the smallest load in Chin's fit; by default, half the largest
  computed_capacity:
    ru: несущая способность по расчёту; нужна для проверки, если в испытании не достигнута заданная осадка
    en: the computed capacity; a check needs it where the test did not reach the code's settlement

facts:
  plunged: {ru: срыв сваи на последней ступени, en: plunging on the last step}

text:
  of_pile: {ru: сваи, en: the pile}
  of_named_pile: {ru: "сваи {name}", en: "pile {name}"}
  purpose:
    ru: >-
      Определяем несущую способность {pile} по результатам испытания статической вдавливающей нагрузкой
      в соответствии с СП 24.13330.2021 {source}.
    en: This section finds the capacity of {pile} from a static compression test, in accordance with SP 24.13330.2021 {source}.
  plunged: {ru: отмечен, en: observed}
  not_plunged: {ru: не отмечен, en: not reported}
  step_column:
    ru: Номер ступени указан у отсчётов, образующих кривую первого нагружения; остальные отсчёты в расчёт не входят.
    en: A step number marks the readings that form the first-loading curve; the others are not used.
  summarised:
    ru: >-
      Журнал содержит {readings} {readings:отсчёт|отсчёта|отсчётов} и приведён в сокращении: только кривая первого
      нагружения ({steps} {steps:ступень|ступени|ступеней}). При её построении обработаны все отсчёты.
    en: >-
      The record has {readings} readings and is summarised by its first-loading curve of {steps} {steps:step|steps}.
      Every reading was processed to obtain that curve.
  reached:
    ru: Эта осадка достигнута между ступенями {before} и {after}; нагрузку находим интерполяцией.
    en: This settlement is reached between steps {before} and {after}, and the load is interpolated.
  reached_at_once:
    ru: Эта осадка достигнута уже на первой ступени; нагрузку находим интерполяцией от начала координат (ступень 0).
    en: This settlement is reached on the very first step, and the load is interpolated from the origin (step 0).
  plunged_rule:
    ru: До срыва сваи на ступени {step} ({P}) эта осадка не достигнута, поэтому принимаем нагрузку предыдущей ступени.
    en: This settlement was not reached before the pile plunged on step {step} ({P}), so the previous step's load is taken.
  not_reached:
    ru: Эта осадка не достигнута (на последней ступени – {s}), поэтому принимаем наибольшую нагрузку испытания.
    en: This settlement was not reached (the last step gave {s}), so the test's largest load is taken.
  plunge_signs:
    jump:
      ru: приращение осадки на единицу нагрузки выросло в пять раз и более
      en: the settlement for each unit of load grew fivefold or more
    load_falls: {ru: "нагрузка падала, а осадка росла", en: the load fell while the settlement grew}
    remark: {ru: срыв упомянут в журнале, en: the record's own text mentions one}
    keeps_sinking: {ru: осадка за время выдержки не затухала, en: the settlement did not slow during the hold}
  for_information:
    ru: Следующие оценки сводом правил не предусмотрены; приводим их для сравнения и в проверках не используем.
    en: The criteria below are not in the code. They are given for comparison, and no check uses them.
  davisson:
    ru: >-
      По Дэвиссону предельная нагрузка отвечает пересечению кривой испытания с прямой $s = x + c·P$, то есть с линией
      упругого сжатия ствола, смещённой на величину $x$.
    en: >-
      Davisson's load is where the test curve meets the line $s = x + c·P$, which is the shaft's elastic shortening
      offset by $x$.
  davisson_bulbs: {ru: Прямую строим по размерам ствола без уширений., en: "The line is that of the shaft, without its bulbs."}
  davisson_not_met:
    ru: Кривая испытания этой прямой не достигает, и нагрузка по Дэвиссону не определяется.
    en: The test curve does not reach this line, so there is no Davisson load.
  chin:
    ru: >-
      По методу Чина – Конднера кривую испытания считаем гиперболой: отношение $y = s/P$ линейно зависит от осадки, а величина, обратная
      наклону прямой, равна предельной нагрузке (асимптоте гиперболы). Это экстраполяция за пределы испытания. Прямую подбираем методом
      наименьших квадратов по ступеням с ненулевой осадкой и нагрузкой не менее {start} ({choice}).
    en: >-
      The Chin–Kondner method treats the curve as a hyperbola: $y = s/P$ is linear in the settlement, and the inverse of that
      line's slope is the ultimate load (the hyperbola's asymptote). This extrapolates beyond the test. The line is fitted by least squares to the
      steps with non-zero settlement and a load of at least {start} ({choice}).
  chin_given: {ru: граница задана, en: as given}
  chin_half: {ru: половина наибольшей, en: half the largest}
  chin_too_few:
    ru: Среди них нет двух ступеней с разной осадкой, и нагрузка по Чину не определяется.
    en: No two such steps differ in settlement, so there is no Chin load.
  chin_no_asymptote:
    ru: Отношение $s/P$ с осадкой не растёт, поэтому асимптоты нет и нагрузка по Чину не определяется.
    en: The ratio $s/P$ does not grow with settlement, so there is no asymptote and no Chin load.
  chin_sums:
    ru: "Число ступеней в подборе – {count}; приводим только суммы: {S_1:eq}; {S_2:eq}; {S_3:eq}; {S_4:eq}."
    en: "The fit has many steps ({count}), so only their sums are given: {S_1:eq}; {S_2:eq}; {S_3:eq}; {S_4:eq}."
  chin_fitted: {ru: учтённые ступени, en: steps used}
  chin_left_out: {ru: неучтённые ступени, en: steps left out}
  chin_line: {ru: подобранная прямая, en: fitted line}
  first_loading: {ru: первое нагружение, en: first loading}
  whole_record: {ru: все отсчёты, en: every reading}
  thinned_record: {ru: отсчёты (прорежены), en: readings (thinned)}
  davisson_line: {ru: прямая Дэвиссона, en: offset line (Davisson)}
  load_axis: {ru: "Нагрузка $P$, кН", en: "Load $P$, kN"}
  compliance_axis: {ru: "$y = s/P$, мм/кН", en: "$y = s/P$, mm/kN"}
  largest_load_mark: {ru: "наибольшая нагрузка {P}", en: "largest load {P}"}
  settlement_mark: {ru: "осадка головы {s}", en: "head settlement {s}"}
  basis_reached: {ru: Статическое испытание, en: Static load test}
  basis_plunged: {ru: Статическое испытание до срыва, en: Static load test to plunging}
  basis_not_reached: {ru: Статическое испытание (наибольшая нагрузка), en: Static load test (largest load)}

assumptions:
  first_loading:
    ru: >-
      Расчёт ведём по кривой первого нагружения; на каждой ступени принимаем осадку в конце выдержки. Отсчёты при
      разгрузке и повторном нагружении не учитываем.
    en: >-
      The calculation uses the first-loading curve, with the settlement at the end of each hold. Readings on
      unloading and reloading are not used.
  stabilised:
    ru: >-
      Считаем, что испытание выполнено по ГОСТ 5686 (п. 7.3.2) и на каждой ступени достигнута условная стабилизация, при
      которой $ζ$ = 0,2: не более 0,1 мм за 1 ч, а при глинистых грунтах от мягкопластичных до текучих под нижним концом –
      за 2 ч. Между ступенями осадку считаем изменяющейся линейно.
    en: >-
      The test is taken to follow GOST 5686 (clause 7.3.2), with each step held until the settlement slowed as $ζ$ = 0.2
      requires: to 0.1 mm in 1 h, or in 2 h where the toe is on soft to liquid clayey soil. Between steps the settlement is
      taken to vary linearly.
  new_building:
    ru: >-
      Предельную осадку принимаем как для нового строительства; ограничение для реконструируемых сооружений (примечание к
      формуле (7.21)) не вводим.
    en: >-
      The limit on settlement is that for a new structure. The further limit for a reconstruction (note to formula 7.21)
      is not applied.
  coarse_steps:
    ru: >-
      Ступени нагрузки крупнее 1/10 предельного сопротивления (примечание 2 к п. 7.3.5), поэтому интерполяция между ними
      приближённая.
    en: The load steps exceed 1/10 of the ultimate resistance (note 2 to clause 7.3.5), so the interpolation is approximate.

sections:
  record: {ru: Результаты испытания, en: Test record}
  other_criteria: {ru: Другие критерии предельной нагрузки (справочно), en: Other failure criteria (for information)}

symbols:
  s_u,mt: {ru: предельная средняя осадка фундамента сооружения, en: limit on the foundation's mean settlement}
  ζ: {ru: коэффициент перехода от осадки фундамента к осадке сваи при испытании, en: conversion factor from foundation settlement to test settlement}
  s_cr:
    ru: осадка, при которой определяют предельное сопротивление
    en: settlement at which the ultimate resistance is read
    symbol: {ru: s_кр}
    lead:
      ru: Осадка, при которой определяют предельное сопротивление (не более 40 мм)
      en: Settlement at which the ultimate resistance is read (at most 40 mm)
  P: {ru: нагрузка, en: load}
  s: {ru: осадка, en: settlement}
  P_k: {ru: "нагрузка на ступени {step}", en: "load at step {step}"}
  s_k: {ru: "осадка на ступени {step}", en: "settlement at step {step}"}
  Δ_k: {ru: "разность осадок по прямой и по испытанию на ступени {step}", en: "gap between the line and the test curve at step {step}"}
  s_N: {ru: осадка по испытанию при расчётной нагрузке, en: settlement in the test under the design load}
  F_d,c: {ru: несущая способность по расчёту, en: computed capacity, symbol: {ru: "F_d,расч"}}
  k: {ru: отношение результата испытания к несущей способности по расчёту, en: ratio of the tested resistance to the computed capacity}
  c: {ru: упругая податливость ствола, en: elastic compliance of the shaft}
  x:
    ru: смещение прямой
    en: offset of the line
    lead:
      ru: Смещение прямой (3,8 мм плюс 1/120 поперечного размера ствола)
      en: Offset of the line (3.8 mm plus 1/120 of the shaft's width)
  P_D: {ru: предельная нагрузка по Дэвиссону, en: Davisson's load, symbol: {ru: P_Д}}
  P_f: {ru: наименьшая нагрузка в подборе по Чину, en: smallest load in Chin's fit, symbol: {ru: P_нач}}
  n: {ru: число ступеней в подборе, en: number of steps in the fit}
  y: {ru: отношение осадки к нагрузке, en: settlement over load}
  S_1: {ru: сумма значений $s$, en: sum of $s$}
  S_2: {ru: сумма значений $y$, en: sum of $y$}
  S_3: {ru: сумма значений $s^2$, en: sum of $s^2$}
  S_4: {ru: сумма значений $s·y$, en: sum of $s·y$}
  C_1: {ru: наклон прямой, en: slope of the line}
  P_C: {ru: предельная нагрузка по Чину, en: Chin's load, symbol: {ru: P_Ч}}

columns:
  reading: {ru: Отсчёт, en: Reading}
  step: {ru: Ступень, en: Step}
  load: {ru: Нагрузка $P$, en: Load $P$}
  settlement: {ru: Осадка $s$, en: Settlement $s$}
  P: {ru: $P$, en: $P$}
  s: {ru: $s$, en: $s$}
  y: {ru: $y = s/P$, en: $y = s/P$}
  s²: {ru: $s^2$, en: $s^2$}
  s·y: {ru: $s·y$, en: $s·y$}

tables:
  record:
    caption: {ru: Журнал испытания, en: Readings of the test}
    lead: {ru: "Отсчёты приведены в таблице {n} в порядке их снятия.", en: "Table {n} gives the readings in the order taken."}
  steps:
    caption: {ru: Осадки по ступеням нагружения, en: Settlement at each load step}
    lead: {ru: "Осадки в конце каждой ступени приведены в таблице {n}.", en: "Table {n} gives the settlement at the end of each step."}
  chin:
    caption: {ru: Данные для подбора прямой по Чину, en: Data for Chin's fit}
    lead:
      ru: Суммы $S_1$–$S_4$ вычислены в таблице {n}; при подстановке в формулу миллиметры переводим в метры.
      en: Table {n} gives the sums $S_1$ to $S_4$; in the formula, millimetres are converted to metres.

figures:
  scheme:
    caption: {ru: "Схема статического испытания сваи {pile}", en: "Static load test of pile {pile}"}
  record:
    caption: {ru: "График испытания {pile} статической нагрузкой", en: "Load–settlement record of {pile}"}
    lead: {ru: "График испытания показан на рисунке {n}.", en: "Figure {n} shows the record."}
  chin:
    caption: {ru: Подбор прямой по Чину, en: Chin's fit}
    lead: {ru: "Подобранная прямая показана на рисунке {n}.", en: "Figure {n} shows the fit."}

checks:
  test_load:
    ru: Нагружение до полуторной несущей способности по расчёту
    en: Loading to 1.5 times the computed capacity

results:
  design_settlement: {ru: Осадка по испытанию при расчётной нагрузке, en: Settlement in the test under the design load}
  chin_load: {ru: Нагрузка по Чину (справочно), en: Chin's load (for information)}
  davisson_load: {ru: Нагрузка по Дэвиссону (справочно), en: Davisson's load (for information)}

warnings:
  settlement-not-reached:
    ru: >-
      Осадка {s} в испытании не достигнута, и за предельное сопротивление принята наибольшая нагрузка {P}: она не меньше
      полуторной несущей способности по расчёту (п. 7.3.5).
    en: >-
      The test did not reach a settlement of {s}, so its largest load, {P}, is taken as the ultimate resistance: it is at
      least 1.5 times the computed capacity (clause 7.3.5).
    short:
      ru: >-
        Осадка {s} в испытании не достигнута, а наибольшая нагрузка {P} меньше полуторной несущей способности по расчёту,
        поэтому п. 7.3.5 не позволяет принять её за предельное сопротивление. Нужно испытание большей нагрузкой.
      en: >-
        The test did not reach a settlement of {s}, and its largest load, {P}, is under 1.5 times the computed capacity, so
        clause 7.3.5 does not let it stand as the ultimate resistance. A test to a larger load is needed.
    unknown:
      ru: >-
        Осадка {s} в испытании не достигнута. Наибольшую нагрузку {P} п. 7.3.5 позволяет принять за предельное
        сопротивление, только если она не меньше полуторной несущей способности по расчёту; задайте computed_capacity.
      en: >-
        The test did not reach a settlement of {s}. Clause 7.3.5 lets its largest load, {P}, stand as the ultimate
        resistance only if it is at least 1.5 times the computed capacity; give computed_capacity.
  not-the-computed-capacity:
    ru: >-
      Наибольшую нагрузку п. 7.3.5 сравнивает с несущей способностью этой же сваи по формулам подраздела 7.2, а из раздела
      {chapter} взята другая величина. Укажите в computed_capacity результат capacity её расчёта методом pile_capacity.
    en: >-
      Clause 7.3.5 compares the largest load with the same pile's capacity by the formulas of subsection 7.2, but another
      value is taken from section {chapter}. Refer computed_capacity to the capacity of its pile_capacity calculation.
  looks-like-plunge:
    ru: >-
      Ступень {step} похожа на срыв сваи: {sign}. При срыве предельное сопротивление не больше нагрузки предыдущей
      ступени, {P} (п. 7.3.5). Укажите plunged: true или plunged: false.
    en: >-
      Step {step} looks like a plunge: {sign}. If the pile plunged, its ultimate resistance is at most the previous
      step's {P} (clause 7.3.5). Give plunged: true or plunged: false.
    decisive:
      ru: >-
        Ступень {step} похожа на срыв сваи: {sign}. При срыве принимают нагрузку предыдущей ступени, {P} (п. 7.3.5), и
        проверка не выполняется. Укажите plunged: true или plunged: false.
      en: >-
        Step {step} looks like a plunge: {sign}. If the pile plunged, the previous step's {P} is taken (clause 7.3.5), and
        the check fails. Give plunged: true or plunged: false.
  reached-on-first-step:
    ru: Осадка {s} достигнута уже на первой ступени ({P}). Ступени нагрузки слишком велики, и несущая способность определена приближённо.
    en: The settlement of {s} was reached on the very first step ({P}). The steps are too large, so the capacity is approximate.
  settlement-decreases:
    ru: На ступени {step} ({P}) осадка меньше, чем на предыдущей. Проверьте журнал; осадки должны отсчитываться от начала испытания.
    en: At step {step} ({P}) the settlement is less than at the step before. Check the record; settlements must be counted from the start of the test.
  settlement-off-curve:
    ru: >-
      Вне кривой первого нагружения, при нагрузке {P}, осадка достигла {reached}, то есть не менее {s}. Если это срыв
      сваи, несущая способность завышена, и расчёт следует повторить с учётом срыва.
    en: >-
      Off the first-loading curve, under {P}, the settlement came to {reached}, which is at least {s}. If the pile
      plunged, the capacity is overstated, and the calculation should be repeated with plunging stated.

conclusions:
  reached:
    ru: По статическому испытанию несущая способность {pile} при осадке {s} составляет {F_d}, допускаемая нагрузка – {allowable}.
    en: From the static test, the capacity of {pile} at a settlement of {s} is {F_d}, and its allowable load {allowable}.
  plunged:
    ru: По статическому испытанию несущая способность {pile} (ступень перед срывом) составляет {F_d}, допускаемая нагрузка – {allowable}.
    en: From the static test, the capacity of {pile} (the step before it plunged) is {F_d}, and its allowable load {allowable}.
  not_reached:
    ru: >-
      При статическом испытании {pile} осадка {s} не достигнута; по наибольшей нагрузке несущая способность составляет
      {F_d}, допускаемая нагрузка – {allowable}.
    en: >-
      The static test of {pile} did not reach a settlement of {s}; by its largest load, the capacity is {F_d} and the
      allowable load {allowable}.
  least:
    ru: >-
      В этом статическом испытании предельное сопротивление {pile} составило {F_u}. По наименьшему из испытаний несущая
      способность равна {F_d}, допускаемая нагрузка – {allowable}.
    en: >-
      In this static test the ultimate resistance of {pile} is {F_u}. By the least of the tests, its capacity is {F_d}
      and its allowable load {allowable}.
  against_computed:
    ru: Отношение результата испытания к несущей способности по расчёту ({F_c}) равно {k}.
    en: The test's result is {k} times the computed capacity of {F_c}.
  loaded_enough:
    ru: Оно не меньше 1,5, и наибольшую нагрузку допускается принять за несущую способность.
    en: That is at least 1.5, so the largest load may be taken as the capacity.
  not_loaded_enough:
    ru: "Оно меньше 1,5: испытание прекращено раньше, чем требует свод правил, и эти значения приведены справочно."
    en: "That is less than 1.5: the test was stopped earlier than the code requires, and these values are for information only."

errors:
  no_load:
    ru: в журнале нет ни одного отсчёта с ненулевой нагрузкой; проверьте таблицу measured
    en: the record has no reading with a load above zero; check the measured table
  plunged_at_once:
    ru: свая сорвалась на первой же ступени, и предыдущей нагрузки нет; добавьте в measured более ранние ступени
    en: the pile plunged on its very first step, so there is no earlier load to take; add the earlier steps to measured
  no_computed_capacity:
    ru: >-
      заданная сводом правил осадка не достигнута, а наибольшую нагрузку {P} можно принять за несущую способность, только
      если она не меньше полуторной расчётной; задайте computed_capacity или, если свая сорвалась, plunged: true
    en: >-
      the code's settlement was not reached, and the largest load of {P} counts as the capacity only if it is at least
      1.5 times the computed one; give computed_capacity, or plunged: true if the pile plunged
