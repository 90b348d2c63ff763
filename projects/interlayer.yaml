# A pressure-concreted pile in loess. Every value is invented.
calcsheet: 1
project:
  title:
    ru: Буронабивные сваи с гидрофобизированной прослойкой
    en: Bored piles with a water-repellent interlayer
  code: {ru: ГП-КЖ.РР, en: IL-CALC}
  organisation: {ru: Проектная организация, en: Design office}
  stage: {ru: П, en: Design}
  date: 2026-12-21
  signatures:
    - {role: {ru: Разраб., en: Prepared}}
    - {role: {ru: Пров., en: Checked}}
report:
  language: [ru, en]
site:
  groundwater_depth: none
  layers:
    - name: {ru: Суглинок лёссовидный просадочный, en: Collapsible loess loam}
      soil: loam
      thickness: 8 m (illustrative)
      void_ratio: 0.9 (illustrative)
      saturation: 0.4 (illustrative)
    - name: {ru: Супесь лёссовидная просадочная, en: Collapsible loess sandy loam}
      soil: sandy_loam
      thickness: 5 m (illustrative)
      void_ratio: 0.8 (illustrative)
      saturation: 0.45 (illustrative)
    - name: {ru: Глина твёрдая, en: Hard clay}
      soil: clay
      thickness: 5 m (illustrative)
      void_ratio: 0.62 (illustrative)
piles:
  P1: {type: bored, diameter: 660 mm (illustrative), length: 15 m (illustrative)}
calculations:
  - id: ring
    method: interlayer_compaction
    title: {ru: Толщина уплотнённой прослойки в слое 1, en: Thickness of the compacted ring in layer 1}
    pile: P1
    layer: 1
    initial_diameter: 600 mm (illustrative)
    min_void_ratio: 0.55 (assumed)
    spacing: 2 m (illustrative)
  - id: hole
    method: interlayer_compaction
    title: {ru: Диаметр скважины по толщине прослойки в слое 2, en: Hole diameter for a given ring thickness in layer 2}
    pile: P1
    layer: 2
    thickness: 0.25 m (illustrative)
    min_void_ratio: 0.55 (assumed)
