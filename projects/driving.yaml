# Trenches stamped with three hammers, and a model pile on a bench. Every value is invented.
calcsheet: 1
project:
  title: {ru: Выштамповывание траншей под ленточные фундаменты, en: Stamped trenches for strip foundations}
  code: {ru: ВТ-КЖ.РР, en: ST-CALC}
  organisation: {ru: Проектная организация, en: Design office}
  stage: {ru: П, en: Design}
  date: 2026-12-21
  signatures:
    - {role: {ru: Разраб., en: Prepared}}
    - {role: {ru: Пров., en: Checked}}
report:
  language: [ru, en]
equipment:
  M1:
    type: drop_hammer
    weight: 25 kN (illustrative)
    drop_height: 1.5 m (illustrative)
    guide: sliding
    tilt: 2 deg (illustrative)
  M2:
    type: drop_hammer
    weight: 2.5 t (illustrative)
    drop_height: 1.5 m (illustrative)
    guide: rollers
    roller_radius: 5 cm (illustrative)
    tilt: 2 deg (illustrative)
  M3:
    type: diesel_hammer
    energy: 40 kJ (illustrative)
    energy_share: 0.6 (illustrative)
    weight: 36 kN (illustrative)
    helmet_weight: 4 kN (illustrative)
    cushion_weight: 0.5 kN (illustrative)
  M4:
    type: drop_hammer
    weight: 100 N (illustrative)
    drop_height: 50 cm (illustrative)
    tilt: 1 deg (illustrative)
    rod_weight: 15 N (illustrative)
calculations:
  - id: sliding
    method: stamp_resistance
    hammer: M1
    stamp_weight: 12 kN (illustrative)
    set: 40 mm (illustrative)
    work_factor: 0.85 (assumed)
    required_resistance: 900 kN (illustrative)
  - id: log
    method: stamp_resistance
    hammer: M2
    stamp_weight: 12 kN (illustrative)
    work_factor: 0.85 (assumed)
    required_resistance: 900 kN (illustrative)
    log: driving/log.csv (illustrative)
  - id: diesel
    method: stamp_resistance
    hammer: M3
    stamp_weight: 12 kN (illustrative)
    set: 30 mm (illustrative)
    work_factor: 0.85 (assumed)
  - id: model
    method: model_pile_resistance
    hammer: M4
    pile_weight: 20 N (illustrative)
    set: 5 mm (illustrative)
    work_factor: 0.8 (assumed)
