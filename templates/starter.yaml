# The site, piles and equipment that `calcsheet new` draws on. Every value is illustrative.
site:
  groundwater_depth: 5 m
  layers:
    - name: {ru: Суглинок тугопластичный, en: Firm loam}
      soil: loam
      thickness: 7 m
      unit_weight: 19.4 kN/m3
      friction_angle: 23 deg
      cohesion: 18 kPa
      modulus: 10 MPa
      liquidity_index: 0.35
      void_ratio: 0.78
      dry_density: 1.52 t/m3
      poisson_ratio: 0.35
    - name: {ru: Песок мелкий, en: Fine sand}
      soil: fine_sand
      thickness: 13 m
      unit_weight: 19.5 kN/m3
      friction_angle: 31 deg
      cohesion: 2 kPa
      modulus: 26 MPa
      void_ratio: 0.68
      dry_density: 1.58 t/m3
      poisson_ratio: 0.3
piles:
  P1: {type: rit, diameter: 151 mm, length: 4 m, bulb_diameter: 460 mm, bulb_count: 1}
  P2: {type: driven, side: 300 mm, length: 10 m, weight: 22.5 kN}
  P3: {type: bored, diameter: 600 mm, length: 10 m}
  P4:
    type: driven
    side: 300 mm
    length: 10 m
    concrete: B25
    bars: {count: 4, diameter: 14 mm, steel: A400, cover: 30 mm}
foundations:
  C1: {type: pile_cap, pile: P2, grid: {rows: 2, columns: 3, spacing: 0.9 m}, cap_weight: 60 kN, cap_height: 0.9 m}
  F1: {type: pad, width: 2.1 m, length: 2.4 m, depth: 1.8 m}
equipment:
  H1: {type: drop_hammer, weight: 25 kN, drop_height: 1.5 m}
  H2: {type: drop_hammer, weight: 100 N, drop_height: 50 cm, rod_weight: 15 N}
  D1: {type: diesel_hammer, kind: tubular, weight: 36.5 kN, ram_weight: 18 kN, drop_height: 2.8 m}
  T1: {type: tamper, diameter: 2 m, weight: 10 t, drop_height: 10 m}

# The method whose result another's example refers to.
needs: {pile_group: pile_capacity}

# What takes the place of the above for a pile's capacity, or where a method needs boreholes.
surveyed:
  site:
    graded_level: 100 m
    soils:
      ELEMENT_1:
        name: {ru: Суглинок тугопластичный, en: Firm loam}
        soil: loam
        unit_weight: {I: 19.1 kN/m3, II: 19.4 kN/m3}
        friction_angle: {I: 20 deg, II: 23 deg}
        cohesion: {I: 12 kPa, II: 18 kPa}
        modulus: 10 MPa
        liquidity_index: 0.35
        void_ratio: 0.78
        dry_density: 1.52 t/m3
        poisson_ratio: 0.35
      ELEMENT_2:
        name: {ru: Песок мелкий, en: Fine sand}
        soil: fine_sand
        unit_weight: {I: 19.2 kN/m3, II: 19.5 kN/m3}
        friction_angle: {I: 28 deg, II: 31 deg}
        cohesion: {I: 1 kPa, II: 2 kPa}
        modulus: 26 MPa
        void_ratio: 0.68
        dry_density: 1.58 t/m3
        poisson_ratio: 0.3
    boreholes:
      BOREHOLE_1:
        level: 100.4 m
        x: 0 m
        y: 0 m
        groundwater_depth: 5.4 m
        layers: [{id: ELEMENT_1, to: 6.5 m}, {id: ELEMENT_2, to: 25 m}]
      BOREHOLE_2:
        level: 99.7 m
        x: 30 m
        y: 0 m
        groundwater_depth: 4.8 m
        layers: [{id: ELEMENT_1, to: 7.6 m}, {id: ELEMENT_2, to: 25 m}]
  piles:
    P2: {type: driven, side: 300 mm, length: 9.7 m, head_level: 98.8 m, cap_embedment: 0.3 m, weight: 22.5 kN}

# What each borehole gains for a method that needs a sounding.
sounding:
  - {depth: 0 m, cone: 1.2 MPa, sleeve: 20 kPa}
  - {depth: 1 m, cone: 1.5 MPa, sleeve: 26 kPa}
  - {depth: 2 m, cone: 1.6 MPa, sleeve: 30 kPa}
  - {depth: 3 m, cone: 1.8 MPa, sleeve: 32 kPa}
  - {depth: 4 m, cone: 1.7 MPa, sleeve: 31 kPa}
  - {depth: 5 m, cone: 1.9 MPa, sleeve: 34 kPa}
  - {depth: 6 m, cone: 2 MPa, sleeve: 36 kPa}
  - {depth: 7 m, cone: 4.5 MPa, sleeve: 40 kPa}
  - {depth: 8 m, cone: 8 MPa, sleeve: 48 kPa}
  - {depth: 9 m, cone: 8.6 MPa, sleeve: 52 kPa}
  - {depth: 10 m, cone: 9 MPa, sleeve: 55 kPa}
  - {depth: 11 m, cone: 9.4 MPa, sleeve: 56 kPa}
  - {depth: 12 m, cone: 9.8 MPa, sleeve: 60 kPa}
  - {depth: 13 m, cone: 10 MPa, sleeve: 61 kPa}
