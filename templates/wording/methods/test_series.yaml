include: [series, field_tests]
title: {ru: Несущая способность свай по серии испытаний, en: Pile capacity from a series of tests}
chapter: {ru: "Несущая способность свай {pile} по серии испытаний", en: "Capacity of piles {pile} from a series of tests"}
summary:
  ru: Несущая способность по нескольким статическим или динамическим испытаниям свай по СП 24.13330
  en: Capacity from several static or dynamic pile tests, to SP 24.13330

inputs:
  results:
    ru: предельные сопротивления испытанных свай – числа или ссылки на результат capacity их испытаний
    en: ultimate resistances of the tested piles, as numbers or as references to their tests' capacity
  kind: {ru: "вид испытаний: статические или динамические", en: the kind of the tests}
  pile: {ru: "свая из раздела piles, к которой относятся испытания", en: the pile under piles that was tested}

choices:
  static: {ru: статические, en: static}
  dynamic: {ru: динамические, en: dynamic}

text:
  purpose:
    ru: Определяем несущую способность сваи по результатам {kind} (число свай – {count}) в соответствии с СП 24.13330.2021 {source}.
    en: This section finds the pile's capacity from {kind} of {count} {count:pile|piles}, in accordance with SP 24.13330.2021 {source}.
  static_tests: {ru: статических испытаний, en: static tests}
  dynamic_tests: {ru: динамических испытаний, en: dynamic tests}
  static_basis: {ru: Серия статических испытаний, en: Series of static tests}
  dynamic_basis: {ru: Серия динамических испытаний, en: Series of dynamic tests}
  from_chapter: {ru: "раздел {chapter}", en: "section {chapter}"}
  test_mark: {ru: "Испытание {number}", en: "Test {number}"}
  limit_mark: {ru: $F_u$, en: $F_u$}
  force_axis: {ru: "Сила, кН", en: "Force, kN"}

assumptions:
  like_piles:
    ru: Считаем, что одинаковые сваи испытаны по ГОСТ 5686 в одинаковых грунтовых условиях и что в расчёт включены все испытания.
    en: Like piles are taken to have been tested to GOST 5686 in like ground, and every test to be included.
  static_limits:
    ru: Частные значения предельного сопротивления должны быть определены по п. 7.3.5.
    en: The individual ultimate resistances must be those of clause 7.3.5.
  dynamic_limits:
    ru: Частные значения предельного сопротивления должны быть определены по п. 7.3.7, то есть для забивных свай длиной до 20 м.
    en: The individual ultimate resistances must be those of clause 7.3.7, which is for driven piles up to 20 m long.
  compression:
    ru: Рассматриваем вдавливающую нагрузку. Прочность сваи по материалу не проверяем.
    en: The load is compressive. The strength of the pile's material is not checked.

columns:
  test: {ru: Испытание, en: Test}
  F_u: {ru: Предельное сопротивление $F_u$, en: Ultimate resistance $F_u$}
  origin: {ru: Где определено, en: Found in}

tables:
  results:
    caption: {ru: Результаты испытаний, en: Results of the tests}
    lead: {ru: "Частные значения предельного сопротивления приведены в таблице {n}.", en: "Table {n} gives the individual ultimate resistances."}

figures:
  scheme:
    caption: {ru: "Испытанная свая {pile}", en: "Tested pile {pile}"}
    lead: {ru: "Испытанная свая показана на рисунке {n}.", en: "Figure {n} shows the tested pile."}
  results:
    caption: {ru: Результаты испытаний и принятая несущая способность, en: The test results and the capacity adopted}
    lead:
      ru: На рисунке {n} крайние результаты сопоставлены с несущей способностью.
      en: Figure {n} sets the lowest and the highest results beside the capacity.

warnings:
  test-left-out:
    ru: >-
      Испытание сваи {pile} из раздела {chapter} дало лишь {F_u}, но в серию не включено, а п. 7.3.4 учитывает все
      испытания одинаковых свай. Включите его или, если грунты различны, задайте эту сваю под другим именем.
    en: >-
      The test of pile {pile} in section {chapter} gave only {F_u} and is not in the series, though clause 7.3.4 counts every
      test of like piles. Include it or, if the ground differs, define that pile under another name.
  not-a-test:
    static:
      ru: >-
        Значение {name} (раздел {chapter}) не является предельным сопротивлением по статическому испытанию (п. 7.3.5).
        Исключите его из серии или исправьте kind.
      en: >-
        The value {name} (section {chapter}) is not the ultimate resistance of a static test (clause 7.3.5). Take it
        out of the series, or correct kind.
    dynamic:
      ru: >-
        Значение {name} (раздел {chapter}) не является предельным сопротивлением по динамическому испытанию (п. 7.3.7).
        Исключите его из серии или исправьте kind.
      en: >-
        The value {name} (section {chapter}) is not the ultimate resistance of a dynamic test (clause 7.3.7). Take it
        out of the series, or correct kind.
  piles-differ:
    ru: Свая {other} (раздел {chapter}) отличается от сваи {pile} видом или размерами, а п. 7.3.4 объединяет только одинаковые сваи. Разделите серию.
    en: Pile {other} (section {chapter}) differs from pile {pile} in type or size, and clause 7.3.4 combines only like piles. Divide the series.
  test-below-allowable:
    ru: Наименьшее предельное сопротивление {F_u} ниже допускаемой нагрузки {allowable}. Проверьте, в тех же ли грунтах находится эта свая.
    en: The least ultimate resistance, {F_u}, is below the allowable load of {allowable}. Check whether that pile is in the same ground.

conclusions:
  capacity:
    ru: По результатам {kind} (число свай – {count}) несущая способность составляет {F_d}, допускаемая нагрузка – {allowable}.
    en: From {kind} of {count} {count:pile|piles}, the capacity is {F_d} and the allowable load {allowable}.
  unproven:
    ru: Условия обработки серии не соблюдены, поэтому несущая способность при расчётной нагрузке {N} не подтверждена.
    en: The series does not meet its conditions, so it does not prove the capacity for the design load of {N}.

errors:
  test_repeated:
    ru: испытание {name} включено в серию дважды; каждая свая учитывается один раз
    en: the test {name} is in the series twice; each pile counts once
