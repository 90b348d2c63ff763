# An everyday driven pile, from the layers to the set at which driving may stop. The site is invented.
calcsheet: 1
project:
  title: {ru: "Жилой дом. Фундамент из забивных свай", en: "Apartment building. Driven pile foundation"}
  code: {ru: ЖД-КЖ.РР, en: AB-CALC}
  organisation: {ru: Проектная организация, en: Design office}
  stage: {ru: П, en: Design}
  date: 2026-12-21
  signatures:
    - {role: {ru: Разраб., en: Prepared}, name: ""}
    - {role: {ru: Пров., en: Checked}, name: ""}
report:
  language: [ru, en]
site:
  groundwater_depth: 3.4 m (illustrative)
  layers:
    - id: {ru: ИГЭ-1, en: GU-1}
      soil: fill
      thickness: 1.3 m (illustrative)
    - id: {ru: ИГЭ-2, en: GU-2}
      name: {ru: Суглинок мягкопластичный, en: Soft loam}
      soil: loam
      thickness: 3.9 m (illustrative)
      liquidity_index: 0.64 (illustrative)
      void_ratio: 0.84 (illustrative)
      modulus: 8 MPa (illustrative)
      poisson_ratio: 0.36 (illustrative)
    - id: {ru: ИГЭ-3, en: GU-3}
      soil: silty_sand
      density: medium
      thickness: 3.1 m (illustrative)
      void_ratio: 0.7 (illustrative)
      modulus: 15 MPa (illustrative)
      poisson_ratio: 0.3 (illustrative)
    - id: {ru: ИГЭ-4, en: GU-4}
      name: {ru: Суглинок полутвёрдый, en: Stiff loam}
      soil: loam
      thickness: 11.7 m (illustrative)
      liquidity_index: 0.24 (illustrative)
      void_ratio: 0.58 (illustrative)
      modulus: 25 MPa (illustrative)
      poisson_ratio: 0.35 (illustrative)
piles:
  P1: {type: driven, side: 300 mm, length: 10 m, head_depth: 1.5 m, weight: 2.28 t (illustrative)}
equipment:
  D1:
    type: diesel_hammer
    kind: tubular
    weight: 3.65 t (illustrative)
    ram_weight: 1.8 t (illustrative)
    drop_height: 2.8 m (illustrative)
    helmet_weight: 0.2 t (illustrative)
calculations:
  - id: capacity
    method: pile_capacity
    note:
      ru: Голова сваи находится на отметке дна котлована, ниже насыпного грунта. Длину выбираем с шагом 1 м.
      en: The pile's head is at the floor of the excavation, below the made ground. Lengths are tried in steps of 1 m.
    pile: P1
    installation: hammer
    design_load: &load 560 kN (illustrative)
    lengths: {from: 4 m, to: 14 m, step: 1 m}
  - id: settlement
    method: pile_settlement
    pile: P1
    loads: [200 kN, 400 kN, $capacity.allowable_load]
    design_load: *load
    settlement_limit: 20 mm (illustrative)
  - id: driving
    method: dynamic_test
    pile: P1
    hammer: D1
    set: 4.5 mm (illustrative)
    design_load: *load
