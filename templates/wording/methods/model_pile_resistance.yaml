include: [driving]
title: {ru: Сопротивление грунта забивке модели сваи, en: Soil resistance to a driven model pile}
summary:
  ru: Динамическое сопротивление грунта забивке модели сваи по отказу или журналу забивки
  en: Dynamic soil resistance to a driven model pile, from its set or a driving log

inputs:
  hammer:
    ru: молот свободного падения из раздела equipment; вес его штанги задаёт rod_weight
    en: a drop hammer defined under equipment; rod_weight gives the weight of its rod
  pile_weight: {ru: вес модели сваи, en: weight of the model pile}
  work_factor: {ru: коэффициент работы сил сопротивления грунта, en: work factor of the soil's resistance}

text:
  purpose:
    ru: >-
      Определяем сопротивление грунта погружению модели сваи по балансу энергии одного удара {source}. К энергии
      падающей ударной части прибавляем работу веса штанги и вычитаем работу сил трения, сопротивления воздуха и
      веса модели. Остаток равен работе сил сопротивления грунта $k_p·F·S$.
    en: >-
      This section finds the soil's resistance to a model pile from the energy balance of one blow {source}. The work of
      the rod's weight is added to the energy of the falling ram; friction, air resistance and the work of the model's
      weight are subtracted. What is left equals the work of the soil's resistance, $k_p·F·S$.
  rollers:
    ru: Источник рассматривает направляющую скольжения; трение в роликах принимаем, как для штампа {source}.
    en: The source treats a sliding guide; friction in the rollers is taken as for a stamp {source}.

marks:
  body: {ru: "модель сваи, {weight}", en: "model pile, {weight}"}

bars:
  A_G: {ru: "Вес штанги {of:sym}", en: "Weight of the rod {of:sym}"}
  A_q: {ru: "Вес модели {of:sym}", en: "Weight of the model {of:sym}"}

assumptions:
  range:
    ru: Коэффициент $k_p$ лежит в пределах от 0,5 до 1,0. Результат относится к модели и на натурную сваю не пересчитывается.
    en: The factor $k_p$ lies between 0.5 and 1.0. The result applies to the model only, and is not scaled to a full-size pile.

symbols:
  q: {ru: вес модели сваи, en: weight of the model pile}
  Q_rod: {ru: вес штанги, en: weight of the rod, symbol: {ru: Q_штг}}
  A_G: {ru: работа веса штанги, en: work of the rod's weight, symbol: {ru: A_штг, en: A_rod}}
  A_q: {ru: работа веса модели сваи, en: work of the model pile's weight, symbol: {ru: A_св}}

figures:
  scheme:
    caption: {ru: Расчётная схема забивки модели сваи, en: Arrangement for driving the model pile}
    lead:
      ru: Расчётная схема показана на рисунке {n}; молот и модель изображены условно, малые размеры увеличены. Штриховые линии – положение после удара.
      en: Figure {n} shows the arrangement; the hammer and the model are schematic, and small distances are enlarged. Dashed lines show the position after the blow.

conclusions:
  resistance:
    ru: При отказе {S} динамическое сопротивление грунта погружению модели сваи составляет {F}.
    en: At a set of {S}, the soil's dynamic resistance to the model pile is {F}.
  log:
    ru: На глубине {depth} при отказе {S} динамическое сопротивление грунта погружению модели сваи составляет {F}.
    en: At a depth of {depth} and a set of {S}, the soil's dynamic resistance to the model pile is {F}.
