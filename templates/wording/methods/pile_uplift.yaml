include: [pile_shaft]
title: {ru: Несущая способность сваи на выдёргивание, en: Capacity of a pile in tension}
chapter: {ru: "Несущая способность сваи {pile} на выдёргивание", en: "Capacity of pile {pile} in tension"}
summary:
  ru: Несущая способность сваи на выдёргивание по таблицам СП 24.13330
  en: Capacity of a pile in tension from the tables of SP 24.13330

inputs:
  design_load:
    ru: расчётная выдёргивающая нагрузка на голову сваи, без вычета её веса; добавляет проверку
    en: design pull on the pile's head, with nothing taken off for its weight; adds the check
  pile_count: {ru: "число свай в фундаменте, от которого зависит γ_c,g", en: "number of piles in the foundation, which sets γ_c,g"}
  reliability_factor:
    ru: коэффициент надёжности по грунту γ_c,g; по умолчанию по п. 7.1.11, в зависимости от числа свай
    en: reliability factor γ_c,g; by default that of clause 7.1.11 for the number of piles

assumptions:
  loading:
    ru: Свая нагружена осевой выдёргивающей силой, которой сопротивляются трение по стволу и собственный вес.
    en: The pile is pulled along its axis, and resists by the friction on its shaft and by its weight.
  bulbs:
    ru: Анкерующее действие уширений не учитываем (в запас).
    en: The bulbs' anchoring is not counted (conservative).
  left_out:
    ru: Прочность сваи, её стыков и заделки в ростверк на растяжение, подъём куста вместе с грунтом, размыв и морозное пучение здесь не рассматриваем.
    en: The tensile strength of the pile, its joints and its anchorage in the cap, the lifting of a group with its soil, scour and frost heave are not considered here.

symbols:
  F_du: {ru: несущая способность сваи на выдёргивание, en: capacity of the pile in tension}
  N: {ru: расчётная выдёргивающая нагрузка, en: design pull}
  N_a: {ru: допускаемая выдёргивающая нагрузка, en: allowable pull, symbol: {ru: N_доп}}
  γ_f: {ru: коэффициент надёжности по нагрузке для удерживающего веса сваи, en: load factor on the weight that holds the pile down}
  n: {ru: число свай в фундаменте, en: number of piles in the foundation}

text:
  purpose:
    ru: >-
      Определяем несущую способность по грунту {kind} {pile} на выдёргивание по СП 24.13330.2021
      {source}: $F_du = γ_c·u·Σγ_R,f·f_i·h_i$.
    en: >-
      This section finds the geotechnical capacity in tension of {kind} {pile}, in accordance with SP 24.13330.2021
      {source}: $F_du = γ_c·u·Σγ_R,f·f_i·h_i$.
  shallow:
    ru: Свая погружена в грунт на {length}, то есть менее чем на 4 м, поэтому $γ_c = {factor}$.
    en: The pile has {length} in the ground, less than 4 m, so $γ_c = {factor}$.
  deep:
    ru: Свая погружена в грунт на {length}, то есть не менее чем на 4 м, поэтому $γ_c = {factor}$.
    en: The pile has {length} in the ground, no less than 4 m, so $γ_c = {factor}$.
  resistance_axis: {ru: "Сопротивление выдёргиванию, кН", en: "Resistance to the pull, kN"}
  depth_axis: {ru: "Глубина, м", en: "Depth, m"}

figures:
  build_up:
    caption:
      ru: Нарастание сопротивления выдёргиванию по длине сваи {pile}
      en: Resistance to the pull gathered along pile {pile}
    lead:
      ru: Вклад участков ствола в несущую способность показан на рисунке {n}.
      en: Figure {n} shows what each part of the shaft adds to the capacity.

checks:
  capacity: {ru: Несущая способность сваи на выдёргивание, en: Capacity of the pile in tension}

results:
  capacity: {ru: Несущая способность на выдёргивание, en: Capacity in tension}
  allowable_load: {ru: Допускаемая выдёргивающая нагрузка, en: Allowable pull}

warnings:
  socket-ignored:
    ru: Сцепление ствола со скальным грунтом не учтено. Чтобы учесть его, задайте слою shaft_resistance по результатам испытаний.
    en: The shaft's bond with the rock is not counted. To count it, give the layer a shaft_resistance found by test.

conclusions:
  capacity:
    ru: Несущая способность на выдёргивание сваи {pile} длиной {L} {basis} равна {F_du}, допускаемая выдёргивающая нагрузка с учётом веса сваи – {allowed}.
    en: "{basis:upper}, pile {pile} (length {L}) has a capacity in tension of {F_du} and, with its weight, an allowable pull of {allowed}."
  load_carried:
    ru: При выдёргивающей нагрузке {N} несущая способность по грунту обеспечена.
    en: Under the design pull of {N}, the geotechnical capacity is sufficient.
  load_not_carried:
    ru: При выдёргивающей нагрузке {N} несущая способность по грунту не обеспечена.
    en: Under the design pull of {N}, the geotechnical capacity is insufficient.
  load_within_allowable:
    ru: Выдёргивающая нагрузка {N} не превышает допускаемой.
    en: The design pull of {N} does not exceed the allowable one.
