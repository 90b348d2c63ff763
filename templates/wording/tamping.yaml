# Shared by the tamping methods.
sources:
  tamping_paper:
    ru: &tamping_paper >-
      Klebaniuk D.N., Poyta P.S., Shvedovsky P.V. Features of a technique of a choice of technological parameters
      at consolidation of the soil bases by heavy tampers.
    en: *tamping_paper
    short: {ru: статья об уплотнении тяжёлыми трамбовками, en: the heavy tamping paper}
  fhwa_ground_modification:
    ru: FHWA-NHI-16-027. Руководство Федерального управления автомобильных дорог США.
    en: FHWA-NHI-16-027. A manual of the US Federal Highway Administration.
    short: {ru: FHWA-NHI-16-027, en: FHWA-NHI-16-027}

inputs:
  tamper: {ru: трамбовка из раздела equipment, en: a tamper defined under equipment}
  depth: {ru: толщина уплотняемого слоя от поверхности, en: "depth of the layer to compact, from the surface"}
  crater_depth: {ru: глубина отпечатка, en: depth of the crater}
  target_dry_density: {ru: требуемая плотность сухого грунта, en: dry density to be reached}
  friction_angle:
    ru: угол внутреннего трения; по умолчанию средний по уплотняемому слою
    en: friction angle; by default, the site's mean over the layer
  dry_density:
    ru: плотность сухого грунта до уплотнения; по умолчанию средняя по уплотняемому слою
    en: dry density before tamping; by default, the site's mean over the layer
  firm_layer_depth:
    ru: глубина кровли прочного подстилающего слоя, на которой заканчивается зона уплотнения
    en: depth to the top of a firm layer, at which the zone ends

facts:
  sole: {ru: подошва трамбовки, en: sole of the tamper}

text:
  cut_by_firm_layer:
    ru: Глубина зоны уплотнения, ограниченной кровлей прочного слоя
    en: Depth of the zone, limited by the firm layer
  firm_layer_below:
    ru: Прочный слой залегает ниже зоны уплотнения и не ограничивает её глубину
    en: The firm layer lies below the zone, and does not limit its depth
  base_of_zone: {ru: низ уплотняемого слоя, en: the base of the layer to compact}
  firm_layer: {ru: прочный слой, en: firm layer}
  unequal_scales: {ru: Масштабы по осям различны, en: Horizontal and vertical scales differ}
  crater_axis: {ru: "Глубина отпечатка $h_отп$, м", en: "Crater depth $h_c$, m"}
  shallower_crater:
    ru: уменьшите глубину отпечатка до {deepest} или менее либо повысьте требуемую плотность
    en: reduce the crater depth to {deepest} or less, or raise the target density
  no_crater_fits:
    ru: повысьте требуемую плотность или увеличьте толщину уплотняемого слоя
    en: raise the target density, or compact a deeper layer

assumptions:
  from_cut:
    ru: Трамбуем после срезки грунта на {cut}; глубины отсчитываем от планировочной отметки.
    en: The ground is tamped after a cut of {cut}; depths count from the graded level.
  before_fill:
    ru: Трамбуем природный грунт до отсыпки насыпи высотой {fill}; глубины отсчитываем от его поверхности, уплотнение насыпи не рассчитываем.
    en: The natural ground is tamped before {fill} of fill is placed; depths count from its surface, and the fill's compaction is not computed.
  solids_conserved:
    ru: >-
      Весь грунт, вытесненный из отпечатка, остаётся в зоне уплотнения и равномерно повышает в ней плотность сухого
      грунта от $ρ_0$ до $ρ_1$. Выпор грунта и поровое давление не учитываем.
    en: >-
      All the soil pushed out of the crater stays in the compacted zone, and raises its dry density evenly from $ρ_0$
      to $ρ_1$. Heave and pore pressure are neglected.
  body:
    ru: >-
      Зона уплотнения – тело вращения высотой $h − h_отп$ под подошвой трамбовки; за её краем верхняя и нижняя границы
      тела сходятся под углом $φ$ к горизонтали.
    en: >-
      The zone is a body of revolution, $h − h_c$ high under the sole; beyond the sole's edge, its top and bottom
      converge, each at $φ$ to the horizontal.
  crater_from_trial:
    ru: Глубины отпечатка и зоны уплотнения заданы; энергию и число ударов для их достижения определяют опытным уплотнением.
    en: The depths of the crater and of the zone are given; a field trial must establish the energy and the number of blows needed.
  stepped_as_flat:
    ru: Ступенчатую подошву рассчитываем как плоскую того же диаметра.
    en: A stepped sole is computed as a flat one of the same diameter.
  reach_of_soles:
    ru: По полевым опытам {source} плоская подошва пригодна при толщине слабого грунта до 5 м, ступенчатая – до 6–7 м.
    en: In the field trials of {source}, a flat sole was effective in up to 5 m of weak soil, and a stepped one in up to 6–7 m.

