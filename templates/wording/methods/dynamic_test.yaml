include: [field_tests]
title: {ru: Несущая способность сваи по динамическому испытанию, en: Pile capacity from a dynamic test}
chapter:
  ru: "Динамическое испытание сваи {pile}"
  en: "Dynamic test of pile {pile}"
  design_set: {ru: "Расчётный отказ сваи {pile}", en: "Design set of pile {pile}"}
summary:
  ru: Несущая способность забивной сваи по отказу и расчётный отказ для заданной нагрузки по СП 24.13330
  en: A driven pile's capacity from its set, and the set that a design load needs, to SP 24.13330

inputs:
  pile: {ru: забивная свая из раздела piles; нужен её вес (weight), en: "a driven pile defined under piles, with its weight"}
  hammer:
    ru: молот из раздела equipment; дизель-молоту нужны kind, ram_weight и drop_height
    en: a hammer defined under equipment; a diesel hammer needs kind, ram_weight and drop_height
  set:
    ru: остаточный отказ – погружение сваи от одного удара; без него определяется только расчётный отказ
    en: permanent set, the pile's penetration under one blow; without it, only the required set is found
  fuel:
    ru: false – контрольная добивка дизель-молотом одиночными ударами без подачи топлива
    en: false for single blows of a diesel hammer without fuel
  rebound:
    ru: измеренная высота первого отскока ударной части дизель-молота; по умолчанию 0,4 м у трубчатого и 0,6 м у штангового
    en: measured first rebound of a diesel hammer's ram; by default 0.4 m if tubular and 0.6 m if rod
  elastic_set: {ru: упругий отказ; обязателен при остаточном отказе менее 2 мм, en: elastic set; required where the set is under 2 mm}
  follower_weight: {ru: вес или масса подбабка, en: weight or mass of the follower}
  design_load:
    ru: расчётная нагрузка на сваю, включая её вес; добавляет проверку и расчётный отказ
    en: design load on the pile, its own weight included; adds the check and the required set

facts:
  hammer: {ru: молот, en: hammer}

