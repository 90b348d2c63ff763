# Side calculations with the engineer's own formulas. Every value is illustrative.
calcsheet: 1
project:
  title: {ru: Фундамент под колонну и подпорная стена, en: Column footing and retaining wall}
  code: {ru: ПР-01-КЖ.РР, en: EX-01-CALC}
  organisation: {ru: Проектная организация, en: Design office}
  stage: {ru: П, en: Design}
  date: 2026-12-21
  signatures:
    - {role: {ru: Разраб., en: Prepared}}
    - {role: {ru: Пров., en: Checked}}
    - {role: {ru: Н. контр., en: QA check}}
report:
  language: [ru, en]
calculations:
  - id: footing
    method: custom
    title: {ru: Давление под подошвой фундамента, en: Pressure under the footing}
    note:
      ru: Фундамент квадратный в плане, нагружен вертикальной силой и моментом в одной плоскости.
      en: The footing is square in plan, and carries a vertical force and a moment in one plane.
    given:
      N: {value: 850 kN (illustrative), text: {ru: вертикальная нагрузка на фундамент, en: vertical load on the footing}}
      M: {value: 60 kN*m (illustrative), text: {ru: момент в уровне подошвы, en: moment at the base}}
      b: {value: 1.8 m (illustrative), text: {ru: сторона подошвы, en: side of the base}}
      d: {value: 1.5 m (illustrative), text: {ru: глубина заложения, en: depth of the base}}
      gamma_m:
        value: 20 kN/m3 (assumed)
        text: {ru: средний удельный вес фундамента и грунта на его уступах, en: mean unit weight of the footing and the soil on it}
      R: {value: 320 kPa (illustrative), text: {ru: расчётное сопротивление грунта, en: design resistance of the soil}}
    steps:
      - {symbol: A, formula: b^2, unit: m2, text: {ru: площадь подошвы, en: area of the base}}
      - {symbol: W, formula: b^3 / 6, unit: m3, text: {ru: момент сопротивления подошвы, en: section modulus of the base}}
      - symbol: p
        formula: N / A + gamma_m * d
        unit: kPa
        text: {ru: среднее давление под подошвой, en: mean pressure under the base}
        source: {ru: СП 22.13330, en: SP 22.13330}
      - {symbol: p_max, formula: p + M / W, text: {ru: наибольшее краевое давление, en: maximum edge pressure}}
      - {symbol: p_min, formula: p - M / W, text: {ru: наименьшее краевое давление, en: minimum edge pressure}}
    checks:
      - {name: pressure, formula: p <= R, text: {ru: Среднее давление, en: Mean pressure}}
      - {name: edge, formula: p_max <= 1.2 * R, text: {ru: Краевое давление, en: Edge pressure}}
      - {name: uplift, formula: p_min >= 0, text: {ru: Отсутствие отрыва подошвы, en: No uplift of the base}}

  - id: wall
    method: custom
    title: {ru: Активное давление на подпорную стену, en: Active pressure on the retaining wall}
    note:
      ru: Стена гладкая и вертикальная; засыпка песчаная, с горизонтальной поверхностью. Расчёт ведём на 1 м длины стены.
      en: The wall is smooth and vertical, with a level sand backfill. Forces are per metre of wall.
    given:
      H: {value: 3 m (illustrative), text: {ru: высота стены, en: height of the wall}}
      gamma: {value: 18 kN/m3 (illustrative), text: {ru: удельный вес засыпки, en: unit weight of the backfill}}
      phi: {value: 30 deg (illustrative), text: {ru: угол внутреннего трения засыпки, en: friction angle of the backfill}}
      q: {value: 10 kPa (illustrative), text: {ru: нагрузка на поверхности, en: surcharge}}
    steps:
      - symbol: K_a
        formula: tan(45 deg - phi / 2)^2
        text: {ru: коэффициент активного давления, en: coefficient of active pressure}
        source: {ru: теория Ренкина, en: Rankine's theory}
      - symbol: E_a
        formula: (gamma * H^2 / 2 + q * H) * K_a
        unit: kN/m
        text: {ru: равнодействующая активного давления, en: active thrust}

  - id: cushion
    method: custom
    title: {ru: Давление по низу песчаной подушки, en: Pressure at the bottom of the sand cushion}
    note:
      ru: Давление от фундамента распределяем в подушке под постоянным углом к вертикали.
      en: The footing's pressure is spread through the cushion at a constant angle to the vertical.
    given:
      h: {value: 1.2 m (illustrative), text: {ru: толщина подушки, en: thickness of the cushion}}
      alpha: {value: 30 deg (assumed), text: {ru: угол распределения давления, en: angle of spread}}
      A: {value: $footing.A, text: {ru: площадь подошвы, en: area of the base}}
    steps:
      - symbol: A_z
        formula: (sqrt(A) + 2 * h * tan(alpha))^2
        text: {ru: площадь передачи давления по низу подушки, en: loaded area at the bottom of the cushion}
      - symbol: sigma_z
        formula: $footing.p * A / A_z
        text: {ru: давление от фундамента по низу подушки, en: pressure from the footing at the bottom of the cushion}