sections:
  soil: {ru: Параметры уплотняемого слоя, en: Properties of the layer}

symbols:
  d: {ru: диаметр трамбовки, en: tamper diameter}
  h: {ru: глубина зоны уплотнения, en: depth of the compacted zone}
  h_0: {ru: заданная толщина уплотняемого слоя, en: depth of the layer to compact}
  z_f: {ru: глубина кровли прочного слоя, en: depth to the top of the firm layer, symbol: {ru: z_пр}}
  h_c: {ru: глубина отпечатка, en: crater depth, symbol: {ru: h_отп}}
  ρ_0:
    ru: плотность сухого грунта до уплотнения
    en: dry density before tamping
    lead: {ru: Средневзвешенная плотность сухого грунта до уплотнения, en: Weighted mean dry density before tamping}
  ρ_0_i: {ru: плотность сухого грунта $i$-го слоя, en: dry density of layer $i$}
  ρ_1: {ru: требуемая плотность сухого грунта, en: target dry density}
  Δρ: {ru: приращение плотности сухого грунта, en: increase in dry density}
  α: {ru: угол сферической подошвы, en: angle of the spherical sole}

warnings:
  sole-data-not-used:
    ru: Подошва трамбовки не сферическая, поэтому заданные угол подошвы или способ поправки в расчёте не учтены.
    en: The tamper's sole is not spherical, so the sole angle or correction given is not used.
  sole-too-shallow:
    flat:
      ru: >-
        Глубина уплотнения {depth} превышает {reach} – предел для плоской подошвы. Примените ступенчатую
        (до 6–7 м) или подтвердите глубину опытным уплотнением.
      en: >-
        The depth of {depth} exceeds the {reach} that a flat sole suits. Use a stepped one (up to 6–7 m), or confirm
        the depth by a field trial.
    stepped:
      ru: Глубина уплотнения {depth} превышает {reach} – предел для ступенчатой подошвы; подтвердите её опытным уплотнением.
      en: The depth of {depth} exceeds the {reach} that a stepped sole reaches; confirm it by a field trial.
    spherical:
      ru: >-
        Глубина уплотнения {depth} больше {reach} – наибольшей, указанной для плоской и ступенчатой подошв; для
        сферической данных нет. Подтвердите её опытным уплотнением.
      en: >-
        The depth of {depth} exceeds {reach}, the most stated for flat and stepped soles; there is no figure for
        spherical ones. Confirm it by a field trial.
  deep-crater:
    ru: >-
      Глубина отпечатка {crater} превышает {limit} – предел, принятый для этого метода. Опытным уплотнением следует подтвердить,
      что такой отпечаток достижим без выпора грунта.
    en: >-
      The crater depth of {crater} exceeds {limit}, the limit adopted for this method. A field trial should confirm
      that such a crater forms without heave.
  groundwater-in-zone:
    ru: >-
      Уровень подземных вод ({water}) выше низа зоны уплотнения ({depth}). Водонасыщенный грунт уплотняется лишь
      по мере оттока воды, чего метод не учитывает.
    en: >-
      The groundwater level ({water}) is above the base of the zone ({depth}). Saturated soil densifies only as its
      water drains, which the method leaves out.

errors:
  crater_through_layer:
    ru: отпечаток глубиной {crater} проходит весь уплотняемый слой ({depth}); уменьшите crater_depth или увеличьте depth
    en: a crater {crater} deep goes through the whole layer to compact ({depth}); reduce crater_depth, or increase depth
  crater_reaches_firm_layer:
    ru: отпечаток глубиной {crater} доходит до прочного слоя ({depth}), и уплотнять под ним нечего; уменьшите crater_depth
    en: a crater {crater} deep reaches the firm layer ({depth}), leaving nothing below it to compact; reduce crater_depth
  already_dense:
    ru: требуемая плотность {target} не больше природной ({natural}), уплотнять нечего; задайте большую
    en: the target of {target} is not above the natural dry density ({natural}), so there is nothing to compact; raise it
  no_soil:
    ru: нет данных о грунте; задайте в расчёте {keys} или добавьте раздел site со списком layers
    en: the soil is not described; give {keys} in this calculation, or add a site section with its layers
