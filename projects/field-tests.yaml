# Trial piles: the code's tables beside dynamic and static tests. Every value is invented.
calcsheet: 1
project:
  title: {ru: Обработка результатов полевых испытаний свай, en: Field tests of trial piles}
  code: {ru: ПР7-КЖ.РР, en: EX7-CALC}
  organisation: {ru: Проектная организация, en: Design office}
  stage: {ru: П, en: Design}
  date: 2026-12-21
  signatures:
    - {role: {ru: Разраб., en: Prepared}}
    - {role: {ru: Пров., en: Checked}}
    - {role: {ru: Н. контр., en: QA check}}
report:
  language: [ru, en]
site:
  groundwater_depth: 4 m (illustrative)
  layers:
    - name: {ru: Суглинок тугопластичный, en: Firm loam}
      soil: loam
      thickness: 6 m (illustrative)
      liquidity_index: 0.4 (illustrative)
      modulus: 11 MPa (illustrative)
      poisson_ratio: 0.35 (illustrative)
    - soil: fine_sand
      thickness: 7 m (illustrative)
      modulus: 28 MPa (illustrative)
      poisson_ratio: 0.3 (illustrative)
    - soil: medium_sand
      thickness: 9 m (illustrative)
      modulus: 40 MPa (illustrative)
      poisson_ratio: 0.3 (illustrative)
piles:
  T1: {type: driven, side: 300 mm, length: 11 m, weight: 2.5 t (illustrative)}
  T2: {type: driven, side: 300 mm, length: 14 m, weight: 3.2 t (illustrative)}
  T3: {type: bored, diameter: 400 mm, length: 8 m}
equipment:
  M1:
    type: diesel_hammer
    kind: tubular
    weight: 3650 kg (illustrative)
    ram_weight: 1800 kg (illustrative)
    drop_height: 2.8 m (illustrative)
    helmet_weight: 200 kg (illustrative)
calculations:
  - id: tables
    method: pile_capacity
    note:
      ru: Расчёт по таблицам предварительный и приведён для сравнения. Расчётную нагрузку на сваю обосновываем испытаниями.
      en: The tables give a preliminary figure, for comparison. The design load on the pile is justified by the tests.
    pile: T1
  - id: redriving
    method: dynamic_test
    pile: T1
    hammer: M1
    set: 4.5 mm (illustrative)
    design_load: 550 kN (illustrative)
  - id: static
    method: load_test
    pile: T1
    measured: field-tests/static-test.csv (illustrative)
    settlement_limit: 10 cm (illustrative)
    computed_capacity: $tables.capacity
    design_load: 550 kN (illustrative)
  - id: settlement
    method: pile_settlement
    pile: T1
    loads: [150 kN, 300 kN, 450 kN, 600 kN]
    design_load: 550 kN (illustrative)
    settlement_limit: 20 mm (illustrative)
  - id: hard_driving
    method: dynamic_test
    pile: T2
    hammer: M1
    set: 1.6 mm (illustrative)
    elastic_set: 7 mm (illustrative)
    design_load: 750 kN (illustrative)
  - id: plunged
    method: load_test
    pile: T3
    settlement_limit: 10 cm (illustrative)
    plunged: true
    design_load: 300 kN (illustrative)
    measured:
      - {load: 80 kN, settlement: 0.6 mm (illustrative)}
      - {load: 160 kN, settlement: 1.5 mm (illustrative)}
      - {load: 240 kN, settlement: 2.9 mm (illustrative)}
      - {load: 320 kN, settlement: 5.4 mm (illustrative)}
      - {load: 400 kN, settlement: 11.2 mm (illustrative)}
      - {load: 480 kN, settlement: 48 mm (illustrative)}
