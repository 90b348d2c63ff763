# Shared by the methods of СП 24.13330.
include: [piles]
sources:
  pile_code:
    ru: СП 24.13330.2021. Свайные фундаменты (с изменением № 1).
    en: SP 24.13330.2021. Pile foundations (with amendment 1).
    short: {ru: СП 24.13330.2021, en: SP 24.13330.2021}

inputs:
  design_load:
    ru: расчётная нагрузка на сваю, включая её вес; добавляет проверку несущей способности
    en: design load on the pile, its own weight included; adds the capacity check
  importance_factor: {ru: коэффициент надёжности по ответственности γ_n, en: importance factor γ_n}
  reliability_factor:
    ru: коэффициент надёжности по грунту γ_c,g; по умолчанию по п. 7.1.11, в зависимости от способа определения несущей способности
    en: reliability factor γ_c,g; by default that of clause 7.1.11 for the way the capacity is found

assumptions:
  own_weight:
    ru: Расчётная и допускаемая нагрузки включают собственный вес сваи.
    en: The design load and the allowable load include the pile's own weight.

sections:
  allowable_load: {ru: Допускаемая нагрузка, en: Allowable load}

symbols:
  b: {ru: сторона сечения сваи, en: side of the square pile}
  A: {ru: площадь поперечного сечения сваи, en: cross-sectional area of the pile}
  u: {ru: периметр поперечного сечения ствола, en: perimeter of the shaft}
  F_d: {ru: несущая способность сваи, en: bearing capacity of the pile}
  N: {ru: расчётная нагрузка на сваю, en: design load on the pile}
  γ_n: {ru: коэффициент надёжности по ответственности, en: importance factor}
  γ_c,g: {ru: коэффициент надёжности по грунту, en: reliability factor for the ground}
  N_a: {ru: допускаемая нагрузка на сваю, en: allowable load on the pile, symbol: {ru: N_доп}}
  E_p: {ru: модуль упругости материала сваи, en: elastic modulus of the pile, symbol: {ru: E_св}}
  F_req: {ru: требуемая несущая способность, en: required capacity, symbol: {ru: F_треб}}

checks:
  capacity: {ru: Несущая способность сваи по грунту, en: Geotechnical capacity of the pile}

results:
  capacity: {ru: Несущая способность, en: Bearing capacity}
  allowable_load: {ru: Допускаемая нагрузка, en: Allowable load}

conclusions:
  load_carried:
    ru: При расчётной нагрузке {N} несущая способность по грунту обеспечена.
    en: Under the design load of {N}, the geotechnical capacity is sufficient.
  load_not_carried:
    ru: При расчётной нагрузке {N} несущая способность по грунту не обеспечена.
    en: Under the design load of {N}, the geotechnical capacity is insufficient.

text:
  capacity_axis: {ru: "Несущая способность $F_d$, кН", en: "Capacity $F_d$, kN"}
  total: {ru: Сумма, en: Total}
  design_load_mark: {ru: $N$, en: $N$}
  settlement_axis: {ru: "Осадка $s$, мм", en: "Settlement $s$, mm"}
