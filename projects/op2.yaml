# A real site: three RIT piles in saturated sands, and their static load tests. What the RIT pile paper does not give is marked.
calcsheet: 1
project:
  title: {ru: "Опытная площадка ОП2. Расчёт свай РИТ", en: "Test site OP2. Calculation of RIT piles"}
  code: {ru: ОП2-КЖ.РР, en: OP2-CALC}
  organisation: {ru: Проектная организация, en: Design office}
  stage: {ru: П, en: Design}
  date: 2026-12-21
  signatures:
    - {role: {ru: Разраб., en: Prepared}, name: ""}
    - {role: {ru: Пров., en: Checked}, name: ""}
report:
  language: [ru, en]
site:
  groundwater_depth: 2 m (assumed)      # the top of the saturated sands
  layers:
    - soil: fill
      thickness: 0.6 m
      unit_weight: 19.4 kN/m3
      friction_angle: 23 deg
      cohesion: 0.008 MPa
      modulus: 8 MPa
    - name: {ru: Супесь пылеватая текучая с примесью органических веществ, en: Very soft silty sandy loam with organic matter}
      soil: sandy_loam
      thickness: 1.4 m
      unit_weight: 20.1 kN/m3
      friction_angle: 17 deg
      cohesion: 0.014 MPa
      modulus: 3 MPa
      shaft_resistance: 0 kPa (assumed)      # the paper gives only I_L > 1
    - name: {ru: Песок пылеватый средней прочности водонасыщенный, en: Saturated medium-dense silty sand}
      soil: silty_sand
      thickness: 9 m
      unit_weight: 18 kN/m3
      friction_angle: 28 deg
      cohesion: 0.004 MPa
      modulus: 18 MPa
    - name: {ru: Песок мелкий средней прочности водонасыщенный, en: Saturated medium-dense fine sand}
      soil: fine_sand
      thickness: 1.5 m
      unit_weight: 17.4 kN/m3
      friction_angle: 30 deg
      cohesion: 0.001 MPa
      modulus: 25 MPa
    - name: {ru: Песок средний водонасыщенный, en: Saturated medium sand}
      soil: medium_sand
      thickness: 4.7 m
      unit_weight: 19.4 kN/m3
      friction_angle: 33 deg
      cohesion: 0.001 MPa
      modulus: 28 MPa
piles:
  P2: {type: rit, diameter: 250 mm, length: 16.7 m, bulb_diameter: 700 mm (assumed), bulb_spacing: 0.5 m}
  P3: {type: rit, diameter: 250 mm, length: 16.7 m, bulb_diameter: 700 mm (assumed), bulb_spacing: 0.75 m}
  P4: {type: rit, diameter: 250 mm, length: 16.7 m, bulb_diameter: 700 mm (assumed), bulb_spacing: 1 m}
calculations:
  - id: code
    method: pile_capacity
    note:
      ru: |
        Диаметр уширений в материалах по площадке не приведён; значение 700 мм получено обратным расчётом по осадкам, опубликованным в статье о сваях РИТ. Уровень подземных вод принят по кровле водонасыщенных песков. Супесь текучая, поэтому её сопротивление на боковой поверхности не учтено.

        Шаг уширений в нормативный расчёт не входит, и результат относится также к сваям P2 и P3.
      en: |
        The site's records omit the diameter of the bulbs; 700 mm is back-calculated from the settlements published in the RIT pile paper. Groundwater is taken at the top of the saturated sands. The sandy loam has a liquid consistency, so its shaft resistance is left out.

        The bulb spacing does not enter the code's calculation, so the result holds for piles P2 and P3 as well.
    pile: P4
    design_load: 1000 kN (illustrative)
  - id: paper
    method: rit_capacity
    note:
      ru: Параметры уплотнения в материалах по площадке не приведены. Их значения условные и в допускаемую нагрузку не входят.
      en: The site's records have no compaction parameters. Those used are illustrative, and do not enter the allowable load.
    pile: P4
    compaction_ratio: 2 (illustrative)
    compaction_exponent: 0.35 (illustrative)
  - id: test
    method: load_test
    note:
      ru: >-
        Все три сваи нагружены до 1800 кН. Рассмотрена свая P4, получившая наибольшую осадку. Испытание не доведено
        до полуторной несущей способности по расчёту, поэтому его результат приведён для сравнения, а допускаемая
        нагрузка принята по таблицам.
      en: >-
        All three piles were loaded to 1800 kN. Pile P4, which settled the most, is the one examined. The test stopped
        short of 1.5 times the computed capacity, so its result is for comparison, and the allowable load is taken
        from the tables.
    pile: P4
    measured: op2/pile4.csv
    settlement_limit: 10 cm (assumed)
    computed_capacity: $code.capacity
  - id: pile3
    method: rit_settlement
    note:
      ru: |
        Сваю P3 рассматриваем первой, так как по её испытанию калибруем расчёт всех трёх свай. Здесь и в двух следующих разделах приняты три допущения, при которых формулы воспроизводят осадки, вычисленные в статье о сваях РИТ.

        Во-первых, характеристики грунтов осреднены по всей толще 17,2 м, как в статье. Указанное в статье среднее сцепление 20 кПа не согласуется с её данными по слоям; принято вычисленное по ним значение 3,87 кПа.

        Во-вторых, показатель m округлён до 0,48; при m = sin φ = 0,4767 осадки на 7–13 % больше вычисленных в статье.

        В-третьих, диаметр уширений 700 мм в статье не указан и получен обратным расчётом. Поэтому совпадение со статьёй является результатом подбора, а не независимой проверкой.
      en: |
        Pile P3 comes first because its test calibrates all three piles. This section and the next two make three assumptions, under which the formulas reproduce the settlements computed in the RIT pile paper.

        First, the soil is averaged over all 17.2 m, as in the paper. Its cohesion of 20 kPa does not follow from its own layers, which give the 3.87 kPa used here.

        Second, the exponent m is rounded to 0.48; with m = sin φ = 0.4767, settlements are 7–13% above the paper's.

        Third, the paper omits the bulbs' diameter, and 700 mm is back-calculated. The agreement with the paper is therefore a fit, not an independent validation.
    pile: P3
    loads: &test_loads [600 kN, 1000 kN, 1400 kN, 1800 kN]
    averaging_depth: 17.2 m
    exponent: 0.48 (assumed)
    measured: op2/pile3.csv
    calibration: pile3
  - id: pile2
    method: rit_settlement
    pile: P2
    loads: *test_loads
    averaging_depth: 17.2 m
    exponent: 0.48 (assumed)
    measured: op2/pile2.csv
    calibration: pile3
  - id: pile4
    method: rit_settlement
    note:
      ru: Осадку проверяем при допускаемой нагрузке, найденной по таблицам свода правил.
      en: The settlement is checked under the allowable load from the code's tables.
    pile: P4
    loads: *test_loads
    averaging_depth: 17.2 m
    exponent: 0.48 (assumed)
    measured: op2/pile4.csv
    calibration: pile3
    design_load: $code.allowable_load
    settlement_limit: 20 mm (illustrative)
