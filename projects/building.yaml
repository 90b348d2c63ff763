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
      абсолютная отметка 152,60 м.

      Рассмотрены ростверки трёх типов:
      - PM1 под колонну;
      - PM2 под ядро жёсткости;
      - PM3 под башенный кран, на время строительства.

      Грунты приняты по отчёту об изысканиях: четыре скважины глубиной 30 м, у каждой выполнено статическое
      зондирование. Сваи прорезают суглинки ИГЭ-2 и ИГЭ-3 и мелкий песок ИГЭ-4 и заглубляются в песок средней крупности
      ИГЭ-5. Специфических грунтов ниже подошвы ростверков нет, район несейсмический.
    en: |
      This is an example: the building, the survey, the loads and the tests are invented.

      This note covers the piled foundations of a ten-storey apartment block with a basement, 18 × 18 m between its
      outer axes. The frame is of cast-in-place concrete, with a 6 × 6 m core and twelve perimeter columns at 6 m
      centres. The ground floor is at level 152.60 m.

      There are three types of pile cap:
      - PM1, under a column;
      - PM2, under the core;
      - PM3, under the tower crane, for the time of construction.

      The soils are from the survey report: four boreholes 30 m deep, each with a cone sounding. The piles pass through
      the loams (elements 2 and 3) and the fine sand (element 4) into the medium sand (element 5). There are no
      problem soils below the caps, and the region is not seismic.
  conclusion:
    ru: |
      Приняты забивные железобетонные сваи сечением 350 × 350 мм, полной длиной 11 м, из бетона B25 с арматурой 4Ø20
      A400. Отметка низа ростверков 148,90 м, нижних концов свай – 138,40 м; сопряжение жёсткое. В каждом из двенадцати
      ростверков PM1 6 свай, в PM2 – 64, в PM3 – 4; всего 140 свай. Число свай в PM2 определено разностью осадок ядра и
      колонн.

      Несущая способность принята по таблицам СП 24.13330: допускаемая нагрузка по ним меньше, чем по зондированию и по
      испытаниям. Расчётная нагрузка на сваю – 700 кН; при ветровой и крановой нагрузках крайним сваям разрешена
      перегрузка на 20 %.

      Сваи погружать до проектной отметки. Если отказ при добивке после «отдыха» больше расчётного, решение принимает
      проектная организация. Армирование ростверков и трещиностойкость свай в настоящий расчёт не входят.
    en: |
      Driven piles 350 × 350 mm and 11 m long overall are adopted, of B25 concrete with four 20 mm bars of A400
      steel. They are fixed in caps whose underside is at level 148.90 m, and their toes are at 138.40 m. Each of the
      twelve caps PM1 has 6 piles, PM2 has 64 and PM3 has 4, which makes 140 in all. The number in PM2 is set by the
      difference of settlement between the core and the columns.

      The capacity is taken from the tables of SP 24.13330, which allow a smaller load than the soundings or the
      tests. The design load on a pile is 700 kN, and outer piles may carry 20% more under wind or crane loads.

      Drive the piles to the design level. If the set on redriving after a rest exceeds the design set, refer to the
      designer. The caps’ reinforcement and the cracking of the piles are outside this note.
  sources:
    - ru: Технический отчёт по инженерно-геологическим изысканиям, ПР9-ИГИ (вымышлен).
      en: Ground investigation report EX9-GI (invented).
    - ru: Отчёт о статических испытаниях свай, ПР9-ИС (вымышлен).
      en: Report on static pile tests EX9-PT (invented).
    - ru: ГОСТ 27751-2014. Надёжность строительных конструкций и оснований. Основные положения.
      en: GOST 27751-2014. Reliability for constructions and foundations. General principles.
    - ru: СП 20.13330.2016. Нагрузки и воздействия.
      en: SP 20.13330.2016. Loads and actions.

site:
  graded_level: 151.6 m
  soils: building/soils.csv
  boreholes: building/boreholes.csv      # names each borehole's sounding

piles:
  C1:
    type: driven
    side: 350 mm
    head_level: 148.9 m                  # the underside of the caps
    length: 10.5 m
    cap_embedment: 0.5 m
    weight: 3.4 t
    concrete: B25
    bars: {count: 4, diameter: 20 mm, steel: A400, cover: 30 mm}

foundations:
  PM1:
    type: pile_cap
    pile: C1
    grid: {rows: 2, columns: 3, spacing: 1.1 m}
    cap_height: 0.9 m
    cap_weight: 130 kN
  PM2:
    type: pile_cap
    pile: C1
    grid: {rows: 8, columns: 8, spacing: 1.5 m}
    cap_height: 0.9 m
    cap_weight: 3050 kN
  PM3:
    type: pile_cap
    pile: C1
    grid: {rows: 2, columns: 2, spacing: 3.6 m}
    cap_height: 1.2 m
    cap_weight: 670 kN

equipment:
  M1: {type: diesel_hammer, kind: tubular, weight: 5.5 t, ram_weight: 2.5 t, drop_height: 2.8 m, helmet_weight: 0.5 t}

