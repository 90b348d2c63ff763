# Shared by the methods that balance the energy of a blow.
sources:
  stamp_paper:
    ru: Аманбай А., Байтемиров М.Н. Об определении сопротивления грунта прониканию штампа при его забивке. 2021. С. 46–57.
    en: >-
      Amanbay A., Baytemirov M.N. On determining the resistance of soil to the penetration of a driven stamp
      (in Russian). 2021, pp. 46–57.
    short: {ru: "Аманбай, Байтемиров, 2021", en: Amanbay and Baytemirov 2021}
  model_pile_paper:
    ru: >-
      Исаков Г.И., Байтемиров М.Н. Об определении сопротивления грунта погружению модели сваи при забивке //
      Механика и технологии. 2021. № 4(74). С. 58–65. doi:10.55956/JQZG7557.
    en: >-
      Isakov G.I., Baytemirov M.N. On determining the resistance of soil to a driven model pile (in Russian).
      Mekhanika i tekhnologii, 2021, no. 4(74), pp. 58–65. doi:10.55956/JQZG7557.
    short: {ru: "Исаков, Байтемиров, 2021", en: Isakov and Baytemirov 2021}

inputs:
  set: {ru: погружение от одного удара (отказ); задайте set или log, en: penetration under one blow; give set or log}
  log:
    ru: журнал забивки вместо set
    en: a driving log, in place of set
    depth: {ru: глубина погружения от начала забивки, en: penetration since driving began}
    blows: {ru: число ударов после предыдущей строки, en: blows since the previous row}
  required_resistance:
    ru: требуемое сопротивление грунта; добавляет проверку и расчётный отказ
    en: resistance to be reached; adds the check and the required set

facts:
  hammer: {ru: молот, en: hammer}

text:
  hammer_sliding: {ru: "{name}, свободного падения, направляющая скольжения", en: "{name}, drop hammer, sliding guide"}
  hammer_rollers: {ru: "{name}, свободного падения, роликовая направляющая", en: "{name}, drop hammer, roller guide"}
  hammer_diesel: {ru: "{name}, дизельный", en: "{name}, diesel"}
  term_by_term:
    ru: Слагаемые баланса энергии {source} вычисляем по отдельности, начиная с тех, что не зависят от отказа.
    en: The terms of the energy balance {source} are found one by one, beginning with those that do not depend on the set.
  diesel_energy: {ru: "Энергия удара, идущая на погружение", en: Energy of the blow that goes into driving}
  worked_for:
    ru: >-
      Расчёт приводим подробно для залога {row} (последнего с ненулевым отказом): от глубины {top:eq}
      до {bottom:eq} при числе ударов {n:eq}.
    en: >-
      The calculation is worked in full for the last interval with an advance (no. {row}): from {top:eq}
      to {bottom:eq}, with a blow count of {n:eq}.
  required_set:
    ru: Тот же баланс энергии решаем относительно отказа при {F:eq}.
    en: The same energy balance is solved for the set at {F:eq}.
  any_set_suffices:
    ru: Из-за пригруза {G:eq} баланс энергии даёт сопротивление больше {F:eq} при любом отказе.
    en: With {G:eq} resting on top, the balance gives a resistance above {F:eq} at any set.
  never_advanced:
    ru: Ни один залог не дал погружения, поэтому определить сопротивление грунта по журналу нельзя.
    en: No interval gave any advance, so the soil's resistance cannot be found from the log.
  reached_at_refusal:
    ru: В последнем залоге отказ равен нулю, то есть меньше расчётного; само сопротивление при этом не определяется.
    en: The last interval's set is zero, and so below the required set; the resistance itself cannot be found there.
  refusal_note:
    ru: "Прочерк означает нулевой отказ: погружения не было, и сопротивление не определяется."
    en: "A dash marks refusal: there was no advance, and no resistance can be found."
  work_share: {ru: "{work} ({share} %)", en: "{work} ({share}%)"}
  work_axis: {ru: "Работа, {unit}", en: "Work, {unit}"}
  set_axis: {ru: "Отказ $S$, мм", en: "Set $S$, mm"}
  resistance_axis: {ru: "Сопротивление грунта $F$, кН", en: "Soil resistance $F$, kN"}
  depth_axis: {ru: "Глубина погружения, м", en: "Penetration, m"}
  balance_curve: {ru: по балансу энергии, en: from the energy balance}
  over_interval: {ru: среднее в залоге, en: mean over the interval}
  log_rows: {ru: конец залога, en: end of the interval}
  refusal: {ru: нулевой отказ, en: refusal}

