include: [importance, code_piles]
title: {ru: Прочность сваи по материалу, en: Structural strength of a pile}
chapter:
  compression: {ru: "Прочность сваи {pile} по материалу при сжатии", en: "Structural strength of pile {pile} in compression"}
  tension: {ru: "Прочность сваи {pile} по материалу при растяжении", en: "Structural strength of pile {pile} in tension"}
  bending: {ru: "Прочность сваи {pile} по материалу при изгибе", en: "Structural strength of pile {pile} in bending"}
summary:
  ru: Прочность нормального сечения железобетонной сваи по СП 63.13330, включая подъём на копёр
  en: Strength of a reinforced concrete pile's section to SP 63.13330, in service and in lifting

inputs:
  pile: {ru: "свая из раздела piles, с ключами concrete и bars", en: "a pile defined under piles, with concrete and bars"}
  force: {ru: расчётная продольная сила; растяжение со знаком минус, en: design axial force; negative in tension}
  moment: {ru: расчётный изгибающий момент, en: design bending moment}
  buckling_length:
    ru: расчётная длина l₀ или, вместе с length_factor, длина до заделки в грунте; нужна при сжатии
    en: effective length l₀ or, with length_factor, the length to fixity in the ground; needed in compression
  length_factor:
    ru: коэффициент расчётной длины по п. 8.1.17 СП 63, множитель к buckling_length
    en: effective length factor of SP 63, 8.1.17, which multiplies buckling_length
  indeterminate:
    ru: конструкция статически неопределима, и случайный эксцентриситет не прибавляется к расчётному
    en: the structure is statically indeterminate, so the accidental eccentricity is a minimum and is not added
  concreting_factor:
    ru: произведение двух коэффициентов п. 7.1.9 СП 24; нужно для свай, бетонируемых в скважине
    en: product of the two factors of SP 24, 7.1.9; needed for a pile cast in the ground
  lifted_length: {ru: длина наибольшей секции составной сваи, en: length of a jointed pile's longest segment}

facts:
  materials: {ru: Материалы, en: materials}

text:
  purpose:
    ru: >-
      Проверяем прочность нормального сечения сваи {pile} по предельным усилиям {source}. Сваю рассматриваем как стержень,
      защемлённый в грунте {piles}.
    en: >-
      This section checks the normal section of pile {pile} by its ultimate forces {source}. The pile is treated as a bar
      fixed in the ground {piles}.
  materials: {ru: "бетон {concrete}, арматура {steel}", en: "concrete {concrete}, steel {steel}"}
  accidental_alone: {ru: Начальный эксцентриситет равен случайному, en: The initial eccentricity is the accidental one}
  accidental_only:
    ru: Так как $e_0 ≤ h/30$ и $l_0/h ≤ 20$, сечение проверяем по предельной продольной силе {source}.
    en: Since $e_0 ≤ h/30$ and $l_0/h ≤ 20$, the section is checked by its ultimate axial force {source}.
  stocky: {ru: При $λ ≤ 14$ прогиб не учитываем, en: With $λ ≤ 14$ deflection is ignored}
  small_eccentricity:
    ru: Так как $ξ > ξ_R$, уточняем высоту сжатой зоны
    en: Since $ξ > ξ_R$, the depth of the compressed zone is found anew
  large_eccentricity:
    ru: Так как $ξ ≤ ξ_R$, высоту сжатой зоны не уточняем.
    en: Since $ξ ≤ ξ_R$, this depth of the compressed zone stands.
  without_top_bars: {ru: Высота сжатой зоны без учёта сжатой арматуры, en: Depth of the compressed zone without the compressed bars}
  no_compressed_zone:
    ru: >-
      Сила приложена за пределами арматуры, но при симметричном армировании сжатая зона по формуле (8.25) свода правил мала или отсутствует.
      Поэтому сжатый бетон не учитываем и берём моменты относительно сжатой арматуры.
    en: >-
      The force lies outside the bars, but with symmetrical bars the code's formula (8.25) leaves little or no compressed zone.
      The concrete is therefore ignored, and moments are taken about the compressed bars.
  bars_stretched:
    ru: Так как сила не больше $N_R$, относительную площадь сжатой зоны находим из уравнения
    en: Since the force does not exceed $N_R$, the compressed share of the section solves the equation
  bars_not_stretched:
    ru: Так как сила больше $N_R$, относительную площадь сжатой зоны находим из уравнения
    en: Since the force exceeds $N_R$, the compressed share of the section solves the equation
  depth_mark: {ru: "$a$ = {a:mm}", en: "$a$ = {a:mm}"}
  bars_mark: {ru: "{count} Ø{size}", en: "{count} Ø{size}"}
  moment_axis: {ru: "Момент $M$, кН·м", en: "Moment $M$, kN·m"}
  force_axis: {ru: "Продольная сила $N$, кН", en: "Axial force $N$, kN"}
  curve: {ru: предельные усилия сечения, en: strength of the section}

assumptions:
  long_term:
    ru: Бетон тяжёлый, арматура ненапрягаемая. Всю нагрузку считаем длительной, что идёт в запас.
    en: The concrete is of normal weight and is not prestressed. All load counts as long-term, which is on the safe side.
  short_term_steel:
    ru: Сопротивление арматуры сжатию принято в запас по меньшему значению, как при кратковременной нагрузке.
    en: The bars take the lower, short-term compressive strength, which is on the safe side.
  injected:
    ru: Для буроинъекционной сваи в грунте с $E ≤ 5$ МПа расчётную длину следует задать по п. 7.1.8 СП 24.13330.
    en: For an injected pile in soil with $E ≤ 5$ MPa, the effective length must be that of SP 24.13330, clause 7.1.8.
  length-factor-missing:
    ru: Закрепление головы не задано; условия выполняются и при вдвое большей расчётной длине (п. 8.1.17 СП 63.13330).
    en: The restraint of the head is not given; the conditions hold at twice the effective length too (SP 63.13330, clause 8.1.17).
  injected-length:
    ru: Условия выполняются и при расчётной длине {length}, которую п. 7.1.8 СП 24.13330 даёт для буроинъекционной сваи.
    en: The conditions hold too at the effective length of {length} that SP 24.13330, clause 7.1.8, gives an injected pile.
  drag-left-out:
    ru: Условия выполняются и с добавлением силы отрицательного трения {drag} (раздел {chapter}).
    en: The conditions hold too with the drag of {drag} added (section {chapter}).
  left_out:
    ru: >-
      Не проверяются: трещиностойкость и требование п. 8.1.3 СП 63.13330 к слабо армированным сечениям, поперечная сила,
      стыки, усилия при забивке и перевозке, прочность ростверка.
    en: >-
      Not checked: cracking and the rule of SP 63.13330, clause 8.1.3, for lightly reinforced sections; shear; joints;
      driving and transport; the cap.
  determinate:
    ru: Случайный эксцентриситет прибавляем к расчётному, как для статически определимой конструкции.
    en: The accidental eccentricity is added to that of the load, as for a statically determinate structure.
  indeterminate: {ru: Конструкция статически неопределима., en: The structure is statically indeterminate.}
  square_bending:
    ru: Момент действует в плоскости, параллельной грани; учитываем стержни только у двух противоположных граней.
    en: The moment acts in a plane parallel to a face; only the bars along the two opposite faces count.
  anchored:
    ru: Арматура заанкерена в ростверке по расчёту на выдёргивание (пп. 8.8, 8.9 СП 24.13330).
    en: The bars are anchored in the cap for the pull (SP 24.13330, clauses 8.8 and 8.9).

sections:
  section: {ru: Характеристики сечения, en: The section}
  compression: {ru: Расчёт на сжатие, en: Compression}
  tension: {ru: Расчёт на растяжение, en: Tension}
  bending: {ru: Расчёт на изгиб, en: Bending}
  lifting: {ru: Подъём на копёр, en: Lifting into the rig}

symbols:
  N: {ru: продольная сила (сжатие положительно), en: axial force (compression is positive)}
  M: {ru: изгибающий момент, en: bending moment}
  N_d: {ru: "расчётная сила, по модулю", en: magnitude of the design force}
  M_d: {ru: "расчётный момент, по модулю", en: magnitude of the design moment}
  h: {ru: сторона сечения сваи, en: side of the section}
  n_s: {ru: число продольных стержней, en: number of longitudinal bars}
  d_s: {ru: диаметр стержня, en: diameter of a bar}
  a_c: {ru: защитный слой бетона, en: concrete cover, symbol: {ru: a_з}}
  a: {ru: расстояние от грани до оси стержня, en: distance from the face to a bar's axis}
  R_b,0: {ru: табличное сопротивление бетона сжатию, en: tabulated compressive strength of the concrete}
  R_b: {ru: расчётное сопротивление бетона сжатию, en: design compressive strength of the concrete}
  R_s: {ru: сопротивление арматуры растяжению, en: tensile strength of the bars}
  R_sc: {ru: сопротивление арматуры сжатию, en: compressive strength of the bars}
  γ_b1: {ru: коэффициент длительности нагрузки, en: factor for long-term load}
  γ_cb: {ru: коэффициент условий бетонирования, en: concreting factor}
  A_s,tot: {ru: площадь всей продольной арматуры, en: area of all the bars}
  A_s: {ru: площадь арматуры у одной грани, en: area of the bars along one face}
  h_0: {ru: рабочая высота сечения, en: effective depth}
  l_1: {ru: длина сваи до условной заделки, en: length to fixity in the ground}
  μ: {ru: коэффициент расчётной длины, en: effective length factor}
  l_0: {ru: расчётная длина, en: effective length}
  λ: {ru: гибкость, en: slenderness}
  λ_h: {ru: отношение расчётной длины к стороне сечения, en: ratio of the effective length to the side}
  φ: {ru: коэффициент продольного изгиба, en: buckling factor}
  N_ult: {ru: предельная продольная сила, en: ultimate axial force}
  e_a: {ru: случайный эксцентриситет, en: accidental eccentricity}
  e_0: {ru: начальный эксцентриситет, en: initial eccentricity}
  e: {ru: расстояние от силы до растянутой арматуры, en: distance from the force to the tensile bars}
  e′: {ru: расстояние от силы до дальнего ряда арматуры, en: distance from the force to the farther bars}
  E_b: {ru: начальный модуль упругости бетона, en: initial modulus of the concrete}
  E_s: {ru: модуль упругости арматуры, en: modulus of the bars}
  φ_l: {ru: коэффициент влияния длительной нагрузки на жёсткость, en: factor for long-term load on stiffness}
  δ_e: {ru: относительный эксцентриситет, en: relative eccentricity}
  I: {ru: момент инерции бетонного сечения, en: second moment of area of the concrete}
  I_s: {ru: момент инерции арматуры, en: second moment of area of the bars}
  D: {ru: жёсткость в предельной стадии, en: stiffness at the ultimate state}
  N_cr: {ru: условная критическая сила, en: notional critical force}
  η: {ru: коэффициент влияния прогиба, en: factor for deflection}
  M_η: {ru: момент с учётом прогиба, en: moment with deflection}
  ε_b2: {ru: предельная деформация сжатого бетона, en: ultimate strain of the concrete}
  ξ_R: {ru: граничная относительная высота сжатой зоны, en: limiting relative depth of the compressed zone}
  x: {ru: высота сжатой зоны, en: depth of the compressed zone}
  ξ: {ru: относительная высота сжатой зоны, en: relative depth of the compressed zone}
  M_ult: {ru: предельный момент относительно растянутой арматуры, en: ultimate moment about the tensile bars}
  M′_ult: {ru: предельный момент относительно дальнего ряда арматуры, en: ultimate moment about the farther bars}
  M_u: {ru: предельный момент при заданной силе, en: ultimate moment under the given force}
  M_u,0: {ru: предельный момент при изгибе без продольной силы, en: ultimate moment with no axial force}
  r_s: {ru: "радиус окружности, проходящей через оси стержней", en: radius of the circle through the bars' axes}
  N_b: {ru: предельное усилие в бетоне всего сечения, en: force that all the concrete carries}
  N_s: {ru: предельное усилие во всей арматуре, en: force that all the bars carry}
  N_R: {ru: "наибольшая сила, при которой учитывают растянутую арматуру", en: largest force at which tensile bars count}
  ξ_cir: {ru: относительная площадь сжатой зоны, en: compressed share of the section}
  φ_s: {ru: коэффициент работы растянутой арматуры, en: factor for the tensile bars}
  L_t: {ru: полная длина сваи, en: full length of the pile, symbol: {ru: L_п}}
  L_1: {ru: длина поднимаемой секции, en: length of the lifted segment}
  W: {ru: вес сваи, en: weight of the pile}
  γ_b: {ru: удельный вес железобетона, en: unit weight of reinforced concrete}
  k_d: {ru: коэффициент динамичности, en: dynamic factor, symbol: {ru: k_д}}
  q: {ru: нагрузка от собственного веса, en: load from the pile's own weight}
  M_l:
    ru: момент при подъёме
    en: moment in lifting
    symbol: {ru: M_п}
    lead: {ru: "Момент у строповки, удалённой от головы на 0,3 длины", en: "Moment at the sling, 0.3 of the length from the head"}

figures:
  section:
    caption: {ru: "Сечение сваи {pile}", en: "Section of pile {pile}"}
    lead: {ru: "Сечение показано на рисунке {n}.", en: "Figure {n} shows the section."}
  interaction:
    caption: {ru: Область прочности сечения, en: Interaction diagram of the section}
    lead:
      ru: Прочность обеспечена, если расчётная точка лежит внутри кривой на рисунке {n}.
      en: The section is strong enough where the design point lies inside the curve of figure {n}.

checks:
  strength: {ru: Прочность сваи по материалу, en: Structural strength of the pile}
  stability: {ru: Устойчивость ствола сваи, en: Stability of the shaft}
  lifting: {ru: Прочность при подъёме на копёр, en: Strength in lifting}

results:
  axial_capacity: {ru: Предельная продольная сила, en: Ultimate axial force}
  design_moment: {ru: Расчётный момент в сечении, en: Design moment in the section}
  moment_capacity: {ru: Предельный момент при заданной силе, en: Ultimate moment under the given force}
  lifting_moment: {ru: Момент при подъёме, en: Moment in lifting}

conclusions:
  strong_enough:
    ru: Условие прочности сваи {pile} по материалу при {loads:semicolons} выполнено.
    en: Under {loads}, the section of pile {pile} meets the condition of strength.
  too_weak:
    ru: Условие прочности сваи {pile} по материалу при {loads:semicolons} не выполнено.
    en: Under {loads}, the section of pile {pile} fails the condition of strength.
  buckles:
    ru: "Сила {N} не меньше критической ({N_cr}): ствол сваи теряет устойчивость."
    en: The force of {N} reaches the critical force of {N_cr}, so the shaft buckles.
  lifts:
    ru: Условие прочности при подъёме на копёр за одну точку выполнено.
    en: The condition for lifting by one point is met.
  breaks_in_lifting:
    ru: Условие прочности при подъёме на копёр за одну точку не выполнено.
    en: The condition for lifting by one point is not met.

warnings:
  too-slender:
    ru: Гибкость {λ:eq} больше 200 (п. 10.2.2 СП 63.13330). Увеличьте сечение или уменьшите расчётную длину.
    en: The slenderness {λ:eq} exceeds 200 (SP 63.13330, clause 10.2.2). Enlarge the section or shorten the effective length.
  too-little-steel:
    ru: >-
      Процент армирования {share} меньше минимального {least}: по п. 10.3.6 СП 63.13330 элемент относится к бетонным,
      и эти формулы к нему неприменимы. Увеличьте площадь арматуры.
    en: >-
      The bars are {share} of the section, below the least {least}. By SP 63.13330, clause 10.3.6, the member is plain
      concrete, and these formulas do not apply. Add steel.
  thin-cover:
    ru: Защитный слой {cover} меньше требуемых {least} (п. 10.3.2 СП 63.13330, п. 8.19 СП 24.13330).
    en: The cover of {cover} is less than the required {least} (SP 63.13330, clause 10.3.2; SP 24.13330, clause 8.19).
  length-factor-missing:
    ru: >-
      Расчётная длина принята равной длине до заделки в грунте. Если голова сваи может смещаться, она больше, до двух раз
      (п. 8.1.17 СП 63.13330), и тогда условия не выполняются; задайте length_factor.
    en: >-
      The effective length is taken as the length to fixity. If the head can sway, it is up to twice that (SP 63.13330,
      clause 8.1.17), and the pile then fails; give length_factor.
  injected-length:
    ru: >-
      Свая прорезает грунт с $E ≤ 5$ МПа. Для буроинъекционной сваи п. 7.1.8 СП 24.13330 даёт расчётную длину {length},
      при которой условия не выполняются. Усильте сечение; если свая не буроинъекционная, укажите installation в расчёте
      её несущей способности.
    en: >-
      The pile passes through soil with $E ≤ 5$ MPa. For an injected pile, clause 7.1.8 of SP 24.13330 gives an effective
      length of {length}, at which it fails. Strengthen the section; if the pile is not injected, give installation with
      its capacity.
  drag-left-out:
    ru: >-
      В нагрузку на сваю не входит сила отрицательного трения {drag} (раздел {chapter}; п. 7.2.30 СП 24.13330), а с ней
      условия не выполняются. Усильте сечение.
    en: >-
      The load on the pile leaves out the drag of {drag} (section {chapter}; SP 24.13330, clause 7.2.30), with which the
      pile fails. Strengthen the section.

errors:
  no_reinforcement:
    ru: "для расчёта по материалу задайте свае {pile} ключи concrete и bars, например «concrete: B25» и «bars: {{count: 4, diameter: 14 mm, steel: A400, cover: 30 mm}}»"
    en: 'to check its strength, give pile {pile} concrete and bars, such as "concrete: B25" and "bars: {{count: 4, diameter: 14 mm, steel: A400, cover: 30 mm}}"'
  not_solid:
    ru: метод рассчитывает только сплошное железобетонное сечение, а ключ сваи {key} указывает на полое или стальное; проверьте такое сечение методом custom
    en: the method works a solid concrete section only, and this pile's {key} points to a hollow or steel one; check it with the custom method
  no_concreting_factor:
    ru: "свая бетонируется в скважине; задайте concreting_factor — произведение коэффициентов γ_cb и γ′_cb по п. 7.1.9 СП 24.13330 для вашего способа работ"
    en: "the pile is cast in the ground; give concreting_factor, the product of the two factors of SP 24.13330, clause 7.1.9, for your way of working"
  no_buckling_length:
    ru: для сжатой сваи задайте buckling_length, например результат fixity_length расчёта pile_lateral вместе с length_factor
    en: a pile in compression needs buckling_length, such as the fixity_length of a pile_lateral calculation with a length_factor
  no_load: {ru: сила и момент равны нулю; задайте force или moment, en: the force and the moment are both zero; give one of them}
  uneven_bars:
    ru: "стержни ({count} шт.) нельзя поровну расставить по граням квадрата; задайте число, кратное 4, при необходимости меньшее"
    en: "{count} bars cannot be shared equally among a square's faces; give a multiple of 4, rounding down if need be"
  bars_do_not_fit:
    ru: стержни не помещаются в сечении размером {width}; проверьте их число, диаметр и защитный слой
    en: the bars do not fit in a section of {width}; check their count, diameter and cover
  few_bars:
    ru: "формулы п. Д.2 СП 63.13330 для круглого сечения требуют не менее 7 стержней, а задано {count}; добавьте стержни или рассчитайте сечение по деформационной модели"
    en: "SP 63.13330, clause Д.2, needs at least 7 bars in a round section, and there are {count}; add bars, or use a strain model for this section"
  strong_steel:
    ru: "формулы п. Д.2 СП 63.13330 для круглого сечения применимы к арматуре не выше A400, а задана {steel}; задайте в запас A400"
    en: "SP 63.13330, clause Д.2, covers round sections with steel up to A400, not {steel}; give A400, which is on the safe side"
  long_segment:
    ru: секция длиннее всей сваи ({length}); исправьте lifted_length
    en: the segment is longer than the whole pile ({length}); correct lifted_length
