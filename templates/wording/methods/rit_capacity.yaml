include: [capacity_by_tables, rit]
title: {ru: Несущая способность сваи РИТ, en: Bearing capacity of a RIT pile}
chapter: {ru: "Несущая способность сваи {pile} по методу для свай РИТ", en: "Capacity of pile {pile} by the RIT pile method"}

summary:
  ru: Несущая способность сваи РИТ по формулам (1) и (2) статьи, с учётом уплотнения грунта разрядами
  en: Capacity of a RIT pile by the paper's formulas (1) and (2), with soil compaction by the discharges

inputs:
  technology_factor: {ru: "коэффициент технологии γ_c,rit; в статье значений нет", en: "technology factor γ_c,rit; the paper gives no values"}
  compaction_ratio:
    ru: отношение радиуса уплотнённой зоны к радиусу уширения r_max/r_b; включает формулу (2)
    en: radius of the compacted zone over the bulb's, r_max/r_b; brings in formula (2)
  compaction_exponent: {ru: показатель степени n в формуле (2), en: the exponent n of formula (2)}
  use_compaction:
    ru: определять допускаемую нагрузку по формуле (2), а не (1)
    en: take the allowable load from formula (2) rather than (1)

text:
  purpose:
    ru: >-
      Определяем несущую способность по грунту сваи {pile}, изготовленной по разрядно-импульсной технологии (РИТ), по
      формулам работы {paper}. В имеющемся экземпляре работы нет таблиц сопротивлений, поэтому $R$, $f$ и коэффициенты условий работы
      принимаем по СП 24.13330.2021 {code}. Метод не является нормативным.
    en: >-
      This section finds the geotechnical capacity of pile {pile}, whose bulbs are formed by electric discharges (RIT),
      by the formulas of {paper}. The available copy lacks its tables of resistance, so $R$, $f$ and the working-condition
      factors come from SP 24.13330.2021 {code}. It is not a code method.
  worked_earlier:
    ru: "Сопротивления под нижним концом и на боковой поверхности этой сваи определены в разделе {chapter}: {values:semicolons}."
    en: "The toe and shaft resistances of this pile were found in section {chapter}: {values:semicolons}."
  no_technology_factor:
    ru: Значений коэффициента технологии источник не приводит; при значении, равном 1, формула (1) источника совпадает с формулой свода правил.
    en: The source gives no values of the technology factor; with a value of 1, its formula (1) coincides with the code's.
  treated_zones:
    ru: >-
      Формулы для боковой поверхности источник не даёт. Принимаем, что $f_i$ также возрастает в $k$ раз, но только
      в зонах обработки разрядами. Длина зоны равна диаметру уширения ({d_b}), а её середина совпадает с центром
      уширения; нижнее уширение не учитываем. Глубины центров: {centres:brief}. Перекрытия зон учитываем один раз.
    en: >-
      The source gives no formula for the shaft. Here $f_i$ is also multiplied by $k$, but only in the zones treated by
      discharges. Each is one bulb diameter ({d_b}) long and centred on a bulb, the lowest excepted. Their centres are at
      depths of {centres:brief}. Overlaps count once.
  treated_slice:
    ru: Расчёт приводим подробно для участка {i}, где в зоны обработки попадает {l:eq}.
    en: Slice {i}, of which {l:eq} lies in treated zones, is worked in full.
  no_treated_zones:
    ru: Уплотнение по стволу учитываем только у уширений выше нижнего. В пределах работающего ствола их нет, поэтому $t*_i = t_i$.
    en: Along the shaft, compaction counts only beside bulbs above the toe's. The working shaft has none, so $t*_i = t_i$.
  compaction_used:
    ru: Допускаемую нагрузку определяем с учётом уплотнения грунта.
    en: The allowable load is taken with soil compaction.
  compaction_unused:
    ru: Допускаемую нагрузку определяем без учёта уплотнения грунта (в запас).
    en: The allowable load is taken without soil compaction (conservative).
  rock_not_compacted:
    ru: Свая опирается на скальный грунт, который разряды не уплотняют; прироста не учитываем.
    en: The pile stands on rock, which the discharges do not compact, so no gain is counted.
  gain: {ru: " (прирост {gain})", en: " (a gain of {gain})"}

