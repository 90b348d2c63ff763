# A ten-storey apartment block on driven piles, from the survey's tables to the calculation note.
# The building, the survey, the loads and the tests are all invented.
calcsheet: 1

project:
  title:
    ru: Десятиэтажный жилой дом (условный пример)
    en: Ten-storey apartment block (an invented example)
  document: {ru: Расчёт свайных фундаментов, en: Calculation of the piled foundations}
  code: {ru: ПР9-КР.РР, en: EX9-CALC}
  structure_class: КС-2
  organisation: {ru: Проектная организация, en: Design office}
  stage: {ru: П, en: Design}
  date: 2026-12-21
  signatures:
    - role: {ru: Разраб., en: Prepared}
    - role: {ru: Пров., en: Checked}
    - role: {ru: Н. контр., en: QA check}
    - role: {ru: ГИП, en: Approved}

report:
  language: [ru, en]
  introduction:
    ru: |
      Это условный пример: здание, результаты изысканий, нагрузки и испытания вымышлены.

      Рассчитаны свайные фундаменты десятиэтажного жилого дома с подвалом, размерами в осях 18 × 18 м. Каркас монолитный
      железобетонный: ядро жёсткости 6 × 6 м и двенадцать колонн по периметру с шагом 6 м. За отметку 0,000 принята
      абсолютная отметка 152,60 м. Рассмотрены три ростверка:
      - РМ1 — под колонну;
      - РМ2 — под ядро жёсткости;
      - РМ3 — под башенный кран, на время строительства.

      Грунты приняты по отчёту об изысканиях: четыре скважины глубиной 30 м, у каждой выполнено статическое зондирование.
      Сваи прорезают суглинки ИГЭ 2 и 3 и мелкий песок ИГЭ 4 и заглубляются в песок средней крупности ИГЭ 5.
      Специфических грунтов ниже подошвы ростверков нет, район несейсмический.
    en: |
      This is an example: the building, the survey, the loads and the tests are invented.

      This note covers the piled foundations of a ten-storey apartment block with a basement, 18 × 18 m between its outer
      axes. The frame is of cast-in-place concrete, with a 6 × 6 m core and twelve perimeter columns at 6 m centres.
      The ground floor is at level 152.60 m. There are three pile caps:
      - РМ1, under a column;
      - РМ2, under the core;
      - РМ3, under the tower crane, for the time of construction.

      The soils are from the survey report: four boreholes 30 m deep, each with a cone sounding. The piles pass through
      the loams (elements 2 and 3) and the fine sand (element 4) into the medium sand (element 5). There are no
      problem soils below the caps, and the region is not seismic.
  conclusion:
    ru: |
      Приняты забивные железобетонные сваи сечением 350 × 350 мм длиной 11 м из бетона B25 с арматурой 4Ø20 A400.
      Отметка низа ростверков 148,90 м, нижних концов свай — 138,40 м. Сопряжение свай с ростверками жёсткое.
      Число свай: РМ1 — 6, РМ2 — 49, РМ3 — 4; всего 125.

      Допускаемая нагрузка на сваю принята по таблицам СП 24.13330: она меньше, чем по зондированию и по испытаниям.
      Сваи погружать до проектной отметки. Если отказ при добивке после «отдыха» больше расчётного, решение принимает
      проектная организация. Армирование ростверков в настоящий расчёт не входит.
    en: |
      Driven piles 350 × 350 mm and 11 m long are adopted, of B25 concrete with four 20 mm bars of A400 steel. The caps'
      underside is at level 148.90 m and the toes are at 138.40 m. The piles are fixed in the caps. РМ1 has 6 piles,
      РМ2 has 49 and РМ3 has 4, which makes 125 in all.

      The allowable load on a pile is taken from the tables of SP 24.13330, which give less than the soundings or the tests.
      Drive the piles to the design level. If the set on redriving after a rest exceeds the design set, refer to the
      designer. The reinforcement of the caps is outside this note.
  sources:
    - ru: СП 20.13330.2016. Нагрузки и воздействия.
      en: SP 20.13330.2016. Loads and actions.
    - ru: Технический отчёт по инженерно-геологическим изысканиям, ПР9-ИГИ (вымышлен).
      en: Ground investigation report EX9-GI (invented).

site:
  graded_level: 151.6 m
  soils: building/soils.csv
  boreholes: building/boreholes.csv      # names each borehole's sounding

piles:
  С1:
    type: driven
    side: 350 mm
    head_level: 148.9 m                  # the underside of the caps
    length: 10.5 m
    cap_embedment: 0.5 m
    weight: 3.4 t
    concrete: B25
    bars: {count: 4, diameter: 20 mm, steel: A400, cover: 30 mm}

