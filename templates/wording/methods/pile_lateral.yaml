include: [importance, overburden, code_piles]
title: {ru: Свая при горизонтальной нагрузке, en: Laterally loaded pile}
chapter: {ru: "Расчёт сваи {pile} на горизонтальную нагрузку", en: "Pile {pile} under lateral load"}
summary:
  ru: Перемещение, моменты и давление на грунт при горизонтальной силе и моменте по приложению Б СП 24.13330
  en: Displacement, moments and soil pressure under a horizontal force and a moment, to appendix Б of SP 24.13330

inputs:
  pile: {ru: свая из раздела piles, en: a pile defined under piles}
  shear: {ru: горизонтальная сила на голове сваи, en: horizontal force at the pile's head}
  moment:
    ru: "момент на голове; положителен, если наклоняет сваю в ту же сторону, что и сила"
    en: moment at the head; positive where it tilts the pile as the force does
  head: {ru: "голова свободна или защемлена в ростверке от поворота", en: "whether the head is free to turn, or fixed in the cap"}
  displacement_limit: {ru: предельное горизонтальное перемещение головы, en: largest allowed displacement of the head}
  rotation_limit: {ru: "предельный угол поворота головы в радианах, без единицы", en: "largest allowed rotation of the head, in radians, with no unit"}
  foundation:
    ru: куст из 2–20 забивных свай; K понижается по таблице Б.2
    en: the pile's group of 2 to 20 driven piles; K is then reduced by table Б.2
  group_factor: {ru: понижающий коэффициент к K для сваи в кусте по п. Б.7, en: "factor on K for a pile in a group, by clause Б.7"}
  bending_stiffness:
    ru: изгибная жёсткость EI; по умолчанию как у сплошного сечения без трещин
    en: bending stiffness EI; by default that of the solid, uncracked section
  duration_factor:
    ru: коэффициент η₂ по формуле (Б.9); равен 1, если вся нагрузка временная
    en: factor η₂ of formula Б.9; it is 1 where none of the load is permanent
  cohesion_factor:
    ru: коэффициент ξ по п. Б.8; по умолчанию 0,6 для забивных свай и 0 для остальных
    en: factor ξ of clause Б.8; by default 0.6 for a driven pile, and 0 for others
  thrust: {ru: "фундамент распорного сооружения, η₁ = 0,7", en: "the structure exerts a thrust, as an arch does, so η₁ = 0.7"}

choices:
  free: {ru: свободный поворот, en: free to turn}
  fixed: {ru: защемление в ростверке, en: fixed in the cap}

facts:
  head: {ru: Закрепление головы, en: Head of the pile}

text:
  purpose:
    ru: >-
      Определяем перемещение головы сваи {pile}, изгибающие моменты и давление на грунт. Сваю рассматриваем как балку
      на упругих опорах, жёсткость которых растёт с глубиной {source}.
    en: >-
      This section finds the displacement of the head of pile {pile}, its bending moments and the pressure on the soil.
      The pile is a beam on elastic supports that stiffen with depth {source}.
  of_first_layer: {ru: "Коэффициент пропорциональности для слоя {label}", en: "Subgrade factor of layer {label}"}
  own_value: {ru: данным проекта, en: the project's own}
  low_value: {ru: нижней границе, en: low value}
  sand_filler: {ru: нижней границе для песчаного заполнителя, en: low value for a sandy filler}
  of_foundation: {ru: "фундамент {name}", en: "foundation {name}"}
  one_layer: {ru: "До этой глубины залегает только слой {label}.", en: "Only layer {label} lies within that depth."}
  springs:
    ru: >-
      Грунт заменяем упругими опорами жёсткостью $K·z·b_p·h$ {source} с шагом $h$ не более {step}; число опор – {count}.
      Балку рассчитываем по уравнениям трёх моментов.
    en: >-
      The ground is replaced by {count} springs of stiffness $K·z·b_p·h$ {source}, at a spacing $h$ of at most {step}.
      The beam is solved by the three-moment equations.
  response:
    ru: Перемещение головы {u:eq}, угол поворота {ψ:eq} рад; наибольший момент {M:eq} действует {place}.
    en: The head moves by {u:eq} and turns by {ψ:eq} rad. The largest moment, {M:eq}, is {place}.
  fixed_response:
    ru: Перемещение головы {u:eq}; наибольший момент {M:eq} действует {place}.
    en: The head moves by {u:eq}. The largest moment, {M:eq}, is {place}.
  at_depth: {ru: "на глубине {z}", en: "at a depth of {z}"}
  at_head: {ru: в голове сваи, en: at the head}
  against: {ru: Против силы $H$ ($i = 1$), en: Against $H$ ($i = 1$)}
  along: {ru: По направлению силы $H$ ($i = 2$), en: Along $H$ ($i = 2$)}
  long_pile: {ru: $λ ≥ 4$, en: $λ ≥ 4$}
  closed_form:
    ru: >-
      Равновесие соблюдено: $R = R_1$ и $M_1 = M_2$. Для сравнения находим перемещение по точному решению для однородного грунта;
      при {length} его коэффициенты {A:eq}; {B:eq}; {C:eq}.
    en: >-
      The pile is in equilibrium: $R = R_1$ and $M_1 = M_2$. For comparison, the exact solution for uniform ground has {A:eq}, {B:eq} and
      {C:eq} at {length}.
  compared:
    ru: Расчёт на упругих опорах, учитывающий каждый слой, дал {springs} против {uniform} в однородном грунте.
    en: The springs, which follow each layer, give {springs}, against {uniform} in uniform ground.
  flexible:
    ru: Так как {length:eq} больше 2,5, давление проверяем на одной глубине {source}.
    en: Since {length:eq} exceeds 2.5, the pressure is checked at one depth {source}.
  rigid:
    ru: Так как {length:eq} не больше 2,5, давление проверяем на двух глубинах {source}.
    en: Since {length:eq} does not exceed 2.5, the pressure is checked at two depths {source}.
  pressure_in: {ru: "Давление на грунт слоя {label} при перемещении {u}", en: "Pressure on layer {label} at a displacement of {u}"}
  max_moment_elsewhere:
    ru: Наибольший по всем скважинам момент {value:eq} получен для скважины {borehole}.
    en: The largest moment at any borehole, {value:eq}, is at {borehole}.
  fixity_length_elsewhere:
    ru: Наибольшая по всем скважинам длина до заделки {value:eq} получена для скважины {borehole}.
    en: The greatest length to fixity at any borehole, {value:eq}, is at {borehole}.
  shear_mark: {ru: $H$, en: $H$}
  moment_mark: {ru: $M$, en: $M$}
  depth_mark: {ru: "$z$ = {z}", en: "$z$ = {z}"}
  diagram:
    u: {ru: "$u$, мм", en: "$u$, mm"}
    M: {ru: "$M$, кН·м", en: "$M$, kN·m"}
    Q: {ru: "$Q$, кН", en: "$Q$, kN"}
    σ: {ru: "$σ_z$, кПа", en: "$σ_z$, kPa"}

assumptions:
  springs:
    ru: >-
      Коэффициент постели равен $K·z$ (коэффициент условий работы принят равным 1). Глубину $z$ и вес грунта отсчитываем
      от входа ствола в природный грунт. Нижний конец сваи свободен.
    en: >-
      The subgrade's modulus is $K·z$, with a working factor of 1. The depth $z$ and the soil's weight count from where
      the shaft enters natural ground. The toe is free.
  single: {ru: "Свая одиночная: влияние соседних свай не учитываем.", en: "The pile stands alone: its neighbours are ignored."}
  least_duration_factor:
    ru: Доля постоянной нагрузки не задана, поэтому коэффициент $η_2$ принят наименьшим.
    en: The permanent share of the load is not given, so $η_2$ takes its least value.
  no_bulbs: {ru: Уширения ствола не учитываем., en: The bulbs are ignored.}
  left_out:
    ru: >-
      Все проверки выполнены для одной и той же нагрузки. Влияние
      продольной силы на изгиб и прочность ствола здесь не рассматриваем.
    en: >-
      One load serves every check. The axial force's effect on bending, and the
      strength of the shaft, are not considered here.
  uncracked: {ru: Жёсткость ствола принята без учёта трещин., en: The shaft's stiffness is that of an uncracked section.}
  mean_stiffness:
    ru: Для коэффициента деформации осредняем $K$ по толщине слоёв до глубины $l_K$; свод правил осреднение не оговаривает.
    en: For $α_ε$, $K$ is averaged by thickness down to $l_K$; the code does not say how to average it.

sections:
  stiffness: {ru: Жёсткость сваи и грунта, en: Stiffness of the pile and the ground}
  springs: {ru: Перемещения и усилия, en: Displacements and forces}
  proof: {ru: Контроль решения, en: Proof of the solution}
  pressure: {ru: Давление на грунт, en: Pressure on the soil}

symbols:
  H: {ru: горизонтальная сила, en: horizontal force}
  M: {ru: момент на голове сваи, en: moment at the head}
  l: {ru: длина сваи в грунте, en: length in the ground}
  l_0: {ru: длина сваи над природным грунтом, en: length above natural ground}
  EI: {ru: изгибная жёсткость ствола, en: bending stiffness of the shaft}
  b_p: {ru: условная ширина сваи, en: notional width of the pile}
  I_L: {ru: показатель текучести, en: liquidity index}
  e: {ru: коэффициент пористости, en: void ratio}
  K_i: {ru: коэффициент пропорциональности слоя, en: subgrade factor of the layer}
  K: {ru: средний коэффициент пропорциональности, en: mean subgrade factor}
  l_K: {ru: глубина осреднения, en: averaging depth}
  n: {ru: число свай в кусте, en: number of piles in the group}
  a: {ru: наименьший шаг свай, en: least spacing of the piles}
  ā: {ru: относительный шаг свай, en: spacing in widths}
  α_i:
    ru: коэффициент взаимовлияния свай
    en: group factor
    part: {ru: "коэффициент взаимовлияния при относительном шаге {at}", en: "group factor at a spacing of {at} widths"}
  α_ε: {ru: коэффициент деформации, en: deformation factor}
  λ: {ru: приведённая длина сваи, en: reduced length of the pile}
  l_1: {ru: длина сваи до условной заделки, en: length to fixity}
  u: {ru: горизонтальное перемещение, en: horizontal displacement}
  u_p: {ru: перемещение головы сваи, en: displacement of the head}
  ψ_p: {ru: угол поворота головы сваи в радианах, en: rotation of the head in radians}
  u_u: {ru: предельное перемещение, en: displacement limit}
  ψ_u: {ru: предельный угол поворота в радианах, en: rotation limit in radians}
  M_max: {ru: наибольший изгибающий момент, en: largest bending moment}
  M_p: {ru: момент в заделке головы, en: moment at the fixed head}
  R: {ru: сумма сил в направлении $H$, en: sum of the forces along $H$}
  R_1: {ru: равнодействующая реакций против силы, en: resultant of the reactions against the force}
  R_2: {ru: равнодействующая реакций по направлению силы, en: resultant of the reactions along the force}
  z_1: {ru: глубина приложения $R_1$, en: depth of $R_1$}
  z_2: {ru: глубина приложения $R_2$, en: depth of $R_2$}
  M_1: {ru: момент силы $R_1$ относительно нижнего конца, en: moment of $R_1$ about the toe}
  M_2: {ru: момент остальных усилий относительно нижнего конца, en: moment of the other forces about the toe}
  A_0: {ru: коэффициент перемещения от силы, en: factor for displacement under a force}
  B_0: {ru: коэффициент перемещения от момента, en: factor for displacement under a moment}
  C_0: {ru: коэффициент поворота от момента, en: factor for rotation under a moment}
  M_f: {ru: момент в заделке при однородном грунте, en: fixing moment in uniform ground}
  M_0: {ru: момент на уровне поверхности грунта, en: moment at ground level}
  u_0: {ru: перемещение на уровне поверхности грунта, en: displacement at ground level}
  ψ_0: {ru: угол поворота на уровне поверхности грунта в радианах, en: rotation at ground level in radians}
  u′: {ru: перемещение головы в однородном грунте, en: displacement of the head in uniform ground}
  η_1: {ru: коэффициент вида сооружения, en: factor for the kind of structure}
  η_2: {ru: коэффициент доли постоянной нагрузки, en: factor for the permanent share of the load}
  ξ: {ru: коэффициент учёта сцепления, en: factor on cohesion}
  z: {ru: глубина проверки, en: depth of the check}
  u_z: {ru: перемещение сваи на этой глубине, en: displacement at that depth}
  σ_z: {ru: давление на грунт, en: pressure on the soil}
  σ_u: {ru: предельное давление на грунт, en: limiting pressure on the soil}
  φ_I: {ru: расчётный угол внутреннего трения, en: design friction angle}
  c_I: {ru: расчётное удельное сцепление, en: design cohesion}

columns:
  base: {ru: Подошва $z$, en: Base $z$}
  basis: {ru: Принято по, en: Basis}
  K: {ru: $K_i$, en: $K_i$}
  reactions: {ru: Реакции опор, en: Reactions}
  R: {ru: Равнодействующая $R_i$, en: Resultant $R_i$}
  z_R: {ru: Глубина $z_i$, en: Depth $z_i$}

tables:
  stiffness:
    caption: {ru: Коэффициент пропорциональности по слоям, en: Subgrade factor of each layer}
    lead:
      ru: Значения $K$ для слоёв вдоль сваи {source} приведены в таблице {n}.
      en: Table {n} gives $K$ for the layers along the pile {source}.
  reactions:
    caption: {ru: Равнодействующие реакций грунта, en: Resultants of the soil's reactions}
    lead:
      ru: Проверяем равновесие сваи по равнодействующим из таблицы {n}.
      en: The resultants in table {n} must hold the pile in equilibrium.

figures:
  diagrams:
    caption: {ru: "Эпюры перемещений, моментов, поперечных сил и давления на грунт", en: "Displacement, moment, shear and soil pressure along the pile"}
    lead: {ru: "Эпюры показаны на рисунке {n}.", en: "Figure {n} shows the diagrams."}

checks:
  soil_pressure: {ru: Давление на грунт боковой поверхностью сваи, en: Lateral pressure on the soil}
  displacement: {ru: Перемещение головы сваи, en: Displacement of the head}
  rotation: {ru: Угол поворота головы сваи, en: Rotation of the head}

results:
  displacement: {ru: Перемещение головы, en: Displacement of the head}
  rotation: {ru: Угол поворота головы в радианах, en: Rotation of the head in radians}
  max_moment: {ru: Наибольший момент, en: Largest moment}
  fixity_length: {ru: Длина до условной заделки, en: Length to fixity}

conclusions:
  displacement:
    ru: При горизонтальной силе {H} перемещение головы сваи {pile} составляет {u}.
    en: Under a horizontal force of {H}, the head of pile {pile} moves by {u}.
  soil_holds: {ru: Давление на грунт не превышает предельного., en: The pressure on the soil is within its limit.}
  soil_yields:
    ru: Давление на грунт больше предельного, поэтому перемещение и момент занижены.
    en: The pressure on the soil exceeds its limit, so the displacement and the moment are underestimated.
  within_limits: {ru: Деформации не превышают предельных., en: The head's movement is within its limits.}
  beyond_limits: {ru: Деформации превышают предельные., en: The head's movement exceeds its limits.}
  forces:
    ru: Для расчёта по материалу наибольший момент равен {M}, длина до условной заделки – {length}.
    en: For the structural design, the largest moment is {M}, and the length to fixity {length}.

warnings:
  soil-yields:
    ru: >-
      Давление на грунт {σ} больше предельного {limit}, и линейный расчёт неприменим (п. {clause} СП 24.13330). Задайте
      duration_factor по формуле ({formula}), увеличьте сечение или число свай либо выполните нелинейный расчёт.
    en: >-
      The soil pressure of {σ} exceeds the limit of {limit}, so linear springs do not apply (SP 24.13330, clause {clause}).
      Give duration_factor by formula {formula}, use larger or more piles, or make a non-linear analysis.
  weak-layer:
    ru: >-
      В слое {label}, вне глубин проверки по п. {clause}, давление на грунт {σ} больше предельного {limit}. Уменьшите для
      него lateral_stiffness по формуле ({formula}) и повторите расчёт.
    en: >-
      In layer {label}, away from the depths that clause {clause} checks, the pressure of {σ} exceeds the limit of {limit}.
      Lower its lateral_stiffness by formula {formula} and solve again.
  group-ignored:
    ru: >-
      Сила взята из расчёта фундамента {foundation}, а свая рассчитана как одиночная. В кусте перемещения и моменты больше
      (п. {clause} СП 24.13330); задайте foundation или group_factor.
    en: >-
      The force comes from foundation {foundation}, yet the pile is taken to stand alone. In a group it moves and bends
      more (SP 24.13330, clause {clause}); give foundation or group_factor.
  fixity-below-toe:
    ru: >-
      При {length:eq} условная заделка по формуле (7.1) СП 24.13330 оказывается ниже конца сваи. Такая свая поворачивается
      в грунте целиком, и расчёт по длине $l_1$ завышает её устойчивость; увеличьте заглубление.
    en: >-
      At {length:eq}, formula (7.1) of SP 24.13330 puts the point of fixity below the toe. Such a pile turns in the ground
      as a whole, and the length $l_1$ overstates its stability; embed it deeper.
  class-three:
    ru: >-
      Для сооружения класса {name} расчёт балки на упругом основании служит лишь проверкой нелинейного численного расчёта
      (п. {clause} СП 24.13330); выполните такой расчёт.
    en: >-
      For a structure of class {name}, a beam on springs serves only to verify a non-linear numerical analysis
      (SP 24.13330, clause {clause}); make one.

errors:
  no_load: {ru: сила и момент равны нулю; задайте shear или moment, en: the force and the moment are both zero; give shear or moment}
  not_solid:
    ru: судя по ключу {key}, свая {pile} полая или стальная, и момент инерции её сечения неизвестен; задайте bending_stiffness
    en: by its {key}, pile {pile} may be hollow or of steel, so its second moment of area is unknown; give bending_stiffness
  other_pile:
    ru: этот фундамент стоит на сваях {pile}; укажите ту же сваю в ключе pile
    en: this foundation stands on pile {pile}; name the same pile under pile
  outside_table:
    ru: >-
      таблица Б.1 СП 24.13330 не даёт коэффициент K для этого грунта (насыпного, торфа, скального, рыхлого песка,
      крупнообломочного с глинистым заполнителем или слишком текучего); задайте слою lateral_stiffness в кН/м4
    en: >-
      table Б.1 of SP 24.13330 has no K for this soil (fill, peat, rock, loose sand, gravel with a clayey filler, or one
      too soft); give the layer a lateral_stiffness in kN/m4
  outside_group_table:
    ru: >-
      таблица Б.2 СП 24.13330 дана для кустов до 20 забивных свай с шагом от 3d, а фундамент {foundation} не таков;
      вместо foundation задайте group_factor по формуле (Б.6)
    en: >-
      table Б.2 of SP 24.13330 is for up to 20 driven piles at 3d or more, which foundation {foundation} is not; in place
      of foundation, give group_factor by formula Б.6
