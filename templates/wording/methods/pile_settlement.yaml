include: [elastic_pile]
title: {ru: Осадка одиночной сваи по СП 24.13330, en: Settlement of a single pile to SP 24.13330}
chapter: {ru: "Осадка сваи {pile} по СП 24.13330", en: "Settlement of pile {pile} to SP 24.13330"}
summary:
  ru: Осадка одиночной висячей сваи в линейно деформируемом основании по СП 24.13330
  en: Settlement of a single friction pile in linearly elastic ground, to SP 24.13330

inputs:
  pile: {ru: свая из раздела piles, en: a pile defined under piles}
  design_load: {ru: "нагрузка, при которой проверяется осадка", en: load at which the settlement is checked}

text:
  purpose:
    ru: >-
      Определяем осадку одиночной висячей сваи {pile} под вертикальной вдавливающей нагрузкой по СП 24.13330.2021
      {source}. Основание рассматриваем как линейно деформируемое.
    en: >-
      This section finds the settlement of single friction pile {pile} under a vertical compressive load, in accordance
      with SP 24.13330.2021 {source}. The ground is taken to be linearly elastic.

conclusions:
  settlement:
    ru: При нагрузке {N} осадка сваи {pile} по СП 24.13330 составляет {s}.
    en: Under a load of {N}, the settlement of pile {pile} according to SP 24.13330 is {s}.
  at_head:
    ru: С учётом сжатия свободной части ствола осадка головы равна {s}.
    en: With the shortening of the free length, the head settles by {s}.
