include: [rit]
title: {ru: Предельная нагрузка на сваю РИТ, en: Limit load on a RIT pile}
chapter: {ru: "Предельная нагрузка на сваю {pile}", en: "Limit load on pile {pile}"}
summary:
  ru: Предельная нагрузка на сваю РИТ по предельному напряжению, найденному испытанием
  en: Limit load on a RIT pile from a limit stress found by test

inputs:
  limit_stress: {ru: предельное напряжение в грунте по данным испытания, en: "limit stress in the soil, from a test"}

text:
  purpose:
    ru: >-
      Определяем предельную вдавливающую нагрузку на сваю {pile} (РИТ) по методу {source} как сумму сопротивления
      грунта сдвигу по стволу и сопротивления под нижним уширением.
    en: >-
      This section finds the limit compressive load on RIT pile {pile} by the method of {source}: the soil's shear
      resistance along the shaft plus its resistance under the lowest bulb.
  whole: {ru: всего, en: total}
  shaft: {ru: по стволу, en: along the shaft}
  toe: {ru: под уширением, en: under the bulb}
  stress_axis: {ru: "Предельное напряжение $σ_пр$, кПа", en: "Limit stress $σ_lim$, kPa"}
  limit_axis: {ru: "Нагрузка, кН", en: "Load, kN"}
  basis: {ru: Предельная нагрузка по напряжению $σ_пр$, en: Limit load from the stress $σ_lim$}

assumptions:
  stress_from_test:
    ru: Предельное напряжение одинаково по стволу и под уширением. Его находят испытанием; в источнике значений нет.
    en: The limit stress is the same along the shaft and under the bulb. It comes from a test; the source gives no values.
  one_bulb_bears:
    ru: Опирание учитываем только у нижнего уширения; боковую поверхность принимаем по диаметру ствола.
    en: End bearing is counted at the lowest bulb only; the side area is that of the shaft.
  not_a_design_value:
    ru: Коэффициенты надёжности и условий работы не вводим, поэтому результат не является допускаемой нагрузкой.
    en: No reliability or working-condition factor is applied, so the result is not an allowable load.

sections:
  limit_load: {ru: Предельная нагрузка, en: Limit load}

symbols:
  σ_lim: {ru: предельное напряжение в грунте, en: limit stress in the soil, symbol: {ru: σ_пр}}
  P_s: {ru: сопротивление грунта по стволу, en: resistance along the shaft, symbol: {ru: P_ст}}
  P_b: {ru: сопротивление грунта под уширением, en: resistance under the bulb, symbol: {ru: P_уш}}
  P_lim: {ru: предельная нагрузка на сваю, en: limit load on the pile, symbol: {ru: P_пр}}

figures:
  against_stress:
    caption: {ru: Зависимость предельной нагрузки от предельного напряжения, en: Limit load against limit stress}
    lead:
      ru: Влияние предельного напряжения на результат показано на рисунке {n}.
      en: Figure {n} shows how the result depends on the limit stress.

results:
  limit_load: {ru: Предельная нагрузка, en: Limit load}

conclusions:
  limit_load:
    ru: При {σ:eq} предельная нагрузка на сваю {pile} составляет {P}, из них {shaft} по стволу и {toe} под уширением.
    en: With {σ:eq}, the limit load on pile {pile} is {P}, of which {shaft} acts along the shaft and {toe} under the bulb.
