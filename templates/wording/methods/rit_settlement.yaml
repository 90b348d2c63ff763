include: [settlement, rit, load_records]
title: {ru: Осадка сваи РИТ, en: Settlement of a RIT pile}
chapter: {ru: "Осадка сваи {pile} по методу для свай РИТ", en: "Settlement of pile {pile} by the RIT pile method"}
summary:
  ru: Осадка одиночной сваи РИТ, сравнение с испытанием и калибровка по нему
  en: Settlement of a single RIT pile, compared with a load test and calibrated to it

inputs:
  averaging_depth:
    ru: глубина, до которой осредняются грунты; по умолчанию до нижнего конца сваи
    en: depth down to which the soil is averaged; by default, the toe's
  exponent: {ru: показатель степени m; по умолчанию sin φ, en: "the exponent m; by default, sin φ"}
  compaction_ratio: {ru: отношение радиуса уплотнённой зоны к радиусу сваи, en: radius of the compacted zone over the pile's}
  measured: {ru: результаты статического испытания, en: readings of a static load test}
  calibration:
    ru: id этого или предыдущего расчёта rit_settlement с испытанием, по которому калибруется осадка
    en: id of this or an earlier rit_settlement, to whose test the settlement is calibrated
  design_load: {ru: расчётная нагрузка для проверки осадки, en: load at which the settlement is checked}

text:
  purpose:
    ru: >-
      Определяем осадку одиночной сваи {pile}, изготовленной по разрядно-импульсной технологии (РИТ), под вертикальной
      вдавливающей нагрузкой. Применён численно-аналитический метод {source}, который учитывает нелинейную
      деформируемость грунта и его уплотнение разрядами. Метод не является нормативным.
    en: >-
      This section finds the settlement of single pile {pile}, whose bulbs are formed by electric discharges (RIT),
      under a vertical compressive load. The numerical-analytical method of {source} allows for the soil's non-linear
      response and for its compaction by the discharges. It is not a code method.
  averaging_zone: {ru: низ зоны осреднения, en: the base of the averaging zone}
  exponent_given: {ru: задан вместо $sin φ$, en: given in place of $sin φ$}
  exponent_shifted:
    ru: Заданный показатель $m$ изменён на столько же, на сколько меняется $sin φ$.
    en: The given exponent $m$ is changed by the same amount as $sin φ$.
  design_load: {ru: расчётная нагрузка, en: design load}
  worked_for: {ru: "Расчёт приводим подробно для нагрузки {P:eq}.", en: "The calculation is worked in full for {P:eq}."}
  one_bulb_factor:
    ru: Коэффициент конфигурации для сваи с одним уширением
    en: Configuration factor for a pile with one bulb
  calibration:
    ru: >-
      Расчётную осадку уточняем по статическому испытанию сваи {pile}: умножаем её на коэффициент $κ$ и добавляем
      линейную часть $λ·P$. Неотрицательные $κ$ и $λ$ подбираем методом наименьших квадратов по относительным отклонениям.
    en: >-
      The computed settlement is adjusted to the static test of pile {pile}: it is multiplied by $κ$, and a linear part
      $λ·P$ is added. Non-negative $κ$ and $λ$ are fitted by least squares on the relative errors.
  calibrated_here: {ru: "Получено {κ:eq}; {λ:eq}.", en: "The fit gives {κ:eq} and {λ:eq}."}
  calibrated_earlier:
    ru: В разделе {chapter} получено {κ:eq}; {λ:eq}.
    en: The fit in section {chapter} gave {κ:eq} and {λ:eq}.
  ratio_defined:
    ru: Отношение меньше единицы означает, что расчёт занижает осадку.
    en: A ratio below 1 means that the calculation understates the settlement.
  against_range:
    ru: Метод применим при числе уширений от {fewest} до {most} и $φ$ от {low} до {high}. В расчёте уширений – {n}, {φ:eq}.
    en: The method applies to {fewest}–{most} bulbs and to $φ$ from {low} to {high}. Here there are {n} bulbs, and {φ:eq}.
  applicable:
    ru: "{state} Оба значения находятся в этих пределах."
    en: "{state} Both values are within these limits."
  applicable_one_bulb:
    ru: Условие относится к эмпирической формуле для $k_к$. У сваи одно уширение, поэтому $k_к = 1$, и формула не применяется.
    en: The check concerns the empirical formula for $k_c$. The pile has one bulb, so $k_c = 1$ and that formula is not used.
  applicable_by_test:
    ru: "{state} Эти пределы не соблюдены, но расчёт откалиброван по статическому испытанию."
    en: "{state} The limits are exceeded, but the calculation is calibrated to a static test."
  not_applicable:
    ru: "{state} Эти пределы не соблюдены; нужна калибровка по статическому испытанию сваи с несколькими уширениями."
    en: "{state} The limits are exceeded; calibration to a static test of a pile with several bulbs is needed."
  calibrated: {ru: расчёт после калибровки, en: calibrated}
  measured: {ru: испытание, en: measured}
  load_axis: {ru: "Нагрузка $P$, кН", en: "Load $P$, kN"}
  settlement_axis: {ru: "Осадка $W$, мм", en: "Settlement $W$, mm"}
  basis: {ru: Осадка по методу для свай РИТ, en: Settlement by the RIT pile method}
  basis_calibrated: {ru: Осадка по методу для свай РИТ с калибровкой, en: "Settlement by the RIT pile method, calibrated"}

assumptions:
  ground_below:
    ru: Грунты ниже глубины осреднения в расчёт не входят; слабый подстилающий слой увеличит осадку.
    en: Soil below the averaging depth does not enter the calculation; a weak layer there would add to the settlement.
  free_length:
    ru: Осадку определяем на уровне природного грунта; сжатие ствола выше него не учитываем.
    en: The settlement is that at the natural ground; the shortening of the shaft above it is left out.
  medium:
    ru: Грунт считаем однородной средой со степенной зависимостью напряжений от деформаций $σ = A·ε^m$.
    en: The soil is a uniform medium with a power law of stress against strain, $σ = A·ε^m$.
  cylinder:
    ru: Сваю с уширениями заменяем цилиндром той же длины и того же объёма; нижнее уширение находится у конца сваи.
    en: The pile with its bulbs is replaced by a cylinder of the same length and volume; the lowest bulb is at the toe.
  one_bulb:
    ru: Для свай с одним уширением метод проверен одним испытанием в суглинке при $φ = 23°$; применяем его при $φ$ от 18° до 30°.
    en: With one bulb, the method was checked by one test in loam with $φ = 23°$; it is applied for $φ$ from 18° to 30°.
  several_bulbs:
    ru: Для свай с несколькими уширениями коэффициент $k_к$ подобран по испытаниям свай с 16–33 уширениями при $φ = 28,5°$.
    en: With several bulbs, the factor $k_c$ was fitted to tests of piles with 16–33 bulbs at $φ = 28.5°$.
  no_failure:
    ru: Формула не описывает потерю несущей способности и проверена при осадках до 25 мм.
    en: The formula does not model failure, and was checked for settlements up to 25 mm.
  small_loads:
    ru: В этих испытаниях при нагрузке около трети наибольшей измеренные осадки были примерно вдвое больше расчётных.
    en: In those tests, at about a third of the largest load, the measured settlements were about twice the computed ones.
  bulbs_touch:
    ru: Шаг уширений не задан; считаем, что они примыкают друг к другу.
    en: No bulb spacing is given, so the bulbs are taken to touch.

sections:
  geometry: {ru: Приведённый радиус сваи, en: Equivalent radius of the pile}
  soil: {ru: Параметры грунта, en: Soil parameters}
  calibration: {ru: Калибровка по испытанию, en: Calibration to a load test}
  curve: {ru: Зависимость осадки от нагрузки, en: Settlement against load}
  test: {ru: Сравнение с испытанием, en: Comparison with the load test}

symbols:
  a_b: {ru: шаг уширений, en: bulb spacing, symbol: {ru: a_уш}}
  W_u: {ru: предельная осадка, en: settlement limit}
  n:
    ru: число уширений
    en: number of bulbs
    lead: {ru: Число уширений (с округлением вниз), en: Number of bulbs (rounded down)}
  r: {ru: приведённый по объёму радиус сваи, en: radius of the cylinder of equal volume}
  z: {ru: глубина осреднения характеристик грунта, en: averaging depth}
  m: {ru: показатель степени в законе деформирования, en: exponent of the stress–strain law}
  μ: {ru: коэффициент Пуассона грунта, en: Poisson's ratio of the soil}
  σ_cr: {ru: критическое напряжение, en: critical stress, symbol: {ru: σ_кр}}
  A_0: {ru: коэффициент деформирования природного грунта, en: deformation coefficient of the natural soil}
  ρ: {ru: отношение радиуса уплотнённой зоны к радиусу сваи, en: ratio of the compacted zone's radius to the pile's}
  P: {ru: нагрузка на сваю, en: load on the pile}
  k_c: {ru: коэффициент конфигурации сваи, en: configuration factor of the pile, symbol: {ru: k_к}}
  A: {ru: коэффициент деформирования уплотнённого грунта, en: deformation coefficient of the compacted soil}
  W: {ru: осадка сваи, en: settlement of the pile}
  W*: {ru: осадка после калибровки, en: calibrated settlement}
  W_m: {ru: измеренная осадка, en: measured settlement, symbol: {ru: W_изм}}
  κ: {ru: коэффициент калибровки, en: calibration factor}
  λ: {ru: линейная податливость, en: linear compliance}
  k_i: {ru: отношение расчётной осадки к измеренной на $i$-й ступени нагрузки, en: computed over measured settlement at load step $i$}
  k*_i: {ru: отношение осадки после калибровки к измеренной, en: calibrated over measured settlement}
  n_t: {ru: число ступеней нагрузки, en: number of load steps, symbol: {ru: n_изм}}
  δ: {ru: среднее по модулю отклонение расчёта от испытания, en: mean absolute error against the test}
  δ*: {ru: среднее по модулю отклонение после калибровки, en: mean absolute error after calibration}

columns:
  P: {ru: Нагрузка $P$, en: Load $P$}
  W: {ru: По расчёту $W$, en: Computed $W$}
  W*: {ru: После калибровки $W*$, en: Calibrated $W*$}
  W_m: {ru: По испытанию $W_изм$, en: Measured $W_m$}
  k_i: {ru: $k_i = W/W_изм$, en: $k_i = W/W_m$}
  k*_i: {ru: $k*_i = W*/W_изм$, en: $k*_i = W*/W_m$}
  φ: {ru: $φ$, en: $φ$}
  m: {ru: $m$, en: $m$}
  μ: {ru: $μ$, en: $μ$}
  σ_cr: {ru: $σ_кр$, en: $σ_cr$}
  A_0: {ru: $A_0$, en: $A_0$}
  k_c: {ru: $k_к$, en: $k_c$}
  A: {ru: $A$, en: $A$}

tables:
  sensitivity:
    caption: {ru: Осадка при изменении угла внутреннего трения на ±1°, en: Settlement with the friction angle changed by ±1°}
    lead:
      ru: Осадка чувствительна к углу $φ$, поэтому в таблице {n} расчёт повторён для $φ ± 1°$.
      en: The result is sensitive to the friction angle, so table {n} repeats the calculation for $φ ± 1°$.
  settlements:
    lead:
      ru: Осадки при заданных нагрузках вычислены так же и приведены в таблице {n}.
      en: Table {n} gives the settlements under the given loads, computed in the same way.
  test:
    caption: {ru: Расчётные и измеренные осадки, en: Computed and measured settlements}
    lead:
      ru: В таблице {n} расчёт сопоставлен с результатами статического испытания.
      en: Table {n} compares the calculation with the static load test.
  fit:
    caption: {ru: "Подбор по испытанию сваи {pile}", en: "Fit to the test of pile {pile}"}
    lead:
      ru: Данные для подбора взяты из раздела {chapter} и приведены в таблице {n}.
      en: Table {n} gives the data of the fit, from section {chapter}.

results:
  calibrated_design_settlement:
    ru: Осадка после калибровки при расчётной нагрузке {load}
    en: Calibrated settlement under the design load of {load}
  friction_angle: {ru: Угол внутреннего трения, en: Friction angle}
  cohesion: {ru: Удельное сцепление, en: Cohesion}
  modulus: {ru: Модуль деформации, en: Deformation modulus}
  equivalent_radius: {ru: Приведённый радиус сваи, en: Equivalent radius}
  calibrated_settlement: {ru: Осадка после калибровки при той же нагрузке, en: Calibrated settlement under the same load}
  calibration_factor: {ru: Коэффициент калибровки, en: Calibration factor}
  calibration_compliance: {ru: Линейная податливость, en: Linear compliance}
  mean_error: {ru: Среднее отклонение от испытания, en: Mean error against the test}
  calibrated_mean_error: {ru: Среднее отклонение после калибровки, en: Mean error after calibration}
  calibrated_mean_error_fitted:
    ru: Среднее отклонение после калибровки (на той же свае)
    en: Mean error after calibration (on the fitted pile)

warnings:
  bulb-count-untested:
    ru: >-
      Число уширений ({n}) лежит вне диапазона {fewest}–{most}, для которого подобран коэффициент $k_к$. Осадка может
      отличаться от расчётной в несколько раз; её следует подтвердить испытанием.
    en: >-
      The number of bulbs ({n}) is outside {fewest}–{most}, the range to which $k_c$ was fitted. The settlement may be
      wrong several times over; confirm it by a load test.
  soil-untested:
    one:
      ru: Угол внутреннего трения {φ:eq} лежит вне диапазона от {low} до {high}; с одним уширением метод проверен только при 23°.
      en: The friction angle {φ:eq} is outside {low} to {high}; with one bulb, the method was tested at 23° only.
    several:
      ru: >-
        Угол внутреннего трения {φ:eq} лежит вне диапазона от {low} до {high}. Коэффициент $k_к$ подобран при 28,5°, и вблизи
        этого значения каждый градус меняет расчётную осадку почти вдвое; её следует подтвердить испытанием.
      en: >-
        The friction angle {φ:eq} is outside {low} to {high}. The factor $k_c$ was fitted at 28.5°, near which each degree
        changes the computed settlement nearly twofold; confirm it by a load test.
  load-untested:
    ru: Осадка {W} больше {limit} – наибольшей, при которой проверен метод. Потерю несущей способности формула не выявляет.
    en: The settlement of {W} exceeds {limit}, the largest at which the method was tested. The formula cannot show failure.
  test-borehole-unknown:
    ru: Не указано, у какой скважины испытана свая, поэтому испытание сопоставлено с каждой. Укажите скважину ключом boreholes.
    en: The tested pile's borehole is not named, so the test is set against each. Name it with the key boreholes.
  bulbs-overlap:
    ru: Шаг уширений {s} меньше их диаметра {d_b:m}. Объёмы уширений сложены без учёта перекрытия, приведённый радиус завышен.
    en: The bulb spacing of {s} is less than the bulb diameter of {d_b:m}. The volumes are summed despite the overlap, so the equivalent radius is overstated.
  bulbs-small:
    ru: Уширения едва выступают за ствол, и формула даёт {r:eq}, что меньше {r_c:eq}. Для таких свай метод не проверялся.
    en: The bulbs barely stand out from the shaft, and the formula gives {r:eq}, less than {r_c:eq}. The method was not tested on such piles.
  readings-left-out:
    ru: В сравнение не вошли отсчёты ({count} шт.) при разгрузке, повторном нагружении, до стабилизации или с нулевой осадкой.
    en: The comparison leaves out {count} {count:reading|readings} taken on unloading, on reloading, before the end of a hold, or at zero settlement.
  calibration-other-pile:
    ru: Калибровка выполнена по свае {pile} другой конфигурации (у одной из свай одно уширение, у другой – несколько); такой перенос не проверялся.
    en: The calibration comes from pile {pile}, of the other configuration (one bulb against several); such a transfer is untested.
  calibration-other-soil:
    ru: >-
      Калибровка получена для сваи {pile} при {φ:eq}, а здесь {own:eq}. С каждым градусом расчётная осадка заметно
      меняется; перенос калибровки на другой грунт не проверялся.
    en: >-
      The calibration was fitted to pile {pile} with {φ:eq}, and here {own:eq}. Each degree changes the computed
      settlement markedly; a transfer to other soil is untested.
  calibration-other-settings:
    ru: >-
      В расчёте сваи {pile}, по которому выполнена калибровка, иначе заданы показатель $m$ или отношение $ρ$. Коэффициент
      $κ$ действителен только при тех же значениях; задайте их одинаково.
    en: >-
      The calculation of pile {pile}, to which the calibration was fitted, sets the exponent $m$ or the ratio $ρ$
      differently. The factor $κ$ holds only with the same settings; make them alike.
  calibration-extrapolated:
    ru: Нагрузка {P} больше наибольшей в испытании сваи {pile} ({tested}); при ней калибровка испытанием не подтверждена.
    en: The load of {P} exceeds the largest in the test of pile {pile} ({tested}), so the test does not support the calibration there.

conclusions:
  settlement:
    ru: При нагрузке {P} расчётная осадка сваи {pile} составляет {W}.
    en: Under a load of {P}, the computed settlement of pile {pile} is {W}.
  calibrated:
    ru: При нагрузке {P} осадка сваи {pile} после калибровки составляет {W}, без калибровки – {formula}.
    en: Under a load of {P}, the calibrated settlement of pile {pile} is {W}, against {formula} before calibration.
  impossible:
    ru: Для сваи {pile} при нагрузке {P} метод не даёт физически возможной осадки.
    en: For pile {pile} under {P}, the method gives no settlement that is physically possible.
  sensitivity:
    ru: При уменьшении угла внутреннего трения на 1° осадка по формуле составит {lower}, при увеличении на 1° – {higher}.
    en: The formula gives {lower} if the friction angle is 1° lower, and {higher} if it is 1° higher.
  test:
    ru: Среднее отклонение от измеренных осадок – {δ}.
    en: The mean error against the measured settlements is {δ}.
  calibrated_test:
    ru: Среднее отклонение от измеренных осадок – {δ} до калибровки и {calibrated} после неё.
    en: The mean error against the measured settlements is {δ} before calibration and {calibrated} after it.
  calibrated_test_fitted:
    ru: >-
      Среднее отклонение от измеренных осадок – {δ} до калибровки и {calibrated} после неё; последнее получено
      на той же свае, по которой выполнен подбор, и независимой проверкой не является.
    en: >-
      The mean error against the measured settlements is {δ} before calibration and {calibrated} after it; the latter
      is measured on the fitted pile, so it is not an independent check.
  unproven:
    ru: Расчётная осадка не больше предельной ({s_u}), но получена вне области применения метода и обоснованием служить не может.
    en: The computed settlement is within the limit of {s_u}, but outside the method's range this does not justify the design.

errors:
  no_friction:
    ru: при φ = 0 степенной закон не имеет решения; используйте метод pile_settlement
    en: with φ = 0 the power law has no solution; use the pile_settlement method
  runaway:
    ru: при нагрузке {P} и {m:eq} осадка растёт неограниченно, грунт такую нагрузку не несёт; уменьшите её или проверьте φ
    en: under {P} with {m:eq} the settlement grows without bound, so the soil cannot carry it; reduce the load, or check φ
  averaging_above_head:
    ru: глубина осреднения должна быть больше глубины головы сваи {head}
    en: the averaging depth must be below the pile's head, which is at {head}
  bulbs_above_ground:
    ru: уширения не помещаются в части сваи, находящейся в природном грунте ({L}); проверьте отметки, число и шаг уширений
    en: the bulbs do not fit the part of the pile in natural ground ({L}); check the levels, and the bulbs' count and spacing
  bulbs_add_nothing:
    ru: уширения так малы и так часты, что равновеликого цилиндра не существует; проверьте их диаметр и шаг
    en: the bulbs are so small and so close that no cylinder of equal volume exists; check their diameter and spacing
  no_readings:
    ru: в испытании нет ни одного отсчёта с ненулевыми нагрузкой и осадкой; проверьте таблицу
    en: the test has no reading with both load and settlement above zero; check the table
  too_few_readings:
    ru: для калибровки нужны хотя бы две ступени нагрузки; дополните measured
    en: calibration needs at least two load steps; add them to measured
  nothing_to_calibrate_on:
    ru: расчёт «{name}» должен быть расчётом rit_settlement с таблицей measured
    en: the calculation "{name}" must be a rit_settlement that has a measured table
