# The capacity from several limit resistances: of tested piles, or at soundings.
include: [code_piles]
sources:
  soil_statistics:
    ru: ГОСТ 20522-2012. Грунты. Методы статистической обработки результатов испытаний.
    en: GOST 20522-2012. Soils. Methods of statistical treatment of test results.
    short: {ru: ГОСТ 20522-2012, en: GOST 20522-2012}

text:
  least_governs:
    ru: Число частных значений ({count}) меньше шести, поэтому за нормативное принимаем наименьшее.
    en: There are fewer than six individual values ({count}), so the least is taken as the characteristic one.
  statistics:
    ru: >-
      Частных значений не менее шести ({count}), поэтому обрабатываем их статистически {source} при доверительной
      вероятности 0,95. Ни одно из значений не исключаем.
    en: >-
      There are six or more individual values ({count}), so they are treated statistically {source} at a confidence of
      0.95. None is discarded as an outlier.
  student: {ru: "Коэффициент Стьюдента при числе степеней свободы $n − 1$ = {K}", en: "Student's factor for $n − 1$ = {K} degrees of freedom"}

sections:
  capacity: {ru: Несущая способность и допускаемая нагрузка, en: Capacity and allowable load}

symbols:
  F_u: {ru: частное значение предельного сопротивления сваи, en: individual ultimate resistance of the pile}
  F_u,n: {ru: нормативное значение предельного сопротивления, en: characteristic ultimate resistance}
  n: {ru: число частных значений, en: number of individual values}
  K: {ru: число степеней свободы, en: degrees of freedom}
  S: {ru: среднеквадратическое отклонение, en: standard deviation}
  V: {ru: коэффициент вариации, en: coefficient of variation}
  t_α: {ru: коэффициент Стьюдента, en: value of Student's factor}
  ρ_α: {ru: показатель точности среднего значения, en: relative error of the mean}
  γ_g: {ru: "коэффициент надёжности, учитывающий разброс частных значений", en: reliability factor for the scatter of the values}
  γ_c: {ru: коэффициент условий работы при вдавливающей нагрузке, en: working-condition factor under compression}

errors:
  scattered:
    ru: >-
      разброс предельных сопротивлений так велик ({V:eq}), что несущая способность получается отрицательной; условия
      не одинаковы – разделите площадку на участки и рассчитайте каждый отдельно
    en: >-
      the ultimate resistances scatter so widely ({V:eq}) that the capacity comes out negative; the conditions are not
      alike, so divide the site into areas and calculate each by itself
