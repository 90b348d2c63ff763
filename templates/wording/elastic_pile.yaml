# A pile in elastic ground, by clauses 7.4.2 and 7.4.3 of СП 24.13330: alone, or one of a group.
include: [settlement, code_piles]

inputs:
  poisson_ratio: {ru: "коэффициент Пуассона для слоёв, у которых он не задан", en: Poisson's ratio of the layers that have none}
  extend_last_layer:
    ru: продлить нижний слой, если разрез кончается выше, чем на 0,5 длины сваи ниже её конца
    en: carry the last layer down where the profile ends less than half the pile's length below the toe

text:
  ratio_not_needed: {ru: "не использован: задан у всех слоёв", en: "not used: every layer has its own"}
  first_shear_modulus: {ru: "Модуль сдвига грунта для слоя {label}", en: "Shear modulus of layer {label}"}
  along: {ru: Вдоль сваи, en: Along the pile}
  below: {ru: Под сваей, en: Below the toe}
  depths: {ru: "{top:n}–{bottom:n}", en: "{top:n}–{bottom:n}"}
  in_range:
    ru: Условия применимости $L/d > 5$ и $κ > 1$ выполнены.
    en: The conditions of validity, $L/d > 5$ and $κ > 1$, are met.
  long_pile:
    ru: Так как {κ:eq} больше 7,5, осадку определяем по формулам (7.34)–(7.37) свода правил с учётом сжатия ствола.
    en: Since {κ:eq} exceeds 7.5, the code's formulas (7.34)–(7.37) apply, which allow for the shaft's compression.
  short_pile:
    ru: Так как {κ:eq} не больше 7,5, осадку определяем по формуле (7.38) свода правил как для короткой сваи.
    en: Since {κ:eq} does not exceed 7.5, the code's formula (7.38) for a short pile applies.
  incompressible: {ru: "Коэффициент осадки штампа при $ν = 0,5$", en: Settlement factor of a plate at $ν = 0.5$}
  design_load: {ru: для проверки осадки, en: for the settlement check}
  consistency_unknown:
    ru: у слоя {label} под сваей не задан показатель текучести, а над текучими грунтами п. 7.4.3 неприменим
    en: layer {label} below the toe has no liquidity index, and clause 7.4.3 does not apply over fluid soil
  upper_zone: {ru: "$G_1$; $ν_1$", en: "$G_1$, $ν_1$"}
  lower_zone: {ru: "$G_2$; $ν_2$", en: "$G_2$, $ν_2$"}
  given_loads: {ru: заданные нагрузки, en: given loads}
  load_axis: {ru: "Нагрузка $N$, кН", en: "Load $N$, kN"}
  basis: {ru: Осадка по СП 24.13330, en: Settlement to SP 24.13330}

assumptions:
  two_layers:
    ru: Свая прорезает слой с модулем сдвига $G_1$ и опирается на полупространство с модулем сдвига $G_2$.
    en: The pile passes through a layer of shear modulus $G_1$ and bears on a half-space of shear modulus $G_2$.
  means:
    ru: >-
      Характеристики осредняем по толщине слоёв: $G_1$ и $ν_1$ – на длине сваи в грунте, $G_2$ и $ν_2$ – на
      глубину $0,5·L$ ниже него. Модуль сдвига каждого слоя вычисляем до осреднения.
    en: >-
      Properties are averaged by thickness: $G_1$ and $ν_1$ over the pile's length in the ground, and $G_2$ and $ν_2$ over $0.5·L$
      below it. Each layer's shear modulus is computed before averaging.
  linear:
    ru: >-
      Осадка пропорциональна нагрузке, поэтому результат справедлив только в пределах допускаемой нагрузки на сваю,
      которую определяют отдельным расчётом. Влияние соседних свай и отрицательное трение не учитываем.
    en: >-
      Settlement is proportional to load, so the result holds only up to the pile's allowable load, which is found
      separately. Neighbouring piles and negative friction are not considered.
  range:
    ru: Формулы применимы при $L/d > 5$ и $κ > 1$, где $κ = G_1·L/(G_2·d)$.
    en: The formulas apply where $L/d > 5$ and $κ > 1$, with $κ = G_1·L/(G_2·d)$.
  short_pile:
    ru: Коэффициенты $ζ_0$ и $m_ν$ определяем при среднем из $ν_1$ и $ν_2$; сжатие ствола формула для короткой сваи не учитывает.
    en: The factors $ζ_0$ and $m_ν$ are taken at the mean of $ν_1$ and $ν_2$; the short pile's formula leaves out the shaft's compression.

sections:
  ground: {ru: Деформационные характеристики основания, en: Stiffness of the ground}
  pile: {ru: Коэффициент осадки, en: Settlement factor}

symbols:
  d_equivalent: {ru: расчётный диаметр сваи квадратного сечения, en: equivalent diameter of the square pile}
  ν_0: {ru: "коэффициент Пуассона слоёв, у которых он не задан", en: Poisson's ratio of layers that have none}
  ν_i: {ru: коэффициент Пуассона $i$-го слоя, en: value of Poisson's ratio in layer $i$}
  G_i: {ru: модуль сдвига $i$-го слоя, en: shear modulus of layer $i$}
  G_1: {ru: средний модуль сдвига грунтов вдоль сваи, en: mean shear modulus along the pile}
  ν_1: {ru: средний коэффициент Пуассона грунтов вдоль сваи, en: mean Poisson's ratio along the pile}
  G_2: {ru: средний модуль сдвига грунтов под сваей, en: mean shear modulus below the toe}
  ν_2: {ru: средний коэффициент Пуассона грунтов под сваей, en: mean Poisson's ratio below the toe}
  λ_p: {ru: относительная длина сваи, en: slenderness of the pile, symbol: {ru: λ_св}}
  κ: {ru: относительная длина с учётом жёсткости грунтов, en: slenderness weighted by the soils' stiffness}
  ν: {ru: средний коэффициент Пуассона основания, en: mean Poisson's ratio of the ground}
  k_ν: {ru: коэффициент влияния поперечных деформаций основания, en: Poisson factor of the ground}
  k_ν1: {ru: коэффициент влияния поперечных деформаций грунтов вдоль сваи, en: Poisson factor of the soil along the pile}
  β′: {ru: коэффициент осадки абсолютно жёсткой сваи, en: settlement factor of a rigid pile}
  α′: {ru: коэффициент осадки жёсткой сваи в однородном основании, en: settlement factor of a rigid pile in uniform ground}
  χ: {ru: относительная жёсткость сваи, en: relative stiffness of the pile}
  λ_1: {ru: "параметр, учитывающий сжатие ствола", en: parameter for the shaft's compression}
  β: {ru: коэффициент осадки сваи, en: settlement factor of the pile}
  ζ_0: {ru: коэффициент осадки жёсткого штампа, en: settlement factor of a rigid plate}
  m_ν: {ru: "коэффициент, зависящий от $ν$", en: factor that depends on $ν$}
  ζ′: {ru: коэффициент осадки короткой сваи, en: settlement factor of a short pile}
  N: {ru: вертикальная нагрузка на сваю, en: vertical load on the pile}
  s: {ru: осадка сваи, en: settlement of the pile}
  s_h: {ru: осадка головы сваи с учётом сжатия свободной части, en: "settlement of the head, with the free length's shortening", symbol: {ru: s_гол}}
  A_p: {ru: площадь материала в сечении сваи, en: area of the section's material, symbol: {ru: A_св}}

columns:
  zone: {ru: Зона, en: Zone}
  depths: {ru: "Глубина, м", en: "Depth, m"}
  h_i: {ru: $h_i$, en: $h_i$}
  E_i: {ru: $E_i$, en: $E_i$}
  ν_i: {ru: $ν_i$, en: $ν_i$}
  G_i: {ru: $G_i$, en: $G_i$}
  N: {ru: Нагрузка $N$, en: Load $N$}
  s: {ru: Осадка $s$, en: Settlement $s$}

tables:
  zones:
    caption: {ru: Модули сдвига слоёв, en: Shear moduli of the layers}
    lead:
      ru: Значения для всех слоёв вдоль сваи и под ней приведены в таблице {n}.
      en: Table {n} gives the values for every layer along the pile and below it.
  settlements:
    lead:
      ru: Осадки при заданных нагрузках вычислены по той же формуле и приведены в таблице {n}.
      en: Table {n} gives the settlements under the given loads, by the same formula.

results:
  shaft_shear_modulus: {ru: Модуль сдвига грунтов вдоль сваи, en: Shear modulus along the pile}
  toe_shear_modulus: {ru: Модуль сдвига грунтов под сваей, en: Shear modulus below the toe}

warnings:
  toe-on-rock:
    ru: Свая опирается на скальный грунт (слой {label}) и является стойкой (п. 6.2), а по п. 7.4.1 этот расчёт относится к висячим сваям. Осадку следует определить статическим испытанием.
    en: The pile stands on rock (layer {label}) and is end-bearing (clause 6.2), while clause 7.4.1 gives this method for friction piles. Find the settlement by a static test.
  last-layer-extended:
    ru: Грунты описаны до глубины {profile}, а расчёт требует {needed}. Слой {label} продлён до этой глубины; это следует подтвердить изысканиями.
    en: The layers end at {profile}, and the calculation needs {needed}. Layer {label} is carried down to that depth; confirm this by site investigation.
  bulbs-ignored:
    ru: Уширения диаметром {bulb} не учтены; осадка определена как для сваи постоянного диаметра {shaft}.
    en: The bulbs of {bulb} diameter are ignored; the settlement is that of a plain pile of {shaft} diameter.
  pile-too-stocky:
    ru: Отношение длины сваи к диаметру равно {λ}, а формулы п. 7.4.2 применимы при $L/d > 5$. Удлините сваю или определите осадку статическим испытанием.
    en: The pile is {λ} diameters long, and the formulas of clause 7.4.2 need $L/d > 5$. Lengthen the pile, or find the settlement by a static test.
  end-bearing-pile:
    ru: >-
      Получено {κ:eq}, а формулы п. 7.4.2 применимы при $κ > 1$. Грунт под сваей намного жёстче грунта вдоль неё,
      и свая работает как стойка; осадку следует определить статическим испытанием.
    en: >-
      Here {κ:eq}, and the formulas of clause 7.4.2 need $κ > 1$. The soil below the toe is so much stiffer than that along the
      shaft that the pile is end-bearing; find the settlement by a static test.
  soft-below-toe:
    ru: >-
      Получено {β:eq}, что меньше, чем у абсолютно жёсткой сваи ({rigid:eq}). Так бывает, когда грунт под сваей намного
      слабее грунта вдоль неё; формула (7.35) при этом занижает осадку. Измените длину сваи или испытайте её.
    en: >-
      Here {β:eq}, less than for a rigid pile ({rigid:eq}). This happens where the soil below the toe is much softer
      than that along the shaft, and formula (7.35) then understates the settlement. Change the pile's length, or test it.

conclusions:
  unproven:
    ru: Она не больше предельной ({s_u}), но получена вне области применения формул и обоснованием служить не может.
    en: This is within the limit of {s_u}, but outside the formulas' range it does not justify the design.

errors:
  profile_too_short:
    ru: >-
      для осадки сваи {pile} нужны грунты до глубины {needed} (0,5 её длины ниже конца), а они описаны только до
      {profile}; добавьте слои или задайте extend_last_layer: true
    en: >-
      the settlement of pile {pile} needs the soil down to {needed} (half its length below the toe), but the layers end
      at {profile}; add layers, or write extend_last_layer: true
  no_poisson_ratio:
    ru: для модуля сдвига нужен коэффициент Пуассона; задайте poisson_ratio у этого слоя или в расчёте
    en: the shear modulus needs Poisson's ratio; give poisson_ratio in this layer or in the calculation
  wider_than_long:
    ru: диаметр сваи больше её длины, и формулы для свай к ней неприменимы; проверьте размеры
    en: the pile is wider than it is long, so the formulas for piles do not fit it; check its dimensions
  soft_below_toe:
    ru: >-
      грунт под сваей настолько слабее грунта вдоль неё, что формула свода правил даёт отрицательную осадку ({β:eq});
      проверьте модули деформации, измените длину сваи или определите осадку испытанием
    en: >-
      the soil below the toe is so much softer than that along the shaft that the code's formula gives a negative
      settlement ({β:eq}); check the moduli, change the pile's length, or find the settlement by a load test
