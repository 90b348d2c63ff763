include: [capacity_by_tables]
title: {ru: Несущая способность сваи, en: Bearing capacity of a pile}
chapter: {ru: "Несущая способность сваи {pile} по СП 24.13330", en: "Capacity of pile {pile} to SP 24.13330"}
summary:
  ru: Несущая способность забивной, буровой сваи или сваи РИТ по таблицам СП 24.13330 и выбор её длины
  en: Capacity of a driven, bored or RIT pile from the tables of SP 24.13330, and the choice of its length

inputs:
  pile: {ru: свая из раздела piles, en: a pile defined under piles}
  installation:
    ru: способ устройства; по умолчанию hammer для забивной сваи и dry для буровой
    en: how the pile is installed; by default, hammer if it is driven and dry if it is bored
  pilot_diameter: {ru: диаметр лидерной скважины для способа pilot_hole, en: "diameter of the pilot hole, for pilot_hole"}

text:
  purpose:
    ru: >-
      Определяем несущую способность по грунту {kind} {pile} как сумму расчётных сопротивлений под нижним концом
      и на боковой поверхности по СП 24.13330.2021 {source}: $F_d = γ_c·(γ_R,R·R·A + u·Σγ_R,f·f_i·h_i)$.
    en: >-
      This section finds the geotechnical capacity of {kind} {pile}, as the sum of the design resistances under its
      toe and along its shaft, in accordance with SP 24.13330.2021
      {source}: $F_d = γ_c·(γ_R,R·R·A + u·Σγ_R,f·f_i·h_i)$.
  by_default: {ru: "{of} (по умолчанию)", en: "{of} (default)"}

kinds:
  driven: {ru: висячей забивной сваи, en: driven friction pile}
  bored: {ru: висячей буронабивной сваи, en: bored friction pile}
  rit: {ru: висячей сваи РИТ, en: RIT friction pile}

facts:
  installation: {ru: способ устройства, en: installation}

installations:
  hammer: {ru: забивка молотом, en: driven by hammer}
  pilot_hole: {ru: погружение в лидерную скважину, en: driven into a pilot hole}
  jetted: {ru: погружение с подмывом, en: jetted}
  vibrated: {ru: вибропогружение, en: vibrated}
  jacked: {ru: вдавливание, en: jacked}
  dry: {ru: "бетонирование насухо, в обсадных трубах или через полый шнек", en: "cast dry, in casing or through a hollow auger"}
  slurry: {ru: бетонирование под водой или глинистым раствором, en: cast under water or slurry}
  stiff_mix: {ru: жёсткая смесь с глубинной вибрацией, en: stiff mix with deep vibration}
  displacement: {ru: набивная с вытеснением грунта, en: cast in a displacement tube}
  vibro_stamped: {ru: набивная виброштампованная, en: vibro-stamped}
  injected: {ru: буроинъекционная, en: bored and injected}
  barrette: {ru: баретта, en: barrette}
  column: {ru: свая-столб, en: column pile}
  rit: {ru: разрядно-импульсная технология, en: electric discharge (RIT)}

assumptions:
  pilot_hole:
    ru: Нижний конец сваи заглублён не менее чем на 1 м ниже забоя лидерной скважины; коэффициент $γ_R,f$ относим ко всему стволу. Скважину, диаметр которой меньше размера сваи более чем на 0,15 м, не учитываем.
    en: The toe goes at least 1 m below the base of the pilot hole; the factor $γ_R,f$ is applied to the whole shaft. A hole over 0.15 m narrower than the pile has no effect.
  square:
    ru: Сечение сваи квадратное; там, где в формулах и таблицах нужен диаметр, принимаем сторону сечения.
    en: The pile is square; where a formula or a table needs a diameter, its side is used.
  jetted:
    ru: Последний метр сваю добивают без подмыва; коэффициент $γ_R,f$, данный для песков, относим ко всему стволу.
    en: The last metre is driven without jetting; the factor $γ_R,f$, which is given for sand, is applied to the whole shaft.

bases:
  F_d: {ru: По таблицам СП 24.13330, en: From the tables of SP 24.13330}

conclusions:
  capacity:
    ru: Несущая способность сваи {pile} длиной {L} по таблицам СП 24.13330 равна {F_d}, допускаемая нагрузка – {allowed}.
    en: From the tables of SP 24.13330, pile {pile} ({L} long) has a capacity of {F_d} and an allowable load of {allowed}.

errors:
  installation:
    ru: способ {name} не относится к сваям типа {type}; выберите один из следующих — {known}
    en: the installation {name} is not one for a {type} pile; choose among {known}
  wide_pilot_hole:
    ru: лидерная скважина ({hole}) шире сваи ({width}), и таблица 7.4 такого случая не охватывает; уменьшите её или задайте вместо неё shaft_factor
    en: the pilot hole ({hole}) is wider than the pile ({width}), which table 7.4 does not cover; narrow it, or give a shaft_factor in its place
