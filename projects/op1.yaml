# A real site: one RIT pile in loam, and its static load test. What the RIT pile paper does not give is marked.
calcsheet: 1
project:
  title: {ru: "Опытная площадка ОП1. Расчёт сваи РИТ", en: "Test site OP1. Calculation of a RIT pile"}
  code: {ru: ОП1-КЖ.РР, en: OP1-CALC}
  organisation: {ru: Проектная организация, en: Design office}
  stage: {ru: П, en: Design}
  date: 2026-12-21
  signatures:
    - {role: {ru: Разраб., en: Prepared}, name: ""}
    - {role: {ru: Пров., en: Checked}, name: ""}
report:
  language: [ru, en]
site:
  layers:
    - name: {ru: Суглинок пылеватый, en: Silty loam}
      soil: loam
      thickness: 6 m (assumed)      # the paper says only "to the explored depth"
      unit_weight: 19.4 kN/m3
      friction_angle: 23 deg
      cohesion: 0.018 MPa
      modulus: 6 MPa
piles:
  P1: {type: rit, diameter: 151 mm, length: 3 m, bulb_diameter: 460 mm, bulb_count: 1}
calculations:
  - id: test
    method: load_test
    note:
      ru: >-
        Показатель текучести суглинка в материалах по площадке не приведён, поэтому расчёт несущей способности
        по таблицам невозможен; она определена по испытанию. Данных о сооружении нет: предельная осадка принята
        по допущению, расчётная нагрузка условная.
      en: >-
        The site's records give no liquidity index for the loam, so the capacity cannot be found from the tables and
        is taken from the test. No building is specified: the settlement limit is assumed, and the design load is
        illustrative.
    pile: P1
    measured: &readings
      - {load: 30 kN, settlement: 0.3 mm}
      - {load: 60 kN, settlement: 1.7 mm}
      - {load: 90 kN, settlement: 5.2 mm}
      - {load: 120 kN, settlement: 12 mm}
      - {load: 150 kN, settlement: 24.6 mm}
    settlement_limit: 10 cm (assumed)
    design_load: 110 kN (illustrative)
  - id: pile1
    method: rit_settlement
    note:
      ru: Осадку проверяем при допускаемой нагрузке, найденной по испытанию.
      en: The settlement is checked under the allowable load that the test gave.
    pile: P1
    loads: [30 kN, 60 kN, 90 kN, 120 kN, 150 kN]
    measured: *readings
    design_load: $test.allowable_load
    settlement_limit: 20 mm (illustrative)