text:
  purpose:
    ru: >-
      Определяем несущую способность забивной сваи {pile} по отказу, измеренному при динамическом испытании,
      в соответствии с СП 24.13330.2021 {source}.
    en: >-
      This section finds the capacity of driven pile {pile} from the set measured in a dynamic test, in accordance
      with SP 24.13330.2021 {source}.
  hammer_drop: {ru: "{name}, свободного падения", en: "{name}, drop hammer"}
  hammer_tubular: {ru: "{name}, дизельный трубчатый", en: "{name}, tubular diesel"}
  hammer_rod: {ru: "{name}, дизельный штанговый", en: "{name}, rod diesel"}
  unused_tilt: {ru: наклон направляющей, en: the guide's tilt}
  unused_rod_weight: {ru: вес штанги, en: the rod's weight}
  unused_cushion_weight: {ru: вес амортизатора, en: the cushion's weight}
  unused_energy: {ru: паспортная энергия удара, en: the rated energy}
  unused_energy_share: {ru: доля энергии на погружение, en: the share of energy that drives}
  not_needed: {ru: при отказе от 2 мм не используется, en: not used for a set of 2 mm or more}
  plain_driving:
    ru: Отказ {s_a:eq} не меньше 2 мм, поэтому применяем формулу (7.22) свода правил.
    en: The set {s_a:eq} is at least 2 mm, so the code's formula (7.22) applies.
  hard_driving:
    ru: Отказ {s_a:eq} меньше 2 мм, поэтому применяем формулы (7.23) и (7.24) свода правил, учитывающие упругий отказ.
    en: The set {s_a:eq} is under 2 mm, so the code's formulas (7.23) and (7.24), which allow for the elastic set, apply.
  own_reliability:
    ru: Расчётный отказ находим из формулы (7.22) свода правил, поэтому принимаем отвечающий ей коэффициент {γ:eq}.
    en: The required set comes from the code's formula (7.22), so that formula's factor {γ:eq} is used.
  energy_without_fuel: {ru: Расчётная энергия одиночного удара без подачи топлива, en: Design energy of a single blow without fuel}
  design_purpose:
    ru: >-
      Определяем расчётный отказ, до которого следует забивать сваю {pile}, чтобы она несла расчётную нагрузку,
      по СП 24.13330.2021 {source}.
    en: >-
      This section finds the set to which pile {pile} must be driven to carry its design load, in accordance with
      SP 24.13330.2021 {source}.
  ram_mark: {ru: "ударная часть, {G:eq}", en: "ram, {G:eq}"}
  helmet_mark: {ru: наголовник, en: helmet}
  follower_mark: {ru: подбабок, en: follower}
  set_mark: {ru: "отказ {s_a:eq}", en: "set {s_a:eq}"}
  by_formula: {ru: "по формуле ({number}) СП", en: "by the code's formula ({number})"}
  measured_set: {ru: измеренный отказ, en: measured set}
  required_set: {ru: расчётный отказ, en: required set}
  set_axis: {ru: "Остаточный отказ $s_a$, мм", en: "Permanent set $s_a$, mm"}
  basis: {ru: Динамическое испытание, en: Dynamic test}

assumptions:
  range:
    ru: Формулы и коэффициенты относятся к железобетонным сваям длиной до 20 м, погружаемым молотом через наголовник с деревянным вкладышем.
    en: The formulas and their factors are for concrete piles up to 20 m long, driven by a hammer through a helmet with a timber cushion.
  after_rest:
    ru: Считаем, что отказ измерен по ГОСТ 5686 при добивке сваи после «отдыха».
    en: The set is taken to have been measured to GOST 5686 on redriving, after a rest period.
  control:
    ru: Контрольный отказ следует измерять по ГОСТ 5686 при добивке после «отдыха», этим же молотом и при той же высоте падения.
    en: The set is to be measured to GOST 5686 on redriving after a rest period, with this hammer and this drop.
  soil_to_go:
    ru: >-
      Отказ отражает сопротивление всего грунта вокруг сваи при забивке. Если часть его будет срезана или размыта,
      расчётную нагрузку следует увеличить на соответствующую силу (примечание к п. 7.3.7).
    en: >-
      The set reflects all the soil around the pile as it is driven. Where some will be dug out or scoured,
      the design load must be raised by the matching force (note to clause 7.3.7).
  without_fuel:
    ru: Отказы относятся к одиночным ударам без подачи топлива; $H$ – пусковая высота падения.
    en: The sets are those of single blows without fuel; $H$ is the starting drop.
  no_heavier_hammer:
    ru: Пункт 7.3.7 допускает формулу (7.23), только если молот нельзя заменить более мощным, а упругий отказ измерен отказомером.
    en: Clause 7.3.7 allows formula (7.23) only where no heavier hammer can be had, and the elastic set is measured by a set gauge.
  whole_shaft:
    ru: Считаем, что свая погружена в грунт на всю длину.
    en: The pile is taken to be in the ground over its whole length.
  hammer_details:
    ru: "Не учитываем данные молота, которые в формулы свода правил не входят: {unused}."
    en: "Hammer data for which the code's formulas have no term are left out: {unused}."
  no_helmet: {ru: Вес наголовника не задан и принят равным нулю., en: "No helmet weight is given, so it is taken as zero."}
  no_follower: {ru: Сваю забивают без подбабка., en: The pile is driven without a follower.}

sections:
  blow: {ru: Параметры удара, en: Parameters of the blow}
  required_set: {ru: Расчётный отказ, en: Required set}

symbols:
  s_a: {ru: остаточный отказ от одного удара, en: permanent set under one blow}
  s_el: {ru: упругий отказ, en: elastic set}
  G: {ru: вес ударной части молота, en: weight of the ram}
  H: {ru: высота падения ударной части, en: drop height of the ram}
  h: {ru: высота первого отскока ударной части, en: height of the ram's first rebound}
  E_d: {ru: расчётная энергия удара, en: design energy of the blow}
  Q_p: {ru: вес сваи, en: weight of the pile, symbol: {ru: Q_св}}
  m_p: {ru: масса сваи, en: mass of the pile, symbol: {ru: m_св}}
  Q_h: {ru: вес наголовника, en: weight of the helmet, symbol: {ru: Q_наг}}
  m_h: {ru: масса наголовника, en: mass of the helmet, symbol: {ru: m_наг}}
  Q_1: {ru: полный вес молота, en: total weight of the hammer}
  m_1: {ru: масса молота, en: mass of the hammer}
  m_2: {ru: масса сваи с наголовником, en: mass of the pile with its helmet}
  Q_3: {ru: вес подбабка, en: weight of the follower}
  m_3: {ru: масса подбабка, en: mass of the follower}
  m_4: {ru: масса ударной части, en: mass of the ram}
  ε²: {ru: квадрат коэффициента восстановления удара, en: square of the coefficient of restitution}
  η: {ru: коэффициент для железобетонной сваи с наголовником, en: factor for a concrete pile with a helmet}
  M: {ru: коэффициент для молотов ударного действия, en: factor for impact hammers}
  k_m: {ru: "доля энергии, остающаяся после соударения", en: share of the energy left after impact}
  k_r: {ru: доля ударной части в соударяющихся массах, en: ram's share of the colliding masses, symbol: {ru: k_уд}}
  n_p: {ru: коэффициент перехода от динамического сопротивления к статическому под нижним концом, en: dynamic-to-static conversion factor at the toe}
  n_f: {ru: коэффициент перехода от динамического сопротивления к статическому по боковой поверхности, en: dynamic-to-static conversion factor on the shaft}
  A_f: {ru: площадь боковой поверхности сваи в грунте, en: area of the shaft in the ground}
  θ: {ru: коэффициент вязкого сопротивления грунта, en: factor for the soil's viscous resistance}
  γ′_c,g: {ru: коэффициент надёжности по грунту для расчётного отказа, en: reliability factor for the required set}
  s_req:
    ru: расчётный отказ
    en: required set
    symbol: {ru: s_расч}
    lead:
      ru: Расчётный отказ, при котором несущая способность равна требуемой
      en: Required set, at which the capacity equals that required

figures:
  scheme:
    caption: {ru: "Схема динамического испытания сваи {pile}", en: "Dynamic test of pile {pile}"}
  design_scheme:
    caption: {ru: "Схема забивки сваи {pile}", en: "Driving of pile {pile}"}
    lead: {ru: "Схема забивки показана на рисунке {n}.", en: "Figure {n} shows the driving arrangement."}
  curve:
    caption: {ru: "Зависимость несущей способности сваи {pile} от отказа", en: "Capacity of pile {pile} against its set"}
    lead:
      ru: Зависимость несущей способности от отказа для этого молота показана на рисунке {n}.
      en: Figure {n} shows capacity against set for this hammer.

results:
  required_set: {ru: Расчётный отказ, en: Required set}

warnings:
  heavier-hammer-needed:
    ru: Расчётный отказ {s_req} меньше 2 мм, и формула (7.22) свода правил к нему неприменима. Нужен молот с большей энергией удара.
    en: The required set of {s_req} is under 2 mm, where the code's formula (7.22) does not apply. A heavier hammer is needed.
  follower-ignored:
    ru: Подбабок ({weight}) в формулу (7.23) свода правил не входит. Потери энергии на нём не учтены, и несущая способность может быть завышена.
    en: The code's formula (7.23) has no term for the follower ({weight}). The energy lost to it is ignored, so the capacity may be overstated.

conclusions:
  least_capacity:
    ru: При отказе {s_a} предельное сопротивление сваи {pile} равно {F_u}; по наименьшему из её испытаний несущая способность составляет {F_d}, допускаемая нагрузка – {allowable}.
    en: With a set of {s_a}, pile {pile} has an ultimate resistance of {F_u}; from the least of its tests, its capacity is {F_d} and its allowable load {allowable}.
  capacity:
    ru: По динамическому испытанию при отказе {s_a} несущая способность сваи {pile} составляет {F_d}, допускаемая нагрузка – {allowable}.
    en: From the dynamic test, with a set of {s_a}, the capacity of pile {pile} is {F_d} and its allowable load {allowable}.
  unproven:
    ru: Вне области применения формул это не подтверждает несущую способность при расчётной нагрузке {N}.
    en: Outside the formulas' range, this does not prove the capacity for the design load of {N}.
  required_set:
    ru: Для восприятия расчётной нагрузки отказ при забивке этим молотом должен быть не более {s_req}.
    en: For the design load, the set under this hammer must be at most {s_req}.
  design_set:
    ru: Для восприятия расчётной нагрузки {N} сваю {pile} следует забивать этим молотом до отказа не более {s_req}.
    en: To carry the design load of {N}, pile {pile} must be driven with this hammer to a set of at most {s_req}.
  design_set_unproven:
    ru: Формула даёт для сваи {pile} при нагрузке {N} отказ {s_req}, но к этой свае она неприменима, и для контроля забивки он служить не может.
    en: The formula gives pile {pile} a set of {s_req} for {N}, but it does not cover this pile, so that set cannot control the driving.
  required_set_of_others:
    ru: >-
      Расчётный отказ при этом молоте равен {s_req}. Он служит для контроля свай с остаточным отказом не менее 2 мм
      и к испытанной свае не относится.
    en: >-
      The required set under this hammer is {s_req}. It serves to accept piles whose permanent set is at least 2 mm,
      and does not apply to the tested pile.
  heavier_hammer:
    ru: Расчётный отказ при этом молоте ({s_req}) меньше 2 мм; для контроля свай по остаточному отказу нужен более тяжёлый молот.
    en: The required set under this hammer ({s_req}) is under 2 mm; accepting piles by their permanent set needs a heavier hammer.

errors:
  no_set_or_load:
    ru: задайте измеренный отказ set, чтобы найти несущую способность, или нагрузку design_load, чтобы найти расчётный отказ
    en: give the measured set to find the capacity, or design_load to find the required set
  no_set:
    ru: упругий отказ задан без остаточного; задайте set или уберите elastic_set
    en: an elastic set is given without the permanent one; give set, or remove elastic_set
  no_elastic_set:
    ru: при отказе {set} (менее 2 мм) формула (7.23) требует упругого отказа; задайте elastic_set или испытайте сваю более тяжёлым молотом
    en: for a set of {set} (under 2 mm), formula (7.23) needs the elastic set; give elastic_set, or test the pile with a heavier hammer
  no_kind:
    ru: "энергия удара дизель-молота зависит от его конструкции; задайте kind: tubular (трубчатый) или kind: rod (штанговый)"
    en: "a diesel hammer's design energy depends on its kind; give kind: tubular or kind: rod"
  drop_below_rebound:
    ru: высота падения {H} не больше высоты отскока {h}; проверьте drop_height
    en: the drop height of {H} does not exceed the rebound of {h}; check drop_height
