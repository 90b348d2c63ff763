# The conditions that СП 24.13330 sets on a pile in the ground. `faults` are their brief forms, for a table of lengths.
include: [code_piles]

warnings:
  section-not-solid:
    ru: >-
      {sign}, а расчёт выполнен как для сплошной сваи. Для свай с открытым концом и оболочек действуют другие правила
      (пп. 7.2.4, 7.2.17 СП 24.13330). Если конец закрыт, укажите это для сваи (closed_end); иначе нужны статические испытания.
    en: >-
      {sign}, and it is computed as a solid one. Open piles and shells have other rules (clauses 7.2.4 and 7.2.17 of
      SP 24.13330). If the toe is closed, say so with the pile's closed_end; otherwise use static load tests.
  drag-above-peat:
    ru: При подсыпке от 2 м отрицательное трение действует до подошвы нижнего слоя торфа {source}, а задано выше неё (слой {label}). Увеличьте negative_friction_depth до {depth}.
    en: Under 2 m of fill or more, negative friction acts down to the base of the lowest peat {source}, and the given depth is above that (layer {label}). Increase negative_friction_depth to {depth}.
  embedment-short:
    ru: Заглубление сваи в несущий слой {label} равно {actual}, а требуется не менее {least} {source}. Сопротивление под нижним концом может оказаться ниже расчётного; сваю следует удлинить.
    en: The embedment in bearing layer {label} is {actual}, where at least {least} is required {source}. The toe may not develop its resistance; lengthen the pile.
  weak-toe:
    soft:
      ru: Свая опирается на глинистый грунт с $I_L = {I_L}$ (слой {label}), а при $I_L > 0,6$ несущую способность определяют статическими испытаниями {source}. Измените длину сваи или задайте сопротивление по результатам испытаний с пометкой (tested).
      en: The toe is in clayey soil with $I_L = {I_L}$ (layer {label}), and above 0.6 the capacity must come from static load tests {source}. Change the length, or give the resistance found by test, marked (tested).
    loose:
      ru: Свая опирается на рыхлый песок (слой {label}), и её несущую способность следует подтвердить статическими испытаниями {source}. Измените длину сваи или задайте сопротивление по результатам испытаний с пометкой (tested).
      en: The toe is in loose sand (layer {label}), so the capacity must be confirmed by static load tests {source}. Change the length, or give the resistance found by test, marked (tested).
    unfit:
      ru: Свая опирается на слабый грунт (слой {label}, {soil:lower}), который следует прорезать {source}. Измените длину сваи или задайте сопротивление по результатам статических испытаний с пометкой (tested).
      en: The toe is in weak soil (layer {label}, {soil:lower}), which a pile should pass through {source}. Change the length, or give the resistance found by static test, marked (tested).
  pile-too-long:
    ru: Длина сваи {L} больше 40 м; несущую способность такой сваи определяют численным расчётом {source}. Укоротите сваю, выполните такой расчёт или статические испытания.
    en: The pile is {L} long, and above 40 m the capacity must come from a numerical analysis {source}. Shorten the pile, or make that analysis or static load tests.
  new-fill:
    ru: Территория планируется подсыпкой толщиной {thickness}, а при подсыпке более 1 м следует учитывать отрицательное трение {source}. Задайте глубину его действия (negative_friction_depth) или подтвердите, что консолидация завершится (consolidated).
    en: The site is raised by {thickness} of fill, and above 1 m negative skin friction must be allowed for {source}. Give its depth (negative_friction_depth), or confirm that consolidation will have ended (consolidated).

text:
  not_solid:
    open: {ru: Нижний конец сваи открыт, en: The pile's toe is open}
    hollow: {ru: Сечение сваи не сплошное, en: The pile's section is not solid}
    steel: {ru: "Судя по модулю упругости, свая стальная", en: "By its modulus, the pile is of steel"}
    wide: {ru: "Забивную сваю шире 0,8 м относят к сваям-оболочкам (п. 6.3)", en: A driven pile over 0.8 m wide is a shell (clause 6.3)}
  toe_consistency_unknown:
    ru: для слоя {label} под нижним концом сваи не задан показатель текучести, и он может превышать 0,6
    en: layer {label} under the toe has no liquidity index, which may exceed 0.6
  embedded:
    ru: Заглубление в несущий слой равно {actual}, что не меньше требуемого – {least} {source}.
    en: The embedment in the bearing layer is {actual}, no less than the {least} required {source}.
  not_embedded:
    ru: Заглубление в несущий слой равно {actual}, что меньше требуемого – {least} {source}.
    en: The embedment in the bearing layer is {actual}, less than the {least} required {source}.
  one_bearing_layer:
    ru: Слои {labels} сложены одним и тем же грунтом, поэтому заглубление отсчитываем от кровли верхнего из них на глубине {top}.
    en: Layers {labels} are of the same soil, so the embedment is measured from the top of the uppermost, at a depth of {top}.

faults:
  section-not-solid: {ru: сечение не сплошное, en: section not solid}
  drag-above-peat: {ru: торф ниже зоны отрицательного трения, en: peat below the drag}
  embedment-short: {ru: заглубление мало, en: inadequate embedment}
  weak-toe: {ru: слабый грунт под сваей, en: weak soil under the toe}
  pile-too-long: {ru: длина более 40 м, en: over 40 m long}
