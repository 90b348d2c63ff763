# Shared by pile_settlement and rit_settlement.

inputs:
  loads: {ru: "нагрузки, для которых нужна осадка", en: loads at which the settlement is wanted}
  settlement_limit: {ru: предельная осадка, en: largest allowed settlement}
  consolidated:
    ru: осадка грунта от планировочной подсыпки завершилась (п. 7.2.32 СП 24.13330)
    en: the ground has finished settling under its new fill (clause 7.2.32 of SP 24.13330)

assumptions:
  fill_has_settled:
    ru: Осадка грунта от планировочной подсыпки завершилась (п. 7.2.32 СП 24.13330), поэтому её не учитываем.
    en: The ground has finished settling under the new fill (clause 7.2.32 of SP 24.13330), so the fill is not considered.
  mineral_base:
    ru: >-
      Под сваей не должно быть текучих глинистых, органоминеральных и органических грунтов (п. 7.4.3). Условие проверяем
      на глубину $0,5·L$ по виду грунта и показателю текучести; считаем, что илов и заторфованных грунтов там нет.
    en: >-
      There must be no fluid clay, organic-mineral or organic soil below the toe (clause 7.4.3). This is checked over
      $0.5·L$ by the soil's kind and liquidity index; muds and peaty soils are taken to be absent there.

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
  settling-fill:
    unknown:
      ru: >-
        Планировочная подсыпка толщиной {thickness} вызывает осадку грунта и отрицательное трение (п. 7.2.30 СП 24.13330),
        а расчёт их не учитывает. Если эта осадка завершилась, задайте consolidated: true; иначе определите силу
        отрицательного трения в расчёте несущей способности (negative_friction_depth) и включите её в нагрузку.
      en: >-
        New fill {thickness} thick makes the ground settle and drag the pile (clause 7.2.30 of SP 24.13330), which this
        calculation leaves out. If the ground has finished settling, give consolidated: true; otherwise find the drag with
        the pile's capacity (negative_friction_depth), and add it to the load.
    drag_known:
      ru: Осадка грунта от планировочной подсыпки толщиной {thickness} не учтена. Убедитесь, что нагрузка включает силу отрицательного трения.
      en: The ground's settlement under {thickness} of new fill is not included. Make sure that the load includes the drag force.
  load-above-allowable:
    ru: >-
      Нагрузка {N} больше допускаемой на эту сваю ({allowable}, раздел {chapter}). По п. 7.4.1 СП 24.13330 осадку
      рассчитывают только в пределах допускаемой нагрузки; действительная осадка может быть намного больше.
    en: >-
      The load of {N} exceeds this pile's allowable load ({allowable}, section {chapter}). Under clause 7.4.1 of
      SP 24.13330 settlement is computed only within the allowable load; the real settlement may be much larger.
  weak-soil-below-toe:
    organic:
      ru: >-
        Под сваей с глубины {depth} залегает органический грунт (слой {label}), и по п. 7.4.3 этот расчёт осадки
        неприменим. Прорежьте слой сваей или определите осадку другим методом.
      en: >-
        Organic soil (layer {label}) lies below the toe from a depth of {depth}, so under clause 7.4.3 this method
        does not apply. Take the pile through the layer, or find the settlement by another method.
    fluid:
      ru: >-
        Под сваей с глубины {depth} залегает текучий грунт (слой {label}, $I_L$ = {I_L}), и по п. 7.4.3 этот расчёт осадки
        неприменим. Прорежьте слой сваей или определите осадку другим методом.
      en: >-
        Fluid soil (layer {label}, $I_L$ = {I_L}) lies below the toe from a depth of {depth}, so under clause 7.4.3 this
        method does not apply. Take the pile through the layer, or find the settlement by another method.

conclusions:
  within_limit: {ru: "Предельная осадка {s_u} не превышена.", en: "The settlement limit of {s_u} is not exceeded."}
  limit_exceeded: {ru: "Предельная осадка {s_u} превышена.", en: "The settlement limit of {s_u} is exceeded."}

errors:
  no_load: {ru: все нагрузки равны нулю; задайте хотя бы одну ненулевую, en: every load is zero; give at least one above zero}
