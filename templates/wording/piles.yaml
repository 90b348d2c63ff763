# Shared by every method about a pile, whatever its source.

symbols:
  d: {ru: диаметр ствола сваи, en: shaft diameter}
  L: {ru: длина сваи, en: pile length}
  L_p: {ru: длина сваи, en: pile length, symbol: {ru: L_св}}
  L_0: {ru: длина сваи выше природного грунта, en: length of pile above the natural ground}
  L_in_ground: {ru: длина сваи в природном грунте, en: length of pile in natural ground}
  d_b: {ru: диаметр уширения, en: bulb diameter, symbol: {ru: d_уш}}

figures:
  scheme:
    caption: {ru: "Расчётная схема сваи {pile}", en: "Calculation model of pile {pile}"}
    lead: {ru: "Расчётная схема показана на рисунке {n}.", en: "Figure {n} shows the calculation model."}

text:
  numbered_pile: {ru: "№ {number}", en: "No. {number}"}
  noted_pile: {ru: "№ {number}: {note}", en: "No. {number}: {note}"}
