# Shared by the methods of СП 24.13330.
include: [piles]
sources:
  concrete_code:
    ru: СП 63.13330.2018. Бетонные и железобетонные конструкции. Основные положения.
    en: SP 63.13330.2018. Concrete and reinforced concrete structures. General provisions.
    short: {ru: СП 63.13330.2018, en: SP 63.13330.2018}
  pile_code:
    ru: СП 24.13330.2021. Свайные фундаменты (с изменением № 1).
    en: SP 24.13330.2021. Pile foundations (with amendment 1).
    short: {ru: СП 24.13330.2021, en: SP 24.13330.2021}

inputs:
  design_load:
    ru: расчётная нагрузка на сваю, включая её вес; добавляет проверку несущей способности
    en: design load on the pile, its own weight included; adds the capacity check
  reliability_factor:
    ru: коэффициент надёжности по грунту γ_c,g; по умолчанию по п. 7.1.11, в зависимости от способа определения несущей способности
    en: reliability factor γ_c,g; by default that of clause 7.1.11 for the way the capacity is found
  importance_factor:
    ru: коэффициент надёжности по ответственности γ_n; принимается не менее 1, а для класса КС-3 – не менее 1,1
    en: importance factor γ_n; at least 1 is used, and at least 1.1 for class KS-3
  single_pile:
    ru: под колонной одна свая; при большой нагрузке это повышает γ_c,g
    en: the column stands on one pile, which raises γ_c,g under a heavy load

assumptions:
  own_weight:
    ru: Расчётная и допускаемая нагрузки включают собственный вес сваи.
    en: The design load and the allowable load include the pile's own weight.
  scope:
    ru: Расчёт не распространяется на мосты, гидротехнические сооружения, опоры линий электропередачи, сейсмические районы, многолетнемёрзлые, просадочные и набухающие грунты.
    en: Bridges, hydraulic works, power lines, seismic regions, and frozen, collapsible or swelling ground are outside this calculation.
  in_a_group:
    ru: "Считаем, что свая работает в кусте или в ряду: для одиночной сваи под колонну при нагрузке более {heavy} коэффициент $γ_c,g$ выше (п. 7.1.11 СП)."
    en: "The pile is taken to stand in a group or a row: a lone pile under a column takes a larger $γ_c,g$ above {heavy} (the code's clause 7.1.11)."
  single_pile:
    ru: Свая под колонной одиночная, и нагрузка на неё превышает {heavy}, поэтому п. 7.1.11 СП требует $γ_c,g = {least}$.
    en: The pile stands alone under a column with a load above {heavy}, so the code's clause 7.1.11 requires $γ_c,g = {least}$.
  dry_weight:
    ru: Подземных вод нет, поэтому вес сваи принимаем без учёта взвешивания.
    en: The ground is dry, so the pile's weight is not reduced for buoyancy.
  buoyant_weight:
    ru: При выдёргивании вес сваи принимаем с учётом взвешивающего действия воды по всей длине (в запас).
    en: Against tension, the pile's weight is taken as buoyant over its whole length (conservative).
  hollow_not_weighed:
    ru: Свая может быть полой, а её вес не задан, поэтому при выдёргивании его не учитываем (в запас).
    en: The pile may be hollow and its weight is not given, so none is counted against tension, which is on the safe side.
  bulbs_not_weighed:
    ru: Вес сваи определяем по объёму ствола, без уширений.
    en: The pile's weight is that of its shaft, without the bulbs.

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
  W: {ru: собственный вес сваи, en: weight of the pile}
  W′: {ru: вес сваи с учётом взвешивающего действия воды, en: buoyant weight of the pile}
  l_c: {ru: длина заделки сваи в ростверк, en: length of pile inside the cap, symbol: {ru: l_з}}
  γ_w: {ru: удельный вес воды, en: unit weight of water}
  weight_against_tension: {ru: "вес сваи, учитываемый при выдёргивании", en: weight of the pile counted against tension}
  concrete_weight: {ru: удельный вес железобетона, en: unit weight of reinforced concrete}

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
  load_within_allowable:
    ru: Расчётная нагрузка {N} не превышает допускаемой.
    en: The design load of {N} does not exceed the allowable load.

text:
  capacity_axis: {ru: "Несущая способность $F_d$, кН", en: "Capacity $F_d$, kN"}
  design_load_mark: {ru: $N$, en: $N$}
  settlement_axis: {ru: "Осадка $s$, мм", en: "Settlement $s$, mm"}
  of_class: {ru: "класс {name}, ГОСТ 27751", en: "class {name}, GOST 27751"}

warnings:
  importance-raised:
    clause:
      ru: Задано $γ_n = {stated}$, но п. 7.1.11 СП 24.13330 допускает не менее {least}; принято $γ_n = {least}$.
      en: $γ_n = {stated}$ is given, but clause 7.1.11 of SP 24.13330 allows no less than {least}, which is used.
    class:
      ru: Задано $γ_n = {stated}$, но для класса {name} таблица 2 ГОСТ 27751 допускает не менее {least}; принято $γ_n = {least}$.
      en: $γ_n = {stated}$ is given, but for class {name} table 2 of GOST 27751 allows no less than {least}, which is used.
  reliability-low:
    ru: Задано $γ_c,g = {stated}$, тогда как п. 7.1.11 СП 24.13330 требует {least}. Допускаемая нагрузка выше, чем по своду правил; отступление следует обосновать.
    en: $γ_c,g = {stated}$ is given where clause 7.1.11 of SP 24.13330 requires {least}. The allowable load is above the code's; justify the departure.
  single-pile-limit:
    ru: "Свая под колонной одиночная: при нагрузке более {heavy} коэффициент $γ_c,g$ выше (п. 7.1.11 СП 24.13330), и допускаемую нагрузку нужно пересчитать."
    en: "The pile stands alone under a column: above {heavy} it takes a larger $γ_c,g$ (clause 7.1.11 of SP 24.13330), and the allowable load must be found again."

errors:
  not_a_capacity:
    ru: расчёт {name} не определяет несущую способность сваи на вдавливание; укажите расчёт по таблицам, зондированию или испытаниям
    en: calculation {name} gives no capacity of a pile in compression; name one from the tables, a sounding or a test
  not_an_uplift:
    ru: расчёт {name} не определяет несущую способность сваи на выдёргивание; укажите расчёт методом pile_uplift
    en: calculation {name} gives no capacity of a pile in tension; name one whose method is pile_uplift
  other_pile:
    ru: расчёт {name} выполнен для сваи {its}, а здесь свая {pile}; укажите расчёт этой сваи
    en: calculation {name} is of pile {its}, and the pile here is {pile}; name a calculation of that pile
