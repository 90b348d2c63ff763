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
      {source}. The formula is international practice, and serves as a cross-check.
  usual_factors: {ru: "$n$ = {low} и {high}", en: "$n$ = {low} and {high}"}
  improved: {ru: уплотнённый грунт, en: improved ground}
  required: {ru: требуемая глубина, en: required depth}
  height_axis: {ru: "Высота сбрасывания $H$, м", en: "Drop height $H$, m"}
  depth_axis: {ru: "Глубина уплотнения $D$, м", en: "Depth of improvement $D$, m"}

assumptions:
  empirical:
    ru: Свойства грунта и потери энергии учитывает один эмпирический коэффициент $n$; обычно он составляет от {low} до {high}.
    en: One empirical factor, $n$, stands for the soil and the losses of energy; it usually lies between {low} and {high}.
  depth_only:
    ru: Формула не определяет достигаемую плотность и не учитывает размер подошвы, число ударов и напластование грунтов.
    en: The formula does not give the density reached, and ignores the sole's size, the number of blows and the layering.

sections:
  depth: {ru: Глубина уплотнения, en: Depth of improvement}

symbols:
  Q: {ru: вес трамбовки, en: weight of the tamper}
  W: {ru: масса трамбовки, en: mass of the tamper}
  H: {ru: высота сбрасывания, en: drop height}
  n: {ru: коэффициент грунта, en: soil factor}
  D: {ru: глубина уплотнения, en: depth of improvement}
  D_req: {ru: требуемая глубина уплотнения, en: required depth, symbol: {ru: D_тр}}
  H_req:
    ru: высота сбрасывания, необходимая для уплотнения на требуемую глубину
    en: drop height that reaches the required depth
    symbol: {ru: H_тр}

figures:
  drop:
    caption: {ru: Высота сбрасывания трамбовки и глубина уплотнения, en: The tamper's drop and the depth improved}
    lead: {ru: "Расчётная схема показана на рисунке {n}.", en: "Figure {n} shows the calculation scheme."}
  against_height:
    caption: {ru: Глубина уплотнения в зависимости от высоты сбрасывания, en: Depth of improvement against drop height}
    lead:
      ru: Влияние высоты сбрасывания и коэффициента грунта показано на рисунке {n}.
      en: Figure {n} shows the effect of the drop height and of the soil factor.

checks:
  depth: {ru: Достаточность глубины уплотнения, en: Sufficiency of the depth improved}

results:
  depth: {ru: Глубина уплотнения, en: Depth of improvement}
  required_drop_height: {ru: Требуемая высота сбрасывания, en: Required drop height}

warnings:
  soil-factor-untested:
    ru: Коэффициент грунта {n:eq} вне обычного диапазона от {low} до {high}; подтвердите его опытным уплотнением.
    en: The soil factor {n:eq} is outside its usual range of {low} to {high}; confirm it by a field trial.

conclusions:
  depth:
    ru: Трамбовка {tamper} массой {W} при сбрасывании с высоты {H} уплотняет грунт на глубину {D}.
    en: Tamper {tamper}, with a mass of {W} and dropped from {H}, improves the ground to a depth of {D}.
  reached:
    ru: Требуемая глубина {D_req} достигается; для неё достаточно высоты сбрасывания {H_req}.
    en: The required depth of {D_req} is reached; a drop of {H_req} is enough for it.
  not_reached:
    ru: Требуемая глубина {D_req} не достигается; нужна высота сбрасывания не менее {H_req} или более тяжёлая трамбовка.
    en: The required depth of {D_req} is not reached; it takes a drop of at least {H_req}, or a heavier tamper.
