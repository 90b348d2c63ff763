# Shared by the dynamic and the static test.
include: [code_piles, load_records]

inputs:
  drag:
    ru: сила отрицательного трения, например результат drag расчёта по таблицам; вычитается из результата испытаний дважды
    en: force of negative friction, such as the drag found from the tables; it is taken off the tests' result twice
  consolidated:
    ru: осадка грунта от планировочной подсыпки завершилась (п. 7.2.32)
    en: the ground has finished settling under its fill (clause 7.2.32)

text:
  lost_to_drag:
    ru: Оседающий грунт при испытании удерживал сваю, а при эксплуатации будет её нагружать, поэтому силу его трения учитываем дважды
    en: The settling soil held the pile up in the test and will load it in service, so its friction counts twice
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
  step_ends:
    ru: Отсчёты приведены, как записаны. Номер ступени указан у отсчёта, по которому принята её осадка.
    en: The readings are as recorded. A step number marks the reading that gives that step's settlement.

assumptions:
  no_drag:
    ru: Считаем, что грунт вокруг сваи не оседает; отрицательное трение (п. 7.2.30) не учитываем.
    en: The soil around the pile is taken not to settle; negative friction (clause 7.2.30) is left out.
  consolidated:
    ru: Осадка грунта вокруг сваи завершилась (п. 7.2.32); отрицательное трение не учитываем.
    en: The soil around the pile has finished settling (clause 7.2.32); negative friction is left out.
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
  usual_rebound:
    ru: Высота отскока не измерена и принята {h}, как допускает таблица 7.13 свода правил для предварительных расчётов.
    en: The rebound was not measured, and is taken as {h}, which the code's table 7.13 allows for preliminary calculations.

symbols:
  P_n: {ru: сила отрицательного трения, en: drag from negative skin friction}
  ΔF: {ru: снижение несущей способности из-за отрицательного трения, en: capacity lost to negative friction}
  F′_d: {ru: несущая способность с учётом отрицательного трения, en: capacity net of negative friction}
  F′_req: {ru: требуемое сопротивление при забивке с учётом отрицательного трения, en: "resistance needed in driving, with negative friction", symbol: {ru: F′_треб}}
  F_u: {ru: частное значение предельного сопротивления сваи, en: ultimate resistance of the tested pile}
  F_u,other: {ru: предельное сопротивление по другому испытанию такой же сваи, en: ultimate resistance in another test of a like pile}
  A_net: {ru: площадь сечения материала сваи, en: area of the material in the section}

results:
  net_capacity: {ru: Несущая способность с учётом отрицательного трения, en: Capacity net of negative friction}
  own_resistance: {ru: Предельное сопротивление по этому испытанию, en: Ultimate resistance in this test}
  least_capacity: {ru: Несущая способность по наименьшему из испытаний, en: Capacity from the least of the tests}

warnings:
  drag-not-counted:
    elsewhere:
      ru: В разделе {chapter} на эту сваю действует отрицательное трение, а испытание его не отражает (п. 7.2.30). Задайте его силу в ключе drag.
      en: Section {chapter} has negative friction on this pile, which a test does not show (clause 7.2.30). Give its force as drag.
    fill:
      ru: >-
        Планировочная подсыпка толщиной {thickness} вызывает отрицательное трение, а испытание его не отражает (п. 7.2.30).
        Задайте его силу (drag) или подтвердите, что консолидация завершится (consolidated).
      en: >-
        New fill {thickness} thick causes negative friction, which a test does not show (clause 7.2.30). Give its force
        (drag), or confirm that consolidation will have ended (consolidated).
  statistics-give-less:
    ru: >-
      Разброс результатов так велик, что статистическая обработка по п. 7.3.4 даёт меньше наименьшего из них, и расчётная
      нагрузка не воспринимается. Обработайте результаты методом test_series или разделите площадку на участки.
    en: >-
      The results scatter so widely that their statistics by clause 7.3.4 give less than the least of them, and the design
      load is not carried. Process them with the method test_series, or divide the site into areas.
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
  load-leaps:
    ru: На ступени {step} нагрузка возрастает до {P}, и это приращение в несколько раз больше любого из прежних. Проверьте журнал.
    en: At step {step} the load rises to {P}, by several times as much as on any earlier step. Check the record.
  one-step:
    ru: >-
      В журнале только одна ступень нагружения, {P}. Отсчёты должны идти в порядке их снятия, а нагрузка должна быть
      полной, а не приращением за ступень.
    en: >-
      The record has only one load step, {P}. Readings must be in the order taken, with the whole load and not what each
      step adds.
  record-restarts:
    ru: >-
      На отсчёте {reading} осадка возвращается к началу отсчёта, и нагружение начинается заново: похоже, в журнале две сваи или
      прибор переставлен. Оставьте отсчёты одной сваи и ведите осадку от начала испытания.
    en: >-
      At reading {reading} the settlement is back at its start and the loading starts anew, as if the record were of two piles
      or the gauge had been reset. Keep one pile's readings, and count its settlement from the start of the test.
  settlement-off-curve:
    sunk:
      ru: >-
        На отсчёте {reading} осадка при нагрузке {P} достигла {reached}, хотя перед этим при {P_0} составляла {s_0}. Либо
        нагрузка {P_0} записана ошибочно или не была выдержана, либо свая сорвалась. Исправьте журнал или укажите
        plunged: true.
      en: >-
        At reading {reading} the settlement came to {reached} under {P}, though it had been {s_0} under {P_0}. Either that
        larger load is a slip or was not held, or the pile plunged. Correct the record, or give plunged: true.
  section-taken-as-solid:
    ru: >-
      Модуль {modulus} больше, чем у бетона, а сечение принято сплошным. Для трубы или профиля задайте свае площадь
      сечения area, иначе нагрузка по Дэвиссону занижена.
    en: >-
      A modulus of {modulus} is above concrete's, yet the section is taken as solid. For a tube or a rolled section give
      the pile its area, or Davisson's load is too low.

conclusions:
  less_drag:
    ru: Эта несущая способность уменьшена на {lost} из-за отрицательного трения.
    en: That capacity has been reduced by {lost} for negative friction.
  unproven:
    ru: Поэтому несущая способность при расчётной нагрузке {N} этим испытанием не подтверждена.
    en: This test therefore does not prove the capacity for the design load of {N}.

sections:
  capacity: {ru: Несущая способность и допускаемая нагрузка, en: Capacity and allowable load}

figures:
  scheme:
    lead: {ru: "Схема испытания показана на рисунке {n}.", en: "Figure {n} shows the test arrangement."}
columns:
  gauge: {ru: Показание прибора, en: Gauge reading}
