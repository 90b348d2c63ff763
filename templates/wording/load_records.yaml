# How a static test's record was read. Shared by every method that takes one.
assumptions:
  small_zero:
    ru: Начальный отсчёт прибора ({zero}) вычтен из всех отсчётов.
    en: The gauge's initial reading ({zero}) is taken off every reading.
  negative_downwards:
    ru: Отсчёты в журнале убывают с ростом нагрузки; считаем, что свая при этом погружалась, и осадки приводим со знаком плюс.
    en: The readings fall as the load grows. The pile is taken to have moved down, and its settlements are given as positive.
  no_load:
    ru: Нагрузки в начале журнала, не превышающие 0,5 % наибольшей, ступенями не считаем.
    en: Loads at the start of the record that are within 0.5% of the largest do not count as steps.
  noise_is_zero:
    ru: Отрицательные осадки в пределах 0,1 мм считаем погрешностью прибора и принимаем равными нулю.
    en: Negative settlements within 0.1 mm are put down to the gauge's error and taken as zero.
  drifting_holds:
    ru: >-
      Нагрузка во время выдержки непостоянна. К одной ступени отнесены отсчёты, при которых она выросла не более чем на 2 %
      или упала не более чем на 5 % (на 15 %, если осадка продолжала расти); для ступени приняты медиана нагрузок и
      наибольшая осадка.
    en: >-
      The load varies within a hold. Readings form one step while it rises by at most 2% or sags by at most 5% (15% if
      the pile keeps sinking). The step has their median load and their largest settlement.
  interrupted_holds:
    ru: >-
      Во время выдержки нагрузка падала и восстанавливалась. Если она упала не более чем на 25 % или свая при этом не
      поднялась, считаем выдержку продолжающейся, а отсчёты при упавшей нагрузке не учитываем.
    en: >-
      The load dipped within a hold and came back. Where it fell by at most 25%, or the pile did not rise, the hold is
      taken to go on, and the readings in the dip are not used.
  transits:
    ru: Отсчёты, снятые во время повышения нагрузки между выдержками, ступенями не считаем.
    en: Readings taken while the load was being raised between holds do not count as steps.

warnings:
  gauge-zero:
    ru: >-
      До нагружения прибор показывал {zero}; этот отсчёт принят за нуль и вычтен из остальных. Если это осадка от
      прежнего нагружения, приведите журнал с начала испытания.
    en: >-
      Before loading, the gauge read {zero}. That is taken as its zero and subtracted from every reading. If it is a
      settlement from earlier loading, give the record from the start of the test.
    unread:
      ru: >-
        Осадка на первой ступени ({s}) несоразмерно велика по сравнению с приращением на второй: возможно, прибор не был
        установлен на нуль. Начните журнал с отсчёта при нулевой нагрузке.
      en: >-
        The first step's settlement ({s}) is out of all proportion to what the second adds, as if the gauge had not been
        set to zero. Begin the record with a reading at zero load.

errors:
  negative_load:
    ru: нагрузка отрицательна; вдавливающую нагрузку пишите со знаком плюс, а испытание на выдёргивание этим методом не обрабатывается
    en: the load is negative; write a compressive load as positive, as this method does not take an uplift test
  both_ways:
    ru: >-
      под нагрузкой осадки имеют разные знаки, и неясно, где нуль прибора и куда движется свая; исправьте отсчёт или
      начните журнал с отсчёта при нулевой нагрузке
    en: >-
      under load the settlements have both signs, so the gauge's zero and direction are unclear; correct the reading, or
      begin the record with one at zero load
