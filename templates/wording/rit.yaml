# Shared by the RIT methods.
include: [piles]
sources:
  rit_paper:
    ru: >-
      Численно-аналитический метод расчёта одиночных свай РИТ, проверенный статическими испытаниями по СТБ 2242
      на опытных площадках БелНИИС ОП1 и ОП2 (статья; название и авторы в имеющемся экземпляре не сохранились).
    en: >-
      A numerical-analytical method for single RIT piles, checked against static tests to STB 2242 at the BelNIIS
      test sites OP1 and OP2 (a paper whose title and authors are missing from the available copy).
    short: {ru: статья о сваях РИТ, en: the RIT pile paper}

symbols:
  r_c: {ru: радиус ствола, en: shaft radius, symbol: {ru: r_ст}}
  r_b: {ru: радиус уширения, en: bulb radius, symbol: {ru: r_уш}}

inputs:
  pile: {ru: свая РИТ из раздела piles, en: a RIT pile defined under piles}
warnings:
  load-untested:
    beyond_length:
      ru: Осадки, которые по формуле больше длины сваи ({L}), физического смысла не имеют и в результаты не включены.
      en: Settlements that the formula puts beyond the pile's length ({L}) have no physical meaning, and are left out of the results.
  settlement-impossible:
    large:
      ru: При нагрузке {P} формула даёт осадку больше длины сваи. Грунт такую нагрузку не несёт; уменьшите её или проверьте $φ$ и $E$.
      en: Under {P} the formula gives a settlement beyond the pile's length. The soil cannot carry this load; reduce it, or check $φ$ and $E$.
    small:
      ru: >-
        При нагрузке {P} формула даёт осадку {W} – менее тысячной доли упругого сжатия свободного ствола ({shortening}).
        Такой осадки быть не может; выполните калибровку по испытанию или расчёт по СП 24.13330.
      en: >-
        Under {P} the formula gives {W}, less than a thousandth of the free shaft's elastic shortening ({shortening}).
        No pile settles so little; calibrate to a test, or use the method of SP 24.13330.