calculations:
  - id: loads
    method: text
    title: {ru: Схема фундаментов и нагрузки, en: Layout and loads}
    note:
      ru: |
        Нагрузки собраны по СП 20.13330. Усилия на обрезе ростверков PM1 и PM2 взяты из пространственного расчёта каркаса,
        ростверка PM3 – из паспорта крана. Расчётные сочетания приведены в разделах о нагрузках на сваи.

        Сочетания 1 и 2 для PM3 отвечают работе крана, 3–5 – нерабочему состоянию при штормовом ветре. В сочетании 5 сила
        уменьшена так, чтобы вес крана и ростверка вошёл с коэффициентом 0,9.

        Осадки определены от нормативных нагрузок с весом ростверка: 2880 кН для PM1 и 22 300 кН для PM2.
      en: |
        The loads are to SP 20.13330. The forces on top of caps PM1 and PM2 come from the analysis of the frame, and those
        on PM3 from the crane’s data sheet. The chapters on pile loads list the design combinations.

        For PM3, combinations 1 and 2 are for the crane at work, and 3 to 5 for the idle crane in a storm. In combination 5
        the force is reduced so that the weights of the crane and the cap have a factor of 0.9.

        Settlements are found under service loads, with the cap’s weight: 2880 kN on PM1 and 22 300 kN on PM2.
    tables:
      - {language: ru, file: building/floor-loads.ru.csv, caption: Нагрузки на перекрытие типового этажа}
      - {language: en, file: building/floor-loads.en.csv, caption: Loads on a typical floor}
    figures:
      - file: building/plan.svg
        caption: {ru: Схема расположения ростверков и скважин 1–4, en: Plan of the pile caps and boreholes 1 to 4}

  # One pile: by the code's tables, by the soundings and by tests. The least of the three is adopted.
  - id: tables
    method: pile_capacity
    pile: C1
    design_load: &pile_load 700 kN
    lengths: {from: 8.5 m, to: 12.5 m, step: 1 m}
  - id: soundings
    method: cpt_capacity
    pile: C1
    design_load: *pile_load
  - id: tests
    method: test_series
    kind: static
    pile: C1
    results: [1080 kN, 1150 kN, 1020 kN]
    design_load: *pile_load
  - id: uplift
    method: pile_uplift
    pile: C1
    pile_count: 4                        # under the crane, the only cap that pulls a pile
    detail: brief

  # The caps
  - id: column
    method: pile_group
    foundation: PM1
    combinations: building/loads-column.csv
    capacity_from: tables
  - id: core
    method: pile_group
    foundation: PM2
    combinations: building/loads-core.csv
    capacity_from: tables
  - id: crane
    method: pile_group
    foundation: PM3
    combinations: building/loads-crane.csv
    capacity_from: tables
    uplift_from: uplift

  # The shaft. The crane's piles have the largest push, pull and shear.
  - id: lateral
    method: pile_lateral
    note:
      ru: Наибольшая горизонтальная сила приходится на сваи ростверка PM3. Их шаг больше десяти сторон сечения.
      en: The piles of cap PM3 take the largest horizontal force. They stand more than ten widths apart.
    pile: C1
    shear: $crane.shear
    head: fixed
    displacement_limit: 10 mm
  - id: compression
    method: pile_strength
    pile: C1
    force: $crane.max_load
    moment: $lateral.max_moment
    buckling_length: $lateral.fixity_length
    length_factor: 1.2                   # SP 63, 8.1.17: both ends fixed, but able to yield
  - id: tension
    method: pile_strength
    pile: C1
    force: $crane.min_load
    moment: $lateral.max_moment

  # Settlements, under service loads
  - id: one_pile
    method: pile_settlement
    pile: C1
    loads: [480 kN]                      # a sixth of the load on PM1
    detail: brief
  - id: column_settlement
    method: group_settlement
    foundation: PM1
    load: 2880 kN
    note:
      ru: Предельные деформации приняты по таблице Г.1 СП 22.13330 для железобетонного каркаса с монолитными перекрытиями.
      en: The limits are those of SP 22.13330 for a concrete frame with cast-in-place floors.
    settlement_limit: 15 cm
    differential_limit: 0.003
  - id: core_settlement
    method: group_settlement
    foundation: PM2
    load: 22300 kN
    settlement_limit: 15 cm
    differential_limit: 0.003
  - id: core_to_column
    method: custom
    title: {ru: Разность осадок ядра и колонны, en: Difference of settlement between the core and a column}
    note:
      ru: Разность осадок относим к пролёту между стеной ядра и колонной. Взаимное влияние ростверков не учитываем.
      en: The difference is taken over the bay between the core’s wall and a column. The caps’ influence on each other is left out.
    given:
      s_1: {value: $column_settlement.settlement, text: {ru: осадка ростверка PM1, en: settlement of cap PM1}}
      s_2: {value: $core_settlement.settlement, text: {ru: осадка ростверка PM2, en: settlement of cap PM2}}
      L: {value: 6 m, text: {ru: пролёт между стеной ядра и колонной, en: span between the core’s wall and a column}}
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
    pile: C1
    hammer: M1
    design_load: *pile_load
