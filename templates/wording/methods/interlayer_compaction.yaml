title: {ru: Уплотнённая прослойка вокруг буронабивной сваи, en: Compacted interlayer around a bored pile}
summary:
  ru: Толщина прослойки, уплотняемой при напорном бетонировании сваи, или диаметр скважины по заданной толщине
  en: Thickness of the ring compacted by pressure concreting, or the hole to drill for a given thickness

sources:
  interlayer_paper:
    ru: >-
      Грецький Д.В. Аналітичне визначення зони ущільнення прошарку з гідрофобізованого ґрунту при бетонуванні
      буронабивної палі. Черкаський державний технологічний університет (на украинском языке).
    en: >-
      Hretskyi D.V. Analytical determination of the compaction zone in an interlayer of water-repellent soil during the
      concreting of a bored pile (in Ukrainian). Cherkasy State Technological University.
    short: {ru: Грецкий, en: Hretskyi}

inputs:
  initial_diameter:
    ru: диаметр скважины до бетонирования; задайте его или thickness
    en: diameter of the hole before concreting; give this or thickness
  thickness:
    ru: требуемая толщина уплотнённой прослойки; по ней находится диаметр скважины
    en: thickness wanted for the compacted ring; the hole's diameter is then found
  final_diameter:
    ru: диаметр сваи после бетонирования; задайте его или pile
    en: diameter of the pile after concreting; give this or pile
  pile: {ru: буронабивная свая из раздела piles вместо final_diameter, en: "a bored pile defined under piles, in place of final_diameter"}
  void_ratio:
    ru: коэффициент пористости до уплотнения; задайте его или layer
    en: void ratio before compaction; give this or layer
  layer: {ru: id или номер слоя вместо void_ratio, en: "a layer's id or number, in place of void_ratio"}
  min_void_ratio: {ru: коэффициент пористости у поверхности сваи после уплотнения, en: void ratio at the pile's face after compaction}
  spacing: {ru: расстояние между осями свай; добавляет проверку, en: "spacing of the piles, centre to centre; adds the check"}

text:
  purpose:
    ru: >-
      При бетонировании под давлением ствол буронабивной сваи расширяется и уплотняет окружающую его прослойку
      гидрофобизированного грунта. По методу {source} определяем толщину уплотнённой прослойки и наименьший шаг свай.
    en: >-
      Concrete placed under pressure widens a bored pile and compacts the interlayer of water-repellent soil around it.
      This section finds the compacted ring's thickness and the minimum pile spacing by the method of {source}.
  purpose_inverse:
    ru: >-
      При бетонировании под давлением ствол буронабивной сваи расширяется и уплотняет окружающую его прослойку
      гидрофобизированного грунта. По методу {source} определяем диаметр скважины, при котором уплотнённая прослойка
      имеет заданную толщину, и наименьший шаг свай.
    en: >-
      Concrete placed under pressure widens a bored pile and compacts the interlayer of water-repellent soil around it.
      This section finds the diameter to drill for a compacted ring of the given thickness, and the minimum pile spacing,
      by the method of {source}.
  balance:
    ru: >-
      Объём твёрдых частиц в кольце до и после расширения ствола одинаков. Это условие {source} даёт квадратное
      уравнение $A·τ^2 + 2·B·τ = C$ для относительной толщины прослойки $τ = t/R$, где $C = 1 − (R_1/R)^2$; $R_1$ и $R$ –
      радиусы скважины и сваи. Коэффициенты $A$ и $B$ зависят только от коэффициентов пористости.
    en: >-
      The ring holds the same volume of solids before and after the shaft widens. This condition {source} gives the
      quadratic $A·τ^2 + 2·B·τ = C$ in the ring's relative thickness $τ = t/R$, where $C = 1 − (R_1/R)^2$, and $R_1$ and $R$
      are the radii of the hole and the pile. The coefficients $A$ and $B$ depend on the void ratios alone.
  series:
    ru: >-
      При $β$ < {limit} точные выражения для коэффициентов сводятся к разности близких чисел, поэтому пользуемся их
      разложением в степенной ряд.
    en: >-
      For $β$ < {limit} the closed forms of the coefficients are differences of near-equal numbers, so their power series
      are used.
  positive_root: {ru: Положительный корень уравнения, en: Positive root of the quadratic}
  worked_point:
    ru: Расстояние от поверхности сваи до точки с {ξ:eq}
    en: Distance from the pile's face to the point with {ξ:eq}
  of_pile: {ru: "свая {pile}", en: "pile {pile}"}
  distance_axis: {ru: "Расстояние от поверхности сваи $x$, м", en: "Distance from the pile's face $x$, m"}
  void_ratio_axis: {ru: Коэффициент пористости $e$, en: Void ratio $e$}

marks:
  ring: {ru: "уплотнённая прослойка, {of:eq}", en: "compacted ring, {of:eq}"}
  pile: {ru: "свая, {of:eq}", en: "pile, {of:eq}"}
  hole: {ru: "скважина, {of:eq}", en: "hole as drilled, {of:eq}"}
  natural: {ru: "до уплотнения, {of:eq}", en: "before compaction, {of:eq}"}
  edge: {ru: "граница прослойки, {of:eq}", en: "edge of the ring, {of:eq}"}

assumptions:
  uniform:
    ru: До бетонирования коэффициент пористости $e_0$ в пределах слоя постоянен.
    en: Before concreting, the void ratio $e_0$ is uniform within the layer.
  solids_conserved:
    ru: Выпора грунта на поверхность нет; объём твёрдых частиц сохраняется, и ствол расширяется только за счёт пор.
    en: No soil heaves to the surface; the volume of solids is conserved, and the shaft widens only by closing pores.
  parabola:
    ru: >-
      Коэффициент пористости растёт по параболе от заданного значения $e_min$ у поверхности сваи до $e_0$ на границе
      прослойки. Необходимое для этого давление бетона не определяем.
    en: >-
      The void ratio rises along a parabola from the given $e_min$ at the pile's face to $e_0$ at the ring's edge. The
      concrete pressure needed for this is not computed.
  range:
    ru: Метод разработан для грунтовых условий II типа по просадочности; применяем его при толщине прослойки до трёх радиусов сваи.
    en: The method is meant for collapsible soils of type II; it is applied for rings up to three pile radii thick.

sections:
  balance: {ru: Уравнение баланса твёрдых частиц, en: Balance of solids}
  thickness: {ru: Толщина уплотнённой прослойки, en: Thickness of the compacted ring}
  hole: {ru: Диаметр скважины, en: Diameter of the hole}
  zone: {ru: Зона уплотнения и шаг свай, en: Compacted zone and pile spacing}
  void_ratio: {ru: Коэффициент пористости в прослойке, en: Void ratio across the ring}

symbols:
  d_1: {ru: диаметр скважины до бетонирования, en: diameter of the hole before concreting}
  d: {ru: диаметр сваи после бетонирования, en: diameter of the pile after concreting}
  R_1: {ru: радиус скважины, en: radius of the hole}
  R: {ru: радиус сваи, en: radius of the pile}
  e_0: {ru: коэффициент пористости до уплотнения, en: void ratio before compaction}
  e_min: {ru: коэффициент пористости у поверхности сваи, en: void ratio at the pile's face}
  β: {ru: параметр уплотнения, en: compaction parameter}
  I_0: {ru: первый вспомогательный интеграл, en: first auxiliary integral}
  I_1: {ru: второй вспомогательный интеграл, en: second auxiliary integral}
  A: {ru: коэффициент при квадратичном члене, en: coefficient of the quadratic term}
  B: {ru: половина коэффициента при линейном члене, en: half the coefficient of the linear term}
  C: {ru: "доля сечения сваи, полученная расширением", en: share of the pile's section gained by widening}
  τ: {ru: относительная толщина прослойки, en: relative thickness of the ring}
  t: {ru: толщина уплотнённой прослойки, en: thickness of the compacted ring}
  D: {ru: диаметр зоны уплотнения, en: diameter of the compacted zone}
  a: {ru: шаг свай в осях, en: "pile spacing, centre to centre"}
  a_min:
    ru: наименьший шаг свай
    en: minimum pile spacing
    lead: {ru: "Наименьший шаг свай, при котором соседние зоны только касаются", en: "Minimum pile spacing, at which neighbouring zones just touch"}
  ξ: {ru: доля толщины прослойки, en: share of the ring's thickness}
  x: {ru: расстояние от поверхности сваи, en: distance from the pile's face}
  e: {ru: коэффициент пористости в этой точке, en: void ratio at that point}

columns:
  share: {ru: Доля толщины $ξ$, en: Share of thickness $ξ$}
  distance: {ru: Расстояние $x$, en: Distance $x$}
  void_ratio: {ru: Коэффициент пористости $e$, en: Void ratio $e$}

tables:
  void_ratios:
    caption: {ru: Коэффициент пористости по толщине прослойки, en: Void ratio across the ring}
    lead: {ru: "Значения для остальных точек приведены в таблице {n}.", en: "Table {n} gives the values at the other points."}

figures:
  section:
    caption: {ru: Поперечное сечение сваи и зоны уплотнения, en: Cross-section of the pile and its compacted zone}
    lead: {ru: "Поперечное сечение показано в масштабе на рисунке {n}.", en: "Figure {n} shows the cross-section to scale."}
  void_ratio:
    caption: {ru: Изменение коэффициента пористости с удалением от сваи, en: Void ratio against distance from the pile}
    lead: {ru: "Изменение коэффициента пористости показано на рисунке {n}.", en: "Figure {n} shows how the void ratio varies."}

checks:
  spacing: {ru: Отсутствие перекрытия зон уплотнения, en: Clearance between the compacted zones}

results:
  thickness: {ru: Толщина уплотнённой прослойки, en: Thickness of the compacted ring}
  initial_diameter: {ru: Диаметр скважины, en: Diameter of the hole}
  zone_diameter: {ru: Диаметр зоны уплотнения, en: Diameter of the compacted zone}
  min_spacing: {ru: Наименьший шаг свай, en: Minimum pile spacing}

warnings:
  zone-too-wide:
    ru: >-
      Толщина прослойки {t:eq} больше трёх радиусов сваи ({R:eq}). При слабом уплотнении расчётная зона растёт
      неограниченно и сильно зависит от $e_min$; результат следует проверить на опытной свае.
    en: >-
      The ring's thickness, {t:eq}, is over three pile radii ({R:eq}). With slight compaction the computed zone grows
      without bound and depends strongly on $e_min$; check the result on a trial pile.
  soil-untested:
    ru: Метод разработан для просадочных глинистых грунтов, а слой {label} – {soil:lower}.
    en: The method is meant for collapsible clayey soils, but layer {label} is {soil:lower}.
  pores-saturated:
    ru: >-
      При коэффициенте водонасыщения {S_r} поры целиком заполняются водой уже при $e$ = {e}. Уплотнение до {e_min:eq}
      возможно только с отжатием воды, которое за время бетонирования может не произойти.
    en: >-
      At a degree of saturation of {S_r}, water fills the pores once $e$ falls to {e}. Compaction to {e_min:eq} needs water
      to drain, which it may not do during concreting.
  layer-not-crossed:
    ru: Свая {pile} не проходит через слой {label}, коэффициент пористости которого принят в расчёте.
    en: Pile {pile} does not pass through layer {label}, whose void ratio is used here.

conclusions:
  ring:
    ru: >-
      При расширении ствола с {d_1} до {d} вокруг сваи образуется уплотнённая прослойка толщиной {t}; диаметр зоны
      уплотнения равен {D}.
    en: Widening the shaft from {d_1} to {d} compacts a ring {t} thick; the compacted zone is {D} in diameter.
  hole:
    ru: >-
      Чтобы получить уплотнённую прослойку толщиной {t} вокруг сваи диаметром {d}, диаметр скважины должен быть
      не более {d_1}; при этом значении диаметр зоны уплотнения равен {D}.
    en: >-
      For a compacted ring {t} thick around a pile {d} in diameter, the hole's diameter must be at most {d_1}; at that
      value the compacted zone is {D} in diameter.
  least_spacing:
    ru: Чтобы зоны уплотнения не перекрывались, шаг свай должен быть не менее {least}.
    en: To keep the compacted zones apart, space the piles at {least} or more.
  apart:
    ru: При принятом шаге свай {a} зоны уплотнения не перекрываются; наименьший допустимый шаг равен {least}.
    en: At the chosen spacing of {a} the compacted zones do not overlap; the minimum spacing is {least}.
  overlapping:
    ru: При шаге свай {a} зоны уплотнения перекрываются; шаг следует увеличить не менее чем до {least}.
    en: At a spacing of {a} the compacted zones overlap; widen the spacing to at least {least}.

errors:
  layer_absent:
    ru: этого слоя здесь нет или он срезан при планировке; укажите другой слой или перечислите скважины ключом boreholes
    en: this layer is absent here, or the grading cuts it away; name another layer, or list the boreholes under the key boreholes
  not_compacted:
    ru: >-
      коэффициент пористости у сваи ({e_min}) не меньше исходного ({e_0}), то есть грунт не уплотняется;
      задайте min_void_ratio меньше исходного
    en: >-
      the void ratio at the pile ({e_min}) is not below the initial one ({e_0}), so the soil is not compacted;
      give a smaller min_void_ratio
  not_widened:
    ru: скважина ({d_1}) не уже готовой сваи ({d}), то есть бетон не вытесняет грунт; задайте диаметр скважины меньше диаметра сваи
    en: the hole ({d_1}) is no narrower than the finished pile ({d}), so the concrete displaces no soil; give a narrower hole
  too_thick:
    ru: >-
      для прослойки толщиной {t} нужно вытеснить больше грунта, чем занимает вся свая: даже без скважины получится только
      {limit}; уменьшите thickness или увеличьте диаметр сваи
    en: >-
      a ring {t} thick needs more soil displaced than the whole pile's volume: even with no hole it would be only {limit};
      reduce thickness, or widen the pile
