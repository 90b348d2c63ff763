# The toe, the drag and the sum, shared by pile_capacity and rit_capacity.
include: [pile_shaft, lengths, overburden]

inputs:
  tip_factor:
    ru: коэффициент условий работы грунта под нижним концом γ_R,R; по умолчанию по своду правил
    en: factor γ_R,R for the soil under the toe; by default, the code's
  negative_friction_depth:
    ru: глубина от устья скважины, до которой оседающий грунт тянет сваю вниз (п. 7.2.31)
    en: depth below the borehole's mouth to which settling ground drags the pile down (clause 7.2.31)
  consolidated:
    ru: консолидация грунта от подсыпки завершится до начала строительства (п. 7.2.32)
    en: the ground will have consolidated under the fill before building starts (clause 7.2.32)

assumptions:
  left_out:
    ru: Прочность сваи по материалу, осадку, работу в кусте, размыв и морозное пучение грунта здесь не рассматриваем.
    en: The strength of the pile's material, settlement, group action, scour and frost heave are not considered here.
  square:
    ru: Сечение сваи квадратное; там, где в формулах и таблицах нужен диаметр, принимаем сторону сечения.
    en: The pile is square; where a formula or a table needs a diameter, its side is used.
  loading:
    ru: Свая сплошного сечения или с закрытым нижним концом нагружена осевой вдавливающей силой.
    en: The pile is solid or closed-ended, and is loaded in axial compression.
  no_drag:
    ru: "Отрицательное трение не учитываем: считаем, что грунт вокруг сваи не оседает от подсыпки, нагрузок на пол, водопонижения и других причин, названных в п. 7.2.30 СП."
    en: "Negative skin friction is left out: the ground is taken not to settle under fill, floor loads, dewatering or the other causes in the code's clause 7.2.30."
  consolidated:
    ru: По исходным данным консолидация грунта завершится до начала строительства, поэтому отрицательное трение не учитываем (п. 7.2.32 СП).
    en: The ground is stated to consolidate before building starts, so negative skin friction is left out (the code's clause 7.2.32).
  drag:
    ru: Глубина действия отрицательного трения задана; осадку грунта вокруг сваи не вычисляем. Силу этого трения не снижаем коэффициентами условий работы (в запас).
    en: The depth of negative skin friction is given; the ground's settlement is not computed. No working-condition factor reduces the drag (conservative).
  control_tests:
    ru: Длину буровых и набивных свай следует подтвердить контрольными статическими испытаниями (п. 8.14 СП).
    en: The length of cast-in-place piles is to be confirmed by static load tests (the code's clause 8.14).

sections:
  toe: {ru: Сопротивление под нижним концом, en: Toe resistance}
  drag: {ru: Отрицательное трение, en: Negative skin friction}

symbols:
  h_0: {ru: глубина головы сваи, en: depth of the pile's head}
  h: {ru: глубина нижнего конца сваи, en: depth of the toe}
  R:
    ru: расчётное сопротивление грунта под нижним концом
    en: design resistance of the soil under the toe
    part:
      ru: сопротивление на глубине нижнего конца по графе $I_L = {at}$
      en: resistance at the toe's depth in the column for $I_L = {at}$
  R_tab:
    ru: табличное сопротивление под нижним концом забивной сваи в этом песке
    en: tabulated toe resistance of a driven pile in this sand
    symbol: {ru: R_табл}
  R_f:
    ru: сопротивление песка под нижним концом буровой сваи
    en: resistance of the sand under a bored pile's toe
    symbol: {ru: R_ф}
  φ_I: {ru: угол внутреннего трения грунта под нижним концом, en: friction angle of the soil under the toe}
  λ: {ru: относительное заглубление нижнего конца, en: relative depth of the toe}
  α_1: {ru: коэффициент к весу грунта под нижним концом, en: coefficient on the weight of the soil under the toe}
  α_2: {ru: коэффициент к весу вышележащих грунтов, en: coefficient on the overburden}
  α_3:
    ru: коэффициент влияния относительного заглубления
    en: coefficient for the relative depth
    part: {ru: "коэффициент по строке $λ = {at}$", en: "coefficient in the row for $λ = {at}$"}
  α_4:
    ru: коэффициент влияния диаметра
    en: coefficient for the diameter
    part: {ru: "коэффициент по строке для диаметра {at} м", en: "coefficient in the row for a diameter of {at} m"}
  γ: {ru: удельный вес грунта несущего слоя, en: unit weight of the bearing layer}
  z_w: {ru: глубина уровня подземных вод, en: depth of groundwater}
  γ_j: {ru: удельный вес $j$-го слоя выше нижнего конца, en: unit weight of layer $j$ above the toe}
  h_j: {ru: толщина $j$-го слоя между поверхностью и нижним концом, en: thickness of layer $j$ between the surface and the toe}
  γ′_I: {ru: удельный вес грунта под нижним концом, en: unit weight of the soil under the toe}
  γ_I: {ru: осреднённый удельный вес грунтов выше нижнего конца, en: mean unit weight of the soil above the toe}
  γ_R,R: {ru: коэффициент условий работы грунта под нижним концом, en: working-condition factor of the soil under the toe}
  F_R: {ru: "сила, воспринимаемая нижним концом", en: force carried by the toe}
  Δh: {ru: расстояние от поверхности грунта до уровня отсчёта глубин, en: distance from the ground surface to the level from which depths count}
  h_t: {ru: глубина нижнего конца для таблицы СП, en: depth of the toe for the code's table, symbol: {ru: h_табл}}
  z_n: {ru: глубина действия отрицательного трения от устья скважины, en: depth of negative skin friction below the borehole's mouth}
  P_n: {ru: сила отрицательного трения, en: drag from negative skin friction}
  R_0: {ru: заданное сопротивление скального грунта, en: given resistance of the rock}
  R_c,n: {ru: нормативный предел прочности скального грунта на одноосное сжатие, en: characteristic unconfined compressive strength of the rock}
  RQD: {ru: показатель качества породы, en: rock quality designation}
  K_s: {ru: коэффициент снижения прочности из-за трещиноватости, en: reduction of strength for jointing}
  γ_g: {ru: коэффициент надёжности по грунту для скального массива, en: reliability factor for the rock}
  R_m: {ru: расчётное сопротивление скального массива, en: design resistance of the rock mass}
  l_d: {ru: глубина заделки в скальный грунт, en: depth of the rock socket}
  k_d: {ru: фактор заглубления, en: socket factor}

untabulated:
  fill: {ru: насыпной грунт, en: made ground}
  peat: {ru: торф, en: peat}
  rock: {ru: скальный грунт, en: rock}
  loose_sand: {ru: рыхлый песок, en: loose sand}
  topsoil: {ru: почвенно-растительный слой, en: topsoil}
  clayey_gravel: {ru: крупнообломочный грунт с глинистым заполнителем, en: gravel with a clay filler}

text:
  bulb_area: {ru: Площадь опирания принимаем по уширению, en: The bearing area is that of the bulb}
  toe_in:
    ru: "Нижний конец сваи на глубине {h} находится в слое {label}: {soil:lower}."
    en: "The toe, at a depth of {h}, is in layer {label}: {soil:lower}."
  toe_on_boundary:
    ru: "Нижний конец сваи на глубине {h} находится на границе слоёв; несущим считаем нижний слой {label}: {soil:lower}."
    en: "The toe, at a depth of {h}, is on a boundary, and is taken to bear on the lower layer {label}: {soil:lower}."
  own_tip_resistance:
    ru: Сопротивление $R$ задано для этого слоя в исходных данных и принято вместо табличного.
    en: The resistance $R$ is given for this layer, and takes the place of the tables.
  hard_clay:
    ru: Для $I_L < 0$ в таблице графы нет; принимаем графу $I_L = 0$.
    en: The table has no column for $I_L < 0$, so that for $I_L = 0$ is used.
  dense_sand:
    ru: Для плотного песка табличное значение увеличиваем, но не более чем до 20 000 кПа
    en: In dense sand the tabulated value is raised, to at most 20,000 kPa
  dense_gravelly_sand:
    ru: Для плотного гравелистого песка повышение $R$ не установлено; принимаем табличное значение (в запас).
    en: No increase of $R$ is set for dense gravelly sand, so the tabulated value is used (conservative).
  cap_not_raised:
    ru: Верхний предел $R$ принимаем по таблице 7.2 СП без повышения для плотного песка (в запас).
    en: The upper limit of $R$ is that of the code's table 7.2, without the increase for dense sand (conservative).
  lesser_resistance: {ru: Принимаем меньшее из двух значений, en: The lesser of the two values is taken}
  alphas:
    ru: Безразмерные коэффициенты $α_1$–$α_4$ определяем при {φ:eq}.
    en: The dimensionless coefficients $α_1$ to $α_4$ are read at {φ:eq}.
  alphas_on_edge:
    ru: "Безразмерные коэффициенты $α_1$–$α_4$ определяем при {φ:eq}; {edges:semicolons}."
    en: "The dimensionless coefficients $α_1$ to $α_4$ are read at {φ:eq}; {edges:semicolons}."
  deep_row: {ru: $α_3$ принимаем по строке «25 и более», en: $α_3$ comes from the row for 25 and more}
  narrow_row: {ru: "$α_4$ принимаем по строке «0,8 м и менее»", en: $α_4$ comes from the row for 0.8 m and less}
  above_groundwater:
    ru: До глубины нижнего конца подземных вод нет, поэтому взвешивающее действие воды не учитываем.
    en: There is no groundwater down to the toe, so the unit weights are not reduced for buoyancy.
  buoyant_under:
    ru: Удельный вес грунта под нижним концом с учётом взвешивающего действия воды
    en: Buoyant unit weight of the soil under the toe
  buoyant_above:
    ru: Осреднённый удельный вес грунтов выше нижнего конца с учётом взвешивающего действия воды
    en: Mean unit weight of the soil above the toe, buoyant below groundwater
  saturation:
    ru: "При опирании на глинистый грунт с коэффициентом водонасыщения $S_r = {S_r}$ принимаем $γ_c = {factor}$ (0,8 при $S_r < 0,85$, иначе 1)."
    en: "On clayey soil with a degree of saturation of $S_r = {S_r}$, $γ_c = {factor}$ (0.8 where $S_r < 0.85$, else 1)."
  saturation_unknown:
    ru: Коэффициент водонасыщения несущего слоя не задан; в запас принимаем $γ_c = {factor}$, как для глинистого грунта с $S_r < 0,85$.
    en: The degree of saturation of the bearing layer is not given, so, conservatively, $γ_c = {factor}$, as for clayey soil with $S_r < 0.85$.
  least_tip_factor:
    ru: Для этого грунта в таблице 7.4 СП нет строки; принимаем наименьший $γ_R,R$ для данного способа погружения.
    en: The code's table 7.4 has no row for this soil, so the least $γ_R,R$ for this installation method is used.
  tip_factor_between:
    ru: Коэффициент условий работы грунта под нижним концом интерполируем по $I_L$
    en: The factor for the soil under the toe is interpolated in $I_L$
  least_embedment:
    driven:
      ru: Требуемое заглубление в несущий слой – 0,5 м для гравелистых и крупных песков и глинистых грунтов с $I_L ≤ 0,1$; 1 м для прочих грунтов.
      en: The embedment required is 0.5 m in gravel, in gravelly or coarse sand and in clayey soil with $I_L ≤ 0.1$, and 1 m in other soils.
    cast: {ru: Требуемое заглубление в несущий слой – 2 м., en: The embedment required is 2 m.}
  gravel_as_sand:
    ru: Заполнитель крупнообломочного грунта считаем песчаным и принимаем грунт как гравелистый песок. При глинистом заполнителе таблицы неприменимы.
    en: The gravel's filler is taken to be sand, and it is read as gravelly sand. With a clay filler the tables do not apply.
  lean_sandy_loam:
    ru: Супесь с числом пластичности {I_p} и $e = {e}$ принимаем как пылеватый песок средней плотности (примечание 7 к таблице 7.2 СП).
    en: Sandy loam with a plasticity index of {I_p} and $e = {e}$ is read as medium-dense silty sand (note 7 to the code's table 7.2).
  first_row:
    ru: Нижний конец находится менее чем в 3 м от подошвы торфа; принимаем первую строку таблицы
    en: The toe is less than 3 m below the peat, so the table's first row is taken
  loess_depth:
    ru: В лёссовом грунте $R$ принимаем для глубины не более 5 м (примечание 2 к п. 7.2.4 СП)
    en: In loess, $R$ is read at no more than 5 m (note 2 to the code's clause 7.2.4)
  on_loess:
    ru: При опирании на лёссовый грунт принимаем $γ_c = {factor}$.
    en: On loess, $γ_c = {factor}$.
  dense_sand_loosened:
    ru: При подмыве и при погружении в лидерную скважину $R$ плотного песка не повышаем (примечание 4 к таблице 7.2 СП).
    en: With jetting or a pilot hole, $R$ is not raised for dense sand (note 4 to the code's table 7.2).
  end_bearing:
    ru: Сваю рассчитываем как сваю-стойку, без сопротивления на боковой поверхности {source}.
    en: The pile is end-bearing, and no shaft resistance is counted {source}.
  rqd_unknown:
    ru: Показатель качества породы не задан; в запас принимаем $K_s$ для очень сильнотрещиноватого массива.
    en: The rock quality designation is not given, so, conservatively, $K_s$ is that of the most jointed rock.
  no_socket:
    ru: Заделка в скальный грунт равна {l_d}, то есть меньше 0,5 м, поэтому фактор заглубления не учитываем.
    en: The socket is {l_d} deep, less than 0.5 m, so it does not raise the resistance.
  rock_cap: {ru: Расчётное сопротивление принимаем не более 20 000 кПа, en: "The design resistance is at most 20,000 kPa"}
  socket_area: {ru: В скальном грунте уширение не учитываем, en: In rock the bulb is not counted}
  drag:
    ru: До глубины {depth} от устья скважины грунт оседает и тянет сваю вниз. Здесь $f_i$ действует со знаком минус {source}; ниже приводим его абсолютные значения.
    en: Down to {depth} below the borehole's mouth the ground settles and drags the pile. There $f_i$ acts with a minus sign {source}; its magnitudes follow.
  drag_above_head:
    ru: Грунт оседает до глубины {depth} от устья скважины {source}, то есть выше головы сваи.
    en: The ground settles down to {depth} below the borehole's mouth {source}, which is above the pile's head.
  slicing_below:
    ru: Ниже грунт удерживает сваю. Эту часть ствола делим на участки так же {source}.
    en: Below that depth the ground holds the pile up. This part of the shaft is sliced in the same way {source}.
  new_fill_label: {ru: подсыпка, en: new fill}
  drag_mark: {ru: $P_n$, en: $P_n$}
  drag_value: {ru: "$f_{i}$ = −{f:n}", en: "$f_{i}$ = −{f:n}"}
  from_specimens:
    ru: Прочность массива оцениваем по прочности образцов и трещиноватости, что допускается для предварительных расчётов.
    en: The strength of the rock mass is estimated from that of specimens and its jointing, as is allowed in preliminary design.
  compacted_lengths:
    ru: Значения $F_d$ даны с учётом уплотнения грунта, а $R$, $F_R$ и $F_f$ – без него.
    en: $F_d$ includes soil compaction; $R$, $F_R$ and $F_f$ do not.

remarks:
  dragging_peat: {ru: для торфа принято 5 кПа (п. 7.2.31 СП), en: peat takes 5 kPa (the code's clause 7.2.31)}
  dragging_liquid:
    ru: для $I_L > 1$ в таблице 7.3 СП значений нет; в запас принята графа $I_L = 1$
    en: the code's table 7.3 omits $I_L > 1$, so, conservatively, the column for $I_L = 1$ is taken
  dragging_loose:
    ru: рыхлого песка в таблице 7.3 СП нет; в запас он принят как песок средней плотности
    en: the code's table 7.3 omits loose sand, so, conservatively, it is taken as medium dense

columns:
  bearing_layer: {ru: Несущий слой, en: Bearing layer}
  embedment: {ru: Заглубление, en: Embedment}
  R: {ru: $R$, en: $R$}
  F_R: {ru: $F_R$, en: $F_R$}
  F_f: {ru: $F_f$, en: $F_f$}
  γ_c: {ru: $γ_c$, en: $γ_c$}
  P_n: {ru: $P_n$, en: $P_n$}

tables:
  dragging:
    caption: {ru: Отрицательное трение на участках ствола, en: Negative skin friction on the slices}
    lead: {ru: "Участки с отрицательным трением сведены в таблицу {n}.", en: "Table {n} lists the slices that drag."}

results:
  tip_resistance: {ru: Сопротивление грунта под нижним концом, en: Resistance of the soil under the toe}
  drag: {ru: Сила отрицательного трения, en: Drag from negative skin friction}
  tip_capacity: {ru: "Сила, воспринимаемая нижним концом", en: Force carried by the toe}
  shaft_capacity: {ru: "Сила, воспринимаемая боковой поверхностью", en: Force carried by the shaft}
  area: {ru: Площадь опирания, en: Bearing area}
  perimeter: {ru: Периметр ствола, en: Perimeter of the shaft}

warnings:
  seam-in-rock:
    ru: На {gap} ниже конца сваи скальный грунт сменяется нескальным (слой {label}), а при слабых прослойках несущую способность определяют статическими испытаниями {source}. Прорежьте этот слой или задайте сопротивление по испытаниям с пометкой (tested).
    en: The rock gives way to soil (layer {label}) {gap} below the toe, and with weak seams the capacity must come from static load tests {source}. Take the pile through that layer, or give the resistance found by test, marked (tested).
  may-be-end-bearing:
    ru: Свая длиной {L} опирается на грунт с модулем деформации {E} (слой {label}) и рассчитана как висячая. Если отнести этот грунт к слабодеформируемым, она является стойкой (п. 6.2), и по примечанию к п. 7.2.1 её несущая способность – лишь {F}.
    en: At a length of {L}, the pile stands on soil with a modulus of {E} (layer {label}), and is computed as a friction pile. If that soil is classed as of low deformability, the pile is end-bearing (clause 6.2), and by the note to clause 7.2.1 its capacity is only {F}.
  toe-on-rock:
    untested:
      ru: Свая длиной {L} опирается на скальный грунт (слой {label}), принятый невыветрелым, неразмягчаемым и без слабых прослоек. Если это не так или класс сооружения – КС-2 либо КС-3, несущую способность определяют статическими испытаниями {source}.
      en: At a length of {L}, the pile stands on rock (layer {label}), taken to be unweathered, unsoftening and free of weak seams. If it is not, or if the structure is of class KS-2 or KS-3, the capacity must come from static load tests {source}.
    by_class:
      ru: Свая длиной {L} опирается на скальный грунт (слой {label}), а для сооружения класса {name} несущую способность сваи-стойки определяют статическими испытаниями {source}. Задайте сопротивление по их результатам с пометкой (tested).
      en: At a length of {L}, the pile stands on rock (layer {label}), and for a structure of class {name} its capacity must come from static load tests {source}. Give the resistance that they find, marked (tested).
  weak-layer-below:
    weaker:
      ru: >-
        При длине сваи {L} на {gap} ниже её нижнего конца, то есть в пределах пяти диаметров ({reach}), залегает более слабый слой {label}:
        на его кровле {R:eq} против {own} под сваей. Его влияние расчётом не учтено.
      en: >-
        At a length of {L}, the weaker layer {label} lies {gap} below the toe, within five diameters ({reach}): at its
        top {R:eq}, against {own} under the pile. Its effect is not computed.
    no_support:
      ru: >-
        При длине сваи {L} на {gap} ниже её нижнего конца, то есть в пределах пяти диаметров ({reach}), залегает слабый слой {label},
        опирание на который таблицами не предусмотрено. Его влияние расчётом не учтено.
      en: >-
        At a length of {L}, the weak layer {label}, on which the tables allow no toe, lies {gap} below the toe, within
        five diameters ({reach}). Its effect is not computed.
    unknown:
      ru: >-
        При длине сваи {L} на {gap} ниже её нижнего конца, то есть в пределах пяти диаметров ({reach}), залегает слой {label}.
        Определить для него $R$ по имеющимся данным нельзя; он может оказаться слабее несущего.
      en: >-
        At a length of {L}, layer {label} lies {gap} below the toe, within five diameters ({reach}). Its $R$ cannot be
        found from the data given, and it may be weaker than the bearing layer.
    profile_ends:
      ru: >-
        При длине сваи {L} разрез известен только на {gap} ниже её нижнего конца, что меньше пяти диаметров ({reach}).
        Отсутствие слабых грунтов ниже следует подтвердить изысканиями.
      en: >-
        At a length of {L}, the known profile extends only {gap} below the toe, less than five diameters ({reach}).
        Confirm by site investigation that no weaker soil lies below.
  negative-friction:
    peat:
      ru: Свая длиной {L} прорезает торф (слой {labels}). При его осадке возникнет отрицательное трение; чтобы учесть его, задайте negative_friction_depth.
      en: At a length of {L}, the shaft passes through peat (layer {labels}). If it settles it will drag the pile down; to allow for that, give negative_friction_depth.
    peat_below:
      ru: Свая длиной {L} прорезает торф (слой {labels}) ниже заданной глубины отрицательного трения. При подсыпке это трение учитывают до подошвы нижнего слоя торфа, если меньшая глубина не обоснована расчётом осадки {source}.
      en: At a length of {L}, the shaft passes through peat (layer {labels}) below the given depth of negative friction. Under fill, drag reaches the base of the lowest peat unless a settlement analysis shows otherwise {source}.
    fill:
      ru: Свая длиной {L} прорезает {thickness} насыпного грунта. При его осадке возникнет отрицательное трение; чтобы учесть его, задайте negative_friction_depth.
      en: At a length of {L}, the shaft passes through {thickness} of made ground. If it settles it will drag the pile down; to allow for that, give negative_friction_depth.
  toe-in-settling-ground:
    ru: Отрицательное трение действует на всю длину сваи, то есть она не прорезает оседающие грунты {source}. Сваю следует удлинить.
    en: Negative skin friction acts along the whole pile, which thus does not pass through the settling ground {source}. Lengthen the pile.
  above-tables:
    ru: Нижний конец сваи лишь на {depth} ниже подошвы торфа, от которой отсчитывают глубины, а таблицы начинаются с 3 м {source}. Сваю следует удлинить или испытать.
    en: The toe is only {depth} below the base of the peat, from which depths count, and the tables start at 3 m {source}. Lengthen the pile, or test it.
  pile-too-short:
    ru: Свая заглублена в грунт на {L}, а табличные значения $R$ применимы при заглублении не менее {least} {source}. Сваю следует удлинить или испытать.
    en: The pile has {L} in the ground, and the tabulated $R$ needs at least {least} {source}. Lengthen the pile, or test it.
  drag-exceeds-capacity:
    ru: Сила отрицательного трения {P_n} не меньше всего сопротивления грунта, и нагрузку свая нести не может.
    en: The drag of {P_n} takes up all the ground's resistance, so the pile can carry no load.

conclusions:
  drag:
    ru: При этом из несущей способности вычтена сила отрицательного трения {P_n}.
    en: A drag of {P_n} from negative skin friction has been taken off that capacity.
  capacity:
    ru: Несущая способность сваи {pile} длиной {L} {basis} равна {F_d}, допускаемая нагрузка – {allowed}.
    en: "{basis:upper}, pile {pile} (length {L}) has a capacity of {F_d} and an allowable load of {allowed}."

# Each is an error for the pile itself. `brief` explains a gap in a search over lengths.
outside:
  no_soil:
    ru: нижний конец сваи находится на глубине {depth}, а грунты описаны до {profile}, и грунт под ним неизвестен; добавьте слой в site.layers или укоротите сваю
    en: the toe is at a depth of {depth} and the layers end at {profile}, so the soil under it is unknown; add a layer under site.layers, or shorten the pile
    brief: {ru: грунт под нижним концом не описан, en: the soil under the toe is not described}
  soil:
    ru: под нижним концом сваи на глубине {h} залегает {soil} (слой {label}), для которого таблицы не дают R; измените длину сваи, определите несущую способность статическим испытанием или задайте слою tip_resistance
    en: the toe, at a depth of {h}, is in {soil} (layer {label}), for which the tables give no R; change the pile's length, find the capacity by a static load test, or give the layer a tip_resistance
    brief: {ru: для грунта под нижним концом нет значений $R$, en: no $R$ for the soil under the toe}
  depth:
    ru: нижний конец сваи находится на глубине {h}, а таблицы дают R только от 3 до 40 м; измените длину сваи, определите несущую способность статическим испытанием или задайте слою {label} tip_resistance
    en: the toe is at a depth of {h}, and the tables give R from 3 to 40 m only; change the pile's length, find the capacity by a static load test, or give layer {label} a tip_resistance
    brief: {ru: глубина нижнего конца вне диапазона 3–40 м, en: the toe is outside depths of 3–40 m}
  too_soft:
    ru: под нижним концом сваи на глубине {h} залегает слой {label} с {I_L:eq}, а таблица {table} даёт R только до 0,6; измените длину сваи, определите несущую способность статическим испытанием или задайте слою tip_resistance
    en: the toe, at a depth of {h}, is in layer {label} with {I_L:eq}, and table {table} gives R only up to 0.6; change the pile's length, find the capacity by a static load test, or give the layer a tip_resistance
    brief: {ru: "под нижним концом $I_L > 0,6$", en: $I_L > 0.6$ under the toe}
  empty_cell:
    ru: в таблице {table} нет значения R для глубины {h} при {I_L:eq}; измените длину сваи, определите несущую способность статическим испытанием или задайте слою {label} tip_resistance
    en: table {table} has no R for a depth of {h} with {I_L:eq}; change the pile's length, find the capacity by a static load test, or give layer {label} a tip_resistance
    brief: {ru: пустая ячейка таблицы 7.8, en: an empty cell of table 7.8}
  friction_angle:
    ru: таблица 7.7 охватывает углы внутреннего трения от 23° до 39°, а в слое {label} он равен {φ}; определите несущую способность статическим испытанием или задайте слою tip_resistance
    en: table 7.7 covers friction angles from 23° to 39°, and layer {label} has {φ}; find the capacity by a static load test, or give the layer a tip_resistance
    brief: {ru: угол внутреннего трения вне таблицы 7.7, en: the friction angle is outside table 7.7}
  too_stubby:
    ru: таблица 7.7 охватывает диаметры до 4 м и глубины не менее четырёх диаметров, а здесь диаметр {d} и глубина {h}; измените размеры сваи, определите несущую способность статическим испытанием или задайте слою {label} tip_resistance
    en: table 7.7 covers diameters up to 4 m and depths of at least four diameters, and here they are {d} and {h}; change the pile's size, find the capacity by a static load test, or give layer {label} a tip_resistance
    brief: {ru: размеры сваи вне таблицы 7.7, en: the pile's size is outside table 7.7}
  above_ground:
    ru: нижний конец сваи не доходит до природного грунта; проверьте отметки и длину сваи
    en: the toe does not reach the natural ground; check the levels and the pile's length
    brief: {ru: свая не доходит до природного грунта, en: the pile does not reach the natural ground}
  rock:
    ru: под нижним концом сваи на глубине {h} залегает скальный грунт (слой {label}), прочность которого не задана; задайте слою rock_strength и rqd или tip_resistance
    en: the toe, at a depth of {h}, is in rock (layer {label}) whose strength is not given; give the layer rock_strength and rqd, or a tip_resistance
    brief: {ru: прочность скального грунта не задана, en: the rock's strength is not given}
  driven_to_rock:
    ru: забивная свая на глубине {h} опирается на скальный грунт (слой {label}), а формулы п. 7.2.1 даны для буровых свай; задайте слою tip_resistance (не более 20 000 кПа)
    en: the driven pile stands on rock at a depth of {h} (layer {label}), and the formulas of clause 7.2.1 are for bored piles; give the layer a tip_resistance (at most 20,000 kPa)
    brief: {ru: для забивной сваи на скале не задано $R$, en: no $R$ is given for a driven pile on rock}

errors:
  fill_friction:
    ru: слой {label} попадает в зону отрицательного трения, а в таблице 7.3 такого грунта нет; задайте слою shaft_resistance
    en: layer {label} is within the depth of negative friction, and table 7.3 omits such soil; give the layer a shaft_resistance
  new_fill_friction:
    ru: новая подсыпка тянет сваю вниз, а в таблице 7.3 её нет; задайте site.fill.shaft_resistance
    en: the new fill drags the pile down, and table 7.3 has no value for it; give site.fill.shaft_resistance

datums:
  natural: {ru: срезка, en: the cut}
  deep_cut: {ru: срезка более 3 м, en: a cut over 3 m}
  high_fill: {ru: подсыпка более 3 м, en: fill over 3 m}
  bog: {ru: подошва торфа, en: base of the peat}

bases:
  rock: {ru: Как свая-стойка, en: As an end-bearing pile}
  own: {ru: По СП 24.13330 с заданными сопротивлениями, en: By SP 24.13330 with given resistances}

faults:
  seam-in-rock: {ru: прослойка в скальном грунте, en: seam in the rock}
  toe-in-settling-ground: {ru: конец в оседающем грунте, en: toe in settling ground}
  above-tables: {ru: менее 3 м ниже торфа, en: under 3 m below the peat}
  pile-too-short: {ru: менее 3 м в грунте, en: under 3 m in the ground}
