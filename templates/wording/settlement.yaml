# Shared by pile_settlement and rit_settlement.

inputs:
  loads: {ru: "нагрузки, для которых нужна осадка", en: loads at which the settlement is wanted}
  settlement_limit: {ru: предельная осадка, en: largest allowed settlement}

text:
  largest_load: {ru: наибольшая из заданных, en: the largest given}
  computed: {ru: расчёт, en: computed}

sections:
  settlement: {ru: Осадка, en: Settlement}

tables:
  settlements:
    caption: {ru: Расчётные осадки, en: Computed settlements}

figures:
  curve:
    caption: {ru: "Зависимость осадки сваи {pile} от нагрузки", en: "Load–settlement curve of pile {pile}"}
    lead: {ru: "Зависимость осадки от нагрузки показана на рисунке {n}.", en: "Figure {n} shows settlement against load."}

checks:
  settlement: {ru: Ограничение осадки, en: Limit on settlement}

results:
  settlement: {ru: "Осадка при нагрузке {loads:brief}", en: "Settlement under {loads:brief}"}
  design_settlement: {ru: "Осадка при расчётной нагрузке {load}", en: "Settlement under the design load of {load}"}

warnings:
  load-above-allowable:
    ru: >-
      Нагрузка {N} больше допускаемой на эту сваю ({allowable}, раздел {chapter}). По п. 7.4.1 СП 24.13330 осадку
      рассчитывают только в пределах допускаемой нагрузки; действительная осадка может быть намного больше.
    en: >-
      The load of {N} exceeds this pile's allowable load ({allowable}, section {chapter}). Under clause 7.4.1 of
      SP 24.13330 settlement is computed only within the allowable load; the real settlement may be much larger.

conclusions:
  within_limit: {ru: "Предельная осадка {s_u} не превышена.", en: "The settlement limit of {s_u} is not exceeded."}
  limit_exceeded: {ru: "Предельная осадка {s_u} превышена.", en: "The settlement limit of {s_u} is exceeded."}

errors:
  no_load: {ru: все нагрузки равны нулю; задайте хотя бы одну ненулевую, en: every load is zero; give at least one above zero}
