# Shared by the dynamic and the static test.
include: [code_piles]

text:
  capacity_of_one_pile:
    ru: Несущая способность, равная предельному сопротивлению испытанной сваи
    en: Bearing capacity, equal to the ultimate resistance of the tested pile
  pile_mark: {ru: "свая {pile}, {width}", en: "pile {pile}, {width}"}
  bulb_mark: {ru: "уширение Ø{d_b}", en: "bulb, Ø{d_b}"}

assumptions:
  one_pile:
    ru: >-
      Обрабатываем испытание одной сваи, поэтому несущую способность $F_d$ принимаем равной частному значению
      предельного сопротивления $F_u$. Прочность сваи по материалу не проверяем.
    en: >-
      The test of one pile is interpreted, so the capacity $F_d$ is taken as that pile's ultimate resistance $F_u$. The strength of the
      pile's material is not checked.

warnings:
  pile-too-long:
    ru: Длина сваи {length} больше {limit}, и формулы п. 7.3.7 к ней неприменимы. Нужно статическое испытание или расчёт по волновой теории удара.
    en: The pile's length of {length} exceeds {limit}, so the formulas of clause 7.3.7 do not apply. It needs a static test or a wave-equation analysis.
  pile-not-concrete:
    ru: >-
      Модуль упругости сваи {modulus} не характерен для бетона, а коэффициенты п. 7.3.7 приняты для железобетонной сваи.
      Нужно статическое испытание или расчёт по волновой теории удара.
    en: >-
      The pile's modulus of {modulus} is not that of concrete, and the factors of clause 7.3.7 are taken for a concrete
      pile. It needs a static test or a wave-equation analysis.
  pile-not-driven:
    ru: Свая {pile} не забивная, и формулы п. 7.3.7 к ней неприменимы. Нужно статическое испытание или расчёт по волновой теории удара.
    en: Pile {pile} is not a driven pile, so the formulas of clause 7.3.7 do not apply. It needs a static test or a wave-equation analysis.

conclusions:
  unproven:
    ru: Поэтому несущая способность при расчётной нагрузке {N} этим испытанием не подтверждена.
    en: This test therefore does not prove the capacity for the design load of {N}.

sections:
  capacity: {ru: Несущая способность и допускаемая нагрузка, en: Capacity and allowable load}

figures:
  scheme:
    lead: {ru: "Схема испытания показана на рисунке {n}.", en: "Figure {n} shows the test arrangement."}
