include: [series, lengths, capacity_by_tables]
title: {ru: Несущая способность сваи по статическому зондированию, en: Pile capacity from cone soundings}
chapter: {ru: "Несущая способность сваи {pile} по статическому зондированию", en: "Capacity of pile {pile} from cone soundings"}
summary:
  ru: Несущая способность забивной или буровой сваи по данным статического зондирования по СП 24.13330
  en: Capacity of a driven or bored pile from cone soundings, to SP 24.13330

inputs:
  pile: {ru: забивная или буровая свая из раздела piles, en: a driven or bored pile defined under piles}
  installation:
    ru: способ бетонирования буровой сваи, по умолчанию dry; для забивной – только hammer
    en: how a bored pile is concreted, dry by default; a driven pile takes only hammer
  negative_friction_depth:
    ru: глубина от устья, до которой грунт оседает и нагружает буровую сваю
    en: depth below the mouth to which the ground settles and drags a bored pile
  consolidated:
    ru: осадка грунта от подсыпки завершилась (п. 7.2.32)
    en: the ground has finished settling under its fill (clause 7.2.32)

choices:
  hammer: {ru: забивка молотом, en: driven by hammer}
  dry: {ru: насухо, en: in the dry}
  slurry: {ru: под водой или глинистым раствором, en: under water or slurry}
  cased: {ru: в инвентарных обсадных трубах, en: in a temporary casing}

facts:
  concreting: {ru: Способ бетонирования, en: Concreting}
  sounding: {ru: Статическое зондирование, en: Cone sounding}
  readings: {ru: Отсчёты зондирования, en: Readings of the sounding}

