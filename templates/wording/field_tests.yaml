# Shared by the dynamic and the static test.
include: [code_piles]

text:
  capacity_of_one_pile:
    ru: Несущая способность при одном испытании (п. 7.3.4; оба коэффициента формулы равны единице)
    en: Bearing capacity from a single test (clause 7.3.4; both of the formula's factors are 1)
  least_of_tests:
    ru: >-
      Несущая способность по наименьшему из {count} результатов испытаний (п. 7.3.4; оба коэффициента формулы равны
      единице)
    en: Bearing capacity from the least of the {count} tests (clause 7.3.4; both of the formula's factors are 1)
  pile_mark: {ru: "свая {pile}, {width}", en: "pile {pile}, {width}"}
  bulb_mark: {ru: "уширение Ø{d_b}", en: "bulb, Ø{d_b}"}

assumptions:
  one_pile:
    ru: >-
      Обрабатываем испытание одной сваи; это допускается при обосновании, если она испытана в наиболее неблагоприятных
      условиях участка (примечание к п. 7.3.4). Прочность сваи по материалу не проверяем.
    en: >-
      The test of one pile is interpreted. With justification that is allowed, if it stands in the site's least favourable
      ground (note to clause 7.3.4). The strength of the pile's material is not checked.
  same_ground:
    ru: >-
      Все испытания сваи {pile} этим методом считаем испытаниями одинаковых свай в одинаковых грунтовых условиях
      (п. 7.3.4). Прочность сваи по материалу не проверяем.
    en: >-
      All the tests of pile {pile} by this method are taken to be of like piles in like ground (clause 7.3.4). The strength
      of the pile's material is not checked.
  recommended_count:
    ru: Для сооружений класса {name} п. 7.3.1 рекомендует не менее {count} таких испытаний на объект; в расчёте их {present}.
    en: For a structure of class {name}, clause 7.3.1 recommends at least {count} such tests; this report has {present}.

symbols:
  F_u: {ru: частное значение предельного сопротивления сваи, en: ultimate resistance of the tested pile}
  F_u,other: {ru: предельное сопротивление по другому испытанию такой же сваи, en: ultimate resistance in another test of a like pile}

results:
  own_resistance: {ru: Предельное сопротивление по этому испытанию, en: Ultimate resistance in this test}
  least_capacity: {ru: Несущая способность по наименьшему из испытаний, en: Capacity from the least of the tests}

warnings:
  weaker-test-governs:
    ru: >-
      Это испытание дало {F_u}, но несущая способность принята по испытанию из раздела {chapter}: {F_d} (п. 7.3.4). Если
      грунтовые условия различны, задайте сваи под разными именами.
    en: >-
      This test gave {F_u}, but the capacity is the {F_d} of the test in section {chapter} (clause 7.3.4). If the ground
      differs, define the piles under different names.
  statistics-needed:
    ru: >-
      Испытаний такой сваи – {count}, и п. 7.3.4 требует их статистической обработки. Здесь принято наименьшее значение;
      обработайте результаты методом test_series.
    en: >-
      There are {count} tests of such a pile, so clause 7.3.4 calls for their statistics. The least value is taken here;
      process the results with the method test_series.
  tested-pile-unnamed:
    ru: >-
      В расчёте несколько испытаний, а свая здесь не названа. Если испытаны одинаковые сваи в одинаковых условиях,
      принимают наименьший результат (п. 7.3.4): укажите сваю в ключе pile.
    en: >-
      The report has several tests, and this one names no pile. Of like piles in like ground the least result governs
      (clause 7.3.4), so give the key pile.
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