marks:
  ram: {ru: "ударная часть, {weight}", en: "ram, {weight}"}
  rod: {ru: "штанга, {weight}", en: "rod, {weight}"}
  guide: {ru: "направляющая, $α$ = {α}", en: "guide, $α$ = {α}"}
  rollers: {ru: "ролики, $r$ = {r}", en: "rollers, $r$ = {r}"}
  drop: {ru: "$H$ = {H}", en: "$H$ = {H}"}
  diesel: {ru: "дизель-молот, {weight}", en: "diesel hammer, {weight}"}
  energy: {ru: "энергия удара, {E}", en: "blow energy, {E}"}
  helmet: {ru: "наголовник, {weight}", en: "helmet, {weight}"}
  cushion: {ru: "амортизатор, {weight}", en: "cushion, {weight}"}
  set: {ru: "отказ {S:eq}", en: "set {S:eq}"}
  resistance: {ru: "сопротивление грунта {F:eq}", en: "soil resistance {F:eq}"}

bars:
  E: {ru: "Энергия удара {of:sym}", en: "Blow energy {of:sym}"}
  A_s: {ru: "Сопротивление грунта {of:sym}", en: "Soil resistance {of:sym}"}
  A_f: {ru: "Трение в направляющей {of:sym}", en: "Guide friction {of:sym}"}
  A_a: {ru: "Сопротивление воздуха {of:sym}", en: "Air resistance {of:sym}"}

assumptions:
  dynamic:
    ru: Сила $F$ – динамическое сопротивление грунта при ударе; она не является статической несущей способностью.
    en: The force $F$ is the soil's dynamic resistance during a blow, not a static bearing capacity.
  no_rebound:
    ru: >-
      Упругое обжатие, отскок ударной части и потери на нагрев не учитываем, поэтому при стремлении отказа к нулю
      расчётное сопротивление неограниченно растёт.
    en: >-
      Elastic compression, rebound and heat losses are neglected, so the computed resistance grows without bound as the set
      tends to zero.
  weight_subtracted:
    ru: >-
      Работу собственного веса $q·S$ вычитаем, как в источнике, хотя вес способствует погружению; сопротивление при этом занижается.
    en: >-
      The work of self-weight, $q·S$, is subtracted as published, although the weight helps the driving; this understates
      the resistance.
  even_sets:
    ru: Журнал забивки ведётся от нулевой глубины; в пределах залога отказ считаем одинаковым для всех ударов.
    en: The driving log starts from zero depth; within an interval, every blow is taken to give the same set.

sections:
  stroke: {ru: Энергия удара, en: Energy of the blow}
  balance: {ru: Баланс энергии и сопротивление грунта, en: Energy balance and soil resistance}
  log: {ru: Обработка журнала забивки, en: Driving log}
  required_set: {ru: Расчётный отказ, en: Required set}

