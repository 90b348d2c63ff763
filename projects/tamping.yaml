# Heavy tamping under a warehouse. The site is invented: every value marked (illustrative) stands for survey or trial data.
calcsheet: 1
project:
  title: {ru: Уплотнение основания склада тяжёлыми трамбовками, en: Compaction of the ground under a warehouse by heavy tampers}
  code: {ru: УТ-КЖ.РР, en: HT-CALC}
  organisation: {ru: Проектная организация, en: Design office}
  stage: {ru: П, en: Design}
  date: 2026-12-21
  signatures:
    - {role: {ru: Разраб., en: Prepared}, name: ""}
    - {role: {ru: Пров., en: Checked}, name: ""}
report:
  language: [ru, en]
site:
  groundwater_depth: 8 m (illustrative)
  layers:
    - name: {ru: Супесь лёссовидная, en: Loess-like sandy loam}
      soil: sandy_loam
      thickness: 2.8 m (illustrative)
      unit_weight: 16.6 kN/m3 (illustrative)
      friction_angle: 25 deg (illustrative)
      dry_density: 1.48 t/m3 (illustrative)
    - name: {ru: Суглинок лёссовидный, en: Loess-like loam}
      soil: loam
      thickness: 3.2 m (illustrative)
      unit_weight: 17.5 kN/m3 (illustrative)
      friction_angle: 22 deg (illustrative)
      cohesion: 14 kPa (illustrative)
      modulus: 9 MPa (illustrative)
      liquidity_index: 0.2 (illustrative)
      dry_density: 1.53 t/m3 (illustrative)
    - name: {ru: Песок средней крупности плотный, en: Dense medium sand}
      soil: medium_sand
      density: dense
      thickness: 4 m (illustrative)
      unit_weight: 19.6 kN/m3 (illustrative)
      friction_angle: 36 deg (illustrative)
      cohesion: 2 kPa (illustrative)
      modulus: 40 MPa (illustrative)
      dry_density: 1.76 t/m3 (illustrative)
equipment:
  T1: {type: tamper, diameter: 2 m (illustrative), weight: 10 t (illustrative), drop_height: 10 m (illustrative)}
  T2: {type: tamper, diameter: 2 m (illustrative), sole: convex, sole_angle: 70 deg (illustrative)}
  T3: {type: tamper, diameter: 2 m (illustrative), sole: concave, sole_angle: 42 deg (illustrative), sole_correction: area}
  T4: {type: tamper, diameter: 1.8 m (illustrative), sole: stepped}
foundations:
  F1: {type: pad, width: 2.1 m (illustrative), length: 2.7 m (illustrative), depth: 1.5 m (illustrative)}
calculations:
  - id: depth
    method: tamping_depth
    tamper: T1
    required_depth: 4.8 m (illustrative)
  - id: zone
    method: tamping_zone
    tamper: T1
    depth: 4.8 m (illustrative)
    crater_depth: 0.9 m (illustrative)
    target_dry_density: 1.65 t/m3 (illustrative)
  - id: grid
    method: tamping_spacing
    tamper: T1
    depth: 4.8 m (illustrative)
    crater_depth: 0.9 m (illustrative)
    target_dry_density: 1.65 t/m3 (illustrative)
    area: {length: 32 m (illustrative), width: 17.5 m (illustrative)}
    stages: 2
  - id: convex
    method: tamping_spacing
    title: {ru: Вариант с выпуклой подошвой, en: Option with a convex sole}
    tamper: T2
    depth: 4.8 m (illustrative)
    crater_depth: 0.9 m (illustrative)
    target_dry_density: 1.65 t/m3 (illustrative)
  - id: concave
    method: tamping_spacing
    title: {ru: Вариант с вогнутой подошвой, en: Option with a concave sole}
    tamper: T3
    depth: 4.8 m (illustrative)
    crater_depth: 0.9 m (illustrative)
    target_dry_density: 1.65 t/m3 (illustrative)
  - id: to_sand
    method: tamping_zone
    title: {ru: Вариант уплотнения до кровли песка, en: Option with compaction down to the sand}
    tamper: T4
    depth: 6.5 m (illustrative)
    firm_layer_depth: 6 m (illustrative)
    crater_depth: 1.1 m (illustrative)
    target_dry_density: 1.65 t/m3 (illustrative)
  - id: pad
    method: footing_pressure
    foundation: F1
    floor_load: 20 kPa (illustrative)
    compacted: &tamped
      depth: 4.8 m (illustrative)
      soil: sandy_loam
      unit_weight: 18.5 kN/m3 (illustrative)
      friction_angle: 27 deg (illustrative)
      cohesion: 17 kPa (illustrative)
      modulus: 20 MPa (illustrative)
      liquidity_index: 0.1 (illustrative)
    combinations:
      - {name: "1", force: 1400 kN (illustrative), moment_x: 180 kN*m (illustrative)}
      - {name: "2", force: 950 kN (illustrative), moment_x: 260 kN*m (illustrative), moment_y: 60 kN*m (illustrative)}
    widths: {from: 1.5 m, to: 3 m, step: 0.3 m}
  - id: pad_settlement
    method: footing_settlement
    foundation: F1
    floor_load: 20 kPa (illustrative)
    compacted: *tamped
    load: 1400 kN (illustrative)
    settlement_limit: 10 cm
