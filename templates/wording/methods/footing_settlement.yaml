include: [footings]
title: {ru: Осадка фундамента по СП 22.13330, en: Settlement of a footing to SP 22.13330}
chapter: {ru: "Осадка фундамента {name}", en: "Settlement of footing {name}"}
summary:
  ru: Осадка столбчатого или ленточного фундамента методом послойного суммирования по СП 22.13330
  en: Settlement of a pad or strip by layer summation, to SP 22.13330

inputs:
  load:
    ru: вертикальная нагрузка для второй группы предельных состояний без веса фундамента; у ленты – на 1 м
    en: vertical service load without the footing's weight; for a strip, on 1 m

text:
  purpose:
    ru: Определяем осадку {kind} {name} методом послойного суммирования по СП 22.13330.2016 {source}.
    en: This section finds the settlement of {kind} {name} by layer summation, in accordance with SP 22.13330.2016 {source}.
  linear:
    ru: Так как {p:eq} не больше {R:eq}, основание можно считать линейно деформируемым {source}.
    en: Since {p:eq} does not exceed {R:eq}, the ground may be taken as linearly deformable {source}.

assumptions:
  reloading:
    ru: >-
      Где модуль по ветви вторичного нагружения не задан, $E_e,i = 5·E_i$, что допускается для геотехнических категорий 1 и 2.
      Напряжение $σ_zγ$ принимаем не больше $σ_zp$.
    en: >-
      Where a layer has no reloading modulus, $E_e,i = 5·E_i$, as is allowed in geotechnical categories 1 and 2. The stress
      $σ_zγ$ is taken as at most $σ_zp$.
  no_pit:
    ru: Размеры котлована приняты равными размерам подошвы, что идёт в запас.
    en: The pit is taken to have the plan of the base, which is on the safe side.
  left_out:
    ru: Влияние соседних фундаментов (п. 5.6.38), крен и развитие осадки во времени не рассматриваются.
    en: Neighbouring footings (clause 5.6.38), tilt and settlement over time are not considered.

sections:
  settlement: {ru: Послойное суммирование, en: Layer summation}

symbols:
  s: {ru: осадка фундамента, en: settlement of the footing}

warnings:
  pressure-above-resistance:
    ru: >-
      Давление {p:eq} больше расчётного сопротивления {R:eq}. По п. 5.6.6 СП 22.13330 послойное суммирование при этом
      неприменимо и занижает осадку; увеличьте подошву или глубину заложения.
    en: >-
      The pressure {p:eq} exceeds the design resistance {R:eq}. Under clause 5.6.6 of SP 22.13330 layer summation then does
      not apply, and understates the settlement; enlarge or deepen the base.
  reloading-untested:
    ru: >-
      Сооружение класса КС-3 относится к геотехнической категории 3, для которой примечание 1 к п. 5.6.31 СП 22.13330 не
      допускает $E_e = 5·E$. Задайте reloading_modulus по испытаниям ({labels:слой|слои|слои} {labels}).
    en: >-
      A structure of class KS-3 is in geotechnical category 3, where note 1 to clause 5.6.31 of SP 22.13330 does not allow
      $E_e = 5·E$. Give a tested reloading_modulus ({labels:layer|layers|layers} {labels}).

conclusions:
  settlement:
    ru: При среднем давлении {p} осадка фундамента {name} составляет {s}, глубина сжимаемой толщи – {H_c}.
    en: Under a mean pressure of {p}, footing {name} settles by {s}, with a compressible depth of {H_c}.
