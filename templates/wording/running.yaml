# What any calculation may gain from its boreholes, and from the conditions of its method.
text:
  every_borehole:
    ru: Расчёт выполнен по {count} {count:скважине|скважинам|скважинам} и приведён для определяющей скважины {name}.
    en: The calculation is made at {count} boreholes, and is shown for borehole {name}, which governs.
  at_borehole: {ru: "Скважина {name}. {message}", en: "Borehole {name}. {message}"}
  at_boreholes: {ru: "Скважина {name} (также {others}). {message}", en: "Borehole {name} (also {others}). {message}"}
  clauses: {ru: "{items:semicolons}", en: "{items:semicolons}"}
  and_more: {ru: "{items} и ещё {count}", en: "{items} and {count} more"}
  borehole_holds: {ru: выполняются, en: satisfied}
  borehole_fails: {ru: не выполняются, en: not satisfied}
  borehole_outside: {ru: метод неприменим, en: method not applicable}
  outside_conditions: {ru: условия применения метода не соблюдены., en: the conditions of the method are not met.}
  other_borehole:
    ru: "Эта скважина наименее благоприятна для проверки {checks}. Повторяем для неё расчёт величин, входящих в условие."
    en: "This borehole is the least favourable for {checks}. The values that enter it are worked again below."
  worse_values: {ru: " ({values:semicolons})", en: " ({values:semicolons})"}

facts:
  borehole: {ru: Скважина, en: Borehole}

sections:
  other_borehole: {ru: "Расчёт по скважине {name}", en: "Borehole {name}"}
  boreholes: {ru: Результаты по скважинам, en: Results by borehole}

columns:
  borehole: {ru: Скважина, en: Borehole}
  mouth_level: {ru: Отметка устья, en: Ground level}
  largest_utilisation: {ru: Наибольший коэффициент использования, en: Largest utilisation}
  borehole_verdict: {ru: Условия, en: Checks}

tables:
  boreholes:
    caption: {ru: Результаты по скважинам, en: Results by borehole}
    lead:
      ru: Тот же расчёт по каждой скважине сведён в таблицу {n}.
      en: Table {n} gives the same calculation at each borehole.

results:
  by_borehole: {ru: "{result}, по скважинам", en: "{result}, by borehole"}

checks:
  applicability: {ru: Применимость метода, en: Applicability of the method}
  at_borehole: {ru: "{check}, скважина {name}", en: "{check}, borehole {name}"}

assumptions:
  holds_either_way:
    ru: "{reasons:upper}. Проверки выполняются и в менее благоприятном случае{values}."
    en: "{reasons:upper}. The checks also hold in the less favourable case{values}."

warnings:
  inherited_breach:
    ru: Использован результат раздела {chapter}, полученный вне условий применения метода. Сначала устраните замечание к тому разделу.
    en: A result of section {chapter} is used, and it lies outside the conditions of its method. Settle that section's warning first.
  missing_datum:
    no_value:
      ru: "{reasons:upper}. В менее благоприятном случае метод не даёт результата. Уточните {keys} по материалам изысканий."
      en: "{reasons:upper}. In the less favourable case the method gives no result. Settle {keys} from the site investigation."
    fails:
      ru: "{reasons:upper}. В менее благоприятном случае{values} не выполняется проверка «{check}». Уточните {keys} по материалам изысканий."
      en: "{reasons:upper}. In the less favourable case{values} the check “{check}” fails. Settle {keys} from the site investigation."
    outside:
      ru: "{reasons:upper}. В менее благоприятном случае метод неприменим. Уточните {keys} по материалам изысканий."
      en: "{reasons:upper}. In the less favourable case the method does not apply. Settle {keys} from the site investigation."
    differs:
      ru: "{reasons:upper}. В менее благоприятном случае {values:semicolons}. Уточните {keys} по материалам изысканий."
      en: "{reasons:upper}. In the less favourable case {values:semicolons}. Settle {keys} from the site investigation."

conclusions:
  fails_elsewhere:
    ru: Это верно только для определяющей скважины — по скважине {name} не выполняется проверка «{check}».
    en: That is so at the governing borehole alone; at borehole {name} the check “{check}” fails.
  outside_conditions:
    ru: Условия применения метода не соблюдены, поэтому обоснованием этот расчёт служить не может.
    en: The conditions of the method are not met, so this calculation cannot justify the design.

solving:
  at_borehole: {ru: "скважина {name}: {message}", en: "borehole {name}: {message}"}
  at_boreholes: {ru: "скважина {name} (также {others}): {message}", en: "borehole {name} (also {others}): {message}"}
  no_level:
    ru: отметку не от чего отсчитать; задайте отметку поверхности site.level
    en: there is nothing to count this level from; give the ground's level as site.level
  cut_below_log:
    ru: срезка {cut} глубже описанных грунтов; проверьте отметки или добавьте слои
    en: a cut of {cut} goes below the logged layers; check the levels, or add layers
  toe_above_ground:
    ru: нижний конец сваи {pile} не доходит до природного грунта; проверьте отметки и длину сваи
    en: the toe of pile {pile} does not reach the natural ground; check the levels and the pile's length
  below_log:
    ru: "{what} находится на глубине {depth}, а грунты описаны только до {profile}; добавьте слои, уменьшите глубину или исключите скважину ключом boreholes"
    en: "{what} is at a depth of {depth}, but the layers end at {profile}; add layers, reduce the depth, or leave the borehole out with the key boreholes"