foundations:
  РМ1:
    type: pile_cap
    pile: С1
    grid: {rows: 2, columns: 3, spacing: 1.1 m}
    cap_height: 0.9 m
    cap_weight: 130 kN
  РМ2:
    type: pile_cap
    pile: С1
    grid: {rows: 7, columns: 7, spacing: 1.5 m}
    cap_height: 0.9 m
    cap_weight: 2280 kN
  РМ3:
    type: pile_cap
    pile: С1
    grid: {rows: 2, columns: 2, spacing: 3.6 m}
    cap_height: 1.2 m
    cap_weight: 600 kN

equipment:
  М1: {type: diesel_hammer, kind: tubular, weight: 5.5 t, ram_weight: 2.5 t, drop_height: 2.8 m, helmet_weight: 0.5 t}

calculations:
  - id: loads
    method: text
    title: {ru: Нагрузки, en: Loads}
    note:
      ru: |
        Нагрузки собраны по СП 20.13330. Усилия на обрезе ростверков РМ1 и РМ2 взяты из пространственного расчёта каркаса,
        ростверка РМ3 — из паспорта крана. Расчётные сочетания приведены в разделах о нагрузках на сваи.

        Осадки определены от нормативных нагрузок с весом ростверка: 2880 кН для РМ1 и 21 600 кН для РМ2.
      en: |
        The loads are to SP 20.13330. The forces on top of caps РМ1 and РМ2 come from the analysis of the frame, and those
        on РМ3 from the crane's data sheet. The chapters on pile loads list the design combinations.

        Settlements are found under service loads, with the cap's weight: 2880 kN on РМ1 and 21,600 kN on РМ2.
    tables:
      - file: building/floor-loads.csv
        caption: {ru: Нагрузки на перекрытие типового этажа, en: Loads on a typical floor}

  # One pile: by the code's tables, by the soundings and by tests. The least of the three is adopted.
  - id: tables
    method: pile_capacity
    pile: С1
  - id: soundings
    method: cpt_capacity
    pile: С1
  - id: tests
    method: test_series
    kind: static
    pile: С1
    results: [1080 kN, 1150 kN, 1020 kN]
  - id: uplift
    method: pile_uplift
    pile: С1
    pile_count: 4

  # The caps
  - id: column
    method: pile_group
    foundation: РМ1
    combinations: building/loads-column.csv
    capacity_from: tables
  - id: core
    method: pile_group
    foundation: РМ2
    combinations: building/loads-core.csv
    capacity_from: tables
  - id: crane
    method: pile_group
    foundation: РМ3
    combinations: building/loads-crane.csv
    capacity_from: tables
    uplift_from: uplift

  # The shaft
  - id: lateral
    method: pile_lateral
    pile: С1
    shear: $crane.shear
    head: fixed
    displacement_limit: 10 mm
  - id: compression
    method: pile_strength
    pile: С1
    force: $crane.max_load
    moment: $lateral.max_moment
    buckling_length: $lateral.fixity_length
    length_factor: 1.2
  - id: tension
    method: pile_strength
    pile: С1
    force: $crane.min_load
    moment: $lateral.max_moment

  # Settlements, under service loads
  - id: one_pile
    method: pile_settlement
    pile: С1
    loads: [480 kN]
  - id: column_settlement
    method: group_settlement
    foundation: РМ1
    load: 2880 kN
    settlement_limit: 15 cm
    differential_limit: 0.003
  - id: core_settlement
    method: group_settlement
    foundation: РМ2
    load: 21600 kN
    settlement_limit: 15 cm
  - id: core_to_column
    method: custom
    title: {ru: Разность осадок ядра и колонны, en: Difference of settlement between the core and a column}
    given:
      s_1: {value: $column_settlement.settlement, text: {ru: осадка ростверка РМ1, en: settlement of cap РМ1}}
      s_2: {value: $core_settlement.settlement, text: {ru: осадка ростверка РМ2, en: settlement of cap РМ2}}
      L: {value: 9.49 m, text: {ru: расстояние между центрами ростверков, en: distance between the caps' centres}}
      delta_u: {value: 0.003, text: {ru: предельная относительная разность осадок, en: limit on the relative difference}}
    steps:
      - symbol: delta
        formula: (s_2 - s_1) / L
        text: {ru: относительная разность осадок, en: relative difference of settlements}
    checks:
      - name: differential
        formula: delta <= delta_u
        text: {ru: Разность осадок ядра и колонны, en: Difference between the core and a column}

  # For the works: the set to which the piles are checked on site
  - id: driving
    method: dynamic_test
    pile: С1
    hammer: М1
    design_load: $core.max_load