sections:
  compaction: {ru: Учёт уплотнения грунта, en: Compaction of the soil}

symbols:
  γ_c,rit: {ru: коэффициент технологии РИТ, en: factor for the RIT technology, symbol: {ru: "γ_c,рит"}}
  ρ: {ru: отношение радиуса уплотнённой зоны к радиусу уширения, en: ratio of the compacted zone's radius to the bulb's}
  n: {ru: показатель степени в законе уплотнения, en: exponent of the compaction law}
  k: {ru: коэффициент повышения сопротивления уплотнённого грунта, en: factor on the resistance of compacted soil}
  l_i: {ru: длина $i$-го участка в зонах обработки, en: length of slice $i$ in treated zones}
  t*_i: {ru: сопротивление участка на 1 м периметра с учётом уплотнения, en: "resistance of the slice per metre of perimeter, with compaction"}
  F*_R: {ru: "сила, воспринимаемая нижним концом, с учётом уплотнения", en: "force carried by the toe, with compaction"}
  F*_f: {ru: "сила, воспринимаемая боковой поверхностью, с учётом уплотнения", en: "force carried by the shaft, with compaction"}
  F*_d: {ru: несущая способность с учётом уплотнения, en: capacity with compaction}
  δ: {ru: прирост несущей способности, en: gain in capacity}

columns:
  l: {ru: $l_i$, en: $l_i$}
  t*: {ru: $t*_i$, en: $t*_i$}

tables:
  treated:
    caption: {ru: Сопротивление участков с учётом уплотнения, en: Resistance of the slices with compaction}
    lead: {ru: "Участки, на которых есть трение, приведены в таблице {n}.", en: "Table {n} lists every slice that carries friction."}

bases:
  F_d: {ru: "По методу для свай РИТ, без уплотнения", en: "By the RIT pile method, without compaction"}
  F*_d: {ru: "По методу для свай РИТ, с уплотнением", en: "By the RIT pile method, with compaction"}
  own: {ru: "{basis}, с заданными сопротивлениями", en: "{basis}, with given resistances"}

results:
  compacted_capacity: {ru: Несущая способность с учётом уплотнения, en: Capacity with compaction}
  gain: {ru: Прирост от уплотнения, en: Gain from compaction}

warnings:
  gain-untested:
    ru: Прирост от уплотнения ({gain}) больше полученного в источнике (около {reported}); его следует подтвердить испытанием.
    en: The gain from compaction ({gain}) exceeds the source's, which is about {reported}; confirm it by a load test.
  beyond-code:
    compaction:
      ru: Допускаемая нагрузка определена с учётом уплотнения грунта, чего СП 24.13330 не предусматривает. Такая проверка не является нормативной; её следует подтвердить статическими испытаниями.
      en: The allowable load includes soil compaction, for which SP 24.13330 does not provide. This is not the code's check; confirm it by static load tests.
    technology:
      ru: Коэффициент технологии {factor} повышает несущую способность сверх значения по СП 24.13330. Такая проверка не является нормативной; её следует подтвердить статическими испытаниями.
      en: The technology factor of {factor} raises the capacity above that of SP 24.13330. This is not the code's check; confirm it by static load tests.

conclusions:
  compaction_used:
    ru: При этом учтено уплотнение грунта{gain}; без него несущая способность равна {F_d}.
    en: The capacity includes soil compaction{gain}, without which the capacity is {F_d}.
  compaction_unused:
    ru: С учётом уплотнения грунта несущая способность равна {F_c}{gain}; в допускаемой нагрузке это не учтено.
    en: With soil compaction the capacity is {F_c}{gain}; the allowable load does not include it.

errors:
  no_compaction:
    ru: для учёта уплотнения нужны его параметры; задайте compaction_ratio и compaction_exponent
    en: compaction cannot be used without its parameters; give compaction_ratio and compaction_exponent

resting_on:
  tables: {ru: по методу для свай РИТ, en: by the RIT pile method}
  own: {ru: по методу для свай РИТ с использованием заданных сопротивлений грунта, en: "by the RIT pile method, using soil resistances given among the input data"}
