include: [tamping]
title: {ru: Глубина уплотнения тяжёлой трамбовкой, en: Depth improved by a heavy tamper}
chapter: {ru: "Глубина уплотнения трамбовкой {tamper}", en: "Depth improved by tamper {tamper}"}
summary:
  ru: Глубина уплотнения по формуле Менара и требуемая высота сбрасывания трамбовки
  en: Depth of improvement by Ménard's formula, and the drop height required

inputs:
  tamper:
    ru: трамбовка из раздела equipment, для которой заданы weight и drop_height
    en: a tamper defined under equipment, with its weight and drop_height
  soil_factor: {ru: эмпирический коэффициент грунта n, en: the empirical soil factor n}
  required_depth: {ru: требуемая глубина уплотнения, en: depth that must be improved}

text:
  purpose:
    ru: >-
      Оцениваем глубину, на которую трамбовка {tamper} уплотняет грунт, по эмпирической формуле Менара {source}.
      Формула принята в международной практике и служит для контрольной оценки.
    en: >-
      This section estimates the depth to which tamper {tamper} improves the ground, by Ménard's empirical formula
      {source}. The formula is used internationally, and serves as a cross-check.
  usual_factor: {ru: "$n$ = {n}", en: "$n$ = {n}"}
  improved: {ru: уплотнённый грунт, en: improved ground}
  height_axis: {ru: "Высота сбрасывания $H$, м", en: "Drop height $H$, m"}
  depth_axis: {ru: "Глубина уплотнения $h$, м", en: "Depth of improvement $h$, m"}

assumptions:
  empirical:
    ru: Свойства грунта и потери энергии учитывает один эмпирический коэффициент $n$; обычно он составляет от {low} до {high}.
    en: One empirical factor, $n$, accounts for the soil and the energy losses; it usually lies between {low} and {high}.
  depth_only:
    ru: Формула не определяет достигаемую плотность и не учитывает размер подошвы, число ударов и напластование грунтов.
    en: The formula does not give the density reached, and ignores the sole's size, the number of blows and the layering.

sections:
  depth: {ru: Глубина уплотнения, en: Depth of improvement}

symbols:
  Q: {ru: вес трамбовки, en: weight of the tamper}
  M: {ru: масса трамбовки, en: mass of the tamper}
  H: {ru: высота сбрасывания, en: drop height}
  n: {ru: эмпирический коэффициент грунта, en: empirical soil factor}
  h: {ru: глубина уплотнения, en: depth of improvement}
  h_req: {ru: требуемая глубина уплотнения, en: required depth, symbol: {ru: h_треб}}
  H_req:
    ru: высота сбрасывания, необходимая для уплотнения на требуемую глубину
    en: drop height that reaches the required depth
    symbol: {ru: H_треб}

figures:
  drop:
    caption: {ru: Высота сбрасывания трамбовки и глубина уплотнения, en: Drop height and depth of improvement}
    lead: {ru: "Расчётная схема показана на рисунке {n}.", en: "Figure {n} shows the calculation model."}
  against_height:
    caption: {ru: Зависимость глубины уплотнения от высоты сбрасывания, en: Depth of improvement against drop height}
    lead:
      ru: Влияние высоты сбрасывания и коэффициента грунта показано на рисунке {n}.
      en: Figure {n} shows the effect of the drop height and of the soil factor.

checks:
  depth: {ru: Достаточность глубины уплотнения, en: Sufficient depth of improvement}

results:
  depth: {ru: Глубина уплотнения, en: Depth of improvement}
  required_drop_height: {ru: Требуемая высота сбрасывания, en: Required drop height}

warnings:
  soil-factor-untested:
    ru: Коэффициент грунта {n:eq} лежит вне обычного диапазона от {low} до {high}; подтвердите его опытным уплотнением.
    en: The soil factor {n:eq} is outside its usual range of {low} to {high}; confirm it by a field trial.

conclusions:
  depth:
    ru: Трамбовка {tamper} массой {M} при сбрасывании с высоты {H} уплотняет грунт на глубину {h}.
    en: Tamper {tamper}, with a mass of {M} and dropped from {H}, improves the ground to a depth of {h}.
  reached:
    ru: Требуемая глубина {h_req} достигается; для неё достаточно высоты сбрасывания {H_req}.
    en: The required depth of {h_req} is reached; a drop of {H_req} is sufficient.
  not_reached:
    ru: Требуемая глубина {h_req} не достигается; нужна высота сбрасывания не менее {H_req} или более тяжёлая трамбовка.
    en: The required depth of {h_req} is not reached; a drop of at least {H_req}, or a heavier tamper, is needed.
