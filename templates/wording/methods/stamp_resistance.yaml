include: [driving]
title: {ru: Сопротивление грунта забивке штампа, en: Soil resistance to a driven stamp}
chapter: {ru: "Сопротивление грунта забивке штампа молотом {hammer}", en: "Soil resistance to a stamp driven by hammer {hammer}"}
summary:
  ru: Динамическое сопротивление грунта забивке штампа по отказу или журналу забивки; расчётный отказ
  en: Dynamic soil resistance to a driven stamp, from its set or a driving log; the required set

inputs:
  hammer:
    ru: молот из раздела equipment; дизель-молоту нужны energy и energy_share
    en: a hammer defined under equipment; a diesel hammer needs energy and energy_share
  stamp_weight: {ru: вес штампа, en: weight of the stamp}
  work_factor:
    ru: коэффициент работы сил сопротивления грунта; 0,8–0,9 при влажности, близкой к оптимальной
    en: work factor of the soil's resistance; 0.8–0.9 near the optimum moisture content

text:
  purpose:
    ru: >-
      Определяем сопротивление грунта погружению ленточного штампа, которым формуют траншею под фундамент.
      Расчёт ведём по балансу энергии одного удара {source}.
    en: >-
      This section finds the soil's resistance to a strip stamp that is driven to form a foundation trench.
      It follows from the energy balance of one blow {source}.
  drop_balance:
    ru: >-
      Из энергии падающей ударной части вычитаем работу сил трения в направляющей, сопротивления воздуха и
      веса штампа. Остаток равен работе сил сопротивления грунта $k_p·F·S$.
    en: >-
      Friction in the guide, air resistance and the work of the stamp's weight are subtracted from the energy of the falling
      ram. What is left equals the work of the soil's resistance, $k_p·F·S$.
  diesel_balance:
    ru: >-
      К полезной части энергии дизель-молота прибавляем работу веса молота, наголовника и амортизатора и вычитаем
      работу веса штампа. Результат равен работе сил сопротивления грунта $k_p·F·S$.
    en: >-
      The work of the weight of the hammer, helmet and cushion is added to the useful part of the diesel hammer's energy,
      and that of the stamp's weight is subtracted. The result equals the work of the soil's resistance, $k_p·F·S$.

marks:
  body: {ru: "штамп, {weight}", en: "stamp, {weight}"}

bars:
  A_G: {ru: "Вес молота с оснасткой {of:sym}", en: "Weight of the hammer assembly {of:sym}"}
  A_q: {ru: "Вес штампа {of:sym}", en: "Weight of the stamp {of:sym}"}

assumptions:
  range:
    ru: >-
      Метод применяем при отказе не менее 2 мм. Коэффициент $k_p$ лежит в пределах от 0,5 до 1,0; для грунта с влажностью,
      близкой к оптимальной, он равен 0,8–0,9.
    en: >-
      The method is applied for sets of 2 mm or more. The factor $k_p$ lies between 0.5 and 1.0, and is 0.8–0.9 for soil
      near its optimum moisture content.

symbols:
  q: {ru: вес штампа, en: weight of the stamp}
  E_d: {ru: энергия удара дизель-молота, en: energy of the diesel hammer's blow, symbol: {ru: E_д}}
  α_g: {ru: "доля энергии, идущая на погружение", en: share of the energy that goes into driving, symbol: {ru: α_г}}
  G_h: {ru: полный вес молота, en: total weight of the hammer, symbol: {ru: G_м}}
  q_h: {ru: вес наголовника, en: weight of the helmet, symbol: {ru: q_н}}
  q_c: {ru: вес амортизатора, en: weight of the cushion, symbol: {ru: q_а}}
  G: {ru: вес молота с оснасткой, en: weight of the hammer assembly}
  A_G: {ru: работа веса молота с оснасткой, en: work of the hammer assembly's weight, symbol: {ru: A_м}}
  A_q: {ru: работа веса штампа, en: work of the stamp's weight, symbol: {ru: A_шт}}

figures:
  scheme:
    caption: {ru: Расчётная схема забивки штампа, en: Calculation model of the driven stamp}
    lead:
      ru: Расчётная схема показана на рисунке {n}; молот и штамп изображены условно, малые размеры увеличены. Штриховые линии – положение после удара.
      en: Figure {n} shows the calculation model; the hammer and the stamp are schematic, and small distances are enlarged. Dashed lines show the position after the blow.

warnings:
  work-factor-low:
    ru: >-
      Коэффициент {k_p:eq} меньше значений 0,8–0,9, рекомендованных для штампа. Он стоит в знаменателе, поэтому
      сопротивление может быть завышено; значение нужно обосновать.
    en: >-
      The factor {k_p:eq} is below the 0.8–0.9 recommended for a stamp. It is a divisor, so the resistance may be
      overestimated; the value needs justifying.
  set-small:
    ru: >-
      Отказ {S} меньше 2 мм. При таком отказе существенны упругие деформации, которые метод не учитывает, и
      сопротивление завышено.
    en: >-
      The set of {S} is under 2 mm. Elastic compression, which the method neglects, matters at such a set, and the
      resistance is overestimated.
  required-set-small:
    ru: Расчётный отказ {S} меньше 2 мм и лежит вне области применения метода; нужен молот с большей энергией удара.
    en: The required set of {S} is under 2 mm, outside the method's range; a hammer with more energy is needed.

conclusions:
  resistance:
    ru: При отказе {S} динамическое сопротивление грунта погружению штампа составляет {F}.
    en: At a set of {S}, the soil's dynamic resistance to the stamp is {F}.
  log:
    ru: На глубине {depth} при отказе {S} динамическое сопротивление грунта погружению штампа составляет {F}.
    en: At a depth of {depth} and a set of {S}, the soil's dynamic resistance to the stamp is {F}.