symbols:
  Q: {ru: вес ударной части, en: weight of the ram}
  H: {ru: высота падения ударной части, en: drop height of the ram}
  α: {ru: отклонение направляющей от вертикали, en: tilt of the guide from vertical}
  k: {ru: "доля веса ударной части, теряемая на трение", en: share of the ram's weight lost to friction}
  k′: {ru: "доля веса ударной части, теряемая на трение в роликах", en: share of the ram's weight lost in the rollers}
  μ: {ru: коэффициент трения скольжения, en: coefficient of sliding friction}
  μ′: {ru: коэффициент трения качения, en: coefficient of rolling friction}
  r: {ru: радиус ролика, en: roller radius}
  k_a: {ru: коэффициент сопротивления воздуха, en: coefficient of air resistance, symbol: {ru: k_в}}
  k_p: {ru: коэффициент работы сил сопротивления грунта, en: work factor of the soil's resistance}
  S: {ru: отказ (погружение от одного удара), en: set (penetration under one blow)}
  z_1: {ru: глубина погружения в начале залога, en: penetration at the start of the interval}
  z_2: {ru: глубина погружения в конце залога, en: penetration at the end of the interval}
  n: {ru: число ударов в залоге, en: number of blows in the interval}
  E: {ru: энергия удара, en: energy of the blow, symbol: {ru: E_уд}}
  T: {ru: сила трения в направляющей, en: friction force in the guide}
  A_f: {ru: работа силы трения в направляющей, en: work of friction in the guide, symbol: {ru: A_тр}}
  A_a: {ru: работа силы сопротивления воздуха, en: work of air resistance, symbol: {ru: A_в}}
  A_s: {ru: работа сил сопротивления грунта, en: work of the soil's resistance, symbol: {ru: A_гр}}
  F: {ru: динамическое сопротивление грунта, en: dynamic resistance of the soil}
  F_req: {ru: требуемое сопротивление грунта, en: required resistance, symbol: {ru: F_треб}}
  S_req:
    ru: расчётный отказ
    en: required set
    symbol: {ru: S_расч}
    lead: {ru: "Наибольший отказ, при котором достигается требуемое сопротивление", en: Largest set at which the required resistance is reached}

columns:
  row: {ru: Залог, en: Interval}
  depth: {ru: Глубина $z_2$, en: Depth $z_2$}
  blows: {ru: Число ударов $n$, en: Blows $n$}
  set: {ru: Отказ $S$, en: Set $S$}
  resistance: {ru: $F$, en: $F$}

tables:
  log:
    caption: {ru: Сопротивление грунта по журналу забивки, en: Soil resistance from the driving log}
    lead: {ru: "Результаты по залогам сведены в таблицу {n}.", en: "Table {n} gives the results interval by interval."}

figures:
  energy:
    caption: {ru: "Баланс энергии удара при {S:eq}", en: "Energy balance of a blow at {S:eq}"}
    lead:
      ru: Баланс энергии показан на рисунке {n}. Белые полосы – подведённая энергия, принятая за 100 %; серые – её расход.
      en: Figure {n} shows the balance. White bars are the energy supplied, taken as 100%; grey bars are the energy spent.
  against_set:
    caption: {ru: Зависимость сопротивления грунта от отказа, en: Soil resistance against set}
    lead:
      ru: Зависимость сопротивления от отказа для принятого молота показана на рисунке {n}.
      en: Figure {n} shows how the resistance depends on the set for this hammer.
  against_depth:
    caption: {ru: Сопротивление грунта по глубине, en: Soil resistance against depth}
    lead:
      ru: Изменение сопротивления с глубиной показано на рисунке {n}.
      en: Figure {n} shows how the resistance changes with depth.

checks:
  resistance: {ru: Достижение требуемого сопротивления грунта, en: Attainment of the required soil resistance}

results:
  resistance: {ru: Динамическое сопротивление грунта, en: Dynamic soil resistance}
  resistance_by_depth:
    ru: Динамическое сопротивление грунта на глубине {depths:brief}
    en: Dynamic soil resistance at a depth of {depths:brief}
  required_set: {ru: Расчётный отказ, en: Required set}

warnings:
  guide-data-not-used:
    sliding:
      ru: Принята направляющая скольжения, поэтому заданные характеристики роликов в расчёте не учтены.
      en: The guide is a sliding one, so the data given for rollers are not used.
    rollers:
      ru: Принята роликовая направляющая, поэтому заданный коэффициент трения скольжения в расчёте не учтён.
      en: The guide has rollers, so the coefficient of sliding friction given is not used.
  refusal:
    ru: >-
      На глубине {depths:brief} удары не дали погружения (нулевой отказ), и сопротивление не определяется. Убедитесь,
      что причина не в препятствии и не в неисправности молота.
    en: >-
      At a depth of {depths:brief} the blows gave no advance (refusal), so no resistance can be found. Make sure that the
      cause is not an obstruction or a faulty hammer.
  blows-look-cumulative:
    ru: >-
      Число ударов растёт от строки к строке, как при счёте с начала забивки, но принято за число ударов на интервале.
      Если счёт вёлся с начала, сопротивление завышено: озаглавьте графу «Число ударов с начала забивки».
    en: >-
      The blows grow from row to row like a count from the start of driving, but are taken as each interval's own. If
      they were counted from the start, the resistance is overstated: head the column “Total blows”.
  any-set-suffices:
    ru: Требуемое сопротивление {F} получается при любом отказе, поэтому расчётный отказ не определяется. Проверьте это значение.
    en: Any set gives the required resistance of {F}, so there is no required set. Check that value.
  tilt-large:
    ru: >-
      Направляющая отклонена на {α}, то есть более чем на {limit}°. Формула не различает высоту падения и путь по
      направляющей, поэтому при таком наклоне результат приближённый.
    en: >-
      The guide is tilted by {α}, which is over {limit}°. The formula does not tell the drop from the path along the
      guide, so at this tilt the result is approximate.
  air-loss-large:
    ru: >-
      На сопротивление воздуха приходится {share} % энергии удара: коэффициент $k_в$, принятый по умолчанию, не зависит
      от размеров ударной части. Для лёгкого молота его следует уточнить.
    en: >-
      Air resistance takes {share}% of the blow's energy, because the default $k_a$ does not depend on the ram's size.
      For a light hammer, it should be found for that hammer.
  weight-not-counted:
    rod_weight:
      ru: Вес штанги ({weight}) в формулу источника не входит и в расчёте не учтён.
      en: The rod's weight ({weight}) has no place in the source's formula and is not counted.
    helmet_weight:
      ru: Вес наголовника ({weight}) в формулу источника для молота свободного падения не входит и в расчёте не учтён.
      en: The helmet's weight ({weight}) has no place in the source's formula for a drop hammer and is not counted.

conclusions:
  reached: {ru: "Требуемое сопротивление грунта {F} достигнуто.", en: "The required soil resistance of {F} is reached."}
  reached_at_refusal:
    ru: Нулевой отказ меньше расчётного, поэтому требуемое сопротивление грунта {F} считаем достигнутым.
    en: A set of zero is below the required set, so the required soil resistance of {F} is taken as reached.
  never_advanced:
    ru: Погружения не было, поэтому требуемое сопротивление грунта {F} не подтверждено.
    en: There was no penetration, so the required soil resistance of {F} is not confirmed.
  not_reached:
    ru: Требуемое сопротивление грунта {F} не достигнуто.
    en: The required soil resistance of {F} is not reached.
  required_set:
    ru: Для достижения требуемого сопротивления отказ в конце забивки должен быть не более {S}.
    en: For the required resistance, the final set must be at most {S}.
  refusal:
    ru: Забивка закончена на глубине {depth} при нулевом отказе; сопротивление грунта в последнем залоге не определяется.
    en: Driving ended in refusal at a depth of {depth}; no resistance can be found for the last interval.

errors:
  no_set:
    ru: при нулевом отказе грунт не совершает работы, и сопротивление из баланса энергии не найти; задайте отказ больше нуля
    en: at zero set the soil does no work, so the energy balance gives no resistance; give a set above zero
  depth_falls:
    ru: глубина {depth} меньше, чем в предыдущей строке; указывайте полную глубину от начала забивки, а не погружение за залог
    en: the depth of {depth} is less than the previous row's; give the whole penetration since driving began, not each interval's
  no_blows:
    ru: на глубине {depth} не записано ни одного удара, а без ударов отказ не определить; укажите число ударов или удалите строку
    en: no blow is recorded at a depth of {depth}, and without blows there is no set; give their number, or delete the row
  losses_exceed_energy:
    ru: при отказе {S} потери поглощают всю энергию удара ({E}), и на грунт ничего не остаётся; проверьте отказ, веса и их единицы
    en: at a set of {S} the losses take all of the blow's energy ({E}), leaving none for the soil; check the set, the weights and their units
  ram_is_stopped:
    ru: >-
      потери на трение (сила {T}) и сопротивление воздуха ({air}) поглощают всю энергию падения ({E}) ещё до удара;
      проверьте вес молота или задайте свои friction_share и air_resistance
    en: >-
      the losses to friction (a force of {T}) and to the air ({air}) take all of the fall's energy ({E}) before the blow;
      check the hammer's weight, or give its own friction_share and air_resistance