text:
  purpose:
    driven:
      ru: >-
        Определяем несущую способность забивной висячей сваи {pile} при вдавливающей нагрузке по результатам статического
        зондирования в соответствии с пп. 7.3.8 и 7.3.10 СП 24.13330.2021.
      en: >-
        This section finds the compressive capacity of the driven friction pile {pile} from cone soundings, in accordance
        with clauses 7.3.8 and 7.3.10 of SP 24.13330.2021.
    bored:
      ru: >-
        Определяем несущую способность буровой сваи {pile} при вдавливающей нагрузке по результатам статического
        зондирования в соответствии с пп. 7.3.12–7.3.14 СП 24.13330.2021.
      en: >-
        This section finds the compressive capacity of the bored pile {pile} from cone soundings, in accordance with
        clauses 7.3.12–7.3.14 of SP 24.13330.2021.
  every_borehole:
    ru: Расчёт выполнен для {count} {count:точки|точек|точек} зондирования и приведён для наименее благоприятной, у скважины {name}.
    en: The calculation is made at {count} soundings, and is shown for the weakest, at borehole {name}.
  record:
    ru: "{count} {count:отсчёт|отсчёта|отсчётов}, от {first:n} до {last} от устья"
    en: "{count} {count:reading|readings}, {first:n} to {last} below the mouth"
  at_sounding: {ru: " у скважины {name}", en: " at borehole {name}"}
  toe:
    driven:
      ru: >-
        Нижний конец сваи опирается на слой {label} ({name:lower}). Сопротивление под конусом зонда осредняем на участке от одной
        ширины сваи выше острия до четырёх ниже него, на глубинах от {top:n} до {bottom}: {q:eq}.
      en: >-
        The toe bears on layer {label} ({name:lower}). The cone resistance is averaged from one pile width above the toe to four
        below it, at depths of {top:n} to {bottom}: {q:eq}.
    bored:
      ru: >-
        Нижний конец сваи опирается на слой {label} ({name:lower}). Сопротивление под конусом зонда осредняем на участке от одного
        диаметра выше подошвы до двух ниже неё, на глубинах от {top:n} до {bottom}: {q:eq}.
      en: >-
        The toe bears on layer {label} ({name:lower}). The cone resistance is averaged from one diameter above the toe to two
        below it, at depths of {top:n} to {bottom}: {q:eq}.
  toe_from_table: {ru: "Расчётное сопротивление под нижним концом сваи {kind}", en: "Design resistance under the toe {kind}"}
  toe_carries_nothing:
    ru: "Сопротивление такого грунта не учитываем: {R:eq}."
    en: "Such ground is taken to carry nothing: {R:eq}."
  of_sand: {ru: для песков, en: for sands}
  of_clay: {ru: для глинистых грунтов, en: for clayey soils}
  shaft:
    driven:
      ru: Сопротивление на муфте трения зонда осредняем в пределах каждого слоя, прорезаемого сваей.
      en: The sleeve friction is averaged over each layer that the pile passes through.
    bored:
      ru: Слои, прорезаемые сваей, делим на участки толщиной не более 2 м и на каждом осредняем сопротивление под конусом зонда.
      en: The layers along the pile are cut into slices at most 2 m thick, and the cone resistance is averaged over each.
  worked_row:
    ru: "Для участка {number} (слой {label}; {mean:eq}; {h:eq}) пользуемся графой таблицы {kind}."
    en: "Slice {number} (layer {label}; {mean:eq}; {h:eq}) takes the table's column {kind}."
  mean_governs:
    ru: Несущую способность принимаем равной среднему из частных значений по всем точкам зондирования.
    en: The capacity is the mean of the individual values at all the soundings.
  one_sounding:
    ru: Точка зондирования одна, поэтому несущая способность равна частному значению.
    en: There is one sounding, so the capacity is its individual value.
  tables_give:
    ru: Расчёт той же сваи по таблицам подраздела 7.2 СП (здесь не приводится) даёт в наименее благоприятной из этих точек {F:eq}.
    en: The tables of the code's subsection 7.2 (not worked here) give the same pile {F:eq} at the least favourable of these points.
  tables_give_in:
    ru: Расчёт той же сваи по таблицам (раздел {chapter}) даёт {F:eq}.
    en: The tables give the same pile {F:eq} (section {chapter}).
  tables_give_nothing:
    ru: >-
      Таблицы подраздела 7.2 СП при имеющихся данных о грунтах результата для этой сваи не дают, поэтому сопоставление,
      рекомендуемое п. 7.3.14, не выполнено.
    en: >-
      With the soil data given, the tables of the code's subsection 7.2 have no result for this pile, so the comparison
      that clause 7.3.14 recommends is not made.
  agrees_with_tables: {ru: Расхождение не превышает 25 %., en: The difference is within 25%.}
  lengths_combined:
    ru: Значения $F_R$, $F_f$ и $F_u$ даны для точки с наименьшим сопротивлением; $F_d$ получена по всем точкам.
    en: $F_R$, $F_f$ and $F_u$ are at the weakest sounding; $F_d$ is from all the soundings.
  scattered: {ru: слишком велик разброс частных значений, en: the individual values scatter too widely}
  basis: {ru: Статическое зондирование, en: Cone soundings}
  cone_axis: {ru: "$q_c$, МПа", en: "$q_c$, MPa"}
  sleeve_axis: {ru: "$f_s$, кПа", en: "$f_s$, kPa"}
  depth_axis: {ru: "$z$, м", en: "$z$, m"}

