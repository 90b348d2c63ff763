include: [capacity_by_tables]
title: {ru: Несущая способность сваи, en: Bearing capacity of a pile}
chapter: {ru: "Несущая способность сваи {pile} по СП 24.13330", en: "Capacity of pile {pile} to SP 24.13330"}

summary:
  ru: Несущая способность забивной, буровой сваи или сваи РИТ по таблицам СП 24.13330 и выбор её длины
  en: Capacity of a driven, bored or RIT pile from the tables of SP 24.13330, and the choice of its length

text:
  purpose:
    ru: >-
      Определяем несущую способность по грунту висячей {kind} {pile} как сумму расчётных сопротивлений под нижним концом
      и на боковой поверхности по СП 24.13330.2021 {source}: $F_d = γ_c·(γ_R,R·R·A + u·Σγ_R,f·f_i·h_i)$.
    en: >-
      This section finds the geotechnical capacity of {kind} {pile}, a friction pile, as the sum of the design
      resistances under its toe and along its shaft, in accordance with SP 24.13330.2021
      {source}: $F_d = γ_c·(γ_R,R·R·A + u·Σγ_R,f·f_i·h_i)$.
  purpose_on_rock:
    ru: >-
      Определяем несущую способность {kind} {pile}, опирающейся на скальный грунт, по СП 24.13330.2021
      {source}: $F_d = γ_c·R·A$.
    en: >-
      This section finds the capacity of {kind} {pile}, which stands on rock, in accordance with SP 24.13330.2021
      {source}: $F_d = γ_c·R·A$.
  less_drag:
    ru: Из этой величины вычитаем силу отрицательного трения $P_n$.
    en: The drag $P_n$ from negative skin friction is taken off that value.

bases:
  F_d: {ru: По таблицам СП 24.13330, en: From the tables of SP 24.13330}