assumptions:
  survey:
    ru: Считаем, что зондирование выполнено по ГОСТ 19912 от устья скважины, а число точек отвечает СП 446.1325800. Вид грунта принимаем по скважине.
    en: The soundings are taken to follow GOST 19912, to start at the boreholes' mouths, and to be as many as SP 446.1325800 asks. The kind of soil is the borehole's.
  readings:
    ru: Между отсчётами сопротивление принимаем линейным; средние значения вычисляем по глубине.
    en: Resistance is taken as linear between readings, and means are by depth.
  driven:
    ru: Свая сплошного сечения или с закрытым концом погружена забивкой, без подмыва и лидерной скважины. Зонд – типа II или III, с муфтой трения.
    en: The pile is solid or closed-ended, and is driven without jetting or a pilot hole. The probe is of type II or III, with a friction sleeve.
  bored:
    ru: >-
      Свая устроена по перечислению а) п. 6.5 СП, без уширения. Выше последней строки таблицы 7.17 принимаем её значения. По
      примечанию 3 к таблице осадка сваи при нагрузке $F_d$ не превышает 0,03$d$; это не заменяет расчёта осадки.
    en: >-
      The pile is made as in item (a) of the code's clause 6.5, with no enlarged base. Beyond the last row of table 7.17, that row is
      used. By the table's note 3 the pile settles at most 0.03$d$ under $F_d$, which does not replace a settlement calculation.
  left_out:
    ru: Прочность сваи по материалу и слабые слои ниже участка осреднения не проверяем. Отрицательное трение учитываем, только если задана его глубина.
    en: The pile's own strength, and weak layers below the averaging zone, are not checked. Negative friction is counted only where its depth is given.
  cut:
    ru: Глубины отсчитываем от дна срезки, на {cut} ниже устья. Снижение сопротивления грунта после срезки не учитываем.
    en: Depths count from the floor of the cut, {cut} below the mouth. Any loss of resistance from the cut is not considered.
  consolidated_ground:
    ru: Консолидация грунта от подсыпки завершилась, поэтому отрицательное трение не учитываем (п. 7.2.32 СП).
    en: The ground has consolidated under its fill, so there is no negative friction (the code's clause 7.2.32).
  own_values_unused:
    ru: Заданные для слоёв собственные значения $R$ и $f$ в сопротивление сваи по зондированию не входят.
    en: The layers' own values of $R$ and $f$ add nothing to the resistance found from a sounding.
  unsounded:
    ru: Скважины без зондирования ({count}) в расчёте не участвуют.
    en: Boreholes with no sounding ({count}) take no part in this calculation.

sections:
  geometry: {ru: Сечение сваи, en: The pile's section}
  drag: {ru: Отрицательное трение, en: Negative friction}
  at_sounding: {ru: Сопротивление сваи в точке зондирования, en: Resistance at the sounding}
  beside_tables: {ru: Сопоставление с расчётом по таблицам, en: Comparison with the tables}

symbols:
  q_s: {ru: среднее сопротивление грунта под конусом зонда, en: mean cone resistance}
  q_c: {ru: среднее сопротивление грунта под конусом зонда, en: mean cone resistance}
  q_ci: {ru: среднее сопротивление под конусом зонда на участке, en: mean cone resistance over the slice}
  β_1: {ru: коэффициент перехода от $q_s$ к $R_s$, en: factor from $q_s$ to $R_s$}
  β_i: {ru: коэффициент перехода от $f_si$ к $f$, en: factor from $f_si$ to $f$}
  R_s: {ru: предельное сопротивление грунта под нижним концом сваи, en: ultimate resistance of the soil under the toe}
  R: {ru: расчётное сопротивление грунта под нижним концом сваи, en: design resistance of the soil under the toe}
  f_si: {ru: среднее сопротивление слоя на муфте трения, en: mean sleeve friction of the layer}
  f_i: {ru: расчётное сопротивление грунта на боковой поверхности, en: design shaft resistance}
  f: {ru: среднее предельное сопротивление грунта на боковой поверхности сваи, en: mean ultimate shaft resistance}
  h: {ru: длина сваи в природном грунте, en: length of pile in natural ground}
  h_i: {ru: толщина участка, en: thickness of the slice}
  t_i: {ru: сопротивление участка на 1 м периметра сваи, en: resistance of the slice per metre of perimeter}
  z_n: {ru: глубина зоны отрицательного трения от устья, en: depth of negative friction below the mouth}
  γ_R,f: {ru: "коэффициент, зависящий от технологии изготовления сваи", en: factor for the way the pile is made}
  F_R: {ru: сопротивление под нижним концом сваи, en: resistance of the toe}
  F_f: {ru: сопротивление на боковой поверхности сваи, en: resistance of the shaft}
  P_n: {ru: сила отрицательного трения, en: drag force}
  F_du: {ru: несущая способность сваи в точке зондирования, en: capacity of the pile at the sounding}
  F_d,t: {ru: несущая способность по таблицам, en: capacity from the tables, symbol: {ru: "F_d,табл"}}
  δ: {ru: расхождение результатов, en: difference between the results}

columns:
  row: {ru: №, en: No.}
  from: {ru: От, en: From}
  to: {ru: До, en: To}
  h_i: {ru: $h_i$, en: $h_i$}
  f_si: {ru: $f_si$, en: $f_si$}
  β_i: {ru: $β_i$, en: $β_i$}
  q_ci: {ru: $q_ci$, en: $q_ci$}
  f_i: {ru: $f_i$, en: $f_i$}
  t_i: {ru: $t_i$, en: $t_i$}
  weakest: {ru: Скважина, en: Borehole}
  F_point: {ru: $F_u$, en: $F_u$}

remarks:
  carries_nothing:
    ru: Сопротивление насыпных, почвенных, торфяных и скальных слоёв не учитываем.
    en: Made ground, topsoil, peat and rock are taken to carry nothing.
  not_sounded: {ru: Выше первого отсчёта зондирования сопротивление не учитываем., en: Nothing is counted above the sounding's first reading.}
  below_table:
    ru: Где $q_ci$ меньше наименьшего в таблице 7.17 (5000 кПа для песков, 1000 кПа для глинистых грунтов), сопротивление не учитываем (в запас).
    en: Where $q_ci$ is below table 7.17 (5000 kPa in sands, 1000 kPa in clayey soils), nothing is counted (conservative).
  gravel: {ru: Крупнообломочный грунт рассматриваем как песок., en: Gravel is read as sand.}

tables:
  driven: &shaft
    caption: {ru: Сопротивление на боковой поверхности сваи, en: Resistance along the shaft}
    lead: {ru: "Расчёт по всем участкам сведён в таблицу {n}.", en: "Table {n} gives every slice."}
  bored: *shaft
  drag:
    caption: {ru: Отрицательное трение оседающих слоёв, en: Negative friction of the settling layers}
    lead:
      ru: >-
        Для оседающих слоёв $f_i$ принимаем со знаком «минус», без понижающего коэффициента и не менее первой строки таблицы 7.17 СП;
        для торфа – 5 кПа, для насыпных и не пройденных зондом слоёв – заданное значение (таблица {n}).
      en: >-
        In the settling layers $f_i$ acts downwards, with no reducing factor and at least the first row of the code's table 7.17.
        Peat has 5 kPa, and fill or an unsounded layer its given value (table {n}).

figures:
  log:
    caption: {ru: "Свая {pile} и графики зондирования{where}", en: "Pile {pile} and the sounding{where}"}
    lead:
      ru: Свая, разрез и графики зондирования показаны на рисунке {n}; заливкой выделены средние значения, принятые в расчёте.
      en: Figure {n} shows the pile, the ground and the sounding. The shaded bars are the means that the calculation uses.

results:
  at_weakest: {ru: "{result} в наименее благоприятной точке", en: "{result} at the weakest sounding"}
  capacity_by_borehole: {ru: Сопротивление сваи по точкам зондирования, en: Resistance at each sounding}
  tip_capacity: {ru: Сопротивление под нижним концом, en: Toe resistance}
  shaft_capacity: {ru: Сопротивление на боковой поверхности, en: Shaft resistance}
  drag: {ru: Сила отрицательного трения, en: Drag force}

faults:
  dry-below-water: {ru: насухо ниже уровня воды, en: dry below groundwater}
  bored-size: {ru: сечение вне таблицы 7.17, en: section outside table 7.17}
  bored-short: {ru: менее 5 м в грунте, en: under 5 m in the ground}
  concreting-unknown: {ru: не задан способ бетонирования, en: concreting not given}
  new-fill: {ru: подсыпка более 1 м, en: over 1 m of new fill}
  readings-lost: {ru: пропуск в отсчётах, en: readings are missing}

warnings:
  bored-size:
    diameter:
      ru: Диаметр сваи {d}, а таблица 7.17 СП 24.13330 составлена для диаметров 600–1200 мм (примечание 2). Определите несущую способность по таблицам или испытаниями.
      en: The pile's diameter is {d}, and table 7.17 of SP 24.13330 is for 600–1200 mm (note 2). Find the capacity from the tables or by tests.
    square:
      ru: Свая квадратная, а таблица 7.17 СП 24.13330 составлена для круглых свай диаметром 600–1200 мм (примечание 2). Определите несущую способность по таблицам или испытаниями.
      en: The pile is square, and table 7.17 of SP 24.13330 is for round piles of 600–1200 mm (note 2). Find the capacity from the tables or by tests.
  bored-short:
    ru: Свая погружена в грунт на {h}, а таблица 7.17 СП 24.13330 требует не менее 5 м (примечание 2). Удлините сваю.
    en: The pile is {h} in the ground, and table 7.17 of SP 24.13330 needs at least 5 m (note 2). Lengthen the pile.
  concreting-unknown:
    below_water:
      ru: Свая заходит ниже уровня подземных вод, а способ бетонирования не задан и принят «насухо»; под водой или в обсадных трубах трение ниже на 30 % (п. 7.3.12 СП 24.13330). Задайте installation.
      en: The pile goes below groundwater, but its concreting is not given and is taken as dry; under water or in a casing, friction is 30% less (clause 7.3.12 of SP 24.13330). Give installation.
    water_unknown:
      ru: Не заданы ни уровень подземных вод, ни способ бетонирования, и он принят «насухо»; под водой или в обсадных трубах несущая способность равна {F_d} (п. 7.3.12 СП 24.13330). Задайте installation.
      en: Neither groundwater nor the concreting is given, and it is taken as dry; under water or in a casing, the capacity is {F_d} (clause 7.3.12 of SP 24.13330). Give installation.
  dry-below-water:
    ru: Задано бетонирование насухо, хотя свая заходит ниже уровня подземных вод, где п. 6.5 СП 24.13330 предусматривает крепление стенок скважины, а трение при этом ниже на 30 % (п. 7.3.12). Задайте для installation значение slurry или cased.
    en: Dry concreting is given, though the pile goes below groundwater, where clause 6.5 of SP 24.13330 has the hole supported, and friction is then 30% less (clause 7.3.12). Give installation as slurry or cased.
  weak-toe:
    soft:
      ru: Под нижним концом сваи глинистый грунт с $I_L = {I_L}$ (слой {label}), а при значении более 0,6 нужны статические испытания свай {source}. Измените длину сваи или определите несущую способность испытаниями.
      en: The toe is in clayey soil with $I_L = {I_L}$ (layer {label}), and above 0.6 static load tests are needed {source}. Change the length, or find the capacity by tests.
    loose:
      ru: Под нижним концом сваи рыхлый песок (слой {label}), поэтому нужны статические испытания свай {source}. Измените длину сваи или определите несущую способность испытаниями.
      en: The toe is in loose sand (layer {label}), so static load tests are needed {source}. Change the length, or find the capacity by tests.
    unfit:
      ru: Под нижним концом сваи слабый грунт (слой {label}, {soil:lower}), который свая должна прорезать {source}. Удлините сваю.
      en: The toe is in weak soil (layer {label}, {soil:lower}), which a pile should pass through {source}. Lengthen the pile.
  new-fill:
    ru: >-
      Планировочная подсыпка толщиной {thickness} вызывает отрицательное трение {source}, а оно не учтено. Если осадка от неё завершилась,
      задайте consolidated: true; иначе задайте negative_friction_depth (для забивной сваи – в расчёте по таблицам).
    en: >-
      New fill {thickness} thick causes negative friction {source}, which is not counted. If the ground has finished settling, give
      consolidated: true; otherwise give negative_friction_depth (for a driven pile, in a calculation from the tables).
  ground-may-drag:
    ru: Свая прорезает торф или более 1 м насыпного грунта. Если эти слои ещё оседают, нужно учесть отрицательное трение (п. 7.2.30 СП 24.13330).
    en: The pile passes through peat or over 1 m of made ground. If these are still settling, negative friction must be counted (clause 7.2.30 of SP 24.13330).
  readings-lost:
    ru: В записи зондирования нет отсчётов между глубинами {top:n} и {bottom} от устья, а этот участок входит в расчёт. Дополните запись или исключите эту точку.
    en: The sounding has no readings between {top:n} and {bottom} below the mouth, and the calculation uses that stretch. Complete the record, or leave this sounding out.
  readings-sparse:
    ru: Отсчёты зондирования взяты реже чем через 1 м (между глубинами {top:n} и {bottom} от устья), поэтому слабый прослой мог быть пропущен. Используйте полную запись.
    en: The readings are over 1 m apart (between {top:n} and {bottom} below the mouth), so a weak seam may be missed. Use the full record.
  readings-below-zero:
    ru: Отрицательные отсчёты зондирования ({count}) приняты равными нулю. Проверьте нуль прибора.
    en: Negative readings of the sounding ({count}) are taken as zero. Check the gauge's zero.
  shaft-not-sounded:
    ru: Верхние {h} ствола находятся выше первого отсчёта зондирования; трение на них не учтено (в запас).
    en: The top {h} of the shaft lies above the sounding's first reading, and its friction is not counted (conservative).
  sounding-below-allowable:
    ru: У скважины {name} сопротивление сваи {F_u} ниже допускаемой нагрузки {allowable}. Грунтовые условия неодинаковы; рассчитайте этот участок отдельно.
    en: At borehole {name} the pile's resistance, {F_u}, is below the allowable load of {allowable}. The ground is not alike; calculate that area by itself.
  differs-from-tables:
    ru: Несущая способность по зондированию ({F_d}) и по таблицам ({F_t}) расходится на {δ}. При расхождении более 25 % п. 7.3.14 СП 24.13330 требует статических испытаний свай.
    en: The capacity from soundings ({F_d}) differs from the tables' ({F_t}) by {δ}. Above 25%, clause 7.3.14 of SP 24.13330 calls for static pile tests.

conclusions:
  capacity:
    ru: По данным статического зондирования в {count} {count:точке|точках|точках} несущая способность сваи {pile} длиной {L} составляет {F_d}, допускаемая нагрузка – {allowed}.
    en: From {count} cone {count:sounding|soundings}, pile {pile}, {L} long, has a capacity of {F_d} and an allowable load of {allowed}.

errors:
  installation:
    ru: способ {name} не подходит для сваи типа {type}; по зондированию можно рассчитать {known}
    en: installation {name} does not suit a {type} pile; a sounding covers {known}
  drag_of_driven:
    ru: для забивной сваи п. 7.2.31 определяет отрицательное трение по таблице 7.3, а не по зондированию; рассчитайте её методом pile_capacity
    en: for a driven pile, clause 7.2.31 takes negative friction from table 7.3, not from a sounding; use the method pile_capacity
  no_sounding:
    ru: нет данных зондирования; добавьте скважине ключ sounding – файл или строки depth, cone, sleeve
    en: there is no sounding; give a borehole the key sounding, as a file or as rows of depth, cone and sleeve
  no_sleeve:
    ru: "для забивной сваи нужно сопротивление на муфте трения (зонд типа II или III); добавьте графу «fs, кПа» или укажите её заголовок: {{file: …, columns: {{sleeve: …}}}}"
    en: 'a driven pile needs the sleeve friction (a probe of type II or III); add a column "fs, kPa", or name its heading: {{file: …, columns: {{sleeve: …}}}}'

outside:
  above_ground:
    ru: нижний конец сваи не доходит до природного грунта; проверьте отметки и длину сваи
    en: the toe does not reach the natural ground; check the levels and the pile's length
    brief: {ru: свая не доходит до грунта, en: the pile does not reach the ground}
  below_log:
    ru: нижний конец сваи находится на глубине {depth}, а грунты описаны до {end}, и грунт под ним неизвестен; добавьте слой или укоротите сваю
    en: the toe is at a depth of {depth} and the layers end at {end}, so the soil under it is unknown; add a layer, or shorten the pile
    brief: {ru: грунт под нижним концом не описан, en: the soil under the toe is not logged}
  on_rock:
    ru: свая опирается на скальный грунт (слой {label}), а по зондированию рассчитывают висячие сваи; используйте метод pile_capacity
    en: the pile bears on rock (layer {label}), and soundings are for friction piles; use the method pile_capacity
    brief: {ru: свая опирается на скалу, en: the pile bears on rock}
  cone_ends:
    ru: зондирование заканчивается на глубине {end} от устья, а сопротивление конуса нужно до {depth}, ниже конца сваи; укоротите сваю или исключите эту точку ключом boreholes
    en: the sounding ends {end} below the mouth, but the cone resistance is needed down to {depth}, below the toe; shorten the pile, or leave this sounding out with the key boreholes
    brief: {ru: глубина зондирования недостаточна, en: the sounding is too shallow}
  sleeve_ends:
    ru: отсчёты по муфте трения заканчиваются на глубине {end} от устья, а нужны до конца сваи, до {depth}; дополните запись или укоротите сваю
    en: the sleeve readings end {end} below the mouth, but are needed down to the toe, at {depth}; complete the record, or shorten the pile
    brief: {ru: нет отсчётов по муфте трения, en: the sleeve readings end too soon}
  starts_late:
    ru: зондирование начинается с глубины {start} от устья, а сопротивление конуса нужно с {depth}; удлините сваю или проверьте единицу глубины
    en: the sounding starts {start} below the mouth, but the cone resistance is needed from {depth}; lengthen the pile, or check the unit of depth
    brief: {ru: зондирование начинается глубже, en: the sounding starts deeper}
  weak_cone:
    ru: под нижним концом сваи (слой {label}) {q_c:eq}, а таблица 7.17 для такого грунта начинается с {least}; заглубите сваю в более прочный грунт
    en: under the toe (layer {label}) {q_c:eq}, but table 7.17 starts at {least} for such soil; take the pile down to firmer ground
    brief: {ru: $q_c$ под нижним концом ниже табличных значений, en: $q_c$ under the toe is below the table}
  toe_settles:
    ru: зона отрицательного трения доходит до нижнего конца сваи (глубина {depth}); удлините сваю или проверьте negative_friction_depth
    en: negative friction reaches the toe, at a depth of {depth}; lengthen the pile, or check negative_friction_depth
    brief: {ru: свая не выходит из оседающих слоёв, en: the pile ends in settling ground}
  drag_unknown:
    ru: отрицательное трение слоя {label} нельзя найти по зондированию; задайте этому слою shaft_resistance
    en: the sounding cannot give the negative friction of layer {label}; give that layer a shaft_resistance
    brief: {ru: неизвестно отрицательное трение, en: the negative friction is unknown}
  dragged_down:
    ru: сила отрицательного трения {P_n} превышает сопротивление сваи; удлините сваю
    en: the drag force of {P_n} exceeds the pile's resistance; lengthen the pile
    brief: {ru: отрицательное трение больше сопротивления, en: the drag exceeds the resistance}
